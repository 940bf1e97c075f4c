using System.Globalization;
using System.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Dbf.Fields;
using NetTopologySuite.IO.Esri.Shapefiles.Writers;

namespace QraGis.Formats.Shapefile;

/// <summary>A shapefile holds one kind of geometry, so a mixed layer's other kinds go to NAME_lines and NAME_points.</summary>
internal sealed class ShapefileWriter : LayerWriter
{
    private const int MaxTextBytes = 254;

    public override string Id => "shp";

    public override void Write(string path, IReadOnlyList<Layer> layers, Provenance? provenance)
    {
        var (layer, shapes) = (layers[0], layers[0].Shapes);
        var kinds = ((Shapes[])[Shapes.Polygons, Shapes.Lines, Shapes.Points]).Where(kind => shapes.HasFlag(kind)).DefaultIfEmpty(Shapes.Points);
        foreach (var (i, kind) in kinds.Index())
        {
            var features = layer.Features.Where(feature => Layer.ShapesOf(feature.Geometry) is var own && (own.HasFlag(kind) || (own == Shapes.None && i == 0)));
            Write(i == 0 ? path : $"{path[..^4]}_{kind.ToString().ToLowerInvariant()}.shp", layer.Fields, [.. features], kind);
        }
    }

    private static void Write(string path, IReadOnlyList<Field> fields, List<Feature> features, Shapes kind)
    {
        var type = kind == Shapes.Polygons ? ShapeType.Polygon : kind == Shapes.Lines ? ShapeType.PolyLine
            : features.Exists(feature => feature.Geometry is GeometryCollection) ? ShapeType.MultiPoint : ShapeType.Point;
        var names = Cells.UniqueNames(fields.Select(field => string.Concat((field.ShortName ?? field.Name).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'))), 10);
        DbfField[] columns = fields.Count == 0 ? [new DbfNumericInt32Field("fid")] : [.. fields.Select((field, i) => Column(names[i], field.Type, features.Select(feature => feature.Values[i])))];
        using var writer = NetTopologySuite.IO.Esri.Shapefile.OpenWrite(path, new ShapefileWriterOptions(type, columns) { Projection = RdNewDefinition.EsriWkt, Encoding = new UTF8Encoding(false) });
        foreach (var feature in features)
        {
            writer.Geometry = feature.Geometry is not { IsEmpty: false } geometry ? null : type == ShapeType.Point ? geometry : Cells.Multiple(geometry, kind);
            for (var i = 0; i < fields.Count; i++)
            {
                columns[i].Value = feature.Values[i] is not { } value ? null : fields[i].Type switch
                {
                    FieldType.Text => ValueText.Of(value),
                    FieldType.Real => Convert.ToDouble(value, CultureInfo.InvariantCulture),
                    _ => value,
                };
            }

            writer.Write();
        }
    }

    private static DbfField Column(string name, FieldType type, IEnumerable<object?> values) => type switch
    {
        FieldType.Real => new DbfFloatField(name),
        FieldType.Whole => new DbfNumericInt64Field(name, 18),
        FieldType.Flag => new DbfLogicalField(name),
        _ => new DbfCharacterField(name, Math.Clamp(values.Select(value => Encoding.UTF8.GetByteCount(ValueText.Of(value))).DefaultIfEmpty().Max(), 1, MaxTextBytes)),
    };
}
