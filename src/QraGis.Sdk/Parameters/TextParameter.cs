namespace QraGis.Sdk;

/// <summary>Free text.</summary>
public sealed class TextParameter(string name, string help) : Parameter<string>(name, help)
{
    /// <summary>The value when none is given.</summary>
    public string? Default { get; init; }

    /// <inheritdoc/>
    public override string Kind => "text";

    /// <inheritdoc/>
    public override string Expectation => "text";

    /// <inheritdoc/>
    public override object? DefaultValue => Default;

    /// <inheritdoc/>
    public override object? Convert(object given) => ValueText.Of(given).Replace('\u00A0', ' ').Trim();
}
