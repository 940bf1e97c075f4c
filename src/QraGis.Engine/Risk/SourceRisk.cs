using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using QraGis.Engine.Fires;
using QraGis.Engine.Risk.Footprints;
using QraGis.Engine.Risk.Group;
using QraGis.Engine.Risk.Individual;

namespace QraGis.Engine.Risk;

/// <summary>A source whose effects are worked out, to tell its risk anywhere. Safe to share between threads.</summary>
public sealed class SourceRisk
{
    private readonly double[] openShares;
    private readonly Lazy<STRtree<int>> index;

    /// <summary>Finds the footprints of a source's effects and spreads them over their places.</summary>
    public SourceRisk(RiskSource source, FootprintCache cache)
    {
        Source = source;
        Cache = cache;
        Winds = new LocalWinds(source);
        Footprints = [.. source.Scenarios.Select(scenario => cache.Of(scenario.Effect))];
        Twins = new ScenarioTwins(source.Scenarios);
        index = new(IndexRuns);
        openShares = new double[Footprints.Length];
        for (var scenario = 0; scenario < Footprints.Length; scenario++)
        {
            if (Twins.FirstOf(scenario) != scenario)
            {
                openShares[scenario] = openShares[Twins.FirstOf(scenario)];
                continue;
            }

            var withTwins = source.Scenarios[scenario] with { FrequencyPerYear = Twins.SummedPerYear(scenario) };
            var runs = RunsOf(scenario, withTwins);
            openShares[scenario] = OpenShareOf(withTwins, runs);
            if (openShares[scenario] > 0)
            {
                Runs.AddRange(runs);
            }
        }
    }

    /// <summary>What was given.</summary>
    public RiskSource Source { get; }

    /// <summary>The farthest that any of its effects harms.</summary>
    public double ReachM => Runs.Count == 0 ? 0 : Runs.Max(run => run.Footprint.ReachM);

