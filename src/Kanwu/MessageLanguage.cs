namespace Kanwu;

/// <summary>The language of <see cref="Finding.Message"/>.</summary>
public enum MessageLanguage
{
    /// <summary>Chinese, in the script of the text being checked.</summary>
    Auto,

    /// <summary>Traditional Chinese, with readings in Zhuyin.</summary>
    TraditionalChinese,

    /// <summary>Simplified Chinese, with readings in pinyin.</summary>
    SimplifiedChinese,

    /// <summary>English, with readings in pinyin.</summary>
    English,
}
