"""The part with a weld's toes rounded and its roots drilled, for the effective notch stress."""

from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import FreeCAD
import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...methods.weld_details import NOTCH_RADIUS

_ON_EDGE = 1e-3  # mm, for each metre from the origin
_FACETS = 0.03  # of its size: the box of a curved edge is that of the polygon on the screen
_MITRED = 1  # among the transitions of a pipe
_LEAST_NODES = 3  # another edge shares at most its two ends with a toe
_PROBE, _OVERLAP = 0.005, 0.02  # mm: less than any gap, and enough for a hole to take the slit's corners away
_NEAR = 2.5 * NOTCH_RADIUS  # a hot spot on a radius, to the edge that was there
_BURIED = 0.3  # mm, by which a filler reaches into the part
_WEDGE, _SQUARE = np.radians(45), np.radians(105)  # the most that a pointed slit opens, and the corners of a blunt one
_SMOOTH, _SAME_ANGLE = 0.99, 1e-4  # the cosine between edges that make no corner; radians


@dataclass(frozen=True, eq=False)
class _Section:
    """Across a re-entrant edge, at its middle."""

    edge: Any
    point: Any
    tangent: Any
    faces: list[Any]  # the narrower first
    wings: list[Any]  # the ways into them

    @classmethod
    def of(cls, shape: Any, edge: Any) -> "_Section":
        import Part

        middle = (edge.FirstParameter + edge.LastParameter) / 2
        point = edge.valueAt(middle)
        faces = sorted(shape.ancestorsOfType(edge, Part.Face), key=lambda face: face.Area / face.Length)[:2]
        if len(faces) < 2:
            raise InputError(
                "FreeCAD could not round the weld's toe or root to 1 mm there. Model that radius yourself."
            )
        first, second = (face.normalAt(*face.Surface.parameter(point)) for face in faces)
        wings = [(other - own * other.dot(own)).normalize() for own, other in ((first, second), (second, first))]
        return cls(edge, point, edge.tangentAt(middle), faces, wings)

    @property
    def opening(self) -> float:
        return float(self.wings[0].getAngle(self.wings[1]))

    @property
    def bisector(self) -> Any:
        return (self.wings[0] + self.wings[1]).normalize()

    def hole(self) -> tuple[Any, Any] | None:
        """At the end of a slit: the centre of the hole that touches it, and the way along the slit."""
        import Part

        point, (narrow, wide) = self.point, self.wings
        if self.opening < _WEDGE:
            return point + self.bisector * (NOTCH_RADIUS - _OVERLAP), self.bisector
        ray = Part.makeLine(point + narrow * _PROBE, point + narrow * (2 * NOTCH_RADIUS))
        gaps = [
            other.distToShape(Part.Vertex(point))[0]
            for other in self.faces[0].Edges
            if not other.isSame(self.edge) and other.distToShape(ray)[0] < _PROBE
        ]
        if not gaps or self.opening > _SQUARE:
            return None
        half = min(min(gaps) / 2, NOTCH_RADIUS)
        return point + narrow * half + wide * ((NOTCH_RADIUS**2 - half**2) ** 0.5 - _OVERLAP), wide


def _is_toe(edge: Any, toes: Array) -> bool:
    import Part

    box = edge.BoundBox
    slack = _ON_EDGE * max(1.0, np.abs(toes).max() / 1000)
    box.enlarge(slack + _FACETS * box.DiagonalLength)
    low, high = np.array([box.XMin, box.YMin, box.ZMin]), np.array([box.XMax, box.YMax, box.ZMax])
    count = 0
    for point in toes[((toes >= low) & (toes <= high)).all(axis=1)].tolist():
        count += edge.distToShape(Part.Vertex(*point))[0] < slack
        if count == _LEAST_NODES:
            return True
    return False


def _chains(sections: list[_Section]) -> list[list[_Section]]:
    """Those whose edges follow each other. Sorting may copy an edge, so each is known again by its middle."""
    import Part

    chains = Part.sortEdges([each.edge for each in sections]) if sections else ()
    return [
        [min(sections, key=lambda each: edge.distToShape(Part.Vertex(each.point))[0]) for edge in chain]
        for chain in chains
    ]


