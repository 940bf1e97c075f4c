namespace QraGis.Engine.Risk.Group;

/// <summary>How a list of population differs from an earlier one. The features that stay keep their order.</summary>
internal sealed class PopulationChange
{
    // From this index of the earlier list on, the features have moved by the shift.
    private readonly int firstShifted;
    private readonly int shift;

    public PopulationChange(Population[] before, Population[] after)
    {
        var shortest = Math.Min(before.Length, after.Length);
        var sameAtStart = 0;
        while (sameAtStart < shortest && before[sameAtStart] == after[sameAtStart])
        {
            sameAtStart++;
        }

        var sameAtEnd = 0;
        while (sameAtStart + sameAtEnd < shortest && before[^(sameAtEnd + 1)] == after[^(sameAtEnd + 1)])
        {
            sameAtEnd++;
        }

        firstShifted = before.Length - sameAtEnd;
        shift = after.Length - before.Length;

        // Between these, a feature stays only if it has kept its index.
        var afterEnd = after.Length - sameAtEnd;
        for (var i = sameAtStart; i < Math.Max(firstShifted, afterEnd); i++)
        {
            var old = i < firstShifted ? before[i] : null;
            var current = i < afterEnd ? after[i] : null;
            if (old != current)
            {
                Changed.AddRange(new[] { old, current }.OfType<Population>());
            }
        }
    }

    /// <summary>The features that went, and those that came.</summary>
    public List<Population> Changed { get; } = [];

    /// <summary>The new indices of features that stay.</summary>
    public int[] Renumber(int[] features) =>
        shift == 0 ? features : Array.ConvertAll(features, index => index < firstShifted ? index : index + shift);

    public Boxes Places() => new(Changed.Select(feature => feature.Place.EnvelopeInternal));
}
