"""Other people's published data, read in place from ../shared/outside, as specs."""

import csv
import json
from pathlib import Path
from typing import Any

SHARED = Path(__file__).resolve().parents[2] / "shared"
OUTSIDE = SHARED / "outside"
Row = dict[str, str]
Spec = dict[str, Any]


def rows(name: str) -> list[Row]:
    with (OUTSIDE / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def worked_examples() -> dict[str, Any]:
    return {entry["id"]: entry for entry in json.loads((OUTSIDE / "worked_examples.json").read_bytes())}


def catalogue_spec(row: Row) -> Spec:
    """A stock spring at its rated force, in static duty between fixed plates. Carbon steel is taken as DH."""
    return {
        "type": "compression",
        "drawing": {"number": row["part"]},
        "material": "DH" if row["material"] == "EN 10270-1" else row["material"],
        "wire_diameter": row["d_mm"],
        "mean_diameter": row["D_mm"],
        "active_coils": row["n_active"],
        "free_length": row["L0_mm"],
        "ends": row["ends"],
        "loads": [{"force": row["Fn_N"]}],
        "service": {"duty": "static", "seating": "fixed_fixed"},
    }


def military_spec(row: Row, spring_type: str) -> Spec:
    return {
        "type": spring_type,
        "material": row["material"],
        "wire_diameter": f"{row['d_in']} in",
        "outer_diameter": f"{row['De_in']} in",
        "total_coils": row["n_total"],
    }


def ms24585_spec(row: Row) -> Spec:
    return military_spec(row, "compression") | {"free_length": f"{row['L0_in']} in", "ends": row["ends"]}


def ms24586_spec(row: Row) -> Spec:
    return military_spec(row, "extension") | {"initial_tension": f"{row['F0_lbf']} lbf", "loops": {"type": row["ends"]}}


def torsion_catalogue_spec(row: Row) -> Spec:
    geometry = {"wire_diameter": row["d_mm"], "inner_diameter": row["Di_mm"], "active_coils": row["n"]}
    return {"type": "torsion", "material": row["material"], "loads": [{"torque": row["Mn_Nmm"]}]} | geometry


def catalogue_table() -> list[list[Any]]:
    """The catalogue as a part list, with numbers as numbers."""
    columns = {"d": "d_mm", "D": "D_mm", "n": "n_active", "L0": "L0_mm", "L0 tol": "L0_tol_mm", "F1": "Fn_N"}
    return [["Drawing", "Material", "Ends", *columns]] + [
        [row["part"], catalogue_spec(row)["material"], row["ends"], *(float(row[name]) for name in columns.values())]
        for row in rows("compression_catalogue.csv")
    ]
