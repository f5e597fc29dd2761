"""Finds the program lincov."""

import os
import shutil
from pathlib import Path

from ._errors import NotInstalledError

_HOW_TO_GET_IT = (
    "lincov is a Java program that this package runs, and needs Java 17 or later. Unpack its archive, which"
    " `mvn verify` builds into distribution/target, or clone its repository. Then set the environment variable"
    " LINCOV_HOME to that folder, or put its launcher on PATH."
)


def find_launcher() -> Path:
    """Return the launcher in LINCOV_HOME, which is an unpacked archive or a checkout, or else the one on PATH."""
    home = os.environ.get("LINCOV_HOME")
    if home:
        names = ["bin/lincov.cmd"] if os.name == "nt" else ["bin/lincov", "lincov"]
        for name in names:
            launcher = Path(home).expanduser() / name
            if launcher.is_file():
                return launcher.absolute()
        raise NotInstalledError(f"LINCOV_HOME is {home}, which has no {' and no '.join(names)}. {_HOW_TO_GET_IT}")
    on_path = shutil.which("lincov")
    if on_path is None:
        raise NotInstalledError(f"The program lincov is not on PATH, and LINCOV_HOME is not set. {_HOW_TO_GET_IT}")
    return Path(on_path).absolute()
