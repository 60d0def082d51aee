import json

import pytest
import yaml

import verifier
from tests.support import EXAMPLES, checks, quantities

NEEDS = EXAMPLES / "requirements"


def sized(cli, name):
    ran = cli("size", NEEDS / f"{name}.yaml")
    result = verifier.verify(spec := yaml.safe_load(ran.out))
    assert (ran.code, result.verdict) == (0, "pass")
    return spec, result


def test_leaf_example_1_gets_a_standard_section(cli):
    spec, result = sized(cli, "leaf")
    assert checks(result)["uni-3960.size"]["status"] == "pass"
    assert (spec["span"], spec["leaves"] > 1) == (1000, True)
    assert 60 < quantities(result)["deflection[1]"] <= 80


def test_static_duty_gives_the_force_at_the_deflection_with_tolerances(cli):
    spec, result = sized(cli, "compression-static")
    assert quantities(result)["mean_diameter"] == 25
    assert 300 / quantities(result)["rate"] == pytest.approx(30, rel=0.016)
    assert "±" in spec["loads"][0]["force"]
    assert "±" in spec["mean_diameter"]


def test_dynamic_duty_gives_both_forces_over_the_stroke(cli):
    _, result = sized(cli, "compression-dynamic")
    assert (450 - 200) / quantities(result)["rate"] == pytest.approx(12, rel=0.016)
    assert checks(result)["uni-7900.fatigue"]["status"] == "pass"


def test_what_cannot_be_built_exits_1(cli, write):
    needs = yaml.safe_load((NEEDS / "leaf.yaml").read_text()) | {"loads": [{"force": 1e9}]}
    ran = cli("size", write(json.dumps(needs)), "--format", "json")
    assert (ran.code, json.loads(ran.out)["suggestions"]) == (1, [])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("type: wire_form", "compression, leaf"),
        ("{type: compression, material: SH, mean_diameter: 20}", "force"),
        ("{type: compression, material: SH, mean_diameter: 20, loads: [{force: 9}]}", "deflection"),
        ("{type: compression, material: SH, mean_diameter: 20, loads: [{force: 9}], stroke: 3}", "two different"),
    ],
)
def test_requirements_that_say_too_little_are_refused(cli, write, text, said):
    ran = cli("size", write(text))
    assert (ran.code, said in ran.err) == (2, True)
