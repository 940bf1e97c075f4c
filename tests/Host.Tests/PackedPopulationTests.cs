using NetTopologySuite.Geometries;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Group;
using QraGis.Host.Studies;

namespace QraGis.Host.Tests;

public class PackedPopulationTests
{
    private static readonly string[] Ids =
    [
        "7",
        "0",
        "007",
        "0363010000743235",
        "999999999999999999",
        "9999999999999999999",
        "-1",
        "1 ",
        "٣",
        "",
        "school",
    ];

    [Fact]
    public void Every_feature_comes_out_as_it_went_in()
    {
        var features = Features(count: 5000);
        var packed = new PackedPopulation();
        features.ForEach(packed.Add);

        Assert.Equal(features, packed);
        var joined = new JoinedList<Inhabitants>([features[..3], [], packed]);
        Assert.Equal([.. features[..3], .. features], Enumerable.Range(0, joined.Count).Select(i => joined[i]));
    }

    [Fact]
    public void An_area_finds_every_point_in_it_however_crowded_the_bucket()
    {
        var points = Features(count: 20_000).FindAll(feature => feature.Population.Spot is not null);
        var ring = Areas.Of(new Point(1000, 1000).Buffer(750).Difference(new Point(1100, 900).Buffer(250)));

        var found = new PopulationMap(points).ViewWithin(ring);

        Assert.Equal(points.Where(point => ring.Intersects(point.Population.Place)), found);
    }

    [Fact]
    public void It_packs_every_property_that_a_feature_has()
    {
        static IEnumerable<string> Settable<T>() =>
            typeof(T).GetProperties().Where(property => property.SetMethod?.IsPublic == true).Select(p => p.Name);

        Assert.Equal(["Id", "Population", "Use"], Settable<Inhabitants>().Order());
        Assert.Equal(
            ["OutdoorsDay", "OutdoorsNight", "PersonsDay", "PersonsNight", "Place", "Presence"],
            Settable<Population>().Order()
        );
    }

    private static List<Inhabitants> Features(int count)
    {
        var random = new Random(2);
        var features = new List<Inhabitants>();
        while (features.Count < count)
        {
            var point = new Point(random.Next(200) * 10, random.NextDouble() * 2000);
            var persons = new Population(
                random.Next(9) == 0 ? point.Buffer(5) : point,
                random.NextDouble(),
                random.Next(5)
            )
            {
                OutdoorsDay = random.Next(2) == 0 ? random.NextDouble() : 0.07,
                OutdoorsNight = random.Next(2) * 0.01,
                Presence = random.Next(2) == 0 ? 0.1 : 1,
            };
            features.Add(
                new(Ids[random.Next(Ids.Length)], persons) { Use = random.Next(2) == 0 ? "woonfunctie" : null }
            );
        }

        return features;
    }
}
