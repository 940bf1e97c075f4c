using NetTopologySuite.Geometries;
using QraGis.Gases;
using static QraGis.GasSites.Input.EquipmentColumns;

namespace QraGis.GasSites.Input;

/// <summary>What is doubted in one row of equipment.</summary>
internal static class EquipmentRules
{
    // The widest bore that is likelier a number of inches than of millimetres, by what it belongs to.
    private const double PipeInches = 14;
    private const double MachineInches = 24;
    private const double VesselInches = 42;

    public static IReadOnlyList<Plausibility<Row>> Of(IReadOnlyList<Parameter> columns) =>
        [
            new(Diameter, BoreInInches),
            new(Diameter, ConnectionWiderThanVessel),
            new(Volume, VolumeInLitres),
            new(Length, LengthUnlikeLine),
            new(Cover, row => InCentimetres(row, Cover, fromM: 5)),
            new(Height, row => InCentimetres(row, Height, fromM: 50)),
            new(Bund, BundTooSmall),
            new(Casing, CasingWithinTubing),
            new(ClosedInPressure, ClosedInPressureInMpa),
            new(TubingPotential, PotentialBelowProduction),
            new(FlashPoint, FlashPointUnlikeSubstance),
            GasColumns.HydrogenAsFraction,
            GasColumns.SulphideAsFraction,
            Plausibility.NotZero<Row>(Throughput, "means that nothing flows out of a rupture"),
            Plausibility.NotZero<Row>(Ignition, "means that it never ignites at once"),
            Plausibility.NotZero<Row>(LateRate, "leaves out its late fire"),
            Plausibility.NotZero<Row>(CasingPotential, "means that the well cannot flow"),
            .. new Parameter[] { Frequency, Rate, LateRate, Ignition }.Select(OnlyForCustom),
            .. Plausibility.NoDummies(columns),
        ];

    private static bool IsVessel(Row row) => Element.Separators.Contains(row.Get(EquipmentColumns.Type));

    private static string? BoreInInches(Row row)
    {
        var type = row.Get(EquipmentColumns.Type);
        var limit = type switch
        {
            _ when IsVessel(row) && row.Find(Volume) >= 1 => VesselInches,
            _ when type.EndsWith("compressor", StringComparison.Ordinal) => MachineInches,
            _ => PipeInches,
        };
        if (row.Find(Diameter) is not { } bore || bore > limit)
        {
            return null;
        }

        var owner =
            IsVessel(row) && row.Find(Volume) is { } volume
                ? $"the largest connection of a vessel of {ValueText.Of(volume)} m³"
                : $"a {type}";
        return $"{ValueText.Of(bore)} mm is very narrow for {owner}. Is it in inches?";
    }

    private static string? ConnectionWiderThanVessel(Row row) =>
        IsVessel(row) && row.Find(Volume) is { } volume && row.Find(Diameter) / 1000 > Math.Cbrt(6 * volume / Math.PI)
            ? $"This connection is wider than a vessel of {ValueText.Of(volume)} m³ can be. Check both."
            : null;

    private static string? VolumeInLitres(Row row) =>
        IsVessel(row) && row.Find(Volume) is > 2000 and var volume
            ? $"{ValueText.Of(volume)} m³ is very large for a pressure vessel. Is it in litres?"
            : null;

    private static string? LengthUnlikeLine(Row row)
    {
        if (row.Find(Length) is not { } stated || !Element.Pipes.Contains(row.Get(EquipmentColumns.Type)))
        {
            return null;
        }

        if (row.Geometry is not ILineal)
        {
            return stated < 0.5 ? $"{ValueText.Of(stated)} m is very short for a pipe. Is it in kilometres?" : null;
        }

        // Bends and risers make a pipe longer than its line on the map, but never shorter.
        var drawn = row.Geometry.Length;
        return stated < 0.8 * drawn || stated > (5 * drawn) + 50
            ? $"{ValueText.Of(stated)} m is unlike the {ValueText.Round(drawn)} m of its line. Is it in another unit?"
            : null;
    }

    private static string? InCentimetres(Row row, NumberParameter column, double fromM) =>
        row.Has(column) && row.Get(column) >= fromM
            ? $"{ValueText.Of(row.Get(column))} m is very much for this. Is it in centimetres?"
            : null;

    private static string? BundTooSmall(Row row) =>
        row.Get(EquipmentColumns.Type) == "atmospheric_tank" && row.Find(Volume) / row.Find(Bund) is > 10 and var depth
            ? $"The tank's contents would stand {ValueText.Round(depth, 2)} m deep in this bund. Check its area."
            : null;

    private static string? CasingWithinTubing(Row row) =>
        row.Find(Casing) < row.Find(Tubing) ? "The casing is narrower than the tubing inside it. Check both." : null;

    private static string? ClosedInPressureInMpa(Row row) =>
        row.Get(EquipmentColumns.Type) == "gas_well" && row.Find(ClosedInPressure) < 0.4 * row.Find(Pressure)
            ? "This is far below the well's flowing pressure. Is it in MPa?"
            : null;

    private static string? PotentialBelowProduction(Row row) =>
        row.Find(TubingPotential) < row.Find(Production)
            ? "The blowout potential is below the well's production. Check both."
            : null;

    private static string? FlashPointUnlikeSubstance(Row row) =>
        row.Find(Substance) == "n-nonane" && row.Find(FlashPoint) < Element.LowFlashPointC
            ? "A liquid with this flash point is n-hexane (Table 10-1), but its substance is n-nonane."
            : null;

    private static Plausibility<Row> OnlyForCustom(Parameter column) =>
        new(EquipmentColumns.Type, row =>
            row.Has(column) && row.Get(EquipmentColumns.Type) != "custom"
                ? $"Only the type 'custom' takes {column.Name}; this type has the method's own scenarios."
                : null
        );
}
