using NetTopologySuite.Geometries;
using QraGis.Engine.Risk.Group;

namespace QraGis.Sdk;

/// <summary>How many more dwellings a plot takes before a source's group risk passes the guide value.</summary>
/// <param name="Source">The source that reaches the plot.</param>
/// <param name="Dwellings">Spread evenly over the whole plot; 0 if the guide value is passed already, null if <see cref="MaxDwellings"/> do not reach it.</param>
public sealed record PlotCapacity(SourceResult Source, int? Dwellings)
{
    /// <summary>The search ends here.</summary>
    public const int MaxDwellings = 1_000_000;

    /// <summary>The capacity for each source that reaches a plot, the tightest first.</summary>
    public static IReadOnlyList<PlotCapacity> Of(StudyResults results, Geometry plot, Feedback feedback)
    {
        var one = new PopulationMap([new("plot", results.Dwelling with { Place = plot })]);
        return [.. results.Sources.Where(source => source.Zones.Values.Any(zone => zone.EnvelopeInternal.Intersects(plot.EnvelopeInternal)))
            .SelectMany(source => one.Within(source.CountedArea).Select(part => new PlotCapacity(source, Search(source, part.Population, feedback))))
            .OrderBy(capacity => capacity.Dwellings ?? int.MaxValue)];
    }

    private static int? Search(SourceResult source, Population dwelling, Feedback feedback)
    {
        // An accident that reaches the plot starts within one reach of it, and a stretch that holds that accident within its length more.
        var near = dwelling.Place.EnvelopeInternal.Copy();
        near.ExpandBy((2 * source.Risk.ReachM) + source.Hazard.Guide.StretchM ?? 1e7);
        Population[] present = [.. source.Exposed.Select(part => part.Population).Where(part => near.Intersects(part.Place.EnvelopeInternal))];
        double Factor(int count) => GroupRisk.Calculate(
            source.Risk, [.. present, dwelling with { PersonsDay = dwelling.PersonsDay * count, PersonsNight = dwelling.PersonsNight * count }], feedback.Parallel).ExceedanceFactor;

        if (source.Group.ExceedanceFactor > 1)
        {
            return 0;
        }

        var (low, high) = ((Count: 0, Root: Math.Sqrt(source.Group.ExceedanceFactor)), (Count: MaxDwellings, Root: Math.Sqrt(Factor(MaxDwellings))));
        if (high.Root <= 1)
        {
            return null;
        }

        // The factor's root is nearly linear in the count, so interpolation closes in fast; halving every third step covers its jumps.
        for (var step = 1; high.Count - low.Count > 1; step++)
        {
            var guess = step % 3 == 0 ? Math.Sqrt(Math.Max(1.0, low.Count) * high.Count) : double.Lerp(low.Count, high.Count, (1 - low.Root) / (high.Root - low.Root));
            var count = Math.Clamp((int)Math.Round(guess), low.Count + 1, high.Count - 1);
            var root = Math.Sqrt(Factor(count));
            (low, high) = root <= 1 ? ((count, root), high) : (low, (count, root));
        }

        return low.Count;
    }
}
