"""Textbook examples, worked by the product and set beside their published figures."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import verifier
from scripts.outside import Spec, worked_examples

INCH, LBF = 25.4, 4.4482216152605
PSI = LBF / INCH**2


class Compared(NamedTuple):
    example: str
    figure: str
    published: float
    ours: float
    # Why the two differ by more than 1 %.
    convention: str = ""

    @property
    def deviation(self) -> float:
        return self.ours / self.published - 1


def figures(spec: Spec, rules: list[str] | None = None) -> dict[str, float]:
    return {name: entry["value"] for name, entry in verifier.verify(spec, rules).to_dict()["quantities"].items()}


def _compare(name: str, *pairs: tuple[Any, ...]) -> Iterator[Compared]:
    published = worked_examples()[name]["published"]
    return (Compared(name, figure, published[figure], *rest) for figure, *rest in pairs)


def _compression(material: Any, wire: str, **fields: Any) -> Spec:
    return {"type": "compression", "material": material, "wire_diameter": wire, "ends": "closed_ground"} | fields


def compression() -> Iterator[Compared]:
    music_wire = {"name": "A228", "shear_modulus": "11.85e6 psi"}
    spec = _compression(music_wire, "0.037 in", mean_diameter="0.4 in", total_coils=12.5, free_length="2.06 in")
    spec |= {"ends": "closed", "loads": [{"force": "6.46 lbf"}], "service": {"seating": "fixed_fixed"}}
    q = figures(spec, ["uni-7900", "en-13906"])
    stoutest = 2 * math.sqrt(q["uni-7900.buckling_y"]) * q["mean_diameter"]
    yield from _compare(
        "shigley-10-1",
        ("Sut_kpsi", q["tensile_strength"] / PSI / 1e3),
        ("KB", q["en-13906.stress_factor"]),
        ("F_yield_lbf", 6.46 * 0.45 * q["tensile_strength"] / q["en-13906.corrected_stress[1]"]),
        ("R_lbf_per_in", q["rate"] * INCH / LBF),
        ("s_in", q["deflection[1]"] / INCH),
        ("Lc_in", q["uni-7900.solid_length"] / INCH),
        ("L0_in", (q["uni-7900.solid_length"] + q["deflection[1]"]) / INCH),
        (
            "L0_max_stable_in",
            stoutest / INCH,
            "The book's 5.26·D holds for one G/E of all steels; ours uses the wire's own.",
        ),
    )
    music_wire = {"name": "A228", "shear_modulus": "11.75e6 psi", "density": "0.284 lb/in3"}
    spec = _compression(music_wire, "0.092 in", outer_diameter="0.5625 in", active_coils=21, free_length="4.375 in")
    spec |= {"loads": [{"force": "5 lbf"}, {"force": "35 lbf"}], "service": {"cycles": 1e7}}
    q = figures(spec, ["en-13906"])
    lower, upper = q["en-13906.lower_stress"], q["en-13906.upper_stress"]
    yield from _compare(
        "shigley-10-4",
        ("Sut_kpsi", q["tensile_strength"] / PSI / 1e3),
        ("KB", q["en-13906.stress_factor"]),
        ("R_lbf_per_in", q["rate"] * INCH / LBF),
        ("tau_a_kpsi", (upper - lower) / 2 / PSI / 1e3),
        ("tau_m_kpsi", (upper + lower) / 2 / PSI / 1e3),
        ("nf_goodman", q["goodman_at_zero"] / (upper - q["goodman_slope"] * lower)),
        ("f_Hz", q["natural_frequency"]),
    )
    spec = _compression("DH", "2.5", mean_diameter=20, total_coils=10.5, free_length=60, service={"duty": "dynamic"})
    q = figures(spec, ["en-13906"])
    yield from _compare(
        "axomek-en13906",
        ("R_N_per_mm", q["rate"]),
        ("tau_solid_MPa", q["en-13906.solid_stress"]),
        ("Ln_dynamic_mm", q["en-13906.min_length"]),
        ("f_Hz", q["natural_frequency"]),
    )
    spec = _compression({"shear_modulus": "11.5e6 psi"}, "0.125 in", mean_diameter="0.8 in", active_coils=6)
    q = figures(spec | {"free_length": "1.713 in", "loads": [{"force": "75.1 lbf"}]}, ["uni-7900", "en-13906"])
    yield from _compare(
        "smi-1983-p15-1",
        ("R_lbf_per_in", q["rate"] * INCH / LBF),
        ("Lc_in", q["en-13906.solid_length"] / INCH),
        ("tau_wahl_psi", q["uni-7900.corrected_stress[1]"] / PSI),
    )
    steel = {"family": "patented", "tensile_strength": 1090, "shear_modulus": 81370}
    spec = _compression(steel, "7", mean_diameter=42, total_coils=10, loads=[{"force": 1250}])
    q = figures(spec, ["uni-7900", "en-13906"])
    yield from _compare(
        "fossee-10.1",
        ("d_min_mm", 7 * math.sqrt(q["uni-7900.corrected_stress[1]"] / q["uni-7900.permissible_stress"])),
        # The book leaves 1 mm in each of the nine gaps.
        ("L0_mm", q["en-13906.solid_length"] + 9 + q["deflection[1]"]),
    )


def all_examples() -> list[Compared]:
    return [*compression()]
