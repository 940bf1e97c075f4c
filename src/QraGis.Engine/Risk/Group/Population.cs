using NetTopologySuite.Geometries;

namespace QraGis.Engine.Risk.Group;

/// <summary>Persons, spread evenly over an area, along lines or over points.</summary>
public sealed record Population(Geometry Place, double PersonsDay, double PersonsNight)
{
    /// <summary>The Purple Book's share outdoors by day; unverified.</summary>
    public const double DefaultOutdoorsDay = 0.07;

    /// <summary>The Purple Book's share outdoors by night; unverified.</summary>
    public const double DefaultOutdoorsNight = 0.01;

    // A point is kept as two numbers: as a geometry it would take more than the rest, in millions of addresses.
    private readonly Geometry? shape = SpotOf(Place) is null ? Place : null;
    private readonly (double X, double Y) spot = SpotOf(Place) ?? default;

    /// <summary>Where they are.</summary>
    public Geometry Place
    {
        get => shape ?? new Point(spot.X, spot.Y);
        init
        {
            shape = SpotOf(value) is null ? value : null;
            spot = SpotOf(value) ?? default;
        }
    }

    /// <summary>The place if it is a single point, without the cost of a geometry.</summary>
    public (double X, double Y)? Spot
    {
        get => shape is null ? spot : null;
        private init
        {
            shape = null;
            spot = value!.Value;
        }
    }

    /// <summary>The share that is outdoors by day.</summary>
    public double OutdoorsDay { get; init; } = DefaultOutdoorsDay;

    /// <summary>The share that is outdoors by night.</summary>
    public double OutdoorsNight { get; init; } = DefaultOutdoorsNight;

    /// <summary>The share of the year in which they are there at all.</summary>
    /// <remarks>Events coincide as far as their shares allow, which gives the largest groups.</remarks>
    public double Presence { get; init; } = 1;

    /// <summary>Other persons at a point, who are outdoors and present as much as these.</summary>
    public Population Like(double x, double y, double personsDay, double personsNight) =>
        this with
        {
            Spot = (x, y),
            PersonsDay = personsDay,
            PersonsNight = personsNight,
        };

    /// <summary>Whether the box around its place meets another.</summary>
    public bool IsNear(Envelope box) =>
        shape is null ? box.Contains(spot.X, spot.Y) : box.Intersects(shape.EnvelopeInternal);

    /// <summary>The persons on a part of <see cref="Place"/>; totals are conserved however it is cut.</summary>
    public Population On(Geometry part)
    {
        var share = ReferenceEquals(part, Place) ? 1 : ShareOn(part);
        return this with { Place = part, PersonsDay = PersonsDay * share, PersonsNight = PersonsNight * share };
    }

    private double ShareOn(Geometry part) =>
        Place.Dimension switch
        {
            Dimension.Surface => part.Area / Place.Area,
            Dimension.Curve => part.Length / Place.Length,
            _ => (double)part.NumPoints / Place.NumPoints,
        };

    private static (double X, double Y)? SpotOf(Geometry place) =>
        place is Point { IsEmpty: false } point ? (point.X, point.Y) : null;
}
