using System.Runtime.CompilerServices;

namespace QraGis.Engine.Risk.Group;

/// <summary>The accidents of the pieces that a sliding stretch holds, kept current as pieces come and go.</summary>
internal sealed class StretchSum(Accidents accidents)
{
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
        foreach (var bin in accidents.ByPiece[piece])
        {
            members[bin.Index] += weight > 0 ? 1 : -1;
            frequency[bin.Index] = members[bin.Index] == 0 ? 0 : frequency[bin.Index] + (weight * bin.Frequency);
            highestBin = Math.Max(highestBin, bin.Index);
        }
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
        var judged = frequency.AsSpan(0, highestBin + 1);
        var squares = SquaredDeaths;
        for (var bin = judged.Length - 1; bin >= DeathHistogram.FirstJudged; bin--)
        {
            cumulative += judged[bin];
            highest = double.MaxNative(highest, cumulative * squares[bin]);
        }

        return highest;
    }
}
