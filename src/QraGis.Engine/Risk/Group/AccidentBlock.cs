using NetTopologySuite.Geometries;
using QraGis.Engine.Harm;

namespace QraGis.Engine.Risk.Group;

/// <summary>A scenario with its twins, without its place.</summary>
internal readonly record struct Mishap(Effect Effect, double FrequencyPerYear, DirectionFilter? Directions);

/// <summary>The scenarios that share a place, and the length that they are spread over (0 for a point).</summary>
internal sealed record SharedPlace(int[] Scenarios, Mishap[] Mishaps, double LengthM, double ReachM);

/// <summary>
/// A few neighbouring pieces of one route, which share a crowd. Equal blocks have equal accidents, in the same weather
/// and among the same persons, even if their sources differ elsewhere.
/// </summary>
/// <param name="FirstPiece">Its place among all pieces that are counted.</param>
/// <param name="Pieces">Where the accidents are.</param>
/// <param name="Place">What happens there.</param>
/// <param name="MinDeaths">Accidents with fewer count towards the expected deaths only.</param>
internal sealed record AccidentBlock(int FirstPiece, RoutePiece[] Pieces, SharedPlace Place, float MinDeaths)
{
    private const int MaxPieces = 16;

    public static List<AccidentBlock> Of(
        IReadOnlyList<RoutePiece> pieces,
        IReadOnlyList<SharedPlace> places,
        float minDeaths
    )
    {
        var blocks = new List<AccidentBlock>();
        var block = new List<RoutePiece>();
        for (var next = 1; next <= pieces.Count; next++)
        {
            var piece = pieces[next - 1];
            block.Add(piece);
            var routeGoesOn =
                next < pieces.Count && pieces[next].Owner == piece.Owner && pieces[next].Route == piece.Route;
            if (!routeGoesOn || block.Count == MaxPieces)
            {
                blocks.Add(new(next - block.Count, [.. block], places[piece.Owner], minDeaths));
                block.Clear();
            }
        }

        return blocks;
    }

    /// <summary>The box around its accidents, widened by a margin.</summary>
    public Envelope Box(double marginM)
    {
        var box = new Envelope();
        foreach (var piece in Pieces)
        {
            box.ExpandToInclude(piece.X, piece.Y);
        }

        box.ExpandBy(marginM);
        return box;
    }

    public bool Equals(AccidentBlock? other) =>
        other is not null
        && MinDeaths == other.MinDeaths
        && Place.LengthM == other.Place.LengthM
        && Pieces.Select(Position).SequenceEqual(other.Pieces.Select(Position))
        && Place.Mishaps.SequenceEqual(other.Place.Mishaps);

    public override int GetHashCode() => Position(Pieces[0]).GetHashCode();

    private static (double X, double Y, double LengthM) Position(RoutePiece piece) => (piece.X, piece.Y, piece.LengthM);
}

/// <summary>A block's accidents, and the population features that they number.</summary>
internal sealed record BlockCount(Accidents Accidents, int[] Features);
