"""Open any file that holds stops or routes. Its content decides the format."""

from dataclasses import dataclass, replace

from gpsoac_gui.formats import geojson, gpx, project, routes_table, tsplib, workbook
from gpsoac_gui.formats.encoding import decode
from gpsoac_gui.formats.grid import Grid
from gpsoac_gui.formats.json_text import parse_json
from gpsoac_gui.formats.layout import find_layout, has_named_coordinates
from gpsoac_gui.formats.matrix_table import Square, find_square, matrix_problem, read_costs, with_costs
from gpsoac_gui.formats.options import AmbiguousError, ReadOptions
from gpsoac_gui.formats.source import Source, naming
from gpsoac_gui.formats.stops_table import read_stops
from gpsoac_gui.formats.tables import choose_sheet, grids_of, in_sheet
from gpsoac_gui.model.errors import InputError
from gpsoac_gui.model.plan import known_visits, price_plan
from gpsoac_gui.model.problem import Problem
from gpsoac_gui.model.project import Project
from gpsoac_gui.model.settings import Settings

_HEAD = 20_000


@dataclass(frozen=True)
class Opened:
    project: Project
    is_project: bool = False  # the file is a project, and so has settings of its own
    notices: tuple[str, ...] = ()


def kind_of(source: Source) -> str:
    """Return json, gpx, tsplib or table."""
    if workbook.is_workbook(source.data):
        return "table"
    head = source.data[:_HEAD].replace(b"\x00", b"").decode("ascii", "ignore").replace("\r", "\n").lstrip()
    if head.startswith("{") or source.suffix in (".json", ".geojson", project.SUFFIX):
        return "json"
    if head.startswith(("<?xml", "<gpx", "<!DOCTYPE")) or source.suffix == ".gpx":
        return "gpx"
    return "tsplib" if tsplib.looks_like_tsplib(head) or source.suffix in (".tsp", ".atsp") else "table"


def open_source(source: Source, options: ReadOptions) -> Opened:
    with naming(source.name):
        kind = kind_of(source)
        if kind == "json":
            document = parse_json(decode(source, options.encoding))
            if project.is_project(document):
                return Opened(project.read_project(document), is_project=True)
            found = Project(geojson.read_geojson(source, document))
        elif kind == "gpx":
            found = Project(gpx.read_gpx(source, options.encoding))
        elif kind == "tsplib":
            found = Project(
                tsplib.read_tsplib(source.stem, decode(source, options.encoding or _tsplib_encoding(source)))
            )
        else:
            found = _open_tables(source, grids_of(source, options), options)
    if found.problem.schematic:
        source.note("The file has no coordinates, so the map is schematic: it is laid out from the costs.")
    return Opened(found, notices=tuple(source.notices))


def _tsplib_encoding(source: Source) -> str | None:
    """Only comments can hold other characters than ASCII, so any single-byte code page will do."""
    return None if b"\x00" in source.data[:_HEAD] else "latin-1"


def _open_tables(source: Source, grids: list[Grid], options: ReadOptions) -> Project:
    exports = [grid for grid in grids if routes_table.is_export(grid)]
    if exports and options.sheet is None and not options.columns:
        return _open_export(source, _joined(exports), options)
    named = any(map(has_named_coordinates, grids)) and options.layout != "matrix"
    grid = choose_sheet(grids, options.sheet, has_named_coordinates if named else _is_matrix)
    with in_sheet(grid):
        problem = _open_table(source, grid, options)
    beside = [other for other in grids if other is not grid and _is_matrix(other)]
    if problem.matrix is None and options.layout != "stops" and beside:
        if len(beside) > 1:
            sheets = ", ".join(repr(other.sheet) for other in beside)
            raise AmbiguousError(
                f"the sheets {sheets} all hold costs", "--matrix FILE --matrix-sheet NAME, or --layout stops"
            )
        problem = _add_costs(problem, beside[0], options)
        source.note(f"The costs come from the sheet '{beside[0].sheet}'.")
    return Project(problem)


