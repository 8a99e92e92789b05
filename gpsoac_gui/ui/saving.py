"""Save the project, and export from it."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QFileDialog, QWidget

from gpsoac_gui.formats.atomic import same_file, write_atomically
from gpsoac_gui.formats.project import SUFFIX, project_bytes
from gpsoac_gui.formats.weights_table import weights_csv
from gpsoac_gui.formats.writing import write_history, write_plan
from gpsoac_gui.model.errors import GpsoacError
from gpsoac_gui.model.history import Point
from gpsoac_gui.ui.banner import Banner
from gpsoac_gui.ui.document import Document
from gpsoac_gui.ui.picture import write_png
from gpsoac_gui.ui.preferences import Preferences
from gpsoac_gui.ui.widgets import Button, ask
from gpsoac_gui.ui.worker import Errands

_KINDS = {
    ".csv": "CSV",
    ".xlsx": "Excel workbook",
    ".geojson": "GeoJSON",
    ".gpx": "GPX",
    ".png": "PNG picture",
    ".svg": "SVG drawing",
    SUFFIX: "GPSO-AC project",
}


def choose_output(
    parent: QWidget, title: str, suggestion: Path, suffixes: Sequence[str], inputs: Sequence[Path]
) -> Path | None:
    """Ask where to write. The file dialog asks before replacing the name as typed; this asks about the rest."""
    filters = {f"{_KINDS[suffix]} (*{suffix})": suffix for suffix in suffixes}
    name, kind = QFileDialog.getSaveFileName(parent, title, str(suggestion), ";;".join(filters))
    if not name:
        return None
    typed = Path(name)
    path = typed if typed.suffix.lower() in suffixes else Path(name + filters.get(kind, suffixes[0]))
    question = None
    if any(same_file(path, source) for source in inputs):
        question = f"{path.name} is a file that this work was read from. Replace it?"
    elif path != typed and path.exists():
        question = f"{path.name} already exists. Replace it?"
    return path if question is None or ask(parent, question, Button.Yes | Button.Cancel) == Button.Yes else None


class Saver(QObject):
    written = Signal(str)

    def __init__(
        self, window: QWidget, document: Document, banner: Banner, errands: Errands, preferences: Preferences
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._banner = window, document, banner
        self._errands, self._preferences = errands, preferences

    def _choose(self, title: str, ending: str, *suffixes: str) -> Path | None:
        document, recent = self._document, self._preferences.recent
        stem = re.sub(r'[\\/:*?"<>|\x00-\x1f]', "_", document.path.stem if document.path else document.problem.name)
        suggestion = (recent[0].parent if recent else Path.cwd()) / f"{stem}{ending}"
        return choose_output(self._window, title, suggestion, suffixes, document.inputs)

    def may_discard(self) -> bool:
        """Offer to save unsaved work. Return whether it may now be dropped."""
        if not self._document.modified:
            return True
        buttons = Button.Save | Button.Discard | Button.Cancel
        answer = ask(self._window, f"Save your work on “{self._document.problem.name}” first?", buttons, Button.Save)
        return answer == Button.Discard or (answer == Button.Save and self.save())

    def save(self) -> bool:
        return self._save_to(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        path = self._choose("Save the project", SUFFIX, SUFFIX)
        return path is not None and self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        try:
            write_atomically(path, project_bytes(self._document.project))
        except GpsoacError as error:
            self._banner.report(error)
            return False
        self._document.mark_saved(path)
        self._preferences.add_recent(path)
        self.written.emit(f"Saved {path.name}.")
        return True

    def _export(self, path: Path | None, write: Callable[[Path], None]) -> None:
        if path:
            self._errands.start(
                f"Writing {path.name}…",
                lambda: write(path),
                lambda _: self.written.emit(f"Exported {path.name}."),
                self._banner.report,
            )

    def export_routes(self) -> None:
        document = self._document
        question = "The plan is out of date: it was made before your last edit. Export it anyway?"
        if document.out_of_date and ask(self._window, question, Button.Yes | Button.Cancel) != Button.Yes:
            return
        suffixes = (".csv", ".xlsx", ".geojson", ".gpx")[: 4 if document.problem.geographic else 2]
        path = self._choose("Export the routes", "-routes", *suffixes)
        if plan := document.plan:
            self._export(path, lambda to: write_plan(plan, to))

    def export_map(self, picture: Callable[[], QImage]) -> None:
        """A PNG shows the map as it is on screen; an SVG shows the whole plan."""
        path = self._choose("Export the map", "-map", *(".png", ".svg")[: 2 if self._document.plan else 1])
        plan, image = self._document.plan, picture()
        self._export(
            path, lambda to: write_plan(plan, to) if plan and to.suffix.lower() == ".svg" else write_png(image, to)
        )

    def export_weights(self) -> None:
        data = weights_csv(self._document.problem)
        self._export(self._choose("Export the edge weights", "-weights", ".csv"), lambda to: write_atomically(to, data))

    def export_history(self, history: Sequence[Point]) -> None:
        self._export(
            self._choose("Export the convergence history", "-history", ".csv"), lambda to: write_history(history, to)
        )
