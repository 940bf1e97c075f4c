using NetTopologySuite.Geometries;
using QraGis.Engine.Fires;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Footprints;
using QraGis.Engine.Risk.Group;
using QraGis.Engine.Risk.Individual;
using QraGis.Engine.Substances;

namespace QraGis.Engine.Tests;

/// <summary>What is remembered over a change must never show in a result.</summary>
public class ChangeTests
{
    private const int Segments = 8;
    private const double SegmentM = 600;

    private readonly FootprintCache cache = new();
    private readonly Random random = new(11);

    [Fact]
    public void After_any_series_of_changes_group_risk_and_zones_are_those_of_a_new_source()
    {
        var scenarios = Enumerable.Range(0, Segments).Select(Segment).ToList();
        var persons = Enumerable.Range(0, 60).Select(_ => Feature()).ToList();
        var risk = new SourceRisk(Pipeline(scenarios), cache) { RemembersAccidents = true };
        Action[] changes =
        [
            () => persons.Add(Feature()),
            () => persons.Insert(random.Next(persons.Count), Feature()),
            () => persons.RemoveAt(random.Next(persons.Count)),
            () => persons[random.Next(persons.Count)] = Feature(),
            () => persons.Reverse(random.Next(persons.Count - 4), 4),
            () => scenarios[random.Next(scenarios.Count)] = Segment(random.Next(Segments)),
            () => scenarios.Insert(random.Next(scenarios.Count), Segment(random.Next(Segments))),
        ];
        for (var step = 0; step < 60; step++)
        {
            changes[random.Next(changes.Length)]();
            changes[random.Next(changes.Length)]();
            risk = risk.ChangedTo(Pipeline(scenarios) with { DayShare = step < 50 ? 0.44 : 0.5 });
            var cold = new SourceRisk(risk.Source, cache);
            var counted = step % 7 == 6 ? persons[..10] : persons;

            Assert.Equal(Figures(GroupRisk.Calculate(cold, counted)), Figures(GroupRisk.Calculate(risk, counted)));
            Assert.True(cold.Zone(EffectZone.OnePercent).EqualsExact(risk.Zone(EffectZone.OnePercent)));
        }
    }

    [Fact]
    public void A_changed_segment_changes_only_the_tiles_in_its_reach()
    {
        var scenarios = Enumerable.Range(0, Segments).Select(Segment).ToList();
        var before = new RiskGrid([new SourceRisk(Pipeline(scenarios), cache)]);
        scenarios[3] = scenarios[3] with { FrequencyPerYear = 1e-7 };
        var after = new RiskGrid([before.Sources[0].ChangedTo(Pipeline(scenarios))]);

        var same = after.Keys.Where(key => after.HasSameTile(0, key, before, 0)).ToList();
        Assert.InRange(same.Count, after.Keys.Count / 2, after.Keys.Count - 2);
        Assert.All(same, key => Assert.Equal(Nodes(before, key), Nodes(after, key)));
    }

    private static float[] Nodes(RiskGrid grid, TileKey key) => grid.Calculate(source: 0, key).Values;

    private static RiskSource Pipeline(List<Scenario> scenarios) =>
        new("A", [.. scenarios], Roses.Uniform, GuideValue.Pipeline);

    private static double[] Figures(GroupRisk group) =>
        [
            .. group.Curve.SelectMany(step => new[] { step.Deaths, step.FrequencyPerYear }),
            .. group.Profile.Select(place => place.Factor),
            .. group.Whole.ByFeature,
            .. group.Whole.ByScenario,
            .. group.Judged.ByFeature,
        ];

    private Scenario Segment(int index) =>
        new(
            new LineString([new(index * SegmentM, 0), new((index + 1) * SegmentM, 0)]),
            1e-5 * random.Next(1, 4),
            new CraterFire(Gas.HighCalorific, 400 * random.Next(1, 3))
        );

    private Population Feature()
    {
        var middle = new Point(random.NextDouble() * Segments * SegmentM, random.Next(-200, 200));
        var place = random.Next(3) == 0 ? middle.Buffer(random.Next(10, 80), quadrantSegments: 2) : middle;
        return new(place, random.Next(100), random.Next(100)) { Presence = random.Next(8) == 0 ? 0.2 : 1 };
    }
}
