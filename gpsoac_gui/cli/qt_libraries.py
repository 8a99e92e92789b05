"""The system libraries that Qt needs on Linux. The set-up script uses this too, so it needs only Python itself."""

import ctypes
import os
import shutil
import sys

_MANAGERS = (["apt-get", "install", "-y"], ["dnf", "install", "-y"], ["pacman", "-S", "--needed", "--noconfirm"])
# Each library's package under each of those managers.
_PACKAGES = {
    "libEGL.so.1": ("libegl1", "libglvnd-egl", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd-glx", "libglvnd"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig", "fontconfig"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon", "libxkbcommon"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms", "xcb-util-keysyms"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb", "libxcb"),
}


def missing_libraries() -> list[str]:
    """Under Wayland, those for X11 are not needed."""
    missing = []
    for library in _PACKAGES if sys.platform == "linux" else ():
        try:
            ctypes.CDLL(library)
        except OSError:
            if not (os.environ.get("WAYLAND_DISPLAY") and ("xcb" in library or "x11" in library)):
                missing.append(library)
    return missing


def install_command(libraries: list[str]) -> list[str] | None:
    for number, manager in enumerate(_MANAGERS):
        if shutil.which(manager[0]):
            return [*manager, *dict.fromkeys(_PACKAGES[library][number] for library in libraries)]
    return None


def install_hint(libraries: list[str]) -> str:
    command = install_command(libraries)
    return f"sudo {' '.join(command)}" if command else f"your package manager ({', '.join(libraries)})"
