using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using QraGis.Formats.Qgis;

namespace QraGis.Formats.GeoPackage;

internal sealed class GeoPackageWriter : LayerWriter
{
    public override string Id => "gpkg";

    public override bool HoldsSeveralLayers => true;

    public override bool AddsLayers => true;

    public static string[] ColumnNames(Layer layer) =>
        Cells.UniqueNames(layer.Fields.Select(field => field.Name), Cells.MaxColumnName, "fid", "geom");

    public override void Write(string path, IReadOnlyList<Layer> layers, Provenance? provenance) =>
        Change(path, database =>
        {
            database.Execute(GeoPackageSchema.Core);
            WriteLayers(database, layers);
            if (provenance is not null)
            {
                database.Execute(GeoPackageSchema.Metadata, provenance.ToJson().ToJsonString());
            }
        });

    public override ExistingLayers? AddLayer(string original, string copy, Layer layer)
    {
        var existing = SharedGeoPackage.Copy(original, copy);
        if (existing is not null)
        {
            Change(copy, database =>
            {
                SharedGeoPackage.MakeRoom(database, layer.Name);
                WriteLayers(database, [layer]);
            });
        }

        return existing;
    }

    private static void Change(string path, Action<Database> change)
    {
        try
        {
            // The file is staged and moved whole, so it needs no journal.
            using var database = new Database(path, SqliteOpenMode.ReadWriteCreate);
            database.Execute("PRAGMA journal_mode = OFF; BEGIN");
            change(database);
            database.Execute("COMMIT");
        }
        catch (SqliteException failure)
        {
            throw new IOException($"{Path.GetFileName(path)} cannot be written: {failure.Message}", failure);
        }
    }

    private static void WriteLayers(Database database, IReadOnlyList<Layer> layers)
    {
        foreach (var layer in layers)
        {
            WriteLayer(database, layer);
        }

        WriteStyles(database, layers);
        WriteColumnHelp(database, layers);
    }

    /// <summary>
    /// QGIS opens a layer in the style that this table marks as its default.
    /// A mixed layer gets that of its areas.
    /// </summary>
    private static void WriteStyles(Database database, IReadOnlyList<Layer> layers)
    {
        const string Insert = """
            INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column,
                styleName, styleQML, styleSLD, useAsDefault, description, owner)
            VALUES ('', '', $0, 'geom', $0, $1, '', 1, $2, '')
            """;
        var styled = layers.Where(layer => layer.Style is not null && layer.Shapes != Shapes.None).ToList();
        if (styled.Count > 0 && !SharedGeoPackage.Has(database, "layer_styles"))
        {
            database.Execute(GeoPackageSchema.Styles);
        }

        foreach (var layer in styled)
        {
            var qml = QgisStyle.Qml(layer, Cells.Kinds(layer.Shapes).First(), ColumnNames(layer));
            database.Execute(Insert, layer.Name, qml, layer.Description);
        }
    }

    private static void WriteColumnHelp(Database database, IReadOnlyList<Layer> layers)
    {
        var columns = layers.SelectMany(layer =>
            layer.Fields.Zip(ColumnNames(layer), (field, name) => (Table: layer.Name, Name: name, field.Help))
        );
        var described = columns.Where(column => column.Help is not null).ToList();
        if (described.Count > 0 && !SharedGeoPackage.Has(database, "gpkg_data_columns"))
        {
            database.Execute(GeoPackageSchema.DataColumns);
        }

        foreach (var column in described)
        {
            database.Execute(
                "INSERT INTO gpkg_data_columns (table_name, column_name, description) VALUES ($0, $1, $2)",
                column.Table,
                column.Name,
                column.Help
            );
        }
    }

