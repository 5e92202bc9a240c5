using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>Draws the prose out of LaTeX. It expands no macros, so what it does not know is code.</summary>
internal sealed partial class LatexReader : Scanner
{
    private readonly HashSet<string> codeEnvironments;

    private LatexReader(string text)
        : base(text)
    {
        var definitions = LatexCommands.DefinesCodeEnvironment().Matches(text);
        codeEnvironments = [.. definitions.Select(definition => definition.Groups["name"].Value)];
    }

    public static MarkupText Open(string text)
    {
        var reader = new LatexReader(text);
        reader.ReadProse(closer: null, depth: 0);
        return new MarkupText(reader.Page, syntax: "\\{}[]$&#%^_~\r\n");
    }

    /// <summary>XeTeX lets a command have a Chinese name.</summary>
    [GeneratedRegex(@"\G\\(?:(?<name>[A-Za-z@]+|\p{Lo}+)\*?|(?<name>[^\r\n]))?")]
    private static partial Regex Command();

    [GeneratedRegex(@"\G[ \t]*\{(?<name>[^{}\n]{1,64})\}")]
    private static partial Regex EnvironmentName();

    /// <summary>What may stand between a command and an argument: not a blank line.</summary>
    [GeneratedRegex(@"\G(?>[ \t]*)(?:(?:%[^\n]*|\r?)\n(?>[ \t]*))?(?=\{)|\G(?>[ \t]*)(?=\[)")]
    private static partial Regex BeforeArgument();

    /// <summary>The arguments that need no braces: a file's name, or a macro that is being defined.</summary>
    [GeneratedRegex(@"\G(?:(?<=\\input) +[^\s{}\\]+|(?<=def|command\*?) ?\\[\p{L}@]+(?:#\d)*)")]
    private static partial Regex BareArgument();

    private void ReadProse(char? closer, int depth)
    {
        Limits.RequireDepth(depth);
        while (!AtEnd && Current != closer)
        {
            switch (Current)
            {
                case '\\':
                    ReadCommand(depth);
                    break;
                case '{':
                    ReadGroup(depth);
                    break;
                case '$':
                    ReadMathematics();
                    break;
                case '%':
                    ReadComment();
                    break;
                case '\r' or '\n':
                    EndLine();
                    break;
                case '&' or '}':
                    Advance();
                    Prose.Break();
                    break;
                default:
                    CopyCharacter();
                    break;
            }
        }
    }

    private void ReadGroup(int depth)
    {
        var closer = Current == '[' ? ']' : '}';
        Advance();
        ReadProse(closer, depth + 1);
        Advance();
    }

    /// <summary>A comment takes its line ending with it.</summary>
    private void ReadComment()
    {
        SkipLineComment();
        Position = Lines.Next(Text, Position);
        SkipSpaces();
        if (Current is '\r' or '\n')
            Prose.Break();
    }

    private void ReadMathematics()
    {
        var (start, closer) = (Position, Sees("$$") ? "$$" : "$");
        Advance(closer.Length);
        SkipPast(closer, start, hasEscapes: true);
        Prose.Gap(start, Position);
    }

    private void ReadCommand(int depth)
    {
        var start = Position;
        var name = Take(Command())!.Groups["name"].Value;
        if (name is "begin" or "end")
        {
            ReadEnvironment(name, start, depth);
        }
        else if (name == "\\" || LatexCommands.Breaks.Contains(name))
        {
            Prose.Break();
        }
        else if (LatexCommands.Inline.Contains(name) || LatexCommands.Apart.Contains(name))
        {
            ReadProseArguments(name, depth);
        }
        else if (LatexCommands.Switches.Contains(name))
        {
            SkipSpaces();
        }
        else
        {
            SkipCode(name, start);
            Prose.Gap(start, Position);
        }
    }

    private void ReadProseArguments(string name, int depth)
    {
        var standsApart = LatexCommands.Apart.Contains(name);
        var code = LatexCommands.CodeBeforeProse.GetValueOrDefault(name);
        var isShortTitle = standsApart && code == 0;
        while (Take(BeforeArgument()) is not null)
        {
            var isOptional = Current == '[';
            if (isOptional ? !isShortTitle : code-- > 0)
            {
                SkipArgument(isVerbatim: name == "href");
                continue;
            }

            if (standsApart)
                Prose.Break();
            ReadGroup(depth);
            if (standsApart)
                Prose.Break();
            if (!isOptional)
                return;
        }
    }

    private void ReadEnvironment(string command, int start, int depth)
    {
        Prose.Break();
        if (Take(EnvironmentName())?.Groups["name"].Value is not { } name || command == "end")
            return;
        if (codeEnvironments.Contains(name) || LatexCommands.HoldsCode().IsMatch(name))
        {
            SkipPast($"\\end{{{name}}}", start);
            return;
        }

        var opening = Position;
        while (Current == '[' || (Current == '{' && !LatexCommands.Bare.Contains(name)))
        {
            if (Current == '{' && LatexCommands.Titled.Contains(name))
            {
                ReadGroup(depth);
                Prose.Break();
                opening = Position;
            }
            else
            {
                SkipArgument(isVerbatim: false);
            }
        }

        Page.PassOver(opening, Position, $"the arguments of \\begin{{{name}}}");
    }

    private void SkipCode(string name, int start)
    {
        if (name is "(" or "[")
        {
            SkipPast(name == "(" ? @"\)" : @"\]", start, hasEscapes: true);
        }
        else if (name is "verb" or "Verb" or "lstinline" or "mintinline" or "mint" or "url" or "path")
        {
            SkipVerbatim(name);
        }
        else if (name is [var first, ..] && char.IsLetter(first))
        {
            SkipArguments(name);
            if (!LatexCommands.TakesCode().IsMatch(name))
                Page.PassOver(start, Position, $"the arguments of \\{name}");
        }
    }

    private void SkipArguments(string name)
    {
        Take(BareArgument());
        while (Take(BeforeArgument()) is not null)
        {
            var isLast = Current == '{' && LatexCommands.OneArgument.Contains(name);
            SkipArgument(isVerbatim: false);
            if (isLast)
                return;
        }
    }

    /// <summary>Any character may enclose the text, which ends with its line at the latest.</summary>
    private void SkipVerbatim(string name)
    {
        var isPlain = name == "verb";
        if (!isPlain && Current == '[')
            SkipArgument(isVerbatim: false);
        if (name is "mintinline" or "mint" && Current == '{')
            SkipArgument(isVerbatim: false);
        if (!isPlain && Current == '{')
        {
            SkipArgument(isVerbatim: true);
            return;
        }

        var delimiter = Current;
        do Advance();
        while (!AtEnd && Current != delimiter && Current != '\n');
        Advance();
    }

    private void SkipArgument(bool isVerbatim)
    {
        var (start, depth) = (Position, 0);
        var isOptional = Current == '[';
        while (!AtEnd)
        {
            if (Current == '%' && !isVerbatim)
                SkipLineComment();
            var character = Current;
            Advance(character == '\\' ? 2 : 1);
            depth += character switch
            {
                '{' => 1,
                '}' => -1,
                _ => 0,
            };
            Limits.RequireDepth(depth);
            if (depth < 0 || (depth == 0 && character == (isOptional ? ']' : '}')))
                return;
        }

        Page.Unclosed(start, $"{Text[start]}");
    }
}
