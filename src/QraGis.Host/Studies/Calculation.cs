using System.Text.Json.Nodes;
using QraGis.Engine.Risk.Footprints;
using QraGis.Host.OpenData;
using QraGis.Host.Results;

namespace QraGis.Host.Studies;

/// <summary>
/// The main job: from a study's scenarios and population to its results. Keep one to reuse its footprints.
/// </summary>
public sealed class Calculation
{
    /// <summary>A finer grid is refused.</summary>
    public const double MaxGridCells = 2e10;

    /// <summary>The name under which the study itself is remembered, beside its variants.</summary>
    private const string WholeStudy = "";

    private readonly FootprintCache footprints = new();
    private Dictionary<string, Assessment> earlier = [];

    /// <summary>
    /// Whether each run is remembered, so that the next calculates only the sources that a change touches. Runs must
    /// then not overlap.
    /// </summary>
    public bool Remembers { get; init; }

    public StudyResults Run(Study study, Feedback feedback, HeavyWork? work = null)
    {
        var population = new Lazy<PopulationMap>(() => new(study.Population));
        var whole = Assess(WholeStudy, study, population, feedback, work);
        var assessed = new Dictionary<string, Assessment> { [WholeStudy] = whole };
        var results = ResultsOf(study, whole, feedback);
        foreach (var variant in study.Variants)
        {
            var stage = feedback with { Progress = (_, done) => feedback.Progress("Variants", done) };
            var changed = AssessChangedSources(study, variant, stage, assessed);
            var populated = stage.Map("Population", changed, source => Populate(source, population));
            results.Variants.Add(WhatIf.Apply(results, variant, populated, stage));
        }

        WarnOfTruncatedSearches(results);
        CoverageCheck.WarnOfGaps(results, study);
        CoverageCheck.WarnOfCoarseGrid(results, study);
        BoundaryCheck.Report(results, population);
        if (Remembers)
        {
            earlier = assessed;
        }
        else
        {
            footprints.MakeRoom();
        }

        AddLayersAndSummary(results, study);
        RunSteps(results, study);
        return results;
    }

    private Assessment Assess(
        string name,
        Study study,
        Lazy<PopulationMap> population,
        Feedback feedback,
        HeavyWork? work = null
    )
    {
        var assessor = new Assessor(study, footprints, population, feedback)
        {
            Earlier = earlier.GetValueOrDefault(name),
            Remembers = Remembers,
            Work = work ?? new HeavyWork(),
        };
        return assessor.Assess();
    }

    /// <summary>Among nobody, because their group risk is counted once the variant's population is known.</summary>
    private IReadOnlyList<SourceResult> AssessChangedSources(
        Study study,
        Variant variant,
        Feedback feedback,
        Dictionary<string, Assessment> assessed
    )
    {
        if (variant.Changed.Count == 0)
        {
            return [];
        }

        var name = $"variant {variant.Name}";
        var changes = study with { Hazards = variant.Changed, Population = [] };
        var nobody = new Lazy<PopulationMap>(new PopulationMap([]));
        assessed[name] = Assess(name, changes, nobody, feedback);
        return assessed[name].Sources;
    }

    private static SourceResult Populate(SourceResult source, Lazy<PopulationMap> population) =>
        source with
        {
            Exposed = population.Value.Within(source.CountedArea),
            InsideBoundary = Assessor.InsideBoundary(source.Hazard, population),
        };

    private static StudyResults ResultsOf(Study study, Assessment assessment, Feedback feedback) =>
        new()
        {
            Name = study.Name,
            Sources = assessment.Sources,
            Grid = assessment.Field.Grid,
            Surface = assessment.Field.Surface,
            SummedContours = assessment.Summed,
            Population = study.Population,
            Dwelling = StudyKeys.Dwelling(study.Values.Get(StudyKeys.Settings)),
            SourcesKnownWithin = KnownSources.Within(study.Values),
            Feedback = feedback,
            Provenance = study.Provenance,
        };

    private static void WarnOfTruncatedSearches(StudyResults results)
    {
        var sources = results.Sources.Concat(results.Variants.SelectMany(variant => variant.Sources));
        foreach (var source in sources.Where(source => source.Group.SearchTruncated))
        {
            results.Feedback.Log.Warn(
                source.Hazard.Origin,
                $"'{source.Hazard.Name}' is so finely meshed that not every kilometre was tried. "
                    + "Give separate pipelines separate ids."
            );
        }
    }

    private static void AddLayersAndSummary(StudyResults results, Study study)
    {
        foreach (var layer in ResultLayers.Of(results, study.Points))
        {
            results.Layers.Add(layer);
        }

        var summaries = results.Feedback.MapIndices("Summary", results.Sources.Count, i =>
            SourceSummary.Of(results, i)
        );
        results.Summary["name"] = study.Name;
        results.Summary["sources"] = new JsonArray([.. summaries]);
        results.Summary["summed_risk"] = results.Sources.Any(source => source.IsScreened)
            ? "not_calculated"
            : "calculated";
    }

    private static void RunSteps(StudyResults results, Study study)
    {
        foreach (var (name, run) in study.Steps)
        {
            results.Feedback.Cancellation.ThrowIfCancellationRequested();
            results.Feedback.Progress(name, 0);
            run(results);
            results.Feedback.Progress(name, 1);
        }

        results.Feedback.Log.ThrowIfErrors();
    }
}
