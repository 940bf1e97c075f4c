using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using QraGis.Contents;
using QraGis.Engine.Risk;

namespace QraGis.Planning.Law;

/// <summary>Which pipelines the rules hold for (Bal 3.101), and their restriction strip (Bkl 5.18).</summary>
internal static class PipelineLaw
{
    public const string StripZone = "restriction_strip";

    private const double MinBarg = 16;
    private const double MaxNarrowBarg = 40;

    public static bool IsPipeline(Hazard hazard) => hazard.Kind == ElementCells.PipelineKind;

    /// <summary>Whether the source is an activity of annex VII. Any site is taken to be one.</summary>
    public static bool Counts(Hazard hazard) =>
        !IsPipeline(hazard) || hazard.Elements.Count == 0 || hazard.Elements.Any(SectionCounts);

    public static MultiPolygon StripOf(Hazard hazard)
    {
        var sections = IsPipeline(hazard) ? hazard.Elements.Where(SectionCounts) : [];
        var strips = sections
            .GroupBy(HalfWidthM, section => section.Geometry)
            .Select(alike => new GeometryCollection([.. alike]).Buffer(alike.Key))
            .ToList();
        return strips.Count == 0 ? MultiPolygon.Empty : Areas.Of(OverlayNGRobust.Union(strips));
    }

    private static double HalfWidthM(Row section) =>
        GasContents.Of(section).IsPlainNaturalGas && Barg(section) <= MaxNarrowBarg ? 4 : 5;

    /// <summary>A pressure that was converted from another unit must not slip past a threshold.</summary>
    private static double? Barg(Row section) =>
        ElementCells.Number(section, "pressure_barg") is { } barg ? Math.Round(barg, 6) : null;

    private static bool SectionCounts(Row section)
    {
        var contents = GasContents.Of(section);

        // Acutely toxic substances always count; gas with any hydrogen sulphide is taken as one.
        if (contents.H2sPct > 0)
        {
            return true;
        }

        var outerMm = ElementCells.Number(section, "diameter_mm");
        var innerMm = outerMm - (2 * ElementCells.Number(section, "wall_mm"));
        var isThin = contents.IsHydrogen ? outerMm < 70 && innerMm < 50 : outerMm < 50;
        return !isThin && Barg(section) is not < MinBarg;
    }
}
