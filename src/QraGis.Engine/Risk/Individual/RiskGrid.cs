using NetTopologySuite.Geometries;

namespace QraGis.Engine.Risk.Individual;

/// <summary>
/// The sparse tiles that sources reach. Each source has its own cell size, and a tile is calculated when asked for,
/// so memory follows the tiles in work. Safe to share between threads.
/// </summary>
public sealed class RiskGrid
{
    private const double DefaultTileM = 512;
    private const int CellsOfChosenSize = 256;
    private const double MinDefaultCellM = 1;
    private const double MaxDefaultCellM = 8;

    // Stamping moves a place by up to one and a half cells, and a tile's outer edge must stay zero.
    private const int MarginCells = 3;

    private readonly Dictionary<TileKey, List<SourceRuns>> tiles = [];
    private readonly int[] cells;

    /// <summary>
    /// Lays the grid out. Without <paramref name="cellM"/>, each source gets 1, 2, 4 or 8 m to suit its effects.
    /// </summary>
    public RiskGrid(IReadOnlyList<SourceRisk> sources, double? cellM = null)
    {
        Sources = sources;
        TileSizeM = cellM is { } chosenM ? chosenM * CellsOfChosenSize : DefaultTileM;
        cells = [.. sources.Select(source => (int)Math.Round(TileSizeM / (cellM ?? DefaultCellM(source))))];
        for (var source = 0; source < sources.Count; source++)
        {
            // Runs of one shape follow each other, so that its tables are made once and stay in the processor's cache.
            var byShape = sources[source].Runs.OrderBy(run => run.Footprint.Shape.ReachM).ThenBy(run => run.HasMasks);
            foreach (var run in byShape)
            {
                AddToTiles(source, run);
            }
        }

        Keys = [.. tiles.Keys.OrderBy(key => tiles[key][0].Source).ThenBy(key => key.Y).ThenBy(key => key.X)];
    }

    /// <summary>The sources; other members name them by index in this list.</summary>
    public IReadOnlyList<SourceRisk> Sources { get; }

    /// <summary>The side of every tile.</summary>
    public double TileSizeM { get; }

    /// <summary>Every tile in reach of a source.</summary>
    public IReadOnlyList<TileKey> Keys { get; }

    /// <summary>The distance between a source's nodes.</summary>
    public double CellM(int source) => TileSizeM / cells[source];

    /// <summary>The sources that reach a tile, in order.</summary>
    public IEnumerable<int> SourcesIn(TileKey key) =>
        tiles.TryGetValue(key, out var parts) ? parts.Select(part => part.Source) : [];

    /// <summary>
    /// Makes the sources' tables on all threads. Otherwise the tile that holds a site makes them one by one, which
    /// leaves threads idle where sources are few.
    /// </summary>
    public void PrepareTables(ParallelOptions options)
    {
        var shapes = Sources.SelectMany(source => source.Runs.Select(run => (source.Cache, run.Footprint.Shape)));
        Parallel.ForEach(shapes.Distinct(), options, needed => LethalityTails.Of(needed.Cache, needed.Shape));
    }

    /// <summary>Calculates one source's risk on a tile.</summary>
    public RiskTile Calculate(int source, TileKey key, CancellationToken cancellation = default)
    {
        var tile = new RiskTile(key, TileSizeM, cells[source]);
        var painter = new TilePainter(tile, Sources[source].Cache);
        foreach (var run in RunsIn(key, source))
        {
            cancellation.ThrowIfCancellationRequested();
            painter.Add(run);
        }

        painter.Finish();
        return tile;
    }

    /// <summary>Whether a source's tile would be bit for bit that of a source of another grid.</summary>
    public bool HasSameTile(int source, TileKey key, RiskGrid other, int otherSource)
    {
        var runs = RunsIn(key, source);
        var otherRuns = other.RunsIn(key, otherSource);
        return TileSizeM == other.TileSizeM
            && cells[source] == other.cells[otherSource]
            && runs.Count == otherRuns.Count
            && runs.Zip(otherRuns).All(pair => pair.First == pair.Second || pair.First.IsLike(pair.Second));
    }

    /// <summary>Fine enough for the sharpest effect that matters: the farthest-reaching one of each place.</summary>
    public static double DefaultCellM(SourceRisk risk)
    {
        var sharpestEdgeM = risk
            .Runs.GroupBy<PlaceRun, Geometry>(
                run => risk.Source.Scenarios[run.Scenario].Place,
                ReferenceEqualityComparer.Instance
            )
            .Select(place => place.MaxBy(run => run.Footprint.ReachM)!.Footprint.EdgeM)
            .DefaultIfEmpty(MinDefaultCellM)
            .Min();
        var powerOfTwo = Math.Pow(2, Math.Floor(Math.Log2(sharpestEdgeM / TilePainter.SmoothCells)));
        return Math.Clamp(powerOfTwo, MinDefaultCellM, MaxDefaultCellM);
    }

    private List<PlaceRun> RunsIn(TileKey key, int source) =>
        tiles.GetValueOrDefault(key)?.Find(part => part.Source == source)?.Runs ?? [];

    private void AddToTiles(int source, PlaceRun run)
    {
        var box = run.Box.Copy();
        box.ExpandBy(MarginCells * CellM(source));
        foreach (var key in TileKey.Covering(box, TileSizeM))
        {
            if (!tiles.TryGetValue(key, out var parts))
            {
                parts = [];
                tiles[key] = parts;
            }

            if (parts.Count == 0 || parts[^1].Source != source)
            {
                parts.Add(new SourceRuns(source, Runs: []));
            }

            parts[^1].Runs.Add(run);
        }
    }

    private sealed record SourceRuns(int Source, List<PlaceRun> Runs);
}
