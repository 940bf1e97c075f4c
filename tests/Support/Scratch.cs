namespace QraGis.Support;

/// <summary>A temporary folder.</summary>
public sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("qragis-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public static Scratch WithExample(string name = "gas-site")
    {
        var scratch = new Scratch();
        foreach (var file in Directory.GetFiles(Path.GetDirectoryName(Repository.Example(name))!))
        {
            File.Copy(file, scratch[Path.GetFileName(file)]);
        }

        return scratch;
    }

    /// <returns>The file's path.</returns>
    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
        return this[name];
    }

    /// <summary>Replaces the first occurrence of a text, which must be there.</summary>
    public Scratch Edit(string name, string old, string replacement)
    {
        var text = File.ReadAllText(this[name]);
        var at = text.IndexOf(old, StringComparison.Ordinal);
        Assert.True(at >= 0, $"{name} does not hold '{old}'.");
        Write(name, text[..at] + replacement + text[(at + old.Length)..]);
        return this;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
