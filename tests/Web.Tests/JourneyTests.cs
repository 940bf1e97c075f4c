using System.IO.Compression;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace QraGis.Web.Tests;

public sealed class JourneyTests
{
    [Fact]
    public async Task A_planner_drops_a_zoning_file_runs_and_reads_a_verdict()
    {
        using var scratch = Samples.Pipeline("study");
        var plan = scratch.Write(
            "plan.csv",
            """
            Naam;Bestemming;wkt
            De Akker;Wonen;POLYGON ((180300 450005, 180340 450005, 180340 450040, 180300 450040, 180300 450005))
            Het Bos;Bos;POLYGON ((180400 450005, 180440 450005, 180440 450040, 180400 450040, 180400 450005))
            """
        );
        await using var app = await Served.Start(scratch["study"]);
        await using var browser = await Browser.Open(app);
        await browser.Drop(plan);
        await Expect(browser.Role(AriaRole.Combobox, "Role")).ToHaveValueAsync("zoning");
        await Expect(browser.Page.GetByLabel("Coordinate system")).ToContainTextAsync("RD New, guessed");
        await Expect(browser.Page.GetByLabel("Column for Use")).ToContainTextAsync("✓ Bestemming");
        await browser.Press("Add layer");
        await browser.Run();

        var findings = browser.Role(AriaRole.Region, "Zoning check").GetByRole(AriaRole.Listitem);
        await Expect(findings.Filter(new() { HasText = "De Akker" })).ToContainTextAsync("Exceeds the limit");
        await Expect(findings.Filter(new() { HasText = "Het Bos" })).ToContainTextAsync("No objection");
        var prohibited = browser.Page.Locator(".statement").Filter(new() { HasText = "Bkl 5.7" });
        await Expect(prohibited).ToContainTextAsync("De Akker");
        await Expect(prohibited).ToContainTextAsync("Prohibited");
        Assert.Equal(Samples.Study + "zoning:\n  - imported/plan.csv\n", File.ReadAllText(scratch["study/study.yaml"]));

        await browser.Press("All 2 in the table");
        await browser.GoTo(180420, 450020);
        await browser.Click((0, 0));
        await Expect(browser.Role(AriaRole.Region, "What causes it")).ToContainTextAsync("A-1");
        await Expect(browser.Page.GetByRole(AriaRole.Row, new() { Selected = true })).ToContainTextAsync("Het Bos");
    }

    [Fact]
    public async Task An_analyst_draws_a_plot_and_sees_group_risk_change()
    {
        using var scratch = Samples.Pipeline();
        await using var app = await Served.Start(scratch.Root);
        await using var browser = await Browser.Open(app);
        await browser.Run();
        await browser.GoTo(180750, 449940);
        await browser.Press("Try housing");
        await browser.Click((-60, -15), (60, -15), (60, 25), (-60, 25));
        var source = browser.Role(AriaRole.Region, "A-1");
        await Expect(source.Locator(".curve")).ToHaveCountAsync(2);
        await Expect(browser.Role(AriaRole.Region, "Under the Omgevingswet")).ToContainTextAsync("Bkl 5.15");
        await Expect(source).ToContainTextAsync("Justification (lapsed)");
        var after = source.Locator(".figure strong").Last;
        var withHundred = await after.InnerTextAsync();
        await browser.Page.GetByLabel("Dwellings").FillAsync("900");
        await browser.Page.Keyboard.PressAsync("Enter");
        await Expect(after).Not.ToHaveTextAsync(withHundred);
        var shown = (await source.Locator(".figure strong").AllTextContentsAsync())
            .Select(text => ValueText.Number(text.TrimStart('≥', ' '))!.Value)
            .ToList();

        await browser.Press("Keep as variant");
        await Expect(browser.Page.GetByText("Results are out of date")).ToBeVisibleAsync();
        var change = Product.Run(scratch.Root).Variants[0].Changes[0];
        Assert.Equal(1, shown[0] / change.ExceedanceBefore, 0.05);
        Assert.Equal(1, shown[1] / change.ExceedanceAfter, 0.05);
        Assert.True(shown[1] > 2 * shown[0]);
    }

