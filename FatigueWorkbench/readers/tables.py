"""The one reader of users' tables: CSV, TSV, text, xlsx and pasted cells."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..declarations import Declared, declare
from ..errors import InputError, suggestion
from .table_cells import Cell, Cells, Row, is_meant_as_number, is_numeric, read_cells
from .table_columns import Column, normalised
from .table_numbers import decimal_mark, parse_number

_GAPS = ("", "-", "--", "n/a", "na", "n.a.")
_SUMMARY = re.compile(r"(sum|summe|somma|totale?|gesamt|mean|average|mittel(wert)?|media|m(ax|in)(imum)?)[.:]?")


def as_path(value: Any) -> Path:
    if not isinstance(value, str | PathLike) or not str(value):
        raise InputError(f"A file must be given by its path in quotes, not {value!r}.")
    return Path(value)


def _choices(value: Any) -> dict[str, str | int]:
    if not isinstance(value, Mapping) or not all(isinstance(item, str | int) for item in value.values()):
        raise InputError("'columns' and 'units' must be tables such as { depth = \"um\" }.")
    return dict(value)


@dataclass(frozen=True)
class TableFile(Declared):
    """A table, and the answers to whatever its header leaves open."""

    file: Path | None = declare(None, "File", "CSV, TSV, text or xlsx.", convert=as_path)
    columns: dict[str, str | int] | None = declare(
        None, "Columns", "Header or number (from 1) of each column; 0 leaves an optional one out.", convert=_choices
    )
    units: dict[str, str] | None = declare(
        None, "Units", "Unit of each column whose header has none.", convert=_choices
    )
    decimal: str | None = declare(
        None, "Decimal mark", "Needed only where the numbers do not tell.", choices=(".", ",")
    )
    sheet: str | None = declare(None, "Sheet", "The sheet of a workbook that has several tables.", kind="text")

    @classmethod
    def of(cls, value: Any) -> "TableFile":
        return cls.from_mapping(value, "a table") if isinstance(value, cls | Mapping) else cls(as_path(value))

    def cells(self) -> Cells:
        if self.file is None:
            raise InputError("A table needs its 'file'.")
        return read_cells(self.file, self.sheet)


@dataclass
class Table:
    """Columns in the product's units, with NaN for gaps."""

    name: str
    lines: list[int]
    values: dict[str, Array] = field(default_factory=dict)
    headers: dict[str, str] = field(default_factory=dict)


def read_table(source: TableFile, wanted: Sequence[Column], cells: Cells | None = None) -> Table:
    cells = cells or source.cells()
    places = choose_columns(cells, wanted, source.columns or {})
    for key in source.units or {}:
        known = {name for column in wanted if column.units for name in (column.key, column.key.split("_")[0])}
        if key not in known:
            raise InputError(f"'units' names the unknown column '{key}'. {suggestion(key, sorted(known))}")
    rows = _data_rows(cells, places)
    mark = source.decimal or decimal_mark(cells, ((line, cell) for line, row in rows for cell in row))
    table = Table(cells.name, [line for line, _ in rows])
    for column, place in places.items():
        table.headers[column.key] = cells.header[place]
        if column.is_text:
            table.values[column.key] = np.array([str(row[place]).removesuffix(".0") for _, row in rows])
            continue
        scale = _scale(cells, column, place, source.units or {})
        table.values[column.key] = scale * np.array(
            [_number(cells, line, row[place], mark, column) for line, row in rows]
        )
    return table


def matching_columns(cells: Cells, column: Column) -> list[int]:
    return [place for place, header in enumerate(cells.header) if column.matches(header)]


def choose_columns(cells: Cells, wanted: Sequence[Column], chosen: Mapping[str, str | int]) -> dict[Column, int]:
    keys = {column.key: column for column in wanted}
    places = {}
    for key, choice in chosen.items():
        if key not in keys:
            raise InputError(f"'columns' names the unknown column '{key}'. {suggestion(key, keys)}")
        if str(choice) != "0" or keys[key].is_required:
            places[keys[key]] = _place(cells, choice)
    listing = ", ".join(f"{number}: '{header}'" for number, header in enumerate(cells.header[:20], 1))
    for column in wanted:
        if column.key in chosen:
            continue
        found = [place for place in matching_columns(cells, column) if place not in places.values()]
        if not found and len(wanted) == len(cells.header) == 1 and not column.excludes(cells.header[0]):
            found = [0]
        if len(found) > 1 or (not found and column.is_required):
            raise InputError(
                f"{cells.name}: {'several columns' if found else 'no column'} can be '{column.key}' ({listing}). Name "
                f"it in the header, or choose it with 'columns' (--column {column.key}=NUMBER)."
            )
        if found:
            places[column] = found[0]
    if len(set(places.values())) < len(places):
        raise InputError(f"{cells.name}: one column was chosen for two things. Correct 'columns' (--column).")
    return places


