namespace QraGis.GasSites;

public sealed class GasSitesPlugin : Plugin
{
    public override IEnumerable<HazardSource> HazardSources => [new SiteSource()];

    public override IEnumerable<Algorithm> Algorithms => [new IncidentFrequencyAlgorithm()];
}
