using QraGis.Engine.Harm;
using QraGis.Sdk;

namespace LpgTanks;

internal sealed class FireballAlgorithm : Algorithm
{
    private static readonly NumberParameter Mass = TankSource.Mass.AsOption();
    private static readonly Output Radius = new("radius_m", "The fireball's radius.", "m");
    private static readonly Output Reach = new("distance_1pct_m", "The reach of 1 % lethality.", "m");

    public override string Id => "lpg:fireball";

    public override string Title => "LPG fireball";

    public override string Help => "The size and reach of a fireball.";

    public override IReadOnlyList<Parameter> Parameters => [Mass];

    public override IReadOnlyList<Output> Outputs => [Radius, Reach];

    public override AlgorithmResult Run(Values values, AlgorithmContext context)
    {
        context.Feedback.Log.Unverified(Fireball.Unverified);
        var fireball = new Fireball(values.Get(Mass));
        return new() { [Radius] = fireball.RadiusM, [Reach] = fireball.ReachM(Lethality.OnePercentWM2) };
    }
}
