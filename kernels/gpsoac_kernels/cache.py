"""Where compiled kernels are kept. Importing this module does not load numba."""

import hashlib
import os
import platform
import sys
import tempfile
from functools import cache
from importlib.metadata import version
from pathlib import Path

import platformdirs


@cache
def cache_folder() -> Path:
    """Return a writable folder named after the kernels' source.

    numba's cache misses edits to a function that lives in another file, so any edit must lead to a new folder.
    """
    package = Path(__file__).parent
    digest = hashlib.sha256(f"{sys.version} {platform.machine()} {version('numba')}".encode())
    for source in sorted(package.rglob("*.py"), key=Path.as_posix):
        digest.update(source.read_bytes())
    name = f"kernels-{digest.hexdigest()[:16]}"
    folder = Path(os.environ.get("GPSOAC_CACHE") or platformdirs.user_cache_dir("gpsoac", appauthor=False)) / name
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return Path(tempfile.mkdtemp(prefix="gpsoac-"))
    return folder
