namespace QraGis.Engine.Risk.Group;

/// <summary>A short length of route whose accidents are put at its middle (X, Y), or a point with no route.</summary>
internal readonly record struct RoutePiece(int Owner, Route? Route, double FromM, double ToM, double X, double Y)
{
    public double LengthM => ToM - FromM;

    public static IEnumerable<RoutePiece> Along(Route route, double maxLengthM, int owner)
    {
        var count = (int)Math.Ceiling(route.LengthM / maxLengthM);
        var step = route.LengthM / count;
        for (var i = 0; i < count; i++)
        {
            var (x, y) = route.At((i + 0.5) * step);
            yield return new(owner, route, i * step, (i + 1) * step, x, y);
        }
    }
}
