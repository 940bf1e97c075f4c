using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;

namespace QraGis.Engine.Risk.Group;

/// <summary>Expected deaths per year.</summary>
/// <param name="ByScenario">By index of the scenario that causes them.</param>
/// <param name="ByFeature">By index of the population feature that suffers them.</param>
public sealed record ExpectedDeaths(IReadOnlyList<double> ByScenario, IReadOnlyList<double> ByFeature)
{
    /// <summary>The sum.</summary>
    public double PerYear => ByScenario.Sum();
}

/// <summary>The exceedance factor of the stretch around a place on a route.</summary>
public readonly record struct StretchExceedance(double X, double Y, double Factor);

/// <summary>One source's group risk (groepsrisico). It does not depend on the number of threads.</summary>
public sealed record GroupRisk
{
    // Ten persons summed in single precision may fall just short of ten.
    private const float JudgedDeaths = 0.999f * (float)GuideValue.MinDeaths;
    private const double MaxPieceM = 20;
    private const double PiecesPerReach = 24;
    private const double CellsPerEdge = 12;

    /// <summary>The FN curve of what is judged, by rising deaths.</summary>
    /// <remarks>A step may overstate its deaths by 0.8 % (3 % below eight deaths).</remarks>
    public required IReadOnlyList<FnStep> Curve { get; init; }

    /// <summary>The largest ratio of <see cref="Curve"/> to the guide value.</summary>
    public required double ExceedanceFactor { get; init; }

    /// <summary>The expected deaths of the whole source.</summary>
    public required ExpectedDeaths Whole { get; init; }

    /// <summary>The expected deaths of what is judged: the whole source, or its worst stretch.</summary>
    public required ExpectedDeaths Judged { get; init; }

    /// <summary>The worst stretch, if the guide value judges one.</summary>
    public MultiLineString? WorstStretch { get; init; }

    /// <summary>The exceedance factor along the routes, if the guide value judges a stretch.</summary>
    public IReadOnlyList<StretchExceedance> Profile { get; init; } = [];

    /// <summary>Whether the routes form so fine a mesh that not every stretch was tried.</summary>
    public bool SearchTruncated { get; init; }

    /// <summary>The largest number of deaths on <see cref="Curve"/>.</summary>
    public double MaxDeaths => Curve.Count == 0 ? 0 : Curve[^1].Deaths;

    /// <summary>Calculates a source's group risk.</summary>
    /// <remarks>Cut large areas to its influence area first: all of them is gridded.</remarks>
    public static GroupRisk Calculate(
        SourceRisk risk,
        IReadOnlyList<Population> population,
        ParallelOptions? options = null
    )
    {
        var (places, pieces) = CutIntoPieces(risk);
        var widestEdgeM = risk.Runs.Select(run => run.Footprint.EdgeM).DefaultIfEmpty().Max();
        var cellM = Math.Clamp(widestEdgeM / CellsPerEdge, 1, 10);
        var tally = risk.Accidents?.Start(population, cellM);
        var counter = new AccidentCounter(risk, places, population, cellM, options ?? new ParallelOptions())
        {
            Tally = tally,
        };
        var group = risk.Source.Guide.StretchM is { } stretchM
            ? OfWorstStretch(risk, pieces, counter, stretchM)
            : OfWhole(risk, pieces, counter);
        risk.Accidents?.Keep(tally!);
        return group;
    }

    private static GroupRisk OfWhole(SourceRisk risk, List<RoutePiece> pieces, AccidentCounter counter)
    {
        var site = counter.Count(pieces, minDeaths: 0);
        return Judge(risk, whole: site, judged: site);
    }

    private static GroupRisk OfWorstStretch(
        SourceRisk risk,
        List<RoutePiece> pieces,
        AccidentCounter counter,
        double stretchM
    )
    {
        var whole = counter.Count(pieces, JudgedDeaths);
        var sliding = new SlidingStretch(pieces, whole, stretchM, risk.Source.Guide.Constant);
        var worst = counter.Count(sliding.Worst, minDeaths: 0);
        var profile = pieces.Zip(sliding.ExceedanceAround, (piece, factor) =>
            new StretchExceedance(piece.X, piece.Y, factor)
        );
        return Judge(risk, whole, worst) with
        {
            WorstStretch = Lines(sliding.Worst),
            Profile = [.. profile],
            SearchTruncated = sliding.Truncated,
        };
    }

    private static GroupRisk Judge(SourceRisk risk, Accidents whole, Accidents judged)
    {
        var histogram = new DeathHistogram();
        foreach (var bins in judged.ByPiece)
        {
            Array.ForEach(bins, histogram.Add);
        }

        var curve = histogram.Curve();
        return new()
        {
            Curve = curve,
            ExceedanceFactor = risk.Source.Guide.ExceedanceFactor(curve),
            Whole = new(risk.Twins.Divide(whole.ExpectedByScenario), whole.ExpectedByFeature),
            Judged = new(risk.Twins.Divide(judged.ExpectedByScenario), judged.ExpectedByFeature),
        };
    }

    private static (List<SharedPlace> Places, List<RoutePiece> Pieces) CutIntoPieces(SourceRisk risk)
    {
        var places = new List<SharedPlace>();
        var pieces = new List<RoutePiece>();
        var harmful = risk.Runs.Select(run => run.Scenario).ToHashSet();
        var byPlace = Enumerable
            .Range(0, risk.Footprints.Length)
            .GroupBy<int, Geometry>(i => risk.Source.Scenarios[i].Place, ReferenceEqualityComparer.Instance);

        // A harmless stretch stays in the network, because the kilometre slides across it.
        foreach (var shared in byPlace)
        {
            int[] scenarios = [.. shared.Where(harmful.Contains)];
            var reachM = scenarios
                .SelectMany(i => risk.Footprints[i])
                .Select(footprint => footprint.ReachM)
                .DefaultIfEmpty()
                .Max();
            var pieceM = reachM > 0 ? Math.Clamp(reachM / PiecesPerReach, 1, MaxPieceM) : MaxPieceM;
            var routes = Route.In(shared.Key).ToList();
            if (routes.Count == 0)
            {
                pieces.Add(RoutePiece.At(shared.Key.Coordinate, owner: places.Count));
            }

            pieces.AddRange(routes.SelectMany(route => RoutePiece.Along(route, pieceM, owner: places.Count)));
            var mishaps = Array.ConvertAll(scenarios, i => new Mishap(
                risk.Source.Scenarios[i].Effect,
                risk.Twins.SummedPerYear(i),
                risk.Source.Scenarios[i].Directions
            ));
            places.Add(new(scenarios, mishaps, routes.Sum(route => route.LengthM), reachM));
        }

        return (places, pieces);
    }

    private static MultiLineString Lines(List<RoutePiece> pieces)
    {
        var spans = new List<RoutePiece>();
        foreach (var piece in pieces.Where(piece => piece.Route is not null))
        {
            if (spans.Count > 0 && spans[^1].Adjoins(piece))
            {
                var last = spans[^1];
                spans[^1] = last with
                {
                    FromM = Math.Min(last.FromM, piece.FromM),
                    ToM = Math.Max(last.ToM, piece.ToM),
                };
            }
            else
            {
                spans.Add(piece);
            }
        }

        var merger = new LineMerger();
        merger.Add(spans.Select(span => span.Route!.Between(span.FromM, span.ToM)));
        return new([.. merger.GetMergedLineStrings().Cast<LineString>()]);
    }
}
