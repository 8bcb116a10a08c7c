"""What a solver left behind, whichever way it was read."""

from dataclasses import dataclass, field

import numpy as np

from ...arrays import Array, norm
from ...findings import Finding
from ..meshes.mesh import Mesh
from .applied_load import AppliedLoad


@dataclass(frozen=True, eq=False)
class Step:
    """One increment. Arrays have a row per node, with NaN where the solver wrote nothing."""

    kind: str = "static"  # or modal, buckling, harmonic, thermal
    time: float = 1.0
    stress: Array | None = None  # XX, YY, ZZ, XY, YZ, ZX
    displacement: Array | None = None
    has_yielded: bool = False
    nonlinearity: str = ""  # what the deck or the analysis asks for, such as "large displacements"
    solver_step: int | None = None  # the solver's own numbers, where the file has them
    increment: int | None = None
    progress: float = 1.0  # the share of its step that was reached, where the deck tells
    keeps_loads_of: tuple[int, ...] | None = None  # the solver's earlier steps, where the deck tells
    changes_loads_of: tuple[int, ...] = ()  # those whose loads it gives other values, without ending them
    findings: tuple[Finding, ...] = ()  # those that hold for this increment alone
    refusal: str = ""  # why its stresses cannot be used
    temperature: Array | None = None  # in kelvin, where an analysis tells


@dataclass(frozen=True)
class SolvedMaterial:
    """As the solver had it, in the result's units. The constants are None unless a deck gives an isotropic solid."""

    name: str
    youngs_modulus: float | None = None
    poissons_ratio: float | None = None
    yield_stress: float | None = None  # where it is plastic


@dataclass(frozen=True, eq=False)
class FeResult:
    """A mesh and its solved steps, in the units of their source.

    `faces` maps names of CAD faces to node indices. `held` and `loaded` list the node indices of each
    constrained face, edge or vertex; `contact` those of each face in contact, which are among the loaded
    ones. All three are None where no analysis tells.
    """

    name: str
    mesh: Mesh
    steps: tuple[Step, ...]
    faces: dict[str, Array] = field(default_factory=dict)
    held: tuple[Array, ...] | None = None
    loaded: tuple[Array, ...] | None = None
    beam_count: int = 0
    warnings: tuple[str, ...] = ()
    findings: tuple[Finding, ...] = ()
    contact: tuple[Array, ...] | None = None
    section: str | None = None  # of a flat model, where the deck tells
    stress_hint: str = ""  # what to do where no stress was found
    materials: dict[int, SolvedMaterial] = field(default_factory=dict)  # by the solver's number
    loads: tuple[AppliedLoad, ...] = ()  # as an analysis states them
    pieces: tuple["Piece", ...] = ()
    is_submodel: bool = False  # it was meshed anew, and each node has the label of the user's nearest one
    force_share: float = (
        1.0  # of the analysis's forces that was solved for, where the stresses are proportional to them
    )


@dataclass(frozen=True, eq=False)
class Piece:
    """A ball of the part, solved on a finer mesh. Its steps are those of the result that drove it."""

    result: FeResult
    whole: FeResult  # that one, without its pieces
    centre: Array
    radius: float
    core: float  # the radius within which its elements have the size asked for
    size: float
    is_driven: Array  # of each node: it follows the coarse solve, as on the cut
    mismatch: float  # between its stresses and the coarse ones on the cut
    is_rounded: bool = False  # a weld's toes have the effective notch's radius in it, so it is not the part as modelled
    seam: Array | None = None  # positions along such a toe, round each of which it has a core too

    def distances(self, positions: Array) -> Array:
        """From the middle of its nearest core."""
        return distances_from(self.centre, self.seam, positions)


def distances_from(centre: Array, seam: Array | None, positions: Array) -> Array:
    return np.min([norm(positions - each) for each in (centre, *(() if seam is None else seam))], axis=0)
