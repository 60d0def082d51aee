import subprocess
from pathlib import Path

import pytest
import yaml

import verifier

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
PASSING = EXAMPLES / "compression-pass.yaml"
FAILING = EXAMPLES / "compression-fail.yaml"
SPECS = sorted(EXAMPLES.glob("*.yaml"))


def example(name="compression-pass", **changes):
    spec = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8")) | changes
    return {key: value for key, value in spec.items() if value is not None}


def checks(result):
    return {check["id"]: check for check in (result if isinstance(result, dict) else result.to_dict())["checks"]}


def quantities(result):
    return {name: entry["value"] for name, entry in result.to_dict()["quantities"].items()}


def errors(spec, rules=None):
    with pytest.raises(verifier.InputError) as caught:
        verifier.verify(spec, rules)
    return caught.value.to_dict()["errors"]


def pdf_pages(path):
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]
