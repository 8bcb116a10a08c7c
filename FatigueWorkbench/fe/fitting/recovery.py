"""Stress near a surface point from the displacements round it, by equilibrium and the surface's traction.

Nodal stresses are derivatives of a quadratic field and their slope is 20 to 40 % off on an ordinary mesh.
Nodal displacements are far better. A weighted least-squares fit takes them with polynomials that
satisfy Navier's equations, and asks for the known traction on the surface.
"""

from dataclasses import dataclass, fields, replace
from functools import cache, cached_property
from itertools import product

import numpy as np

from ...arrays import Array, divide, dot, norm
from ...threads import in_threads, one_blas_thread
from .. import tensors
from ..solution.elasticity import Elasticity, compared_components, elasticity_of, nodal_strain
from ..solution.linearity import DEPARTURES, departure_of
from ..solution.solid import Solid
from ..surface.boundaries import LOADED, Boundaries, tractions_on
from ..surface.surface_points import SurfacePoints
from .navier import NavierBasis, navier_basis
from .patches import Cloud, Neighbourhoods, reach, swept

DEGREE = 6
# The wide patch averages the noise of a fine mesh; the narrow one follows the peak on a coarse mesh.
_PATCHES, _FLAT_PATCHES = (100, 60), (28, 18)  # nodes
_SMOOTHING_PATCHES = (220, 100)  # these leave a gradient with two thirds of its noise, at thrice the work
_TRACTION_WEIGHT = 0.3
_DAMPING = 1e-7
_MOST_TRACTION = 0.3  # of the stress: a nodal traction that far from the expected one means an unknown load
_MOST_SHEAR = 0.05  # of the pressure: a face with more sideways traction sets no condition
_MOST_NONLINEARITY = 0.05
_NEAR_SINGULAR = 0.3  # the weight in the fit from which a singular node spoils it
_FEWEST_NODES = 0.7  # of those wanted for the narrow patch
_AGREEING, _DISAGREEING = 0.008, 0.02  # scatter up to which the wide patch holds, and from which the narrow one
_FADE = (0.35, 0.7)  # the depths, over the patch's radius, between which the fit gives way to nodal stresses
_MOST_CHANGE = 0.35
_MOST_SCATTER = 0.05  # towards this the patch grows wider than the notch, and flattens its peak
# The nodal gradient is off by about this share of its own change over a patch; less than the least does not matter.
_NODAL_SLOPE_ERROR, _LEAST_BLUR, _LEAST_BLUR_PER_MM = 0.1, 0.01, 0.005
_BATCH, _AT_ONCE = 64, 8  # points whose patches are gathered together, and fitted together

# Why the nodal stresses are used at a point; the first entry stands for a recovered one.
FALLBACKS = (
    "",
    "the result has no displacements",
    "the elements are linear",
    "they do not follow from the displacements",
    "a sharp edge or a point load is too near",
    "the mesh is too coarse or too thin for the fit",
    "the elements are so small that the six digits of the displacements would blur the gradient",
)
RECOVERED, NO_DISPLACEMENTS, LINEAR_ELEMENTS, NOT_LINEAR, SINGULAR, TOO_COARSE, BLURRED = range(len(FALLBACKS))


@dataclass(frozen=True, eq=False)
class Fits:
    """The recovered stress below each point, as polynomials in depth over `radius`."""

    along_line: Array  # (points, DEGREE, 6)
    along_normal: Array
    radius: Array
    scatter: Array  # relative difference between the peaks of the two patches
    fallback: Array  # index into FALLBACKS
    correction: Array  # of the nodal stress at the surface, for the pressure that is known there

    @classmethod
    def empty(cls, count: int) -> "Fits":
        shape = (count, DEGREE, 6)
        fallback, correction = np.zeros(count, dtype=int), np.zeros((count, 6))
        return cls(np.zeros(shape), np.zeros(shape), np.ones(count), np.zeros(count), fallback, correction)

    @property
    def is_settled(self) -> Array:
        return (self.fallback == RECOVERED) & (self.scatter < _AGREEING)

    def falling_like(self, wider: "Fits") -> "Fits":
        """A wider patch has the smoother gradient, but flattens the peak a little."""
        own, other = (tensors.magnitude(each.along_line[:, 0]) for each in (self, wider))
        scale = divide(own, other)[:, None, None]
        along_line, along_normal = scale * wider.along_line, scale * wider.along_normal
        return replace(self, along_line=along_line, along_normal=along_normal, radius=wider.radius)

    def put(self, rows: Array, part: "Fits") -> None:
        for name, values in vars(part).items():
            getattr(self, name)[rows] = values

    def followed_by(self, others: "Fits") -> "Fits":
        return Fits(*map(np.concatenate, zip(vars(self).values(), vars(others).values(), strict=True)))

    def take(self, rows: Array) -> "Fits":
        return Fits(*(getattr(self, item.name)[rows] for item in fields(self)))

    def at_surface(self, stress: Array, slope: Array) -> tuple[Array, Array]:
        """From the nodal stress and its slope along the line."""
        is_recovered = (self.fallback == RECOVERED)[:, None]
        return (
            np.where(is_recovered, self.along_line[:, 0], stress + self.correction),
            np.where(is_recovered, self.along_line[:, 1] / self.radius[:, None], slope),
        )

    def blend(self, depths: Array, interpolated: Array, along_normal: bool) -> Array:
        """The fit near the surface, fading into the interpolated stresses towards the rim of its patch."""
        relative = divide(depths, self.radius[:, None])
        nearness = np.clip((_FADE[1] - relative) / (_FADE[1] - _FADE[0]), 0, 1)[..., None]
        polynomials = self.along_normal if along_normal else self.along_line
        fitted = np.minimum(relative, 1)[..., None] ** np.arange(DEGREE) @ polynomials
        nodal = interpolated + nearness * self.correction[:, None]
        return nodal + nearness * (self.fallback == RECOVERED)[:, None, None] * (fitted - nodal)


