using System.Runtime.CompilerServices;
using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Distance;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Individual;
using QraGis.Substances;

namespace QraGis.Pipelines;

/// <summary>Adds the layer <c>pipeline_profile</c>: the risk along each pipeline, stretch by stretch.</summary>
internal sealed class ProfileStep : ResultStep
{
    private const double StretchM = 50;

    /// <summary>Group risk is known at least every 20 m, so this close to a stretch's middle.</summary>
    private const double MiddleM = 10.1;

    // What does not depend on the population is kept for as long as the source's risk is.
    private static readonly ConditionalWeakTable<SourceRisk, List<Stretch>> Measured = [];

    private static readonly LayerBuilder<Rated> Profile = new LayerBuilder<Rated>(
        "pipeline_profile",
        "The risk along each pipeline whose risk is calculated, in stretches of at most 50 m.",
        Shapes.Lines,
        row => row.Stretch.Line
    )
        .Text("source", "The pipeline's id.", row => row.Stretch.Course.Source)
        .Real("from_m", "Where the stretch starts, measured along its feature.", row => row.Stretch.FromM)
        .Real(
            "risk_on_axis_per_yr",
            "The pipeline's individual risk at the middle of the stretch.",
            row => row.Stretch.RiskOnAxis,
            "risk_axis"
        )
        .Real(
            "distance_1e6_m",
            "How far the 1e-6 contour reaches from the axis; 0 if there is none.",
            row => row.Stretch.ContourM,
            "dist_1e6"
        )
        .Real("exceedance_factor", "Of the kilometre around the stretch.", row => row.Exceedance, "exceedance")
        .Real(
            "allowed_m",
            "How far that contour may reach for a new pipeline (Bal 4.1113): 4 m for natural gas at 16 to 40 bar, else 5 m.",
            row => row.Stretch.Course.AllowedM
        )
        .Flag("rule_holds", "Whether it stays within that distance.", row =>
            row.Stretch.ContourM <= row.Stretch.Course.AllowedM
        )
        .Flag(
            "population_complete",
            "Whether the population data cover all that an accident here reaches; if not, the factor may be higher.",
            row => row.IsPopulationComplete,
            "pop_compl"
        )
        .Styled(
            new(
                "rule_holds",
                new("true", "1e-6 within the allowed distance", "#444444"),
                new("false", "1e-6 beyond it", "#d55e00") { Width = 4 }
            )
        );

    public override string Name => "Pipeline profile";

    public override Action<StudyResults> Prepare(StudyContext study) =>
        results =>
        {
            var pipelines = results
                .Sources.Where(source => source is { Hazard.Kind: PipelineSource.Kind, IsScreened: false })
                .ToList();
            if (pipelines.Count > 0)
            {
                var perPipeline = results.Feedback.Map(Name, pipelines, Stretches);
                results.Layers.Add(Profile.Build(perPipeline.SelectMany(stretches => stretches)));
            }
        };

    private static List<Rated> Stretches(SourceResult source)
    {
        var places = source
            .Group.Profile.Where(place => place.Factor > 0)
            .ToLookup(place => TileKey.At(place.X, place.Y, StretchM));
        double Exceedance(Envelope around) =>
            TileKey
                .Covering(around, StretchM)
                .SelectMany(key => places[key])
                .Where(place => around.Contains(place.X, place.Y))
                .Select(place => place.Factor)
                .DefaultIfEmpty()
                .Max();

        var reachM = source.Risk.ReachM;
        var gap = PreparedGeometryFactory.Prepare(source.PopulationCoverage.Gap);
        var gapEdge = new Lazy<IndexedFacetDistance>(() => new(gap.Geometry));
        bool IsNear(Geometry line) => gap.Intersects(line) || gapEdge.Value.IsWithinDistance(line, reachM);
        bool IsNearGap(Stretch stretch) =>
            source.PopulationCoverage.Share switch
            {
                0 => true,
                1 => false,
                _ => IsNear(stretch.Line),
            };
        return Measured
            .GetValue(source.Risk, _ => Measure(source))
            .ConvertAll(stretch => new Rated(
                stretch,
                Exceedance(stretch.Middle),
                IsPopulationComplete: !IsNearGap(stretch)
            ));
    }

    private static List<Stretch> Measure(SourceResult source)
    {
        var stretches = new List<Stretch>();
        foreach (var row in source.Hazard.Elements)
        {
            // A blend or sour gas gets the stricter width, as it gets the wider strip.
            var isHydrogen = SubstanceNames.IsHydrogen(row.Find(PipelineColumns.Substance) ?? "");
            var allowed = !isHydrogen && row.Get(PipelineColumns.Pressure) is >= 16 and <= 40 ? 4 : 5;
            var start = 0.0;
            foreach (var route in Route.In(row.Geometry))
            {
                var count = (int)Math.Ceiling(route.LengthM / StretchM);
                var course = new Course(source.Hazard.Name, route, start, StepM: route.LengthM / count, allowed);
                for (var i = 0; i < count; i++)
                {
                    var (x, y) = course.MiddleOf(i);
                    stretches.Add(new Stretch(course, i, RiskOnAxis: source.Risk.RiskAt(x, y)));
                }

                start += route.LengthM;
            }
        }

        MeasureContour(source.Contours[SourceResult.Limit], stretches);
        return stretches;
    }

    /// <summary>Each point of the contour counts for the stretch nearest to it.</summary>
    private static void MeasureContour(MultiPolygon contour, List<Stretch> stretches)
    {
        if (contour.IsEmpty)
        {
            return;
        }

        var lines = new NearestLine(stretches.Select(stretch => stretch.Line));
        foreach (var corner in Densifier.Densify(contour.Boundary, StretchM / 4).Coordinates)
        {
            var (nearest, distanceM) = lines.To(corner);
            stretches[nearest].ContourM = Math.Max(stretches[nearest].ContourM, distanceM);
        }

        // In a bend or between two branches, a stretch inside the contour may be nearest to none of its points.
        var outline = new Lazy<IndexedFacetDistance>(() => new(contour));
        var missed = stretches.Where(stretch => stretch.ContourM == 0 && stretch.RiskOnAxis >= SourceResult.Limit);
        foreach (var stretch in missed)
        {
            stretch.ContourM = outline.Value.Distance(stretch.Line);
        }
    }

    /// <summary>One line of a feature, which starts some way along it, in equal steps.</summary>
    private sealed record Course(string Source, Route Route, double StartM, double StepM, double AllowedM)
    {
        public (double X, double Y) MiddleOf(int step) => Route.At((step + 0.5) * StepM);
    }

    /// <summary>A country has a quarter of a million, so each makes its line only when asked.</summary>
    private sealed record Stretch(Course Course, int Step, double RiskOnAxis)
    {
        public double FromM => Course.StartM + (Step * Course.StepM);

        public LineString Line => Course.Route.Between(Step * Course.StepM, (Step + 1) * Course.StepM);

        public Envelope Middle
        {
            get
            {
                var (x, y) = Course.MiddleOf(Step);
                return new Envelope(x - MiddleM, x + MiddleM, y - MiddleM, y + MiddleM);
            }
        }

        public double ContourM { get; set; }
    }

    /// <summary>A stretch among one population.</summary>
    private readonly record struct Rated(Stretch Stretch, double Exceedance, bool IsPopulationComplete);
}
