using System.Collections;
using System.Globalization;
using QraGis.Engine.Risk.Group;

namespace QraGis.Host.Studies;

/// <summary>
/// A layer's population, with each point kept as plain numbers and made again when it is read. As objects, millions of
/// addresses take four times the memory, and the garbage collector would walk them all.
/// </summary>
internal sealed class PackedPopulation : IReadOnlyList<Inhabitants>
{
    // One list would be copied whole each time that it grows.
    private const int ChunkBits = 10;
    private const int ChunkSize = 1 << ChunkBits;
    private const int MaxDigits = 18;

    // A layer in which every feature has its own shares gains nothing from sharing them.
    private const int MaxKinds = 1000;
    private const int KeptWhole = -1;

    private readonly List<List<Entry>> chunks = [];
    private readonly List<Inhabitants> whole = [];
    private readonly List<string> textIds = [];
    private readonly List<Inhabitants> examples = [];
    private readonly Dictionary<Kind, int> kinds = [];
    private (Kind Kind, int Index)? lastKind;

    public int Count { get; private set; }

    public Inhabitants this[int index]
    {
        get
        {
            var entry = chunks[index >> ChunkBits][index & (ChunkSize - 1)];
            if (entry.Kind == KeptWhole)
            {
                return whole[(int)entry.Id];
            }

            var example = examples[entry.Kind];
            var id =
                entry.Digits == 0
                    ? textIds[(int)entry.Id]
                    : entry.Id.ToString(CultureInfo.InvariantCulture).PadLeft(entry.Digits, '0');
            return new(id, example.Population.Like(entry.X, entry.Y, entry.Day, entry.Night)) { Use = example.Use };
        }
    }

    public void Add(Inhabitants feature)
    {
        if (Count % ChunkSize == 0)
        {
            chunks.Add(new List<Entry>(Count == 0 ? 0 : ChunkSize));
        }

        chunks[^1].Add(Pack(feature));
        Count++;
    }

    public IEnumerator<Inhabitants> GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
        {
            yield return this[i];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Entry Pack(Inhabitants feature)
    {
        var persons = feature.Population;
        if (persons.Spot is not var (x, y) || KindOf(feature) is not { } kind)
        {
            whole.Add(feature);
            return new Entry { Kind = KeptWhole, Id = whole.Count - 1 };
        }

        var entry = new Entry(x, y, persons.PersonsDay, persons.PersonsNight, Id: textIds.Count, Digits: 0, kind);
        if (feature.Id.Length is > 0 and <= MaxDigits && !feature.Id.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            return entry with { Id = long.Parse(feature.Id, CultureInfo.InvariantCulture), Digits = feature.Id.Length };
        }

        textIds.Add(feature.Id);
        return entry;
    }

    /// <summary>The index of an example that differs only in id, place and persons; null if there is no room.</summary>
    private int? KindOf(Inhabitants feature)
    {
        var persons = feature.Population;
        var kind = new Kind(feature.Use, persons.OutdoorsDay, persons.OutdoorsNight, persons.Presence);
        if (lastKind is { } last && last.Kind == kind)
        {
            return last.Index;
        }

        if (kinds.Count < MaxKinds && kinds.TryAdd(kind, examples.Count))
        {
            examples.Add(feature);
        }

        lastKind = kinds.TryGetValue(kind, out var index) ? (kind, index) : null;
        return lastKind?.Index;
    }

    private readonly record struct Kind(string? Use, double OutdoorsDay, double OutdoorsNight, double Presence);

    /// <summary>With no digits, the id is an index: among the text ids, or among the features kept whole.</summary>
    private readonly record struct Entry(double X, double Y, double Day, double Night, long Id, int Digits, int Kind);
}
