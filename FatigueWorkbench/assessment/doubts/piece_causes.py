"""What is said of a hot spot in a submodel."""

from ...findings import NOTE, Cause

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
