import pytest
from freecad_support import plate_with_hole
from pytest import approx
from support import A95

import FatigueWorkbench.document as fatigue
from FatigueWorkbench import Cancelled, InputError
from FatigueWorkbench.document.results import signature


def test_from_the_default_mesh_it_ends_near_the_converged_verdict():
    converged, analysis = plate_with_hole(64), plate_with_hole(12)
    for each in (converged, analysis):
        fatigue.add_material(each, **A95)
    assert fatigue.check_analysis(analysis).worst.is_doubtful
    before, state = signature(analysis), fatigue.refine_and_rerun(analysis)
    assert state.converged and not state.verdict.worst.is_doubtful
    expected = [check.safety_factor for check in fatigue.check_analysis(converged).checks]
    assert [check.safety_factor for check in fatigue.stored_verdict(state.analysis).checks] == approx(
        expected, rel=0.03
    )
    assert signature(analysis) == before and not fatigue.is_stale(analysis)


def test_cancel_and_the_node_budget_leave_nothing_behind(peened):
    def cancel(share, text):
        raise Cancelled

    before = peened.Document.Objects
    with pytest.raises(Cancelled):
        fatigue.refine_and_rerun(peened, progress=cancel)
    with pytest.raises(InputError, match="over the budget"):
        fatigue.refine_and_rerun(peened, node_budget=1000)
    assert peened.Document.Objects == before
