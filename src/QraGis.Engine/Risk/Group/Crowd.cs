using System.Numerics;
using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Group;

/// <summary>A crowd's cells from one index up to another, which are there for the same share of the year.</summary>
internal readonly record struct PresenceGroup(double Presence, int From, int To);

/// <summary>One footprint of a scenario at one place.</summary>
internal readonly record struct Accident(double X, double Y, double ReachM, double FrequencyPerYear);

/// <summary>The population near a few neighbouring accidents, laid out to count deaths in all winds at once.</summary>
internal sealed class Crowd
{
    // Just short of the number of bins, so that a whole turn still falls in the last one.
    private const float BinsPerTurn = WindBins.Count - 1e-3f;

    [ThreadStatic]
    private static List<PopulationCell>? scratch;

    private readonly Coordinate origin;
    private readonly List<int> features = [];

    // Per cell. Places count from the origin, where single precision is enough.
    private readonly float[] east;
    private readonly float[] north;
    private readonly CellPersons[] persons;
    private readonly int[] indexInFeatures;
    private readonly double[] expectedDeaths;

    public Crowd(PopulationIndex index, Envelope accidents, double reachM)
    {
        var box = accidents.Copy();
        box.ExpandBy(reachM);
        var cells = CellsByPresence(index, box);

        origin = box.Centre;
        east = new float[cells.Count + Simd.Padding];
        north = new float[cells.Count + Simd.Padding];
        persons = new CellPersons[cells.Count];
        indexInFeatures = new int[cells.Count];
        expectedDeaths = new double[cells.Count];

        var nearestSquared = double.PositiveInfinity;
        for (var i = 0; i < cells.Count; i++)
        {
            var feature = index.Features[cells[i].Feature];
            SetCell(i, cells[i], feature);
            AddToGroup(i, feature.Presence);
            nearestSquared = Math.Min(nearestSquared, SquaredDistance(cells[i], accidents));
        }

        NearestM = Math.Sqrt(nearestSquared);
    }

    /// <summary>Nobody is closer to any of the accidents than this.</summary>
    public double NearestM { get; }

    /// <summary>From the most present down.</summary>
    public List<PresenceGroup> Groups { get; } = [];

    /// <summary>The feature of each run of cells; a feature may recur.</summary>
    public IReadOnlyList<int> Features => features;

    /// <summary>The share of the year in which a group and those before it are there, and no later one.</summary>
    public double ShareOfYearUpTo(int group)
    {
        var ofNext = group + 1 < Groups.Count ? Groups[group + 1].Presence : 0;
        return Groups[group].Presence - ofNext;
    }

    /// <summary>The deaths per year that <see cref="Count"/> has found in each of <see cref="Features"/>.</summary>
    public double[] ExpectedDeaths()
    {
        var sums = new double[features.Count];
        for (var cell = 0; cell < expectedDeaths.Length; cell++)
        {
            sums[indexInFeatures[cell]] += expectedDeaths[cell];
        }

        return sums;
    }

    /// <summary>Adds one group's deaths in each wind to the rows, and returns its expected deaths per year.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Count(PresenceGroup group, DeathTable table, Accident accident, DeathRows rows)
    {
        var lanes = Vector<float>.Count;
        var sourceX = new Vector<float>((float)(accident.X - origin.X));
        var sourceY = new Vector<float>((float)(accident.Y - origin.Y));
        var ringsPerMetre = (float)(DeathTable.Rings / accident.ReachM);
        Span<int> rings = stackalloc int[lanes];
        Span<int> bearings = stackalloc int[lanes];
        var total = 0.0;
        for (var first = group.From; first < group.To; first += lanes)
        {
            var x = new Vector<float>(east, first) - sourceX;
            var y = new Vector<float>(north, first) - sourceY;
            var ring = Vector.SquareRoot((x * x) + (y * y)) * ringsPerMetre;
            if (Vector.GreaterThanOrEqualAll(ring, new Vector<float>(DeathTable.Rings)))
            {
                continue;
            }

            Vector.ConvertToInt32Native(ring).CopyTo(rings);
            Vector.ConvertToInt32Native(Simd.Turns(x, y) * BinsPerTurn).CopyTo(bearings);
            for (var lane = 0; lane < Math.Min(lanes, group.To - first); lane++)
            {
                if (rings[lane] < DeathTable.Rings)
                {
                    var meanDeaths = rows.Add(table, table.At(rings[lane], bearings[lane]), persons[first + lane]);
                    var perYear = meanDeaths * accident.FrequencyPerYear * group.Presence;
                    expectedDeaths[first + lane] += perYear;
                    total += perYear;
                }
            }
        }

        return total;
    }

    private static List<PopulationCell> CellsByPresence(PopulationIndex index, Envelope box)
    {
        scratch ??= [];
        scratch.Clear();
        index.Collect(box, scratch);
        return index.HasEvents
            ? [.. scratch.OrderByDescending(cell => index.Features[cell.Feature].Presence)]
            : scratch;
    }

    private static double SquaredDistance(PopulationCell cell, Envelope box)
    {
        var dx = Math.Max(0, Math.Max(box.MinX - cell.X, cell.X - box.MaxX));
        var dy = Math.Max(0, Math.Max(box.MinY - cell.Y, cell.Y - box.MaxY));
        return (dx * dx) + (dy * dy);
    }

    private void SetCell(int i, PopulationCell cell, Population feature)
    {
        if (features.Count == 0 || cell.Feature != features[^1])
        {
            features.Add(cell.Feature);
        }

        indexInFeatures[i] = features.Count - 1;
        east[i] = (float)(cell.X - origin.X);
        north[i] = (float)(cell.Y - origin.Y);
        persons[i] = new(
            Day: cell.Share * (float)feature.PersonsDay,
            OutdoorsDay: cell.Share * (float)(feature.PersonsDay * feature.OutdoorsDay),
            Night: cell.Share * (float)feature.PersonsNight,
            OutdoorsNight: cell.Share * (float)(feature.PersonsNight * feature.OutdoorsNight)
        );
    }

    private void AddToGroup(int cell, double presence)
    {
        if (Groups.Count > 0 && Groups[^1].Presence == presence)
        {
            Groups[^1] = Groups[^1] with { To = cell + 1 };
        }
        else
        {
            Groups.Add(new(presence, From: cell, To: cell + 1));
        }
    }
}
