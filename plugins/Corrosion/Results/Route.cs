using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using QraGis.Corrosion.Planning;

namespace QraGis.Corrosion.Results;

/// <summary>The line on the map, from launcher to receiver. It places defects, and cuts itself into stretches for a study.</summary>
internal sealed class Route
{
    private const double GapM = 1, HighestPerKmYr = 1000;

    private static readonly NumberParameter Diameter = new("diameter_mm", Options.Diameter.Help, 50, 1600) { Unit = "mm", Aliases = ["buitendiameter", "uitwendige_diameter"] };
    private static readonly NumberParameter Wall = new("wall_mm", Options.Wall.Help, 1.5, 80) { Unit = "mm", Aliases = ["wanddikte", "wall_thickness"] };
    private static readonly NumberParameter Pressure = new("pressure_barg", Options.Pressure.Help, 1, 300) { Unit = "barg", Aliases = ["druk", "werkdruk", "ontwerpdruk", "bedrijfsdruk"] };
    private static readonly NumberParameter Grade = new("smys_mpa", Options.Grade.Help, 150, 900) { Unit = "MPa", Aliases = ["rekgrens", "vloeigrens"] };
    private static readonly NumberParameter Cover = new("cover_m", "The soil above the pipe, where the route gives none.", 0, 35) { Unit = "m", Aliases = ["gronddekking", "dekking"] };
    private static readonly NumberParameter Extra = new("extra_rupture_per_km_yr", "Bursts by corrosion in the chosen year, plus the route's own value. A study adds digging damage.", 0, HighestPerKmYr) { Unit = "/km/yr" };
    private static readonly NumberParameter Own = new("rupture_per_km_yr", "The route's own frequency, instead of digging damage.", 0, HighestPerKmYr) { Unit = "/km/yr", Aliases = ["breukfrequentie"] };
    private static readonly NumberParameter Charpy = new("charpy_j", "The Charpy energy, as in the route.", 2, 500) { Unit = "J", Aliases = ["kerfslagwaarde"] };
    private static readonly NumberParameter Factor = new("measure_factor", "The divisor of digging damage, as in the route.", 1, 1e4);
    private static readonly TextParameter Measures = new("measures", "The measures against digging damage, as in the route.") { Aliases = ["maatregelen"] };
    private static readonly LayerSchema Schema = new("route", Shapes.Lines, LayerSchema.Id, Diameter, Wall, Pressure, Grade, Cover, Charpy, Measures, Factor, Own, Extra);

    private static readonly NumberParameter CoverOption = Cover.AsOption(optional: true);
    private static readonly NumberParameter Start = new("route-start-m", "The tally distance at the route's first point.", -1000, 3e6) { Unit = "m", Default = 0 };
    private static readonly NumberParameter End = new("route-end-m", "The tally distance at its last point, which corrects the odometer; below the start for a route drawn against the run.", -1000, 3e6) { Unit = "m" };
    private static readonly LayerParameter Source = new("route", "The pipeline on the map, as in a study, with its features in the order of the run.", Schema);

    private readonly List<(Row Row, LengthIndexedLine Line, double FromM)> parts = [];
    private readonly Values values;
    private readonly double lengthM, startM, scale;

    private Route(Values values, IReadOnlyList<Row> rows, DiagnosticLog log)
    {
        this.values = values;
        var lines = rows.SelectMany(row => Enumerable.Range(0, row.Geometry.NumGeometries).Select(i => (Row: row, Line: (LineString)row.Geometry.GetGeometryN(i)))).ToList();
        static bool Touches(Point end, LineString line) => Math.Min(end.Distance(line.StartPoint), end.Distance(line.EndPoint)) <= GapM;
        var at = lines.Count > 1 && !Touches(lines[0].Line.EndPoint, lines[1].Line) ? lines[0].Line.EndPoint : lines[0].Line.StartPoint;
        foreach (var (row, drawn) in lines)
        {
            var line = !Touches(at, drawn) ? throw new InputException(row.Origin, "This part of the route does not join the one before it. Give the parts in the order of the run, without gaps.")
                : at.Distance(drawn.StartPoint) <= at.Distance(drawn.EndPoint) ? drawn : (LineString)((Geometry)drawn).Reverse();
            parts.Add((row, new(line), lengthM));
            (at, lengthM) = (line.EndPoint, lengthM + line.Length);
            foreach (var (column, option) in new[] { (Diameter, Options.Diameter), (Pressure, Options.Pressure) }.Where(pair => Math.Abs((row.Find(pair.Item1) / values.Get(pair.Item2) ?? 1) - 1) > 0.02))
            {
                log.Warn(row.OriginOf(column), $"This differs from --{option.Name}, with which the defects are assessed.");
            }

            if (!row.Has(Cover) && !row.Has(Own) && !values.Has(CoverOption))
            {
                log.Warn(values.OriginOf(CoverOption), "The route has no cover_m, which a study needs for digging damage. Give it here, or in the study's 'defaults'.");
            }
        }

        startM = values.Get(Start);
        scale = values.Find(End) is { } end ? lengthM / (end - startM) : 1;
        if (Math.Abs(scale) is < 0.8 or > 1.25)
        {
            throw values.Error(End, $"The route is {ValueText.Round(lengthM, 6)} m long, which is far from the tally's distance between its ends.");
        }
    }