    /// <summary>The zones that its effects name beyond those of <see cref="EffectZone"/>, in order of name.</summary>
    public IReadOnlyList<string> OtherZones =>
        [
            .. Footprints
                .SelectMany(footprints => footprints)
                .Select(footprint => footprint.Shape)
                .Distinct()
                .SelectMany(shape => shape.ZonesM.Keys)
                .Except([FireEffect.AttentionZone])
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>
    /// Whether it keeps its accidents and zones, so that a next group risk or a <see cref="ChangedTo"/> source counts
    /// and draws only what differs. That takes memory.
    /// </summary>
    public bool RemembersAccidents
    {
        get => Accidents is not null;
        init
        {
            Accidents = value ? new() : null;
            Zones = value ? new() : null;
        }
    }

    internal AccidentMemory? Accidents { get; private init; }

    internal FootprintCache Cache { get; }

    internal LocalWinds Winds { get; }

    /// <summary>Per scenario, the footprints that together hold every weather class once.</summary>
    internal Footprint[][] Footprints { get; }

    internal ScenarioTwins Twins { get; }

    /// <summary>Of the first of twin scenarios only, with the frequency of all.</summary>
    internal List<PlaceRun> Runs { get; } = [];

    private ZoneMemory? Zones { get; init; }

    /// <summary>The risk of this source after a change. It gives the same results as a new one, but sooner.</summary>
    public SourceRisk ChangedTo(RiskSource source)
    {
        var isSameWeather = Source with { Scenarios = source.Scenarios } == source;
        return isSameWeather
            ? new(source, Cache) { Accidents = Accidents, Zones = Zones }
            : new(source, Cache) { RemembersAccidents = RemembersAccidents };
    }

    /// <summary>The share of a scenario's frequency that its <see cref="Scenario.Directions"/> let through.</summary>
    public double OpenShare(int scenario) => openShares[scenario];

    /// <summary>A scenario's reach of 1 % lethality in the weather class D5.</summary>
    public double ReachAtD5M(int scenario) =>
        Footprints[scenario].Max(footprint => footprint.Shape.ReachAtD5M * footprint.Scale);

    /// <summary>A scenario's reach of 1 % lethality in the weather that carries it farthest.</summary>
    public double ReachOfM(int scenario) => Footprints[scenario].Max(footprint => footprint.ReachM);

    /// <summary>A scenario's farthest reach of a zone that effects name; 0 if it has none.</summary>
    public double ZoneReachM(int scenario, string name) =>
        Footprints[scenario].Max(footprint => footprint.Shape.ZonesM.GetValueOrDefault(name) * footprint.Scale);

    /// <summary>The individual risk per year at a place, without a grid.</summary>
    public double RiskAt(double x, double y) => ContributionsAt(x, y).Sum(part => part.RiskPerYear);

    /// <summary>
    /// What each scenario that reaches a place adds to its risk, by index in <see cref="RiskSource.Scenarios"/>.
    /// </summary>
    public IReadOnlyList<(int Scenario, double RiskPerYear)> ContributionsAt(double x, double y)
    {
        var parts = new List<(int Scenario, double RiskPerYear)>();
        foreach (var found in index.Value.Query(new Envelope(x, x, y, y)).Order())
        {
            var run = Runs[found];
            var risk = SumLethality(run, x, y) * run.Frequency;
            if (parts.Count > 0 && parts[^1].Scenario == run.Scenario)
            {
                parts[^1] = (run.Scenario, parts[^1].RiskPerYear + risk);
            }
            else if (risk > 0)
            {
                parts.Add((run.Scenario, risk));
            }
        }

        var divided =
            from part in parts
            from twin in Twins.With(part.Scenario)
            orderby twin
            select (twin, part.RiskPerYear * Twins.ShareOf(twin));
        return [.. divided];
    }

    /// <summary>The area within a zone's farthest reach of any scenario that can happen.</summary>
    public MultiPolygon Zone(EffectZone zone) =>
        zone switch
        {
            EffectZone.CertainDeath => AreaWithin(shape => shape.CertainReachM),
            EffectZone.FireAttention => ZoneNamed(FireEffect.AttentionZone),
            _ => AreaWithin(shape => shape.ReachM),
        };

    /// <summary>The same for a zone that effects name, such as one of <see cref="OtherZones"/>.</summary>
    public MultiPolygon ZoneNamed(string name) => AreaWithin(shape => shape.ZonesM.GetValueOrDefault(name));

    /// <summary>The farthest that such a zone lies from the place of its release; 0 if there is none.</summary>
    public double ZoneReachM(string name) =>
        FarthestByPlace(shape => shape.ZonesM.GetValueOrDefault(name)).Values.DefaultIfEmpty().Max();

    /// <summary>The area within a distance, given by scenario, of any scenario that can happen.</summary>
    public MultiPolygon AreaAround(Func<int, double> distanceM)
    {
        var farthest = new Dictionary<Geometry, double>(ReferenceEqualityComparer.Instance);
        foreach (var (i, scenario) in Source.Scenarios.Index())
        {
            if (scenario.CanHappen && openShares[i] > 0)
            {
                farthest[scenario.Place] = Math.Max(farthest.GetValueOrDefault(scenario.Place), distanceM(i));
            }
        }

        return Around(farthest);
    }

    private List<PlaceRun> RunsOf(int first, Scenario withTwins)
    {
        var runs = new List<PlaceRun>();
        foreach (var footprint in Footprints[first])
        {
            if (footprint.ReachM > 0 && withTwins.FrequencyPerYear > 0)
            {
                runs.AddRange(PlaceRun.Of(first, withTwins, footprint, Winds));
            }
        }

        return runs;
    }

    private double OpenShareOf(Scenario scenario, List<PlaceRun> runs) =>
        scenario.Directions is null || runs.Count == 0 ? 1 : runs.Sum(OpenFrequency) / scenario.FrequencyPerYear;

    private double OpenFrequency(PlaceRun run)
    {
        var binShares = WindShares.Of(Cache, run.Wind, run.Footprint.Shape.Weather).ByBin;
        Span<float> passing = stackalloc float[WindBins.Count];
        var sum = 0.0;
        for (var place = 0; place < run.Places.Length; place++)
        {
            run.Mask(place).CopyShares(passing);
            for (var bin = 0; bin < WindBins.Count; bin++)
            {
                sum += passing[bin] * binShares[bin];
            }
        }

        return sum * run.Frequency;
    }

    private double SumLethality(PlaceRun run, double x, double y)
    {
        var open = PolarKernel.Open(Cache, run.Footprint, run.Wind);
        var sum = 0.0;
        for (var i = 0; i < run.Places.Length; i++)
        {
            var place = run.Places[i];
            var east = x - place.X;
            var north = y - place.Y;
            var lethality = open.At(east, north);
            if (lethality != 0 && !run.Mask(i).IsOpen)
            {
                var average = WindAverage.Of(Cache, run.Footprint.Shape, run.Wind, run.Mask(i));
                lethality = PolarKernel.At(average, run.Footprint.ReachM, east, north);
            }

            sum += lethality;
        }

        return sum;
    }

    private MultiPolygon AreaWithin(Func<FootprintShape, double> reachM) => Around(FarthestByPlace(reachM));

    private MultiPolygon Around(Dictionary<Geometry, double> distancesM)
    {
        Surrounding[] parts = [.. distancesM.Select(place => new Surrounding(place.Key, place.Value))];
        return Zones?.Union(parts) ?? Surrounding.Union(parts);
    }

    private Dictionary<Geometry, double> FarthestByPlace(Func<FootprintShape, double> reachM)
    {
        var farthest = new Dictionary<Geometry, double>(ReferenceEqualityComparer.Instance);
        foreach (var (i, scenario) in Source.Scenarios.Index())
        {
            if (!scenario.CanHappen || openShares[i] <= 0)
            {
                continue;
            }

            foreach (var (shape, scale) in Footprints[i])
            {
                // A zone may exist where nobody dies, such as one of broken windows.
                if (shape.ReachM > 0 || reachM(shape) > 0)
                {
                    var known = farthest.GetValueOrDefault(scenario.Place);
                    farthest[scenario.Place] = Math.Max(known, reachM(shape) * scale);
                }
            }
        }

        return farthest;
    }

    private STRtree<int> IndexRuns()
    {
        var tree = new STRtree<int>();
        for (var i = 0; i < Runs.Count; i++)
        {
            tree.Insert(Runs[i].Box, i);
        }

        tree.Build();
        return tree;
    }
}
