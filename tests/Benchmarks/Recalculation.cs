using NetTopologySuite.Geometries;

namespace QraGis.Benchmarks;

/// <summary>How long the map app takes to answer a change, against its first, cold run of the study.</summary>
internal static class Recalculation
{
    private const int Edits = 9;

    /// <summary>Takes the path of the Amsterdam study, if it is at hand.</summary>
    public static void Report(string[] arguments)
    {
        foreach (var study in arguments)
        {
            MovePlot(study).GetAwaiter().GetResult();
        }

        ChangeSegment().GetAwaiter().GetResult();
        ChangeExample().GetAwaiter().GetResult();
    }

    private static async Task MovePlot(string study)
    {
        using var app = new RunningApp(study);
        var cold = await Cold("Amsterdam", app);
        await Time("a moved plot", cold, i =>
        {
            var west = 114_300 + (10 * i);
            var plot = GeometryFactory.Default.ToGeometry(new Envelope(west, west + 100, 485_500, 485_600));
            return app.Post("plot", new { wkt = plot.AsText(), dwellings = "200" });
        });
    }

    private static async Task ChangeSegment()
    {
        using var folder = new Scratch();
        var pipeline = new LongRoute(folder);
        using var app = new RunningApp(folder.Root);
        var cold = await Cold("A pipeline of 100 km", app);
        await Time("a changed segment", cold, i =>
        {
            pipeline.Deepen(segment: 10 * i);
            return app.Run();
        });
    }

    private static async Task ChangeExample()
    {
        using var site = Scratch.WithExample();
        using var app = new RunningApp(site.Root);
        var cold = await Cold("The example", app);
        await Time("a changed population", cold, i =>
        {
            site.Edit("population.geojson", $"\"residents\": {619 + i}", $"\"residents\": {620 + i}");
            return app.Run();
        });
        await Time("a changed element", cold, i =>
        {
            site.Edit("equipment.csv", $"9,{14 + i},", $"9,{15 + i},");
            return app.Run();
        });
    }

    private static async Task<double> Cold(string name, RunningApp app)
    {
        var seconds = await app.Run();
        Console.WriteLine($"{name}, cold: {seconds:0.00} s");
        return seconds;
    }

    private static async Task Time(string what, double cold, Func<int, Task<double>> change)
    {
        var times = new List<double>();
        for (var i = 1; i <= Edits; i++)
        {
            times.Add(await change(i));
        }

        var median = times.Order().ElementAt(Edits / 2);
        Console.WriteLine($"  {what}: {1000 * median:0} ms, {median / cold:0.000} of that");
    }
}
