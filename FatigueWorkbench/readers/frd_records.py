"""The numbers inside the blocks of a .frd file, as text or binary."""

import re
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..threads import in_threads

NODES_OF_TYPE = np.array([0, 8, 6, 4, 20, 15, 10, 3, 6, 4, 8, 2, 3])
_CHUNK = 8192
# The lowest and highest character at each place of a number such as -1.23456E+07.
_LOWEST = np.frombuffer(b" 0.00000E+00", dtype=np.uint8)
_SPAN = np.frombuffer(b"-9.99999E-99", dtype=np.uint8) - _LOWEST
_PLACE_VALUES = np.zeros((12, 2), dtype=np.float32)
_PLACE_VALUES[[1, 3, 4, 5, 6, 7], 0] = 10.0 ** np.arange(5, -1, -1)
_PLACE_VALUES[[10, 11], 1] = 10, 1
_POWERS_OF_TEN = np.array([float(f"1e{power}") for power in range(110)])
_ELEMENT = re.compile(rb" -1[ \d]{10}( {3}[ \d]\d)[ \d]{10}\n(?: -2(?:[ \d]{10}){1,10}\n){1,2}")
_NUMBER = rb" *([-+]?\d\.\d+E[-+]\d{2,3}?(?=[-+ ]|\d\.|$)|[-+]?(?:NAN(?:\(IND\))?|INF(?:INITY)?))"


class Damaged(InputError):
    """The reader adds the file's name and the remedy."""


@dataclass(frozen=True)
class ElementRecords:
    types: Array
    materials: Array
    starts: Array  # where each element's nodes begin in `numbers`
    numbers: Array


def _lines(data: bytes, start: int, count: int, length: int) -> list[Array] | None:
    """Chunks of a block whose records all have that length, without a copy."""
    if not count or data[start + count * length : start + count * length + 3] not in (b" -3", b""):
        return None
    if start + count * length > len(data):
        return None
    lines = np.frombuffer(data, dtype=np.uint8, count=count * length, offset=start).reshape(count, length)
    return [lines[row : row + _CHUNK] for row in range(0, count, _CHUNK)]


def aligned_values(
    data: bytes, start: int, count: int, width: int, label_width: int
) -> tuple[Array, Array, int] | None:
    """Labels, values and the position after them; None unless every line is as ccx writes it on Linux."""
    length = 3 + label_width + 12 * width + 1
    chunks = in_threads(partial(_aligned, label_width=label_width), _lines(data, start, count, length) or ())
    regular = [chunk for chunk in chunks if chunk is not None]
    if not chunks or len(regular) < len(chunks):
        return None
    labels, values = zip(*regular, strict=True)
    return np.concatenate(labels), np.vstack(values), start + count * length


def text_values(body: bytes, count: int, width: int, label_width: int) -> tuple[Array, Array]:
    """Labels and `width` numbers for each of `count` nodes."""
    found = aligned_values(body, 0, count, width, label_width)
    return found[:2] if found and found[2] == len(body) else _ragged(body, count, width, label_width)


def _whole_numbers(fields: Array) -> Array | None:
    """Of fields (..., characters) that hold blanks and then digits; None if one holds anything else."""
    digits = fields - np.uint8(48)
    is_digit = digits < 10
    if not (
        is_digit[..., -1].all()
        and (is_digit | (fields == 32)).all()
        and (is_digit[..., 1:] >= is_digit[..., :-1]).all()
    ):
        return None
    return ((digits * is_digit) @ 10.0 ** np.arange(fields.shape[-1] - 1, -1, -1)).astype(np.int64)


def _aligned(lines: Array, label_width: int) -> tuple[Array, Array] | None:
    """Digit arithmetic on lines exactly as ccx writes them on Linux; None for any other line."""
    labels = _whole_numbers(lines[:, 3 : 3 + label_width])
    fields = np.ascontiguousarray(lines[:, 3 + label_width : -1]).reshape(-1, 12) - _LOWEST
    is_regular = (
        (lines[:, [0, 1, 2, -1]] == np.frombuffer(b" -1\n", dtype=np.uint8)).all()
        and (fields <= _SPAN).all()
        and ((fields[:, 0] == 0) | (fields[:, 0] == _SPAN[0])).all()
        and (fields[:, 9] != 1).all()
    )
    if labels is None or not is_regular:
        return None
    mantissa, exponent = (fields.astype(np.float32) @ _PLACE_VALUES).T.astype(float)
    exponent = np.where(fields[:, 9], -exponent, exponent).astype(int) - 5
    scale = _POWERS_OF_TEN[np.abs(exponent)]
    values = np.where(exponent < 0, mantissa / scale, mantissa * scale) * np.where(fields[:, 0], -1, 1)
    return labels, values.reshape(len(lines), -1)


def _ragged(body: bytes, count: int, width: int, label_width: int) -> tuple[Array, Array]:
    """Three-digit exponents, decimal commas, NaN and padded lines."""
    body = re.sub(rb"(\.\d{5})([-+]\d{3})(?![\d.])", rb"\1E\2", body)  # Fortran drops the E for a third digit
    pattern = re.compile(rb"^ -1([ \d]{%d}\d)%s *$" % (label_width - 1, _NUMBER * width), re.MULTILINE)
    rows = pattern.findall(body.upper().replace(b",", b"."))
    lines = body.count(b"\n")
    if lines != count:
        raise Damaged(f"a block announces {count} nodes and holds {lines}")
    if len(rows) != count:
        raise Damaged("a line of numbers cannot be read")
    try:
        labels = np.array([int(row[0]) for row in rows], dtype=np.int64)
    except ValueError as error:
        raise Damaged("a node number cannot be read") from error
    values = np.array([float(field.removesuffix(b"(IND)")) for row in rows for field in row[1:]])
    return labels, values.reshape(count, width)


