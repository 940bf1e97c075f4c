using System.Runtime.CompilerServices;
using QraGis.Engine.Harm;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Group;

/// <summary>The slots of the winds that harm one person, which follow each other round the compass.</summary>
/// <param name="Start">Where their lethalities start in the table, with zeros before and after them.</param>
/// <param name="FirstSlot">The first one's place in a row of all winds.</param>
/// <param name="Length">How many there are.</param>
internal readonly record struct HarmfulWinds(int Start, int FirstSlot, int Length);

/// <summary>
/// For a person at a distance and bearing from a source, the lethality in each weather group and in every wind
/// direction that can harm there.
/// </summary>
internal sealed class DeathTable : ITable
{
    public const int Rings = 128;

    private const int NarrowStep = 2;
    private const int BroadStep = 10;

    // Room for the samples of one table at a time, which are large and soon done with.
    [ThreadStatic]
    private static float[]? scratch;

    private readonly Ring[] rings = new Ring[Rings];

    private DeathTable(FootprintShape shape, EffectField[] fields)
    {
        Weather = shape.Weather;
        BinsPerDirection = shape.IsNarrow ? NarrowStep : BroadStep;

        // An even number makes a row a whole number of the widest vectors.
        SlotsPerDirection = Weather.Count + (Weather.Count % 2);
        RowLength = SlotsPerDirection * Directions;

        scratch ??= new float[2 * Rings * WindBins.Half * WeatherGroups.MaxCount];
        var outdoors = scratch.AsSpan(0, Rings * SamplesPerRing);
        var indoors = scratch.AsSpan(outdoors.Length, outdoors.Length);
        var length = Sample(shape, fields, outdoors, indoors);
        Outdoors = LayOut(outdoors, length);
        Indoors = ShelterIsAllOrNothing(outdoors, indoors) ? null : LayOut(indoors, length);
    }

    public static int MaxRowLength => WeatherGroups.MaxCount * WindBins.Count / NarrowStep;

    public WeatherGroups Weather { get; }

    /// <summary>Direction d of a row stands for the wind bins from d times this number on.</summary>
    public int BinsPerDirection { get; }

    /// <summary>Each direction has a slot per weather group; a spare one stays zero.</summary>
    public int SlotsPerDirection { get; }

    /// <summary>The slots of all directions.</summary>
    public int RowLength { get; }

    public float[] Outdoors { get; }

    /// <summary>Null if persons indoors die only where all outdoors do, and then all. That halves the work.</summary>
    public float[]? Indoors { get; }

    public long Bytes => sizeof(float) * (Outdoors.LongLength + (Indoors?.LongLength ?? 0));

    private int Directions => WindBins.Count / BinsPerDirection;

    private int SamplesPerRing => WindBins.Half * SlotsPerDirection;

    public static DeathTable Of(FootprintCache cache, FootprintShape shape) =>
        cache.Table(shape, () => new DeathTable(shape, cache.Fields(shape)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HarmfulWinds At(int ring, int bearing)
    {
        // Dividing by a constant is several times faster, and this runs for every person.
        var towards = BinsPerDirection == NarrowStep ? bearing / NarrowStep : bearing / BroadStep;
        var phase = bearing - (towards * BinsPerDirection);
        var (start, before, length) = rings[ring];
        var slot = (towards - before) * SlotsPerDirection;
        return new(start + (phase * (length + Simd.Padding)), FirstSlot: slot < 0 ? slot + RowLength : slot, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool ShelterIsAllOrNothing(ReadOnlySpan<float> outdoors, ReadOnlySpan<float> indoors)
    {
        for (var i = 0; i < outdoors.Length; i++)
        {
            var ifAllOrNothing = outdoors[i] == 1 ? 1 : 0;
            if (indoors[i] != ifAllOrNothing)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Finds the lethalities by ring, angle from the wind's axis and slot, and the table's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Sample(FootprintShape shape, EffectField[] fields, Span<float> outdoors, Span<float> indoors)
    {
        outdoors.Clear();
        indoors.Clear();
        Span<Lethalities> byAngle = stackalloc Lethalities[WindBins.Half];
        var start = Simd.Padding;
        for (var ring = 0; ring < Rings; ring++)
        {
            var distanceM = (ring + 0.5) * shape.ReachM / Rings;
            var widest = 0;
            for (var group = 0; group < fields.Length; group++)
            {
                var angles = RingSampler.Fill(shape, fields[group], distanceM, byAngle);
                widest = Math.Max(widest, angles);
                for (var angle = 0; angle < angles; angle++)
                {
                    var slot = (ring * SamplesPerRing) + (angle * SlotsPerDirection) + group;
                    outdoors[slot] = shape.Probability(byAngle[angle].Outdoors);
                    indoors[slot] = shape.Probability(byAngle[angle].Indoors);
                }
            }

            var aside = Math.Min(Directions / 2, (widest + BinsPerDirection - 1) / BinsPerDirection);
            rings[ring] = new(start, aside, Length: SlotsPerDirection * Math.Min(Directions, (2 * aside) + 1));
            start += BinsPerDirection * (rings[ring].Length + Simd.Padding);
        }

        return start;
    }

    private float[] LayOut(ReadOnlySpan<float> samples, int length)
    {
        var table = new float[length];
        for (var ring = 0; ring < Rings; ring++)
        {
            var ofRing = samples.Slice(ring * SamplesPerRing, SamplesPerRing);
            for (var phase = 0; phase < BinsPerDirection; phase++)
            {
                var winds = At(ring, bearing: phase);
                FillWinds(table.AsSpan(winds.Start, winds.Length), ofRing, phase, rings[ring].Before);
            }
        }

        return table;
    }

    /// <summary>Writes the lethalities for a person whose bearing bin is the phase.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillWinds(Span<float> slots, ReadOnlySpan<float> byAngle, int phase, int before)
    {
        var windBin = (BinsPerDirection / 2) - (before * BinsPerDirection);
        for (var first = 0; first < slots.Length; first += SlotsPerDirection)
        {
            var angle = (WindBins.Count + phase - windBin) % WindBins.Count;
            var mirrored = Math.Min(angle, WindBins.Count - 1 - angle);
            for (var slot = 0; slot < SlotsPerDirection; slot++)
            {
                slots[first + slot] = byAngle[(mirrored * SlotsPerDirection) + slot];
            }

            windBin += BinsPerDirection;
        }
    }

    /// <param name="Start">Of its first phase in the table.</param>
    /// <param name="Before">How many directions harm before the one that blows towards the person.</param>
    /// <param name="Length">The slots of one phase.</param>
    private readonly record struct Ring(int Start, int Before, int Length);
}
