using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace QraGis.Engine.Fires;

/// <summary>A flame's surface cut into panels, over which the view factor is integrated with SIMD.</summary>
internal sealed class FlameSurface
{
    private const int Around = 32;
    private const int Along = 32;
    private const int CapRings = 4;
    private const int Count = Around * (Along + (2 * CapRings));

    private readonly Panels[] panels = new Panels[Count / Vector<float>.Count];
    private int added;

    public FlameSurface(FlameShape shape, double sideWM2, double endWM2)
    {
        var across = Vector3.Cross(Vector3.UnitY, shape.SectionNormal);
        var spokes = new Vector3[Around];
        for (var j = 0; j < Around; j++)
        {
            var (sin, cos) = MathF.SinCos(MathF.Tau * (j + 0.5f) / Around);
            spokes[j] = (cos * across) + (sin * Vector3.UnitY);
        }

        AddSide(shape, spokes, (float)sideWM2);
        AddCap(shape.Start, -shape.SectionNormal, shape.RadiusAt(0), spokes, (float)endWM2);
        AddCap(shape.End, shape.SectionNormal, shape.RadiusAt(1), spokes, (float)endWM2);
    }

    /// <summary>All that the surface radiates.</summary>
    public double PowerW { get; private set; }

    /// <summary>
    /// The flux as a vector towards the flame, from the panels in front of <paramref name="facing"/> (all, if that is
    /// zero).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector3 Flux(Vector3 at, Vector3 facing, Transmissivity air)
    {
        var sumX = Vector<float>.Zero;
        var sumY = Vector<float>.Zero;
        var sumZ = Vector<float>.Zero;

        // The transmissivity as a parabola in the logarithm of the squared distance.
        var c0 = new Vector<float>((float)air.Constant);
        var c1 = new Vector<float>((float)air.Linear / 2);
        var c2 = new Vector<float>((float)air.Quadratic / 4);
        var atX = new Vector<float>(at.X);
        var atY = new Vector<float>(at.Y);
        var atZ = new Vector<float>(at.Z);
        var facesAll = facing == Vector3.Zero;
        foreach (ref readonly var panel in panels.AsSpan())
        {
            var dx = panel.X - atX;
            var dy = panel.Y - atY;
            var dz = panel.Z - atZ;
            var emitted = Dot(dx, dy, dz, panel.InwardX, panel.InwardY, panel.InwardZ);
            if (Vector.LessThanOrEqualAll(emitted, Vector<float>.Zero))
            {
                continue;
            }

            emitted = Vector.MaxNative(emitted, Vector<float>.Zero);
            if (!facesAll)
            {
                var ahead = Dot(dx, dy, dz, new(facing.X), new(facing.Y), new(facing.Z));
                emitted &= Vector.AsVectorSingle(Vector.GreaterThanOrEqual(ahead, Vector<float>.Zero));
            }

            var squared = Dot(dx, dy, dz, dx, dy, dz) + new Vector<float>(1e-8f);
            var log = Log(squared);
            var passed = Vector.MultiplyAddEstimate(log, Vector.MultiplyAddEstimate(log, c2, c1), c0);
            passed = Vector.ClampNative(passed, Vector<float>.Zero, Vector<float>.One);
            var weight = emitted / (squared * squared) * passed;
            sumX = Vector.MultiplyAddEstimate(weight, dx, sumX);
            sumY = Vector.MultiplyAddEstimate(weight, dy, sumY);
            sumZ = Vector.MultiplyAddEstimate(weight, dz, sumZ);
        }

        return new(Vector.Sum(sumX), Vector.Sum(sumY), Vector.Sum(sumZ));
    }

    /// <summary>The natural logarithm within 1e-3, which puts the transmissivity within 1e-4.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Log(Vector<float> value)
    {
        var bits = Vector.AsVectorInt32(value);
        var exponent = Vector.ConvertToSingle((bits >> 23) - new Vector<int>(127));
        var m =
            Vector.AsVectorSingle((bits & new Vector<int>(0x007fffff)) | new Vector<int>(0x3f800000))
            - Vector<float>.One;
        var series = Vector.MultiplyAddEstimate(m, new Vector<float>(0.11489f), new Vector<float>(-0.40794f));
        series = Vector.MultiplyAddEstimate(m, series, new Vector<float>(0.98620f));
        return Vector.MultiplyAddEstimate(m, series, exponent * 0.69314718f);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Dot(
        Vector<float> x,
        Vector<float> y,
        Vector<float> z,
        Vector<float> otherX,
        Vector<float> otherY,
        Vector<float> otherZ
    ) => Vector.MultiplyAddEstimate(x, otherX, Vector.MultiplyAddEstimate(y, otherY, z * otherZ));

    // Panels of one spoke follow each other, so that whole vectors on the far side can be skipped.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSide(FlameShape shape, Vector3[] spokes, float emissivePower)
    {
        Span<Vector3> centres = stackalloc Vector3[Along + 1];
        Span<float> radii = stackalloc float[Along + 1];
        for (var i = 0; i <= Along; i++)
        {
            var along = shape.Spacing((float)i / Along);
            centres[i] = Vector3.Lerp(shape.Start, shape.End, along);
            radii[i] = shape.RadiusAt(along);
        }

        foreach (var spoke in spokes)
        {
            var tangent = Vector3.Cross(shape.SectionNormal, spoke) * (MathF.Tau / Around);
            for (var i = 0; i < Along; i++)
            {
                var radius = (radii[i] + radii[i + 1]) / 2;
                var slant = centres[i + 1] - centres[i] + (spoke * (radii[i + 1] - radii[i]));
                var area = Vector3.Cross(tangent * radius, slant);
                Add(((centres[i] + centres[i + 1]) / 2) + (spoke * radius), area * emissivePower);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCap(Vector3 centre, Vector3 normal, float radius, Vector3[] spokes, float emissivePower)
    {
        var area = MathF.PI * radius * radius / (CapRings * Around);
        for (var ring = 0; ring < CapRings; ring++)
        {
            foreach (var spoke in spokes)
            {
                Add(centre + (spoke * radius * MathF.Sqrt((ring + 0.5f) / CapRings)), normal * area * emissivePower);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Vector3 centre, Vector3 power)
    {
        var lanes = Vector<float>.Count;
        var inward = power * (-1 / MathF.PI);
        var numbers = MemoryMarshal.Cast<Panels, float>(panels.AsSpan(added / lanes, 1))[(added % lanes)..];
        numbers[0] = centre.X;
        numbers[lanes] = centre.Y;
        numbers[2 * lanes] = centre.Z;
        numbers[3 * lanes] = inward.X;
        numbers[4 * lanes] = inward.Y;
        numbers[5 * lanes] = inward.Z;
        PowerW += power.Length();
        added++;
    }

    /// <summary>
    /// A vector's worth of panels: each one's centre, and its inward normal times its area and emissive power over π.
    /// </summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Panels(
        Vector<float> X,
        Vector<float> Y,
        Vector<float> Z,
        Vector<float> InwardX,
        Vector<float> InwardY,
        Vector<float> InwardZ
    );
}
