using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using QraGis.Pipelines.Frequency;

namespace QraGis.Plugins.Tests.Pipelines;

public class PipelineTests
{
    private const string Header = "id,diameter_mm,wall_mm,pressure_barg,smys_mpa,cover_m,measures,geometry";

    [Theory]
    [InlineData("measures", "slabs", 1 / 5.0)]
    [InlineData("measures", "slabs, tape", 1 / 30.0)]
    [InlineData("measures", "warning tape + strict_supervision", 1 / (1.67 * 2.5))]
    [InlineData("measures", "agreement_limited_depth; agreement_far_reaching", 1 / 100.0)]
    [InlineData("measure-factor", "7", 1 / 7.0)]
    public void Measures_divide_digging_damage(string option, string value, double share) =>
        Near.Relative(share, Ruptures(1.2, option, value) / Ruptures(1.2), 1e-9);

    [Fact]
    public void Measures_do_nothing_against_corrosion() =>
        Near.Relative(
            Ruptures(1.2, "corrosion", true) - Ruptures(1.2),
            Ruptures(1.2, "corrosion", true, "measures", "slabs") - Ruptures(1.2, "measures", "slabs"),
            1e-9
        );

    [Fact]
    public void Cover_counts_by_the_hit_frequency_and_is_clamped()
    {
        Near.Relative(Math.Exp(-2.4), Ruptures(1.5) / Ruptures(0.5), 1e-9);
        Assert.Equal((Ruptures(0.4), Ruptures(2)), (Ruptures(0), Ruptures(6)));
    }

    [Fact]
    public void An_own_frequency_replaces_the_model_and_needs_no_steel() =>
        Assert.Equal(
            3e-4,
            Product
                .Process(
                    "pipelines:section",
                    "diameter-mm",
                    324,
                    "wall-mm",
                    7,
                    "pressure-barg",
                    40,
                    "rupture-per-km-yr",
                    3e-4
                )
                .Number("rupture_per_km_yr")
        );

    [Fact]
    public void Brittle_steel_ruptures_more_often()
    {
        double Given(double charpyJ) =>
            InterferenceModel.Calibrated.RuptureGivenHit(new(914, 11.8, 66.2, 414, charpyJ));
        Assert.True(Given(14) > 1.1 * Given(24) && Given(24) > 1.1 * Given(40));
    }

