using System.Numerics;
using System.Runtime.CompilerServices;

namespace QraGis.Engine.Risk.Individual;

/// <summary>A vector for each of four weather groups: enough for most effects, and they fit in registers.</summary>
internal readonly struct FourGroups(Vector<float> a, Vector<float> b, Vector<float> c, Vector<float> d)
{
    public const int Count = 4;

    /// <summary>The sum of each group's vector times its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Weighted(Vector<float> ofA, Vector<float> ofB, Vector<float> ofC, Vector<float> ofD) =>
        Vector.MultiplyAddEstimate(a, ofA, b * ofB) + Vector.MultiplyAddEstimate(c, ofC, d * ofD);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Weighted(ReadOnlySpan<float> weights) =>
        Weighted(new(weights[0]), new(weights[1]), new(weights[2]), new(weights[3]));
}
