using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Footprints;
using QraGis.Engine.Risk.Group;
using QraGis.Engine.Risk.Individual;
using QraGis.Host.Results;

namespace QraGis.Host.Studies;

/// <summary>The main job: from a study's scenarios and population to its results. Keep one to reuse its footprints.</summary>
public sealed class Calculation
{
    /// <summary>A finer grid is refused.</summary>
    public const double MaxGridCells = 2e10;

    /// <summary>The summed surface is thinned until it has no more cells than this.</summary>
    private const double MaxSurfaceCells = 64e6;

    private readonly FootprintCache footprints = new();

    public StudyResults Run(Study study, Feedback feedback)
    {
        var population = new PopulationMap(study.Population);
        var (sources, grid, surface, summed) = Assess(study, study.Hazards, population, feedback);
        var results = new StudyResults
        {
            Name = study.Name,
            Sources = sources,
            Grid = grid,
            Surface = surface,
            SummedContours = summed,
            Population = study.Population,
            Dwelling = PopulationReader.Dwelling(study.Values.Get(StudyKeys.Settings)),
            Feedback = feedback,
            Provenance = study.Provenance,
        };
        foreach (var variant in study.Variants)
        {
            var stage = feedback with { Progress = (_, done) => feedback.Progress("Variants", done) };
            var changed = variant.Changed.Count == 0 ? [] : Assess(study, variant.Changed, new([]), stage).Sources;
            results.Variants.Add(WhatIf.Apply(results, variant, stage.Map("Population", changed, source => source with { Exposed = population.Within(source.CountedArea) }), stage));
        }

        foreach (var source in sources.Concat(results.Variants.SelectMany(variant => variant.Sources)).Where(source => source.Group.SearchTruncated))
        {
            feedback.Log.Warn(source.Hazard.Origin, $"'{source.Hazard.Name}' is so finely meshed that not every kilometre was tried. Give separate pipelines separate ids.");
        }

        return Complete(results, study);
    }

    /// <summary>With many sources each gets one thread; with few, the threads share the work within each.</summary>
    internal static (Feedback Across, Feedback Within) ShareThreads(int sources, Feedback feedback) =>
        sources >= 8 * feedback.Threads ? (feedback, feedback with { Threads = 1 }) : (feedback with { Threads = 1 }, feedback);

    private (SourceResult[] Sources, RiskGrid Grid, RiskTile[] Surface, Dictionary<double, MultiPolygon> Summed) Assess(
        Study study, IReadOnlyList<Hazard> hazards, PopulationMap population, Feedback feedback)
    {
        var risks = feedback.Map("Fires", hazards, hazard => Prepare(study, hazard));
        var grid = LayOut(study, risks);
        var (contours, surface) = Survey(grid, feedback);
        var (across, within) = ShareThreads(risks.Length, feedback);
        var shapes = feedback.Map("Contours", [.. Enumerable.Range(0, risks.Length + 1)], i => i == 0
            ? new Outline(Levels(contours, null), [], [])
            : Trace(hazards[i - 1], risks[i - 1], Levels(contours, i - 1), population));
        var sources = across.Map("Group risk", [.. Enumerable.Range(0, risks.Length)], i =>
        {
            var (levels, zones, exposed) = shapes[i + 1];
            var group = GroupRisk.Calculate(risks[i], exposed.ConvertAll(part => part.Population), within.Parallel);
            return new SourceResult(hazards[i], risks[i], levels, zones, exposed, group);
        });
        return (sources, grid, surface, shapes[0].Contours);
    }

    private static StudyResults Complete(StudyResults results, Study study)
    {
        foreach (var layer in ResultLayers.Of(results, study.Points))
        {
            results.Layers.Add(layer);
        }

        results.Summary["name"] = study.Name;
        results.Summary["sources"] = new JsonArray(results.Feedback.Map("Summary", [.. Enumerable.Range(0, results.Sources.Count)], i => (JsonNode)SourceSummary.Of(results, i)));
        foreach (var (name, run) in study.Steps)
        {
            results.Feedback.Cancellation.ThrowIfCancellationRequested();
            results.Feedback.Progress(name, 0);
            run(results);
            results.Feedback.Progress(name, 1);
        }

        results.Feedback.Log.ThrowIfErrors();
        return results;
    }

    private static RiskGrid LayOut(Study study, SourceRisk[] risks)
    {
        var keys = study.Values.Get(StudyKeys.Grid);
        if (keys.Find(StudyKeys.CellM) is { } cellM)
        {
            var areaM2 = risks.Sum(risk => 2 * risk.ReachM * ((2 * risk.ReachM) + risk.Source.Scenarios.Select(s => s.Place).Distinct().Sum(place => place.Length)));
            if (areaM2 / (cellM * cellM) > MaxGridCells)
            {
                throw keys.Error(StudyKeys.CellM, $"{ValueText.Of(cellM)} m gives more than {ValueText.Round(MaxGridCells)} cells. Take {ValueText.Round(1.1 * Math.Sqrt(areaM2 / MaxGridCells), 2)} m or more.");
            }
        }

        return new(risks, keys.Find(StudyKeys.CellM));
    }

    private static (Contours, RiskTile[]) Survey(RiskGrid grid, Feedback feedback)
    {
        var contours = new Contours(grid.Sources.Count, Contours.StandardLevels);
        var cells = (int)Math.Round(grid.TileSizeM / Enumerable.Range(0, grid.Sources.Count).Min(grid.CellM));
        while (cells > 1 && (double)cells * cells * grid.Keys.Count > MaxSurfaceCells)
        {
            cells /= 2;
        }

        return (contours, feedback.Map("Individual risk", grid.Keys, key =>
            contours.Add([.. grid.SourcesIn(key).Select(source => (source, grid.Calculate(source, key, feedback.Cancellation)))]).Resampled(cells)));
    }

    private static Dictionary<double, MultiPolygon> Levels(Contours contours, int? source) =>
        Contours.StandardLevels.Index().ToDictionary(level => level.Item, level => contours.Area(source, level.Index));

    private static Outline Trace(Hazard hazard, SourceRisk risk, Dictionary<double, MultiPolygon> levels, PopulationMap population)
    {
        var zones = Enum.GetValues<EffectZone>().ToDictionary(zone => zone, risk.Zone);
        return new(levels, zones, population.Within(SourceResult.Counted(hazard, zones)));
    }

    private SourceRisk Prepare(Study study, Hazard hazard) => new(
        new(hazard.Name, [.. hazard.Releases.Select(release => release.Scenario)], study.Weather(hazard), hazard.Guide)
        {
            DayShare = study.Values.Get(StudyKeys.Settings).Get(StudyKeys.DayShare),
        },
        footprints);

    private sealed record Outline(Dictionary<double, MultiPolygon> Contours, Dictionary<EffectZone, MultiPolygon> Zones, List<Inhabitants> Exposed);
}
