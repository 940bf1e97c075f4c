using System.CommandLine;
using System.Text.Json.Nodes;
using QraGis.Host.Plugins;
using QraGis.Host.Results;
using QraGis.Host.Studies;

namespace QraGis.Cli.Commands;

internal static class RunCommand
{
    private const int MaxSourcesShown = 20;

    public static Command Create()
    {
        var output = new Option<string>("--out") { Description = "The folder for the results.", HelpName = "DIR", Required = true };
        var command = new Command("run", "Calculate a study: contours, effect zones and group risk.") { SharedOptions.Study, output, SharedOptions.Format, SharedOptions.Threads };
        command.SetAction(parsed => Session.Run(session => ProgressBars.While(SharedOptions.WithThreads(session, parsed), feedback =>
        {
            var catalog = PluginCatalog.Installed();
            var folder = new ResultFolder(catalog, parsed.GetRequiredValue(output), SharedOptions.Formats(parsed));
            var study = new StudyReader(catalog, feedback).Read(parsed.GetRequiredValue(SharedOptions.Study));
            var results = new Calculation().Run(study, feedback);
            return Summary(results).Append(Written(parsed.GetRequiredValue(output), folder.Write(results, study.InputPaths)));
        })));
        return command;
    }

    public static string Written(string folder, IEnumerable<string> files) =>
        $"Written to {folder}: {string.Join(", ", files.Select(file => file.Contains('/', StringComparison.Ordinal) ? file.Split('/')[0] + "/" : file).Distinct())}";

    private static IEnumerable<string> Summary(StudyResults results)
    {
        var sources = results.Summary["sources"]!.AsArray().OfType<JsonObject>().ToList();
        var shown = sources.Count > MaxSourcesShown ? sources.OrderByDescending(source => (double)source["exceedance_factor"]!).Take(MaxSourcesShown) : sources;
        string[] header = ["Source", "Reach from", "PR 1e-6", "PR 1e-8", "1 % lethality", "Exceedance factor"];
        return
        [
            results.Name,
            .. TextTable.Lines(shown.Select(source => (string[])
            [
                (string)source["source"]!, (string)source["reach_from"]!, Reach(source, 1e-6), Reach(source, 1e-8),
                $"{(double)source["influence_reach_m"]!:0} m", ValueText.Round((double)source["exceedance_factor"]!, 2),
            ]).Prepend(header)),
            .. sources.Count > MaxSourcesShown ? [$"{sources.Count - MaxSourcesShown} sources with a lower exceedance factor are in {ResultFolder.SummaryFile}."] : Array.Empty<string>(),
            .. results.Summary["zoning"] is JsonObject verdicts ? [$"Zoning: {string.Join(", ", verdicts.Select(verdict => $"{verdict.Value} {verdict.Key}"))}"] : Array.Empty<string>(),
            .. results.Variants.SelectMany(Comparison),
        ];
    }

    private static IEnumerable<string> Comparison(VariantResult variant)
    {
        var changes = variant.Changes.Where(change => change.IsAffected).OrderByDescending(change => change.ExceedanceAfter).ToList();
        string[] header = ["Source", "Factor before", "Factor after", "Justification"];
        var rows = changes.Take(MaxSourcesShown).Select(change => (string[])
            [Session.Printable(change.Name), ValueText.Round(change.ExceedanceBefore, 2), ValueText.Round(change.ExceedanceAfter, 2), change.Justification.Kind]);
        var title = $"Variant '{Session.Printable(variant.Name)}' affects {changes.Count} of {variant.Changes.Count} sources.";
        return changes.Count == 0 ? [title] : [title, .. TextTable.Lines(rows.Prepend(header))];
    }

    private static string Reach(JsonObject source, double level) =>
        source["contours"]!.AsArray().FirstOrDefault(contour => (double)contour!["level"]! == level) is { } found ? $"{(double)found["reach_m"]!:0} m" : "none";
}
