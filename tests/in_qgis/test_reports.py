import csv
import re
from pathlib import Path

import numpy as np

from cadastral_adjustment.plugin.palette import RED
from support.files import VILLAGE, write
from support.qgis_tools import REDUCED, rows, run


def report(**parameters):
    return Path(run("adjustnetwork", **parameters)["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def test_the_sketch_and_the_tables_lead_to_each_other():
    page = report(**REDUCED | {"OBSERVATIONS": VILLAGE / "observations_with_blunder.csv"})
    names = re.findall(r' id="([^"]+)"', page)
    assert sorted(re.findall(r'href="#([^"]+)"', page)) == sorted(set(names)) == sorted(names)
    for name in ("o40", "S3"):
        link = re.search(rf'href="#([^"]+)"><title>{name}<', page)[1]
        assert re.search(rf'<tr id="{link}"><td><a [^>]+>{name}<', page)


def test_the_weights_are_stated_even_where_they_are_defaults(tmp_path):
    table = [row[:6] for row in csv.reader((VILLAGE / "observations.csv").read_text().splitlines()[:-2])]
    page = report(**REDUCED | {"OBSERVATIONS": write(tmp_path / "o.csv", table)}, SD_PPM=1.5, MEAN_HEIGHT=452.1234)
    assert all(text in page for text in ("200 / 200", "1; 1.5 mgon", "2 mm; 1.5 ppm", "452.1234"))


def levelling(folder):
    """A sound line of 600 points, each section levelled five times."""
    noise = np.random.default_rng(3).normal(0, 0.001, (600, 5))
    points = [[f"p{n}", 10 * n, 30 * (n % 2), 100, "new" if n else "fixed"] for n in range(601)]
    sections = [["dh", f"p{n}", f"p{n + 1}", round(value, 5), 1] for n in range(600) for value in noise[n]]
    return {
        "POINTS": write(folder / "p.csv", [["id", "east", "north", "height", "role"], *points]),
        "OBSERVATIONS": write(folder / "o.csv", [["type", "station", "target", "value", "sd"], *sections]),
    }


def test_rows_that_are_suspect_by_chance_stay_grey(tmp_path):
    found = run("adjustnetwork", **levelling(tmp_path))
    page, suspects = Path(found["OUTPUT_REPORT"]).read_text(encoding="utf-8"), found["SUSPECT_COUNT"]
    assert suspects and not any(row["note"] for row in rows(found["OUTPUT_OBSERVATIONS"]))
    assert RED not in page[page.index("<svg") : page.index("</svg>")] and page.count(">by chance<") == suspects


def test_the_full_listing_has_every_row(tmp_path):
    short, full = (report(**levelling(tmp_path), FULL_REPORT=wanted) for wanted in (False, True))
    assert "The first 500 of 601" in short and "The first" not in full
    assert full[full.index("All observations") :].count("<td>height_difference</td>") == 3000
