using QraGis.Host.Input;
using QraGis.Host.Layers;
using QraGis.Host.OpenData;
using QraGis.Host.Plugins;

namespace QraGis.Host.Studies;

/// <summary>Reads a study and all its layers, and finds every problem in them.</summary>
public sealed class StudyReader(PluginCatalog catalog, Feedback feedback)
{
    public const string DefaultFileName = "study.yaml";

    private const string Stage = "Reading";

    private readonly DiagnosticLog log = feedback.Log;

    /// <summary>The study file at a path, which may also be its folder.</summary>
    public static FileReference Locate(string path)
    {
        var file = Directory.Exists(path) ? Path.Combine(path, DefaultFileName) : path;
        return File.Exists(file)
            ? new(Path.GetFileName(file), Path.GetFullPath(file))
            : throw new InputException(new(file), "The study does not exist. Start one with 'qragis init'.");
    }

    public static MapNode Root(FileReference file) =>
        YamlInput.Read(file) as MapNode
        ?? throw new InputException(
            new(file.Name),
            $"This is not a study: it must be YAML that starts with 'format: {Provenance.Format}'."
        );

    /// <summary>Reads the study file alone, logging what is wrong with its keys.</summary>
    public Values ReadKeys(FileReference file)
    {
        var root = Root(file);
        if (root.Find(StudyKeys.Format.Name) is ScalarNode format && ValueText.Number(format.Text) > Provenance.Format)
        {
            throw new InputException(
                format.Origin,
                $"Format {format.Text} is newer than this QraGis, which reads format {Provenance.Format}. "
                    + "Update QraGis."
            );
        }

        var binder = new Binder(Path.GetDirectoryName(file.Path)!, log) { Widen = catalog.WithRegisters };
        return binder.Bind(catalog.StudyDeclaration, root);
    }

    /// <exception cref="InputException">With every error that was found.</exception>
    public Study Read(string path)
    {
        feedback.Progress(Stage, 0);
        catalog.ReportFailures(log);
        var file = Locate(path);
        var values = ReadKeys(file);
        DownloadKeys.Tell(values, log);
        var store = new LayerStore(catalog, feedback, values.Get(StudyKeys.Settings));
        store.Record(file);
        var study = new StudyContext(values, store, feedback)
        {
            GasFigures = values.Get(GasFigureKeys.Group),
            Dutch = catalog.Dutch,
        };
        store.PrepareRegisters(study);

        var covering = new List<CoveringLayer>();
        var (hazards, population) = ReadHazardsBesidePopulation(study, store, file, covering);
        var variants = new VariantReader(study, [.. catalog.HazardSources], hazards, population).Read(store.Accounts);
        feedback.Progress(Stage, 0.8);
        var points = ReadPoints(study);
        var weather = ReadWeather(study);
        var steps = PrepareSteps(study);
        log.ThrowIfErrors();
        store.Accounts.Close(log);

        if (hazards.Count > 0)
        {
            NoteAssumptions(values.Get(StudyKeys.Settings), hasPopulation: population.Count > 0);
        }

        feedback.Progress(Stage, 1);
        return new()
        {
            Name = values.Find(StudyKeys.Name) ?? Path.GetFileName(Path.GetDirectoryName(file.Path)!),
            Values = values,
            Hazards = hazards,
            Weather = weather!.Whole,
            LocalWeather = weather.Local,
            Population = population,
            PopulationCoverage = new Coverage(covering),
            Variants = variants,
            Points = points,
            Steps = steps,
            OtherLevels = risk => [.. catalog.ResultSteps.SelectMany(step => step.LevelsFor(risk)).Distinct()],
            Provenance = ProvenanceOf(values, store),
            InputPaths = store.Paths,
        };
    }

    /// <summary>
    /// Millions of addresses take long. They get a log of their own, so that messages keep their order.
    /// </summary>
    private (List<Hazard>, IReadOnlyList<Inhabitants>) ReadHazardsBesidePopulation(
        StudyContext study,
        LayerStore store,
        FileReference file,
        List<CoveringLayer> covering
    )
    {
        var aside = feedback with { Log = new DiagnosticLog() };
        var layers = study.Values.Get(StudyKeys.Population);
        List<Hazard> hazards = [];
        IReadOnlyList<Inhabitants> population = [];
        var withoutProgress = feedback with { Progress = (_, _) => { } };
        withoutProgress.RunAll(
            Stage,
            [
                () => population = StudyLayers.Population(layers, store.With(aside), aside.Log, covering),
                () => hazards = StudyLayers.Hazards(study, catalog.HazardSources),
            ]
        );
        var hasOtherSource = catalog.ResultSteps.SelectMany(step => step.SourceKeys).Any(study.Values.Has);
        if (hazards.Count == 0 && !hasOtherSource && log.ErrorCount == 0)
        {
            var sections = string.Join(" or ", catalog.HazardSources.Select(source => $"'{source.Section.Name}'"));
            log.Error(new Origin(file.Name), $"The study has no source of risk. Add one under {sections}.");
        }

        aside.Log.Messages.ToList().ForEach(log.Add);
        return (hazards, population);
    }

    private IReadOnlyList<Row> ReadPoints(StudyContext study)
    {
        IReadOnlyList<Row> points = [];
        if (study.Values.Find(StudyKeys.Points) is { } layer)
        {
            log.Attempt(() => points = study.Layers.Read(layer, StudyKeys.Points.Schema!));
        }

        foreach (var row in points.Where(row => row.Geometry.NumPoints > 1))
        {
            log.Error(row.Origin, "This feature holds several points. Give each its own feature.");
        }

        return points;
    }

    /// <returns>Null after an error.</returns>
    private WeatherChoice? ReadWeather(StudyContext study)
    {
        WeatherChoice? weather = null;
        log.Attempt(() => weather = WeatherChoice.Read(study, catalog));
        return weather;
    }

    private List<(string Name, Action<StudyResults> Run)> PrepareSteps(StudyContext study)
    {
        var steps = new List<(string Name, Action<StudyResults> Run)>();
        foreach (var step in catalog.ResultSteps)
        {
            log.Attempt(() =>
            {
                if (step.Prepare(study) is { } run)
                {
                    steps.Add((step.Name, run));
                }
            });
        }

        return steps;
    }

    private Provenance ProvenanceOf(Values values, LayerStore store)
    {
        var settings = ValuesJson.Of(values)!.AsObject();
        return new(Installation.Version.ToString(), catalog.Versions, settings, store.Checksums, Messages: [])
        {
            Inputs = store.Accounts.Statements,
        };
    }

    private void NoteAssumptions(Values settings, bool hasPopulation)
    {
        List<NumberParameter> used = [StudyKeys.DayShare];
        if (hasPopulation)
        {
            used.AddRange(
                StudyKeys.OutdoorsDay,
                StudyKeys.OutdoorsNight,
                StudyKeys.ResidentsDay,
                StudyKeys.ResidentsNight
            );
        }

        var defaulted = used.FindAll(key => !settings.Has(key));
        if (defaulted.Count > 0)
        {
            var listing = string.Join(", ", defaulted.Select(key => $"{key.Name} {ValueText.Of(key.Default)}"));
            log.Unverified($"These defaults are ascribed to the Purple Book; change them under 'settings': {listing}.");
        }

        if (!hasPopulation)
        {
            log.Warn(origin: null, "The study has no population, so its group risk is not assessed.");
        }
    }
}
