namespace QraGis.Host.Input;

/// <summary>What a user typed, in a study, on the command line or in a form, before it is checked.</summary>
public abstract record InputNode(Origin Origin);

/// <summary>One value; null where a key was left empty.</summary>
public sealed record ScalarNode(Origin Origin, string? Text) : InputNode(Origin);

public sealed record ListNode(Origin Origin, IReadOnlyList<InputNode> Items) : InputNode(Origin);

public sealed record MapNode(Origin Origin, IReadOnlyList<KeyValuePair<string, InputNode>> Entries) : InputNode(Origin)
{
    public InputNode? Find(string key) => Entries.FirstOrDefault(entry => entry.Key == key).Value;
}
