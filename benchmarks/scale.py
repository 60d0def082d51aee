"""Ten times the input, as whole processes."""

import csv
import json
import random
import tempfile
from pathlib import Path

import pypdf

from benchmarks.measuring import COMMAND, Ratio, Ratios, process
from tests.random_specs import compression

_COLUMNS = ("type", "material", "wire_diameter", "mean_diameter", "total_coils", "free_length", "ends")


def _write_specs(path: Path, count: int) -> None:
    rng = random.Random(8)
    specs = (compression(rng) for _ in range(count))
    with path.open("w", encoding="utf-8", newline="") as file:
        if path.suffix == ".jsonl":
            file.writelines(json.dumps(spec) + "\n" for spec in specs)
            return
        table = csv.writer(file)
        table.writerow([*_COLUMNS, "L1", "F1", "cycles", "seating"])
        table.writerows(
            [*map(spec.get, _COLUMNS), *spec["loads"][0].values(), *spec["service"].values()] for spec in specs
        )


def _lot(folder: Path, parts: int) -> float:
    rng, readings, report = random.Random(8), folder / "lot.csv", folder / "lot.pdf"
    (spec := folder / "form.json").write_text(
        json.dumps({"type": "wire_form", "wire_diameter": 2, "legs": ["20 ±1"] * 10, "cpk": 1})
    )
    with readings.open("w") as file:
        file.write(";".join(f"legs.{number}" for number in range(1, 11)) + "\n")
        file.writelines(";".join(f"{rng.gauss(20, 0.28):.3f}" for _ in range(10)) + "\n" for _ in range(parts))
    ran = process(COMMAND, "audit", spec, readings, "--pdf", report)
    assert len(pypdf.PdfReader(report).pages) <= 12
    return ran.seconds


def ratios() -> Ratios:
    with tempfile.TemporaryDirectory() as folder:
        for ending in ("jsonl", "csv"):
            runs = []
            for count in (100_000, 10_000):
                _write_specs(path := Path(folder, f"specs.{ending}"), count)
                runs.append(process(COMMAND, "check", path, "--format", "jsonl"))
            yield Ratio(f"100,000 specs over 10,000 ({ending}), time", *(run.seconds for run in runs), "s", at_most=11)
            yield Ratio("The same, memory", *(run.peak_megabytes for run in runs), "MB", at_most=1.3)
        large, small = (_lot(Path(folder), parts) for parts in (100_000, 10_000))
        yield Ratio("A lot of 100,000 parts over 10,000, with its PDF", large, small, "s", at_most=12)
