using System.Buffers.Binary;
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
        using (var writer = NetTopologySuite.IO.Esri.Shapefile.OpenWrite(path, new ShapefileWriterOptions(type, columns) { Projection = RdNewDefinition.EsriWkt, Encoding = new UTF8Encoding(false) }))
        {
            WriteFeatures(writer, fields, columns, features, kind);
        }

        if (features.Count == 0)
        {
            // The library leaves the headers of an empty file blank.
            var header = new byte[100];
            BinaryPrimitives.WriteInt32BigEndian(header, 9994);
            BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(24), header.Length / 2);
            BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(28), 1000);
            BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(32), (int)type);
            File.WriteAllBytes(path, header);
            File.WriteAllBytes(Path.ChangeExtension(path, ".shx"), header);
        }
    }

    private static void WriteFeatures(NetTopologySuite.IO.Esri.Shapefiles.Writers.ShapefileWriter writer, IReadOnlyList<Field> fields, DbfField[] columns, List<Feature> features, Shapes kind)
    {
        foreach (var feature in features)
        {
            var geometry = feature.Geometry ?? Point.Empty;
            writer.Geometry = writer.ShapeType != ShapeType.Point ? Cells.Multiple(geometry, kind) : geometry as Point ?? Point.Empty;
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

    /// <summary>As many as the field's width leaves after the sign and the largest value's whole part.</summary>
    private static int Decimals(IEnumerable<object?> values) =>
        Math.Clamp(16 - (int)Math.Log10(values.Select(value => Math.Abs(ValueText.Number(value) ?? 0)).Append(1).Max()), 0, 15);

    private static DbfField Column(string name, FieldType type, IEnumerable<object?> values) => type switch
    {
        FieldType.Real => new DbfFloatField(name, 19, Decimals(values)),
        FieldType.Whole => new DbfNumericInt64Field(name, 18),
        FieldType.Flag => new DbfLogicalField(name),
        _ => new DbfCharacterField(name, Math.Clamp(values.Select(value => Encoding.UTF8.GetByteCount(ValueText.Of(value))).DefaultIfEmpty().Max(), 1, MaxTextBytes)),
    };
}
