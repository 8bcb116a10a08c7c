"""The closed form beside one simulated impact and a patch of them, on three metals. It takes over twenty minutes."""

import resource

from FatigueWorkbench import Study, Worksheet

METALS = {
    "4340, 835 / 1200 MPa": {"library": "Diani 4340"},
    "Aluminium, 500 / 570 MPa": {"group": "wrought-aluminium", "yield_strength": 500, "tensile_strength": 570},
    "Hard steel, 1725 / 2300 MPa": {"yield_strength": 1725, "tensile_strength": 2300},
}


def main() -> None:
    for name, material in METALS.items():
        for impacts in ("one", "patch"):
            before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
            sheet = Worksheet("impact", almen="10-12A", shot="S230", impacts=impacts).run(Study(material=material))
            seconds = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before
            print(f"\n{name}, {impacts}: {seconds:.0f} s of CPU", *sheet.warnings[:-1], sep="\n")
            for row in (sheet.tables[0]["header"], *sheet.tables[0]["rows"]):
                print(
                    *(f"{cell:13.4g}" if isinstance(cell, float) else f"{cell or '':>13}" for cell in row), flush=True
                )


if __name__ == "__main__":
    main()
