using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Individual;

/// <summary>Adds scenarios to one tile.</summary>
internal sealed class TilePainter(RiskTile tile, FootprintCache cache)
{
    /// <summary>With this many cells across its edge, a kernel survives interpolation within 1 %.</summary>
    public const double SmoothCells = 12;

    private const int MaxKernelRadius = 512;

    // Interpolation blurs the last cell of harm. This many places along a line blur it as much themselves.
    private const int PlacesThatBlur = 9;

    // A rarer accident adds less than 1e-10 per year to that cell.
    private const double RarePerYear = 3e-7;

    private readonly Envelope area = new(tile.X(0), tile.X(tile.Cells), tile.Y(0), tile.Y(tile.Cells));

    public void Add(PlaceRun run)
    {
        if (CanStamp(run))
        {
            Stamp.Add(tile, run, GridKernel.Of(cache, run.Footprint, run.Wind, tile.CellM));
            return;
        }

        for (var place = 0; place < run.Places.Length; place++)
        {
            AddExactly(run, run.Places[place], run.Mask(place));
        }
    }

    /// <summary>Removes the slight undershoot that quadratic interpolation leaves at the edge of harm.</summary>
    public void Finish()
    {
        for (var row = 0; row <= tile.Cells; row++)
        {
            var (from, to) = tile.HarmIn(row);
            if (from < to)
            {
                Simd.RaiseToZero(tile.Values.AsSpan((row * tile.Stride) + from, Simd.WholeVectors(to - from)));
            }
        }
    }

    private bool CanStamp(PlaceRun run)
    {
        var isRare = run.Footprint.Shape.Effect.IsSmooth && run.Frequency * run.Places.Length < RarePerYear;
        return run.Footprint.EdgeM >= SmoothCells * tile.CellM
            && run.Footprint.ReachM < MaxKernelRadius * tile.CellM
            && (run.Places.Length >= PlacesThatBlur || isRare)
            && !run.HasMasks;
    }

    /// <summary>Evaluates the kernel at every node's true offset from a place.</summary>
    private void AddExactly(PlaceRun run, (double X, double Y) place, DirectionMask mask)
    {
        var reachM = run.Footprint.ReachM;
        var distanceM = area.Distance(new Envelope(place.X, place.X, place.Y, place.Y));
        if (mask.IsClosed || distanceM > Footprint.ReachMargin * reachM)
        {
            return;
        }

        var average = WindAverage.Of(cache, run.Footprint.Shape, run.Wind, mask);
        var harm = new Envelope(
            place.X + (reachM * average.HarmBox.MinX),
            place.X + (reachM * average.HarmBox.MaxX),
            place.Y + (reachM * average.HarmBox.MinY),
            place.Y + (reachM * average.HarmBox.MaxY)
        );
        if (harm.Intersects(area))
        {
            var kernel = new PolarKernel(average.Kernel(fromShare: distanceM / reachM), reachM);
            AddRows(kernel, place, harm, (float)run.Frequency);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(PolarKernel kernel, (double X, double Y) place, Envelope harm, float frequency)
    {
        var cellM = tile.CellM;
        var x = place.X / cellM;
        var y = place.Y / cellM;
        var radius = Footprint.ReachMargin * kernel.ReachM / cellM;
        var column = (int)Math.Floor(x) - tile.FirstColumn;
        var southmost = Math.Max(0, (int)Math.Ceiling(Math.Max(y - radius, harm.MinY / cellM)) - tile.FirstRow);
        var northmost = Math.Min(tile.Cells, (int)Math.Floor(Math.Min(y + radius, harm.MaxY / cellM)) - tile.FirstRow);
        var westmost = Math.Max(0, (int)Math.Floor(harm.MinX / cellM) - tile.FirstColumn);
        var eastmost = Math.Min(tile.Cells, (int)Math.Ceiling(harm.MaxX / cellM) - tile.FirstColumn);
        var sampler = KernelSampler.Start(kernel, cellM, tile.Values, frequency, offset: (float)(x - Math.Floor(x)));
        for (var row = southmost; row <= northmost; row++)
        {
            var north = tile.FirstRow + row - y;
            var halfChord = (int)Math.Sqrt(Math.Max(0, (radius * radius) - (north * north))) + 1;
            var from = Math.Max(westmost, column - halfChord);
            var to = Math.Min(eastmost, column + halfChord);
            sampler.AddRow((row * tile.Stride) + from, length: to - from + 1, east: from - column, (float)north);
        }

        sampler.Flush();
    }
}
