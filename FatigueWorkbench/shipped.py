"""The files that ship with the workbench."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries them inside the package; the addon has them beside it.
RESOURCES = _PACKAGE / "resources" if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent / "resources"


@cache
def shipped_data(name: str) -> dict[str, Any]:
    return tomllib.loads((RESOURCES / "data" / f"{name}.toml").read_text(encoding="utf-8"))