    private static void WriteLayer(Database database, Layer layer)
    {
        var shapes = layer.Shapes;
        var geometryType = TypeName(layer, shapes);
        CreateTable(database, layer, geometryType);
        var index = WriteFeatures(database, layer, geometryType, shapes);
        ListInContents(database, layer, isSpatial: geometryType is not null, index.Extent);
        if (geometryType is not null)
        {
            index.Write(database, layer.Name);
            RegisterGeometry(database, layer.Name, geometryType);
        }
    }

    private static void CreateTable(Database database, Layer layer, string? geometryType)
    {
        List<string> columns = ["fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"];
        if (geometryType is not null)
        {
            columns.Add("geom " + geometryType);
        }

        var names = ColumnNames(layer);
        columns.AddRange(layer.Fields.Select((field, i) => $"{Database.Quote(names[i])} {SqlType(field.Type)}"));
        database.Execute($"CREATE TABLE {Database.Quote(layer.Name)} ({string.Join(", ", columns)})");
    }

    private static void ListInContents(Database database, Layer layer, bool isSpatial, Envelope box)
    {
        const string Insert = """
            INSERT INTO gpkg_contents
                (table_name, identifier, data_type, description, srs_id, min_x, min_y, max_x, max_y)
            VALUES ($0, $0, $1, $2, $3, $4, $5, $6, $7)
            """;
        var dataType = isSpatial ? "features" : "attributes";
        int? system = isSpatial ? RdNewDefinition.Code : null;
        object?[] extent = box.IsNull ? new object?[4] : [box.MinX, box.MinY, box.MaxX, box.MaxY];
        database.Execute(Insert, [layer.Name, dataType, layer.Description ?? "", system, .. extent]);
    }

    private static void RegisterGeometry(Database database, string table, string geometryType)
    {
        const string Insert = """
            INSERT INTO gpkg_geometry_columns VALUES ($0, 'geom', $1, $2, 0, 0);
            INSERT INTO gpkg_extensions VALUES
                ($0, 'geom', 'gpkg_rtree_index', 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only');
            """;
        database.Execute(Insert, table, geometryType, RdNewDefinition.Code);
        database.Execute(GeoPackageSchema.IndexTriggers(table));
    }

    private static SpatialIndex WriteFeatures(Database database, Layer layer, string? geometryType, Shapes shapes)
    {
        var isSpatial = geometryType is not null;
        var isMultiple = geometryType?.StartsWith("MULTI", StringComparison.Ordinal) ?? false;
        var count = layer.Features.Count;
        using var rows = new BulkInsert(database, layer.Name, columns: layer.Fields.Count + (isSpatial ? 2 : 1), count);
        var index = new SpatialIndex(expected: isSpatial ? count : 0);
        var id = 0;
        var encoder = new GeoPackageGeoWriter { HandleOrdinates = Ordinates.XY };
        foreach (var feature in layer.Features)
        {
            id++;
            rows.Add(id);
            if (isSpatial && feature.Geometry is { IsEmpty: false } geometry)
            {
                rows.Add(GeometryBlob.Encode(isMultiple ? Cells.Multiple(geometry, shapes) : geometry, encoder));
                index.Add(id, geometry.EnvelopeInternal);
            }
            else if (isSpatial)
            {
                rows.AddNull();
            }

            for (var i = 0; i < layer.Fields.Count; i++)
            {
                rows.Add(feature.Values[i]);
            }

            rows.EndRow();
        }

        rows.End();
        return index;
    }

    private static string? TypeName(Layer layer, Shapes shapes) =>
        shapes switch
        {
            Shapes.None => null,
            Shapes.Points when layer.Geometries().Any(geometry => geometry is GeometryCollection) => "MULTIPOINT",
            Shapes.Points => "POINT",
            Shapes.Lines => "MULTILINESTRING",
            Shapes.Polygons => "MULTIPOLYGON",
            _ => "GEOMETRY",
        };

    private static string SqlType(FieldType type) =>
        type switch
        {
            FieldType.Real => "REAL",
            FieldType.Whole => "INTEGER",
            FieldType.Flag => "BOOLEAN",
            _ => "TEXT",
        };
}
