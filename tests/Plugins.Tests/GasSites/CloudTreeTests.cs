using QraGis.Engine.Clouds;
using QraGis.Engine.Fires;
using QraGis.Engine.Risk;
using QraGis.Engine.Substances;

namespace QraGis.Plugins.Tests.GasSites;

/// <summary>The event trees of hydrogen, sour gas and gas below 16 barg.</summary>
public class CloudTreeTests
{
    private const string Pipe = $"{TestSite.Gas} type=process_pipe";
    private const double LeakPerYear = 2e-5;

    [Theory]
    [InlineData("hydrogen_pct=0 h2s_pct=0")]
    [InlineData("substance=natural_gas")]
    public void Sweet_gas_keeps_the_prescribed_scenarios(string cells)
    {
        var site = new TestSite($"{Pipe} {cells}").Read();
        Assert.Equal(new TestSite(Pipe).Read().Releases, site.Releases);
        Assert.False(site.HoldsOtherGas);
    }

    [Theory]
    [InlineData("substance=waterstof", 0.2, 0.8)]
    [InlineData("hydrogen_pct=100", 0.2, 0.8)]
    [InlineData("hydrogen_pct=50", 0.11 + (0.89 / 2), 0.89 / 2)]
    [InlineData("pressure_barg=15", 0.02, 0.98)]
    public void A_late_ignition_is_a_flash_fire_or_an_explosion(string cells, double fire, double cloud)
    {
        var test = new TestSite($"{Pipe} {cells}");
        var site = test.Read();
        Near.Relative(LeakPerYear * fire, Leaks(site, "jet_fire"), 1e-9);
        Near.Relative(LeakPerYear * cloud * 0.6, Leaks(site, "flash_fire"), 1e-9);
        Near.Relative(LeakPerYear * cloud * 0.4, Leaks(site, "explosion"), 1e-9);
        Assert.True(site.HoldsOtherGas);
        Assert.DoesNotContain("tailored", test.Warnings, StringComparison.Ordinal);
        Assert.Contains("those of natural gas", test.Feedback.Log.Texts(Severity.Unverified), StringComparison.Ordinal);
    }

    [Fact]
    public void Hydrogen_ignites_late_inside_the_fence_unless_the_study_says_otherwise()
    {
        var site = new TestSite($"{Pipe} substance=hydrogen") { Keys = "" };
        Near.Relative(LeakPerYear * 0.8 * 0.4, Leaks(site.Read(), "explosion"), 1e-9);
        var own = site with { StudyKeys = "gas_figures: {hydrogen_late_ignition: 0.25, hydrogen_ignition_small: 0.6}" };
        Near.Relative(LeakPerYear * 0.4 * 0.25 * 0.4, Leaks(own.Read(), "explosion"), 1e-9);
    }

    [Fact]
    public void Every_flame_of_a_hydrogen_site_is_of_hydrogen()
    {
        string[] elements = [Pipe, $"{TestSite.Gas} type=knockout_vessel", $"{TestSite.Well} type=gas_well"];
        var site = new TestSite([.. elements.Select(element => $"{element} substance=hydrogen")]).Read();
        var fires = site.Releases.Select(release => release.Scenario.Fire).OfType<JetFire>();
        Assert.Equal([Gas.Hydrogen], fires.Select(fire => fire.Fuel).Distinct());
        var methaneKgS = new TestSite(Pipe).Read().Only("rupture", "early", "upstream").RateKgS;
        var rupture = site.Releases.First(release => release.Event == "rupture");
        Assert.InRange((rupture.RateKgS / methaneKgS)!.Value, 0.15, 0.4);
    }

    [Fact]
    public void What_does_not_ignite_at_once_is_toxic_by_the_study_s_probit()
    {
        var site = new TestSite($"{Pipe} h2s_pct=10")
        {
            StudyKeys = "gas_figures: {h2s_probit_a: -7.87, h2s_probit_b: 0.31, h2s_probit_n: 6.52}",
        }.Read();
        Near.Relative(LeakPerYear * 0.98, Leaks(site, "toxic"), 1e-9);
        var cloud = Assert.IsType<ToxicCloud>(site.Only("leak", "unignited").Scenario.Effect);
        Assert.Equal(6.52, cloud.Probit.N);
    }

    [Theory]
    [InlineData("hydrogen_pct")]
    [InlineData("h2s_pct")]
    public void A_trace_hardly_changes_the_risk(string column)
    {
        static double Risk(string element) => RiskOf(element).RiskAt(150_040, 450_000);
        Near.Relative(Risk(Pipe), Risk($"{Pipe} {column}=0.01"), 0.01);
    }

    [Fact]
    public void Hydrogen_and_sour_gas_get_their_attention_areas()
    {
        Assert.Empty(RiskOf(Pipe).OtherZones);
        Assert.InRange(RiskOf($"{Pipe} substance=hydrogen").ZoneReachM("explosion_attention"), 30, 300);
        Assert.InRange(RiskOf($"{Pipe} h2s_pct=10").ZoneReachM("toxic_attention"), 300, 1500);
    }

    [Theory]
    [InlineData("h2s_pct=5", "holds H₂S")]
    [InlineData("substance=hydrogen", "holds hydrogen")]
    [InlineData("hydrogen_pct=0.2", "Is it a fraction")]
    [InlineData("h2s_pct=0.08", "If it is a fraction, give 8.")]
    [InlineData("substance=n-hexane h2s_pct=2", "out of a liquid")]
    public void A_doubtful_share_is_warned_of(string cells, string warning)
    {
        var site = new TestSite($"{Pipe} {cells}", $"{Pipe} at=20:0");
        site.Read();
        Assert.Contains(warning, site.Warnings, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("hydrogen_pct=60 h2s_pct=50", "", "more than 100 %")]
    [InlineData("substance=hydrogen hydrogen_pct=20", "", "hydrogen already")]
    [InlineData("h2s_pct=90", "", "partly liquid")]
    [InlineData("substance=LH2", "", "liquefied hydrogen")]
    [InlineData("h2s_pct=5", "gas_figures: {h2s_probit_a: -31}", "belong together")]
    public void A_gas_that_cannot_be_calculated_is_refused(string cells, string keys, string refusal)
    {
        var site = new TestSite($"{Pipe} {cells}") { StudyKeys = keys };
        Assert.Contains(refusal, Assert.Throws<InputException>(site.Read).Message, StringComparison.Ordinal);
    }

    private static SourceRisk RiskOf(string element)
    {
        var site = new TestSite(element).Read();
        var scenarios = site.Releases.Select(release => release.Scenario).ToList();
        return new(new("s", scenarios, Roses.Seeded(1), site.Guide), new());
    }

    private static double Leaks(Hazard site, string effect) =>
        site
            .Releases.Where(release => release.Event == "leak" && release.Scenario.Effect.Kind == effect)
            .Sum(release => release.Scenario.FrequencyPerYear);
}
