using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using QraGis.Engine.Risk;

namespace QraGis.Engine.Tests;

public class SurroundingTests
{
    [Theory]
    [InlineData(1, 200)]
    [InlineData(2, 200)]
    [InlineData(3, 3000)]
    public void The_area_around_many_places_is_that_of_all_their_buffers(int seed, double spreadM)
    {
        var random = new Random(seed);
        var parts = Lines(random, spreadM).Select(line => new Surrounding(line, 30 * random.Next(1, 4))).ToList();
        var plain = OverlayNGRobust.Union([.. parts.Select(part => part.Place.Buffer(part.DistanceM, 24))]);

        var area = Surrounding.Union(parts);

        Assert.True(area.IsValid);
        Assert.True(area.Buffer(0.2).Covers(plain));
        Assert.True(plain.Buffer(0.2).Covers(area));
    }

    [Fact]
    public void The_nearest_line_is_found_from_wherever_the_last_place_was()
    {
        var random = new Random(4);
        var lines = Lines(random, spreadM: 500);
        var nearest = new NearestLine(lines);
        for (var i = 0; i < 300; i++)
        {
            var place = new Point(random.Next(-200, 700), random.Next(-200, 700));
            var expectedM = lines.Min(place.Distance);

            Assert.True(nearest.IsWithin(place.Coordinate, expectedM + 1e-6));
            Assert.False(nearest.IsWithin(place.Coordinate, expectedM - 1e-6));
            Assert.Equal(expectedM, lines[nearest.To(place.Coordinate).Index].Distance(place), 1e-9);
        }
    }

    /// <summary>Points, and lines of which many go on where the last one ended.</summary>
    private static List<Geometry> Lines(Random random, double spreadM)
    {
        var lines = new List<Geometry>();
        var end = new Coordinate(0, 0);
        while (lines.Count < 120)
        {
            var start = random.Next(3) > 0 ? end : new(random.NextDouble() * spreadM, random.NextDouble() * spreadM);
            end = new(start.X + random.Next(5, 30), start.Y + random.Next(-30, 30));
            lines.Add(random.Next(4) == 0 ? new Point(start) : new LineString([start, end]));
        }

        return lines;
    }
}
