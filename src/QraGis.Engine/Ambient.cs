namespace QraGis.Engine;

/// <summary>The standard atmosphere of Dutch risk analyses (Gasunie 2008, 3.3.2) and the constants of nature.</summary>
public static class Ambient
{
    /// <summary>Air temperature.</summary>
    public const double TemperatureK = 282;

    /// <summary>Absolute air pressure.</summary>
    public const double PressurePa = 101_510;

    /// <summary>Relative humidity, from 0 to 1.</summary>
    public const double RelativeHumidity = 0.83;

    /// <summary>Molar mass of air.</summary>
    public const double AirMolarMassKgMol = 0.02896;

    /// <summary>Density of the air.</summary>
    public const double AirDensityKgM3 = PressurePa * AirMolarMassKgMol / (GasConstant * TemperatureK);

    /// <summary>Kinematic viscosity of the air.</summary>
    public const double AirViscosityM2S = 1.41e-5;

    /// <summary>The height at which a person receives heat.</summary>
    public const double ReceiverHeightM = 1;

    /// <summary>Acceleration of gravity in m/s².</summary>
    public const double Gravity = 9.81;

    /// <summary>The molar gas constant in J/(mol K).</summary>
    public const double GasConstant = 8.314462618;
}
