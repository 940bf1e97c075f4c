using NetTopologySuite.Geometries;

namespace QraGis.Engine.Risk.Group;

/// <summary>Persons, spread evenly over an area, along lines or over points.</summary>
public sealed record Population(Geometry Place, double PersonsDay, double PersonsNight)
{
    /// <summary>The Purple Book's share outdoors by day; unverified.</summary>
    public const double DefaultOutdoorsDay = 0.07;

    /// <summary>The Purple Book's share outdoors by night; unverified.</summary>
    public const double DefaultOutdoorsNight = 0.01;

    /// <summary>The share that is outdoors by day.</summary>
    public double OutdoorsDay { get; init; } = DefaultOutdoorsDay;

    /// <summary>The share that is outdoors by night.</summary>
    public double OutdoorsNight { get; init; } = DefaultOutdoorsNight;

    /// <summary>The share of the year in which they are there at all. Events coincide as far as their shares allow, which gives the largest groups.</summary>
    public double Presence { get; init; } = 1;

    /// <summary>The persons on a part of <see cref="Place"/>; totals are conserved however it is cut.</summary>
    public Population On(Geometry part)
    {
        var share = ReferenceEquals(part, Place) ? 1 : Place.Dimension switch
        {
            Dimension.Surface => part.Area / Place.Area,
            Dimension.Curve => part.Length / Place.Length,
            _ => (double)part.NumPoints / Place.NumPoints,
        };
        return this with { Place = part, PersonsDay = PersonsDay * share, PersonsNight = PersonsNight * share };
    }
}