    [Fact]
    public void A_thicker_wall_tougher_steel_or_lower_pressure_never_ruptures_more_often()
    {
        var random = new Random(11);
        for (var i = 0; i < 500; i++)
        {
            var pipe = new PipeSteel(
                random.Next(60, 1220),
                random.Next(30, 220) / 10.0,
                random.Next(8, 100),
                random.Next(180, 550),
                random.Next(10, 100)
            );
            var step = 1 + (0.3 * random.NextDouble());
            foreach (
                var safer in pipe.DesignFactor < 1
                    ?
                    [
                        pipe with
                        {
                            WallMm = pipe.WallMm * step,
                        },
                        pipe with
                        {
                            CharpyJ = pipe.CharpyJ * step,
                        },
                        pipe with
                        {
                            PressureBarg = pipe.PressureBarg / step,
                        },
                    ]
                    : Array.Empty<PipeSteel>()
            )
            {
                Assert.True(
                    InterferenceModel.Calibrated.RuptureGivenHit(safer)
                        <= InterferenceModel.Calibrated.RuptureGivenHit(pipe),
                    $"{pipe} against {safer}"
                );
                Assert.True(
                    CorrosionModel.Calibrated.RupturesPerKmYear(safer)
                        <= CorrosionModel.Calibrated.RupturesPerKmYear(pipe),
                    $"{pipe} against {safer}"
                );
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void More_cover_a_thicker_wall_or_a_measure_never_raises_risk(int seed)
    {
        var random = new Random(seed);
        var diameter = random.Next(150, 900);
        var wall = random.Next(8, 11);
        string Row(string id, int wallMm, string cover, string measure) =>
            $"{id},{diameter},{wallMm},50,414,{cover},{measure},\"LINESTRING (150000 450000, 151200 450000)\"";
        var sources = Run(
            Row("base", wall, "1", ""),
            Row("deeper", wall, "1.1", ""),
            Row("thicker", wall + 1, "1", ""),
            Row("taped", wall, "1", "tape")
        ).Sources;
        foreach (var safer in sources.Skip(1))
        {
            Assert.True(safer.Group.ExceedanceFactor <= sources[0].Group.ExceedanceFactor);
            Assert.All(Enumerable.Range(-40, 80), step =>
                Assert.True(
                    safer.Risk.RiskAt(150_600, 450_000 + (7 * step))
                        <= sources[0].Risk.RiskAt(150_600, 450_000 + (7 * step))
                )
            );
        }
    }

    [Fact]
    public void Splitting_a_pipeline_in_two_changes_nothing()
    {
        var sources = Run(
            "whole,324,5,40,241,0.6,,\"LINESTRING (150000 450000, 150700 450000, 151500 450300)\"",
            "halves,324,5,40,241,0.6,,\"LINESTRING (151500 450300, 150700 450000, 150611 450000)\"",
            "halves,324,5,40,241,0.6,,\"GEOMETRYCOLLECTION (LINESTRING (150000 450000, 150611 450000))\""
        ).Sources;
        Near.Relative(sources[0].Contours[1e-6].Area, sources[1].Contours[1e-6].Area, 1e-3);
        Near.Relative(sources[0].Group.ExceedanceFactor, sources[1].Group.ExceedanceFactor, 0.02);
        Near.Relative(sources[0].Group.Whole.PerYear, sources[1].Group.Whole.PerYear, 0.005);
    }

    [Fact]
    public void The_reach_of_a_contour_is_that_of_its_farthest_corner()
    {
        var results = Run(
            "p,914,9,66,483,0.8,,\"LINESTRING (150000 450000, 154000 450300, 157000 449000, 170000 452000)\"",
            "p,914,9,66,483,0.7,,\"LINESTRING (170000 452000, 170100 452030)\""
        );
        var source = results.Sources[0];
        var axis = new GeometryCollection([.. source.Hazard.Elements.Select(row => row.Geometry)]);
        var distance = new IndexedFacetDistance(axis);
        Assert.All(results.Summary["sources"]![0]!["contours"]!.AsArray(), contour =>
        {
            var corners = source.Contours[(double)contour!["level"]!].Coordinates;
            Assert.Equal(
                corners.Max(corner => distance.Distance(new Point(corner))),
                (double)contour["reach_m"]!,
                0.051
            );
        });
    }

    [Fact]
    public void The_profile_shows_where_the_4_m_rule_fails()
    {
        var results = Run(
            "p,324,5,40,241,0.6,,\"LINESTRING (150000 450000, 151000 450000)\"",
            "p,324,9,40,241,1.8,,\"LINESTRING (151000 450000, 152500 450000)\""
        );
        var rows = results.Find("pipeline_profile").Rows();
        var weak = rows[10];
        var strong = rows[45];
        var risk = results.Sources[0].Risk;
        Assert.Equal(
            (50, false, true, 0.0, 4.0),
            (
                rows.Count,
                (bool)weak["rule_holds"]!,
                (bool)strong["rule_holds"]!,
                (double)strong["distance_1e6_m"]!,
                (double)weak["allowed_m"]!
            )
        );
        Near.Relative(
            1e-6,
            Math.Max(
                risk.RiskAt(150_525, 450_000 + (double)weak["distance_1e6_m"]!),
                risk.RiskAt(150_525, 450_000 - (double)weak["distance_1e6_m"]!)
            ),
            0.02
        );
        Near.Relative(risk.RiskAt(150_525, 450_000), (double)weak["risk_on_axis_per_yr"]!, 1e-9);
        Assert.InRange(
            rows.Max(row => (double)row["exceedance_factor"]!) / results.Sources[0].Group.ExceedanceFactor,
            0.97,
            1.0001
        );
        Assert.Equal(0.0, strong["exceedance_factor"]);
    }

    private static double Ruptures(double coverM, params object[] more) =>
        Product
            .Process(
                "pipelines:section",
                ["diameter-mm", 324, "wall-mm", 7.1, "pressure-barg", 40, "smys-mpa", 241, "cover-m", coverM, .. more]
            )
            .Number("rupture_per_km_yr");

    private static StudyResults Run(params string[] rows)
    {
        using var folder = new Scratch();
        folder.Write("routes.csv", string.Join('\n', rows.Prepend(Header)));
        folder.Write(
            "town.csv",
            "residents,geometry\n1500,\"POLYGON ((150300 450020, 150900 450020, 150900 450200, 150300 450200, "
                + "150300 450020))\"\n"
        );
        return Product.Run(folder.Write("study.yaml", "format: 1\npipelines: [routes.csv]\npopulation: [town.csv]\n"));
    }
}
