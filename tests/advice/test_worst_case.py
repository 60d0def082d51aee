import math

import pytest

import verifier
from tests.support import PASSING, checks, pdf_pages

BAR = {"type": "torsion_bar", "material": "50CrV4", "length": 900, "service": {"cycles": 1000}}
SPRING = {"type": "compression", "material": "SH", "wire_diameter": 2, "mean_diameter": 16, "total_coils": 8.5}
SPRING |= {"ends": "closed_ground", "service": {"cycles": 1000, "seating": "fixed_fixed"}}


def stress(spec, **options):
    return checks(verifier.verify(spec, worst_case=True, **options))["uni-7900.static_stress"]


def test_the_corner_is_the_thinnest_bar_under_the_greatest_torque():
    found = stress(BAR | {"diameter": "20 ±0.5", "loads": [{"torque": "600000 ±1%"}]})
    worst = found["worst_case"]
    assert (found["status"], worst["main_tolerance"]) == ("pass", "diameter")
    assert worst["corner"] == {"diameter": 19.5, "loads.1.torque": 606000}
    assert worst["utilisation"] == pytest.approx(16 * 606000 / (math.pi * 19.5**3) / found["limit"])


def test_a_nominal_pass_that_fails_in_a_corner_warns_and_fails_when_strict():
    limit = stress(BAR | {"diameter": 20, "loads": [{"torque": 1000}]})["limit"]
    spec = BAR | {"diameter": "20 ±0.5", "loads": [{"torque": 0.97 * limit * math.pi * 20**3 / 16}]}
    assert checks(verifier.verify(spec))["uni-7900.static_stress"]["status"] == "pass"
    assert (stress(spec)["status"], "diameter = 19.5" in stress(spec)["message"]) == ("warn", True)
    assert verifier.verify(spec, worst_case=True, strict=True).verdict == "fail"


def test_corners_that_the_force_tolerance_rejects_do_not_count():
    # The rate is 6.122 N/mm, so 20 mm give 122.4 N, and 3 mm more give 140.8 N.
    unsorted, sorted_out = (
        stress(SPRING | {"free_length": "45 ±3", "loads": [{"length": 25, "force": force}]})
        for force in ("122.4", "122.4 ±10")
    )
    assert unsorted["worst_case"]["corner"] == {"free_length": 48}
    for found, force in ((unsorted, 140.8), (sorted_out, 132.4)):
        assert found["worst_case"]["utilisation"] == pytest.approx(found["utilisation"] * force / 122.45, rel=1e-3)


def test_the_temperature_is_a_corner():
    service = SPRING["service"] | {"temperature": "-20..70", "frequency": 20}
    spec = SPRING | {"free_length": 45, "loads": [{"length": 25}], "service": service, "mean_diameter": "16 ±0.2"}
    found = checks(verifier.verify(spec, worst_case=True))["uni-7900.resonance"]
    assert found["worst_case"]["corner"] == {"mean_diameter": 16.2, "service.temperature": 70}
    assert found["worst_case"]["utilisation"] == pytest.approx(found["utilisation"] * (16.2 / 16) ** 2)


def test_the_report_has_the_table_and_is_reproduced(cli, tmp_path):
    cli("check", PASSING, "--worst-case", "--pdf", tmp_path / "r.pdf")
    assert "Main tolerance" in " ".join(pdf_pages(tmp_path / "r.pdf"))
    assert cli("recheck", tmp_path / "r.pdf").code == 0
