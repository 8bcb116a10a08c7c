"""Writes a mesh and its arrays as a .vtu."""

import base64
import zlib
from collections.abc import Iterator, Mapping
from html import escape
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...fe.meshes.mesh import Mesh
from ..files import replacing
from .cells import NODE_ORDER, TYPE_OF
from .xml import TYPES

_NAME_OF_TYPE = {code: name for name, code in TYPES.items()}
_BLOCK = 1 << 20  # bytes that are packed at once
_ROW = 6000  # numbers of a text file that are worded at once


def write_vtu(
    path: str | Path,
    mesh: Mesh,
    arrays: Mapping[str, Array],
    binary: bool = True,
    field_data: Mapping[str, Array] | None = None,
) -> None:
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(_lines(mesh, arrays, binary, field_data or {}))


def _lines(mesh: Mesh, arrays: Mapping[str, Array], binary: bool, field_data: Mapping[str, Array]) -> Iterator[str]:
    def section(tag: str, members: Mapping[str, Array]) -> Iterator[str]:
        yield f"<{tag}>\n"
        for name, values in members.items():
            yield from _array(name, np.asarray(values), binary, tag == "FieldData")
        yield f"</{tag}>\n"

    blocks, counts = mesh.blocks, np.diff(mesh.offsets)
    nodes = [block.connectivity[:, NODE_ORDER.get(block.element, slice(None))].ravel() for block in blocks]
    cells = {
        "connectivity": np.concatenate(nodes).astype(np.int64),
        "offsets": np.repeat([len(block.element.nodes) for block in blocks], counts).cumsum(dtype=np.int64),
        "types": np.repeat([TYPE_OF[block.element] for block in blocks], counts).astype(np.uint8),
    }
    packing = ' compressor="vtkZLibDataCompressor"' if binary else ""
    yield '<?xml version="1.0"?>\n'
    yield f'<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian"{packing}>\n<UnstructuredGrid>\n'
    if field_data:
        yield from section("FieldData", field_data)
    yield f'<Piece NumberOfPoints="{len(mesh.points)}" NumberOfCells="{counts.sum()}">\n'
    yield from section("Points", {"Points": mesh.points})
    yield from section("Cells", cells)
    yield from section("PointData", arrays)
    yield from section("CellData", {"material": mesh.materials})
    yield "</Piece>\n</UnstructuredGrid>\n</VTKFile>\n"


def _array(name: str, values: Array, binary: bool, states_length: bool) -> Iterator[str]:
    values = values.astype(np.uint8) if values.dtype == bool else values
    kind = _NAME_OF_TYPE[values.dtype.str[1:]]
    shape = f' NumberOfComponents="{values[0].size}"' if values.ndim > 1 else ""
    shape += f' NumberOfTuples="{len(values)}"' if states_length else ""
    yield f'<DataArray type="{kind}" Name="{escape(name)}"{shape} format="{"binary" if binary else "ascii"}">\n'
    flat = values.ravel()
    if binary:
        yield _packed(flat.astype(flat.dtype.newbyteorder("<")).tobytes()) + "\n"
    else:
        form = "%.12g " if values.dtype.kind == "f" else "%d "
        for start in range(0, len(flat), _ROW):
            row = tuple(flat[start : start + _ROW].tolist())
            yield form * len(row) % row + "\n"
    yield "</DataArray>\n"


def _packed(data: bytes) -> str:
    blocks = [zlib.compress(data[start : start + _BLOCK], 1) for start in range(0, len(data), _BLOCK)]
    header = np.array([len(blocks), _BLOCK, len(data) % _BLOCK, *map(len, blocks)], dtype="<u4")
    return (base64.b64encode(header.tobytes()) + base64.b64encode(b"".join(blocks))).decode()
