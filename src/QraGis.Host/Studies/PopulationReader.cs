using QraGis.Engine.Risk.Group;
using static QraGis.Sdk.PopulationColumns;

namespace QraGis.Host.Studies;

/// <summary>Turns the rows of a population layer into persons by day and by night.</summary>
internal sealed class PopulationReader(Values settings, DiagnosticLog log)
{
    public List<Inhabitants> Read(ILayerStore store, LayerReference reference)
    {
        var rows = store.Read(reference, Schema);
        if (rows.Count > 0 && !rows.Any(HasPersons))
        {
            throw new InputException(
                reference.Origin, "No feature says how many persons it holds. Give persons_day with persons_night, or residents, or dwellings, or map one with 'columns'.");
        }

        var all = new List<Inhabitants>(rows.Count);
        foreach (var row in rows)
        {
            log.Attempt(() => all.Add(new(row.Id, Persons(row))));
        }

        if (rows.Any(row => (row.Has(PersonsDay) ? 1 : 0) + (row.Has(Residents) ? 1 : 0) + (row.Has(Dwellings) ? 1 : 0) > 1))
        {
            log.Warn(reference.Origin, "Some features count their persons in more than one way. These are not added: persons_day and persons_night go before residents, and residents before dwellings.");
        }

        return all;
    }

    private static bool HasPersons(Row row) => row.Has(PersonsDay) || row.Has(PersonsNight) || row.Has(Residents) || row.Has(Dwellings);

    private Population Persons(Row row)
    {
        if (!HasPersons(row))
        {
            throw new InputException(row.Origin, "The number of persons is missing. Give persons_day with persons_night, or residents, or dwellings; 0 if there are none.");
        }

        var residents = row.Find(Residents) ?? (row.Find(Dwellings) * settings.Get(StudyKeys.PersonsPerDwelling)) ?? 0;
        var (day, night) = row.Has(PersonsDay) || row.Has(PersonsNight)
            ? (row.Get(PersonsDay), row.Get(PersonsNight))
            : (residents * settings.Get(StudyKeys.ResidentsDay), residents * settings.Get(StudyKeys.ResidentsNight));
        return new(row.Geometry, day, night) { OutdoorsDay = settings.Get(StudyKeys.OutdoorsDay), OutdoorsNight = settings.Get(StudyKeys.OutdoorsNight) };
    }
}
