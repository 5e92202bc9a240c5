using Kanwu.Checking;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Deciding;

/// <summary>The stretch of a document that is judged together.</summary>
/// <param name="Model">The model.</param>
/// <param name="Sentences">Its sentences in Mandarin.</param>
/// <param name="Spelling">Its script and its choice among variants.</param>
/// <param name="Writer">Writes its findings.</param>
internal sealed record Passage(CheckingModel Model, List<Sentence> Sentences, Spelling Spelling, FindingWriter Writer);
