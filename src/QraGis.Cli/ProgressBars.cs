using System.Collections.Concurrent;
using Spectre.Console;

namespace QraGis.Cli;

/// <summary>Shows progress on standard error, if that is a terminal.</summary>
internal static class ProgressBars
{
    public static T While<T>(Feedback feedback, Func<Feedback, T> work) => Console.IsErrorRedirected ? work(feedback) : Draw(feedback, work);

    private static T Draw<T>(Feedback feedback, Func<Feedback, T> work) => AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error) })
        .Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn())
        .Start(display =>
        {
            var bars = new ConcurrentDictionary<string, Lazy<ProgressTask>>();
            return work(feedback with { Progress = (stage, done) => bars.GetOrAdd(stage, name => new(() => display.AddTask(Markup.Escape(name), maxValue: 1))).Value.Value = done });
        });
}
