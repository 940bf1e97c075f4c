using QraGis.Engine.Risk.Group;
using QraGis.Host.Accounts;
using QraGis.Host.Input;
using QraGis.Host.Layers;
using static QraGis.Sdk.PopulationColumns;

namespace QraGis.Host.Studies;

/// <summary>Turns the rows of one population layer into persons by day and by night.</summary>
internal sealed class PopulationReader
{
    private readonly RegisterLayer layer;
    private readonly Feedback feedback;
    private readonly RegisterReader register;
    private readonly LayerSchema schema;
    private readonly string advice;
    private readonly double residentsDay;
    private readonly double residentsNight;
    private readonly bool hasOutdoorsDay;
    private readonly bool hasOutdoorsNight;
    private readonly bool hasPresence;
    private readonly PopulationPlausibility plausibility = new();
    private readonly OddRows countedByUse = new();
    private readonly OddRows useLeftOut = new();
    private bool hasIds;
    private bool countedTwice;
    private int unplaced;
    private int withoutOutdoorsDay;
    private int withoutOutdoorsNight;

    public PopulationReader(RegisterLayer layer, PreparedRegisters registers, Values settings, Feedback feedback)
    {
        this.layer = layer;
        this.feedback = feedback;
        register = registers.Open(layer);
        schema = PopulationSchema.For(layer, registers, register);

        var hints = registers.All.Select(known => known.PersonsHint).OfType<string>();
        advice = string.Join(", or ", ["Give persons_day with persons_night", "residents", "dwellings", .. hints]);
        residentsDay = settings.Get(StudyKeys.ResidentsDay);
        residentsNight = settings.Get(StudyKeys.ResidentsNight);
        hasOutdoorsDay = schema.Columns.Contains(OutdoorsDay);
        hasOutdoorsNight = schema.Columns.Contains(OutdoorsNight);
        hasPresence = schema.Columns.Contains(Presence);
    }

    public IReadOnlyList<Inhabitants> Read(LayerAccount account)
    {
        var population = new PackedPopulation();
        var errors = new List<Diagnostic>();
        var rows = 0;
        var anyStatesPersons = false;
        var reader = new RowReader(register.Clean(layer.Raw), layer.Reference, schema, feedback.Log, account);
        foreach (var row in reader.Read(feedback.Cancellation).TakeWhile(_ => errors.Count <= RowReader.MaxErrors))
        {
            rows++;
            anyStatesPersons = anyStatesPersons || StatesPersons(row);
            try
            {
                if (Read(row) is { } feature)
                {
                    population.Add(feature);
                }
            }
            catch (InputException bad)
            {
                errors.Add(bad.Errors[0]);
            }
        }

        // One error for the layer says more than the same error for each row.
        if (rows > 0 && !anyStatesPersons)
        {
            throw new InputException(
                layer.Origin,
                $"No feature says how many persons it holds. {advice}, or map one with 'columns'. "
                    + ColumnFinder.Listing(layer.Raw)
            );
        }

        errors.ForEach(feedback.Log.Add);
        account.Defaulted(OutdoorsDay, layer.Dwelling.OutdoorsDay, withoutOutdoorsDay, fromLayer: false);
        account.Defaulted(OutdoorsNight, layer.Dwelling.OutdoorsNight, withoutOutdoorsNight, fromLayer: false);
        Report(rows);
        RepeatedPersons.WarnWithin(population, numbered: !hasIds, layer.Origin, feedback.Log);
        Strays.WarnOfStrayFeature(population, layer.Origin, feedback.Log);
        NestedAreas.Warn(population, layer.Origin, feedback.Log);
        return population;
    }

    private bool StatesPersons(Row row) =>
        row.Has(PersonsDay)
        || row.Has(PersonsNight)
        || row.Has(Residents)
        || row.Has(Dwellings)
        || register.StatesPersons(row);

