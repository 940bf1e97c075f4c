using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace QraGis.Engine.Risk.Group;

/// <summary>The accidents of the pieces that a sliding stretch holds, kept current as pieces come and go.</summary>
internal sealed class StretchSum(Accidents accidents)
{
    private const int BinsPerGlance = 32;

    private static readonly double[] SquaredDeaths =
    [
        .. Enumerable.Range(0, DeathHistogram.Bins).Select(bin => Math.Pow(DeathHistogram.LowerEdge(bin), 2)),
    ];

    private readonly double[] frequency = new double[DeathHistogram.Bins];

    // Counting the pieces in a bin lets an emptied one be exactly zero again.
    private readonly int[] members = new int[DeathHistogram.Bins];
    private int highestBin;
    private double expectedDeaths;

    public double ExpectedDeaths => Math.Max(0, expectedDeaths);

    public void Clear()
    {
        Array.Clear(frequency);
        Array.Clear(members);
        highestBin = 0;
        expectedDeaths = 0;
    }

    /// <summary>Adds a share of a piece; the same weight with a minus takes it out again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int piece, double weight)
    {
        expectedDeaths += weight * accidents.ExpectedByPiece[piece];
        var change = weight > 0 ? 1 : -1;
        var counts = members;
        var sums = frequency;
        var highest = highestBin;
        foreach (ref readonly var bin in accidents.ByPiece[piece].AsSpan())
        {
            counts[bin.Index] += change;
            sums[bin.Index] = counts[bin.Index] == 0 ? 0 : sums[bin.Index] + (weight * bin.Frequency);
            highest = Math.Max(highest, bin.Index);
        }

        highestBin = highest;
    }

    /// <summary>The largest F × N² on the judged part of its FN curve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double HighestFN2()
    {
        while (highestBin > 0 && members[highestBin] == 0)
        {
            highestBin--;
        }

        var highest = 0.0;
        var cumulative = 0.0;
        var squares = SquaredDeaths;
        for (var end = highestBin + 1; end > DeathHistogram.FirstJudged; end -= BinsPerGlance)
        {
            var first = Math.Max(DeathHistogram.FirstJudged, end - BinsPerGlance);
            var afterAll = cumulative + Sum(frequency.AsSpan(first..end));

            // Away from the peak, not even all these bins together at their most deaths would be higher.
            if (afterAll * squares[end - 1] > highest)
            {
                for (var bin = end - 1; bin >= first; bin--)
                {
                    cumulative += frequency[bin];
                    highest = double.MaxNative(highest, cumulative * squares[bin]);
                }
            }

            cumulative = afterAll;
        }

        return highest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(ReadOnlySpan<double> values)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        var lanes = Vector<double>.Zero;
        foreach (var vector in vectors)
        {
            lanes += vector;
        }

        var sum = Vector.Sum(lanes);
        foreach (var value in values[(vectors.Length * Vector<double>.Count)..])
        {
            sum += value;
        }

        return sum;
    }
}
