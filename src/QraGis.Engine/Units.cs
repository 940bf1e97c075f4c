namespace QraGis.Engine;

/// <summary>Conversions from the units that users type to the engine's SI.</summary>
public static class Units
{
    /// <summary>Gauge pressure in bar to absolute pressure in Pa.</summary>
    public static double BargToPa(double barg) => (barg * 1e5) + Ambient.PressurePa;

    /// <summary>Absolute pressure in Pa to gauge pressure in bar.</summary>
    public static double PaToBarg(double pa) => (pa - Ambient.PressurePa) / 1e5;

    /// <summary>Degrees Celsius to kelvin.</summary>
    public static double CelsiusToK(double celsius) => celsius + 273.15;

    /// <summary>Kelvin to degrees Celsius.</summary>
    public static double KToCelsius(double kelvin) => kelvin - CelsiusToK(0);

    /// <summary>The area of a round hole or bore.</summary>
    public static double CircleAreaM2(double diameterM) => Math.PI / 4 * diameterM * diameterM;
}