def _with_numbered_materials(body: bytes, label_width: int) -> bytes:
    """Older versions give the first five letters of the material's name in the place of its number."""
    numbers: dict[bytes, int] = {}

    def numbered(found: re.Match[bytes]) -> bytes:
        return b"%s%5d" % (found[1], numbers.setdefault(found[2].strip(), len(numbers) + 1))

    heads = re.compile(rb"^( -1[ \d]{%d})([!-~][ -~]{0,4}) *$" % (label_width + 10), re.MULTILINE)
    return heads.sub(numbered, body)


def aligned_elements(data: bytes, start: int, count: int) -> tuple[ElementRecords, int] | None:
    """And the position after them; None unless all are of one type, and as ccx writes them on Linux."""
    first = _ELEMENT.match(data, start)
    kind = int(first[1]) if first else 0
    if first is None or not 0 < kind < len(NODES_OF_TYPE):
        return None
    template = np.frombuffer(first[0], dtype=np.uint8)
    is_node, is_fixed = np.zeros((2, len(template)), dtype=bool)
    for line in re.finditer(rb"(?<=\n -2)[ \d]+", first[0]):
        is_node[line.start() : line.end()] = True
    is_fixed[[0, 1, 2, *range(13, 18)]], is_fixed[28:] = True, ~is_node[28:]
    if is_node.sum() != 10 * NODES_OF_TYPE[kind]:
        return None

    def numbers(lines: Array) -> Array | None:
        """Each element's material, and then its nodes."""
        nodes = _whole_numbers(lines.compress(is_node, axis=1).reshape(-1, 10))
        labels, others = _whole_numbers(lines[:, 3:13]), _whole_numbers(lines[:, 18:28].reshape(-1, 2, 5))
        if nodes is None or labels is None or others is None or (lines[:, is_fixed] != template[is_fixed]).any():
            return None
        return np.column_stack([others[:, 1], nodes.reshape(len(lines), -1)])

    chunks = in_threads(numbers, _lines(data, start, count, len(template)) or ())
    regular = [chunk for chunk in chunks if chunk is not None]
    if not chunks or len(regular) < len(chunks):
        return None
    table = np.vstack(regular)
    starts = 1 + table.shape[1] * np.arange(count)
    return ElementRecords(np.full(count, kind), table[:, 0], starts, table.ravel()), start + count * len(template)


def text_elements(body: bytes, count: int, label_width: int) -> ElementRecords:
    if body[13 + label_width : 14 + label_width].strip():  # a name begins at the left of its field
        body = _with_numbered_materials(body, label_width)
    if label_width == 5:  # such fields may touch
        body = re.sub(rb"( -[12]|[ \d]{4}\d)", rb"\1 ", body)
    marks = body.count(b" -1 ") + body.count(b" -2 ")
    if body.translate(None, b"0123456789 -\n") or body.count(b"-") != marks:
        raise Damaged("an element cannot be read")
    numbers = np.fromstring(body, dtype=np.int64, sep=" ")
    numbers = np.append(numbers[numbers != -2], -1)
    heads = np.flatnonzero(numbers == -1)
    # ccx counts a layered shell once and writes an element for each layer.
    if len(heads) <= count or heads[0] != 0 or (np.diff(heads) < 7).any():
        raise Damaged(f"the element block announces {count} elements and holds {len(heads) - 1}")
    types = numbers[heads[:-1] + 2]
    if ((types < 1) | (types > 12)).any() or (NODES_OF_TYPE[types] != np.diff(heads) - 5).any():
        raise Damaged("an element has an unknown type or the wrong number of nodes")
    return ElementRecords(types, numbers[heads[:-1] + 4], heads[:-1] + 5, numbers)


def binary_values(data: bytes, start: int, count: int, width: int, size: int) -> tuple[Array, Array, int]:
    """Labels, values and the position after them."""
    record = np.dtype([("label", "<i4"), ("values", f"<f{size}", (width,))])
    end = start + count * record.itemsize
    if end > len(data):
        raise Damaged("it ends inside a block")
    records = np.frombuffer(data, dtype=record, count=count, offset=start)
    with np.errstate(invalid="ignore"):
        return records["label"].astype(np.int64), records["values"].astype(float), end


def binary_elements(data: bytes, start: int, count: int) -> tuple[ElementRecords, int]:
    numbers = np.frombuffer(data, dtype="<i4", count=min((len(data) - start) // 4, 24 * count), offset=start)
    runs, position, left = [], 0, count
    while left:  # once per run of elements of one type
        if position + 4 > len(numbers):
            raise Damaged("it ends inside a block")
        kind = numbers[position + 1]
        if not 1 <= kind <= 12:
            raise Damaged("an element has an unknown type")
        length = 4 + int(NODES_OF_TYPE[kind])
        same = numbers[position + 1 :: length][: min(left, _CHUNK)] == kind
        run = len(same) if same.all() else int(same.argmin())
        runs.append(position + length * np.arange(run))
        position, left = position + length * run, left - run
    if position > len(numbers):
        raise Damaged("it ends inside a block")
    heads = np.concatenate(runs)
    records = ElementRecords(numbers[heads + 1], numbers[heads + 3], heads + 4, numbers[:position].astype(np.int64))
    return records, start + 4 * position
