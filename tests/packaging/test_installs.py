"""A wheel, and an install from a git URL, each work from another folder and write nothing into themselves."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
OPEN_THE_WINDOW_AND_RUN = """
import os, gpsoac_gui, gpsoac_kernels, gpsoac_resources
from PySide6.QtCore import QTimer
from gpsoac_gui.cli.main import main
from gpsoac_gui.ui.window import MainWindow

def shown(window, event):
    def report(result):
        files = [package.__file__ for package in (gpsoac_gui, gpsoac_kernels, gpsoac_resources)]
        print(len(result.plan.routes), *files, sep="\\n", flush=True)
        os._exit(0)
    window.runner.ended.connect(report)
    QTimer.singleShot(0, window.commands.actions["run"].trigger)

MainWindow.showEvent = shown
main([])
"""


def run(*command, **more):
    done = subprocess.run([sys.executable, *map(str, command)], capture_output=True, text=True, timeout=400, **more)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_install_opens_the_window_and_solves(source, tmp_path):
    offline = ["--no-deps", "--no-build-isolation", "--no-index"]
    if source == "wheel":
        run("-m", "pip", "wheel", *offline, "-w", tmp_path, ROOT)
        package = next(tmp_path.glob("*.whl"))
    elif shutil.which("git") and (ROOT / ".git").exists():
        package = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("this is not a git checkout")
    site = tmp_path / "site"
    run("-m", "pip", "install", *offline, "--target", site, package)
    assert {path.name.partition("-")[0] for path in site.iterdir()} - {"bin"} == {
        "gpsoac",
        "gpsoac_gui",
        "gpsoac_kernels",
        "gpsoac_resources",
    }
    files = set(site.rglob("*"))
    for path in files:
        path.chmod(0o555)
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site), "QT_QPA_PLATFORM": "offscreen"}}
    try:
        routes, *modules = run("-c", OPEN_THE_WINDOW_AND_RUN, **elsewhere).splitlines()
        example = site / "gpsoac_resources" / "examples" / "chn31.csv"
        solved = run(next(site.glob("bin/gpsoac*")), "solve", example, "--iterations", 50, "--json", **elsewhere)
    finally:
        for path in files:
            path.chmod(0o755)
    assert (routes, [Path(module).parents[1] for module in modules]) == ("3", [site] * 3)
    assert json.loads(solved)["total"] == pytest.approx(15377.71, abs=0.01)
    assert set(site.rglob("*")) == files
