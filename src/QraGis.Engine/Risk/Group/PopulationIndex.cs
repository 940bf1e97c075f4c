using NetTopologySuite.Geometries;
using QraGis.Engine.Risk.Individual;

namespace QraGis.Engine.Risk.Group;

/// <summary>A share of one population feature, small enough to count as a point.</summary>
internal readonly record struct PopulationCell(double X, double Y, float Share, int Feature);

/// <summary>Population cut into cells and bucketed, so that an accident visits only those near it.</summary>
internal sealed class PopulationIndex
{
    private const int CellsPerBucket = 16;

    private readonly Dictionary<TileKey, List<PopulationCell>> buckets = [];
    private readonly double bucketM;

    /// <summary>Takes in the features that count, under their indices in the whole list.</summary>
    public PopulationIndex(IReadOnlyList<Population> features, double cellM, Func<Population, bool> counts)
    {
        Features = features;
        bucketM = CellsPerBucket * cellM;
        for (var i = 0; i < features.Count; i++)
        {
            var feature = features[i];
            if (feature.PersonsDay + feature.PersonsNight > 0 && feature.Presence > 0 && counts(feature))
            {
                Spread(i, feature, cellM);
            }
        }

        HasEvents = features.Any(feature => feature.Presence < 1);
    }

    public IReadOnlyList<Population> Features { get; }

    public bool HasEvents { get; }

    /// <summary>A feature outside this box has no cell within a block's reach: no cell lies a metre off it.</summary>
    public static Envelope Sight(AccidentBlock block) => block.Box(marginM: block.Place.ReachM + 1);

    public void Collect(Envelope box, List<PopulationCell> found)
    {
        foreach (var key in TileKey.Covering(box, bucketM))
        {
            if (buckets.TryGetValue(key, out var cells))
            {
                foreach (var cell in cells)
                {
                    if (box.Contains(cell.X, cell.Y))
                    {
                        found.Add(cell);
                    }
                }
            }
        }
    }

    private void Spread(int feature, Population persons, double cellM)
    {
        if (persons.Spot is var (east, north))
        {
            Add(new(east, north, Share: 1, feature));
            return;
        }

        var place = persons.Place;
        if (place.Dimension == Dimension.Surface)
        {
            var total = place.Area;
            var splitter = new AreaSplitter(cellM, (x, y, area) => Add(new(x, y, (float)(area / total), feature)));
            foreach (var polygon in Areas.Of(place).Geometries.Cast<Polygon>())
            {
                splitter.Split(polygon);
            }
        }
        else if (place.Dimension == Dimension.Curve)
        {
            foreach (var piece in Route.In(place).SelectMany(route => RoutePiece.Along(route, cellM, feature)))
            {
                Add(new(piece.X, piece.Y, (float)(piece.LengthM / place.Length), feature));
            }
        }
        else
        {
            foreach (var point in place.Coordinates)
            {
                Add(new(point.X, point.Y, 1f / place.NumPoints, feature));
            }
        }
    }

    private void Add(PopulationCell cell)
    {
        var key = TileKey.At(cell.X, cell.Y, bucketM);
        if (!buckets.TryGetValue(key, out var cells))
        {
            cells = [];
            buckets[key] = cells;
        }

        cells.Add(cell);
    }
}
