"""Makes the adapter's virtual environment in the folder given, whole or not at all."""

import os
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

PYTHON = "Scripts/python.exe" if os.name == "nt" else "bin/python"
REQUIREMENTS = Path(__file__).with_name("requirements.txt")


def run(*command: str | Path) -> None:
    child = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=sys.stderr)

    def stop_with_runner() -> None:
        os.read(0, 1)
        child.kill()

    threading.Thread(target=stop_with_runner, daemon=True).start()
    if child.wait() != 0:
        sys.exit(1)


def install(folder: Path) -> None:
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder.parent, prefix="draft-") as scratch:
        draft = Path(scratch, "environment")
        run(sys.executable, "-m", "venv", draft)
        pip = ["-m", "pip", "install", "--quiet", "--no-input", "--disable-pip-version-check"]
        run(draft / PYTHON, *pip, "--requirement", REQUIREMENTS)
        if folder.exists() and not (folder / PYTHON).exists():
            shutil.rmtree(folder, ignore_errors=True)  # The Python that it was made from is gone.
        try:
            draft.rename(folder)
        except OSError:
            # Several runs may install at once. The first to finish wins.
            if not (folder / PYTHON).exists():
                raise


if __name__ == "__main__":
    try:
        install(Path(sys.argv[1]))
    except OSError as error:
        sys.exit(str(error))
