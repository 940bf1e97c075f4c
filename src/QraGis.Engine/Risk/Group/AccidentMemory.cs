namespace QraGis.Engine.Risk.Group;

/// <summary>
/// The last counts of a source, so that a next one counts only the blocks whose scenarios or persons differ. It is safe
/// to share between threads, and never changes a result.
/// </summary>
internal sealed class AccidentMemory
{
    // The study, a variant and the search for a plot's room each count among other persons.
    private const int MaxKept = 3;

    // More changes than this, if they are also most of the population, make an earlier count useless.
    private const int FewChanges = 16;

    private readonly List<Tally> kept = [];

    /// <summary>Starts a count from the most similar one that is kept.</summary>
    public Tally Start(IReadOnlyList<Population> features, double cellM)
    {
        Population[] population = [.. features];
        Tally[] candidates;
        lock (kept)
        {
            candidates = [.. kept.Where(earlier => earlier.CellM == cellM)];
        }

        var nearest = candidates
            .Select(earlier => new Recall(earlier, new PopulationChange(earlier.Population, population)))
            .Where(recall => recall.Change.Changed.Count <= Math.Max(FewChanges, population.Length / 2))
            .MinBy(recall => recall.Change.Changed.Count);
        return new Tally(population, cellM, nearest);
    }

    /// <summary>Keeps a finished count, in place of the one that it started from or else of the oldest.</summary>
    public void Keep(Tally tally)
    {
        lock (kept)
        {
            var replaced = tally.Finish();
            kept.RemoveAll(earlier => earlier == replaced);
            kept.Insert(0, tally);
            if (kept.Count > MaxKept)
            {
                kept.RemoveAt(MaxKept);
            }
        }
    }

    /// <summary>An earlier count, and how the population has changed since.</summary>
    internal sealed record Recall(Tally Earlier, PopulationChange Change)
    {
        public Boxes ChangedPlaces => field ??= Change.Places();
    }

    /// <summary>The blocks of one count. One thread fills it, and it does not change once it is kept.</summary>
    internal sealed class Tally(Population[] population, double cellM, Recall? recall)
    {
        private readonly Dictionary<AccidentBlock, BlockCount> counts = [];

        public Population[] Population => population;

        public double CellM => cellM;

        /// <summary>Whether it has an earlier count to start from.</summary>
        public bool Recalls => recall is not null;

        /// <summary>The earlier count of a block, if nobody has changed within its reach.</summary>
        public BlockCount? Find(AccidentBlock block) =>
            recall is not null
            && recall.Earlier.counts.TryGetValue(block, out var known)
            && !recall.ChangedPlaces.Meet(PopulationIndex.Sight(block))
                ? known with
                {
                    Features = recall.Change.Renumber(known.Features),
                }
                : null;

        public void Add(AccidentBlock block, BlockCount count) => counts[block] = count;

        /// <summary>Lets go of the count that it started from, and returns that.</summary>
        public Tally? Finish()
        {
            var earlier = recall?.Earlier;
            recall = null;
            return earlier;
        }
    }
}
