using System.Collections;

namespace QraGis.Host.Studies;

/// <summary>A few lists as one, without a copy.</summary>
internal sealed class JoinedList<T>(IReadOnlyList<T>[] lists) : IReadOnlyList<T>
{
    private readonly int[] counts = Array.ConvertAll(lists, list => list.Count);

    public int Count { get; } = lists.Sum(list => list.Count);

    public T this[int index]
    {
        get
        {
            var list = 0;
            while (list < lists.Length - 1 && index >= counts[list])
            {
                index -= counts[list++];
            }

            return lists[list][index];
        }
    }

    public IEnumerator<T> GetEnumerator() => lists.SelectMany(list => list).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
