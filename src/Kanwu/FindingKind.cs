namespace Kanwu;

/// <summary>The sorts of mistake. Each can be turned off with <see cref="CheckerOptions.IgnoredKinds"/>.</summary>
public enum FindingKind
{
    /// <summary>A character that sounds like the right one: 因該 for 應該.</summary>
    Sound,

    /// <summary>A character that looks like the right one: 己經 for 已經.</summary>
    Shape,

    /// <summary>A character that neither sounds nor looks like the right one.</summary>
    Context,

    /// <summary>Two wrong characters side by side: 福物生 for 服務生.</summary>
    Word,

    /// <summary>A missing character: 生態環 for 生態環境.</summary>
    Missing,

    /// <summary>An extra character: 我們們 for 我們.</summary>
    Extra,

    /// <summary>Two characters in the wrong order.</summary>
    Swap,

    /// <summary>A wrong character in an idiom or verse: 迫不急待 for 迫不及待.</summary>
    Idiom,

    /// <summary>One of 他, 她 and 它 for another.</summary>
    Pronoun,

    /// <summary>One of 的, 地 and 得 for another.</summary>
    Particle,

    /// <summary>The wrong one of the Traditional characters that share a Simplified form: 頭發 for 頭髮.</summary>
    Form,

    /// <summary>A correction from the user's word list.</summary>
    Custom,

    /// <summary>Pinyin or Zhuyin in place of characters: 高xing for 高興.</summary>
    Reading,
}
