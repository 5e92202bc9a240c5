using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;

namespace Kanwu.Reports;

/// <summary>Puts the causes of failures, which Kanwu gives in English, into a teacher's language.</summary>
/// <remarks>A cause that is not listed gets a general sentence, so that a Chinese page never shows English.</remarks>
internal sealed class CauseWording(MessageLanguage language)
{
    private static readonly Cause[] OfFiles =
    [
        new("no Chinese text", "沒有中文內容。", "没有中文内容。"),
        new("^it is empty|file is empty", "檔案是空的。", "文件是空的。"),
        new(
            "old .doc or .xls",
            "這是舊版或加密的檔案，請另存為沒有密碼的 .docx 或 .xlsx。",
            "这是旧版或加密的文件，请另存为没有密码的 .docx 或 .xlsx。"
        ),
        new("password", "檔案有密碼保護，請另存一份沒有密碼的。", "文件有密码保护，请另存一份没有密码的。"),
        new(
            @"(?:save|convert) it (?:as|to) (\.\w+)",
            "無法讀取這種格式，請另存為 $1 等較新的格式。",
            "无法读取这种格式，请另存为 $1 等较新的格式。"
        ),
        new(
            "OpenDocument",
            "無法讀取這種格式，請另存為 .docx、.xlsx 或 .pptx。",
            "无法读取这种格式，请另存为 .docx、.xlsx 或 .pptx。"
        ),
        new("zip archive", "這是壓縮檔，請先解壓縮。", "这是压缩包，请先解压。"),
        new("binary file", "這不是文字檔，可能是圖片或其他檔案。", "这不是文本文件，可能是图片或其他文件。"),
        new(
            @"pictures on pages? ([\d, ]*\d)",
            "第 $1 頁等處的圖片沒有檢查；若是掃描檔，請先做文字辨識。",
            "第 $1 页等处的图片没有检查；若是扫描件，请先做文字识别。"
        ),
        new(
            "probably a scan",
            "檔案裡沒有文字，可能是掃描檔，請先做文字辨識。",
            "文件里没有文字，可能是扫描件，请先做文字识别。"
        ),
        new(@"limit of (\d+) MB", "超過 $1 MB 的上限。", "超过 $1 MB 的上限。"),
        new("than the limit", "檔案的頁數、層數或組成部分超過上限。", "文件的页数、层数或组成部分超过上限。"),
        new("encoding", "無法判斷文字的編碼，請另存為 UTF-8。", "无法判断文字的编码，请另存为 UTF-8。"),
        new(@"line (\d+) is not valid", "第 $1 行的格式不正確。", "第 $1 行的格式不正确。"),
        new("no cue", "字幕檔裡沒有時間軸。", "字幕文件里没有时间轴。"),
        new("there is no (?:column|field) '(.*?)'", "找不到「$1」這個欄位。", "找不到“$1”这一列或字段。"),
        new("damaged", "檔案已損毀，或內容與副檔名不符。", "文件已损坏，或内容与扩展名不符。"),
        new("not checked|unchecked|not read", "有一部分內容沒有檢查。", "有一部分内容没有检查。"),
        new("kanwu:", "檔案裡有一則給勘誤的註解沒有作用。", "文件里有一条给勘误的注释没有作用。"),
        new("no such file|permission denied", "找不到檔案，或沒有讀取的權限。", "找不到文件，或没有读取的权限。"),
    ];

    private static readonly Cause[] OfRequests =
    [
        new(@"^words, line (\d+)", "「我的詞庫」第 $1 項的寫法不正確。", "“我的词库”第 $1 项的写法不正确。"),
        new("no marked work", "還沒有批改完的句子可以學習。", "还没有批改完的句子可以学习。"),
        new("reader install", "尚未安裝精讀模型。", "尚未安装精读模型。"),
        new(
            "effort fast",
            "這台電腦無法執行精讀模型，目前只有快速檢查。",
            "这台电脑无法运行精读模型，目前只有快速检查。"
        ),
        new("fault in Kanwu", "勘誤內部發生錯誤。", "勘误内部发生错误。"),
        new("allow-host|allow-origin", "伺服器不接受從這個網址連線。", "服务器不接受从这个网址连接。"),
        .. OfFiles,
    ];

    private static readonly Cause[] OfInstalls =
    [
        new("(?i)space|disk", "磁碟空間不足，精讀模型沒有安裝。", "磁盘空间不足，精读模型没有安装。"),
        new("(?i)another install", "另一個安裝正在進行，請稍後再試。", "另一个安装正在进行，请稍后再试。"),
        new(
            "(?i)checksum|SHA-256|log.?in",
            "下載到的不是完整的模型；網路可能需要先登入。",
            "下载到的不是完整的模型；网络可能需要先登录。"
        ),
        new("(?i)denied", "沒有權限寫入存放模型的資料夾。", "没有权限写入存放模型的文件夹。"),
    ];

    /// <summary>Why a file, or a part of one, is not in a report.</summary>
    public string OfUnreadWork(string cause) =>
        Translate(cause, OfFiles, new("", "無法完整讀取這個檔案。", "无法完整读取这个文件。"));

    /// <summary>Why a request failed.</summary>
    public string OfFailure(string cause) =>
        Translate(cause, OfRequests, new("", "勘誤無法完成這個動作。", "勘误无法完成这个操作。"));

    public string OfFailedInstall(string cause) =>
        Translate(
            cause,
            OfInstalls,
            new("", "無法下載精讀模型，請檢查網路後再試。", "无法下载精读模型，请检查网络后再试。")
        );

    private static bool IsChineseAlready(string cause) => cause.EndsWith('。') && Han.IsIn(cause);

    private string Translate(string cause, Cause[] known, Cause general)
    {
        if (language == MessageLanguage.English || IsChineseAlready(cause))
            return cause;
        var chosen = Array.Find(known, each => Regex.IsMatch(cause, each.Pattern)) ?? general;
        var wording = language == MessageLanguage.SimplifiedChinese ? chosen.Simplified : chosen.Traditional;
        return Regex.Match(cause, chosen.Pattern).Result(wording);
    }

    /// <summary>A regular expression that knows a cause, and its wordings, in which $1 is what that captured.</summary>
    private sealed record Cause(string Pattern, string Traditional, string Simplified);
}
