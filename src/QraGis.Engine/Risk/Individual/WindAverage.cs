using System.Numerics;
using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Individual;

/// <summary>Averages a footprint over a wind rose. One instance serves one thread.</summary>
/// <remarks>
/// The wind's share is constant but for a few steps, at the edges of sectors and masks. So the sum over all winds of
/// share times lethality is taken by parts: each step times the <see cref="LethalityTails"/> from its angle on.
/// </remarks>
internal sealed class WindAverage
{
    private const int Stride = PolarKernel.Stride;

    private static readonly (double North, double East)[] Bearings =
    [
        .. Enumerable.Range(0, WindBins.Count).Select(bearing => Math.SinCos(Math.Tau * bearing / WindBins.Count)),
    ];

    [ThreadStatic]
    private static WindAverage? current;

    private readonly WindSteps steps = new();

    // One band of rings on every bearing, with half a turn more on either side so that no loop has to wrap around.
    private readonly Vector<float>[] band = new Vector<float>[2 * WindBins.Count];
    private readonly float[] kernel = new float[PolarKernel.Size];
    private readonly int[] ringsByBearing = new int[WindBins.Count];

    // Neighbouring places often ask for the same again.
    private (FootprintShape Shape, WindBins Wind, DirectionMask Mask) question;
    private LethalityTails tails = null!;
    private Envelope? harmBox;
    private int firstFilledBand;

    /// <summary>A box around all harm, in reaches from the source.</summary>
    public Envelope HarmBox => harmBox ??= FindHarm();

    /// <summary>This thread's instance, set to a shape and a wind until it is asked for again.</summary>
    public static WindAverage Of(FootprintCache cache, FootprintShape shape, WindBins wind, DirectionMask mask)
    {
        var average = current ??= new();
        if (average.question != (shape, wind, mask))
        {
            // An effect that fails must not leave its question with another's answer.
            average.question = default;
            average.tails = LethalityTails.Of(cache, shape);
            average.steps.Set(WindShares.Of(cache, wind, shape.Weather).Whole, mask, sharpen: !shape.Effect.IsSmooth);
            average.harmBox = null;
            average.firstFilledBand = LethalityTails.Bands;
            average.question = (shape, wind, mask);
        }

        return average;
    }

    /// <summary>
    /// The values of a <see cref="PolarKernel"/>, from a share of its reach outwards. They hold until this thread asks
    /// for another.
    /// </summary>
    public float[] Kernel(double fromShare = 0)
    {
        var firstBand = Math.Max(0, (int)(fromShare * PolarKernel.ReachRing) - 1) / Vector<float>.Count;
        if (firstBand < firstFilledBand)
        {
            Fill(firstBand, endBand: firstFilledBand);
            firstFilledBand = firstBand;
        }

        return kernel;
    }

