"""How many threads this process may use."""

import os

from gpsoac_gui.model.settings import Settings


def usable_threads() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def threads_for(settings: Settings) -> int:
    """`pso-ac` is the serial baseline, whatever the setting says."""
    return 1 if settings.algorithm == "pso-ac" else settings.threads or usable_threads()
