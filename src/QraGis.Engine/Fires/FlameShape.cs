using System.Numerics;
using System.Runtime.CompilerServices;

namespace QraGis.Engine.Fires;

/// <summary>
/// A convex solid of round cross-sections, in metres: x runs downwind from the release, y across the wind, z up
/// from the ground. It is symmetric in y.
/// </summary>
public sealed class FlameShape
{
    private FlameShape(Vector3 start, Vector3 end, Vector3 sectionNormal, Func<float, float> radius)
    {
        Start = start;
        End = end;
        SectionNormal = sectionNormal;
        RadiusAt = radius;
    }

    /// <summary>The centre of the first cross-section.</summary>
    public Vector3 Start { get; }

    /// <summary>The centre of the last cross-section.</summary>
    public Vector3 End { get; }

    /// <summary>The radius of the widest cross-section.</summary>
    public double MaxRadiusM => Math.Max(RadiusAt(0.5f), Math.Max(RadiusAt(0), RadiusAt(1)));

    internal Vector3 SectionNormal { get; }

    /// <summary>The radius at a share of the way from start to end.</summary>
    internal Func<float, float> RadiusAt { get; }

    /// <summary>Where to cut it into slices: evenly, or closer together where it curves.</summary>
    internal Func<float, float> Spacing { get; private init; } = share => share;

    /// <summary>A cone frustum between two points of the plane y = 0.</summary>
    public static FlameShape Frustum(
        (double X, double Z) start,
        (double X, double Z) end,
        double startWidthM,
        double endWidthM
    )
    {
        var from = Point(start.X, start.Z);
        var to = Point(end.X, end.Z);
        return new(from, to, Vector3.Normalize(to - from), t => (float)double.Lerp(startWidthM, endWidthM, t) / 2);
    }

    /// <summary>A cylinder on the ground that the wind shears: its cross-sections stay level.</summary>
    public static FlameShape TiltedCylinder(double diameterM, double lengthM, double tiltRad)
    {
        var top = Point(lengthM * Math.Sin(tiltRad), lengthM * Math.Cos(tiltRad));
        return new FlameShape(Vector3.Zero, top, Vector3.UnitZ, _ => (float)diameterM / 2);
    }

    /// <summary>A sphere above the release.</summary>
    public static FlameShape Sphere(double radiusM, double centreHeightM)
    {
        var bottom = Point(0, centreHeightM - radiusM);
        var top = Point(0, centreHeightM + radiusM);
        float Radius(float t) => 2 * (float)radiusM * MathF.Sqrt(Math.Max(0, t * (1 - t)));
        return new FlameShape(bottom, top, Vector3.UnitZ, Radius) { Spacing = share => (1 - float.CosPi(share)) / 2 };
    }

    /// <summary>Whether a point lies in the solid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Contains(Vector3 point)
    {
        var along = Vector3.Dot(point - Start, SectionNormal) / Vector3.Dot(End - Start, SectionNormal);
        return along is >= 0 and <= 1 && Vector3.Distance(point, Vector3.Lerp(Start, End, along)) <= RadiusAt(along);
    }

    /// <summary>The least view factor at a point outside it: that of half a ball in its nearest cross-section.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal float LeastViewFactor(Vector3 point)
    {
        var heightM = Vector3.Dot(End - Start, SectionNormal);
        var along = Vector3.Dot(point - Start, SectionNormal) / heightM;
        var nearest = Math.Clamp(along, 0, 1);
        var beyondEndM = (along - nearest) * heightM;
        var fromCentre = point - Vector3.Lerp(Start, End, nearest) - (beyondEndM * SectionNormal);
        var radiusM = RadiusAt(nearest);
        var gapM = new Vector2(Math.Max(0, fromCentre.Length() - radiusM), beyondEndM).Length();
        var ballM = Math.Min(radiusM, heightM);
        var sine = ballM > 0 ? ballM / (ballM + gapM) : 0;
        return 0.5f * sine * sine;
    }

    private static Vector3 Point(double x, double z) => new((float)x, 0, (float)z);
}
