using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace QraGis.Engine.Risk;

/// <summary>Portable vector loops.</summary>
/// <remarks>Every element takes the same instructions, so no result depends on its position in a row.</remarks>
internal static class Simd
{
    /// <summary>Spare elements after a row, enough for the widest vector.</summary>
    public const int Padding = 16;

    /// <summary>A length rounded up to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WholeVectors(int length) => (length + Vector<float>.Count - 1) & -Vector<float>.Count;

    /// <summary>target += weight × source, over <paramref name="length"/> rounded up to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<float> target, ReadOnlySpan<float> source, float weight, int length)
    {
        length = WholeVectors(length);
        ref var to = ref MemoryMarshal.GetReference(target[..length]);
        ref var from = ref MemoryMarshal.GetReference(source[..length]);
        var factor = new Vector<float>(weight);
        for (nuint i = 0; i < (nuint)length; i += (nuint)Vector<float>.Count)
        {
            (Vector.LoadUnsafe(ref to, i) + (factor * Vector.LoadUnsafe(ref from, i))).StoreUnsafe(ref to, i);
        }
    }

    /// <summary>Replaces negative numbers by 0, in as many whole vectors as there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void RaiseToZero(Span<float> values)
    {
        foreach (ref var vector in MemoryMarshal.Cast<float, Vector<float>>(values))
        {
            vector = Vector.MaxNative(vector, Vector<float>.Zero);
        }
    }

    /// <summary>The angle of (x, y) from the x axis, from 0 to 1 turn, within 2e-6.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Turns(Vector<float> x, Vector<float> y)
    {
        var ax = Vector.Abs(x);
        var ay = Vector.Abs(y);
        var t = Vector.MinNative(ax, ay) / (Vector.MaxNative(ax, ay) + new Vector<float>(1e-20f));
        var s = t * t;

        // Abramowitz and Stegun, 4.4.47.
        var series = Vector.MultiplyAddEstimate(s, new Vector<float>(0.0208351f), new Vector<float>(-0.0851330f));
        series = Vector.MultiplyAddEstimate(s, series, new Vector<float>(0.1801410f));
        series = Vector.MultiplyAddEstimate(s, series, new Vector<float>(-0.3302995f));
        series = Vector.MultiplyAddEstimate(s, series, new Vector<float>(0.9998660f));
        var turns = t * series * (1 / MathF.Tau);

        // From the first octant to the quadrant, the upper half and the whole circle.
        turns = Vector.ConditionalSelect(Vector.GreaterThan(ay, ax), new Vector<float>(0.25f) - turns, turns);
        turns = Vector.ConditionalSelect(
            Vector.LessThan(x, Vector<float>.Zero),
            new Vector<float>(0.5f) - turns,
            turns
        );
        return Vector.ConditionalSelect(Vector.LessThan(y, Vector<float>.Zero), Vector<float>.One - turns, turns);
    }
}
