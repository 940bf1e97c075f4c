using QraGis.Engine.Harm;
using QraGis.Engine.Weather;

namespace QraGis.Engine.Fires;

/// <summary>The heat of a fire, as an effect.</summary>
/// <param name="Fire">What burns.</param>
public sealed record FireEffect(Fire Fire) : Effect
{
    /// <summary>The name of the zone with 10 kW/m² and more.</summary>
    public const string AttentionZone = "fire_attention";

    // A late fire is also a part of its flash fire and its explosion. A field takes up to 30 kB.
    private static readonly BoundedCache<(Fire Fire, double WindMS), EffectField> Recent = new(maxWeight: 500, _ => 1);

    /// <inheritdoc/>
    public override string Kind =>
        Fire switch
        {
            JetFire => "jet_fire",
            CraterFire => "crater_fire",
            PoolFire => "pool_fire",
            _ => "fire",
        };

    /// <inheritdoc/>
    public override string? Caveat => Fire.Caveat;

    /// <inheritdoc/>
    public override string? UncheckedBasis => Fire.UncheckedBasis;

    /// <inheritdoc/>
    public override bool IsSmooth => true;

    /// <inheritdoc/>
    public override EffectField InWeather(WeatherClass weather) =>
        Recent.GetOrAdd((Fire, weather.WindMS), static key => new FlameField(key.Fire, key.WindMS));

    /// <summary>A flame feels the wind's speed, and not its stability.</summary>
    public override bool IsSameIn(WeatherClass weather, WeatherClass other) => weather.WindMS == other.WindMS;

    /// <inheritdoc/>
    public override Effect Rounded() => new FireEffect(Fire.Rounded());

    /// <summary>Each figure is found on first use; two threads would find the same.</summary>
    private sealed class FlameField(Fire fire, double windMS) : EffectField
    {
        private Flame? flame = fire.InWind(windMS);
        private double reachM = double.NaN;
        private double certainM = double.NaN;
        private double attentionM = double.NaN;
        private FluxGrid? grid;

        public override double ReachM => Reach(ref reachM, Lethality.OnePercentWM2);

        public override double CertainReachM => Reach(ref certainM, Lethality.CertainWM2);

        public override IReadOnlyDictionary<string, double> ZonesM =>
            new Dictionary<string, double> { [AttentionZone] = Reach(ref attentionM, Lethality.FireAttentionWM2) };

        private Flame Flame => flame ?? fire.InWind(windMS);

        public override double WidestAngleRad(double distanceM) => HarmAngle.Widest(this, distanceM, Math.PI);

        public override Lethalities At(double downwindM, double crosswindM)
        {
            var unprotected = (grid ?? MakeGrid()).LethalityAt((float)downwindM, (float)crosswindM);
            if (unprotected == 1)
            {
                return new(Unprotected: 1, Outdoors: 1, Indoors: 1);
            }

            return new(unprotected, Outdoors: (float)Lethality.ClothingFactor * unprotected, Indoors: 0);
        }

        private double Reach(ref double known, double fluxWM2)
        {
            if (double.IsNaN(known))
            {
                known = Flame.ReachM(fluxWM2);
            }

            return known;
        }

        /// <summary>The grid takes a tenth of the memory of the flame, which is seldom needed after it.</summary>
        private FluxGrid MakeGrid()
        {
            var made = new FluxGrid(Flame);
            grid = made;
            flame = null;
            return made;
        }
    }
}
