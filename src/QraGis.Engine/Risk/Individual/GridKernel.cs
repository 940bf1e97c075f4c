using System.Runtime.CompilerServices;

namespace QraGis.Engine.Risk.Individual;

/// <summary>A <see cref="PolarKernel"/> on the nodes of the risk grid, so that adding it to a tile is a plain vector loop.</summary>
internal readonly struct GridKernel(float[] values, int radius)
{
    private readonly int stride = (2 * radius) + 1 + Simd.Padding;

    public static int Radius(double reachM, double cellM) => (int)(1.006 * reachM / cellM) + 1;

    public static float[] Sample(PolarKernel kernel, double cellM)
    {
        var radius = Radius(kernel.ReachM, cellM);
        var stride = (2 * radius) + 1 + Simd.Padding;
        var values = new float[stride * ((2 * radius) + 1)];
        for (var j = -radius; j <= radius; j++)
        {
            kernel.AddToRow(values.AsSpan((j + radius) * stride), (2 * radius) + 1, -radius, 0, j, cellM, 1);
        }

        return values;
    }

    /// <summary>Adds the kernel, centred on node (<paramref name="column"/>, <paramref name="row"/>), which may lie outside the tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(RiskTile tile, int column, int row, float weight)
    {
        var (target, cells, targetStride) = (tile.Values, tile.Cells, tile.Stride);
        for (int j = Math.Max(-radius, -row), last = Math.Min(radius, cells - row); j <= last; j++)
        {
            var half = (int)MathF.Sqrt((radius * radius) - (j * j));
            int from = Math.Max(-half, -column), to = Math.Min(half, cells - column);
            if (from <= to)
            {
                Simd.AddScaled(
                    target.AsSpan(((row + j) * targetStride) + column + from), values.AsSpan(((j + radius) * stride) + radius + from), weight, to - from + 1);
            }
        }
    }
}