def _is_matrix(grid: Grid) -> bool:
    square = find_square(grid)
    return bool(square and square.certain)


def _open_table(source: Source, grid: Grid, options: ReadOptions) -> Problem:
    square = None if options.layout == "stops" else find_square(grid)
    named = has_named_coordinates(grid)
    if (
        square
        and named
        and square.labels
        and square.certain
        and len(grid.rows[square.first - 1]) > len(square.columns) + 2
    ):
        return _stops_with_costs(source, grid, square, options)
    if options.layout == "matrix" or (square and square.certain and not named and not options.columns):
        if square is None:
            raise InputError("this is not a matrix: it needs as many columns of costs as rows")
        return matrix_problem(source.stem, read_costs(grid, square, options), square.labels)
    if square and not named and not options.columns and len(square.columns) > 3:
        raise AmbiguousError("the table may be a matrix of costs or a list of stops", "--layout matrix|stops")
    return read_stops(source, grid, find_layout(grid, options), options)


def _stops_with_costs(source: Source, grid: Grid, square: Square, options: ReadOptions) -> Problem:
    """One table with coordinates, and then a column for each stop."""
    costs = set(square.columns)
    narrow = replace(grid, rows=[[cell for at, cell in enumerate(row) if at not in costs] for row in grid.rows])
    return replace(
        read_stops(source, narrow, find_layout(narrow, options), options), matrix=read_costs(grid, square, options)
    )


def _add_costs(problem: Problem, grid: Grid, options: ReadOptions) -> Problem:
    with in_sheet(grid):
        square = find_square(grid)
        if square is None:
            raise InputError("this is not a matrix: it needs as many columns of costs as rows")
        return with_costs(problem, read_costs(grid, square, options), square.labels)


def add_matrix(source: Source, problem: Problem, options: ReadOptions) -> Problem:
    """Return the problem with its costs taken from a matrix in another file."""
    with naming(source.name):
        grid = choose_sheet(grids_of(source, options), options.sheet, _is_matrix, "--matrix-sheet NAME")
        return _add_costs(problem, grid, options)


def _joined(grids: list[Grid]) -> Grid:
    """Our workbook has a sheet for each route."""
    rows, lines = [row for grid in grids for row in grid.rows], [line for grid in grids for line in grid.lines]
    return Grid(rows, lines, grids[0].separator)


def _open_export(source: Source, grid: Grid, options: ReadOptions) -> Project:
    problem, routes = routes_table.read_export(source, grid, options)
    returns = all(len(route) > 1 and route[0] == route[-1] for route in routes)
    settings = Settings(salesmen=len(routes), depot=routes[0][0], open_routes=not returns)
    return Project(problem, settings, price_plan(problem, settings, known_visits(problem, settings, routes)))


def read_routes(source: Source, options: ReadOptions) -> list[list[str]]:
    """Read routes from any export, a project, or the output of `solve --json`."""
    with naming(source.name):
        kind, routes = kind_of(source), []
        if kind == "json":
            routes = _json_routes(parse_json(decode(source, None)))
        elif kind == "gpx":
            routes = gpx.gpx_routes(source)
        elif kind == "table":
            grids = [grid for grid in grids_of(source, options) if routes_table.routes_layout(grid)]
            if grids and (layout := routes_table.routes_layout(grids[0])):
                routes = routes_table.read_routes(_joined(grids), layout)
        if not routes:
            raise InputError("it holds no routes; a table of routes needs the columns route and stop_id")
        return routes


def _json_routes(document: object) -> list[list[str]]:
    if isinstance(document, dict) and project.is_project(document):
        plan = project.read_project(document).plan
        return plan.routes if plan else []
    routes = document.get("routes") if isinstance(document, dict) else None
    if isinstance(routes, list) and all(isinstance(route, list) for route in routes):
        return [[str(stop) for stop in route] for route in routes]
    return geojson.geojson_routes(document)
