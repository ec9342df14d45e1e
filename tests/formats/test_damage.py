"""Damaged files give a result or a clear error, never a traceback."""

import random

import numpy as np
import pytest

from cadastral_adjustment import SurveyError, adjust, fit_helmert, read_network
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.plugin.exchange.registry import import_file
from cadastral_adjustment.plugin.exchange.transformation_file import SavedTransformation, Side, read_transformation
from cadastral_adjustment.plugin.tables.table import Frame
from support import field_files, files, gnss_files

COPIES = 60
JUNK = [
    b"",
    b"\x00",
    b"\xff",
    b'"',
    b",",
    b";",
    b"\n",
    b" ",
    b"-",
    b".",
    b"0",
    b"9" * 30,
    b"e999",
    b"nan",
    b"<",
    b"&",
    b"|",
    "é".encode(),
]


def damaged(data, dice):
    data = bytearray(data)
    for _ in range(dice.choice([1, 1, 2, 6])):
        at, kind = dice.randrange(len(data) + 1), dice.randrange(6)
        if kind == 0:
            del data[at : at + dice.choice([1, 20, 300, 10**6])]
        elif kind == 1:
            data[at:at] = data[dice.randrange(len(data) + 1) :][:80]
        else:
            data[at : at + (kind > 3)] = dice.choice(JUNK)
    return bytes(data)


def saved_transformation():
    fit = fit_helmert(
        [(0, 0), (90, 0), (0, 70), (50, 60)], [(5, 5), (95, 5.02), (5, 75), (55.03, 65)], distribution="spline"
    )
    return SavedTransformation(
        fit.transformation, Side(Frame(), ""), Side(Frame(), ""), list("abcd"), fit.assurance
    ).to_json()


def outcomes(text, path, use, seed, copies=COPIES):
    dice, found = random.Random(seed), []
    for _ in range(copies):
        path.write_bytes(damaged(text.encode(), dice))
        try:
            found.append(use(path) is not None)
        except SurveyError as error:
            assert len(str(error)) > 20
            found.append(False)
    return found


@pytest.mark.parametrize("name", ["gsi", "rw5", "sdr", "m5", "landxml", "gama"])
def test_survey_files(name, tmp_path):
    assert any(outcomes(getattr(files, name)(), tmp_path / "job", lambda path: adjust(read_network(path)), name))


FURTHER = [
    getattr(field_files, name)
    for name in ["nikon", "fbk", "idex", "geodimeter", "jobxml", "starnet", "level_gsi", "level_m5"]
]
FURTHER += [
    getattr(gnss_files, name) for name in ["rw5", "jobxml", "landxml", "starnet", "rtklib", "dna_cluster", "dynaml"]
]


@pytest.mark.parametrize("write", FURTHER)
def test_further_survey_files(write, tmp_path):
    assert any(outcomes(write(), tmp_path / "job", lambda path: import_file(path, crs=gnss_files.CRS), 0, COPIES // 2))


@pytest.mark.parametrize("name", ["points.csv", "observations.csv"])
def test_tables(name, tmp_path):
    def use(path):
        return adjust(
            read_network(*(path if own == name else files.VILLAGE / own for own in ("points.csv", "observations.csv")))
        )

    assert set(outcomes((files.VILLAGE / name).read_text(), tmp_path / name, use, name, COPIES // 2)) == {True, False}


def test_saved_transformations(tmp_path):
    def use(path):
        return read_transformation(path).carry(np.zeros((1, 3)), Progress())

    assert set(outcomes(saved_transformation(), tmp_path / "fit.json", use, 0, 4 * COPIES)) == {True, False}


def test_a_newer_transformation_asks_for_an_update(tmp_path):
    (tmp_path / "fit.json").write_text(saved_transformation().replace('"version": 2', '"version": 3'))
    with pytest.raises(SurveyError, match="version 3, which is newer"):
        read_transformation(tmp_path / "fit.json")
