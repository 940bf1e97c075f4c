using System.Collections.Concurrent;

namespace QraGis.Engine;

/// <summary>Makes each value once, for any number of threads, and forgets all when they weigh too much.</summary>
internal sealed class BoundedCache<TKey, TValue>(long maxWeight, Func<TValue, long> weigh)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, Lazy<TValue>> entries = new();
    private long weight;

    public int Count => entries.Count;

    public TValue GetOrAdd(TKey key, Func<TKey, TValue> make) =>
        entries.TryGetValue(key, out var known) ? known.Value : Add(key, make);

    /// <summary>Forgets all if they weigh more than a share of the most.</summary>
    public void ForgetAbove(double share)
    {
        if (Interlocked.Read(ref weight) > share * maxWeight)
        {
            Interlocked.Exchange(ref weight, 0);
            entries.Clear();
        }
    }

    private TValue Add(TKey key, Func<TKey, TValue> make) =>
        entries.GetOrAdd(key, new Lazy<TValue>(() => Weighed(make(key)))).Value;

    private TValue Weighed(TValue value)
    {
        Interlocked.Add(ref weight, weigh(value));
        ForgetAbove(share: 1);
        return value;
    }
}
