"""Exit status 0; 1 where a check misses the required safety factor; 2 for bad input."""

import io
import json
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from ..errors import InputError
from .arguments import build_parser

# Imported on demand, so that --help answers at once.
_MODULE_OF = {"check": "checks", "example": "checks", "validate": "checks", "fit": "worksheets", "calc": "worksheets"}


def main(words: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows console may lack σ
    try:
        parser = build_parser()
        arguments, rest = parser.parse_known_args(words)
        if rest and (not hasattr(arguments, "inputs") or any(word.startswith("-") for word in rest)):
            parser.error(f"unrecognised arguments: {' '.join(rest)}")
        if rest:
            arguments.inputs += rest
        module = import_module(f".{_MODULE_OF.get(arguments.command, 'inspection')}", __package__)
        output = getattr(module, f"{arguments.command}_command")(arguments)
        print(json.dumps(output.data, allow_nan=False) if arguments.json else output.text, flush=True)
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except MemoryError:
        print("error: There is not enough memory. A million nodes need about 2 GB.", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return output.status
