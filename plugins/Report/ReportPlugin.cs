namespace QraGis.Report;

public sealed class ReportPlugin : Plugin
{
    public override IEnumerable<ResultStep> ResultSteps => [new ReportStep()];
}
