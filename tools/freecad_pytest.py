"""Runs pytest inside FreeCAD's GUI."""

import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parent))
from freecad_driver import drive  # noqa: E402

OPTIONS = ["-p", "no:cacheprovider", "-p", "no:faulthandler", "--capture=sys"]
drive(lambda arguments: pytest.main([*OPTIONS, *arguments]))
