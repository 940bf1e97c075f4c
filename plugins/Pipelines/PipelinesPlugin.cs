namespace QraGis.Pipelines;

public sealed class PipelinesPlugin : Plugin
{
    public override IEnumerable<HazardSource> HazardSources => [new PipelineSource()];

    public override IEnumerable<ResultStep> ResultSteps => [new ProfileStep()];

    public override IEnumerable<Algorithm> Algorithms => [new SectionAlgorithm()];
}