    public static IReadOnlyList<Parameter> Parameters => [Source, Start, End, CoverOption];

    /// <returns>Null if no route is given.</returns>
    public static Route? Read(Values values, ILayerStore store, IEnumerable<Tally.Anomaly> anomalies, DiagnosticLog log)
    {
        if (values.Find(Source) is not { } source)
        {
            return null;
        }

        var rows = store.Read(source, Schema);
        log.ThrowIfErrors();
        var route = rows.Select(row => row.Find(LayerSchema.Id)).Distinct().Count() == 1 ? new Route(values, rows, log)
            : throw new InputException(source.Origin, "The route must be one pipeline: features that share an id. Pick it with 'where'.");
        return anomalies.FirstOrDefault(anomaly => route.Along(anomaly.DistanceM) is var along && (along < -GapM || along > route.lengthM + GapM)) is { } outside
            ? throw new InputException(outside.Origin, $"At {ValueText.Round(outside.DistanceM, 7)} m this defect lies off the route, which is {ValueText.Round(route.lengthM, 6)} m long. Tie them with --{Start.Name} and --{End.Name}.")
            : route;
    }

    public Point At(double distanceM)
    {
        var along = Math.Clamp(Along(distanceM), 0, lengthM);
        var part = parts.FindLast(part => part.FromM <= along);
        return new(part.Line.ExtractPoint(along - part.FromM));
    }

    /// <summary>A pipelines layer with the bursts of the year that ends at a step.</summary>
    public Layer Stretches(IEnumerable<Prognosis> defects, int step, double wallMm, DiagnosticLog log)
    {
        var stretches = parts.SelectMany(part =>
        {
            var count = (int)Math.Ceiling(part.Line.EndIndex / Kilometres.StepM);
            var length = part.Line.EndIndex / count;
            return Enumerable.Range(0, count).Select(i => (part.Row, FromM: part.FromM + (i * length), LengthM: length, Line: part.Line.ExtractLine(i * length, (i + 1) * length)));
        }).ToList();
        var (starts, perKm) = (stretches.ConvertAll(stretch => stretch.FromM), new double[stretches.Count]);
        foreach (var defect in defects)
        {
            var i = starts.BinarySearch(Math.Max(0, Along(defect.DistanceM))) is var found && found >= 0 ? found : ~found - 1;
            perKm[i] += defect.Annual(step, chances => chances.Burst) / (stretches[i].LengthM / 1000);
        }

        if (perKm.Max() > HighestPerKmYr)
        {
            log.Warn(null, $"Some stretches are all but certain to burst; their frequency is cut off at {ValueText.Of(HighestPerKmYr)} per km per year.");
        }

        var layer = new LayerBuilder<int>("pipelines", $"The route with its bursts by corrosion in year {ValueText.Of(step * Prognosis.StepYr)}, for a study's pipelines.", Shapes.Lines, i => stretches[i].Line)
            .Text("id", "The pipeline.", i => stretches[i].Row.Find(LayerSchema.Id) ?? Path.GetFileNameWithoutExtension(values.Get(Source).Source.Path))
            .Real("from_m", "The tally distance at which the stretch starts.", i => startM + (stretches[i].FromM / scale));
        foreach (var (column, otherwise) in new (NumberParameter, double?)[]
        {
            (Diameter, values.Get(Options.Diameter)), (Wall, wallMm), (Pressure, values.Get(Options.Pressure)), (Grade, values.Get(Options.Grade)), (Cover, values.Find(CoverOption)), (Charpy, null), (Factor, null), (Own, null),
        })
        {
            layer.Real(column.Name, column.Help, i => stretches[i].Row.Find(column) ?? otherwise, column.Name.Length > 10 ? column.Name[..10] : null);
        }

        return layer.Text(Measures.Name, Measures.Help, i => stretches[i].Row.Find(Measures))
            .Real(Extra.Name, Extra.Help, i => Math.Min(HighestPerKmYr, perKm[i] + (stretches[i].Row.Find(Extra) ?? 0)), Extra.Name[..10])
            .Build(Enumerable.Range(0, stretches.Count));
    }

    private double Along(double distanceM) => (distanceM - startM) * scale;
}
