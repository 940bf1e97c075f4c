using System.Diagnostics.CodeAnalysis;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using QraGis.Host.Files;
using QraGis.Host.Input;
using QraGis.Host.Plugins;
using QraGis.Host.Studies;

namespace QraGis.Host.Results;

/// <summary>Writes results to a folder, whole or not at all. Other files in the folder are left alone.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Whoever reserves the folder disposes the reservation.")]
public sealed class ResultFolder
{
    public const string MainFormat = "gpkg";
    public const string SummaryFile = "summary.json";

    /// <summary>The <see cref="Job"/> of a study's results.</summary>
    public const string StudyJob = "run";

    /// <summary>The <see cref="Job"/> of an algorithm's results, before a space and its id.</summary>
    public const string AlgorithmJob = "process";

    private readonly FileReference folder;
    private readonly List<LayerWriter> writers;
    private readonly List<string> stepFiles;
    private readonly List<ResultStep> formatSteps;
    private StagingFolder? reserved;

    /// <summary>
    /// Checks the formats at once, so that a slip does not cost a calculation. The GeoPackage is always written.
    /// </summary>
    public ResultFolder(PluginCatalog catalog, string path, IEnumerable<string> formats)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new InputException(new("--out"), "This is empty. Give a folder for the results.");
        }

        folder = new(path, Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        stepFiles = [.. catalog.ResultSteps.SelectMany(step => step.FileNames)];
        var ids = formats.Select(Spelling.Normalise).Prepend(MainFormat).Distinct().ToList();
        formatSteps = [.. catalog.ResultSteps.Where(step => ids.Contains(step.Format!))];
        ids.RemoveAll(id => formatSteps.Exists(step => step.Format == id));
        writers = ids.ConvertAll(id => WriterOf(catalog, id));
        if (File.Exists(path))
        {
            throw new InputException(new(path), "This is a file. Give a folder for the results.");
        }
    }

    public static JsonSerializerOptions JsonStyle { get; } =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>What writes here. The results of another job are set aside, not replaced.</summary>
    public string Job { get; init; } = StudyJob;

    /// <summary>Locks the folder until the result is disposed, and takes back a move that was interrupted.</summary>
    public IDisposable Reserve()
    {
        reserved = new StagingFolder(folder);
        return reserved;
    }

    /// <summary>Refuses a study that lacks what a format needs, before it is calculated.</summary>
    public void RequireFormats(Study study, DiagnosticLog log)
    {
        formatSteps.ForEach(step => step.CheckFormat(study.Values, study.Hazards, log));
        log.ThrowIfErrors();
    }

    /// <summary>Refuses a reserved folder in which a result could not be replaced, before it is calculated.</summary>
    public void RequireWritable(IReadOnlySet<string> inputs)
    {
        var staging = reserved ?? throw new InvalidOperationException("The folder is not reserved.");
        var databases = writers.Where(writer => writer.HoldsSeveralLayers).Select(writer => $"results.{writer.Id}");
        staging.RequireReplaceable([SummaryFile, .. databases, .. Job == StudyJob ? stepFiles : []], inputs);
        staging.RequireMovable(new Ledger(folder.Path, Ledger.OfResults).Entries.Keys);
    }

    /// <returns>The files written, relative to the folder.</returns>
    public IReadOnlyList<string> Write(StudyResults results, IReadOnlySet<string> inputs) =>
        Write(
            [.. results.Layers],
            [.. results.Files, .. formatSteps.SelectMany(step => FilesOf(step.Format!, results))],
            results.Summary,
            results.Provenance,
            inputs,
            results.Feedback,
            [.. results.MapLayers]
        );

    /// <returns>The files written, relative to the folder.</returns>
    public IReadOnlyList<string> Write(
        IReadOnlyList<Layer> layers,
        IEnumerable<ResultFile> files,
        JsonObject headlines,
        Provenance provenance,
        IReadOnlySet<string> inputs,
        Feedback feedback,
        IReadOnlyList<Layer>? mapLayers = null
    )
    {
        using var staging = reserved ?? new StagingFolder(folder);
        if (Job != StudyJob && formatSteps is [var step, ..])
        {
            throw new InputException(
                new Origin("--format"),
                $"Only the results of a study can be written as {step.Format}."
            );
        }

        reserved = null;
        var jobs = new List<Action>();
        foreach (var writer in writers)
        {
            var content = writer.IsTable ? layers : [.. layers, .. mapLayers ?? []];
            jobs.AddRange(Jobs(writer, staging.Path, content, provenance));
        }

        // The last steps sum up the others. Their files take longest, and so start first.
        foreach (var file in files.Reverse())
        {
            jobs.Add(() => WriteFile(file, staging.Path));
        }

        feedback.RunAll("Writing", jobs);

        List<string> written = [.. staging.Files, SummaryFile];
        var summary = new JsonObject();
        foreach (var (key, value) in headlines.Concat(provenance.ToJson()))
        {
            summary.Add(key, value?.DeepClone());
        }

        summary["files"] = ValuesJson.Of(written);
        WriteJson(Path.Combine(staging.Path, SummaryFile), summary);
        new Ownership(folder, new Ledger(folder.Path, Ledger.OfResults), Job).Commit(staging, inputs, feedback);

        return written;
    }

    private static LayerWriter WriterOf(PluginCatalog catalog, string format) =>
        catalog.Writers.FirstOrDefault(writer => writer.Id == format)
        ?? throw new InputException(
            new Origin("--format"),
            $"'{format}' is not one of {string.Join(", ", FormatsOf(catalog))}."
        );

    private static IEnumerable<string> FormatsOf(PluginCatalog catalog) =>
        catalog
            .Writers.Select(writer => writer.Id)
            .Concat(catalog.ResultSteps.Select(step => step.Format).OfType<string>());

    private static IEnumerable<ResultFile> FilesOf(string format, StudyResults results) =>
        results.Formats[format]().Select(file => file with { Name = $"{format}/{Path.GetFileName(file.Name)}" });

    private void WriteFile(ResultFile file, string staging)
    {
        var format = formatSteps.Find(step => step.Format == Path.GetDirectoryName(file.Name))?.Format;
        var target = Directory.CreateDirectory(Path.Combine(staging, format ?? "")).FullName;
        using var stream = File.Create(Path.Combine(target, Path.GetFileName(file.Name)));
        file.Write(stream);
    }

    private static void WriteJson(string path, JsonObject json) =>
        File.WriteAllText(path, json.ToJsonString(JsonStyle) + "\n");

    private static IEnumerable<Action> Jobs(
        LayerWriter writer,
        string staging,
        IReadOnlyList<Layer> layers,
        Provenance provenance
    )
    {
        if (layers.Count == 0)
        {
            yield break;
        }

        if (writer.HoldsSeveralLayers)
        {
            yield return () => writer.Write(Path.Combine(staging, $"results.{writer.Id}"), layers, provenance);
            yield break;
        }

        var subfolder = Directory.CreateDirectory(Path.Combine(staging, writer.Id)).FullName;
        WriteJson(Path.Combine(subfolder, "provenance.json"), provenance.ToJson());
        foreach (var layer in layers)
        {
            yield return () => writer.Write(Path.Combine(subfolder, $"{layer.Name}.{writer.Id}"), [layer], provenance);
        }
    }
}
