namespace QraGis.Engine.Risk.Group;

/// <summary>The accidents of every piece, and where the expected deaths per year come from and fall.</summary>
internal sealed class Accidents(int pieces, int scenarios, double[] expectedByFeature)
{
    public DeathBin[][] ByPiece { get; } = [.. Enumerable.Repeat<DeathBin[]>([], pieces)];

    public double[] ExpectedByPiece { get; } = new double[pieces];

    public double[] ExpectedByScenario { get; } = new double[scenarios];

    public double[] ExpectedByFeature { get; set; } = expectedByFeature;

    /// <summary>Takes in the accidents of a few pieces, given which scenarios and features they number.</summary>
    public void Add(Accidents part, int firstPiece, int[] ofScenarios, int[] ofFeatures)
    {
        part.ByPiece.CopyTo(ByPiece, firstPiece);
        part.ExpectedByPiece.CopyTo(ExpectedByPiece, firstPiece);
        AddTo(ExpectedByScenario, ofScenarios, part.ExpectedByScenario);
        AddTo(ExpectedByFeature, ofFeatures, part.ExpectedByFeature);
    }

    private static void AddTo(double[] totals, int[] indices, double[] parts)
    {
        for (var i = 0; i < parts.Length; i++)
        {
            totals[indices[i]] += parts[i];
        }
    }
}
