using System.CommandLine;
using QraGis.Host.Plugins;
using QraGis.Host.Results;
using QraGis.Host.Studies;

namespace QraGis.Cli.Commands;

/// <summary>What 'run' and 'merge' share: a study that has been read, and the folder for its results.</summary>
internal sealed class StudyJob
{
    private static readonly Option<string> Out = new("--out")
    {
        Description = "The folder for the results.",
        HelpName = "DIR",
        Required = true,
    };

    private readonly ResultFolder folder;

    private StudyJob(ParseResult parsed, Feedback feedback, ResultFolder folder, Study study)
    {
        Parsed = parsed;
        Feedback = feedback;
        Study = study;
        this.folder = folder;
    }

    public ParseResult Parsed { get; }

    public Feedback Feedback { get; }

    public Study Study { get; }

    /// <summary>Gives a command the options of a job, and its work, which returns the closing lines.</summary>
    public static Command Complete(Command command, Func<StudyJob, IEnumerable<string>> work)
    {
        command.Add(Out);
        command.Add(SharedOptions.Format);
        command.Add(SharedOptions.Threads);
        command.Add(Strictness.Option);
        SharedOptions.SetWork(command, (parsed, feedback) => Run(parsed, feedback, work));
        return command;
    }

    /// <returns>The closing lines.</returns>
    public IEnumerable<string> Write(StudyResults results)
    {
        StopIfStrict(Parsed, Feedback.Log);
        var files = folder.Write(results, Study.InputPaths);
        if (Strictness.Refusal(Parsed, Feedback.Log, "The results were written.") is { } refusal)
        {
            Feedback.Log.Add(refusal);
        }

        return [.. RunSummary.Of(results), RunSummary.Written(Parsed.GetRequiredValue(Out), files)];
    }

    private static void StopIfStrict(ParseResult parsed, DiagnosticLog log)
    {
        if (Strictness.Refusal(parsed, log, "No results were written; earlier ones are unchanged.") is { } refusal)
        {
            throw new InputException([refusal]);
        }
    }

    private static List<string> Run(ParseResult parsed, Feedback feedback, Func<StudyJob, IEnumerable<string>> work)
    {
        using var warmUp = new WarmUp(feedback);
        var catalog = PluginCatalog.Installed();
        var folder = new ResultFolder(catalog, parsed.GetRequiredValue(Out), SharedOptions.Formats(parsed));
        using var reservation = folder.Reserve();
        var study = new StudyReader(catalog, feedback).Read(parsed.GetRequiredValue(SharedOptions.Study));
        folder.RequireFormats(study, feedback.Log);
        StopIfStrict(parsed, feedback.Log);
        folder.RequireWritable(study.InputPaths);
        return [.. work(new StudyJob(parsed, feedback, folder, study))];
    }
}
