using QraGis.Engine.Harm;

namespace QraGis.Engine.Risk.Footprints;

/// <summary>Numbers that are worth keeping between sources, and what they take of memory.</summary>
internal interface ITable
{
    long Bytes { get; }
}

/// <summary>
/// Remembers effects' footprints between sources and runs. It is thread-safe, bounded in size, and never changes a
/// result.
/// </summary>
public sealed class FootprintCache
{
    private const long MaxTableBytes = 256L << 20;
    private const long MaxDerivedBytes = 48L << 20;
    private const int MaxEffects = 1_000_000;
    private const int MaxShapes = 200_000;

    // A flame's field takes about 4 kB.
    private const int MaxFields = 30_000;

    // Rounding changes a reach by less than this, unless the reach changes faster than the effect's size does.
    private const double MaxScaling = 0.0075;

    private readonly BoundedCache<Effect, Footprint[]> footprints;
    private readonly BoundedCache<Effect, FootprintShape[]> shapes;
    private readonly BoundedCache<FootprintShape, EffectField[]> fields;
    private readonly BoundedCache<object, ITable> tables;
    private readonly BoundedCache<object, ITable> derived;

    /// <summary>Makes an empty cache.</summary>
    public FootprintCache()
        : this(share: 1) { }

    /// <summary>Makes a cache with a share of the usual room.</summary>
    internal FootprintCache(double share)
    {
        footprints = new((long)(share * MaxEffects), found => found.Length);
        shapes = new((long)(share * MaxShapes), found => found.Length);
        fields = new((long)(share * MaxFields), found => found.Length);
        tables = new((long)(share * MaxTableBytes), table => table.Bytes);
        derived = new((long)(share * MaxDerivedBytes), table => table.Bytes);
    }

    internal int Entries => footprints.Count + shapes.Count + fields.Count + tables.Count + derived.Count;

    /// <summary>Forgets the tables if they are large, for when the work that needed them is done.</summary>
    public void MakeRoom()
    {
        tables.ForgetAbove(share: 0.5);
        derived.ForgetAbove(share: 0.5);
    }

    /// <summary>The footprints that together hold an effect in every weather class.</summary>
    internal Footprint[] Of(Effect effect) => footprints.GetOrAdd(effect, FindFootprints);

    /// <summary>The fields of a shape, one for each of its weather groups.</summary>
    internal EffectField[] Fields(FootprintShape shape) => fields.GetOrAdd(shape, key => key.MakeFields());

    /// <summary>A table by its kind and all that it depends on.</summary>
    internal TTable Table<TKey, TTable>(TKey key, Func<TTable> make)
        where TTable : class, ITable => (TTable)tables.GetOrAdd((typeof(TTable), key), _ => make());

    /// <summary>The same for one that is soon made again, and so must not crowd out the others.</summary>
    internal TTable Derived<TKey, TTable>(TKey key, Func<TTable> make)
        where TTable : class, ITable => (TTable)derived.GetOrAdd((typeof(TTable), key), _ => make());

    private static Footprint ScaledTo(Effect effect, FootprintShape similar) =>
        new(similar, effect.InWeather(similar.FarthestWeather).ReachM / similar.ReachM);

    private Footprint[] FindFootprints(Effect effect)
    {
        var scaled = Array.ConvertAll(ShapesOf(effect.Rounded()), similar => ScaledTo(effect, similar));
        if (Array.TrueForAll(scaled, footprint => Math.Abs(footprint.Scale - 1) < MaxScaling))
        {
            return scaled;
        }

        return Array.ConvertAll(ShapesOf(effect), own => new Footprint(own, Scale: 1));
    }

    private FootprintShape[] ShapesOf(Effect effect) => shapes.GetOrAdd(effect, FootprintShape.Of);
}
