"""Counts the SDK's lines and branches with coverage.py, for `run --coverage`."""

import importlib.util
import json
import sys
import tempfile
from pathlib import Path
from typing import Any

from .peer import Message
from .values import Code, Fault

_measuring: Any = None


def start() -> None:
    """Call this before the SDK is imported, so that its top-level lines count."""
    global _measuring
    found = importlib.util.find_spec("ably")
    if found is None or found.origin is None:
        return  # Importing it is what reports this.
    if importlib.util.find_spec("coverage") is None:
        advice = "install the package coverage there, or leave out --coverage"
        raise Fault(Code.FAILED, f"{sys.executable} lacks coverage.py: {advice}")
    package = Path(found.origin).parent
    _measuring = importlib.import_module("coverage").Coverage(
        data_file=None,
        config_file=False,
        branch=True,
        source=[str(package)],
        # The SDK's build generates this folder from the rest.
        omit=[str(package / "sync" / "*")],
    )
    _measuring.start()


def take() -> Message:
    _measuring.stop()
    with tempfile.TemporaryDirectory() as scratch:
        report = Path(scratch, "coverage.json")
        _measuring.json_report(outfile=str(report), ignore_errors=True)
        files = json.loads(report.read_text(encoding="utf-8"))["files"]
    return {"files": [counts(path, file) for path, file in files.items()]}


def counts(path: str, file: Message) -> Message:
    """coverage.py knows only whether code ran, so each count is 0 or 1."""
    kinds = (("executed", 1), ("missing", 0))
    return {
        "path": str(Path(path).resolve()),
        "lines": sorted([line, n] for kind, n in kinds for line in file[f"{kind}_lines"]),
        "branches": [[*arc, n] for kind, n in kinds for arc in file[f"{kind}_branches"]],
    }
