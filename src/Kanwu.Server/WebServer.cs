using System.Net;
using System.Net.Sockets;
using Kanwu.Hosting;
using Kanwu.Server.Api;
using Kanwu.Server.Deep;
using Kanwu.Server.Http;
using Kanwu.Server.LanguageTool;
using Kanwu.Server.Page;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Kanwu.Server;

/// <summary>The page, the HTTP API and LanguageTool's protocol on one port.</summary>
internal sealed class WebServer : IAsyncDisposable
{
    /// <summary>How long requests in flight may take to finish once the server is told to stop.</summary>
    private static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(30);

    private readonly WebApplication app;
    private readonly WorkQueue queue;
    private readonly Installation installation;
    private readonly Timer poll;

    private WebServer(ServerOptions options, LiveProject project, DeepCheckers deep)
    {
        // The empty builder has no logger, so no text can reach a log, and it reads no settings from files or
        // variables.
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestLineSize = BodyLimits.RequestLine;
                kestrel.Listen(options.Address, options.Port);
            });
        builder
            .Services.AddRoutingCore()
            .AddCors()
            .Configure<HostOptions>(host => host.ShutdownTimeout = ShutdownTimeout)
            .Configure<FormOptions>(BodyLimits.KeepFormsInMemory);

        app = builder.Build();
        queue = new WorkQueue(options.QueuePlaces, project.Checker.Options.Threads);
        installation = new Installation(deep.Reader);
        var origins = new OriginGuard(options);
        app.Use(SecurityHeaders.AddAsync);
        app.Use(new Problems(options.Warn).ReportAsync);
        app.Use(origins.RequireKnownCallerAsync);
        app.UseCors(cors =>
            cors.SetIsOriginAllowed(origins.IsAllowed)
                .AllowAnyMethod()
                .AllowAnyHeader()
                .WithExposedHeaders(CheckingApi.Headers)
        );
        app.Use(BodyLimits.ApplyAsync);
        app.Use(queue.AdmitAsync);
        app.Use(new TokenGuard(options.Token).RequireAsync);
        app.UseRouting();

        var checkers = new RequestCheckers(project, deep);
        var glosser = new Glosser(project.Checker);
        new CheckingApi(checkers, queue).Map(app);
        new ReportApi(checkers, queue).Map(app);
        new LanguageToolApi(checkers, queue, glosser).Map(app);
        new PageApi(checkers, glosser).Map(app);
        new MarkingApi(checkers, queue, glosser).Map(app);
        new ReaderApi(checkers, installation).Map(app);
        new QuitApi(options, app.Lifetime.StopApplication).Map(app);
        EmbeddedFiles.Map(app);
        poll = new Timer(_ => project.Refresh(), null, LiveProject.PollInterval, LiveProject.PollInterval);
    }

    /// <summary>Serves until SIGTERM, Ctrl+C, Quit or cancellation, and then finishes the requests in flight.</summary>
    /// <param name="options">Where to listen, and whom to answer.</param>
    /// <param name="project">The checker, which follows its configuration while the server runs.</param>
    /// <param name="deep">Adds the reader to it.</param>
    /// <param name="started">Told where a browser on this machine finds the page.</param>
    /// <param name="cancellationToken">Stops the server as a signal would.</param>
    /// <exception cref="KanwuException">The options are wrong, or the port cannot be had.</exception>
    public static async Task RunAsync(
        ServerOptions options,
        LiveProject project,
        DeepCheckers deep,
        Action<Uri> started,
        CancellationToken cancellationToken
    )
    {
        options.Validate();
        await using var server = await StartAsync(options, project, deep, cancellationToken);
        var bound = new Uri(server.app.Urls.First());
        var everywhere = options.Address.Equals(IPAddress.Any) || options.Address.Equals(IPAddress.IPv6Any);
        started(everywhere ? new UriBuilder(bound) { Host = "127.0.0.1" }.Uri : bound);
        await server.app.WaitForShutdownAsync(cancellationToken);
    }

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        await poll.DisposeAsync();
        await installation.DisposeAsync();
        queue.Dispose();
    }

    private static async Task<WebServer> StartAsync(
        ServerOptions options,
        LiveProject project,
        DeepCheckers deep,
        CancellationToken cancellationToken
    )
    {
        var server = new WebServer(options, project, deep);
        try
        {
            await server.app.StartAsync(cancellationToken);
            return server;
        }
        catch (Exception e)
        {
            await server.DisposeAsync();
            if (e is not (IOException or SocketException))
                throw;
            if (options.SparePorts is [])
                throw CannotListen(options, e);
        }

        var next = options with { Port = options.SparePorts[0], SparePorts = [.. options.SparePorts.Skip(1)] };
        return await StartAsync(next, project, deep, cancellationToken);
    }

    private static KanwuException CannotListen(ServerOptions options, Exception failure)
    {
        var cause =
            failure.InnerException is AddressInUseException
                ? "another program uses that port; choose one with --port"
                : failure.Message;
        return new($"cannot listen on {new IPEndPoint(options.Address, options.Port)}: {cause}.", failure);
    }
}
