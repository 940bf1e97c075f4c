namespace QraGis.Engine.Risk.Group;

/// <summary>Slides a stretch over every walk of a network, to find the one with the highest group risk.</summary>
internal sealed class SlidingStretch
{
    private const double Tolerance = 1e-9;

    private readonly IReadOnlyList<RoutePiece> pieces;
    private readonly StretchSum sum;
    private readonly double stretchM;
    private readonly double guideConstant;
    private Score worstScore = new(Exceedance: -1, ExpectedDeaths: 0, LengthM: 0);
    private Stretch? worst;

    public SlidingStretch(IReadOnlyList<RoutePiece> pieces, Accidents accidents, double stretchM, double guideConstant)
    {
        this.pieces = pieces;
        this.stretchM = stretchM;
        this.guideConstant = guideConstant;
        sum = new StretchSum(accidents);
        ExceedanceAround = new double[pieces.Count];

        var network = new RouteNetwork(pieces);
        foreach (var walk in network.Walks(stretchM))
        {
            Slide(walk);
        }

        Truncated = network.Truncated;
        Worst = worst is null ? [] : PiecesOf(worst);
    }

    /// <summary>The pieces of the worst stretch, the last one cut to length.</summary>
    public List<RoutePiece> Worst { get; }

    /// <summary>Per piece, the exceedance factor of the stretch around it, at most 1.6 % low.</summary>
    public double[] ExceedanceAround { get; }

    public bool Truncated { get; }

    private void Slide(Walk walk)
    {
        var steps = walk.Steps;
        double LengthOf(int step) => pieces[steps[step].Piece].LengthM;

        // The stretch holds the steps from start up to end whole, and its middle lies in the step centre.
        sum.Clear();
        var end = 0;
        var lengthM = 0.0;
        var centre = 0;
        var toCentreM = 0.0;
        for (var start = 0; start < walk.Starts; start++)
        {
            while (end < steps.Count && lengthM + LengthOf(end) <= stretchM)
            {
                sum.Add(steps[end].Piece, weight: 1);
                lengthM += LengthOf(end);
                end++;
            }

            var isLast = end == steps.Count;
            var exceedance = isLast
                ? Rate(steps, start, end, shareOfNext: 0, lengthM)
                : Rate(steps, start, end, shareOfNext: (stretchM - lengthM) / LengthOf(end), stretchM);

            var isWholeRoute = isLast && start == 0 && walk.FromDeadEnd && walk.ToDeadEnd;
            var previousCentre = centre;
            while (centre < steps.Count - 1 && (isWholeRoute || toCentreM + LengthOf(centre) <= stretchM / 2))
            {
                toCentreM += LengthOf(centre);
                centre++;
            }

            if (start > 0)
            {
                Mark(steps, previousCentre, centre, exceedance);
            }
            else if (isWholeRoute || !isLast)
            {
                // The pieces within half a stretch of a dead end take the value of the first whole stretch.
                Mark(steps, walk.FromDeadEnd ? 0 : centre, centre, exceedance);
            }

            if (isLast)
            {
                return;
            }

            sum.Add(steps[start].Piece, weight: -1);
            lengthM -= LengthOf(start);
            toCentreM -= LengthOf(start);
        }
    }

    private void Mark(List<Step> steps, int first, int last, double exceedance)
    {
        for (var step = first; step <= last; step++)
        {
            var piece = steps[step].Piece;
            ExceedanceAround[piece] = Math.Max(ExceedanceAround[piece], exceedance);
        }
    }

    /// <summary>Rates the steps from start to end plus a share of the next, and keeps them if they are worst.</summary>
    private double Rate(List<Step> steps, int start, int end, double shareOfNext, double lengthM)
    {
        var takesNext = shareOfNext > Tolerance;
        if (takesNext)
        {
            sum.Add(steps[end].Piece, shareOfNext);
        }

        var score = new Score(sum.HighestFN2() / guideConstant, sum.ExpectedDeaths, lengthM);
        if (takesNext)
        {
            sum.Add(steps[end].Piece, -shareOfNext);
        }

        if (score.IsWorseThan(worstScore))
        {
            worstScore = score;
            worst = new(steps, start..end, ShareOfNext: takesNext ? shareOfNext : 0);
        }

        return score.Exceedance;
    }

    private List<RoutePiece> PiecesOf(Stretch stretch)
    {
        List<RoutePiece> held = [.. stretch.Steps[stretch.Whole].Select(step => pieces[step.Piece])];
        if (stretch.ShareOfNext > 0)
        {
            held.Add(FirstPartOf(stretch.Steps[stretch.Whole.End], stretch.ShareOfNext));
        }

        return held;
    }

    private RoutePiece FirstPartOf(Step step, double share)
    {
        var piece = pieces[step.Piece];
        var keptM = share * piece.LengthM;
        return step.Backwards ? piece with { FromM = piece.ToM - keptM } : piece with { ToM = piece.FromM + keptM };
    }

    /// <summary>Some whole steps of a walk, and a share of the next.</summary>
    private sealed record Stretch(List<Step> Steps, Range Whole, double ShareOfNext);

    /// <summary>What makes a stretch the worst, in order of weight.</summary>
    private readonly record struct Score(double Exceedance, double ExpectedDeaths, double LengthM)
    {
        public bool IsWorseThan(Score other)
        {
            if (Differ(Exceedance, other.Exceedance))
            {
                return Exceedance > other.Exceedance;
            }

            if (Differ(ExpectedDeaths, other.ExpectedDeaths))
            {
                return ExpectedDeaths > other.ExpectedDeaths;
            }

            return Differ(LengthM, other.LengthM) && LengthM > other.LengthM;
        }

        private static bool Differ(double value, double other) =>
            Math.Abs(value - other) > Tolerance * Math.Max(value, other);
    }
}
