"""Change a GeoPackage in one transaction, or not at all."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Callable

EMPTY, LARGE_PAGE = 200_000, 32_768  # bytes


class Unusual(Exception):
    """Something that only GDAL knows how to store."""


REFUSALS = Unusual, sqlite3.Error, OverflowError, UnicodeError


def in_use(file: Path) -> bool:
    """Whether QGIS has it open. Its SQLite may be another copy than Python's, which would break its locks."""
    return file.with_name(file.name + "-wal").exists()


@contextmanager
def transaction(file: Path) -> Iterator[sqlite3.Connection]:
    if in_use(file) or not file.is_file():
        raise Unusual
    with closing(sqlite3.connect(file, isolation_level=None)) as database:
        database.execute("PRAGMA synchronous = OFF")  # as QGIS writes it
        database.execute("BEGIN IMMEDIATE")
        yield database
        database.execute("COMMIT")


def change(file: Path, table: str, work: Callable[[sqlite3.Connection, str], None]) -> bool:
    """Returns False, with the file as it was, if it must be left to QGIS. An empty `table` means the first."""
    try:
        with transaction(file) as database:
            work(database, table or first_table(database))
    except REFUSALS:
        return False
    return True


def first_table(database: sqlite3.Connection) -> str:
    return database.execute("SELECT table_name FROM gpkg_contents ORDER BY rowid").fetchone()[0]


def root_pages(database: sqlite3.Connection, table: str) -> list[int]:
    """Of the table, and of any index on it."""
    query = "SELECT rootpage FROM sqlite_master WHERE tbl_name = ? AND rootpage > 0"
    return [root for (root,) in database.execute(query, [table])]


def is_new(file: Path) -> bool:
    """Whether it is small and has a single table, as when QGIS has just made it."""
    if in_use(file) or not file.is_file() or file.stat().st_size > EMPTY:
        return False
    with suppress(sqlite3.Error), closing(sqlite3.connect(file)) as database:
        return database.execute("SELECT count(*) FROM gpkg_contents").fetchone() == (1,)
    return False


def enlarge_pages(file: Path) -> None:
    with closing(sqlite3.connect(file, isolation_level=None)) as database:
        database.executescript(f"PRAGMA synchronous = OFF; PRAGMA page_size = {LARGE_PAGE}; VACUUM")


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def has_table(database: sqlite3.Connection, name: str) -> bool:
    return bool(database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [name]).fetchone())


def geometry_column(database: sqlite3.Connection, table: str) -> tuple[str, int]:
    """Its name, empty if there is none, and the number of its CRS."""
    query = "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ?"
    return database.execute(query, [table]).fetchone() or ("", 0)
