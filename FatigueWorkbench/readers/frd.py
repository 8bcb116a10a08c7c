"""CalculiX results (.frd), as text or binary."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..fe.meshes import elements
from ..fe.meshes.mesh import MAX_NODES, Block, LabelIndex, Mesh
from ..fe.solution.result import FeResult, SolvedMaterial, Step
from ..findings import UNKNOWN
from . import axes, causes
from . import frd_records as records
from .decks.deck import with_deck
from .files import MAX_RESULT_MB as MAX_RESULT_MB
from .files import read_solver_file
from .frd_records import Damaged

_ELEMENT_OF_TYPE = {
    1: elements.HEX8,
    2: elements.WEDGE6,
    3: elements.TET4,
    4: elements.HEX20,
    5: elements.WEDGE15,
    6: elements.TET10,
    7: elements.TRI3,
    8: elements.TRI6,
    9: elements.QUAD4,
    10: elements.QUAD8,
}
# A .frd lists the midside nodes of the upright edges before those of the top.
_NODE_ORDER = {4: [*range(12), *range(16, 20), *range(12, 16)], 5: [*range(9), 12, 13, 14, 9, 10, 11]}
_KIND_OF_ANALYSIS = {0: "static", 1: "static", 2: "modal", 3: "static", 4: "buckling"}
_STRESS_COMPONENTS = [b"SXX", b"SYY", b"SZZ", b"SXY", b"SYZ", b"SZX"]
_WANTED = {b"STRESS": "stress", b"STRESSR": "stress", b"DISP": "disp", b"DISPR": "disp", b"PE": "plastic"}
_WANTED |= {b"ZZSTR": "smoothed"}
_HARMONIC = {b"STRESSI", b"ZZSTRI", b"DISPI", b"PSTRESS", b"PDISP"}


def read_frd(path: Path) -> FeResult:
    """With what the deck beside it knows, and with its stresses in global axes or marked as of no use."""
    result, is_global = with_deck(_parsed(path), path)
    return result if is_global else replace(result, steps=tuple(_checked(result, step) for step in result.steps))


def _checked(result: FeResult, step: Step) -> Step:
    if step.kind != "static" or step.stress is None or step.refusal:
        return step
    sample = axes.sample(result.mesh, step.stress, step.displacement)
    return (
        replace(step, refusal=axes.local_axes_refusal(result.name))
        if sample and sample.is_turned(step.stress)
        else step
    )


def _parsed(path: Path) -> FeResult:
    data = read_solver_file(path, MAX_RESULT_MB)
    try:
        return _Parser(data, path.name).read()
    except Damaged as error:
        raise InputError(f"{path.name} is damaged or cut off: {error}. Solve again, or copy the whole file.") from error


@dataclass
class _Increment:
    kind: str
    time: float
    solver_step: int | None
    number: int | None
    names: set[bytes] = field(default_factory=set)
    arrays: dict[str, Array] = field(default_factory=dict)

    def step(self) -> Step:
        kind = self.kind
        if kind == "static" and self.names & _HARMONIC:
            kind = "harmonic"
        elif kind == "static" and b"NDTEMP" in self.names and not self.arrays:
            kind = "thermal"
        has_yielded = bool((self.arrays.get("plastic", np.zeros(1)) > 1e-6).any())
        return Step(
            kind,
            self.time,
            self.arrays.get("stress", self.arrays.get("smoothed")),
            self.arrays.get("disp"),
            has_yielded,
            "contact" if b"CONTACT" in self.names else "",
            self.solver_step,
            self.number,
        )


def _integer(text: bytes, blank: int | None = None) -> int:
    if not text.strip() and blank is not None:
        return blank
    if not text.strip().isdigit() or len(text) > 40:
        raise Damaged("a block's header cannot be read")
    return int(text)


class _Parser:
    def __init__(self, data: bytes, name: str) -> None:
        self.data, self.name = data, name
        self.position = 0
        self.points, self.labels = np.empty((0, 3)), np.empty(0, dtype=int)
        self.index: LabelIndex | None = None
        self.blocks: list[Block] = []
        self.beam_count = 0
        self.increments: dict[bytes, _Increment] = {}
        self.numbers: tuple[int | None, int | None] = None, None  # of the step and increment that come next
        self.materials: dict[int, SolvedMaterial] = {}
        self.touching: list[Array] = []

    def read(self) -> FeResult:
        name = self.name
        if not re.match(rb"\s*[123][CUP]", self.data[:200]):
            raise InputError(f"{name} is not a CalculiX result. Choose the .frd file that ccx wrote.")
        is_complete = False
        while self.position < len(self.data) and not is_complete:
            line = self._line()
            if line.startswith(b"    2C"):
                self._nodes(line, name)
            elif line.startswith((b"    3C", b"  100C")) and self.index is None:
                break
            elif line.startswith(b"    3C"):
                self._elements(line)
            elif line.startswith(b"  100C"):
                self._values(line, name)
            elif line.strip() == b"9999":
                is_complete = True
            elif line.startswith(b"    1PSTEP") and self.position >= len(self.data):
                raise Damaged("it ends inside a step")
            elif line.startswith(b"    1PSTEP"):  # older versions count only the blocks here
                self.numbers = _integer(line[48:60], blank=0) or None, _integer(line[36:48], blank=0) or None
            elif line.startswith(b"    1UMAT") and line[9:14].strip().isdigit():
                self.materials[int(line[9:14])] = SolvedMaterial(line[14:].decode("latin-1").strip())
            elif line.strip() not in (b"", b"-3") and not re.match(rb" *1[CUP]", line):
                raise Damaged(f"a line begins with {line[:12].decode('latin-1')!r} outside any block")
        if not self.blocks and not self.beam_count:
            raise InputError(f"{name} holds no mesh. Solve a structural analysis again, and use its whole .frd.")
        blocks = {block for increment in self.increments.values() for block in increment.names}
        if blocks and all(block.endswith(b"3DF") for block in blocks):
            raise InputError(f"{name} is a flow solution, and holds no mesh of a solid. Solve a structural analysis.")
        return self._result(name, is_complete)

    def _result(self, name: str, is_complete: bool) -> FeResult:
        steps = tuple(increment.step() for increment in self.increments.values())
        used = {number for block in self.blocks for number in np.unique(block.materials).tolist()}
        touching = np.unique(np.concatenate(self.touching)) if self.touching else ()
        result = FeResult(
            name,
            Mesh(self.points, self.labels, tuple(self.blocks)),
            steps,
            beam_count=self.beam_count,
            contact=(np.array(touching),) if len(touching) else None,
            materials={number: own for number, own in self.materials.items() if number in used},
        )
        if any("smoothed" in own.arrays and "stress" not in own.arrays for own in self.increments.values()):
            result = causes.doubted(result, causes.SMOOTHED_STRESSES(name=name))
        if is_complete:
            return result
        # A step lasts a whole unit of time unless the deck says otherwise.
        is_midway = steps and steps[-1].kind == "static" and steps[-1].time % 1
        doubt = causes.NO_END_MARKER(name=name)
        return causes.doubted(result, doubt.within(*UNKNOWN) if is_midway else doubt)

    def _line(self) -> bytes:
        end = self.data.find(b"\n", self.position)
        end = len(self.data) if end < 0 else end
        line, self.position = self.data[self.position : min(end, self.position + 200)], end + 1
        return line.rstrip(b"\r")

    def _block_end(self) -> tuple[int, int]:
        start, end = self.position, self.data.find(b"\n -3", self.position - 1) + 1
        if end == 0:
            raise Damaged("it ends inside a block")
        self.position = end
        self._line()
        return start, end

    def _body(self) -> bytes:
        start, end = self._block_end()
        body = self.data[start:end]
        return body.replace(b"\r", b"") if b"\r" in body else body

    def _count_and_format(self, header: bytes, limit: int, things: str = "nodes") -> tuple[int, int]:
        layout = _integer(header[73:75], blank=0)
        if header[24:36].strip() or layout > 1:
            count = _integer(header[24:36])
        else:  # older versions do not count
            count = self.data.count(b"\n -1", self.position - 1, max(self.data.find(b"\n -3", self.position - 1), 0))
        if count > limit:
            raise InputError(
                f"{self.name} is too large: it announces {count:,} {things}, and the limit is {limit:,}. Assess a "
                "part of the model, or a submodel."
            )
        if count > (len(self.data) - self.position) / 8:
            raise Damaged(f"a block announces {count:,} entries, more than the file can hold")
        if layout > 3:
            raise Damaged("a block has an unknown format")
        return count, layout

    def _rows(self, count: int, width: int, layout: int) -> tuple[Array, Array]:
        if layout == 1 and (aligned := records.aligned_values(self.data, self.position, count, width, 10)):
            labels, values, self.position = aligned
            self._block_end()
            return labels, values
        if layout < 2:
            return records.text_values(self._body(), count, width, 10 if layout else 5)
        size = 8 if layout == 3 else 4
        labels, values, self.position = records.binary_values(self.data, self.position, count, width, size)
        return labels, values

    def _nodes(self, header: bytes, name: str) -> None:
        if self.index is not None:
            raise InputError(f"{name} holds more than one mesh. Write each to a file of its own.")
        count, layout = self._count_and_format(header, MAX_NODES)
        if count == 0:
            self.position = len(self.data)
            return
        self.labels, self.points = self._rows(count, 3, layout)
        if not (np.abs(self.points) < 1e15).all():
            raise Damaged("a node has no finite position")
        self.index = LabelIndex(self.labels)

    def _elements(self, header: bytes) -> None:
        assert self.index is not None
        count, layout = self._count_and_format(header, 6 * MAX_NODES, "elements")
        if count == 0:
            return
        if layout == 1 and (aligned := records.aligned_elements(self.data, self.position, count)):
            found, self.position = aligned
            self._block_end()
        elif layout < 2:
            found = records.text_elements(self._body(), count, 10 if layout else 5)
        else:
            found, self.position = records.binary_elements(self.data, self.position, count)
        self.beam_count += int((found.types > 10).sum())
        for kind, element in _ELEMENT_OF_TYPE.items():
            rows = found.types == kind
            if rows.any():
                order: Array = np.array(_NODE_ORDER.get(kind, range(len(element.nodes))))
                labels = found.numbers.take(found.starts[rows, None] + order)
                self.blocks.append(Block(element, self.index(labels, "An element"), found.materials[rows]))

    def _values(self, header: bytes, file_name: str) -> None:
        assert self.index is not None
        count, layout = self._count_and_format(header, MAX_NODES)
        title = self._line()
        if not title.startswith(b" -4"):
            raise Damaged("a result block has no name")
        name = title[5:13].strip()
        lines = [self._line() for _ in range(min(_integer(title[13:18]), 1000))]
        if not all(line.startswith(b" -5") for line in lines):
            raise Damaged("a result block does not list its components")
        components = [line[5:13].strip() for line in lines if line[33:38].strip() != b"1"]
        increment = self._increment(header, name)
        key = _WANTED.get(name)
        if name == b"CONTACT" and b"CPRESS" in components and len(components) <= 6:
            labels, values = self._rows(count, len(components), layout)
            self.touching.append(
                np.flatnonzero(np.isin(self.labels, labels[values[:, components.index(b"CPRESS")] > 0]))
            )
            return
        key = None if key == "smoothed" and "stress" in increment.arrays else key
        if key is None and layout < 2:
            self._block_end()
            return
        labels, values = self._rows(count, len(components), layout)
        if key is None or count == 0:
            return
        if not (np.abs(values) < 1e30).all():
            raise InputError(
                f"{file_name} holds NaN or infinite values in {name.decode()}: the solve failed. Check the supports "
                "and the material, and solve again."
            )
        components = [b"SZX" if component == b"SXZ" else component for component in components]
        is_stress = key in ("stress", "smoothed")
        if is_stress and sorted(components) == sorted(_STRESS_COMPONENTS):
            values = values[:, [components.index(component) for component in _STRESS_COMPONENTS]]
        elif is_stress or (key == "disp" and len(components) != 3):
            raise Damaged(f"{name.decode()} lacks a component")
        nodes = self.index(labels, f"The {name.decode()} block")
        if np.bincount(nodes).max() > 1:
            raise Damaged(f"{name.decode()} lists a node twice")
        increment.arrays[key] = np.full((len(self.labels), values.shape[1]), np.nan)
        increment.arrays[key][nodes] = values

    def _increment(self, header: bytes, name: bytes) -> _Increment:
        kind = "modal" if b"MODAL" in header else _KIND_OF_ANALYSIS.get(_integer(header[56:58], blank=0))
        try:
            time = float(header[12:24].replace(b",", b"."))
        except ValueError:
            time = np.nan
        if kind is None or not np.isfinite(time):
            raise Damaged("a step's header cannot be read")
        increment = self.increments.setdefault(header[6:24] + header[58:63], _Increment(kind, time, *self.numbers))
        if name in _WANTED and name in increment.names:
            raise Damaged(f"a step holds {name.decode()} twice")
        increment.names.add(name)
        return increment
