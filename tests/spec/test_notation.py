import pytest

from verifier.errors import BadValue
from verifier.spec import units
from verifier.spec.notation import parse_dimension


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("88 ±1.5", (88, 1.5, 1.5)),
        ("88 +/-1,5", (88, 1.5, 1.5)),
        ("88+-1.5 MM", (88, 1.5, 1.5)),
        ("27 +0.2/-0.1", (27, 0.2, 0.1)),
        ("27 (−0.1/+0.2)", (27, 0.2, 0.1)),
        ("27 +0.3 +0.1", (27, 0.3, -0.1)),
        ("27 0/-0.2", (27, 0, 0.2)),
        ("27 -0.2", (27, 0, 0.2)),
        ("4 +1.1/0", (4, 1.1, 0)),
        ("R4 +1.1", (4, 1.1, 0)),
        ("140 ±8%", (140, 11.2, 11.2)),
        ("140 +10/-5%", (140, 14, 7)),
        ("Ø27", (27, None, None)),
        ("4½", (4.5, None, None)),
        ('1 1/2"', (38.1, None, None)),
        ("86.5..89.5", (88, 1.5, 1.5)),
        ("86,5 – 89,5", (88, 1.5, 1.5)),
        ("14.5 max", (14.5, 0, None)),
        ("max. 14.5 mm", (14.5, 0, None)),
        ("≥ 3", (3, None, 0)),
        ("10,700", (10.7, None, None)),
        ("1.200,5", (1200.5, None, None)),
        (".5", (0.5, None, None)),
        ("2 ±0.1 in", (50.8, 2.54, 2.54)),
        ("2 in ±0.1", (50.8, 2.54, 2.54)),
        ("2 in ±1 mm", (50.8, 1, 1)),
    ],
)
def test_dimensions(text, expected):
    assert parse_dimension(text, units.LENGTH)[:3] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("5 lbf", units.FORCE, 22.2411),
        ("14 daN", units.FORCE, 140),
        ("3 kgf", units.FORCE, 29.41995),
        ("0,125", units.FORCE, 0.125),
        ("1 200", units.FORCE, 1200),
        ("11.5e6 psi", units.STRESS, 79289.7),
        ("2000 N/mm²", units.STRESS, 2000),
        ("200 daN/mm2", units.STRESS, 2000),
        ("1.2 N·m", units.TORQUE, 1200),
        ("1 in-lbf", units.TORQUE, 112.985),
        ("1 lbf/in", units.RATE, 0.175127),
        ("360 Nmm/turn", units.TORQUE_RATE, 1),
        ("212 °F", units.TEMPERATURE, 100),
        ("-40..-20 °C", units.TEMPERATURE, -30),
        ("1500 1/min", units.FREQUENCY, 25),
        ("0.284 lb/in³", units.DENSITY, 7.8611),
        ("10^7", units.CYCLES, 1e7),
        ("2·10⁶", units.CYCLES, 2e6),
        ("1.000.000", units.CYCLES, 1e6),
    ],
)
def test_units(text, kind, expected):
    assert parse_dimension(text, kind).nominal == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    "text", ["", "abc", "nan", "inf", "1e999", "88 ±", "±1", "88 1.5", "86/89", "1.2.3", "5 N", "8%", "3 ±1 max", "1_0"]
)
def test_what_is_refused(text):
    with pytest.raises(BadValue):
        parse_dimension(text, units.LENGTH)


@pytest.mark.parametrize(("text", "kind"), [("10,000", units.CYCLES), ("10.000", units.CYCLES), ("1,200", units.FORCE)])
def test_a_separator_with_two_readings_is_refused(text, kind):
    with pytest.raises(BadValue) as caught:
        parse_dimension(text, kind)
    assert "could mean" in caught.value.message.template
