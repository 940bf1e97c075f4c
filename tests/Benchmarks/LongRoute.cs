using MathNet.Numerics.Distributions;
using NetTopologySuite.Geometries;

namespace QraGis.Benchmarks;

/// <summary>
/// A seeded study of one 36-inch pipeline of 100 km, in segments of 1 km, among as many addresses per kilometre as
/// the <see cref="Country"/> has.
/// </summary>
internal sealed class LongRoute
{
    private const int Segments = 100;
    private const int Villages = 83;
    private const int AddressesPerVillage = 500;

    private readonly Random random = new(1);
    private readonly Scratch folder;
    private readonly List<LineString> lines = [];
    private readonly double[] coversM = new double[Segments];

    public LongRoute(Scratch folder)
    {
        this.folder = folder;
        var at = new Coordinate(100_000, 420_000);
        var heading = Math.PI / 5;
        for (var segment = 0; segment < Segments; segment++)
        {
            List<Coordinate> corners = [at];
            while (corners.Count <= 20)
            {
                heading += 0.1 * (random.NextDouble() - 0.5);
                at = new(at.X + (50 * Math.Cos(heading)), at.Y + (50 * Math.Sin(heading)));
                corners.Add(at);
            }

            lines.Add(new([.. corners]));
            coversM[segment] = 0.7 + (1.3 * random.NextDouble());
        }

        WriteRoute();
        File.WriteAllLines(folder["homes.csv"], Addresses().Prepend("residents,x,y"));
        folder.Write("study.yaml", "format: 1\npipelines: [route.csv]\npopulation: [homes.csv]\n");
    }

    public void Deepen(int segment)
    {
        coversM[segment] += 0.3;
        WriteRoute();
    }

    private void WriteRoute()
    {
        var rows = lines.Select(
            (line, i) => FormattableString.Invariant($"A,914,11.8,66.2,483,{coversM[i]:0.00},\"{line.AsText()}\"")
        );
        File.WriteAllLines(
            folder["route.csv"],
            rows.Prepend("id,diameter_mm,wall_mm,pressure_barg,smys_mpa,cover_m,geometry")
        );
    }

    private IEnumerable<string> Addresses()
    {
        for (var village = 0; village < Villages; village++)
        {
            var route = lines[random.Next(Segments)].Coordinate;
            var east = route.X + random.Next(-400, 400);
            var north = route.Y + random.Next(-400, 400);
            for (var address = 0; address < AddressesPerVillage; address++)
            {
                var x = Normal.Sample(random, east, 150);
                var y = Normal.Sample(random, north, 150);
                yield return FormattableString.Invariant($"{1 + random.Next(5)},{x:0.0},{y:0.0}");
            }
        }
    }
}
