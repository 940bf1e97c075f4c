namespace QraGis.Engine.Risk.Individual;

/// <summary>The last few arrays that a thread's tiles are done with.</summary>
/// <remarks>The shared array pool would round each up to nearly twice its size, also for tiles that are kept.</remarks>
internal static class SpareArrays
{
    private const int MaxSpare = 12;

    [ThreadStatic]
    private static List<float[]>? spare;

    public static float[] Zeros(int length)
    {
        var index = spare?.FindLastIndex(array => array.Length == length) ?? -1;
        if (index < 0)
        {
            return new float[length];
        }

        var found = spare![index];
        spare.RemoveAt(index);
        Array.Clear(found);
        return found;
    }

    public static void Add(float[] array)
    {
        spare ??= [];
        if (spare.Count == MaxSpare)
        {
            spare.RemoveAt(0);
        }

        spare.Add(array);
    }
}
