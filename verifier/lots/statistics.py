"""Capability indices, normality and the control chart of one characteristic."""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy import special

from verifier.engine.values import RELATIVE_SLACK

Values = NDArray[np.float64]
Interval = tuple[float, float]
CONFIDENCE = 0.95
# The Anderson-Darling p-value is not defined for fewer.
_LEAST_FOR_NORMALITY = 8


@dataclass
class ControlChart:
    """Subgroup means or single values, with limits at three sigma."""

    points: Values
    lower: Values
    upper: Values

    @property
    def beyond(self) -> NDArray[np.bool_]:
        slack = RELATIVE_SLACK * np.abs(self.points)
        return (self.points < self.lower - slack) | (self.points > self.upper + slack)


@dataclass
class Statistics:
    n: int
    mean: float | None = None
    minimum: float | None = None
    maximum: float | None = None
    sigma_within: float | None = None
    sigma_method: str | None = None
    sigma_overall: float | None = None
    cp: float | None = None
    cpk: float | None = None
    pp: float | None = None
    ppk: float | None = None
    cp_interval: Interval | None = None
    cpk_interval: Interval | None = None
    pp_interval: Interval | None = None
    ppk_interval: Interval | None = None
    normality_a2: float | None = None
    normality_p: float | None = None
    chart: ControlChart | None = None


@cache
def d2(size: int) -> float:
    """The expected range of so many standard normal values, to the three decimals that tables print."""
    below = special.ndtr(grid := np.linspace(-9, 9, 3601))
    return round(float(np.trapezoid(1 - below**size - (1 - below) ** size, grid)), 3)


def c4(size: int) -> float:
    return math.sqrt(2 / (size - 1)) * math.exp(math.lgamma(size / 2) - math.lgamma((size - 1) / 2))


def pooled_sigma(values: Values, groups: NDArray[np.intp]) -> float:
    sizes = np.bincount(groups)
    freedom = len(values) - len(sizes)
    residuals = values - (np.bincount(groups, values) / sizes)[groups]
    return math.sqrt(float(residuals @ residuals) / freedom) / c4(freedom + 1)


def _within(values: Values, groups: NDArray[np.intp]) -> tuple[float, str]:
    sizes = np.bincount(groups)
    if sizes.max() == 1:
        return float(np.abs(np.diff(values)).mean()) / d2(2), "moving_range"
    if sizes.min() < sizes.max():
        return pooled_sigma(values, groups), "pooled"
    ranges = np.ptp(values[np.argsort(groups, kind="stable")].reshape(len(sizes), -1), axis=1)
    return float(ranges.mean()) / d2(int(sizes[0])), "range"


def _indices(mean: float, sigma: float, lower: float | None, upper: float | None) -> tuple[float | None, float | None]:
    margins = [
        margin
        for margin in (None if lower is None else mean - lower, None if upper is None else upper - mean)
        if margin is not None
    ]
    if not sigma or not margins:
        return None, None
    return sum(margins) / (6 * sigma) if len(margins) == 2 else None, min(margins) / (3 * sigma)


def chi_square_interval(index: float | None, n: int, confidence: float = CONFIDENCE) -> Interval | None:
    if index is None:
        return None
    low, high = (index * math.sqrt(special.chdtri(n - 1, (1 + side * confidence) / 2) / (n - 1)) for side in (1, -1))
    return low, high


def bissell_interval(index: float | None, n: int, confidence: float = CONFIDENCE) -> Interval | None:
    if index is None:
        return None
    half = float(special.ndtri((1 + confidence) / 2)) * math.sqrt(1 / (9 * n) + index**2 / (2 * (n - 1)))
    return index - half, index + half


def _anderson_darling(values: Values, mean: float, sigma: float) -> tuple[float, float]:
    n, z = len(values), (np.sort(values) - mean) / sigma
    a2 = -n - float((2 * np.arange(1, n + 1) - 1) @ (special.log_ndtr(z) + special.log_ndtr(-z[::-1]))) / n
    # D'Agostino and Stephens' approximation, whose first parabola would rise again far out.
    a = min(a2 * (1 + 0.75 / n + 2.25 / n**2), 100)
    if a >= 0.6:
        return a2, math.exp(1.2937 - 5.709 * a + 0.0186 * a**2)
    if a >= 0.34:
        return a2, math.exp(0.9177 - 4.279 * a - 1.38 * a**2)
    if a >= 0.2:
        return a2, 1 - math.exp(-8.318 + 42.796 * a - 59.938 * a**2)
    return a2, 1 - math.exp(-13.436 + 101.14 * a - 223.73 * a**2)


def describe(values: Values, subgroups: NDArray[np.intp], lower: float | None, upper: float | None) -> Statistics:
    """`subgroups` numbers each value's subgroup in the order of time."""
    found = Statistics(n := len(values))
    if n == 0:
        return found
    found.minimum, found.maximum = float(values.min()), float(values.max())
    mean = found.mean = found.minimum if found.minimum == found.maximum else float(values.mean())
    if n == 1:
        return found
    groups = np.unique(subgroups, return_inverse=True)[1]
    within, found.sigma_method = _within(values, groups)
    # Equal values leave a trace of rounding in a sigma, which would give an absurd index.
    noise = 1e-13 * max(abs(found.minimum), abs(found.maximum), 1e-6)
    within, overall = (sigma if sigma > noise else 0.0 for sigma in (within, float(values.std(ddof=1))))
    found.sigma_within, found.sigma_overall = within, overall
    found.cp, found.cpk = _indices(mean, within, lower, upper)
    found.pp, found.ppk = _indices(mean, overall, lower, upper)
    found.cp_interval, found.pp_interval = (chi_square_interval(index, n) for index in (found.cp, found.pp))
    found.cpk_interval, found.ppk_interval = (bissell_interval(index, n) for index in (found.cpk, found.ppk))
    if overall and n >= _LEAST_FOR_NORMALITY:
        found.normality_a2, found.normality_p = _anderson_darling(values, mean, overall)
    if overall:
        sizes = np.bincount(groups)
        spread = 3 * within / np.sqrt(sizes)
        found.chart = ControlChart(np.bincount(groups, values) / sizes, mean - spread, mean + spread)
    return found
