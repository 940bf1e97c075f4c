using QraGis.Benchmarks;

Dictionary<string, Action<string[]>> benchmarks = new()
{
    ["process"] = WholeProcess.Report,
    ["layers"] = LargeLayers.Report,
    ["map"] = MapPictures.Report,
    ["national"] = National.Report,
    ["sites"] = National.Sites,
    ["direct"] = AgainstDirectSum.Report,
    ["corrosion"] = AgainstOpenTurns.Report,
    ["compare"] = Integrity.Compare,
    ["escalation"] = Integrity.Escalation,
    ["kernel"] = KernelLoop.Report,
    ["effects"] = AllEffects.Report,
    ["edit"] = Recalculation.Report,
    ["generate"] = National.Generate,
    ["profile"] = National.Profile,
};
if (args is not [var name, .. var rest] || !benchmarks.TryGetValue(name, out var report))
{
    Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys)}. See docs/performance.md.");
    return 2;
}

report(rest);
return 0;
