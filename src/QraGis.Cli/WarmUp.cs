using QraGis.Charts;
using QraGis.Host.Input;

namespace QraGis.Cli;

/// <summary>
/// Starts the slowest libraries on a second thread, which is idle while the plug-ins load and a small study is read.
/// </summary>
internal sealed class WarmUp(Feedback feedback) : IDisposable
{
    private readonly Task work = feedback.Threads > 1 ? Task.Run(Start) : Task.CompletedTask;

    /// <summary>Waits for it. Whatever failed here fails again where it is needed, and is reported there.</summary>
    public void Dispose() => Task.WaitAny(work);

    private static void Start()
    {
        YamlInput.Parse("[a]", file: "");

        var plot = Chart.Create(xLabel: "x", yLabel: "y");
        double[] values = [0, 1];
        plot.Add.ScatterLine(values, values);
        Chart.Decades(plot.Axes.Left, from: 0, to: 1);
        Chart.Svg(plot, width: 100, height: 100);
    }
}
