"""The burst limit state of one corrosion defect, in OpenTURNS.

Takes the defect as JSON, and prints probabilities and processor seconds.
"""
import json
import sys
import time

import openturns as ot

SAMPLES = 5_000_000
TARGET = 0.02
REPEATS = 20


def burst(case: dict[str, float]) -> ot.ThresholdEvent:
    """Modified B31G, after some years of growth in depth and length."""
    formula = """
        var grown := max(0, l + r * {years});
        var z := grown * grown / ({diameter} * t);
        var m := if(z <= 50, sqrt(1 + 0.6275 * z - 0.003375 * z * z),
                    0.032 * z + 3.3);
        var x := 0.85 * (d + r * {years}) / t;
        g := 20 * ({smys} + 69) * t / {diameter} * (1 - x) / (1 - x / m)
             - {pressure};""".format(**case)
    names = ["depth", "length", "wall", "rate"]
    normals = ot.Normal([case[name] for name in names],
                        [case[name + "_sd"] for name in names])
    margin = ot.SymbolicFunction(["d", "l", "t", "r"], ["g"], formula)
    return ot.ThresholdEvent(
        ot.CompositeRandomVector(margin, ot.RandomVector(normals)),
        ot.LessOrEqual(), 0.0)


def crude(event: ot.ThresholdEvent, block: int) -> float:
    """The samples per processor second."""
    run = ot.ProbabilitySimulationAlgorithm(event, ot.MonteCarloExperiment())
    run.setBlockSize(block)
    run.setMaximumOuterSampling(SAMPLES // block)
    run.setMaximumCoefficientOfVariation(-1.0)
    start = time.process_time()
    run.run()
    drawn = run.getResult().getOuterSampling() * block
    return drawn / (time.process_time() - start)


def importance(event: ot.ThresholdEvent, error: float) -> float:
    """FORM, then sampling around its design point."""
    mean = event.getAntecedent().getDistribution().getMean()
    form = ot.FORM(ot.AbdoRackwitz(), event, mean)
    form.run()
    run = ot.PostAnalyticalImportanceSampling(form.getResult())
    run.setBlockSize(1000)
    run.setMaximumOuterSampling(100_000)
    run.setMaximumCoefficientOfVariation(error)
    run.run()
    return run.getResult().getProbabilityEstimate()


def main() -> None:
    ot.TBB.Disable()
    event = burst(json.loads(sys.argv[1]))
    rate = max(crude(event, block) for block in (1000, 10_000, 100_000))
    start = time.process_time()
    for _ in range(REPEATS):
        importance(event, TARGET)
    seconds = (time.process_time() - start) / REPEATS
    print(json.dumps({"version": ot.__version__, "per_second": rate,
                      "form_seconds": seconds,
                      "p": importance(event, TARGET / 10)}))


if __name__ == "__main__":
    main()
