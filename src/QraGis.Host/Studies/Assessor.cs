using NetTopologySuite.Geometries;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Footprints;
using QraGis.Engine.Risk.Individual;

namespace QraGis.Host.Studies;

/// <summary>
/// Calculates the risk of a study's sources, taking from an earlier assessment whatever a change has not touched.
/// </summary>
internal sealed class Assessor(
    Study study,
    FootprintCache footprints,
    Lazy<PopulationMap> population,
    Feedback feedback
)
{
    private readonly Values gridKeys = study.Values.Get(StudyKeys.Grid);

    /// <summary>One with another cell size is of no use, and is dropped.</summary>
    public Assessment? Earlier
    {
        get;
        init => field = value?.CellM == CellM ? value : null;
    }

    public bool Remembers { get; init; }

    public HeavyWork Work { get; init; } = new();

    private double? CellM => gridKeys.Find(StudyKeys.CellM);

    public Assessment Assess()
    {
        var sources = PrepareSources();
        var (field, contours) = SumIndividualRisk(sources);
        var outlines = TraceOutlines(sources, contours);
        var summed = contours is null ? Earlier!.Summed : TraceSum(contours);
        var exposures = FindExposed(sources, outlines);
        var results = CountGroupRisk(sources, outlines, exposures);
        return new(results, field, summed, study.Population, study.PopulationCoverage, CellM);
    }

    public static IReadOnlyList<Inhabitants> InsideBoundary(Hazard hazard, Lazy<PopulationMap> population) =>
        hazard.Boundary is { } fence ? population.Value.Within(Areas.Of(fence)) : [];

    private PreparedSource[] PrepareSources()
    {
        var known = Earlier?.Sources.ToDictionary(source => source.Hazard.Name) ?? [];
        return feedback.Map("Effects", study.Hazards, hazard => Prepare(hazard, known.GetValueOrDefault(hazard.Name)));
    }

    private PreparedSource Prepare(Hazard hazard, SourceResult? before)
    {
        var scenarios = hazard.Releases.Select(release => release.Scenario);
        var source = new RiskSource(hazard.Name, [.. scenarios], study.Weather(hazard), hazard.Guide)
        {
            LocalWeather = study.LocalWeather(hazard),
            DayShare = study.Values.Get(StudyKeys.Settings).Get(StudyKeys.DayShare),
        };
        if (before is null || !Equals(before.Hazard.Boundary, hazard.Boundary))
        {
            return new(hazard, new SourceRisk(source, footprints) { RemembersAccidents = Remembers }, Before: null);
        }

        return new(hazard, Same(before.Risk.Source, source) ? before.Risk : before.Risk.ChangedTo(source), before);
    }

    /// <summary>A record compares its lists by reference, so the scenarios are compared apart.</summary>
    private static bool Same(RiskSource old, RiskSource source) =>
        old with { Scenarios = source.Scenarios } == source && old.Scenarios.SequenceEqual(source.Scenarios);

    /// <returns>No contours if no source has changed, so that the earlier ones stand.</returns>
    private (RiskField Field, Contours? Contours) SumIndividualRisk(PreparedSource[] sources)
    {
        var risks = Array.ConvertAll(sources, source => source.Risk);
        if (Earlier is not null && Earlier.Field.Grid.Sources.SequenceEqual(risks))
        {
            return (Earlier.Field, Contours: null);
        }

        var contours = new Contours(risks.Length, Contours.StandardLevels)
        {
            OwnLevels = Array.ConvertAll(sources, source =>
                source.Unchanged is null ? study.OtherLevels(source.Risk) : []
            ),
        };
        var builder = new RiskFieldBuilder(gridKeys, Work, feedback)
        {
            Earlier = Earlier?.Field,
            Remembers = Remembers,
        };
        return (builder.Sum(risks, contours), contours);
    }

    private Outline[] TraceOutlines(PreparedSource[] sources, Contours? contours) =>
        feedback.MapIndices("Contours", sources.Length, i =>
            sources[i].Unchanged is { } before
                ? new Outline(before.Contours, before.OtherContours, before.Zones)
                : Trace(sources[i], i, contours!)
        );

    private static Dictionary<double, MultiPolygon> LevelsOf(int source, Contours contours) =>
        Contours.StandardLevels.Index().ToDictionary(level => level.Item, level => contours.Area(source, level.Index));

    private static Outline Trace(PreparedSource source, int index, Contours contours)
    {
        var others = contours
            .OwnLevels![index]
            .Index()
            .ToDictionary(level => level.Item, level => contours.OwnArea(index, level.Index));
        var zones = Enum.GetValues<EffectZone>().ToDictionary(zone => zone, source.Risk.Zone);
        return new(LevelsOf(index, contours), others, zones);
    }

    private Dictionary<double, MultiPolygon> TraceSum(Contours contours)
    {
        var levels = Contours.StandardLevels;
        var areas = feedback.MapIndices("Summed contours", levels.Count, level => contours.Area(source: null, level));
        return levels.Zip(areas).ToDictionary();
    }

    private Exposure[] FindExposed(PreparedSource[] sources, Outline[] outlines)
    {
        var finder = new ExposureFinder(study, population, Earlier) { Remembers = Remembers };
        return feedback.MapIndices("Population", sources.Length, i =>
            finder.Of(sources[i].Hazard, outlines[i].Zones, sources[i].Before)
        );
    }

    private SourceResult[] CountGroupRisk(PreparedSource[] sources, Outline[] outlines, Exposure[] exposures)
    {
        var (across, within) = feedback.ShareThreads(sources.Length);
        return across.MapIndices("Group risk", sources.Length, i =>
        {
            var source = sources[i];
            var (levels, others, zones) = outlines[i];
            var (exposed, coverage) = exposures[i];
            var group =
                source.Unchanged is { } unchanged && ReferenceEquals(exposed, unchanged.Exposed)
                    ? unchanged.Group
                    : Work.Group(source.Risk, exposed, within.Parallel);
            return new SourceResult(source.Hazard, source.Risk, levels, zones, exposed, group)
            {
                OtherContours = others,
                PopulationCoverage = coverage,
                InsideBoundary = InsideBoundary(source.Hazard, population),
            };
        });
    }

    /// <summary>A source, with its earlier result if it has kept its boundary.</summary>
    private sealed record PreparedSource(Hazard Hazard, SourceRisk Risk, SourceResult? Before)
    {
        /// <summary>That result, if only the persons around it may have changed.</summary>
        public SourceResult? Unchanged => Before?.Risk == Risk ? Before : null;
    }

    private sealed record Outline(
        IReadOnlyDictionary<double, MultiPolygon> Contours,
        IReadOnlyDictionary<double, MultiPolygon> OtherContours,
        IReadOnlyDictionary<EffectZone, MultiPolygon> Zones
    );
}
