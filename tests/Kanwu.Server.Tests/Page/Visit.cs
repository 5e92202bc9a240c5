using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Kanwu.Server.Tests.Page;

/// <summary>
/// A user's time on the page. It fails on any script error, any breach of the policy and any request to elsewhere.
/// </summary>
internal sealed class Visit : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public Visit(RunningServer server, IPage page)
    {
        (Server, Page) = (server, page);
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) =>
            Note(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        page.Request += (_, request) =>
            Note(!request.Url.Contains(server.Address.Authority, StringComparison.Ordinal), request.Url);
    }

    public RunningServer Server { get; }

    public IPage Page { get; }

    public ILocator Text => Page.Locator("#text");

    public ILocator Marks => Page.Locator("#marks mark");

    public ILocator Card => Page.Locator("#card");

    public static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public Task GoToAsync(string view) => Page.Locator($"nav a[href='#{view}']").ClickAsync();

    /// <summary>Enters a text, and waits until these stretches of it are marked.</summary>
    public async Task WriteAsync(string text, params string[] marked)
    {
        await Text.FillAsync(text);
        await Expect(Marks).ToHaveTextAsync(marked);
    }

    /// <summary>Clicks where a mark is, which lands on the text area above it.</summary>
    public async Task OpenCardAsync(int index)
    {
        var box = (await Marks.Nth(index).BoundingBoxAsync())!;
        await Page.Mouse.ClickAsync(box.X + (box.Width / 2), box.Y + (box.Height / 2));
        await Expect(Card).ToBeVisibleAsync();
    }

    public Task<int> CaretAsync() => Text.EvaluateAsync<int>("area => area.selectionEnd");

    /// <summary>Drops files on the page, wherever the user is.</summary>
    public async Task DropAsync(params (string Name, byte[] Content)[] files)
    {
        await Expect(Page.Locator("nav a[aria-current]")).ToBeVisibleAsync();
        await Page.EvaluateAsync(
            """
            files => {
              const dataTransfer = new DataTransfer();
              for (const [name, bytes] of files)
                dataTransfer.items.add(new File([Uint8Array.from(atob(bytes), c => c.charCodeAt(0))], name));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """,
            files.Select(file => new[] { file.Name, Convert.ToBase64String(file.Content) }).ToArray()
        );
    }

    public async Task<(string Name, byte[] Content)> DownloadAsync(string button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    public async Task AssertAccessibleAsync() =>
        Assert.Empty(
            (await Page.RunAxe()).Violations.SelectMany(violation =>
                violation.Nodes.Select(node => $"{violation.Id}: {node.Html}")
            )
        );

    public async ValueTask DisposeAsync()
    {
        await Page.Context.DisposeAsync();
        await Server.DisposeAsync();
        Assert.Empty(faults);
    }

    private void Note(bool isFault, string fault)
    {
        if (isFault)
            faults.Enqueue(fault);
    }
}
