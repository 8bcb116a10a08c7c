"""VTK's XML files: text, base64 or raw, inline or appended, packed or not."""

import binascii
import lzma
import re
import zlib
from bisect import bisect_right
from collections.abc import Iterator
from html import escape
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import numpy as np

from ...arrays import Array
from ...errors import InputError
from .grid import MAX_ARRAY_BYTES, Broken, Data, Grid, as_floats, count_of, require_counts, text_numbers, whole_numbers

TYPES = {
    f"{word}{8 * size}": f"{letter}{size}"
    for word, letter, sizes in (("Int", "i", (1, 2, 4, 8)), ("UInt", "u", (1, 2, 4, 8)), ("Float", "f", (4, 8)))
    for size in sizes
}
_NAME = re.compile(rb'\bName="(.{0,200}?)"(?= +\w+=| */?>)')
_MOST_COMPONENTS = 100  # that are looked up by name
_MOST_NOTE_BYTES = 10_000_000  # of an array that belongs to the file, not to its points or cells


class XmlFile:
    def __init__(self, data: bytes, name: str) -> None:
        self.name, self.data, self.start, self.is_raw = name, data, len(data), False
        head = data
        if (place := data.find(b"<AppendedData")) >= 0:
            tag = re.compile(rb"<AppendedData([^>]{0,200})>\s*_?").match(data, place)
            if tag is None or b"</VTKFile>" not in data[-1000:]:
                raise Broken("it ends inside its data")
            head, self.start, self.is_raw = data[:place] + b"</VTKFile>", tag.end(), b"raw" in tag[1]
        self.root = _parsed(head)
        self.order = ">" if self.root.get("byte_order") == "BigEndian" else "<"
        self.header = np.dtype(self.order + ("u8" if self.root.get("header_type") == "UInt64" else "u4"))
        offsets = (item.get("offset") for item in self.root.iter() if item.get("format") == "appended")
        self.offsets = sorted(count_of(offset) for offset in offsets)

    @property
    def kind(self) -> str:
        return self.root.get("type", "file of no stated type")

    def field_data(self) -> dict[str, Data]:
        return self._arrays(self.root.findall("FieldData/*") + self.root.findall("*/FieldData/*"), None)

    def grids(self) -> Iterator[Grid]:
        for piece in self.root.iterfind("UnstructuredGrid/Piece"):
            points, cells = count_of(piece.get("NumberOfPoints")), count_of(piece.get("NumberOfCells"))
            require_counts(self.name, points, cells)
            if points and cells:
                yield self._grid(piece, points, cells)

    def _grid(self, piece: Element, points: int, cells: int) -> Grid:
        def cell_array(name: str, count: int) -> Array:
            found = [item for item in piece.iterfind("Cells/*") if item.get("Name", "").lower() == name]
            return whole_numbers(self._values(found[0] if found else None, count))

        holder = piece.find("Points/DataArray")
        width = 3 if holder is None else count_of(holder.get("NumberOfComponents", "3"))
        if width not in (2, 3):
            raise Broken("its points have neither two nor three coordinates")
        positions = as_floats(self._values(holder, points * width)).reshape(points, width)
        ends = cell_array("offsets", cells)
        return Grid(
            np.pad(positions, ((0, 0), (0, 3 - width))),
            cell_array("types", cells),
            ends,
            cell_array("connectivity", int(ends[-1])),
            self._arrays(piece.findall("PointData/*"), points),
            self._arrays(piece.findall("CellData/*"), cells),
            self.field_data() | self._arrays(piece.findall("FieldData/*"), None),
        )

    def _arrays(self, items: list[Element], count: int | None) -> dict[str, Data]:
        return {item.get("Name", ""): self._array(item, count) for item in items}

    def _array(self, item: Element, count: int | None) -> Data:
        if item.get("type") == "String":
            return Data(0, lambda: self._strings(item))
        width = count_of(item.get("NumberOfComponents") or "1")
        is_blank = item.get("format") != "appended" and not _text(item).strip()
        if item.get("type") not in TYPES or is_blank or not width or item.get("NumberOfTuples") == "0":
            return Data(0, lambda: np.empty(0))
        names = tuple(item.get(f"ComponentName{number}", "") for number in range(min(width, _MOST_COMPONENTS)))

        def load() -> Array:
            values = self._values(item, None if count is None else count * width, may_be_empty=True)
            return values.reshape(-1, width) if count is not None else values[:, None]

        return Data(width, load, names if all(names) else ())

    def _strings(self, item: Element) -> Array:
        codes = whole_numbers(self._values(item, None)).astype(np.uint8)
        return np.array(codes.tobytes().decode(errors="replace").split("\0")[:-1], dtype=object)

    def _values(self, item: Element | None, count: int | None, may_be_empty: bool = False) -> Array:
        """As many numbers as the file's own counts call for."""
        if item is None or item.get("type") not in (*TYPES, "String"):
            raise Broken("its points or cells are missing")
        kind = np.dtype(self.order + TYPES.get(item.get("type", ""), "u1"))
        most = _MOST_NOTE_BYTES if count is None else count * kind.itemsize
        if most > MAX_ARRAY_BYTES:
            raise InputError(f"{self.name} announces an array of {most:,} bytes; the limit is {MAX_ARRAY_BYTES:,}.")
        if item.get("format", "ascii") == "ascii":
            values = text_numbers(_text(item))
        else:
            data = self._unpacked(self._stored(item), most)
            values = np.frombuffer(data, kind, len(data) // kind.itemsize)
        if count not in (None, len(values)) and (len(values) or not may_be_empty):
            raise Broken(f"the array '{item.get('Name', '')[:60]}' has {len(values):,} values where {count:,} are due")
        return values

    def _stored(self, item: Element) -> memoryview:
        if item.get("format") != "appended":
            return _from_base64(_text(item).encode())
        offset = count_of(item.get("offset"))
        if self.is_raw:
            return memoryview(self.data)[self.start + offset :]
        following = self.offsets[bisect_right(self.offsets, offset) :][:1]
        end = self.start + following[0] if following else self.data.rfind(b"</AppendedData")
        return _from_base64(self.data[self.start + offset : end])

    def _sizes(self, stored: memoryview, count: int) -> list[int]:
        if count * self.header.itemsize > len(stored):
            raise Broken("it ends inside an array")
        return np.frombuffer(stored, self.header, count).tolist()

    def _unpacked(self, stored: memoryview, most: int) -> bytes | memoryview:
        packer, word = self.root.get("compressor"), self.header.itemsize
        if not packer:
            # Some writers count the header in, and VTK reads no more than it needs.
            size = min(self._sizes(stored, 1)[0], most)
            return stored[word : word + size]
        count = self._sizes(stored, 1)[0]
        if count == 0:
            return b""
        _, full, last, *packed = self._sizes(stored, 3 + count)
        if not full or (count - 1) * full + (last or full) > most:
            raise Broken("an array is longer than the counts allow")
        position, parts = (3 + count) * word, []
        for number, size in enumerate(packed, 1):
            due = last or full if number == count else full
            parts.append(self._inflated(packer, stored[position : position + size], due))
            position += size
        return b"".join(parts)

    def _inflated(self, packer: str, block: memoryview, size: int) -> bytes:
        if packer == "vtkLZ4DataCompressor":
            data = self._from_lz4(block, size)
        elif packer in ("vtkZLibDataCompressor", "vtkLZMADataCompressor"):
            unpacker = zlib.decompressobj() if "ZLib" in packer else lzma.LZMADecompressor(memlimit=200_000_000)
            try:
                data = unpacker.decompress(block, size + 1)
            except (zlib.error, lzma.LZMAError):
                data = b""
            data = data if unpacker.eof else b""  # its checksum comes last
        else:
            raise InputError(f"{self.name} is packed by {packer[:40]}. Save it again with ZLib or without packing.")
        if len(data) != size:
            raise Broken("an array cannot be unpacked")
        return data

    def _from_lz4(self, block: memoryview, size: int) -> bytes:
        try:
            from lz4.block import LZ4BlockError, decompress
        except ImportError as error:
            raise InputError(
                f"{self.name} is packed with LZ4. Install the Python package lz4, or save it again with ZLib."
            ) from error
        try:
            return decompress(block, uncompressed_size=size)
        except LZ4BlockError:
            return b""


def _parsed(head: bytes) -> Element:
    if b"<!ENTITY" in head or b"\0" in head[:100]:  # entities can blow a small file up
        raise Broken("it is not XML as VTK writes it")
    try:
        head.decode()
    except UnicodeDecodeError:  # a name in the system's code page
        head = head.decode("latin-1").encode()
    try:
        root = _root(head)
    except Broken:  # VTK writes a name as it is, though it has a quotation mark or an ampersand
        root = _root(_NAME.sub(lambda found: b'Name="%s"' % escape(found[1].decode()).encode(), head))
    if root.tag != "VTKFile":
        raise Broken("it is XML, but not VTK's")
    return root


def _root(head: bytes) -> Element:
    try:
        return ElementTree.fromstring(head.lstrip(), ElementTree.XMLParser(encoding="utf-8"))
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise Broken(f"its XML cannot be read ({error})") from error


def _text(item: Element) -> str:
    """The values may stand before or after the keys that VTK nests in an array."""
    return " ".join([item.text or "", *(child.tail or "" for child in item)]) if len(item) else item.text or ""


def _from_base64(text: bytes) -> memoryview:
    """The header and the data may each be encoded by itself."""
    try:
        first = re.match(rb"[^=]*=*", text)
        assert first is not None
        return memoryview(binascii.a2b_base64(first[0]) + binascii.a2b_base64(text[first.end() :]))
    except binascii.Error as error:
        raise Broken("an array cannot be decoded") from error
