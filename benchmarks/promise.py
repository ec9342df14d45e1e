"""How often `adjustnetwork` trusts a wrong point, for each mistake of tests/support/mistakes.py."""

from __future__ import annotations

import argparse
import sys
from importlib import import_module
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT / "scripts"), str(ROOT / "tests")]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=150, help="for each mistake")
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument("names", nargs="*", help="of mistakes; default: all, and sound jobs")
    arguments = parser.parse_args()
    import_module("package").register()
    mistakes = import_module("support.mistakes")
    print("| Mistake | Jobs | Wrong but trusted | Not wholly trusted | Warned | Refused | Seeds |")
    print("|---" * 7 + "|")
    for mistake in [mistakes.nothing, *mistakes.MISTAKES]:
        if arguments.names and mistake.__name__ not in arguments.names:
            continue
        wrong, doubted, warned, refused = [], 0, 0, 0
        for seed in range(arguments.first_seed, arguments.first_seed + arguments.jobs):
            result, truth = mistakes.adjusted(mistake, seed)
            refused += result is None
            if result is not None:
                wrong += [seed] * bool(mistakes.wrong_but_trusted(result, truth).any())
                doubted, warned = doubted + (not result.trust.whole), warned + bool(result.warnings)
        cells = mistake.__name__.replace("_", " "), arguments.jobs, len(wrong), doubted, warned, refused, wrong or ""
        print("|", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    main()
