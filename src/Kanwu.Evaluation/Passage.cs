namespace Kanwu.Evaluation;

/// <summary>A sentence to check, under the name that its set gives it.</summary>
internal sealed record Passage(string Id, string Text)
{
    public Answer AnswerFor(string changed) => new(Id, Alignment.Between(Text, changed));
}
