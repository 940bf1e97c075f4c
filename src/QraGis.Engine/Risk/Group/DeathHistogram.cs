using System.Runtime.CompilerServices;

namespace QraGis.Engine.Risk.Group;

/// <summary>The accidents of one bin: their total frequency and the largest number of deaths among them.</summary>
internal readonly record struct DeathBin(int Index, float Deaths, double Frequency);

/// <summary>Accidents binned by their deaths: at most 0.8 % wide from 8 deaths on, and 3 % below.</summary>
internal sealed class DeathHistogram
{
    public const int Bins = CoarseBins + (24 * FinePerOctave);

    // The bits of a float rise with its value, so their top is a logarithmic bin: the exponent, and the first
    // five or seven of the 23 bits of the fraction.
    private const int ExponentOfOne = 127;
    private const int CoarseShift = 23 - 5;
    private const int FineShift = 23 - 7;
    private const int CoarsePerOctave = 1 << 5;
    private const int FinePerOctave = 1 << 7;

    // Coarse bins run from 2⁻¹² deaths to 2³.
    private const int CoarseBins = (12 + 3) * CoarsePerOctave;
    private const int CoarseOffset = (ExponentOfOne - 12) * CoarsePerOctave;
    private const int FineOffset = ((ExponentOfOne + 3) * FinePerOctave) - CoarseBins;

    private readonly double[] frequency = new double[Bins];
    private readonly float[] deaths = new float[Bins];
    private readonly List<int> used = [];

    public static int FirstJudged { get; } = Index((float)GuideValue.MinDeaths);

    /// <summary>The fewest deaths in a bin from <see cref="FirstJudged"/> on.</summary>
    public static float LowerEdge(int index) => BitConverter.Int32BitsToSingle((index + FineOffset) << FineShift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(float count, double perYear)
    {
        // Ten persons summed in single precision must still count as ten.
        count = count is > 9.999f and < 10 ? 10 : count;
        Add(new DeathBin(Index(count), count, perYear));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(DeathBin bin)
    {
        if (frequency[bin.Index] == 0)
        {
            used.Add(bin.Index);
        }

        frequency[bin.Index] += bin.Frequency;
        deaths[bin.Index] = float.MaxNative(deaths[bin.Index], bin.Deaths);
    }

    /// <summary>Returns the bins in use and empties the histogram.</summary>
    public DeathBin[] Take()
    {
        var bins = new DeathBin[used.Count];
        for (var i = 0; i < bins.Length; i++)
        {
            var index = used[i];
            bins[i] = new(index, deaths[index], frequency[index]);
            deaths[index] = 0;
            frequency[index] = 0;
        }

        used.Clear();
        return bins;
    }

    /// <summary>The cumulative curve, by rising deaths.</summary>
    public FnStep[] Curve()
    {
        var steps = new List<FnStep>();
        var total = 0.0;
        foreach (var index in used.OrderDescending())
        {
            total += frequency[index];
            steps.Add(new(deaths[index], total));
        }

        steps.Reverse();
        return [.. steps];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Index(float count)
    {
        var bits = BitConverter.SingleToInt32Bits(count);
        var index = count < 8 ? (bits >> CoarseShift) - CoarseOffset : (bits >> FineShift) - FineOffset;
        return Math.Clamp(index, 0, Bins - 1);
    }
}
