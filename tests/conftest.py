import os
from pathlib import Path
from typing import NamedTuple

import pytest

from scripts.outside import SHARED
from verifier.cli import run


def pytest_runtest_setup(item):
    if item.get_closest_marker("outside") and not SHARED.is_dir():
        pytest.skip("the published data in ../shared is not here")


def pytest_make_parametrize_id(val, argname):
    # A workbook's bytes hold the time of its writing, and parallel workers must agree on every id.
    return argname if isinstance(val, bytes) else None


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    def call(*arguments):
        code = run([os.fspath(a) if isinstance(a, Path) else str(a) for a in arguments])
        ran = Ran(code, *capsys.readouterr())
        assert "Traceback" not in ran.err
        return ran

    return call


@pytest.fixture
def write(tmp_path):
    def to_file(content, name="spec.yaml"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return to_file
