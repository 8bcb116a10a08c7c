"""Numbers from cells, with the decimal mark told from the whole table and never guessed."""

import re
from collections.abc import Iterable

from ..errors import InputError
from .table_cells import Cell, Cells, is_numeric

_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_PLAIN = {mark: re.compile(rf"[-+]?(\d+[{mark}]?\d*|[{mark}]\d+)([eE][-+]?\d+)?") for mark in ".,"}
_GROUPED = {
    mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}([{other}' ]\d{{3}})+([{mark}]\d*)?") for mark, other in (".,", ",.")
}


def parse_number(cell: Cell, mark: str) -> float | None:
    if isinstance(cell, float):
        return cell
    if _PLAIN[mark].fullmatch(cell):
        return float(cell.replace(",", "."))
    if _GROUPED[mark].fullmatch(cell):
        return float(re.sub(rf"[^-+\d{mark}]", "", cell).replace(",", "."))
    return None


def decimal_mark(table: Cells, cells: Iterable[tuple[int, Cell]]) -> str:
    """From the cells that can be read only one way."""
    doubtful = None
    for line, cell in cells:
        if isinstance(cell, float) or not is_numeric(cell):
            continue
        if _EITHER.fullmatch(cell):
            doubtful = doubtful or (line, cell)
            continue
        readable = [mark for mark in ".," if parse_number(cell, mark) is not None]
        if len(readable) == 1:
            return readable[0]
    if doubtful is None or (table.delimiter == "," and "." in doubtful[1]):
        return "."
    raise InputError(
        f"{table.name}, line {doubtful[0]}: in '{doubtful[1]}' the mark may be decimal or stand for thousands. Give "
        "the decimal mark with 'decimal' (--decimal)."
    )
