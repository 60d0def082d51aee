"""Each transcribed table against its source, cell by cell."""

import csv

import pytest

from scripts.outside import SHARED
from verifier.rulebook import built_in_ids, rulebook

pytestmark = pytest.mark.outside


def table(subject, node_id):
    program = rulebook(tuple(built_in_ids())).program(subject)
    return next(node.constant for node in program.nodes if node.id == node_id and node.kind == "table").look_up


def test_coil_diameters_of_din_2095():
    ours = table("compression", "din-2095.coil_diameter")
    with (SHARED / "figures/coil_diameter_tolerance.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 17
    for row in rows:
        over, up_to = float(row.pop("D_over_mm")), float(row.pop("D_upto_mm"))
        for column, cell in row.items():
            grade, low, high = map(float, column.replace("grade", "").replace("w", "").split("_"))
            assert ours(over + 0.001, grade, low + 0.001) == ours(up_to, grade, high) == float(cell)