    [Fact]
    public async Task The_answer_follows_a_plot_that_is_dragged_and_a_kept_plot_lies_where_it_was_left()
    {
        using var scratch = Samples.Pipeline();
        await using var app = await Served.Start(scratch.Root);
        await using var browser = await Browser.Open(app);
        await browser.Run();
        await browser.GoTo(180750, 449940);
        await browser.Press("Try housing");
        await browser.Click((-60, -15), (60, -15), (60, 25), (-60, 25));
        var source = browser.Role(AriaRole.Region, "A-1");
        await Expect(source).ToBeVisibleAsync();

        await browser.Drag(right: 0, down: 280);
        await Expect(browser.Page.GetByText("The plot lies outside every influence area")).ToBeVisibleAsync();
        await browser.Page.Mouse.UpAsync();
        await Expect(source).ToHaveCountAsync(0);

        await browser.GoTo(180400, 449950);
        await browser.Page.Keyboard.PressAsync("m");
        await Expect(source).ToBeVisibleAsync();
        await browser.Press("Keep as variant");
        await Expect(browser.Page.GetByText("Results are out of date")).ToBeVisibleAsync();
        var middle = Product.Run(scratch.Root).Variants[0].Added[0].Population.Place.Centroid;
        Assert.Equal(180400, middle.X, 1.0);
        Assert.Equal(449950, middle.Y, 1.0);
    }

    [Fact]
    public async Task Where_the_data_do_not_reach_nothing_is_cleared()
    {
        using var scratch = Samples.Pipeline();
        scratch.Write("people.csv", "residents,use,x,y\n3,wonen,190000,450000\n");
        scratch.Write("study.yaml", Samples.Study + "zoning: people.csv\n");
        await using var app = await Served.Start(scratch.Root);
        await using var browser = await Browser.Open(app);
        await browser.Run();
        await Expect(browser.Role(AriaRole.Region, "Group risk").Locator(".badge")).ToHaveTextAsync("Not assessed");
        await Expect(browser.Role(AriaRole.Region, "Zoning check")).ToContainTextAsync("Not assessed");

        await browser.GoTo(180750, 449940);
        await browser.Press("Try housing");
        await browser.Click((-60, -15), (60, -15), (60, 25), (-60, 25));
        await Expect(browser.Page.GetByText("The room for dwellings is not assessed")).ToBeVisibleAsync();
        await browser.Press("Count persons");
        await browser.Click((-60, -15), (60, -15), (60, 25), (-60, 25));
        await Expect(browser.Role(AriaRole.Region, "Persons in the area")).ToContainTextAsync("Not assessed");
    }

