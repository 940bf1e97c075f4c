using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Individual;

/// <summary>A footprint averaged over the wind rose: an accident's lethality by bearing and distance.</summary>
internal readonly record struct PolarKernel(float[] Values, double ReachM)
{
    public const int ReachRing = 191;

    /// <summary>The rings of one bearing, with zeros beyond the reach.</summary>
    public const int Stride = ReachRing + 1 + Simd.Padding;

    /// <summary>The first two bearings stand again after the last, for interpolation across east.</summary>
    public const int Size = (WindBins.Count + 2) * Stride;

    /// <summary>The kernel of all wind directions, to keep.</summary>
    public static PolarKernel Open(FootprintCache cache, Footprint footprint, WindBins wind)
    {
        var shape = footprint.Shape;
        var table = cache.Derived((shape, wind), () =>
            new OpenTable([.. WindAverage.Of(cache, shape, wind, DirectionMask.Open).Kernel()])
        );
        return new(table.Values, footprint.ReachM);
    }

    /// <summary>A kernel's value at one offset, for which its four neighbours in the table suffice.</summary>
    public static float At(WindAverage average, double reachM, double east, double north)
    {
        var ring = (float)(double.Hypot(east, north) * ReachRing / reachM);
        var bearing = BearingOf(east, north);
        float Along(int ray) => float.Lerp(average.At((int)ring, ray), average.At((int)ring + 1, ray), ring % 1);

        var from = Along((int)bearing % WindBins.Count);
        var to = Along(((int)bearing + 1) % WindBins.Count);
        return float.Lerp(from, to, bearing % 1);
    }

    public float At(double east, double north)
    {
        var ring = Math.Sqrt((east * east) + (north * north)) * ReachRing / ReachM;
        return ring > ReachRing + 1 ? 0 : Interpolate((float)ring, BearingOf(east, north));
    }

    private static float BearingOf(double east, double north)
    {
        var turns = Math.Atan2(north, east) / Math.Tau;
        return (float)(turns - Math.Floor(turns)) * WindBins.Count;
    }

    private float Interpolate(float ring, float bearing)
    {
        var at = ((int)bearing * Stride) + (int)ring;
        var beyond = ring - (int)ring;
        var from = float.Lerp(Values[at], Values[at + 1], beyond);
        var to = float.Lerp(Values[at + Stride], Values[at + Stride + 1], beyond);
        return float.Lerp(from, to, bearing - (int)bearing);
    }

    private sealed record OpenTable(float[] Values) : ITable
    {
        public long Bytes => sizeof(float) * Size;
    }
}
