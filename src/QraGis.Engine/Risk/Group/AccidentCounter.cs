using System.Collections.Concurrent;
using NetTopologySuite.Geometries;
using QraGis.Engine.Risk.Footprints;
using QraGis.Engine.Weather;

namespace QraGis.Engine.Risk.Group;

/// <summary>The scenarios that share a place, and the length over which their frequency is spread (0 for a point).</summary>
internal sealed record SharedPlace(int[] Scenarios, double LengthM, double ReachM);

/// <summary>The accidents of every piece, and where the expected deaths per year come from and fall.</summary>
internal sealed record Accidents(DeathBin[][] ByPiece, double[] ExpectedByPiece, double[] ExpectedByScenario, double[] ExpectedByFeature);

/// <summary>Counts the deaths of every scenario on pieces of route, in every wind, by day and by night.</summary>
internal sealed class AccidentCounter(SourceRisk risk, IReadOnlyList<SharedPlace> places, PopulationIndex population, ParallelOptions options)
{
    private const int BlockPieces = 16;
    private const int BatchBlocks = 256;

    [ThreadStatic]
    private static DeathHistogram? scratch;

    private readonly ConcurrentDictionary<int, float[]> openShares = new();
    private readonly float[] binShares =
        [.. Enumerable.Range(0, 2 * WindBins.Count * WindBins.Speeds).Select(i => (float)risk.Wind.Share(
            (Period)(i / (WindBins.Count * WindBins.Speeds)), i % WindBins.Speeds, i / WindBins.Speeds % WindBins.Count))];

    /// <summary>Accidents with fewer than <paramref name="minDeaths"/> count towards the expected deaths only.</summary>
    public Accidents Count(IReadOnlyList<RoutePiece> pieces, float minDeaths)
    {
        var all = new Accidents(new DeathBin[pieces.Count][], new double[pieces.Count], new double[risk.Footprints.Length], new double[population.Features.Count]);
        foreach (var batch in Blocks(pieces).Chunk(BatchBlocks))
        {
            var sums = new (double[] Scenarios, List<(int Feature, double Deaths)> Features)[batch.Length];
            Parallel.For(0, batch.Length, options, i => sums[i] = CountBlock(pieces, batch[i].From, batch[i].To, minDeaths, all));

            // Added in order, so that the number of threads cannot change a sum.
            foreach (var (block, sum) in batch.Zip(sums))
            {
                sum.Features.ForEach(part => all.ExpectedByFeature[part.Feature] += part.Deaths);
                foreach (var (scenario, deaths) in places[pieces[block.From].Owner].Scenarios.Zip(sum.Scenarios))
                {
                    all.ExpectedByScenario[scenario] += deaths;
                }
            }
        }

        return all;
    }

    private static IEnumerable<(int From, int To)> Blocks(IReadOnlyList<RoutePiece> pieces)
    {
        for (int from = 0, to = 1; to <= pieces.Count; to++)
        {
            if (to == pieces.Count || to - from == BlockPieces || pieces[to].Owner != pieces[from].Owner || pieces[to].Route != pieces[from].Route)
            {
                yield return (from, to);
                from = to;
            }
        }
    }

    private (double[], List<(int, double)>) CountBlock(IReadOnlyList<RoutePiece> pieces, int from, int to, float minDeaths, Accidents all)
    {
        var (place, box) = (places[pieces[from].Owner], new Envelope());
        for (var i = from; i < to; i++)
        {
            box.ExpandToInclude(pieces[i].X, pieces[i].Y);
            all.ByPiece[i] = [];
        }

        var crowd = new Crowd(population, box, place.ReachM);
        var byScenario = new double[place.Scenarios.Length];
        var reaching = place.Scenarios.Index().Where(scenario => risk.Footprints[scenario.Item].ReachM > crowd.NearestM)
            .Select(scenario => (scenario.Index, Table: new DeathTable(risk.Cache, risk.Footprints[scenario.Item].Shape))).ToList();
        if (reaching.Count == 0)
        {
            return (byScenario, []);
        }

        var (histogram, deaths) = (scratch ??= new(), new float[2 * DeathTable.MaxRowLength]);
        for (var i = from; i < to; i++)
        {
            var piece = pieces[i];
            foreach (var (k, table) in reaching)
            {
                var scenario = risk.Source.Scenarios[place.Scenarios[k]];
                var mask = DirectionMask.At(scenario.Directions, piece.X, piece.Y);
                var shares = mask.IsOpen ? openShares.GetOrAdd(table.RowLength, _ => Shares(table, default)) : Shares(table, mask);
                var frequency = scenario.FrequencyPerYear * (place.LengthM > 0 ? piece.LengthM / place.LengthM : 1);
                Array.Clear(deaths, 0, shares.Length);
                for (var group = 0; group < crowd.Groups.Count && !mask.IsClosed; group++)
                {
                    var expected = crowd.Count(group, table, (piece.X, piece.Y, risk.Footprints[place.Scenarios[k]].ReachM, frequency), shares, deaths);
                    byScenario[k] += expected;
                    all.ExpectedByPiece[i] += expected;
                    var timeShare = crowd.Groups[group].Presence - (group + 1 < crowd.Groups.Count ? crowd.Groups[group + 1].Presence : 0);
                    Record(histogram, deaths, shares, frequency * timeShare, minDeaths);
                }
            }

            all.ByPiece[i] = histogram.Take();
        }

        return (byScenario, crowd.ExpectedDeaths());
    }

    private static void Record(DeathHistogram histogram, float[] deaths, float[] shares, double frequency, float minDeaths)
    {
        for (var wind = 0; wind < shares.Length; wind++)
        {
            if (deaths[wind] > minDeaths && shares[wind] > 0)
            {
                histogram.Add(deaths[wind], frequency * shares[wind]);
            }
        }
    }

    /// <summary>The share of the year of each wind in a table's row, by day and then by night.</summary>
    private float[] Shares(DeathTable table, DirectionMask mask)
    {
        var shares = new float[2 * table.RowLength];
        for (var bin = 0; bin < WindBins.Count; bin++)
        {
            var (at, open) = (bin / table.BinsPerDirection * WindBins.Speeds, mask.Share(bin));
            for (var speed = 0; speed < WindBins.Speeds; speed++)
            {
                shares[at + speed] += open * binShares[(bin * WindBins.Speeds) + speed];
                shares[table.RowLength + at + speed] += open * binShares[((WindBins.Count + bin) * WindBins.Speeds) + speed];
            }
        }

        return shares;
    }
}