def _lift(fitted: Array, nodal: Array, scatter: Array) -> Array:
    """A patch that is wider than its notch still has the right relative gradient, but the nodal peak is the better."""
    excess = np.maximum(divide(tensors.magnitude(nodal), tensors.magnitude(fitted)) - 1, 0)
    return 1 + excess * np.interp(scatter, (_DISAGREEING, _MOST_SCATTER), (0, 1))


def _pressure_correction(points: SurfacePoints, elasticity: Elasticity, section: str) -> Array:
    """An element's strain across the surface is its worst, and Poisson's ratio carries that error into the plane."""
    misfit = (tensors.resolve(points.stress, points.normals) + points.pressure) * (points.pressure != 0)
    across = tensors.symmetric_part(points.normals[:, :, None] * points.normals[:, None])
    lateral = elasticity.poissons_ratio / (1 - elasticity.poissons_ratio)
    return -misfit[:, None] * (across + lateral * ([1, 1, 1, 0, 0, 0] - across)) * compared_components(section)


def _weights(cloud: Cloud, radius: Array) -> Array:
    return 1 - np.minimum(cloud.distances / radius[:, None], 1) ** 2


def _rows(samples: Array, fields: Array) -> Array:
    """Three equations for each sample (points, samples, terms), from one product with (terms, 3, fields)."""
    values = samples.reshape(-1, len(fields)) @ fields.reshape(len(fields), -1)
    return values.reshape(len(samples), -1, fields.shape[-1])


def _fit(basis: NavierBasis, moved: Cloud, free: Cloud, radius: Array, pressure: Array) -> Array:
    """Stress coefficients (points, monomials, 6) in offsets over the radius, for a shear modulus of one.

    `pressure` is that at each surface sample, in the same measure, and NaN where the traction is not known.
    """
    count, scale = len(radius), radius[:, None, None]
    weights = _weights(moved, radius)[..., None]
    monomials = basis.monomials(moved.offsets / scale) * weights
    design = _rows(monomials, basis.by_component)
    moves = (moved.vectors - moved.vectors[:, :1]) / scale * weights
    right = moves.reshape(count, 1, -1) @ design

    terms = len(basis.stress)
    weights = (_TRACTION_WEIGHT * _weights(free, radius) * ~np.isnan(pressure))[..., None]
    monomials = basis.monomials(np.where(weights > 0, free.offsets / scale, 0), terms) * weights
    with_normals = (free.vectors[..., None] * monomials[:, :, None]).reshape(count, -1, 3 * terms)
    on_surface = _rows(with_normals, basis.tractions)
    wanted = -np.nan_to_num(pressure)[..., None] * free.vectors * weights
    right += wanted.reshape(count, 1, -1) @ on_surface
    design = np.concatenate([design, on_surface], axis=1)

    normal = design.transpose(0, 2, 1) @ design + np.diag(_DAMPING * np.maximum(basis.degrees - 2, 1e-3) ** 2)
    amplitudes = np.linalg.solve(normal, right.transpose(0, 2, 1))[..., 0]
    return (amplitudes @ basis.stress.reshape(6 * terms, -1).T).reshape(count, terms, 6)


def _of(cloud: Cloud, rows: Array) -> Cloud:
    return Cloud(*(part[rows] for part in vars(cloud).values()))


def _within(cloud: Cloud, radius: Array) -> Cloud:
    count = max(int((cloud.distances < radius[:, None]).sum(axis=1).max()), 1)
    return Cloud(*(part[:, :count] for part in vars(cloud).values()))


