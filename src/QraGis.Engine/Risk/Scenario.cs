using NetTopologySuite.Geometries;
using QraGis.Engine.Fires;

namespace QraGis.Engine.Risk;

/// <summary>A fire that happens at a place.</summary>
/// <param name="Place">A point, or lines along which the frequency is spread evenly, in metres with y to the north.
/// The scenarios of one stretch of pipe should share one geometry object.</param>
/// <param name="FrequencyPerYear">How often it happens on the whole place, ignition included.</param>
/// <param name="Fire">What burns.</param>
public sealed record Scenario(Geometry Place, double FrequencyPerYear, Fire Fire)
{
    /// <summary>Limits the scenario to some wind directions; in the others only the filter's residual share burns.</summary>
    public DirectionFilter? Directions { get; init; }
}

/// <summary>Decides in which wind directions a scenario happens. It must be safe to call from several threads.</summary>
public abstract record DirectionFilter
{
    /// <summary>The share that burns in the other directions all the same, such as by direct ignition.</summary>
    public double Residual { get; init; }

    /// <summary>For a place, whether the fire happens when the wind blows towards a unit vector (east, north).</summary>
    public abstract Func<double, double, bool> At(double x, double y);
}
