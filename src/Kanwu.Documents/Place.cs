namespace Kanwu.Documents;

/// <summary>Where a finding is, in the terms of its format. What does not apply is null.</summary>
public sealed record Place
{
    /// <summary>
    /// A sheet's name, a part of a Word file such as <c>footnotes</c>, or the name of a field or resource.
    /// </summary>
    public string? Part { get; init; }

    /// <summary>The page of a PDF, from 1.</summary>
    public int? Page { get; init; }

    /// <summary>The paragraph within a part of a Word file, from 1.</summary>
    public int? Paragraph { get; init; }

    /// <summary>The row of a table, from 1, as a spreadsheet numbers it.</summary>
    public int? Row { get; init; }

    /// <summary>The heading of a table's column, or its letter if it has none.</summary>
    public string? ColumnName { get; init; }

    /// <summary>The place in words, such as <c>Sheet1, row 3, column 作文</c>.</summary>
    public override string ToString() =>
        string.Join(
            ", ",
            new[]
            {
                Part,
                Named("page", Page),
                Named("paragraph", Paragraph),
                Named("row", Row),
                Named("column", ColumnName),
            }.OfType<string>()
        );

    private static string? Named(string name, object? value) => value is null ? null : $"{name} {value}";
}
