using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace QraGis.Formats.GeoPackage;

internal sealed class GeoPackageProvider : DataProvider
{
    public override string Name => "GeoPackage";

    public override IReadOnlyList<string> Extensions => [".gpkg"];

    public override IReadOnlyList<string> ListLayers(FileReference file)
    {
        using var database = new Database(file.Path, SqliteOpenMode.ReadOnly);
        return [.. database.Query("SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes') AND table_name <> 'layer_styles'").Select(row => row.GetString(0))];
    }

    public override Layer Read(FileReference file, string layer, DiagnosticLog log)
    {
        using var database = new Database(file.Path, SqliteOpenMode.ReadOnly);
        var (geometryColumn, crs) = GeometryOf(database, layer);
        var columns = database.Query("SELECT name, type, pk FROM pragma_table_info($0)", layer)
            .Select(row => (Name: row.GetString(0), Type: row.GetString(1).ToUpperInvariant(), Key: row.GetInt32(2) > 0))
            .Where(column => !column.Name.Equals(geometryColumn, StringComparison.OrdinalIgnoreCase) && !(column.Key && column.Name.Equals("fid", StringComparison.OrdinalIgnoreCase))).ToList();
        var selection = string.Join(", ", columns.Select(column => Database.Quote(column.Name)).Append(geometryColumn is null ? "NULL" : Database.Quote(geometryColumn)));
        var reader = new GeoPackageGeoReader { HandleOrdinates = Ordinates.XY };
        var features = database.Query($"SELECT {selection} FROM {Database.Quote(layer)}").Select(row =>
        {
            var values = new object?[columns.Count];
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = row.GetValue(i) is var value && value is long flag && columns[i].Type == "BOOLEAN" ? flag != 0 : Cells.Plain(value);
            }

            return new Feature(row.GetValue(values.Length) is byte[] blob ? reader.Read(blob) : null, values);
        }).ToList();
        return new(layer, Cells.Fields(columns.Select(column => column.Name), features), features) { Crs = crs };
    }

    private static (string? Column, string? Crs) GeometryOf(Database database, string layer) =>
        !database.Query("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'").Any() ? default : database.Query(
            """
            SELECT column_name, CASE WHEN definition = 'undefined' AND organization_coordsys_id <= 0 THEN NULL
                WHEN upper(organization) = 'EPSG' THEN 'EPSG:' || organization_coordsys_id ELSE definition END
            FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE table_name = $0
            """,
            layer).Select(row => (row.GetString(0), row.GetValue(1) as string)).FirstOrDefault();
}
