"""The check that ties the Allan deviation model to its defining sum."""

import eqarchive
from eqarchive_npl.models import longest_run


def second_differences(work: eqarchive.Workbench) -> None:
    readings = longest_run(work.item("deviations")["gbr"])
    lengths = range(1, len(readings) // 2 + 1)
    work.agreement(
        "On the longest unbroken run of GBR readings, the double sum agrees with the model",
        [work.item("allan_variance")(y=readings, m=m) for m in lengths],
        [work.item("allan_deviation")(y=readings, m=m) for m in lengths],
        rtol=1e-9,
        at={"m": list(lengths)},
    )
