"""What is drawn on the model: treated faces, the mark of a hot spot, a control volume."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import FreeCAD
import FreeCADGui
from pivy import coin

Colour = tuple[float, float, float]
TREATED, CHOSEN = (0.1, 0.4, 0.95), (0.1, 0.75, 0.85)
_EDGE_POINTS = 48


def _tinted(colour: Colour, transparency: float = 0.0, root: Any = None) -> Any:
    root = root or coin.SoSeparator()
    unpickable, material = coin.SoPickStyle(), coin.SoMaterial()
    unpickable.style = coin.SoPickStyle.UNPICKABLE
    material.diffuseColor, material.transparency = colour, transparency
    root.addChild(unpickable)
    root.addChild(material)
    return root


def tinted_faces(faces: Iterable[Any], colour: Colour = TREATED) -> Any:
    root, offset, hints = _tinted(colour), coin.SoPolygonOffset(), coin.SoShapeHints()
    offset.factor, offset.units = -1.5, -1.5  # in front of the part's own faces
    hints.vertexOrdering, hints.creaseAngle = coin.SoShapeHints.COUNTERCLOCKWISE, 0.6
    root.addChild(offset)
    root.addChild(hints)
    for face in faces:
        points, triangles = face.copy().tessellate(face.BoundBox.DiagonalLength / 1000)
        coordinates, patch = coin.SoCoordinate3(), coin.SoIndexedFaceSet()
        coordinates.point.setValues(0, len(points), [tuple(point) for point in points])
        patch.coordIndex.setValues(
            0, 4 * len(triangles), [index for triangle in triangles for index in (*triangle, -1)]
        )
        root.addChild(coordinates)
        root.addChild(patch)
    return root


def tinted_edges(edges: Iterable[Any], colour: Colour = CHOSEN) -> Any:
    """Seen through the part, as a weld's root lies inside it."""
    root, style, light = _tinted(colour, root=coin.SoAnnotation()), coin.SoDrawStyle(), coin.SoLightModel()
    style.lineWidth, light.model = 5, coin.SoLightModel.BASE_COLOR
    root.addChild(style)
    root.addChild(light)
    for edge in edges:
        points, coordinates = edge.discretize(_EDGE_POINTS), coin.SoCoordinate3()
        coordinates.point.setValues(0, len(points), [tuple(point) for point in points])
        root.addChild(coordinates)
        root.addChild(coin.SoLineSet())
    return root


def tinted_choice(shapes: Sequence[Any]) -> Any:
    root = tinted_faces([face for shape in shapes for face in shape.Faces], CHOSEN)
    root.addChild(tinted_edges(shape for shape in shapes if shape.ShapeType == "Edge"))
    return root


def _cylinder(volume: dict[str, Any]) -> Any:
    root, place, shape = _tinted((0.9, 0.1, 0.9), 0.55, coin.SoAnnotation()), coin.SoTransform(), coin.SoCylinder()
    place.translation = tuple(volume["centre"])
    place.rotation = coin.SbRotation(coin.SbVec3f(0, 1, 0), coin.SbVec3f(*volume["axis"]))
    shape.radius, shape.height = volume["radius"], volume["length"]
    root.addChild(place)
    root.addChild(shape)
    return root


def _mark(position: Sequence[float]) -> Any:
    """A white dot in a black one, of a fixed size on the screen and visible on every colour."""
    root, place = coin.SoAnnotation(), coin.SoTranslation()
    place.translation = tuple(position)
    root.addChild(place)
    for size, shade in ((15, 0.0), (9, 1.0)):
        dot, style, light, points = _tinted((shade,) * 3), coin.SoDrawStyle(), coin.SoLightModel(), coin.SoPointSet()
        style.pointSize, light.model, points.numPoints = size, coin.SoLightModel.BASE_COLOR, 1
        for node in (light, style, coin.SoCoordinate3(), points):
            dot.addChild(node)
        root.addChild(dot)
    return root


def view_of(document: Any) -> Any:
    return next(iter(FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")), None)


class Overlay:
    """One node in a document's view, for as long as a panel needs it."""

    def __init__(self, document: Any) -> None:
        self.document, self.node = document, None
        self._scene: Any = None

    def put(self, node: Any) -> None:
        self.clear()
        view = view_of(self.document)
        if view is not None:
            self.node, self._scene = node, view.getSceneGraph()
            self._scene.ref()  # the view may close before the panel does
            self._scene.addChild(node)

    def clear(self) -> None:
        if self.node is not None:
            self._scene.removeChild(self.node)
            self._scene.unref()
            self.node = None


class Marker(Overlay):
    def show(self, position: Sequence[float], control_volume: dict[str, Any] | None = None) -> None:
        node = coin.SoSeparator()
        if control_volume:
            node.addChild(_cylinder(control_volume))
        node.addChild(_mark(position))
        self.put(node)


def _upwards(normal: Any) -> Any:
    return FreeCAD.Vector(0, 0, 1) if abs(normal.z) < 0.95 else FreeCAD.Vector(0, 1, 0)


def look_at(document: Any, position: Sequence[float], inward: Sequence[float], height: float) -> None:
    """From outside and a little askew, so that the notch keeps its depth."""
    normal = FreeCAD.Vector(*inward)
    look_from(document, position, _upwards(normal) * 0.25 + normal.cross(_upwards(normal)) * 0.2 - normal, height)


def is_on_screen(document: Any, position: Sequence[float]) -> bool:
    view = view_of(document)
    if view is None:
        return True
    camera, (width, height) = view.getCameraNode(), view.getSize()
    offset = FreeCAD.Vector(*position) - FreeCAD.Vector(*camera.position.getValue().getValue())
    across, up, back = view.getCameraOrientation().inverted().multVec(offset)
    is_flat = camera.isOfType(coin.SoOrthographicCamera.getClassTypeId())
    half = camera.height.getValue() / 2 if is_flat else -back * math.tan(camera.heightAngle.getValue() / 2)
    return abs(up) < half and abs(across) * height < half * width


def look_from(document: Any, position: Sequence[float], towards_eye: Sequence[float], height: float) -> None:
    view = view_of(document)
    if view is None:
        return
    camera, backwards = view.getCameraNode(), FreeCAD.Vector(*towards_eye).normalize()
    up = _upwards(backwards)
    is_flat = camera.isOfType(coin.SoOrthographicCamera.getClassTypeId())
    distance = max(camera.focalDistance.getValue(), 10 * height) if is_flat else 1.3 * height
    camera.orientation.setValue(*FreeCAD.Rotation(up.cross(backwards), up, backwards, "ZYX").Q)
    camera.position.setValue(*(FreeCAD.Vector(*position) + backwards * distance))
    camera.focalDistance = distance
    if is_flat:
        camera.height = height
