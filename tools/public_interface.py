"""Lists what programs may rely on. Run it to pin new names in tests/fixtures/interface.json."""

import argparse
import ast
import inspect
import json
from dataclasses import fields
from pathlib import Path
from typing import Any

from write_reference import public_functions

import FatigueWorkbench as package
from FatigueWorkbench.assessment.probing import Probe
from FatigueWorkbench.cli.arguments import build_parser
from FatigueWorkbench.declarations import Declared
from FatigueWorkbench.fe.trust import Trust
from FatigueWorkbench.methods.outcome import Factor

ROOT = Path(__file__).parents[1]


def subcommands() -> dict[str, argparse.ArgumentParser]:
    (commands,) = (action for action in build_parser()._actions if isinstance(action, argparse._SubParsersAction))
    return dict(commands.choices)


def _keys(declared: Any) -> list[str]:
    return [
        entry
        for name, spec in declared.inputs().items()
        for entry in (spec.key or name, *(f"{name}={choice}" for choice in (*spec.choices, *spec.aliases)))
    ]


def _document_calls() -> dict[str, list[str]]:
    return {
        f"call document.{node.name}": [argument.arg for argument in node.args.args] for node in public_functions(True)
    }


def _result_keys() -> dict[str, list[str]]:
    """The keys that methods give their factors, and worksheets their entries."""
    found: dict[str, set[str]] = {"factor keys": set(), "worksheet entries": set()}
    for file in ROOT.glob("FatigueWorkbench/**/*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant):
                name, key = ast.unparse(node.func), str(node.args[0].value)
                if name == Factor.__name__:
                    found["factor keys"].add(key)
                elif (
                    name.endswith(".add") and file.parent.name == "worksheets" and key.islower() and key.isidentifier()
                ):
                    found["worksheet entries"].add(key)
    return {name: sorted(keys) for name, keys in found.items()}


def describe() -> dict[str, list[str]]:
    found = {"names": list(package.__all__)} | _document_calls() | _result_keys()
    for name in package.__all__:
        value = getattr(package, name)
        if inspect.isfunction(value):
            found[f"call {name}"] = list(inspect.signature(value).parameters)
        elif issubclass(value, Declared):
            found[f"keys {name}"] = _keys(value)
    for choice in (package.Check, package.Worksheet):
        found |= {
            f"keys {choice.__name__} {name}": _keys(own) + _keys(choice.shared)
            for name, own in choice.variants().items()
        }
    for result in (package.Verdict, package.CheckResult, package.HotSpot, Trust, Probe):
        found[f"json {result.__name__}"] = [item.name for item in fields(result)]
    for name, parser in subcommands().items():
        found[f"flags {name}"] = [flag for action in parser._actions for flag in action.option_strings]
    return dict(sorted(found.items()))


if __name__ == "__main__":
    lines = ",\n".join(f"{json.dumps(name)}: {json.dumps(entries)}" for name, entries in describe().items())
    (ROOT / "tests" / "fixtures" / "interface.json").write_text(f"{{\n{lines}\n}}\n", encoding="utf-8")
