"""What every judging algorithm gives: TRUSTED, the findings as a layer, and EXCLUDE."""

import json
from cmath import phase, pi
from pathlib import Path

import pytest
import translations

from cadastral_adjustment.plugin import language
from cadastral_adjustment.plugin.processing.shared import adjusting
from cadastral_adjustment.plugin.provider import ALGORITHMS
from support.files import VILLAGE
from support.qgis_tools import REDUCED, TABLES, algorithm, by_id, opened, painted, rows, run

WRONG = REDUCED | {"OBSERVATIONS": VILLAGE / "observations_with_blunder.csv"}


def test_an_algorithm_that_judges_says_whether_it_is_trusted():
    for kind in (kind for kind in ALGORITHMS if kind.judges):
        assert algorithm(kind.identifier).outputDefinition("TRUSTED") and algorithm(
            kind.identifier
        ).parameterDefinition("OUTPUT_FINDINGS")


@pytest.mark.parametrize("watched", [False, True])
def test_a_blunder_is_a_fault_on_the_map_and_can_be_left_out(watched, monkeypatch):
    monkeypatch.setattr(adjusting, "WATCHED_FROM", 0 if watched else 10**9)
    results = run("adjustnetwork", **WRONG)
    worst, points = rows(results["OUTPUT_FINDINGS"])[0], by_id(results["OUTPUT_POINTS"])
    assert (worst["kind"], worst["severity"], results["TRUSTED"]) == ("blunder", "fault", False)
    assert (
        json.loads(worst["remedy"])["action"] in ("set_cell", "switch_off") and worst["message"] in results["warnings"]
    )
    ends = [points[name]["geometry"].asPoint() for name in worst["points"].split(",")]
    assert worst["geometry"].asMultiPoint() == ends and painted(opened(results["OUTPUT_FINDINGS"]))
    doubted = [name for name, point in points.items() if not point["trusted"]]
    assert 0 < len(doubted) < len(points)
    assert f"{len(doubted)} of {len(points)} points are not trusted" in Path(results["OUTPUT_REPORT"]).read_text(
        encoding="utf-8"
    )
    again = run("adjustnetwork", **WRONG, EXCLUDE=f" {worst['rows']}, ")
    assert again["TRUSTED"] is True and by_id(again["OUTPUT_OBSERVATIONS"])[worst["rows"]]["status"] == "unused"


def test_a_missing_reduction_costs_no_sound_row():
    results = run("adjustnetwork", **WRONG | {"REDUCE": False, "BLUNDERS": 1})
    (cause,) = [row for row in rows(results["OUTPUT_FINDINGS"]) if row["kind"] == "shared_cause"]
    assert json.loads(cause["remedy"]) == {"action": "set_parameter", "name": "REDUCE", "value": True}
    assert results["REMOVED_COUNT"] == 1 and results["TRUSTED"] is False


def test_notes_and_findings_are_in_the_users_language(monkeypatch):
    german = translations.read(translations.FILES[0])
    monkeypatch.setattr(language, "_translators", [lambda text: german.get(text, text)])
    results = run("adjustnetwork", **WRONG)
    worst = rows(results["OUTPUT_FINDINGS"])[0]
    assert worst["message"].startswith("Die Beobachtung")
    assert any(
        word in by_id(results["OUTPUT_OBSERVATIONS"])[worst["rows"]]["note"]
        for word in ("Zahlendreher", "grober Fehler")
    )


def test_the_shipped_densification_is_as_precise_as_one_adjustment(tmp_path):
    second = VILLAGE / "second_survey.csv"
    chained = run("densification", **REDUCED, SECOND_OBSERVATIONS=second)
    found = by_id(next(value for name, value in chained.items() if name.endswith("second:points")))
    first, more = (path.read_text().splitlines() for path in (TABLES["OBSERVATIONS"], second))
    assert first[0] == more[0]
    (tmp_path / "both.csv").write_text(
        "\n".join([f"{first[0]},set", *(f"{line},1" for line in first[1:]), *(f"{line},2" for line in more[1:])])
    )
    joint = by_id(run("adjustnetwork", **REDUCED | {"OBSERVATIONS": tmp_path / "both.csv"})["OUTPUT_POINTS"])
    new = [name for name, point in found.items() if point["status"] == "adjusted"]
    assert new and all(found[name]["trusted"] for name in new)
    assert [found[name]["sd_point"] for name in new] == pytest.approx(
        [joint[name]["sd_point"] for name in new], rel=0.05
    )


@pytest.mark.parametrize(("ties", "controlled"), [("CD", False), ("ABCD", True)])
def test_control_that_nothing_checked_gives_no_checked_points(ties, controlled, tmp_path):
    """C and D are single polar shots. A wrong backsight would turn both, and their distance would not show it."""
    places = {"A": 0j, "B": 100 + 0j, "C": 60j, "D": 80 + 70j, "N": 40 + 30j}  # north + i east

    def sights(station, targets):
        lines = {target: places[target] - places[station] for target in targets}
        text = "".join(f"{station},{name},{phase(line) * 200 / pi % 400},{abs(line)}\n" for name, line in lines.items())
        (tmp_path / f"{station}.csv").write_text("station,target,direction,distance\n" + text)
        return tmp_path / f"{station}.csv"

    (tmp_path / "points.csv").write_text("id,east,north,role\nA,0,0,fixed\nB,0,100,fixed\n")
    first = run("adjustnetwork", POINTS=tmp_path / "points.csv", OBSERVATIONS=sights("A", "BCD"))
    second = run("adjustnetwork", CONTROL_POINTS=first["OUTPUT_POINTS"], OBSERVATIONS=sights("N", ties))
    assert by_id(second["OUTPUT_POINTS"])["N"]["controlled"] is controlled and second["TRUSTED"]
