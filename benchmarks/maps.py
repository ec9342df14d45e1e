"""Accuracy, honesty, time and memory of improving simulated maps. A block has 9 parcels and about 74 vertices.

usage: python benchmarks/maps.py [BLOCKS_A_SIDE ...]
"""

from __future__ import annotations

import resource
import sys
import time
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(ROOT / "scripts"), str(ROOT / "tests")]

import package  # noqa: E402

package.register()

from make_old_map import old_map  # noqa: E402

from cadastral_adjustment.algorithms.threads import one_thread  # noqa: E402
from support.maps import Trial  # noqa: E402


def main() -> None:
    print("| Vertices | Error before | After | In the 95 % ellipse | Matched | Wrong lengths named | CPU | Memory |")
    print("|---" * 8 + "|")
    for side in sorted(map(int, sys.argv[1:] or (5, 15, 45))):
        old, began = old_map(1, (side, side)), time.process_time()
        with one_thread():  # as in every run of an algorithm
            trial = Trial(old)
        seconds, matches, count = time.process_time() - began, trial.estimate.matches, len(old.surveyed)
        right = (matches.matched & (matches.vertex == np.resize(trial.number[old.surveyed], len(old.points))))[:count]
        named = np.isin(trial.estimate.measures.status[old.wrong], ("suspect", "removed"))
        cells = [
            f"{len(old.true):,}",
            f"{np.sqrt(np.mean(np.abs(old.drawn - old.true) ** 2)):.2f} m",
            f"{trial.error:.3f} m",
        ]
        cells += [f"{100 * share.mean():.1f} %" for share in (trial.squares < 5.991, right, named)]
        cells += [f"{seconds:.1f} s", f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6:.1f} GB"]
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
