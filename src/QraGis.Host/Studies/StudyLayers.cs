namespace QraGis.Host.Studies;

/// <summary>
/// Reads the parts that a study and its variants share. An error is logged, and the other parts are read.
/// </summary>
internal static class StudyLayers
{
    public static List<Hazard> Hazards(StudyContext study, IEnumerable<HazardSource> sources)
    {
        var hazards = new List<Hazard>();
        foreach (var source in sources.Where(source => study.Values.Has(source.Section)))
        {
            study.Log.Attempt(() => hazards.AddRange(source.Read(study)));
        }

        CheckNames(hazards, study.Log);
        hazards.ForEach(hazard => ReportLimits(hazard, study.Log));
        return hazards;
    }

    /// <summary>Also adds each layer to <paramref name="covering"/>, which a variant does not have.</summary>
    public static IReadOnlyList<Inhabitants> Population(
        IReadOnlyList<LayerReference> layers,
        ILayerStore store,
        DiagnosticLog log,
        List<CoveringLayer>? covering = null
    )
    {
        var population = new List<IReadOnlyList<Inhabitants>>();
        foreach (var layer in layers)
        {
            log.Attempt(() =>
            {
                var features = store.ReadPopulation(layer);
                RepeatedPersons.WarnBetween(new JoinedList<Inhabitants>([.. population]), features, layer.Origin, log);
                population.Add(features);
                covering?.Add(CoveringLayer.Of(layer, features, store));
                WarnOfCoverage(layer, features, inVariant: covering is null, log);
            });
        }

        return population is [var only] ? only : new JoinedList<Inhabitants>([.. population]);
    }

    private static void WarnOfCoverage(
        LayerReference layer,
        IReadOnlyList<Inhabitants> features,
        bool inVariant,
        DiagnosticLog log
    )
    {
        var isStated = layer.CoversAll || layer.Covers is not null;
        if (inVariant && isStated)
        {
            log.Warn(layer.Origin, "'covers' has no effect in a variant. State it on the study's own population.");
        }

        static bool IsEmpty(Inhabitants feature) => feature.Population is { PersonsDay: 0, PersonsNight: 0 };
        if (!isStated && features.Count > 0 && features.All(IsEmpty))
        {
            log.Warn(layer.Origin, "Every feature holds 0 persons, so the layer covers nothing. Check its columns.");
        }
    }

    private static void CheckNames(List<Hazard> hazards, DiagnosticLog log)
    {
        var names = new HashSet<string> { StudyResults.AllSources };
        foreach (var hazard in hazards)
        {
            if (!names.Add(hazard.Name))
            {
                log.Error(
                    hazard.Origin,
                    $"The name '{hazard.Name}' is taken by another source, or by the sum of all. Choose another."
                );
            }
        }
    }

    private static void ReportLimits(Hazard hazard, DiagnosticLog log)
    {
        foreach (var (element, failure, reason) in hazard.Omissions)
        {
            log.Note(new Origin(hazard.Name) { Id = element, Field = failure }, $"Left out. {reason}");
        }

        foreach (var release in hazard.Releases)
        {
            if (release.Scenario.Effect.Caveat is { } caveat)
            {
                log.Warn(new Origin(hazard.Name) { Id = release.Element }, caveat);
            }

            if (release.Scenario.Effect.UncheckedBasis is { } unverified)
            {
                log.Unverified(unverified);
            }
        }
    }
}
