using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Group;

/// <summary>Counts the deaths of every scenario on pieces of route, in every wind, by day and by night.</summary>
internal sealed class AccidentCounter(
    SourceRisk risk,
    IReadOnlyList<SharedPlace> places,
    IReadOnlyList<Population> population,
    double cellM,
    ParallelOptions options
)
{
    private const int BatchBlocks = 256;

    [ThreadStatic]
    private static DeathHistogram? scratch;

    private readonly ConcurrentDictionary<
        (WindBins Wind, WeatherGroups Weather, int BinsPerDirection),
        float[]
    > openShares = new();

    private PopulationIndex? everybody;

    /// <summary>Recalls earlier counts and takes the new ones, if the source remembers.</summary>
    public AccidentMemory.Tally? Tally { get; init; }

    /// <param name="pieces">Where the accidents are.</param>
    /// <param name="minDeaths">Accidents with fewer count towards the expected deaths only.</param>
    public Accidents Count(IReadOnlyList<RoutePiece> pieces, float minDeaths)
    {
        var blocks = AccidentBlock.Of(pieces, places, minDeaths);
        var recalled = blocks.ConvertAll(block => Tally?.Find(block));
        var index = IndexAround([.. blocks.Where((_, i) => recalled[i] is null)]);
        var all = new Accidents(pieces.Count, risk.Footprints.Length, new double[population.Count]);
        foreach (var batch in Enumerable.Range(0, blocks.Count).Chunk(BatchBlocks))
        {
            var counts = new BlockCount[batch.Length];
            Parallel.For(0, batch.Length, options, i =>
                counts[i] = recalled[batch[i]] ?? CountBlock(blocks[batch[i]], index)
            );

            // Added in order, so that the number of threads cannot change a sum.
            foreach (var (block, count) in batch.Select(i => blocks[i]).Zip(counts))
            {
                all.Add(count.Accidents, block.FirstPiece, block.Place.Scenarios, count.Features);
                Tally?.Add(block, count);
            }
        }

        return all;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Record(
        DeathHistogram histogram,
        ReadOnlySpan<float> deaths,
        ReadOnlySpan<float> shares,
        double frequency,
        float minDeaths
    )
    {
        for (var first = 0; first < shares.Length; first += Vector<float>.Count)
        {
            // Most winds kill too few, which a whole vector shows at once.
            if (Vector.LessThanOrEqualAll(new Vector<float>(deaths[first..]), new Vector<float>(minDeaths)))
            {
                continue;
            }

            for (var wind = first; wind < first + Vector<float>.Count; wind++)
            {
                if (deaths[wind] > minDeaths && shares[wind] > 0)
                {
                    histogram.Add(deaths[wind], frequency * shares[wind]);
                }
            }
        }
    }

    /// <summary>Holds at least the persons whom some blocks can reach.</summary>
    private PopulationIndex IndexAround(List<AccidentBlock> blocks)
    {
        if (Tally is not { Recalls: true })
        {
            return everybody ??= new PopulationIndex(population, cellM, counts: _ => true);
        }

        var sights = new Boxes(blocks.Select(PopulationIndex.Sight));
        bool IsInSight(Population feature) =>
            feature.IsNear(sights.Extent) && sights.Meet(feature.Place.EnvelopeInternal);
        return new PopulationIndex(population, cellM, IsInSight);
    }

    private BlockCount CountBlock(AccidentBlock block, PopulationIndex index)
    {
        var crowd = new Crowd(index, block.Box(marginM: 0), block.Place.ReachM);
        return new(CountBlock(block, crowd), [.. crowd.Features]);
    }

    private Accidents CountBlock(AccidentBlock block, Crowd crowd)
    {
        var accidents = new Accidents(block.Pieces.Length, block.Place.Scenarios.Length, expectedByFeature: []);
        var threats = ThreatsTo(crowd, block.Place);
        if (threats.Count == 0)
        {
            return accidents;
        }

        var histogram = scratch ??= new();
        Span<float> deaths = stackalloc float[2 * DeathTable.MaxRowLength];
        Span<float> masked = stackalloc float[2 * DeathTable.MaxRowLength];
        foreach (var (i, piece) in block.Pieces.Index())
        {
            var shareOfPlace = block.Place.LengthM > 0 ? piece.LengthM / block.Place.LengthM : 1;
            var wind = risk.Winds.At(piece.X, piece.Y);
            foreach (var threat in threats)
            {
                var mask = DirectionMask.At(threat.Directions, piece.X, piece.Y);
                if (mask.IsClosed)
                {
                    continue;
                }

                var frequency = threat.FrequencyPerYear * shareOfPlace;
                var accident = new Accident(piece.X, piece.Y, threat.ReachM, frequency);
                var shares = mask.IsOpen ? OpenShares(threat.Table, wind) : Shares(masked, threat.Table, wind, mask);
                deaths[..shares.Length].Clear();

                // Each group adds its deaths to those of the groups that are there more often.
                for (var group = 0; group < crowd.Groups.Count; group++)
                {
                    var expected = crowd.Count(crowd.Groups[group], threat.Table, accident, new(shares, deaths));
                    accidents.ExpectedByScenario[threat.IndexInPlace] += expected;
                    accidents.ExpectedByPiece[i] += expected;
                    Record(histogram, deaths, shares, frequency * crowd.ShareOfYearUpTo(group), block.MinDeaths);
                }
            }

            accidents.ByPiece[i] = histogram.Take();
        }

        accidents.ExpectedByFeature = crowd.ExpectedDeaths();
        return accidents;
    }

    private List<Threat> ThreatsTo(Crowd crowd, SharedPlace place)
    {
        var threats = new List<Threat>();
        foreach (var (indexInPlace, scenario) in place.Scenarios.Index())
        {
            foreach (var footprint in risk.Footprints[scenario])
            {
                if (footprint.ReachM > crowd.NearestM)
                {
                    var table = DeathTable.Of(risk.Cache, footprint.Shape);
                    var mishap = place.Mishaps[indexInPlace];
                    threats.Add(new(indexInPlace, mishap.FrequencyPerYear, mishap.Directions, footprint.ReachM, table));
                }
            }
        }

        return threats;
    }

    private float[] OpenShares(DeathTable table, WindBins wind)
    {
        var layout = (wind, table.Weather, table.BinsPerDirection);
        if (openShares.TryGetValue(layout, out var known))
        {
            return known;
        }

        var shares = new float[2 * table.RowLength];
        Shares(shares, table, wind, DirectionMask.Open);
        return openShares.GetOrAdd(layout, shares);
    }

    /// <summary>The share of the year of each wind in a table's row, by day and then by night.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<float> Shares(Span<float> room, DeathTable table, WindBins wind, DirectionMask mask)
    {
        var ofBins = WindShares.Of(risk.Cache, wind, table.Weather);
        var groups = table.Weather.Count;
        var shares = room[..(2 * table.RowLength)];
        shares.Clear();
        Span<float> passingByBin = stackalloc float[WindBins.Count];
        mask.CopyShares(passingByBin);
        for (var bin = 0; bin < WindBins.Count; bin++)
        {
            var firstSlot = bin / table.BinsPerDirection * table.SlotsPerDirection;
            var passing = passingByBin[bin];
            for (var group = 0; group < groups; group++)
            {
                var from = (group * WindBins.Count) + bin;
                shares[firstSlot + group] += passing * ofBins.Day[from];
                shares[table.RowLength + firstSlot + group] += passing * ofBins.Night[from];
            }
        }

        return shares;
    }

    /// <summary>A footprint of one of a place's scenarios that reaches somebody.</summary>
    private readonly record struct Threat(
        int IndexInPlace,
        double FrequencyPerYear,
        DirectionFilter? Directions,
        double ReachM,
        DeathTable Table
    );
}
