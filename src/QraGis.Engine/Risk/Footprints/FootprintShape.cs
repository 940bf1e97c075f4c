using QraGis.Engine.Fires;
using QraGis.Engine.Harm;
using QraGis.Engine.Weather;

namespace QraGis.Engine.Risk.Footprints;

/// <summary>The harm that a fire does around it at each wind speed. Similar fires share one shape.</summary>
internal sealed class FootprintShape
{
    public FootprintShape(Fire fire)
    {
        Fire = fire;
        foreach (var wind in WindRose.SpeedsMS)
        {
            var flame = fire.InWind(wind);
            var reach = flame.ReachM(Lethality.OnePercentWM2);
            (ReachM, FarthestWindMS) = reach >= ReachM ? (reach, wind) : (ReachM, FarthestWindMS);
            ReachAtD5M = wind == 5 ? reach : ReachAtD5M;
            AttentionReachM = Math.Max(AttentionReachM, flame.ReachM(Lethality.FireAttentionWM2));
            CertainReachM = Math.Max(CertainReachM, flame.ReachM(Lethality.CertainWM2));
        }
    }

    public Fire Fire { get; }

    /// <summary>The farthest reach of 1 % lethality.</summary>
    public double ReachM { get; }

    public double FarthestWindMS { get; }

    public double ReachAtD5M { get; }

    public double AttentionReachM { get; }

    public double CertainReachM { get; }

    /// <summary>Whether its harm lies in a narrow beam, so that group risk needs many wind directions.</summary>
    public bool IsNarrow => CertainReachM > 0.6 * ReachM;
}

/// <summary>A shape scaled to one fire's own reach.</summary>
internal readonly record struct Footprint(FootprintShape Shape, double Scale)
{
    public double ReachM => Shape.ReachM * Scale;

    /// <summary>The distance over which lethality falls from certain to nothing; it sets every step size.</summary>
    public double EdgeM => Math.Max(Shape.ReachM - Shape.CertainReachM, Shape.ReachM / 8) * Scale;
}
