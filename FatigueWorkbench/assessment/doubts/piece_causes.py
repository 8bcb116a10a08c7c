"""What is said of a hot spot in a submodel."""

from ...findings import CAUTION, NOTE, Cause

IN_PIECE = Cause(
    "submodel", NOTE, "This place was solved in a submodel of {nodes:,} nodes, with elements of {size:.2g} mm.", ""
)
ALONG_NOTCH = Cause(
    "submodel",
    NOTE,
    "This place was solved in a submodel of {nodes:,} nodes, with elements of {size:.2g} mm. It stands for the rest of "
    "its notch, which the coarse solve loads no harder, to within 2 %.",
    "",
)
STIFF_MESH = Cause(
    "stiff-mesh",
    NOTE,
    "The coarse mesh is {mismatch:.1%} too stiff round this submodel, so its stress may be that much too low.",
    "Converge again with a larger node budget, or mesh the whole part more finely.",
    "refine",
)
HIDDEN_BY_CUT = Cause(
    "submodel-cut",
    NOTE,
    "The cut of a submodel can hide 3 % of secondary bending.",
    "So near the requirement, refine and re-run, which solves the whole part.",
)
SOFTER_PIECE = Cause(
    "submodel-softer",
    CAUTION,
    "The submodel is {mismatch:.0%} softer than the mesh that drives its cut, so its stress is too low.",
    "Raise the node budget, so that it needs no cut. Or model the radius yourself, and give the check its face.",
)
