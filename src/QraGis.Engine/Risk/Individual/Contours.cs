using NetTopologySuite.Geometries;

namespace QraGis.Engine.Risk.Individual;

/// <summary>Collects tiles, in any order and from any thread, into the areas at or above levels of risk.</summary>
/// <param name="sources">How many sources there are.</param>
/// <param name="levels">The levels per year.</param>
public sealed class Contours(int sources, IReadOnlyList<double> levels)
{
    // A list for each source, and a last one for their sum.
    private readonly List<TracedTile>[] traced =
    [
        .. Enumerable.Range(0, sources + 1).Select(_ => new List<TracedTile>()),
    ];

    private readonly List<TracedTile>[] tracedOwn =
    [
        .. Enumerable.Range(0, sources).Select(_ => new List<TracedTile>()),
    ];

    /// <summary>By source, further levels that are traced for that source alone.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? OwnLevels { get; init; }

    /// <summary>The customary levels per year, from high to low.</summary>
    public static IReadOnlyList<double> StandardLevels { get; } = [1e-4, 1e-5, 1e-6, 1e-7, 1e-8];

    /// <summary>Adds the tiles that all sources have on one key, in their order, and returns the sum.</summary>
    /// <remarks>The tiles must not change afterwards.</remarks>
    public RiskTile Add(IReadOnlyList<(int Source, RiskTile Tile)> tiles)
    {
        var pieces = tiles.Select(part => Traced(part.Tile)).ToList();
        var sum = RiskTile.Sum([.. tiles.Select(part => part.Tile)]);
        var sumPieces = Traced(sum);
        var ownPieces = tiles.Select(part => TracedAtOwnLevels(part.Source, part.Tile)).ToList();
        lock (traced)
        {
            foreach (var (part, own) in tiles.Zip(ownPieces).Where(pair => pair.Second.Count > 0))
            {
                tracedOwn[part.Source].Add(new(sum.Key, own));
            }

            foreach (var (part, own) in tiles.Zip(pieces))
            {
                traced[part.Source].Add(new(sum.Key, own));
            }

            traced[sources].Add(new(sum.Key, sumPieces));
        }

        return sum;
    }

    /// <summary>The valid, possibly empty area where a source, or for null the sum, reaches a level.</summary>
    public MultiPolygon Area(int? source, int level) => Stitch(traced[source ?? sources], level);

    /// <summary>The same for one of a source's <see cref="OwnLevels"/>.</summary>
    public MultiPolygon OwnArea(int source, int level) => Stitch(tracedOwn[source], level);

    private static MultiPolygon Stitch(List<TracedTile> all, int level)
    {
        var tiles = all.OrderBy(tile => (tile.Key.Y, tile.Key.X));
        var pieces = tiles.SelectMany(tile => tile.Pieces).Where(piece => piece.Level == level);
        return ContourStitcher.Stitch([.. pieces]);
    }

    private List<ContourPiece> TracedAtOwnLevels(int source, RiskTile tile)
    {
        if (OwnLevels?[source] is not [_, ..] own)
        {
            return [];
        }

        var contours = TileContours.Of(tile, own, known: tile.TracedAtOwnLevels);
        tile.TracedAtOwnLevels = contours;
        return contours.Pieces;
    }

    private List<ContourPiece> Traced(RiskTile tile)
    {
        var contours = TileContours.Of(tile, levels, known: tile.Traced);
        tile.Traced = contours;
        return contours.Pieces;
    }

    private sealed record TracedTile(TileKey Key, List<ContourPiece> Pieces);
}
