namespace QraGis.Engine.Substances;

/// <summary>Something that burns. A substance is data: another one needs no new code.</summary>
public abstract record Substance
{
    /// <summary>The name shown in results.</summary>
    public required string Name { get; init; }

    /// <summary>Molar mass.</summary>
    public required double MolarMassKgMol { get; init; }

    /// <summary>Net heat of combustion.</summary>
    public required double HeatOfCombustionJKg { get; init; }

    /// <summary>Lower flammability limit in air, as a volume fraction.</summary>
    public required double LowerFlammableLimit { get; init; }

    /// <summary>The density of its vapour as an ideal gas at ambient pressure.</summary>
    public double VapourDensityKgM3(double temperatureK) =>
        Ambient.PressurePa * MolarMassKgMol / (Ambient.GasConstant * temperatureK);
}
