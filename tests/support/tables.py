"""Surveys from the text of their tables."""

from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.plugin.tables.survey import Tables, read_survey
from cadastral_adjustment.plugin.tables.table import Frame
from cadastral_adjustment.plugin.tables.text.delimited import parse_delimited

METRES = Frame()


def table_of(text, name="table"):
    return text and parse_delimited(text, name, Progress())


def survey_of(observations, points="id\nA\n", control=None, excluded=(), frame=METRES):
    tables = map(table_of, (points, observations, None, control))
    return read_survey(Tables(*tables, excluded=frozenset(excluded)), frame)


def warned(survey):
    return [finding.kind for finding in survey.findings if finding.severity]
