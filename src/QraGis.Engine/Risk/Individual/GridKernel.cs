using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Individual;

/// <summary>A <see cref="PolarKernel"/> on the grid's nodes, so that adding it to a tile is a vector loop.</summary>
internal sealed class GridKernel(float[] values, int radius) : ITable
{
    /// <summary>The kernel is added for this many neighbouring nodes in one pass over the tile.</summary>
    public const int Nodes = 4;

    // Zeros before and after each row.
    private const int Margin = Nodes + Simd.Padding;

    public long Bytes => sizeof(float) * values.LongLength;

    public static GridKernel Of(FootprintCache cache, Footprint footprint, WindBins wind, double cellM) =>
        cache.Derived((footprint, wind, cellM), () =>
        {
            var average = WindAverage.Of(cache, footprint.Shape, wind, DirectionMask.Open);
            return Sample(new PolarKernel(average.Kernel(), footprint.ReachM), cellM);
        });

    public static GridKernel Sample(PolarKernel kernel, double cellM)
    {
        var radius = (int)(Footprint.ReachMargin * kernel.ReachM / cellM) + 1;
        var values = new float[Centre(radius, radius + 1)];
        var sampler = KernelSampler.Start(kernel, cellM, values, weight: 1, offset: 0);
        for (var row = -radius; row <= radius; row++)
        {
            var halfChord = HalfChord(radius, row);
            sampler.AddRow(Centre(radius, row) - halfChord, length: (2 * halfChord) + 1, east: -halfChord, north: row);
        }

        sampler.Flush();
        return new(values, radius);
    }

    /// <summary>Adds the kernel for a node and the three east of it, which may lie outside the tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(RiskTile tile, int column, int row, Vector4 weights)
    {
        var lanes = Vector<float>.Count;
        var first = new Vector<float>(weights.X);
        var second = new Vector<float>(weights.Y);
        var third = new Vector<float>(weights.Z);
        var fourth = new Vector<float>(weights.W);
        var northmost = Math.Min(radius, tile.Cells - row);
        for (var north = Math.Max(-radius, -row); north <= northmost; north++)
        {
            var halfChord = HalfChord(radius, north);
            var westmost = Math.Max(-halfChord, -column);
            var eastmost = Math.Min(halfChord + Nodes - 1, tile.Cells - column);
            var length = Simd.WholeVectors(eastmost - westmost + 1);
            if (length <= 0)
            {
                continue;
            }

            var tileRow = tile.Values.AsSpan(((row + north) * tile.Stride) + column + westmost, length);
            var kernelRow = values.AsSpan(Centre(radius, north) + westmost - (Nodes - 1), length + Nodes - 1);
            ref var target = ref MemoryMarshal.GetReference(tileRow);
            ref var source = ref MemoryMarshal.GetReference(kernelRow);
            for (nuint i = 0; i < (nuint)length; i += (nuint)lanes)
            {
                var sum = Vector.LoadUnsafe(ref target, i);
                sum = Vector.MultiplyAddEstimate(first, Vector.LoadUnsafe(ref source, i + 3), sum);
                sum = Vector.MultiplyAddEstimate(second, Vector.LoadUnsafe(ref source, i + 2), sum);
                sum = Vector.MultiplyAddEstimate(third, Vector.LoadUnsafe(ref source, i + 1), sum);
                sum = Vector.MultiplyAddEstimate(fourth, Vector.LoadUnsafe(ref source, i), sum);
                sum.StoreUnsafe(ref target, i);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HalfChord(int radius, int row) =>
        float.ConvertToIntegerNative<int>(MathF.Sqrt((radius * radius) - (row * row)));

    /// <summary>The index of a row's middle node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Centre(int radius, int row) => ((row + radius) * ((2 * radius) + 1 + Margin)) + Margin + radius;
}
