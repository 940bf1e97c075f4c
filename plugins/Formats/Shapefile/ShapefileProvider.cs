using NetTopologySuite.IO.Esri.Shapefiles.Readers;

namespace QraGis.Formats.Shapefile;

internal sealed class ShapefileProvider : DataProvider
{
    public override string Name => "Shapefile";

    public override IReadOnlyList<string> Extensions => [".shp"];

    public override IEnumerable<string> Parts(FileReference file) =>
        ((string[])[".dbf", ".prj", ".cpg"]).Select(extension => Path.ChangeExtension(file.Path, extension)).Where(File.Exists).Prepend(file.Path);

    public override Layer Read(FileReference file, string layer, DiagnosticLog log)
    {
        using var reader = NetTopologySuite.IO.Esri.Shapefile.OpenRead(file.Path, new() { GeometryBuilderMode = GeometryBuilderMode.FixInvalidShapes });
        var names = reader.Fields.Select(field => field.Name).ToList();
        var features = reader.Select(feature => new Feature(feature.Geometry, [.. names.Select(name => Cells.Plain(feature.Attributes[name]))])).ToList();
        return new(layer, Cells.Fields(names, features), features) { Crs = string.IsNullOrWhiteSpace(reader.Projection) ? null : reader.Projection };
    }
}