    [Fact]
    public async Task A_GIS_officer_exports_a_GeoPackage_and_shapefiles_that_GDAL_reads()
    {
        var ogrinfo = Needs.Program("ogrinfo", "gdal-bin");
        using var scratch = Samples.Pipeline("study");
        await using var app = await Served.Start(scratch["study"]);
        await using var browser = await Browser.Open(app);
        await browser.Run();
        async Task<string> Export(string format)
        {
            await browser.Press("Export");
            await browser.Role(AriaRole.Combobox, "Format").SelectOptionAsync(format);
            await browser.Role(AriaRole.Checkbox, "Scenarios").UncheckAsync();
            await browser.Role(AriaRole.Checkbox, "Population (people.csv)").CheckAsync();
            var download = await browser.Page.RunAndWaitForDownloadAsync(() => browser.Press("Download"));
            await download.SaveAsAsync(scratch[download.SuggestedFilename]);
            return scratch[download.SuggestedFilename];
        }

        var package = await Export("gpkg");
        ZipFile.ExtractToDirectory(await Export("shp"), scratch["shp"]);
        var contours = Product.Run(scratch["study"]).Find("risk_contours")!.Features.Count;
        foreach (var source in (string[])[package, scratch["shp"]])
        {
            var layer = Shell.Run(ogrinfo, "-so", source, "risk_contours").Succeeded().Output;
            Assert.Contains($"Feature Count: {contours}\n", layer.ReplaceLineEndings("\n"), StringComparison.Ordinal);
            Assert.Contains("RD New", layer, StringComparison.Ordinal);
            Assert.Contains(
                "village",
                Shell.Run(ogrinfo, source, "people").Succeeded().Output,
                StringComparison.Ordinal
            );
            Assert.DoesNotContain("scenarios", Shell.Run(ogrinfo, source).Succeeded().Output, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_newcomer_starts_a_study_and_draws_a_pipeline_by_keyboard()
    {
        using var scratch = new Scratch();
        await using var app = await Served.Start(null, options => options with { StartFolders = [scratch.Root] });
        await using var browser = await Browser.Open(app);
        await Expect(browser.Page.GetByText("get their own folder")).ToBeVisibleAsync();
        await browser.Page.GetByLabel("Name").FillAsync("Noord");
        await browser.Page.Keyboard.PressAsync("Enter");
        await browser.Role(AriaRole.Button, "Draw").PressAsync("Enter");
        await browser.Role(AriaRole.Combobox, "Role").SelectOptionAsync("pipelines");
        await browser.Role(AriaRole.Button, "Start drawing").PressAsync("Enter");
        await Expect(browser.Page.GetByText("Click each corner")).ToBeVisibleAsync();
        foreach (var x in (int[])[180000, 180800])
        {
            await browser.GoTo(x, 450000);
            await browser.Page.Keyboard.PressAsync("Enter");
        }

        await browser.Page.Keyboard.PressAsync("f");
        await Expect(browser.Page.GetByLabel("Diameter")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(browser.Page.GetByLabel("Name or id")).ToBeFocusedAsync();
        await browser.Page.Keyboard.TypeAsync("N-1");
        foreach (var value in (string[])["323,9", "7.1", "40", "241", "1.2", ""])
        {
            await browser.Page.Keyboard.PressAsync("Tab");
            await browser.Page.Keyboard.TypeAsync(value);
        }

        await browser.Page.Keyboard.PressAsync("Control+Enter");
        await Expect(browser.Page.GetByText("Risk contours")).ToBeVisibleAsync();
        var pipeline = Assert.Single(Product.Read(scratch["Noord"]).Hazards);
        Assert.Equal(("N-1", 800), (pipeline.Name, Math.Round(pipeline.Elements[0].Geometry.Length, 3)));
    }

    [Fact]
    public async Task Forms_made_from_declarations_change_the_study_and_run_an_algorithm()
    {
        using var scratch = Samples.Pipeline();
        await using var app = await Served.Start(scratch.Root);
        await using var browser = await Browser.Open(app);
        await browser.Page.GetByText("people.csv").WaitForAsync();
        await browser.Press("Settings");
        await browser.Page.GetByRole(AriaRole.Dialog).GetByText("Grid", new() { Exact = true }).ClickAsync();
        await browser.Page.GetByLabel("Cell size").FillAsync("900");
        await browser.Press("Save");
        await Expect(browser.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Settings › Grid › Cell size");
        await browser.Page.GetByLabel("Cell size").FillAsync("4");
        await browser.Press("Save");
        await Expect(browser.Page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
        Assert.Equal(Samples.Study + "grid:\n  cell_m: 4\n", File.ReadAllText(scratch["study.yaml"]));

        await browser.Role(AriaRole.Tab, "Toolbox").ClickAsync();
        await browser.Page.GetByText("effects:leak").ClickAsync();
        await browser.Page.GetByLabel("Hole").FillAsync("25");
        await browser.Press("Run tool");
        await Expect(browser.Page.GetByLabel("Pressure")).ToHaveAttributeAsync("aria-invalid", "true");
        await browser.Page.GetByLabel("Pressure").FillAsync("60");
        await browser.Press("Run tool");
        var rate = Product.Process("effects:leak", "hole-mm", 25, "pressure-barg", 60).Number("rate_kg_s");
        await Expect(browser.Role(AriaRole.Region, "Outcome")).ToContainTextAsync($"{ValueText.Round(rate, 4)} kg/s");
    }

    [Fact]
    public async Task A_drawn_corner_snaps_and_a_dragged_one_is_saved_and_undone()
    {
        using var scratch = Samples.Pipeline();
        await using var app = await Served.Start(scratch.Root);
        await using var browser = await Browser.Open(app);
        await browser.Page.GetByRole(AriaRole.Button, new() { Name = "people.csv" }).ClickAsync();
        await browser.GoTo(180600, 450230);
        await browser.Page.RunAndWaitForResponseAsync(() => browser.Press("Edit features"), "**/snap");
        await browser.Press("Point");
        await browser.Click((-4, -3));
        await browser.Page.GetByLabel("Residents").FillAsync("5");
        await browser.Page.RunAndWaitForResponseAsync(() => browser.Page.Keyboard.PressAsync("Tab"), "**/edit");
        string Place() => Product.Read(scratch.Root).Population[1].Population.Place.AsText();
        Assert.Equal("POINT (180600 450230)", Place());

        var box = (await browser.Role(AriaRole.Application, "Map").BoundingBoxAsync())!;
        await browser.Page.Mouse.MoveAsync(box.X + (box.Width / 2), box.Y + (box.Height / 2));
        await browser.Page.Mouse.DownAsync();
        await browser.Page.Mouse.MoveAsync(box.X + 100, box.Y + 200, new() { Steps = 4 });
        await browser.Page.RunAndWaitForResponseAsync(() => browser.Page.Mouse.UpAsync(), "**/edit");
        Assert.NotEqual("POINT (180600 450230)", Place());
        await browser.Page.Keyboard.PressAsync("Control+z");
        await Expect(browser.Role(AriaRole.Button, "Redo")).ToBeEnabledAsync();
        Assert.Equal("POINT (180600 450230)", Place());
    }
}
