using NetTopologySuite.Geometries;

namespace QraGis.Host.Studies;

/// <summary>The individual and group risk of some sources.</summary>
/// <param name="Sources">With the same indices as in the grid of <paramref name="Field"/>.</param>
/// <param name="Field">Their individual risk.</param>
/// <param name="Summed">The contours of its sum.</param>
/// <param name="Population">Among whom group risk was counted.</param>
/// <param name="Coverage">Where that population is complete.</param>
/// <param name="CellM">The study's own cell size, if it has one.</param>
internal sealed record Assessment(
    IReadOnlyList<SourceResult> Sources,
    RiskField Field,
    IReadOnlyDictionary<double, MultiPolygon> Summed,
    IReadOnlyList<Inhabitants> Population,
    Coverage Coverage,
    double? CellM
);
