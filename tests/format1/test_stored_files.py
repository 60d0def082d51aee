"""Files as users stored them in format 1. They never change, and every later release must open them whole."""

import json
from pathlib import Path

import pytest
import yaml

import verifier
from tests.support import checks
from verifier.inputs.document import read_document
from verifier.spec.facts import stated
from verifier.spec.reading import read_spec

HERE = Path(__file__).parent


def paths(data, prefix=""):
    if not isinstance(data, dict | list) or prefix == "rules.":
        return {"material.name" if prefix == "material." else prefix[:-1]}
    return {
        path
        for key, value in (data.items() if isinstance(data, dict) else enumerate(data, 1))
        for path in paths(value, f"{prefix}{key}.")
    }


@pytest.mark.parametrize("path", sorted((HERE / "specs").iterdir()), ids=lambda path: path.stem)
def test_a_spec_keeps_every_value_and_its_verdict(path):
    assert paths(yaml.safe_load(path.read_bytes())) <= stated(read_spec(read_document(path))).keys()
    assert verifier.verify(path).verdict == ("fail" if path.stem.endswith("fail") else "pass")


def test_the_company_rules_hold_their_examples(cli):
    assert cli("rules", "test", HERE / "acme.yaml")[:2] == (0, "Examples: 4 passed, 0 failed.\n")


def test_the_waiver_is_read_whole():
    result = verifier.verify(HERE / "specs/compression-fail.yaml", waivers=HERE / "waivers.yaml")
    stored = yaml.load((HERE / "waivers.yaml").read_bytes(), yaml.BaseLoader)["waivers"][0]
    assert stored.items() <= result.to_dict()["waivers"][0].items()
    assert stored["expires"] in checks(result)[stored["check"]]["message"]


@pytest.mark.parametrize(("name", "verdict"), [("report.pdf", "fail"), ("lot-report.pdf", "pass")])
def test_a_report_is_run_again_with_its_statuses(cli, name, verdict):
    answer = json.loads(cli("recheck", HERE / name, "--format", "json").out)
    assert answer["attached_verdict"] == verdict
    # A later release may add checks.
    assert [
        one for part in ("verdict", "inputs", "statuses") for one in answer["differences"][part] if one["old"]
    ] == []
