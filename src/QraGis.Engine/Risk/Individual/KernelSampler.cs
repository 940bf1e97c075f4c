using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Individual;

/// <summary>Adds a <see cref="PolarKernel"/> to rows of nodes. One instance serves one thread.</summary>
/// <remarks>
/// Nodes are gathered into batches, across rows, and each batch passes three loops in turn. One loop would stall
/// between its vector and its scalar steps.
/// </remarks>
internal sealed class KernelSampler
{
    private const int Batch = 512;
    private const int Stride = PolarKernel.Stride;

    [ThreadStatic]
    private static KernelSampler? current;

    // Per vector of the batch: where its first node lies in the target.
    private readonly int[] starts = new int[Batch / Vector<float>.Count];

    // Per node of the batch.
    private readonly int[] corners = new int[Batch];
    private readonly float[] outward = new float[Batch];
    private readonly float[] around = new float[Batch];
    private readonly ulong[] onBearing = new ulong[Batch];
    private readonly ulong[] onNextBearing = new ulong[Batch];

    private float[] table = [];
    private float[] target = [];
    private float ringsPerCell;
    private float weight;
    private float offset;
    private int vectors;

    /// <summary>This thread's instance, ready for a source that lies some share of a cell east of a node.</summary>
    public static KernelSampler Start(PolarKernel kernel, double cellM, float[] target, float weight, float offset)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(kernel.Values.Length, PolarKernel.Size);
        var sampler = current ??= new();
        sampler.table = kernel.Values;
        sampler.target = target;
        sampler.ringsPerCell = (float)(cellM * PolarKernel.ReachRing / kernel.ReachM);
        sampler.weight = weight;
        sampler.offset = offset;
        sampler.vectors = 0;
        return sampler;
    }

    /// <summary>Takes a padded row, whose first node lies whole cells east of the source's node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRow(int index, int length, int east, float north)
    {
        while (length > 0)
        {
            var count = Math.Min(starts.Length - vectors, Simd.WholeVectors(length) / Vector<float>.Count);
            Locate(count, index, east, north);
            vectors += count;
            if (vectors == starts.Length)
            {
                Flush();
            }

            index += count * Vector<float>.Count;
            east += count * Vector<float>.Count;
            length -= count * Vector<float>.Count;
        }
    }

    /// <summary>Adds the nodes that still wait.</summary>
    public void Flush()
    {
        Fetch();
        Interpolate();
        vectors = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<T>> Vectors<T>(T[] values)
        where T : struct => MemoryMarshal.Cast<T, Vector<T>>(values.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PairAt(ref float first) => Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<float, byte>(ref first));

    /// <summary>Interpolates a vector's worth of pairs; the inner ring is a pair's lower half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> BetweenRings(Vector<ulong> first, Vector<ulong> second, Vector<float> share)
    {
        var inner = Vector.AsVectorSingle(Vector.Narrow(first, second));
        var outer = Vector.AsVectorSingle(Vector.Narrow(first >>> 32, second >>> 32));
        return Vector.MultiplyAddEstimate(outer - inner, share, inner);
    }

    /// <summary>Clamped as an unsigned number, so that not even a NaN can point outside the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> IndexOf(Vector<float> ring, Vector<float> bearing)
    {
        var index = Vector.AsVectorUInt32(Vector.ConvertToInt32Native((bearing * Stride) + ring));
        return Vector.AsVectorInt32(Vector.Min(index, new Vector<uint>(PolarKernel.Size - Stride - 2)));
    }

    /// <summary>Finds the table's cell in which each node of some vectors lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Locate(int count, int index, int east, float north)
    {
        var waiting = starts.AsSpan(vectors, count);
        var indices = Vectors(corners).Slice(vectors, waiting.Length);
        var beyondRing = Vectors(outward).Slice(vectors, waiting.Length);
        var beyondBearing = Vectors(around).Slice(vectors, waiting.Length);
        var source = new Vector<float>(offset);
        var scale = new Vector<float>(ringsPerCell);
        var columns = Vector<float>.Indices + new Vector<float>(east);
        var y = new Vector<float>(north);
        for (var i = 0; i < waiting.Length; i++)
        {
            var x = columns - source;
            var distance = Vector.SquareRoot(Vector.MultiplyAddEstimate(x, x, y * y));
            var ring = Vector.MinNative(distance * scale, new Vector<float>(PolarKernel.ReachRing + 1));
            var bearing = Simd.Turns(x, y) * WindBins.Count;
            var wholeRing = Vector.Floor(ring);
            var wholeBearing = Vector.Floor(bearing);
            indices[i] = IndexOf(wholeRing, wholeBearing);
            beyondRing[i] = ring - wholeRing;
            beyondBearing[i] = bearing - wholeBearing;
            waiting[i] = index + (i * Vector<float>.Count);
            columns += new Vector<float>(Vector<float>.Count);
        }
    }

    /// <summary>Fetches each cell's corners, two rings at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fetch()
    {
        var indices = corners.AsSpan(0, vectors * Vector<float>.Count);
        var first = onBearing.AsSpan(0, indices.Length);
        var next = onNextBearing.AsSpan(0, indices.Length);
        ref var values = ref table[0];
        for (var i = 0; i < indices.Length; i++)
        {
            ref var corner = ref Unsafe.Add(ref values, (uint)indices[i]);
            first[i] = PairAt(ref corner);
            next[i] = PairAt(ref Unsafe.Add(ref corner, Stride));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Interpolate()
    {
        var waiting = starts.AsSpan(0, vectors);
        var beyondRing = Vectors(outward)[..waiting.Length];
        var beyondBearing = Vectors(around)[..waiting.Length];
        var first = Vectors(onBearing);
        var next = Vectors(onNextBearing);
        var nodes = target;
        var factor = new Vector<float>(weight);
        for (var i = 0; i < waiting.Length; i++)
        {
            var from = BetweenRings(first[2 * i], first[(2 * i) + 1], beyondRing[i]);
            var to = BetweenRings(next[2 * i], next[(2 * i) + 1], beyondRing[i]);
            var lethality = Vector.MultiplyAddEstimate(to - from, beyondBearing[i], from);
            var index = waiting[i];
            Vector.MultiplyAddEstimate(lethality, factor, new Vector<float>(nodes, index)).CopyTo(nodes, index);
        }
    }
}
