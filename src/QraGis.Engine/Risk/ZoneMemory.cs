using NetTopologySuite.Geometries;

namespace QraGis.Engine.Risk;

/// <summary>The last zones of a source, which most changes leave as they are. Safe to share between threads.</summary>
internal sealed class ZoneMemory
{
    // Each named zone comes with the two edges of its error band.
    private const int MaxKept = 16;

    private readonly List<Drawn> kept = [];

    public MultiPolygon Union(Surrounding[] parts)
    {
        lock (kept)
        {
            if (kept.Find(zone => zone.Parts.SequenceEqual(parts)) is { } known)
            {
                return known.Area;
            }
        }

        var area = Surrounding.Union(parts);
        lock (kept)
        {
            kept.Insert(0, new(parts, area));
            if (kept.Count > MaxKept)
            {
                kept.RemoveAt(MaxKept);
            }
        }

        return area;
    }

    private sealed record Drawn(Surrounding[] Parts, MultiPolygon Area);
}
