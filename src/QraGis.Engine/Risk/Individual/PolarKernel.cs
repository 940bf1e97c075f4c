using System.Numerics;
using System.Runtime.CompilerServices;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Individual;

/// <summary>A footprint averaged over the wind rose: the probability of death by distance and bearing, given the fire.</summary>
internal readonly struct PolarKernel(float[] values, double reachM)
{
    public const int Size = Rings * Stride;

    private const int Rings = 194;
    private const int ReachRing = 191;
    private const int Half = WindBins.Count / 2;
    private const int Stride = WindBins.Count + Simd.Padding;

    public double ReachM => reachM;

    public static PolarKernel Open(FootprintCache cache, Footprint footprint, WindBins wind) => new(
        cache.Table((typeof(PolarKernel), footprint.Shape, wind), () => Average(cache, footprint.Shape, wind, default, new float[Size])), footprint.ReachM);

    /// <summary>The kernel of some wind directions only, written into <paramref name="buffer"/>.</summary>
    public static PolarKernel Masked(FootprintCache cache, Footprint footprint, WindBins wind, DirectionMask mask, float[] buffer)
    {
        Array.Clear(buffer);
        return new(Average(cache, footprint.Shape, wind, mask, buffer), footprint.ReachM);
    }

    public float At(double east, double north)
    {
        var ring = double.Hypot(east, north) * ReachRing / reachM;
        var turns = Math.Atan2(north, east) / Math.Tau;
        return ring > ReachRing + 1 ? 0 : Lookup((float)ring, (float)(turns - Math.Floor(turns)) * WindBins.Count);
    }

    /// <summary>Adds the kernel to a padded row of nodes. Node i lies <paramref name="first"/> + i - <paramref name="offset"/> cells east of the fire.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddToRow(Span<float> row, int length, int first, float offset, float north, double cellM, float weight)
    {
        Span<int> index = stackalloc int[Vector<int>.Count];
        Span<float> corners = stackalloc float[4 * Vector<float>.Count];
        var (lanes, table) = (Vector<float>.Count, values);
        var (y, ringsPerCell) = (new Vector<float>(north), (float)(cellM * ReachRing / reachM));
        for (var i = 0; i < length; i += lanes)
        {
            var x = Vector<float>.Indices + new Vector<float>(first + i) - new Vector<float>(offset);
            var ring = Vector.MinNative(Vector.SquareRoot((x * x) + (y * y)) * ringsPerCell, new Vector<float>(ReachRing + 1));
            var bearing = Simd.Turns(x, y) * WindBins.Count;
            Vector<float> wholeRing = Vector.Floor(ring), wholeBearing = Vector.Floor(bearing);
            Vector.ConvertToInt32Native((wholeRing * Stride) + wholeBearing).CopyTo(index);
            for (var lane = 0; lane < lanes; lane++)
            {
                var at = index[lane];
                (corners[lane], corners[lanes + lane]) = (table[at], table[at + 1]);
                (corners[(2 * lanes) + lane], corners[(3 * lanes) + lane]) = (table[at + Stride], table[at + Stride + 1]);
            }

            var inner = Vector.Lerp(new Vector<float>(corners), new Vector<float>(corners[lanes..]), bearing - wholeBearing);
            var outer = Vector.Lerp(new Vector<float>(corners[(2 * lanes)..]), new Vector<float>(corners[(3 * lanes)..]), bearing - wholeBearing);
            (new Vector<float>(row[i..]) + (Vector.Lerp(inner, outer, ring - wholeRing) * weight)).CopyTo(row[i..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float[] Average(FootprintCache cache, FootprintShape shape, WindBins wind, DirectionMask mask, float[] kernel)
    {
        var lethality = LethalityTable(cache, shape);
        var open = cache.Table((typeof(WindBins), wind), () => Shares(wind));
        Span<float> shares = stackalloc float[3 * WindBins.Count];
        Span<float> bothSides = stackalloc float[WindBins.Count];
        for (var speed = 0; speed < WindBins.Speeds; speed++)
        {
            for (var bin = 0; bin < WindBins.Count; bin++)
            {
                shares[bin] = shares[bin + WindBins.Count] = shares[bin + (2 * WindBins.Count)] = mask.Share(bin) * open[(speed * WindBins.Count) + bin];
            }

            // A place at this angle from the flame's axis is reached by the winds that far to its left and right.
            for (var angle = 0; angle < Half; angle++)
            {
                var rings = lethality.AsSpan(((speed * Half) + angle) * Rings, Rings);
                var first = rings.IndexOfAnyExcept(0);
                if (first < 0)
                {
                    continue;
                }

                shares.Slice(WindBins.Count + angle, WindBins.Count).CopyTo(bothSides);
                Simd.AddScaled(bothSides, shares[(WindBins.Count - 1 - angle)..], 1, WindBins.Count);
                for (int ring = first, last = rings.LastIndexOfAnyExcept(0); ring <= last; ring++)
                {
                    Simd.AddScaled(kernel.AsSpan(ring * Stride), bothSides, rings[ring], WindBins.Count);
                }
            }
        }

        for (var at = 0; at < Size; at += Stride)
        {
            (kernel[at + WindBins.Count], kernel[at + WindBins.Count + 1]) = (kernel[at], kernel[at + 1]);
        }

        return kernel;
    }

    private static float[] Shares(WindBins wind) =>
        [.. Enumerable.Range(0, WindBins.Speeds * WindBins.Count).Select(i => (float)wind.Share(i / WindBins.Count, i % WindBins.Count))];

    /// <summary>Lethality by wind speed, angle from the flame's axis and ring.</summary>
    private static float[] LethalityTable(FootprintCache cache, FootprintShape shape) => cache.Table((typeof(PolarKernel), shape), () =>
    {
        var table = new float[WindBins.Speeds * Half * Rings];
        var fields = cache.Fields(shape);
        var step = shape.ReachM / ReachRing;
        for (var row = 0; row < WindBins.Speeds * Half; row++)
        {
            var (across, downwind) = WindBins.Centres[row % Half];
            for (var ring = 0; ring <= ReachRing; ring++)
            {
                table[(row * Rings) + ring] = fields[row / Half].LethalityAt((float)(ring * step * downwind), (float)(ring * step * across));
            }
        }

        return table;
    });

    private float Lookup(float ring, float bearing)
    {
        var at = ((int)ring * Stride) + (int)bearing;
        var t = bearing - (int)bearing;
        return float.Lerp(float.Lerp(values[at], values[at + 1], t), float.Lerp(values[at + Stride], values[at + Stride + 1], t), ring - (int)ring);
    }
}
