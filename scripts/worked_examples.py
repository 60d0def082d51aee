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
        ("KB", q["bergstraesser_factor"]),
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
        ("KB", q["bergstraesser_factor"]),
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


def _extension(material: Spec, wire: str, outer: str, coils: float, tension: str, **fields: Any) -> Spec:
    geometry = {"wire_diameter": wire, "outer_diameter": outer, "active_coils": coils, "initial_tension": tension}
    return {"type": "extension", "material": material} | geometry | fields


def extension() -> Iterator[Compared]:
    hard_drawn = {"name": "A227", "shear_modulus": "11.6e6 psi"}
    # The book's radii run to the wire's centre line.
    loops = {"inner_radius": f"{0.106 - 0.0175} in", "bend_radius": f"{0.089 - 0.0175} in"}
    spec = _extension(hard_drawn, "0.035 in", "0.248 in", 12.57, "1.19 lbf", total_coils=12.17, loops=loops)
    q = figures(spec | {"loads": [{"force": "5.25 lbf"}]})
    yield from _compare(
        "shigley-10-6",
        ("R_lbf_per_in", q["rate"] * INCH / LBF),
        ("L0_in", (q["body_length"] + 2 * q["inner_diameter"]) / INCH),
        ("s_in", q["deflection[1]"] / INCH),
        ("tau0_kpsi", q["initial_stress"] / PSI / 1e3),
        ("tau_body_kpsi", q["en-13906.corrected_stress[1]"] / PSI / 1e3),
        ("sigma_hook_kpsi", q["hook_bending_stress"] / PSI / 1e3),
        ("tau_hook_kpsi", q["hook_torsion_stress"] / PSI / 1e3),
        ("n_body", q["en-13906.permissible_stress"] / q["en-13906.corrected_stress[1]"]),
        ("n_hook_bending", 0.75 * q["tensile_strength"] / q["hook_bending_stress"]),
        ("n_hook_torsion", 0.4 * q["tensile_strength"] / q["hook_torsion_stress"]),
    )
    q = figures(spec | {"loads": [{"force": "1.5 lbf"}, {"force": "5 lbf"}], "service": {"duty": "dynamic"}})
    gerber = "The book uses Gerber's parabola; ours is Goodman's line, which is safer."
    yield from _compare(
        "shigley-10-7",
        ("nf_body", q["practice.body_safety"], gerber),
        ("nf_hook_bending", q["practice.hook_bending_safety"], gerber),
        ("nf_hook_torsion", q["practice.hook_torsion_safety"], gerber),
    )
    stainless = {"name": "1.4310", "tensile_strength": 1910}
    q = figures(_extension(stainless, "1.6", "12.7", 21, "11.1", loads=[{"force": 30}]))
    yield from _compare(
        "helispring-extension",
        ("R_N_per_mm", q["rate"]),
        ("Lk_mm", q["body_length"]),
        ("L0_mm", q["body_length"] + 2 * 7.6),
        ("s1_mm", q["deflection[1]"]),
        ("tau0_attainable_MPa", q["en-13906.attainable_initial_stress"]),
        ("F0_attainable_N", 11.1 * q["en-13906.attainable_initial_stress"] / q["initial_stress"]),
    )
    spec = _extension({"shear_modulus": "11.5e6 psi"}, "0.105 in", "1.105 in", 17.5, "6.35 lbf", free_length="3.735 in")
    q = figures(spec | {"loads": [{"length": "5.6 in"}, {"length": "6.6 in"}]})
    yield from _compare(
        "smi-1983-p18",
        ("F1_lbf", q["force[1]"] / LBF),
        ("F2_lbf", q["force[2]"] / LBF),
        ("tau0_uncorrected_psi", q["initial_stress"] / PSI),
    )


def torsion() -> Iterator[Compared]:
    spec: Spec = {"type": "torsion", "material": {"name": "A228", "elastic_modulus": "28.5e6 psi"}}
    spec |= {"wire_diameter": "0.072 in", "outer_diameter": "0.59375 in", "direction": "winding"}
    cycling = {"loads": [{"torque": "1 lbf·in"}, {"torque": "5 lbf·in"}], "service": {"cycles": 1e6}}
    q = figures(spec | cycling | {"active_coils": 4.657})
    lower, upper = q["en-13906.corrected_stress[1]"], q["en-13906.corrected_stress[2]"]
    body = figures(spec | {"active_coils": 4.25, "loads": [{"torque": "7.55 lbf·in"}]})
    factor = "The book's stress factor is 1 % under EN 13906-3's q."
    softer = "US books take torsion springs 6 % softer, for friction."
    yield from _compare(
        "shigley-10-8",
        ("Sut_kpsi", q["tensile_strength"] / PSI / 1e3),
        ("Ki", q["en-13906.stress_factor"], factor),
        ("M_yield_lbf_in", 5 * 0.78 * q["tensile_strength"] / upper, factor),
        ("R_lbf_in_per_turn", q["rate"] * 360 / LBF / INCH, softer),
        ("body_windup_turn", body["angle[1]"] / 360, softer),
        ("D_loaded_in", body["en-13906.least_inner_diameter"] / INCH + 0.072),
        ("clearance_in", body["en-13906.least_inner_diameter"] / INCH - 0.4, softer),
        ("sigma_a_psi", (upper - lower) / 2 / PSI, factor),
        ("sigma_m_psi", (upper + lower) / 2 / PSI, factor),
    )


def leaf() -> Iterator[Compared]:
    spec = {"type": "leaf", "material": {"elastic_modulus": 207000}, "span": 1200, "width": 60, "thickness": 12}
    q = figures(spec | {"leaves": 12, "full_length_leaves": 2, "loads": [{"force": 30000}]})
    stack = "The book adds a triangular stack to the full-length leaves; ours is one trapezoid."
    yield from _compare("fossee-10.25", ("s_mm", q["deflection[1]"], stack))


def all_examples() -> list[Compared]:
    return [*compression(), *extension(), *torsion(), *leaf()]
