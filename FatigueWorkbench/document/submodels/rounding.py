"""The part with a weld's toes rounded and its roots drilled, for the effective notch stress."""

from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...methods.weld_details import NOTCH_RADIUS

_ON_EDGE = 1e-3  # mm, for each metre from the origin
_FACETS = 0.03  # of its size: the box of a curved edge is that of the polygon on the screen
_LEAST_NODES = 3  # another edge shares at most its two ends with a toe
_PROBE, _OVERLAP = 0.005, 0.02  # mm: less than any gap, and enough for a hole to take the slit's corners away
_WEDGE, _SQUARE = np.radians(45), np.radians(105)  # the most that a pointed slit opens, and the corners of a blunt one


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


def _wings(faces: list[Any], point: Any) -> list[Any]:
    """The ways from a re-entrant edge into its two faces: each leans towards the other's normal."""
    first, second = (face.normalAt(*face.Surface.parameter(point)) for face in faces)
    return [(other - own * other.dot(own)).normalize() for own, other in ((first, second), (second, first))]


def _keyhole_centre(shape: Any, edge: Any) -> tuple[Any, Any, Any] | None:
    """At the end of a slit: a point of the edge, its tangent there, and the centre of the hole that touches it."""
    import Part

    middle = (edge.FirstParameter + edge.LastParameter) / 2
    point, tangent = edge.valueAt(middle), edge.tangentAt(middle)
    faces = sorted(shape.ancestorsOfType(edge, Part.Face), key=lambda face: face.Area / face.Length)
    if len(faces) != 2:
        return None
    narrow, wide = _wings(faces, point)
    if narrow.getAngle(wide) < _WEDGE:
        return point, tangent, point + (narrow + wide).normalize() * (NOTCH_RADIUS - _OVERLAP)
    ray = Part.makeLine(point + narrow * _PROBE, point + narrow * (2 * NOTCH_RADIUS))
    gaps = [
        other.distToShape(Part.Vertex(point))[0]
        for other in faces[0].Edges
        if not other.isSame(edge) and other.distToShape(ray)[0] < _PROBE
    ]
    if not gaps or narrow.getAngle(wide) > _SQUARE:
        return None
    half = min(min(gaps) / 2, NOTCH_RADIUS)
    return point, tangent, point + narrow * half + wide * ((NOTCH_RADIUS**2 - half**2) ** 0.5 - _OVERLAP)


def _keyhole(edge: Any, point: Any, tangent: Any, centre: Any) -> Any:
    import Part

    kind, (first, last) = type(edge.Curve).__name__, edge.ParameterRange
    circle = Part.Wire(Part.makeCircle(NOTCH_RADIUS, centre, tangent))
    if kind == "Line":
        circle.translate(edge.valueAt(first) - point)
        return Part.Face(circle).extrude(edge.valueAt(last) - edge.valueAt(first))
    if kind == "Circle":
        circle.rotate(edge.Curve.Center, edge.Curve.Axis, -np.degrees(last - first) / 2)
        return Part.Face(circle).revolve(edge.Curve.Center, edge.Curve.Axis, np.degrees(last - first))
    return Part.Wire(edge).makePipeShell([circle], True, True)


def _with_radii(shape: Any, edges: list[Any]) -> Any:
    """A toe gets a fillet. The two corners at a root share one hole."""
    places = [_keyhole_centre(shape, edge) for edge in edges]
    holes: list[Any] = []
    for edge, place in zip(edges, places, strict=True):
        if place is not None and shape.isInside(place[2], _PROBE, False):
            raise InputError("The gap at the weld's root is too short or too crooked for a hole of 1 mm radius.")
        if place is not None and not any(hole.isInside(place[2], _PROBE, True) for hole in holes):
            holes.append(_keyhole(edge, *place))
    toes = [edge for edge, place in zip(edges, places, strict=True) if place is None]
    shape = shape.makeFillet(NOTCH_RADIUS, toes) if toes else shape
    return shape.cut(holes) if holes else shape


def rounded(shape: Any, toes: Array, centre: Array, radius: float) -> Any:
    """`toes` are the nodes on toes and roots. Only the edges that reach into that ball are rounded."""
    import Part

    near = Part.Vertex(*centre.tolist())
    edges = [edge for edge in shape.Edges if edge.distToShape(near)[0] < radius and _is_toe(edge, toes)]
    try:
        result = _with_radii(shape, edges) if edges else None
    except Part.OCCError:
        result = None
    if result is None or not result.isValid():
        raise InputError("FreeCAD could not round the weld's toe or root to 1 mm there. Model that radius yourself.")
    return result
