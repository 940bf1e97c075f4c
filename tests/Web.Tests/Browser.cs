using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace QraGis.Web.Tests;

/// <summary>A page of the map app in the system's Chromium.</summary>
internal sealed class Browser(IPlaywright driver, IBrowser chromium, IPage page) : IAsyncDisposable
{
    private const float PatienceMs = 60_000;

    public IPage Page => page;

    /// <summary>Every address that the page has asked for.</summary>
    public ConcurrentQueue<Uri> Requests { get; } = [];

    private ConcurrentQueue<string> Crashes { get; } = [];

    public static async Task<Browser> Open(Served app, string locale = "en-GB")
    {
        Needs.That(MapServer.HasClient, "The client was not bundled; install Node.js.");
        var program = Needs.Program("chromium", "chromium");
        var driver = await Playwright.CreateAsync();
        var chromium = await driver.Chromium.LaunchAsync(new() { ExecutablePath = program });
        var browser = new Browser(
            driver,
            chromium,
            await (
                await chromium.NewContextAsync(
                    new()
                    {
                        Locale = locale,
                        ViewportSize = new() { Width = 1366, Height = 768 },
                    }
                )
            ).NewPageAsync()
        );
        Assertions.SetDefaultExpectTimeout(PatienceMs);
        browser.Page.SetDefaultTimeout(PatienceMs);
        browser.Page.Request += (_, request) => browser.Requests.Enqueue(new(request.Url));
        browser.Page.PageError += (_, crash) => browser.Crashes.Enqueue(crash);
        await browser.Page.GotoAsync(app.Address.AbsoluteUri);
        return browser;
    }

    public ILocator Role(AriaRole role, string name) => page.GetByRole(role, new() { Name = name, Exact = true });

    public Task Press(string button) => Role(AriaRole.Button, button).ClickAsync();

    public async Task Run()
    {
        await Press("Run");
        await Role(AriaRole.Region, "Group risk").WaitForAsync();
    }

    public async Task Drop(params string[] paths)
    {
        await page.Locator(".workbench").WaitForAsync();
        var transfer = await page.EvaluateHandleAsync(
            "files => { const drop = new DataTransfer(); for (const [name, data] of files) "
                + "drop.items.add(new File([Uint8Array.from(atob(data), c => c.charCodeAt(0))], name)); "
                + "return drop; }",
            paths
                .Select(path => new[] { Path.GetFileName(path), Convert.ToBase64String(File.ReadAllBytes(path)) })
                .ToArray()
        );
        await page.DispatchEventAsync(".workbench", "drop", new { dataTransfer = transfer });
    }

    /// <summary>Centres the map on a place by typing it, as a user can.</summary>
    public async Task GoTo(int x, int y)
    {
        var position = page.GetByLabel("RD coordinates");
        await position.FillAsync($"{x} {y}");
        await position.PressAsync("Enter");
        await Assertions.Expect(Role(AriaRole.Application, "Map")).ToBeFocusedAsync();
    }

    /// <summary>
    /// Clicks at pixels from the middle of the map; the last click is a double one if there are several.
    /// </summary>
    public async Task Click(params (int Right, int Down)[] places)
    {
        var box = (await page.Locator(".map-area > .map").BoundingBoxAsync())!;
        foreach (var (i, (right, down)) in places.Index())
        {
            await page.Mouse.ClickAsync(
                box.X + (box.Width / 2) + right,
                box.Y + (box.Height / 2) + down,
                new() { ClickCount = i > 0 && i == places.Length - 1 ? 2 : 1 }
            );
        }
    }

    /// <summary>Presses in the middle of the map and drags by some pixels, without letting go.</summary>
    public async Task Drag(int right, int down)
    {
        var box = (await page.Locator(".map-area > .map").BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(box.X + (box.Width / 2), box.Y + (box.Height / 2));
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(
            box.X + (box.Width / 2) + right,
            box.Y + (box.Height / 2) + down,
            new() { Steps = 8 }
        );
    }

    public async ValueTask DisposeAsync()
    {
        await chromium.DisposeAsync();
        driver.Dispose();
        Assert.Empty(Crashes);
    }
}
