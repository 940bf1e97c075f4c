using QraGis.Sdk;

namespace LpgTanks;

public sealed class LpgPlugin : Plugin
{
    public override IEnumerable<HazardSource> HazardSources => [new TankSource()];

    public override IEnumerable<Algorithm> Algorithms => [new FireballAlgorithm()];
}
