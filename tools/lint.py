#!/usr/bin/env python3
"""Checks all C++ with clang-format and clang-tidy. It needs a finished build in build/.

A source that has passed clang-tidy is skipped until it, a header that it includes, its flags or the checks change.
"""

import functools
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "fieldwright-lint"
FOLDERS = ("app", "core", "ui", "tests", "tools", "installer")


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@functools.cache
def digest_of(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def inputs_by_object() -> dict[str, list[Path]]:
    """Every file that the compiler read for each object, as Ninja recorded it."""
    inputs: dict[str, list[Path]] = {}
    for record in output_of("ninja", "-C", str(BUILD), "-t", "deps").strip().split("\n\n"):
        header, *files = record.splitlines()
        inputs[header.split(":")[0]] = [BUILD / name.strip() for name in files]
    return inputs


def passes_tidy(entry: dict[str, str], inputs: dict[str, list[Path]], settings: str) -> bool:
    command = entry["command"].replace(str(ROOT), "").replace(" -Werror", "")
    files = inputs[command.split(" -o ")[1].split()[0]]
    key = "\n".join([settings, command, *sorted({digest_of(path) for path in files})])
    stamp = CACHE / hashlib.sha256(key.encode()).hexdigest()
    if stamp.exists():
        return True
    run = subprocess.run(["clang-tidy", "--quiet", "-p", str(BUILD), entry["file"]], capture_output=True, text=True)
    if run.returncode != 0:
        print(run.stdout or run.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    code = sorted(str(path) for folder in FOLDERS for path in (ROOT / folder).rglob("*") if path.suffix in (".cpp", ".h"))
    formatted = subprocess.run(["clang-format", "--dry-run", "--Werror", *code]).returncode == 0

    CACHE.mkdir(parents=True, exist_ok=True)
    entries = [entry for entry in json.loads((BUILD / "compile_commands.json").read_text()) if entry["file"] in code]
    settings = output_of("clang-tidy", "--version").split("Host CPU")[0] + (ROOT / ".clang-tidy").read_text()
    check = functools.partial(passes_tidy, inputs=inputs_by_object(), settings=settings)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        failures = list(pool.map(check, entries)).count(False)
    print(f"clang-format: {'clean' if formatted else 'FAILED'}. clang-tidy: {failures} of {len(entries)} sources have findings.")
    return 0 if formatted and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
