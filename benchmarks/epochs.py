"""How often a comparison of two surveys calls a mark moved: when none has, and when one has by its detectable size.

The mark moves along its ellipse's major axis, which need not be its test's worst direction, so more may be found.

usage: python benchmarks/epochs.py [RUNS] [SCENE ...]
"""

from __future__ import annotations

import math
import sys
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(ROOT / "scripts"), str(ROOT / "tests")]

import package  # noqa: E402

package.register()

from cadastral_adjustment.algorithms.adjustment.options import Options  # noqa: E402
from cadastral_adjustment.algorithms.epochs.compare import Settings, compare_epochs  # noqa: E402
from support.epochs import LEVELLED, PLANE, SPATIAL, epoch  # noqa: E402

RISK = 0.05
# The kinds of rows, the noise over the stated one, and whether the residuals are asked to give the precision.
SCENES = {
    "plane": (PLANE, 1.0, False),
    "height": (LEVELLED, 1.0, False),
    "space": (SPATIAL, 1.0, False),
    "estimated": (PLANE, 1.0, True),
    "noisy": (PLANE, 2.0, False),
}


def rate(hits: list[bool]) -> str:
    share = float(np.mean(hits))
    return f"{100 * share:.1f} ± {100 * math.sqrt(share * (1 - share) / len(hits)):.1f} %"


def simulate(scene: str, runs: int) -> str:
    kinds, noise, estimated = SCENES[scene]
    options, settings, false, found = Options(a_posteriori=estimated), Settings(RISK), [], []
    for run in range(runs):
        first = epoch(2 * run, kinds, noise=noise).network()
        still = compare_epochs(first, epoch(2 * run + 1, kinds, noise=noise).network(), options, settings)
        false.append(bool((still.test > 1).any()))
        if not run % 4:
            mark = run // 4 % len(still.ids)
            worst = np.linalg.eigh(np.nan_to_num(still.covariance[mark]))[1][:, -1]
            second = epoch(2 * run + 1, kinds, {still.ids[mark]: worst * still.detectable[mark]}, noise=noise)
            found.append(compare_epochs(first, second.network(), options, settings).test[mark] > 1)
    return f"{scene}: false movement {rate(false)} (stated {100 * RISK:g}), found {rate(found)} (at least 80)"


if __name__ == "__main__":
    for name in sys.argv[2:] or SCENES:
        print(simulate(name, int(sys.argv[1]) if sys.argv[1:] else 2000), flush=True)