def _place(cells: Cells, choice: str | int) -> int:
    names = [normalised(header) for header in cells.header]
    if str(choice).isdecimal() and 1 <= int(choice) <= len(names):
        return int(choice) - 1
    if names.count(normalised(str(choice))) != 1:
        raise InputError(f"{cells.name} has no single column '{choice}'. Give its number, from 1 to {len(names)}.")
    return names.index(normalised(str(choice)))


def _is_note(row: list[Cell], rows: list[Row], places: Mapping[Column, int]) -> bool:
    """Not if it holds a number, however damaged, or a word that its column has above, such as an outcome."""
    for column, place in places.items():
        cell, above = row[place], (other[place] for _, other in rows[:100] if other is not row)
        if cell != "" and (cell in above if column.is_text else is_meant_as_number(cell)):
            return False
    return True


def _refuse_summary(name: str, rows: list[Row]) -> None:
    """A sum's label may stand in a column that is not read, and the sum in one that is."""
    for line, row in rows[-10:]:
        for cell, first in zip(row, rows[0][1], strict=False):
            if is_numeric(first) and _SUMMARY.fullmatch(str(cell).lower()):
                raise InputError(f"{name}, line {line}: the row '{cell}' is a summary, not data. Remove it.")


def _data_rows(cells: Cells, places: Mapping[Column, int]) -> list[Row]:
    """Without the notes below the table; a row that is longer than the header was split wrongly."""
    width = len(cells.header)
    rows = [(line, row + [""] * (width - len(row))) for line, row in cells.rows]
    while rows and _is_note(rows[-1][1], rows, places):
        rows.pop()
    if not rows:
        raise InputError(f"{cells.name} has no numbers in the chosen columns. Check 'columns' (--column).")
    _refuse_summary(cells.name, rows)
    named = max((place + 1 for place, header in enumerate(cells.header) if header), default=width)
    for (line, row), (_, original) in zip(rows, cells.rows, strict=False):
        is_long = cells.delimiter in (",", " ") and any(map(is_numeric, row[named:]))
        if is_long or (cells.delimiter == " " and len(original) != named):
            raise InputError(
                f"{cells.name}, line {line} has {len(original)} cells under a header of {named}. Separate the columns "
                "with semicolons or tabs, so that no number is split and no gap is lost."
            )
    return rows


def _scale(cells: Cells, column: Column, place: int, chosen: Mapping[str, str]) -> float:
    if column.units is None:
        return 1.0
    stated = column.unit_in(cells.header[place])
    given = chosen.get(column.key, chosen.get(column.key.split("_")[0]))
    unit = column.unit_in(str(given)) if given is not None else stated or column.default_unit
    if unit is None:
        cause = (
            f"'{given}' is no unit for '{column.key}'"
            if given
            else f"the unit of '{cells.header[place] or column.key}' is not clear"
        )
        raise InputError(
            f"{cells.name}: {cause}. Put it in the header, or give it with 'units' (--unit {column.key}=UNIT): "
            f"{', '.join(column.units)}."
        )
    if stated not in (None, unit):
        raise InputError(f"{cells.name}: the header of '{column.key}' says {stated}, and 'units' says {unit}.")
    return column.units[unit]


def _number(cells: Cells, line: int, cell: Cell, mark: str, column: Column) -> float:
    value = parse_number(cell, mark)
    if value is None and column.may_have_gaps and str(cell).lower() in _GAPS:
        return np.nan
    if value is None or not abs(value) < 1e30:
        what = (
            "is empty"
            if cell == ""
            else f"holds '{str(cell)[:40]}', which is not a number with the decimal mark '{mark}'"
        )
        raise InputError(f"{cells.name}, line {line}: the column '{column.key}' {what}. Correct or remove the row.")
    return value


def sorted_by_depth(name: str, depths: Array, *columns: Array) -> tuple[Array, ...]:
    order = np.argsort(depths)
    depths = depths[order]
    if depths[0] < 0:
        raise InputError(f"{name} has the negative depth {depths[0]:g} mm. Count depth into the part from 0.")
    repeated = depths[1:][np.diff(depths) == 0]
    if len(repeated):
        raise InputError(
            f"{name} repeats the depth {repeated[0]:g} mm. Keep one row for each depth, with the 0° and 90° stresses "
            "in columns of their own."
        )
    return (depths, *(column[order] for column in columns))
