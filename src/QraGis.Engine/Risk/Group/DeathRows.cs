using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace QraGis.Engine.Risk.Group;

/// <summary>The persons in one cell: all of them, and those among them who are outdoors.</summary>
internal readonly record struct CellPersons(float Day, float OutdoorsDay, float Night, float OutdoorsNight);

/// <summary>The deaths in every wind of a <see cref="DeathTable"/>'s row, and each wind's share of the year.</summary>
/// <remarks>Both hold a row for the day and then one for the night.</remarks>
internal readonly ref struct DeathRows(ReadOnlySpan<float> shares, Span<float> deaths)
{
    private readonly ReadOnlySpan<float> shares = shares;
    private readonly Span<float> deaths = deaths[..shares.Length];

    private nuint RowLength => (nuint)shares.Length / 2;

    /// <summary>Adds a cell's deaths in every wind, and returns their mean over the year.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Add(DeathTable table, HarmfulWinds winds, CellPersons persons)
    {
        // Starting early, at a whole vector of the row, lets each load take over the last person's store.
        var early = winds.FirstSlot & (Vector<float>.Count - 1);
        var length = Simd.WholeVectors(early + winds.Length);
        var first = (nuint)(winds.FirstSlot - early);
        var outdoors = table.Outdoors.AsSpan(winds.Start - early, length);
        return table.Indoors is { } indoors
            ? AddPartlySheltered(outdoors, indoors.AsSpan(winds.Start - early, length), first, persons)
            : AddAllOrNothing(outdoors, first, persons);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float AddAllOrNothing(ReadOnlySpan<float> outdoors, nuint wind, CellPersons persons)
    {
        var allByDay = new Vector<float>(persons.Day);
        var allByNight = new Vector<float>(persons.Night);
        var outdoorsByDay = new Vector<float>(persons.OutdoorsDay);
        var outdoorsByNight = new Vector<float>(persons.OutdoorsNight);
        var mean = Vector<float>.Zero;
        foreach (var lethality in MemoryMarshal.Cast<float, Vector<float>>(outdoors))
        {
            var certain = Vector.Equals(lethality, Vector<float>.One);
            var byDay = Vector.ConditionalSelect(certain, allByDay, lethality * outdoorsByDay);
            var byNight = Vector.ConditionalSelect(certain, allByNight, lethality * outdoorsByNight);
            mean += AddAt(wind, byDay) + AddAt(RowLength + wind, byNight);
            wind = After(wind);
        }

        return Vector.Sum(mean);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float AddPartlySheltered(
        ReadOnlySpan<float> outdoors,
        ReadOnlySpan<float> indoors,
        nuint wind,
        CellPersons persons
    )
    {
        var mean = Vector<float>.Zero;
        for (var i = 0; i < outdoors.Length; i += Vector<float>.Count)
        {
            var inside = new Vector<float>(indoors[i..]);
            var extraOutside = new Vector<float>(outdoors[i..]) - inside;
            var byDay = (inside * persons.Day) + (extraOutside * persons.OutdoorsDay);
            var byNight = (inside * persons.Night) + (extraOutside * persons.OutdoorsNight);
            mean += AddAt(wind, byDay) + AddAt(RowLength + wind, byNight);
            wind = After(wind);
        }

        return Vector.Sum(mean);
    }

    /// <summary>The next vector of winds round the compass. A mask spares a branch that is hard to foresee.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nuint After(nuint wind)
    {
        var next = wind + (nuint)Vector<float>.Count;
        return next & (nuint)((nint)(next - RowLength) >> 31);
    }

    /// <summary>Adds the deaths of some winds, and returns them weighted by those winds' shares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> AddAt(nuint wind, Vector<float> added)
    {
        ref var totals = ref MemoryMarshal.GetReference(deaths);
        (Vector.LoadUnsafe(ref totals, wind) + added).StoreUnsafe(ref totals, wind);
        return added * Vector.LoadUnsafe(ref MemoryMarshal.GetReference(shares), wind);
    }
}
