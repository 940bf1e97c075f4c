using QraGis.Engine.Substances;

namespace QraGis.Gases;

/// <summary>The columns that give a gas its shares of hydrogen and H₂S.</summary>
internal static class GasColumns
{
    public static NumberParameter HydrogenPct { get; } =
        new("hydrogen_pct", "Hydrogen in the gas, by volume.", 0, 100)
        {
            Unit = "%",
            Aliases = ["h2_pct", "waterstof_pct", "waterstofpercentage"],
        };

    public static NumberParameter SulphidePct { get; } =
        new("h2s_pct", "H₂S in the gas, by volume.", 0, 100) { Unit = "%", Aliases = ["h2s_percentage"] };

    /// <summary>A spreadsheet stores a cell that shows 20 % as 0.2.</summary>
    public static Plausibility<Row> HydrogenAsFraction { get; } =
        new(HydrogenPct, row =>
            row.Find(HydrogenPct) is > 0 and <= 1 and var share
                ? $"{ValueText.Of(share)} % is very little. Is it a fraction, for {ValueText.Round(100 * share)} %?"
                : null
        );

    /// <summary>So little H₂S is common, but the mistake would hide a toxic cloud. Nobody means over half.</summary>
    public static Plausibility<Row> SulphideAsFraction { get; } =
        new(SulphidePct, row =>
            row.Find(SulphidePct) is > 0 and < 0.5 and var share
                ? $"{ValueText.Of(share)} % is read as {ValueText.Round(1e4 * share)} ppm. "
                    + $"If it is a fraction, give {ValueText.Round(100 * share)}."
                : null
        );

    /// <summary>The gas that a row or an algorithm's options state.</summary>
    /// <param name="values">The row or the options.</param>
    /// <param name="hydrogenColumn">The declaration under which they hold the share of hydrogen.</param>
    /// <param name="sulphideColumn">The same for H₂S.</param>
    /// <param name="main">Natural gas or hydrogen, which makes up the rest.</param>
    public static Gas Read(Values values, NumberParameter hydrogenColumn, NumberParameter sulphideColumn, Gas main)
    {
        var hydrogenPct = values.Find(hydrogenColumn) ?? 0;
        var sulphidePct = values.Find(sulphideColumn) ?? 0;
        if (hydrogenPct + sulphidePct > 100 + 1e-10)
        {
            throw values.Error(sulphideColumn, "Hydrogen and H₂S together are more than 100 %.");
        }

        if (main == Gas.Hydrogen && hydrogenPct > 0 && hydrogenPct + sulphidePct < 100 - 1e-10)
        {
            throw values.Error(
                hydrogenColumn,
                "The gas is hydrogen already. For a blend, give natural gas with this share; for hydrogen, clear it."
            );
        }

        return main.With(hydrogenPct / 100, sulphidePct / 100);
    }

    /// <summary>Refuses sour gas that may be liquid.</summary>
    public static void RefuseLiquid(
        Values values,
        NumberParameter sulphideColumn,
        Gas gas,
        double pressurePa,
        double temperatureK
    )
    {
        if (gas.HydrogenSulphideFraction > 0 && gas.MayCondense(pressurePa, temperatureK))
        {
            throw values.Error(
                sulphideColumn,
                $"At this pressure and temperature, {gas.Name} may be partly liquid. "
                    + "QraGis cannot calculate a liquefied gas."
            );
        }
    }
}
