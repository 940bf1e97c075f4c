namespace QraGis.Host.Layers;

/// <summary>Matches our column names to a file's.</summary>
internal static class ColumnFinder
{
    public static bool IsEmpty(object? cell) => cell is null || (cell is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>The index of the field that the user mapped, or that has our name or an alias; else -1.</summary>
    public static int Find(Layer layer, LayerReference reference, string name, IReadOnlyList<string> aliases)
    {
        if (reference.Columns.TryGetValue(name, out var mapped))
        {
            return Only(layer, reference, mapped) is >= 0 and var index ? index : throw new InputException(
                reference.Origin with { Field = mapped }, $"There is no such column to take '{name}' from.{Spelling.Suggest(mapped, Names(layer))} {Listing(layer)}");
        }

        return aliases.Prepend(name).Select(candidate => Only(layer, reference, candidate)).FirstOrDefault(index => index >= 0, -1);
    }

    public static string Listing(Layer layer) => layer.Fields.Count == 0 ? "The layer has no columns." : $"The layer has: {string.Join(", ", Names(layer).Take(40))}.";

    private static IEnumerable<string> Names(Layer layer) => layer.Fields.Select(field => field.Name);

    private static int Only(Layer layer, LayerReference reference, string name) => Names(layer).Count(other => Spelling.Normalise(other) == Spelling.Normalise(name)) > 1
        ? throw new InputException(reference.Origin with { Field = name }, "Two columns have this name. Rename or remove one.")
        : layer.IndexOf(name);
}
