namespace QraGis.Engine.Risk.Footprints;

/// <summary>The wind bins in which only a residual share of a fire happens; the default closes none.</summary>
internal readonly record struct DirectionMask(UInt128 Low, UInt128 High, float Residual)
{
    public bool IsOpen => Low == 0 && High == 0;

    public bool IsClosed => Residual == 0 && UInt128.PopCount(Low) + UInt128.PopCount(High) == WindBins.Count;

    public static DirectionMask At(DirectionFilter? filter, double x, double y)
    {
        Span<ulong> bits = stackalloc ulong[4];
        var allows = filter?.At(x, y);
        for (var bin = 0; allows is not null && bin < WindBins.Count; bin++)
        {
            if (!allows(WindBins.Centres[bin].East, WindBins.Centres[bin].North))
            {
                bits[bin >> 6] |= 1UL << bin;
            }
        }

        return new(new(bits[1], bits[0]), new(bits[3], bits[2]), (float)(filter?.Residual ?? 0));
    }

    public float Share(int bin) => ((ulong)((bin < 128 ? Low : High) >> (bin & 127)) & 1) == 0 ? 1 : Residual;
}
