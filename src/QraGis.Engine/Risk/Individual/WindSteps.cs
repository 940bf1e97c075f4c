using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Individual;

/// <summary>How each weather group's share of the year changes at the edges between wind bins.</summary>
internal sealed class WindSteps
{
    // Room for every weather class, in whole sets.
    private const int Groups = 2 * FourGroups.Count;

    // By edge and weather group.
    private readonly float[] sums = new float[WindBins.Count * Groups];
    private readonly float[] rises = new float[WindBins.Count * Groups];

    // By edge.
    private readonly bool[] blows = new bool[WindBins.Count];
    private readonly bool[] hasStep = new bool[WindBins.Count];
    private readonly List<int> edges = [];

    /// <summary>The edges at which any share changes.</summary>
    public ReadOnlySpan<int> Edges => CollectionsMarshal.AsSpan(edges);

    /// <summary>Whether either bin beside an edge has any wind.</summary>
    public bool BlowsTowards(int edge) => blows[edge];

    /// <summary>By group, the sum of the shares on both sides of an edge.</summary>
    public ReadOnlySpan<float> BothSidesOf(int edge) => sums.AsSpan(edge * Groups, Groups);

    /// <summary>By group, the share after an edge less that before it.</summary>
    public ReadOnlySpan<float> RiseAt(int edge) => rises.AsSpan(edge * Groups, Groups);

    /// <summary>Takes the shares by group and bin, as far as a mask lets them through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(float[] open, DirectionMask mask, bool sharpen)
    {
        Span<float> passing = stackalloc float[WindBins.Count];
        Span<float> shares = stackalloc float[WindBins.Count];
        mask.CopyShares(passing);
        Array.Clear(sums);
        Array.Clear(rises);
        Array.Clear(blows);
        Array.Clear(hasStep);
        for (var group = 0; group < open.Length / WindBins.Count; group++)
        {
            for (var bin = 0; bin < WindBins.Count; bin++)
            {
                shares[bin] = passing[bin] * open[(group * WindBins.Count) + bin];
            }

            if (sharpen)
            {
                Sharpen(shares);
            }

            SetGroup(group, shares);
        }

        edges.Clear();
        for (var edge = 0; edge < WindBins.Count; edge++)
        {
            if (hasStep[edge])
            {
                edges.Add(edge);
            }
        }
    }

    /// <summary>
    /// A narrow plume's risk bends sharply at a sector's edge, where interpolation between bearings cuts the corner.
    /// Overstating each bend by a twelfth gives the least squared error, and keeps the total.
    /// </summary>
    private static void Sharpen(Span<float> byBin)
    {
        Span<float> plain = stackalloc float[WindBins.Count];
        byBin.CopyTo(plain);
        for (var bin = 0; bin < WindBins.Count; bin++)
        {
            var before = plain[(bin + WindBins.Count - 1) % WindBins.Count];
            var after = plain[(bin + 1) % WindBins.Count];
            var bend = (before - plain[bin]) + (after - plain[bin]);
            byBin[bin] = plain[bin] - (bend / 12);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetGroup(int group, ReadOnlySpan<float> shares)
    {
        var before = shares[^1];
        for (var edge = 0; edge < shares.Length; edge++)
        {
            var after = shares[edge];
            sums[(edge * Groups) + group] = after + before;
            rises[(edge * Groups) + group] = after - before;
            blows[edge] |= after != 0 || before != 0;
            hasStep[edge] |= after != before;
            before = after;
        }
    }
}
