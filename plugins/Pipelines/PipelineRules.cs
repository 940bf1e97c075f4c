using NetTopologySuite.Geometries;
using QraGis.Engine.Risk;
using QraGis.Gases;
using QraGis.Pipelines.Routes;
using static QraGis.Pipelines.PipelineColumns;

namespace QraGis.Pipelines;

/// <summary>What is doubted in a pipelines layer. <see cref="SectionReader"/> checks the method's own ranges.</summary>
internal static class PipelineRules
{
    /// <summary>Stronger than any line pipe.</summary>
    private const double StrongestMpa = 700;

    private const double MinSpikeM = 100;

    /// <summary>A spike's base over its shorter side: a turn that leaves less than 20°.</summary>
    private const double SpikeBase = 0.35;

    private const double MinStrayEndM = 10_000;

    public static IReadOnlyList<Plausibility<Row>> All() =>
        [
            new(Cover, CoverInCentimetres),
            new(Wall, WallTooThin),
            new(OwnFrequency, FrequencyPerMetre),
            new(Subject: null, Spike),
            new(Subject: null, UnreadProperties.Doubt),
            GasColumns.HydrogenAsFraction,
            GasColumns.SulphideAsFraction,
            Plausibility.NotZero<Row>(OwnFrequency, "means that it never ruptures"),
            .. Plausibility.NoDummies(Diameter, MeasureFactor, OwnFrequency, ExtraFrequency),
        ];

    private static string? CoverInCentimetres(Row row) =>
        row.Find(Cover) is >= 20 and var cover ? $"{ValueText.Of(cover)} m is very deep. Is it in centimetres?" : null;

    /// <summary>The frequency model refuses such a wall itself, but an own frequency passes that by.</summary>
    private static string? WallTooThin(Row row)
    {
        if (!row.Has(OwnFrequency) || !row.Has(Wall))
        {
            return null;
        }

        var hoopMpa = row.Get(Pressure) / 10 * row.Get(Diameter) / (2 * row.Get(Wall));
        return hoopMpa > (row.Find(Smys) ?? StrongestMpa)
            ? $"{ValueText.Of(row.Get(Wall))} mm cannot hold {ValueText.Of(row.Get(Pressure))} barg. Check the units."
            : null;
    }

    private static string? FrequencyPerMetre(Row row) =>
        row.Find(OwnFrequency) is > 0 and < 1e-8 and var frequency
            ? $"{ValueText.Of(frequency)} per km per year is very rare. Is it per metre?"
            : null;

    private static string? Spike(Row row)
    {
        if (row.Geometry.NumPoints < 3)
        {
            return null;
        }

        var stray = Route.In(row.Geometry).Select(StrayVertex).FirstOrDefault(vertex => vertex is not null);
        return stray is null ? null : $"The route jumps out to {JointCheck.Text(stray)}. Is that vertex mistyped?";
    }

    private static Coordinate? StrayVertex(Route route)
    {
        var points = route.Line.Coordinates;
        for (var i = 1; i < points.Length - 1; i++)
        {
            var sideM = Math.Min(points[i].Distance(points[i - 1]), points[i].Distance(points[i + 1]));
            if (sideM > MinSpikeM && points[i - 1].Distance(points[i + 1]) < SpikeBase * sideM)
            {
                return points[i];
            }
        }

        bool IsStray(double edgeM) => points.Length > 2 && edgeM > Math.Max(MinStrayEndM, 0.9 * route.LengthM);
        if (IsStray(points[0].Distance(points[1])))
        {
            return points[0];
        }

        return IsStray(points[^1].Distance(points[^2])) ? points[^1] : null;
    }
}
