using NetTopologySuite.Geometries;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Group;

namespace QraGis.Host.Results;

/// <summary>The result layers of group risk, and of whom and what it comes from.</summary>
internal static class GroupRiskLayers
{
    private static readonly LayerBuilder<SourceResult> GroupRisks = new LayerBuilder<SourceResult>(
        "group_risk",
        "Each source's group risk, on its boundary or its worst kilometre.",
        Shapes.Lines,
        JudgedPlace
    )
        .Text("source", SourceResult.NameHelp, source => source.Hazard.Name)
        .Real(
            "exceedance_factor",
            "The largest ratio of the FN curve to the guide value.",
            source => source.IfCalculated(source.Group.ExceedanceFactor),
            "exceedance"
        )
        .Real("max_deaths", "The largest accident on the FN curve.", source =>
            source.IfCalculated(source.Group.MaxDeaths)
        )
        .Real(
            "expected_deaths_per_yr",
            "For the whole source.",
            source => source.IfCalculated(source.Group.Whole.PerYear),
            "exp_deaths"
        )
        .Real(
            "judged_deaths_per_yr",
            "The expected deaths of what the FN curve covers: the site, or the worst kilometre.",
            source => source.IfCalculated(source.Group.Judged.PerYear),
            "jdg_deaths"
        )
        .Real(
            "population_coverage",
            "The share of the influence area that the population data cover, from 0 to 1.",
            source => source.PopulationCoverage.Share,
            "coverage"
        )
        .Text("verdict", "exceeds_guide, within_guide, partly_assessed, not_assessed or not_calculated.", Verdict)
        .Styled(LayerStyle.Plain("Judged for group risk", "#332288", width: 4));

    private static readonly LayerBuilder<SourceResult> Gaps = new LayerBuilder<SourceResult>(
        "population_gaps",
        "The part of each influence area that the population data do not cover; absent if there is none.",
        Shapes.Polygons,
        source => source.PopulationCoverage.Gap
    )
        .Text("source", SourceResult.NameHelp, source => source.Hazard.Name)
        .Real(
            "population_coverage",
            "The share that is covered, from 0 to 1.",
            source => source.PopulationCoverage.Share,
            "coverage"
        )
        .Styled(LayerStyle.Plain("No population data", "#56b4e9", width: 0.5, fill: 0.4));

    private static readonly LayerBuilder<FnRow> FnCurves = new LayerBuilder<FnRow>(
        "fn_curves",
        "The FN curve of each site, and of each pipeline's worst kilometre."
    )
        .Text("source", SourceResult.NameHelp, row => row.Source)
        .Real("deaths", "N, which may be fractional.", row => row.Step.Deaths)
        .Real("frequency_per_yr", "Of that many deaths or more.", row => row.Step.FrequencyPerYear, "freq_yr");

    private static readonly LayerBuilder<ExposedRow> Exposed = new LayerBuilder<ExposedRow>(
        "group_risk_population",
        "The population that counts for each source, cut to its influence area.",
        geometry: row => row.Part.Population.Place
    )
        .Text("source", SourceResult.NameHelp, row => row.Source.Hazard.Name)
        .Text("id", "The population feature.", row => row.Part.Id)
        .Real("persons_day", "In the influence area by day.", row => row.Part.Population.PersonsDay, "pers_day")
        .Real("persons_night", "In the influence area by night.", row => row.Part.Population.PersonsNight, "pers_night")
        .Real(
            "expected_deaths_per_yr",
            "From the whole source.",
            row => row.Source.IfCalculated(row.Source.Group.Whole.ByFeature[row.Index]),
            "exp_deaths"
        )
        .Real(
            "judged_deaths_per_yr",
            "From the site, or the worst kilometre.",
            row => row.Source.IfCalculated(row.Source.Group.Judged.ByFeature[row.Index]),
            "jdg_deaths"
        )
        .Real("share", "Of the source's expected deaths, from 0 to 1.", row =>
            row.Source.IfCalculated(row.Total > 0 ? row.Source.Group.Whole.ByFeature[row.Index] / row.Total : 0)
        )
        .Styled(LayerStyle.Plain("Population in the influence area", "#bb9955", fill: 0.35));

    private static readonly LayerBuilder<ElementShare> Elements = new LayerBuilder<ElementShare>(
        "group_risk_elements",
        "What each element adds to its source's group risk, largest first.",
        Shapes.Points,
        row => ScenarioLayers.Middle(row.Place)
    )
        .Text("source", SourceResult.NameHelp, row => row.Source)
        .Text("element", "The id of what fails.", row => row.Element)
        .Real("expected_deaths_per_yr", "From all its scenarios.", row => row.Whole, "exp_deaths")
        .Real(
            "judged_deaths_per_yr",
            "As far as it lies on the site, or on the worst kilometre.",
            row => row.Judged,
            "jdg_deaths"
        )
        .Real("share", "Of the source's expected deaths, from 0 to 1.", row => row.Share)
        .Styled(LayerStyle.Plain("Element", "#332288"));

