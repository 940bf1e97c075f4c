using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace QraGis.Host.Layers;

/// <summary>Finds a feature's geometry: its own, or in a table the WKT in <c>geometry</c> or the point in <c>x</c> and <c>y</c>.</summary>
internal sealed class GeometryColumns
{
    private readonly Layer layer;
    private readonly int wkt, x, y;
    private readonly WKTReader reader = new();

    public GeometryColumns(Layer layer, LayerReference reference)
    {
        this.layer = layer;
        var isTable = layer.Features.All(feature => feature.Geometry is null);
        int Find(string name, params string[] aliases) => isTable || reference.Columns.ContainsKey(name) ? ColumnFinder.Find(layer, reference, name, aliases) : -1;
        (wkt, x, y) = (Find("geometry", "wkt", "geom", "geometrie"), Find("x"), Find("y"));
        Exist = !isTable || wkt >= 0 || (x >= 0 && y >= 0);
    }

    /// <summary>Whether the layer has any way to give a geometry.</summary>
    public bool Exist { get; }

    public bool Uses(int field) => field == wkt || field == x || field == y;

    public Geometry? Of(Feature feature, Func<Origin> origin)
    {
        if (wkt >= 0 && !ColumnFinder.IsEmpty(feature.Values[wkt]))
        {
            return Parse(ValueText.Of(feature.Values[wkt]), origin);
        }

        return x >= 0 && y >= 0 && !(ColumnFinder.IsEmpty(feature.Values[x]) && ColumnFinder.IsEmpty(feature.Values[y]))
            ? new Point(Ordinate(feature, x, origin), Ordinate(feature, y, origin))
            : feature.Geometry;
    }

    private double Ordinate(Feature feature, int field, Func<Origin> origin) => ValueText.Number(feature.Values[field])
        ?? throw new InputException(origin() with { Field = layer.Fields[field].Name }, $"{ValueText.Quote(feature.Values[field])} is not a coordinate, such as 155000.5.");

    private Geometry Parse(string text, Func<Origin> origin)
    {
        try
        {
            return reader.Read(text);
        }
        catch (Exception bad) when (bad is ParseException or ArgumentException or FormatException or InvalidOperationException)
        {
            throw new InputException(
                origin() with { Field = layer.Fields[wkt].Name }, $"{ValueText.Quote(text)} is not WKT, such as POINT (155000 463000). {bad.Message}");
        }
    }
}
