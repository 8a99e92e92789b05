"""Write a plan in the format that the file's extension names."""

import math
from collections.abc import Callable, Sequence
from pathlib import Path

from gpsoac_gui.formats.atomic import check_writable, write_atomically
from gpsoac_gui.formats.delimited import csv_bytes
from gpsoac_gui.formats.geojson import geojson_bytes
from gpsoac_gui.formats.gpx import gpx_bytes
from gpsoac_gui.formats.points import need_globe
from gpsoac_gui.formats.project import SUFFIX, project_bytes
from gpsoac_gui.formats.routes_table import routes_csv
from gpsoac_gui.formats.svg import svg_bytes
from gpsoac_gui.formats.xlsx import xlsx_bytes
from gpsoac_gui.model.errors import InputError
from gpsoac_gui.model.history import Point
from gpsoac_gui.model.plan import Plan
from gpsoac_gui.model.problem import Problem
from gpsoac_gui.model.project import Project

_WRITERS: dict[str, Callable[[Plan], bytes]] = {
    ".csv": routes_csv,
    ".xlsx": xlsx_bytes,
    ".geojson": geojson_bytes,
    ".gpx": gpx_bytes,
    ".svg": svg_bytes,
    SUFFIX: lambda plan: project_bytes(Project(plan.problem, plan.settings, plan)),
}
_GEOGRAPHIC = {".geojson": "GeoJSON", ".gpx": "GPX"}


def check_output(path: Path, problem: Problem) -> None:
    suffix = path.suffix.lower()
    check_writable(path)
    if suffix not in _WRITERS:
        raise InputError(f"{path}: the extension must name a format: {', '.join(_WRITERS)}, or .png for the map")
    if suffix in _GEOGRAPHIC:
        need_globe(problem, f"{path}: {_GEOGRAPHIC[suffix]}")


def write_plan(plan: Plan, path: Path) -> None:
    check_output(path, plan.problem)
    write_atomically(path, _WRITERS[path.suffix.lower()](plan))


def write_history(history: Sequence[Point], path: Path) -> None:
    rows = [(*point[:3], point.gbest if point.gbest < math.inf else "") for point in history]
    write_atomically(path, csv_bytes([Point._fields, *rows]))
