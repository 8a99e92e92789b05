"""The files that the flags name."""

from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from gpsoac_gui.cli.terminal import notify
from gpsoac_gui.cli.window import picture_writer
from gpsoac_gui.formats.atomic import check_writable, same_file
from gpsoac_gui.formats.options import ReadOptions
from gpsoac_gui.formats.project import SUFFIX
from gpsoac_gui.formats.reading import add_matrix, open_source
from gpsoac_gui.formats.source import load, naming
from gpsoac_gui.formats.weights_table import read_weights
from gpsoac_gui.formats.writing import check_output, write_plan
from gpsoac_gui.model.errors import InputError
from gpsoac_gui.model.plan import Plan
from gpsoac_gui.model.pricing import depot_of
from gpsoac_gui.model.problem import Problem
from gpsoac_gui.model.project import Project
from gpsoac_gui.model.settings import SPECS


def text_options(arguments: Namespace) -> ReadOptions:
    """The choices that hold for every file."""
    return ReadOptions(encoding=arguments.encoding, decimal=arguments.decimal)


def open_project(path: Path, arguments: Namespace) -> Project:
    """Read the file, and put the flags on top of any settings that it holds."""
    shared = text_options(arguments)
    layout = "stops" if arguments.matrix else arguments.layout
    options = replace(
        shared, sheet=arguments.sheet, separator=arguments.separator, layout=layout, columns=arguments.columns
    )
    opened = open_source(load(path), options)
    problem, settings, notices = opened.project.problem, opened.project.settings, list(opened.notices)
    if arguments.matrix:
        problem = add_matrix(load(arguments.matrix), problem, replace(shared, sheet=arguments.matrix_sheet))
    if arguments.weights:
        problem = read_weights(load(arguments.weights), problem, shared)
    given = {name: value for name in SPECS if (value := getattr(arguments, name, None)) is not None}
    if given.keys() & {"time_limit", "iterations"}:
        settings = replace(settings, time_limit=None, iterations=None)
    settings = settings.changed(**given)
    if "q" in given and settings.objective != "balanced":
        notices.append(f"q has no effect on the objective '{settings.objective}'.")
    with naming(path.name):
        depot_of(problem, settings)
    for notice in notices:
        notify(f"{path.name}: {notice}")
    return Project(problem, settings)


def protect_inputs(outputs: Sequence[Path], inputs: Sequence[Path], arguments: Namespace) -> None:
    """Saving a project back to its own file loses nothing, so that needs no leave."""
    for number, output in enumerate(outputs):
        if any(same_file(output, other) for other in outputs[:number]):
            raise InputError(f"{output} is named twice as an output")
        replaced = any(same_file(output, path) for path in (*inputs, arguments.weights, arguments.matrix) if path)
        if replaced and not arguments.overwrite and output.suffix.lower() != SUFFIX:
            raise InputError(f"{output} is an input file; choose another name, or add --overwrite to replace it")
        check_writable(output)


def check_plan_outputs(paths: Sequence[Path], problem: Problem) -> None:
    for path in paths:
        if path.suffix.lower() == ".png":
            picture_writer()
        else:
            check_output(path, problem)


def write_plan_outputs(paths: Sequence[Path], plan: Plan) -> None:
    for path in paths:
        (picture_writer() if path.suffix.lower() == ".png" else write_plan)(plan, path)
