"""How often fits, saved transformations, lines and parcels trust a wrong result: tests/support/fit_mistakes.py."""

from __future__ import annotations

import argparse
import sys
from importlib import import_module
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT / "scripts"), str(ROOT / "tests")]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=200, help="for each mistake")
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument("names", nargs="*", help="of mistakes, or fitted, taped or surveyed; default: all")
    arguments = parser.parse_args()
    import_module("package").register()
    mistakes = import_module("support.fit_mistakes")
    seeds = range(arguments.first_seed, arguments.first_seed + arguments.jobs)
    print("| Job | Mistake | Jobs | Wrong but trusted | Not wholly trusted | Warned | Refused | Seeds |")
    print("|---" * 8 + "|")
    for job, own in mistakes.MISTAKES.items():
        for mistake in [mistakes.nothing, *own]:
            if arguments.names and not {job.__name__, mistake.__name__} & set(arguments.names):
                continue
            found = {seed: outcome for seed in seeds if (outcome := job(mistake, seed))}
            counts = [sum(bool(outcome[part]) for outcome in found.values()) for part in range(3)]
            wrong = [seed for seed, outcome in found.items() if outcome[0]]
            names = job.__name__, mistake.__name__.replace("_", " ")
            print(
                "|",
                " | ".join(map(str, (*names, len(seeds), *counts, len(seeds) - len(found), wrong or ""))),
                "|",
                flush=True,
            )


if __name__ == "__main__":
    main()