    private Inhabitants? Read(Row row)
    {
        if (register.Skips(row))
        {
            return null;
        }

        var (day, night) = Persons(row);
        var place = row.Geometry.IsEmpty ? register.PlaceOf(row) : row.Geometry;
        if (place is not { IsEmpty: false })
        {
            SkipUnplaced(row, day + night);
            return null;
        }

        var outdoorsDay = hasOutdoorsDay ? row.Find(OutdoorsDay) : null;
        var outdoorsNight = hasOutdoorsNight ? row.Find(OutdoorsNight) : null;
        withoutOutdoorsDay += outdoorsDay is null ? 1 : 0;
        withoutOutdoorsNight += outdoorsNight is null ? 1 : 0;
        var persons = new Population(place, day, night)
        {
            OutdoorsDay = outdoorsDay ?? layer.Dwelling.OutdoorsDay,
            OutdoorsNight = outdoorsNight ?? layer.Dwelling.OutdoorsNight,
            Presence = hasPresence ? row.Get(Presence) : 1,
        };
        plausibility.Watch(row, persons);
        var id = row.Find(LayerSchema.Id) ?? register.IdOf(row);
        hasIds |= id is not null;
        return new(id ?? row.Id, persons) { Use = register.UseOf(row) };
    }

    private (double Day, double Night) Persons(Row row)
    {
        var residents = row.Find(Residents);
        var dwellings = row.Find(Dwellings);
        if (row.Has(PersonsDay) || row.Has(PersonsNight))
        {
            countedTwice |= residents.HasValue || dwellings.HasValue;
            return (row.Get(PersonsDay), row.Get(PersonsNight));
        }

        if (residents.HasValue)
        {
            countedTwice |= dwellings.HasValue;
            return OrByUse(row, (residents.Value * residentsDay, residents.Value * residentsNight));
        }

        if (dwellings.HasValue)
        {
            var one = layer.Dwelling;
            return OrByUse(row, (dwellings.Value * one.PersonsDay, dwellings.Value * one.PersonsNight));
        }

        return register.PersonsOf(row)
            ?? throw new InputException(
                row.Origin,
                $"The number of persons is missing. {advice}; 0 if there are none, or fill the gaps with 'defaults'."
            );
    }

    /// <summary>That nobody lives in an office does not make it empty.</summary>
    private (double Day, double Night) OrByUse(Row row, (double Day, double Night) living)
    {
        if (register.OtherPersonsOf(row) is not { } others || others.Day + others.Night == 0)
        {
            return living;
        }

        if (living.Day + living.Night > 0)
        {
            useLeftOut.Add(row);
            return living;
        }

        countedByUse.Add(row);
        return others;
    }

    private void SkipUnplaced(Row row, double persons)
    {
        if (persons != 0)
        {
            throw new InputException(
                row.Origin.At("geometry"),
                "The geometry is missing, so its persons would be lost. Give it a place, or remove it."
            );
        }

        row.Skip("neither a geometry nor persons");
        unplaced++;
    }

    private void Report(int rows)
    {
        var findings = new List<Diagnostic>();
        if (countedTwice)
        {
            var message =
                "Some features count their persons in more than one way. These are not added: "
                + "persons_day and persons_night go before residents, and residents before dwellings.";
            findings.Add(new(Severity.Warning, message, layer.Origin));
        }

        if (unplaced > 0)
        {
            var message = $"{unplaced} features have neither a geometry nor persons, and are skipped.";
            findings.Add(new(Severity.Note, message, layer.Origin));
        }

        findings.AddRange(
            countedByUse.Warning(
                $"{countedByUse.Count} features have 0 residents or dwellings and another use, and are counted by that "
                    + "use and their floor area. Give persons_day and persons_night to count otherwise."
            )
        );
        findings.AddRange(
            useLeftOut.Warning(
                $"{useLeftOut.Count} features have residents or dwellings and another use too, whose persons are not "
                    + "added. Give that use a feature of its own."
            )
        );
        findings.AddRange(plausibility.Report(layer.Origin));
        findings.AddRange(register.Report(rows));
        foreach (var finding in findings.OrderByDescending(finding => finding.Severity))
        {
            feedback.Log.Add(finding);
        }
    }
}
