namespace QraGis.Sdk;

/// <summary>What a message means for the results.</summary>
public enum Severity
{
    /// <summary>An assumption, or something that was left out by rule.</summary>
    Note,

    /// <summary>The results rest on a figure that was not checked against its source.</summary>
    Unverified,

    /// <summary>The results stand, but the user must know this to judge them.</summary>
    Warning,

    /// <summary>Bad input: there are no results.</summary>
    Error,
}

/// <summary>A message to the user. An error names the value and says what would be right.</summary>
public sealed record Diagnostic(Severity Severity, string Message, Origin? Origin = null)
{
    /// <summary>The place, if any, and the message.</summary>
    public override string ToString() => Origin is null ? Message : $"{Origin}: {Message}";
}
