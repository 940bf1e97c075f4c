using System.Numerics;
using System.Runtime.CompilerServices;
using QraGis.Engine.Harm;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Individual;

/// <summary>
/// On each ring of a kernel, a shape's unprotected lethality summed from an angle with the wind round to the back.
/// It is kept by bands of a vector's worth of rings, up to the widest angle at which a band holds harm.
/// </summary>
internal sealed class LethalityTails : ITable
{
    private const int Rings = PolarKernel.ReachRing + 1;

    // By band, by set of weather groups, and by angle.
    private readonly FourGroups[][][] tails;
    private readonly int[] ringsByAngle = new int[WindBins.Half];

    private LethalityTails(FootprintShape shape, EffectField[] fields)
    {
        Sets = (fields.Length + FourGroups.Count - 1) / FourGroups.Count;
        tails = new FourGroups[Bands][][];
        var sums = new float[Sets * FourGroups.Count * WindBins.Half * Vector<float>.Count];
        for (var band = 0; band < Bands; band++)
        {
            Array.Clear(sums);
            var angles = 0;
            for (var group = 0; group < fields.Length; group++)
            {
                angles = Math.Max(angles, SumTails(shape, fields[group], band, sums.AsSpan(IndexOf(group, angle: 0))));
            }

            tails[band] = Packed(sums, angles);
            ringsByAngle.AsSpan(0, angles).Fill((band + 1) * Vector<float>.Count);
            Bytes += Sets * angles * Unsafe.SizeOf<FourGroups>();
        }
    }

    public static int Bands => Rings / Vector<float>.Count;

    /// <summary>How many <see cref="FourGroups"/> hold all its weather groups.</summary>
    public int Sets { get; }

    public long Bytes { get; }

    public static LethalityTails Of(FootprintCache cache, FootprintShape shape) =>
        cache.Table(shape, () => new LethalityTails(shape, cache.Fields(shape)));

    /// <summary>How many rings can hold harm from an angle on.</summary>
    public int RingsOf(int angle) => ringsByAngle[angle];

    /// <summary>The sums by angle, as far as they hold harm.</summary>
    public ReadOnlySpan<FourGroups> Band(int band, int set) => tails[band][set];

    private static int IndexOf(int group, int angle) => ((group * WindBins.Half) + angle) * Vector<float>.Count;

    /// <summary>Fills in one group's sums by angle and ring, and tells how many angles hold harm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int SumTails(FootprintShape shape, EffectField field, int band, Span<float> sums)
    {
        Span<Lethalities> byAngle = stackalloc Lethalities[WindBins.Half];
        var stepM = shape.ReachM / PolarKernel.ReachRing;
        var angles = 0;
        for (var lane = 0; lane < Vector<float>.Count; lane++)
        {
            var distanceM = ((band * Vector<float>.Count) + lane) * stepM;
            var sum = 0.0;
            for (var angle = RingSampler.Fill(shape, field, distanceM, byAngle) - 1; angle >= 0; angle--)
            {
                sum += shape.Probability(byAngle[angle].Unprotected);
                sums[(angle * Vector<float>.Count) + lane] = (float)sum;
                angles = sum > 0 ? Math.Max(angles, angle + 1) : angles;
            }
        }

        return angles;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private FourGroups[][] Packed(float[] sums, int angles)
    {
        var packed = new FourGroups[Sets][];
        for (var set = 0; set < Sets; set++)
        {
            var first = set * FourGroups.Count;
            packed[set] = new FourGroups[angles];
            for (var angle = 0; angle < angles; angle++)
            {
                packed[set][angle] = new(
                    new Vector<float>(sums, IndexOf(first, angle)),
                    new Vector<float>(sums, IndexOf(first + 1, angle)),
                    new Vector<float>(sums, IndexOf(first + 2, angle)),
                    new Vector<float>(sums, IndexOf(first + 3, angle))
                );
            }
        }

        return packed;
    }
}