    public static IEnumerable<Layer> Declared =>
        [GroupRisks.Build([]), FnCurves.Build([]), Exposed.Build([]), Elements.Build([]), Gaps.Build([])];

    public static string Verdict(SourceResult source) =>
        source switch
        {
            { IsScreened: true } => "not_calculated",
            { Group.ExceedanceFactor: > 1 } => "exceeds_guide",
            { IsGroupRiskAssessed: false } => "not_assessed",
            { PopulationCoverage.Share: < 1 } => "partly_assessed",
            _ => "within_guide",
        };

    public static IEnumerable<Layer> Of(IReadOnlyList<SourceResult> sources)
    {
        yield return GroupRisks.Build(sources);
        yield return FnCurves.Build(sources.SelectMany(FnRows));
        var exposed = Exposed.Build(ExposedRows(sources));
        yield return exposed with
        {
            Shapes = ExposedShapes(sources),
        };
        yield return Elements.Build(
            sources
                .Where(source => !source.IsScreened)
                .SelectMany(source => ElementShares(source).OrderByDescending(row => row.Whole))
        );
        var incomplete = sources.Where(source => source.PopulationCoverage.Share < 1).ToList();
        if (incomplete.Count > 0)
        {
            yield return Gaps.Build(incomplete);
        }
    }

    private static IEnumerable<FnRow> FnRows(SourceResult source) =>
        source.Group.Curve.Select(step => new FnRow(source.Hazard.Name, step));

    /// <summary>Counted first, since growing a list of millions would leave as much again behind.</summary>
    private static ExposedRow[] ExposedRows(IReadOnlyList<SourceResult> sources)
    {
        var rows = new ExposedRow[sources.Sum(source => source.Exposed.Count)];
        var next = 0;
        foreach (var source in sources)
        {
            var totalled = new Totalled(source, source.Group.Whole.PerYear);
            for (var index = 0; index < source.Exposed.Count; index++)
            {
                rows[next++] = new(totalled, index);
            }
        }

        return rows;
    }

    private static Shapes ExposedShapes(IReadOnlyList<SourceResult> sources)
    {
        var shapes = Shapes.None;
        foreach (var part in sources.SelectMany(source => source.Exposed))
        {
            shapes |= part.Population.Spot is null ? Layer.ShapesOf(part.Population.Place) : Shapes.Points;
        }

        return shapes == Shapes.None ? Shapes.Polygons : shapes;
    }

    private static IEnumerable<ElementShare> ElementShares(SourceResult source)
    {
        var total = source.Group.Whole.PerYear;
        foreach (var element in source.Hazard.Releases.Index().GroupBy(release => release.Item.Element))
        {
            var place = element.First().Item.Scenario.Place;
            var whole = element.Sum(release => source.Group.Whole.ByScenario[release.Index]);
            var judged = element.Sum(release => source.Group.Judged.ByScenario[release.Index]);
            yield return new(
                source.Hazard.Name,
                element.Key,
                place,
                whole,
                judged,
                Share: total > 0 ? whole / total : 0
            );
        }
    }

    private static Geometry JudgedPlace(SourceResult source) =>
        (source.IsScreened ? null : source.Group.WorstStretch)
        ?? (source.Hazard.Boundary ?? source.Zones[EffectZone.OnePercent]).Boundary;

    private readonly record struct FnRow(string Source, FnStep Step);

    private sealed record Totalled(SourceResult Source, double ExpectedDeaths)
    {
        // Each field of a row asks for its feature, which may be made anew every time.
        private Numbered? last;

        public Inhabitants Part(int index)
        {
            var known = last;
            if (known?.Index != index)
            {
                known = new(index, Source.Exposed[index]);
                last = known;
            }

            return known.Part;
        }
    }

    private sealed record Numbered(int Index, Inhabitants Part);

    private readonly record struct ExposedRow(Totalled Owner, int Index)
    {
        public SourceResult Source => Owner.Source;

        public double Total => Owner.ExpectedDeaths;

        public Inhabitants Part => Owner.Part(Index);
    }

    private sealed record ElementShare(
        string Source,
        string Element,
        Geometry Place,
        double Whole,
        double Judged,
        double Share
    );
}