def _swept(chain: list[_Section], outline: Any) -> Any:
    """A wire in the first section, along all edges and mitred at their corners."""
    import Part

    edge = chain[0].edge
    kind, (first, last) = type(edge.Curve).__name__, edge.ParameterRange
    if kind == "Line":
        outline.translate(edge.valueAt(first) - chain[0].point)
    elif kind == "Circle":
        outline.rotate(edge.Curve.Center, edge.Curve.Axis, -np.degrees(last - first) / 2)
    if len(chain) == 1 and kind == "Line":
        return Part.Face(outline).extrude(edge.valueAt(last) - edge.valueAt(first))
    if len(chain) == 1 and kind == "Circle":
        return Part.Face(outline).revolve(edge.Curve.Center, edge.Curve.Axis, np.degrees(last - first))
    return Part.Wire([each.edge for each in chain]).makePipeShell([outline], True, False, _MITRED)


def _keyholes(shape: Any, roots: list[_Section]) -> list[Any]:
    """The two corners at a root share one."""
    import Part

    holes: list[Any] = []
    for chain in _chains(roots):
        centre, along_gap = chain[0].hole() or (None, None)
        if shape.isInside(centre, _PROBE, False):
            raise InputError("The gap at the weld's root is too short or too crooked for a hole of 1 mm radius.")
        if not any(hole.isInside(centre, _PROBE, True) for hole in holes):
            outline = Part.Circle(centre, chain[0].tangent, NOTCH_RADIUS)
            outline.XAxis = along_gap  # its seam falls into the gap, and leaves no sliver
            holes.append(_swept(chain, Part.Wire(outline.toShape())))
    return holes


def _has_corner(chain: list[_Section]) -> bool:
    ends = [(each.edge.valueAt(at), each.edge.tangentAt(at)) for each in chain for at in each.edge.ParameterRange]
    return any((a - b).Length < _PROBE and abs(s.dot(t)) < _SMOOTH for (a, s), (b, t) in combinations(ends, 2))


def _filler(chain: list[_Section]) -> Any:
    """What a fillet adds along a toe with corners, where FreeCAD's own leaves creases that are sharper than the toe."""
    import Part

    first = chain[0]
    is_flat = all(face.findPlane() is not None for each in chain for face in each.faces)
    if not is_flat or any(abs(each.opening - first.opening) > _SAME_ANGLE for each in chain):
        raise InputError(
            "The weld's toe changes its shape at a corner. Round that corner, or model the radius yourself."
        )
    start, end = (first.point + wing * (NOTCH_RADIUS / np.tan(first.opening / 2)) for wing in first.wings)
    middle = first.point + first.bisector * (NOTCH_RADIUS / np.sin(first.opening / 2) - NOTCH_RADIUS)
    buried = first.point - first.bisector * _BURIED
    sides = Part.Arc(start, middle, end).toShape(), Part.makeLine(end, buried), Part.makeLine(buried, start)
    return _swept(chain, Part.Wire(list(sides)))


def _with_radii(shape: Any, sections: list[_Section], is_root: bool) -> Any:
    """Either kind alone: holes soften the whole joint, which a cut round a toe could not follow."""
    if is_root:
        return shape.cut(_keyholes(shape, [each for each in sections if each.hole()]))
    chains = _chains([each for each in sections if not each.hole()])
    plain = [each.edge for chain in chains if not _has_corner(chain) for each in chain]
    fillers = [_filler(chain) for chain in chains if _has_corner(chain)]
    shape = shape.makeFillet(NOTCH_RADIUS, plain) if plain else shape
    return shape.fuse(fillers) if fillers else shape


def _sections_near(shape: Any, toes: Array, centre: Array, radius: float) -> list[_Section]:
    """Of the toes and roots that reach into that ball, the nearest first."""
    import Part

    near = Part.Vertex(*centre.tolist())
    edges = sorted(((edge.distToShape(near)[0], edge) for edge in shape.Edges), key=lambda pair: pair[0])
    return [_Section.of(shape, edge) for distance, edge in edges if distance < radius and _is_toe(edge, toes)]


def is_at_root(shape: Any, toes: Array, centre: Array) -> bool:
    with suppress(InputError, FreeCAD.Base.FreeCADError):
        return any(each.hole() for each in _sections_near(shape, toes, centre, _NEAR)[:1])
    return False


def rounded(shape: Any, toes: Array, centre: Array, radius: float) -> Any:
    """`toes` are the nodes on toes and roots. Within that ball, those of the kind at its centre get their radius."""
    import Part

    try:
        sections = _sections_near(shape, toes, centre, radius)
        result = _with_radii(shape, sections, is_at_root(shape, toes, centre)) if sections else None
    except (Part.OCCError, FreeCAD.Base.FreeCADError):
        result = None
    if result is None or not result.isValid():
        raise InputError("FreeCAD could not round the weld's toe or root to 1 mm there. Model that radius yourself.")
    return result
