"""The panel's loop, driven by clicks in one real QGIS desktop."""

import json
import re
from pathlib import Path

import pytest

from support.desktop import run_in_desktop

STEPS = Path(__file__).with_name("steps.py")


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("desktop")
    file = folder / "outcomes.json"
    done = run_in_desktop(STEPS, folder, OUTCOMES=file)
    return json.loads(file.read_text()) if file.exists() else {}, done.stderr[-3000:]


@pytest.mark.parametrize("step", re.findall(r"^def (check_\w+)", STEPS.read_text(), re.MULTILINE))
def test_in_the_desktop(step, outcomes):
    errors, log = outcomes
    if errors.get(step) != "":
        pytest.fail(errors.get(step, f"QGIS ended before this step:\n{log}"), pytrace=False)