class Recovery:
    def __init__(self, solid: Solid, boundaries: Boundaries, sharp_nodes: Array, is_fine: Array | None = None) -> None:
        """At the nodes of the mask `is_fine`, a still wider patch is tried wherever the two usual ones agree."""
        self.solid, self.boundaries = solid, boundaries
        self.is_fine = np.zeros(len(solid.stress), dtype=bool) if is_fine is None else is_fine
        self.neighbourhoods = Neighbourhoods(solid, boundaries)
        self._is_singular = boundaries.pointwise_nodes.copy()
        self._is_singular[sharp_nodes] = True
        self._nonlinearity = np.full(len(solid.stress), np.nan)

    def elasticity(self, material: int) -> Elasticity | None:
        return elasticity_of(self.solid, material)

    def why_nodal(self, fallback: int) -> str:
        return (
            DEPARTURES.get(departure_of(self.solid), FALLBACKS[fallback])
            if fallback == NOT_LINEAR
            else FALLBACKS[fallback]
        )

    @cached_property
    def pressure(self) -> Array:
        """On each outer face; NaN under a load that is not known, or is no pressure."""
        is_loaded = self.boundaries.roles == LOADED
        if not is_loaded.any():
            return np.zeros(len(is_loaded))
        found = tractions_on(self.solid, self.boundaries)
        is_pressure = found.is_known & (norm(found.shear) <= _MOST_SHEAR * np.abs(found.pressure))
        return np.where(is_loaded, np.where(is_pressure, found.pressure, np.nan), 0)

    def _departure(self, nodes: Array, elasticity: Elasticity) -> Array:
        """By how much each node's stress departs from Hooke's law, in MPa."""
        new = np.unique(nodes[np.isnan(self._nonlinearity[nodes])])
        if len(new):
            section = self.solid.geometry.section
            difference = elasticity.stress(nodal_strain(self.solid, new), section) - self.solid.stress[new]
            self._nonlinearity[new] = tensors.magnitude(difference * compared_components(section))
        return self._nonlinearity[nodes]

    @one_blas_thread()
    def fit(self, points: SurfacePoints) -> Fits:
        mesh, fits = self.solid.mesh, Fits.empty(len(points))
        fits.fallback[self._is_singular[points.nodes]] = SINGULAR
        for element, rows, _ in mesh.split(points.elements):
            if not element.is_quadratic:
                fits.fallback[rows] = LINEAR_ELEMENTS
        if self.solid.displacement is None:
            fits.fallback[:] = NO_DISPLACEMENTS
        materials = mesh.materials[points.elements]
        for material in np.unique(materials[fits.fallback == RECOVERED]):
            rows = np.flatnonzero((fits.fallback == RECOVERED) & (materials == material))
            elasticity = self.elasticity(material)
            if elasticity is None:
                fits.fallback[rows] = NOT_LINEAR
                continue
            patches = _FLAT_PATCHES if self.solid.geometry.is_flat else _PATCHES
            for start in range(0, len(rows), _BATCH):
                batch = rows[start : start + _BATCH]
                fits.put(batch, self._fit_batch(points.take(batch), elasticity, *patches))
                if len(batch := batch[fits.take(batch).is_settled & self.is_fine[points.nodes[batch]]]):
                    wider = self._fit_batch(points.take(batch), elasticity, *_SMOOTHING_PATCHES)
                    batch, wider = batch[wider.is_settled], wider.take(wider.is_settled)
                    fits.put(batch, fits.take(batch).falling_like(wider))
        return fits

    def _fit_batch(self, points: SurfacePoints, elasticity: Elasticity, wide: int, narrow: int) -> Fits:
        geometry = self.solid.geometry
        basis = navier_basis(DEGREE, round(elasticity.poissons_ratio, 4))
        moved, free = self.neighbourhoods.gather(points.nodes, points.positions, wide)
        radius = reach(moved)
        small = np.minimum(moved.distances[:, :narrow][:, -1], radius)
        degrees = basis.exponents[: len(basis.stress)].sum(axis=1)
        on_faces = self.pressure

        def fit_within(task: tuple[Array, Array]) -> Array:
            size, rows = task
            return self._polynomial(
                basis, points.take(rows), _of(moved, rows), _of(free, rows), on_faces, elasticity, size[rows]
            )

        chunks = np.array_split(np.arange(len(points)), -(-len(points) // _AT_ONCE))
        broad, close = np.split(np.vstack(in_threads(fit_within, product((radius, small), chunks))), 2)
        close = close * ((radius / small)[:, None] ** degrees)[..., None]
        peaks = tensors.magnitude(broad[:, 0]), tensors.magnitude(close[:, 0])
        scatter = divide(np.abs(peaks[0] - peaks[1]), peaks[1])
        share = np.clip((scatter - _AGREEING) / (_DISAGREEING - _AGREEING), 0, 1)
        stress = (broad + share[:, None, None] * (close - broad)) * compared_components(geometry.section)
        fallback = self._fallbacks(points, moved, stress[:, 0], narrow, elasticity)
        correction = _pressure_correction(points, elasticity, geometry.section) * (fallback != NOT_LINEAR)[:, None]
        stress *= _lift(stress[:, 0], points.stress + correction, scatter)[:, None, None]
        blended = radius + share * (small - radius)
        shrink = ((blended / radius)[:, None] ** np.arange(DEGREE))[..., None]
        along = [_along(basis, stress, direction) * shrink for direction in (points.directions, points.normals)]
        return Fits(along[0], along[1], blended, scatter, fallback, correction)

    def _polynomial(
        self,
        basis: NavierBasis,
        points: SurfacePoints,
        moved: Cloud,
        free: Cloud,
        on_faces: Array,
        elasticity: Elasticity,
        size: Array,
    ) -> Array:
        """The fit within one radius, in MPa. `on_faces` is the pressure."""
        geometry, clouds = self.solid.geometry, [_within(cloud, size) for cloud in (moved, free)]
        if geometry.is_flat:
            clouds = [swept(cloud, points.positions, size, geometry.section) for cloud in clouds]
        misfit = np.abs(tensors.resolve(points.stress, points.normals) + points.pressure)
        is_as_expected = points.is_loaded | (misfit < _MOST_TRACTION * tensors.magnitude(points.stress))
        pressure = np.where(is_as_expected[:, None], on_faces[clouds[1].sources], np.nan)
        return elasticity.shear_modulus * _fit(basis, clouds[0], clouds[1], size, pressure / elasticity.shear_modulus)

    def _nonlinearity_round(self, sources: Array, weights: Array, level: Array, elasticity: Elasticity) -> Array:
        departure = self._departure(sources, elasticity)
        patch_level = dot(weights, tensors.magnitude(self.solid.stress[sources]) ** 2)
        return np.maximum(np.sqrt(divide(dot(weights, departure**2), patch_level)), divide(departure[:, 0], 2 * level))

    def _fallbacks(
        self, points: SurfacePoints, moved: Cloud, fitted: Array, narrow: int, elasticity: Elasticity
    ) -> Array:
        level, weights = tensors.magnitude(points.stress), _weights(moved, reach(moved))
        sources = np.where(weights > 0, moved.sources, moved.sources[:, :1])
        is_singular = (self._is_singular[sources] & (weights > _NEAR_SINGULAR)).any(axis=1)
        most = _MOST_NONLINEARITY / 5 if self.solid.has_yielded else _MOST_NONLINEARITY
        departs = self._nonlinearity_round(sources, weights, level, elasticity) > most
        is_nonlinear = departs & (departure_of(self.solid) in DEPARTURES)
        has_strayed = ~(divide(tensors.magnitude(fitted - points.stress), level, np.inf) < _MOST_CHANGE)
        is_sparse = (weights > 0).sum(axis=1) < _FEWEST_NODES * narrow
        is_coarse = departs | has_strayed | is_sparse
        is_blurred = self._is_blurred(points, reach(moved), elasticity)
        causes = [SINGULAR, NOT_LINEAR, BLURRED, TOO_COARSE]
        return np.select([is_singular, is_nonlinear, is_blurred, is_coarse], causes, RECOVERED)

    def _is_blurred(self, points: SurfacePoints, radius: Array, elasticity: Elasticity) -> Array:
        """The gradient is a second derivative of the displacements, so their rounding grows with one over radius²."""
        if self.solid.rounding is None:
            return np.zeros(len(points), dtype=bool)
        level, (of_move, of_position) = tensors.magnitude(points.stress), self.solid.rounding[points.nodes].T
        blur = divide(divide(2 * elasticity.shear_modulus * of_move, level) + of_position, radius**2)
        gradient = divide(tensors.magnitude(np.einsum("na,nac->nc", points.directions, points.stress_gradient)), level)
        share = np.maximum(_NODAL_SLOPE_ERROR * radius * gradient, _LEAST_BLUR)
        return blur > np.maximum(share * gradient, _LEAST_BLUR_PER_MM)


@cache
def _by_degree(basis: NavierBasis) -> Array:
    return (basis.exponents[: len(basis.stress)].sum(axis=1) == np.arange(DEGREE)[:, None]).astype(float)


def _along(basis: NavierBasis, stress: Array, directions: Array) -> Array:
    return _by_degree(basis) @ (basis.monomials(directions, len(basis.stress))[..., None] * stress)
