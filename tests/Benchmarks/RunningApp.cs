using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace QraGis.Benchmarks;

/// <summary>The map app in a process of its own, asked as its page asks.</summary>
internal sealed class RunningApp : IDisposable
{
    private const int PollMs = 5;

    private readonly Process process;
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
    private string stamp = "";

    public RunningApp(string study)
    {
        process = Shell.Start(new(Measured.Qragis, ["serve", study, "--no-browser"]));
        http.BaseAddress = new Uri(process.StandardOutput.ReadLine()!);
    }

    /// <summary>The seconds from pressing Run to the results, once the study on disk has been checked.</summary>
    public async Task<double> Run()
    {
        stamp = "";
        while ((await State())["study"]?["problems"] is null)
        {
            await Task.Delay(10 * PollMs);
        }

        var clock = Stopwatch.StartNew();
        await Post("run", new { });
        var run = (await State())["run"]!;
        while ((string?)run["phase"] == "running")
        {
            await Task.Delay(PollMs);
            run = (await State())["run"]!;
        }

        return (string?)run["phase"] == "done"
            ? clock.Elapsed.TotalSeconds
            : throw new InvalidOperationException(run.ToJsonString());
    }

    /// <summary>The seconds that an answer takes.</summary>
    public async Task<double> Post(string route, object body)
    {
        var clock = Stopwatch.StartNew();
        using var reply = await http.PostAsJsonAsync($"api/{route}", body);
        reply.EnsureSuccessStatusCode();
        return clock.Elapsed.TotalSeconds;
    }

    public void Dispose()
    {
        http.Dispose();
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private async Task<JsonNode> State()
    {
        var state = (await http.GetFromJsonAsync<JsonNode>($"api/state?known={stamp}"))!;
        stamp = (string)state["stamp"]!;
        return state;
    }
}
