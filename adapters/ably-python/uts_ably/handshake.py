"""Loads the SDK, and says what it is."""

import importlib
import pkgutil
import sys
from contextlib import suppress
from pathlib import Path
from types import ModuleType

from . import environment, measure
from .peer import Message
from .values import Code, Fault

PROTOCOL = 2
UNTESTED = {"ably.sync", "ably.scripts"}


def initialize(params: Message) -> Message:
    try:
        ably = load_sdk(params["sdk"], params.get("coverage", False))
    except Fault as fault:
        return {"error": {"code": fault.code, "message": str(fault)}}
    lacks = importlib.import_module(".lacks", __package__)
    return {
        "result": {
            "protocol": PROTOCOL,
            "adapter": "ably-python",
            "name": "ably",
            "version": ably.lib_version,
            "path": ably.__path__[0],
            "lacks": lacks.LACKS,
            "ignores": lacks.IGNORES,
            "coverage": True,
        }
    }


def load_sdk(folder: str | None, coverage: bool) -> ModuleType:
    """`folder` is the package itself, or the folder that holds it, such as a checkout."""
    if folder:
        sys.path.insert(0, str(import_root(Path(folder))))
    if coverage:
        measure.start()
    where = f"the SDK in {folder or sys.executable}"
    try:
        ably = importlib.import_module("ably")
        if not hasattr(ably, "AblyRealtime"):
            raise Fault(
                Code.FAILED, f"{where} has no AblyRealtime: the adapter needs ably 2.0 or later"
            )
        import_modules(ably)
        importlib.import_module(".bridge", __package__)
    except Exception as error:
        missing = error.name if isinstance(error, ModuleNotFoundError) else None
        if missing and not missing.startswith("ably."):
            package = "ably[crypto]" if missing == "ably" else f"{missing}, which the SDK imports,"
            advice = (
                f"install the package {package} there, or name another interpreter with --python"
            )
            raise Fault(Code.FAILED, f"{sys.executable} lacks {missing}: {advice}") from None
        raise Fault(Code.FAILED, f"{where} does not load: {error!r}") from None
    environment.replace_datetime("ably")
    return ably


def import_modules(package: ModuleType) -> None:
    """One that the SDK imports only on first use would have unknown classes and the real clock."""
    for found in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
        if found.name not in UNTESTED:
            with suppress(ImportError):  # It needs an optional library.
                module = importlib.import_module(found.name)
                if found.ispkg:
                    import_modules(module)


def import_root(folder: Path) -> Path:
    for root in [folder, folder.parent] if folder.name == "ably" else [folder]:
        if (root / "ably/__init__.py").is_file():
            return root
    raise Fault(Code.FAILED, f"{folder} is not the package ably, and holds no ably/__init__.py")
