using QraGis.Engine.Risk.Group;

namespace QraGis.Sdk;

/// <summary>One feature of a population layer.</summary>
public sealed record Inhabitants(string Id, Population Population);

/// <summary>The columns of a population layer.</summary>
public static class PopulationColumns
{
    /// <summary>Persons present by day.</summary>
    public static NumberParameter PersonsDay { get; } = new("persons_day", "Persons present by day; give persons_night too.", 0, 2e7);

    /// <summary>Persons present by night.</summary>
    public static NumberParameter PersonsNight { get; } = new("persons_night", "Persons present by night; give persons_day too.", 0, 2e7);

    /// <summary>Residents.</summary>
    public static NumberParameter Residents { get; } = new("residents", "Residents, of whom a share is present by day.", 0, 2e7);

    /// <summary>Dwellings.</summary>
    public static NumberParameter Dwellings { get; } = new("dwellings", "Dwellings, each with the study's persons_per_dwelling.", 0, 1e7);

    /// <summary>The whole layer.</summary>
    public static LayerSchema Schema { get; } = new("population", Shapes.Any, LayerSchema.Id, PersonsDay, PersonsNight, Residents, Dwellings);
}
