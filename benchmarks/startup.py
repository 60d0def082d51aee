"""One `check`, as a whole process."""

import sys

from benchmarks.measuring import COMMAND, EXAMPLES, Ratio, Ratios, in_turns, process

_BARE = "import click, yaml, pydantic\nclass Model(pydantic.BaseModel):\n    size: float"


def ratios() -> Ratios:
    works = {
        "check": lambda: process(COMMAND, "check", EXAMPLES / "compression-fail.yaml"),
        "bare": lambda: process(sys.executable, "-c", _BARE),
    }
    times = in_turns(works, 21)
    yield Ratio("One check over a bare process", 1000 * times["check"], 1000 * times["bare"], "ms", at_most=2)
