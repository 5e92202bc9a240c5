using Kanwu.Documents;

namespace Kanwu.Reports;

/// <summary>Says where a finding is, in the reader's language.</summary>
internal sealed class PlaceWording(MessageLanguage language)
{
    public string Of(Place? place)
    {
        if (place is null || language == MessageLanguage.English)
            return place?.ToString() ?? "";
        string?[] pieces =
        [
            PartOf(place),
            place.Page is { } page ? Pick($"第 {page} 頁", $"第 {page} 页") : null,
            place.Paragraph is { } paragraph ? $"第 {paragraph} 段" : null,
            place.Row is { } row ? Pick($"第 {row} 列", $"第 {row} 行") : null,
            place.ColumnName,
        ];
        return string.Join(' ', pieces.OfType<string>());
    }

    /// <summary>The name of a sheet or a field is the user's own, and stays as it is.</summary>
    private string? PartOf(Place place) =>
        place.Paragraph is null
            ? place.Part
            : place.Part?.Split(' ') switch
            {
                null => null,
                ["slide", var slide] => Pick($"第 {slide} 張投影片", $"第 {slide} 张幻灯片"),
                ["notes", "of", "slide", var slide] => Pick(
                    $"第 {slide} 張投影片的備忘稿",
                    $"第 {slide} 张幻灯片的备注"
                ),
                _ => PartNamed(place.Part!),
            };

    private string PartNamed(string part) =>
        part switch
        {
            "header or footer" => Pick("頁首或頁尾", "页眉或页脚"),
            "header" => Pick("頁首", "页眉"),
            "footer" => Pick("頁尾", "页脚"),
            "footnotes" => Pick("註腳", "脚注"),
            "endnotes" => Pick("章節附註", "尾注"),
            "text box" => Pick("文字方塊", "文本框"),
            "comments" => Pick("註解", "批注"),
            _ => "其他部分",
        };

    private string Pick(string traditional, string simplified) =>
        language == MessageLanguage.SimplifiedChinese ? simplified : traditional;
}
