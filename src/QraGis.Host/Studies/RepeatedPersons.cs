using System.Collections;

namespace QraGis.Host.Studies;

/// <summary>Finds population features that are given twice: with the same id and place.</summary>
internal static class RepeatedPersons
{
    private const int MaxNamed = 3;

    /// <param name="features">Those of one layer.</param>
    /// <param name="numbered">Whether their ids are mere row numbers, which tell only flats on one point apart.</param>
    /// <param name="layer">Where they stand.</param>
    /// <param name="log">Takes the warning.</param>
    public static void WarnWithin(IReadOnlyList<Inhabitants> features, bool numbered, Origin layer, DiagnosticLog log)
    {
        ulong Print(Inhabitants feature) =>
            PlacePrint(feature, withId: !numbered || feature.Population.Spot is not null);
        var prints = Enumerable.Range(0, features.Count).Select(i => Print(features[i])).ToArray();
        var suspects = MayRecur(prints);
        var places = new HashSet<ulong>();
        var wholes = new HashSet<ulong>();
        var copies = new List<Inhabitants>();
        var versions = new List<Inhabitants>();
        for (var i = 0; i < features.Count; i++)
        {
            if (!suspects.Contains(prints[i]) || !HoldsAnybody(features[i]))
            {
                continue;
            }

            if (!wholes.Add(WithPersons(prints[i], features[i])))
            {
                copies.Add(features[i]);
            }
            else if (!places.Add(prints[i]) && !numbered)
            {
                versions.Add(features[i]);
            }
        }

        Warn(copies, "place and persons as earlier ones", layer, log);
        Warn(versions, "id and place as earlier ones with other persons", layer, log);
    }

    /// <summary>Downloads of neighbouring areas share the objects on their border.</summary>
    public static void WarnBetween(
        IReadOnlyList<Inhabitants> earlier,
        IReadOnlyList<Inhabitants> features,
        Origin layer,
        DiagnosticLog log
    )
    {
        if (earlier.Count == 0)
        {
            return;
        }

        static ulong Print(Inhabitants feature) =>
            WithPersons(PlacePrint(feature, withId: feature.Population.Spot is not null), feature);
        var prints = SortedPrints(features, Print);
        var repeated = earlier
            .Where(feature => HoldsAnybody(feature) && prints.BinarySearch(Print(feature)) >= 0)
            .ToList();
        Warn(repeated, "place and persons as features of an earlier layer", layer, log);
    }

    private static void Warn(List<Inhabitants> features, string what, Origin layer, DiagnosticLog log)
    {
        if (features.Count == 0)
        {
            return;
        }

        var first = features.Select(feature => ValueText.Quote(feature.Id)).Distinct().Take(MaxNamed);
        log.Warn(
            layer,
            $"{features.Count} features have the same {what}, and count twice; the first are "
                + $"{string.Join(", ", first)}. Give each once."
        );
    }

    private static bool HoldsAnybody(Inhabitants feature) =>
        feature.Population.PersonsDay + feature.Population.PersonsNight > 0;

    /// <summary>Every print that recurs, and a few more. A bit for each is much faster than sorting millions.</summary>
    private static HashSet<ulong> MayRecur(ulong[] prints)
    {
        var seen = new BitArray((int)Math.Min(int.MaxValue, 64L * (prints.Length + 1)));
        var suspects = new HashSet<ulong>();
        foreach (var print in prints)
        {
            var bit = (int)(print % (ulong)(seen.Length - 1));
            if (seen[bit])
            {
                suspects.Add(print);
            }

            seen[bit] = true;
        }

        return suspects;
    }

    private static List<ulong> SortedPrints(IReadOnlyList<Inhabitants> features, Func<Inhabitants, ulong> print)
    {
        var prints = new List<ulong>(features.Count);
        prints.AddRange(features.Where(HoldsAnybody).Select(print));
        prints.Sort();
        return prints;
    }

    private static ulong WithPersons(ulong hash, Inhabitants feature) =>
        TextHash.With(TextHash.With(hash, feature.Population.PersonsDay), feature.Population.PersonsNight);

    private static ulong PlacePrint(Inhabitants feature, bool withId)
    {
        var persons = feature.Population;
        var hash = TextHash.Of(withId ? feature.Id : "");

        if (persons.Spot is var (x, y))
        {
            return TextHash.With(TextHash.With(hash, x), y);
        }

        var box = persons.Place.EnvelopeInternal;
        ReadOnlySpan<double> outline =
        [
            box.MinX,
            box.MinY,
            box.MaxX,
            box.MaxY,
            persons.Place.NumPoints,
            Math.Round(persons.Place.Area),
        ];
        foreach (var number in outline)
        {
            hash = TextHash.With(hash, number);
        }

        return hash;
    }
}
