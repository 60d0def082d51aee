"""32 spring quantities and 20 checks in plain arithmetic, as formulas and by hand. They judge no real drawing."""

import random

INPUTS = ("d", "De", "L0", "nt", "L1", "L2", "G", "E", "Rm", "rho", "f", "bore", "rod", "TF", "TL")
QUANTITIES = {
    "D": "De - d",
    "Di": "De - 2 * d",
    "w": "D / d",
    "n": "nt - 2",
    "R": "G * d ** 4 / (8 * D ** 3 * n)",
    "s1": "L0 - L1",
    "s2": "L0 - L2",
    "F1": "R * s1",
    "F2": "R * s2",
    "k": "(4 * w - 1) / (4 * w - 4) + 0.615 / w",
    "t1": "8 * F1 * D / (3.14159265 * d ** 3)",
    "t2": "8 * F2 * D / (3.14159265 * d ** 3)",
    "tk1": "k * t1",
    "tk2": "k * t2",
    "tzul": "0.5 * Rm",
    "Lc": "(nt - 0.5) * d",
    "Sa": "(0.1 - 0.0075 * w + 0.0015 * w ** 2) * n * (0.5 + d)",
    "Fc": "R * (L0 - Lc)",
    "tc": "8 * Fc * D / (3.14159265 * d ** 3)",
    "pitch": "(L0 - Lc) / n + d",
    "growth": "(pitch ** 2 - d ** 2) / (20 * D)",
    "fe": "3560 * d / (n * D ** 2) * (G / rho) ** 0.5",
    "g": "G / E",
    "slender": "L0 / D",
    "stoutest": "2 * (19.74 * (1 - g) / (1 + 2 * g)) ** 0.5",
    "tO": "0.3 * Rm + 0.75 * tk1",
    "aF": "65.92 * d ** 3.3 / D ** 1.6 * (-0.84 * (w / 10) ** 3 + 3.781 * (w / 10) ** 2 - 4.244 * (w / 10) + 2.274)",
    "kf": "0.803 + 8 / (5 * n) - 1 / (3 * n ** 2)",
    "AF1": "aF * kf + 0.015 * F1",
    "AF2": "aF * kf + 0.015 * F2",
    "AL": "aF * kf / R",
    "mass": "rho * 3.14159265 ** 2 * d ** 2 * D * nt / 4000",
}
CHECKS = (
    *("w >= 4", "w <= 12", "n >= 4", "d <= 16", "D <= 200", "L0 <= 630", "tk2 <= tzul", "tc <= 0.56 * Rm"),
    *("L2 >= Lc", "L2 >= Lc + Sa", "tk2 <= tO", "fe >= 13 * f", "slender <= stoutest", "De + growth <= bore"),
    *("Di >= rod", "TF >= AF1", "TF >= AF2", "TL >= AL", "D / pitch >= 2", "mass <= 50"),
)


def by_hand(given: dict[str, float]) -> tuple[tuple[float, ...], list[bool]]:
    d, De, L0, nt, L1, L2 = given["d"], given["De"], given["L0"], given["nt"], given["L1"], given["L2"]
    G, Rm, rho, TF = given["G"], given["Rm"], given["rho"], given["TF"]
    D = De - d
    Di = De - 2 * d
    w = D / d
    n = nt - 2
    R = G * d**4 / (8 * D**3 * n)
    s1 = L0 - L1
    s2 = L0 - L2
    F1 = R * s1
    F2 = R * s2
    k = (4 * w - 1) / (4 * w - 4) + 0.615 / w
    t1 = 8 * F1 * D / (3.14159265 * d**3)
    t2 = 8 * F2 * D / (3.14159265 * d**3)
    tk1 = k * t1
    tk2 = k * t2
    tzul = 0.5 * Rm
    Lc = (nt - 0.5) * d
    Sa = (0.1 - 0.0075 * w + 0.0015 * w**2) * n * (0.5 + d)
    Fc = R * (L0 - Lc)
    tc = 8 * Fc * D / (3.14159265 * d**3)
    pitch = (L0 - Lc) / n + d
    growth = (pitch**2 - d**2) / (20 * D)
    fe = 3560 * d / (n * D**2) * (G / rho) ** 0.5
    g = G / given["E"]
    slender = L0 / D
    stoutest = 2 * (19.74 * (1 - g) / (1 + 2 * g)) ** 0.5
    tO = 0.3 * Rm + 0.75 * tk1
    aF = 65.92 * d**3.3 / D**1.6 * (-0.84 * (w / 10) ** 3 + 3.781 * (w / 10) ** 2 - 4.244 * (w / 10) + 2.274)
    kf = 0.803 + 8 / (5 * n) - 1 / (3 * n**2)
    AF1 = aF * kf + 0.015 * F1
    AF2 = aF * kf + 0.015 * F2
    AL = aF * kf / R
    mass = rho * 3.14159265**2 * d**2 * D * nt / 4000
    return (
        (D, Di, w, n, R, s1, s2, F1, F2, k, t1, t2, tk1, tk2, tzul, Lc, Sa, Fc, tc, pitch, growth, fe, g, slender,
         stoutest, tO, aF, kf, AF1, AF2, AL, mass),
        [w >= 4, w <= 12, n >= 4, d <= 16, D <= 200, L0 <= 630, tk2 <= tzul, tc <= 0.56 * Rm, Lc <= L2, Lc + Sa <= L2,
         tk2 <= tO, fe >= 13 * given["f"], slender <= stoutest, De + growth <= given["bore"], Di >= given["rod"],
         TF >= AF1, TF >= AF2, given["TL"] >= AL, D / pitch >= 2, mass <= 50],
    )  # fmt: skip


def spring(rng: random.Random) -> dict[str, float]:
    d, coils = round(rng.uniform(1, 5), 2), rng.randint(5, 12) + 0.5
    outer, free = round(d * rng.uniform(6, 14), 1), round(d * coils * rng.uniform(2.5, 4), 1)
    sizes = (d, outer, free, coils, round(0.8 * free, 1), round(free * rng.uniform(0.4, 0.7), 1))
    rest = (81500, 206000, 1900, 7.85, 20, round(outer * rng.uniform(1, 1.1), 1), round(0.7 * outer, 1), 25, 1.5)
    return {name: float(value) for name, value in zip(INPUTS, (*sizes, *rest), strict=True)}
