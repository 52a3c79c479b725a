#!/usr/bin/env python3
"""Brings translations/*.ts up to date with the code, or with --check fails if a text is untranslated."""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LITERALS = r'((?:"(?:[^"\\]|\\.)*"\s*)+)'
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"


def schema_texts(node: object) -> Iterator[str]:
    """Titles, descriptions, and the choices that are words and not units."""
    if isinstance(node, dict):
        yield from (node[key] for key in ("title", "description") if isinstance(node.get(key), str))
        if not {"mm", "Hz", "ns"} & set(node.get("enum", [])):
            yield from node.get("enum", [])
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from schema_texts(child)


def core_texts() -> Iterator[str]:
    """As C++ literals: all that the window translates in the context "core"."""
    for folder in ("core", "ui", "app"):
        for source in sorted((ROOT / folder).rglob("*.[ch]*")):
            yield from re.findall(rf"FW_TR\(\s*{LITERALS}\)", source.read_text())
    texts = list(schema_texts(json.loads((ROOT / "resources/project.schema.json").read_text())))
    for path in sorted((ROOT / "resources/examples").glob("*.fw.json")):
        example = json.loads(path.read_text())
        lesson = example.get("lesson", {})
        texts += [example["title"], example["description"], *lesson.get("text", [])]
        texts += [slider["label"] for slider in lesson.get("sliders", [])]
        texts += [text for question in lesson.get("questions", []) for text in question.values()]
    yield from (json.dumps(text, ensure_ascii=False) for text in texts)


def update(files: list[Path], scratch: Path) -> None:
    # lupdate would give FW_TR the context of whatever class surrounds it, so it reads the texts from here.
    marked = scratch / "core.cpp"
    marked.write_text("".join(f'QT_TRANSLATE_NOOP("core", {text});\n' for text in core_texts()))
    options = ["-silent", "-no-obsolete", "-locations", "none", "-disable-heuristic", "similartext", "-I", str(ROOT)]
    subprocess.run([LUPDATE, *options, marked, ROOT / "ui", "-ts", *files], check=True)
    # lupdate drops comments.
    for file in files:
        file.write_text(file.read_text().replace("<!DOCTYPE TS>\n", "<!DOCTYPE TS>\n<!-- Model-translated. -->\n"))


def faults(file: Path) -> Iterator[str]:
    for message in ElementTree.parse(file).iter("message"):
        source, translation = message.findtext("source", ""), message.find("translation")
        if translation is None or translation.get("type") == "unfinished" or not translation.text:
            yield f"{file.name}: untranslated: {source}"
        elif set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", translation.text)):
            yield f"{file.name}: the arguments differ: {source}"


def main() -> int:
    files = sorted((ROOT / "translations").glob("*.ts"))
    with tempfile.TemporaryDirectory() as scratch:
        if "--check" in sys.argv:
            files = [Path(shutil.copy(file, scratch)) for file in files]
        update(files, Path(scratch))
        found = [fault for file in files for fault in faults(file)]
    print("\n".join([*found, f"translations: {len(found)} faults in {len(files)} languages."]))
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
