namespace QraGis.Weather;

public sealed class WeatherPlugin : Plugin
{
    public override IEnumerable<Algorithm> Algorithms => [new WindRoseAlgorithm()];
}
