using System.Text.Json.Nodes;

namespace QraGis.EndToEnd;

public class GisExportTests
{
    [Fact]
    public void QGIS_opens_the_moved_project_and_every_layer_with_its_style()
    {
        var python = Needs.Python("qgis.core", "python3-qgis");
        using var folder = new Scratch();
        Shell.Cli("run", Repository.Example("gas-site"), "--out", folder["first"], "--format", "shp").Succeeded();
        Directory.Move(folder["first"], folder["moved"]);
        var qgis = Shell
            .Run(python, Repository.At("tests/EndToEnd/open_in_qgis.py"), folder["moved"], folder["map.png"])
            .Json;

        Assert.Equal((true, "EPSG:28992"), ((bool)qgis["opened"]!, (string?)qgis["crs"]));
        Assert.True((int)qgis["red_pixels"]! > 500);
        Assert.Equal("singlebandpseudocolor", (string?)qgis["project"]!["risk"]!["renderer"]);
        var results = Product.Run(Repository.Example("gas-site"));
        foreach (var opened in (JsonNode[])[qgis["project"]!, qgis["gpkg"]!, qgis["shp"]!])
        {
            Assert.All(opened.AsObject(), layer => Assert.True((bool)layer.Value!["valid"]!));
            Assert.Equal("215,25,28,255", (string?)opened["risk_contour_lines"]!["colours"]!["1e-6"]);
            Assert.Equal(0, (int)opened["pipeline_profile"]!["undrawn"]!);
            Assert.All(results.Layers.Concat(results.MapLayers), layer =>
            {
                var found = opened[layer.Name]!;
                Assert.Equal(layer.Features.Count, (int)found["features"]!);
                Assert.True(layer.Shapes == Shapes.None || (string?)found["crs"] == "EPSG:28992");
                Assert.Equal(
                    layer.Style?.Field is null ? [] : layer.Style.Classes.Select(look => look.Value),
                    found["colours"]!.AsObject().Select(colour => colour.Key)
                );
            });
        }
    }

    [Fact]
    public void Every_long_column_has_its_short_name_in_the_manual()
    {
        var manual = File.ReadAllText(Repository.At("docs/reference.md"));
        Assert.All(Product.Run(Repository.Example("gas-site")).Layers, layer =>
        {
            Assert.Distinct(
                layer.Fields.Select(field => field.ShortName ?? field.Name[..Math.Min(10, field.Name.Length)])
            );
            Assert.All(layer.Fields.Where(field => field.Name.Length > 10), field =>
                Assert.Contains(
                    $"| `{field.Name}` | `{field.ShortName ?? field.Name[..10]}` |",
                    manual,
                    StringComparison.Ordinal
                )
            );
        });
    }

    [Fact]
    public void The_raster_holds_each_node_at_its_pixels_centre_and_stays_small_for_sources_far_apart()
    {
        var locate = Needs.Program("gdallocationinfo", "gdal-bin");
        var info = Needs.Program("gdalinfo", "gdal-bin");
        using var study = Scratch
            .WithExample()
            .Edit("study.yaml", "  - routes.geojson", "  - routes.geojson\n  - far.csv");
        study.Write(
            "far.csv",
            "id,diameter_mm,wall_mm,pressure_barg,smys_mpa,cover_m,geometry\n"
                + "far,323.9,7.1,40,241,1.2,\"LINESTRING (30000 380000, 30400 380300)\"\n"
        );
        var results = Product.Run(study.Root);
        using (var file = File.Create(study["risk.tif"]))
        {
            results.Files.Single(result => result.Name == "risk.tif").Write(file);
        }

        Assert.InRange(new FileInfo(study["risk.tif"]).Length, 1, 4 << 20);
        var described = Shell.Run(info, study["risk.tif"]).Succeeded();
        Assert.Equal("", described.Errors);
        Assert.All(["ID[\"EPSG\",28992]", "Type=Float32", "COMPRESSION=DEFLATE"], text =>
            Assert.Contains(text, described.Output, StringComparison.Ordinal)
        );
        foreach (
            var (x, y) in ((double, double)[])
                [(251170, 586030), (250880, 585728), (251081, 586023), (30208, 380100), (150000, 450000)]
        )
        {
            var expected = results
                .Surface.FirstOrDefault(tile =>
                    tile.Key == new Engine.Risk.Individual.TileKey((int)(x / tile.SizeM), (int)(y / tile.SizeM))
                )
                ?.At(x, y)
                ?? 0;
            var found = Shell
                .Run(locate, "-valonly", "-geoloc", study["risk.tif"], ValueText.Of(x - 0.4), ValueText.Of(y + 0.4))
                .Succeeded()
                .Output;
            Assert.Equal(expected, ValueText.Number(found)!.Value, 2e-5 * expected);
        }
    }
}