    /// <summary>One of those values, without the others.</summary>
    public float At(int ring, int bearing)
    {
        var sum = Weighted(angle: 0, ring, steps.BothSidesOf(bearing));
        foreach (var edge in steps.Edges)
        {
            var anticlockwise = Turned(edge, -bearing);
            if (anticlockwise is not (0 or WindBins.Half))
            {
                var angle = Math.Min(anticlockwise, WindBins.Count - anticlockwise);
                var step = Weighted(angle, ring, steps.RiseAt(edge));
                sum += anticlockwise < WindBins.Half ? step : -step;
            }
        }

        return Math.Max(0, sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Turned(int bearing, int bins)
    {
        var turned = bearing + bins;
        var positive = turned < 0 ? turned + WindBins.Count : turned;
        return positive < WindBins.Count ? positive : positive - WindBins.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddEqually(Span<Vector<float>> sums, Vector<float> added)
    {
        foreach (ref var sum in sums)
        {
            sum += added;
        }
    }

    /// <summary>Finds how many rings of each bearing can hold harm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Envelope FindHarm()
    {
        for (var bearing = 0; bearing < WindBins.Count; bearing++)
        {
            ringsByBearing[bearing] = steps.BlowsTowards(bearing) ? tails.RingsOf(angle: 0) : 0;
        }

        // Where no wind blows, the nearest step on either side harms farthest.
        foreach (var edge in steps.Edges)
        {
            ReachFrom(edge, side: 1);
            ReachFrom(edge, side: -1);
        }

        var box = new Envelope(0, 0, 0, 0);
        for (var bearing = 0; bearing < WindBins.Count; bearing++)
        {
            var reaches = (double)ringsByBearing[bearing] / PolarKernel.ReachRing;
            box.ExpandToInclude(reaches * Bearings[bearing].East, reaches * Bearings[bearing].North);
        }

        // Interpolation carries harm as far as the next bearing.
        box.ExpandBy(Math.Tau / WindBins.Count * Stride / PolarKernel.ReachRing);
        return box;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReachFrom(int edge, int side)
    {
        for (var angle = 1; angle < WindBins.Half && !steps.BlowsTowards(Turned(edge, side * angle)); angle++)
        {
            ref var rings = ref ringsByBearing[Turned(edge, side * angle)];
            rings = Math.Max(rings, tails.RingsOf(angle));
        }
    }

    private float Weighted(int angle, int ring, ReadOnlySpan<float> weightByGroup)
    {
        var (ofRing, lane) = Math.DivRem(ring, Vector<float>.Count);
        var sum = 0f;
        for (var set = 0; set < tails.Sets && ofRing < LethalityTails.Bands; set++)
        {
            var byAngle = tails.Band(ofRing, set);
            sum +=
                angle < byAngle.Length ? byAngle[angle].Weighted(weightByGroup[(set * FourGroups.Count)..])[lane] : 0;
        }

        return sum;
    }

    /// <summary>Band by band, because all that one band needs fits in the processor's first cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int firstBand, int endBand)
    {
        for (var index = firstBand; index < endBand; index++)
        {
            Array.Clear(band);
            for (var set = 0; set < tails.Sets; set++)
            {
                var byAngle = tails.Band(index, set);
                if (byAngle.IsEmpty)
                {
                    continue;
                }

                AddAlongAxis(byAngle[0], firstGroup: set * FourGroups.Count);
                foreach (var edge in steps.Edges)
                {
                    AddStep(byAngle, edge, steps.RiseAt(edge)[(set * FourGroups.Count)..]);
                }
            }

            Store(firstRing: index * Vector<float>.Count);
        }

        kernel.AsSpan(0, 2 * Stride).CopyTo(kernel.AsSpan(WindBins.Count * Stride));
    }

    /// <summary>Starts each bearing as if the wind had that bearing's share all round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddAlongAxis(FourGroups wholeRing, int firstGroup)
    {
        var byBearing = band.AsSpan(WindBins.Half, WindBins.Count);
        var from = 0;
        foreach (var edge in steps.Edges)
        {
            AddEqually(byBearing[from..edge], wholeRing.Weighted(steps.BothSidesOf(from)[firstGroup..]));
            byBearing[edge] += wholeRing.Weighted(steps.BothSidesOf(edge)[firstGroup..]);
            from = edge + 1;
        }

        AddEqually(byBearing[from..], wholeRing.Weighted(steps.BothSidesOf(WindBins.Count - 1)[firstGroup..]));
    }

    /// <summary>A step adds to the bearings before it what it takes from those after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddStep(ReadOnlySpan<FourGroups> byAngle, int edge, ReadOnlySpan<float> rise)
    {
        var ofA = new Vector<float>(rise[0]);
        var ofB = new Vector<float>(rise[1]);
        var ofC = new Vector<float>(rise[2]);
        var ofD = new Vector<float>(rise[3]);
        ref var atEdge = ref band.AsSpan(edge, WindBins.Count)[WindBins.Half];
        for (var angle = 1; angle < byAngle.Length; angle++)
        {
            var step = byAngle[angle].Weighted(ofA, ofB, ofC, ofD);
            Unsafe.Subtract(ref atEdge, angle) += step;
            Unsafe.Add(ref atEdge, angle) -= step;
        }
    }

    /// <summary>Folds the band's half turns back, and writes it to the kernel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(int firstRing)
    {
        var sums = band;
        var values = kernel;
        for (var bearing = 0; bearing < WindBins.Count; bearing++)
        {
            var at = WindBins.Half + bearing;
            var sum = sums[at] + sums[bearing < WindBins.Half ? at + WindBins.Count : at - WindBins.Count];

            // Rounding and sharpening dip below zero beside a wind that never blows.
            Vector.MaxNative(sum, Vector<float>.Zero).CopyTo(values, (bearing * Stride) + firstRing);
        }
    }
}
