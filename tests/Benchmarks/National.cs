using System.Collections.Concurrent;
using System.Diagnostics;
using QraGis.Host.Results;
using QraGis.Host.Studies;

namespace QraGis.Benchmarks;

/// <summary>Whole runs of the invented country.</summary>
internal static class National
{
    /// <summary>Each size in percent against ogr2ogr copying its input and results, and against one thread.</summary>
    public static void Report(string[] percents)
    {
        foreach (var percent in percents.Length > 0 ? percents : ["1", "10", "100"])
        {
            using var folder = new Scratch();
            var study = new Country(ValueText.Number(percent)!.Value / 100).Write(folder.Root);
            var run = Measured.Once(Measured.Qragis, "run", study, "--out", folder["out"]);
            var copy = Country
                .Files.Append("out/results.gpkg")
                .Sum(file =>
                    Measured
                        .Once("ogr2ogr", folder[$"copy-{Path.GetFileNameWithoutExtension(file)}.gpkg"], folder[file])
                        .Seconds
                );
            Console.WriteLine($"{percent} %: {run}; ogr2ogr {copy:0.0} s, ratio {run.Seconds / copy:0.00}");
            var single = Measured.Once(Measured.Qragis, "run", study, "--out", folder["single"], "--threads", "1");
            bool Same(string file) =>
                File.ReadAllBytes(folder[$"single/{file}"])
                    .AsSpan()
                    .SequenceEqual(File.ReadAllBytes(folder[$"out/{file}"]));
            var figures = Same("summary.json") && Same("risk.tif") ? "identical" : "DIFFERENT";
            Console.WriteLine(
                $"{percent} %, one thread: {single}, {single.Seconds / run.Seconds:0.00} times as long; "
                    + $"{figures} figures"
            );
        }
    }

    /// <summary>The sites of 10 % of the country without its pipelines, against another build of the command.</summary>
    public static void Sites(string[] others)
    {
        using var folder = new Scratch();
        var study = new Country(0.1).Write(folder.Root);
        folder.Edit("study.yaml", "pipelines: [pipelines.gpkg]\n", "");
        foreach (var (i, program) in others.Prepend(Measured.Qragis).Index())
        {
            Console.WriteLine($"{program}: {Measured.Median(3, program, "run", study, "--out", folder[$"out{i}"])}");
        }
    }

    /// <summary>Writes the country at a size in percent to a folder.</summary>
    public static void Generate(string[] arguments) =>
        Console.WriteLine(
            new Country(ValueText.Number(arguments[0])!.Value / 100).Write(
                Directory.CreateDirectory(arguments[1]).FullName
            )
        );

    /// <summary>Where the time of a study goes, stage by stage.</summary>
    public static void Profile(string[] studies)
    {
        using var output = new Scratch();
        var clock = Stopwatch.StartNew();
        var stages = new ConcurrentDictionary<string, (Mark Start, Mark End)>();
        var feedback = new Feedback
        {
            Progress = (stage, done) =>
            {
                if (done is 0 or 1)
                {
                    var now = new Mark(
                        clock.Elapsed.TotalSeconds,
                        Environment.CpuUsage.TotalTime.TotalSeconds,
                        GC.GetTotalPauseDuration().TotalSeconds,
                        Environment.WorkingSet / 1e6,
                        GC.GetGCMemoryInfo(GCKind.FullBlocking).PromotedBytes / 1e6
                    );
                    stages.AddOrUpdate(stage, (now, now), (_, known) => (known.Start, now));
                }
            },
        };
        var study = Product.Read(studies[0], feedback);
        new ResultFolder(Product.Catalog, output.Root, []).Write(
            new Calculation().Run(study, feedback),
            study.InputPaths
        );
        foreach (var (stage, (start, end)) in stages.OrderBy(stage => stage.Value.Start.Wall))
        {
            Console.WriteLine(
                $"{stage, -20} from {start.Wall, 6:0.0} s: "
                    + $"{end.Wall - start.Wall, 6:0.00} s, {end.Cpu - start.Cpu, 6:0.00} s of processor, "
                    + $"{end.Gc - start.Gc, 5:0.00} s collecting, "
                    + $"{end.Megabytes, 5:0} MB, {end.LiveMegabytes, 5:0} in use"
            );
        }

        Console.WriteLine(
            $"In all {clock.Elapsed.TotalSeconds:0.0} s, "
                + $"{Environment.CpuUsage.TotalTime.TotalSeconds:0.0} s of processor, "
                + $"{GC.GetTotalAllocatedBytes() / 1e9:0.0} GB allocated, {GC.CollectionCount(2)} full collections"
        );
    }

    private readonly record struct Mark(double Wall, double Cpu, double Gc, double Megabytes, double LiveMegabytes);
}
