"""The code blocks of the README and the manual."""

import re


def blocks(page):
    """The language and text of each, and the file name with which the sentence before it ends, if any."""
    found = re.findall(r"(?sm)(?:`([\w-]+\.\w+)`:\n\n)?^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"))
    return [(language, text, name) for name, language, text in found]


def macro_of(page):
    """A page's Python as one script, if it needs FreeCAD."""
    script = "\n".join(text for language, text, _ in blocks(page) if language == "python")
    return script if "FatigueWorkbench.document" in script else None
