"""The commands that run worksheets."""

from argparse import Namespace
from typing import Any

from .. import __version__
from ..errors import InputError
from ..materials.material import Material
from ..readers.files import write_text
from ..report import text
from ..report.html import write_sheet_report
from ..studies.study_file import files_of, load_study, parse_inline, to_toml
from ..worksheets.registry import KINDS, Worksheet
from .key_meanings import meanings
from .output import Output, check_targets, pairs, table_file


def _run(arguments: Namespace, **more: Any) -> Output:
    inputs = {key.replace("-", "_"): parse_inline(word) for key, word in pairs(arguments.inputs).items()}
    worksheet = Worksheet.from_mapping(inputs | more | {"kind": arguments.kind})
    if KINDS[worksheet.choice].needs_result and arguments.study is None:
        raise InputError(f"'{worksheet.choice}' works on a study. Give one with --study.")
    study = load_study(arguments.study) if arguments.study else None
    check_targets(
        [arguments.report, arguments.card, arguments.surface],
        [*filter(None, [arguments.study]), *files_of(worksheet), *files_of(study)],
    )
    sheet = worksheet.run(study).to_dict()
    if arguments.surface and not sheet["surface"]:
        raise InputError(" ".join(["This worksheet proposes no surface.", *sheet["warnings"][-1:]]))
    if arguments.card:
        if not sheet["material"]:
            raise InputError(
                "This worksheet determines no material value. For a fit, the stress column's header must name MPa or "
                "ksi, and the tests must be at the stress ratio of the limit."
            )
        Material(**(study.material.changed() if study else {}) | sheet["material"]).save_card(arguments.card)
    if arguments.surface:
        write_text(arguments.surface, to_toml({"surface": [sheet["surface"]]}))
    if arguments.report:
        write_sheet_report(sheet, arguments.report, __version__)
    return Output(sheet, text.format_sheet(sheet))


def fit_command(arguments: Namespace) -> Output:
    return _run(arguments, table=table_file(arguments), **({} if arguments.at is None else {"at": arguments.at}))


def calc_command(arguments: Namespace) -> Output:
    if arguments.kind is not None:
        return _run(arguments)
    inputs = {name: list(kind.inputs.inputs()) for name, kind in KINDS.items()}
    listing = []
    for name, kind in KINDS.items():
        listing.append(f"{name}: {kind.title} ({kind.source}){' (needs --study)' * kind.needs_result}")
        listing += [f"    {key}: {meaning.replace('**', '*')}" for key, meaning in meanings(kind.inputs).items()]
    return Output({"worksheets": inputs}, "\n".join(listing))
