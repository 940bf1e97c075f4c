namespace QraGis.Escalation;

public sealed class EscalationPlugin : Plugin
{
    public override IEnumerable<Algorithm> Algorithms => [new TimeToRuptureAlgorithm(), new AssessAlgorithm()];
}
