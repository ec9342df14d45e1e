"""A result layer before it meets QGIS: columns, and geometries as well-known binary."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from ..tables.table import Table

_RESERVED = ("fid", "geom", "geometry")  # GeoPackage's own columns


@dataclass
class Sheet:
    columns: dict[str, Any]  # arrays: float (NaN is null), int, bool or objects
    shape: int | None = None  # WKB type
    geometries: list[bytes | None] | None = None
    field_types: dict[str, Any] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), self.geometries or ()))

    def add_input(self, table: Table, replaced: Collection[str] = ()) -> Sheet:
        """Append the input's own columns. One whose name is taken gets another, unless it is `replaced`."""
        own = {name.casefold() for name in self.columns}
        taken = own | {name.casefold() for name in table.columns} | set(_RESERVED)
        for header, cells in table.columns.items():
            name = header
            if header.casefold() in own and header in replaced:
                continue
            if header.casefold() in own or header.casefold() in _RESERVED and not _is_key(header, cells):
                name = next(
                    name
                    for number in ("", *range(2, 9999))
                    if (name := f"{header[:6]}_in{number}").casefold() not in taken
                )
            own.add(name.casefold())
            taken.add(name.casefold())
            self.columns[name] = cells
            if header in table.field_types:
                self.field_types[name] = table.field_types[header]
        return self

    def behind_input(self, table: Table, replaced: Collection[str] = (), first: Collection[str] = ()) -> Sheet:
        """As `add_input`, but the input's columns come before the results, except for those named `first`."""
        results = {name: column for name, column in self.columns.items() if name not in first}
        self.add_input(table, replaced)
        self.columns = {name: column for name, column in self.columns.items() if name not in results} | results
        return self

    def beside_input(self, table: Table) -> Sheet:
        """The input's columns under their own names; a result whose name is taken gets a number."""
        taken, results = {name.casefold() for name in table.columns}, self.columns
        self.columns = {}
        self.add_input(table)
        for name, column in results.items():
            self.columns[next(free for number in ("", *range(2, 9999)) if (free := f"{name}{number}") not in taken)] = (
                column
            )
        return self


def _is_key(header: str, cells: list) -> bool:
    return header.casefold() == "fid" and all(type(cell) is int for cell in cells) and len(set(cells)) == len(cells)
