"""A table's default style, in the table in which QGIS looks for it."""

from __future__ import annotations

import sqlite3
from pathlib import Path

from .access import change, geometry_column, has_table

_COLUMNS = {
    "id": "INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL",
    **dict.fromkeys(("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"), "TEXT(256)"),
    "styleName": "TEXT(30)",
    "styleQML": "TEXT",
    "styleSLD": "TEXT",
    "useAsDefault": "BOOLEAN",
    "description": "TEXT",
    "owner": "TEXT(30)",
    "ui": "TEXT(30)",
    "update_time": "DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now'))",
}


def insert_style(file: Path, table: str, name: str, qml: str, sld: str) -> bool:
    """It replaces an earlier one of that name. Returns False if QGIS must store it."""

    def insert(database: sqlite3.Connection, table: str) -> None:
        if not has_table(database, "layer_styles"):
            _create_table(database)
        database.execute("DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = ?", [table, name])
        database.execute("UPDATE layer_styles SET useAsDefault = 0 WHERE f_table_name = ?", [table])
        database.execute(
            "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, "
            "styleQML, styleSLD, useAsDefault, description, owner) VALUES ('', '', ?, ?, ?, ?, ?, 1, '', '')",
            [table, geometry_column(database, table)[0], name, qml, sld],
        )

    return change(file, table, insert)


def _create_table(database: sqlite3.Connection) -> None:
    columns = ", ".join(f'"{name}" {kind}' for name, kind in _COLUMNS.items())
    database.execute(f'CREATE TABLE "layer_styles" ( {columns})')
    database.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id) "
        "VALUES ('layer_styles', 'attributes', 'layer_styles', '', 0)"
    )
    if has_table(database, "gpkg_ogr_contents"):  # an unknown count, so GDAL counts the rows itself
        database.execute("INSERT INTO gpkg_ogr_contents VALUES ('layer_styles', NULL)")
