using QraGis.Planning.Variants;
using QraGis.Planning.Zoning;

namespace QraGis.Planning;

public sealed class PlanningPlugin : Plugin
{
    public override IEnumerable<ResultStep> ResultSteps => [new ZoningStep(), new VariantStep(), new CapacityStep()];

    public override IEnumerable<Algorithm> Algorithms => [new CountPersonsAlgorithm()];
}
