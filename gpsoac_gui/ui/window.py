"""The main window. It owns the parts and joins them; the work is done in them."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon
from PySide6.QtWidgets import QMainWindow, QWidget

from gpsoac_gui.formats.options import ReadOptions
from gpsoac_gui.formats.reading import Opened, open_source
from gpsoac_gui.formats.source import load
from gpsoac_gui.solver.progress import Progress, Result
from gpsoac_gui.ui.autosave import Autosave
from gpsoac_gui.ui.banner import Banner
from gpsoac_gui.ui.dialogs.compare import CompareDialog
from gpsoac_gui.ui.document import Document
from gpsoac_gui.ui.map.view import MapView
from gpsoac_gui.ui.menus.commands import Commands
from gpsoac_gui.ui.opening import Opener
from gpsoac_gui.ui.panels.convergence import ConvergencePlot
from gpsoac_gui.ui.panels.docks import Docks
from gpsoac_gui.ui.panels.routes import RoutesPanel
from gpsoac_gui.ui.panels.runs import RunsPanel
from gpsoac_gui.ui.panels.settings import SettingsPanel
from gpsoac_gui.ui.panels.shapes import ShapesPanel
from gpsoac_gui.ui.panels.stops import StopsPanel
from gpsoac_gui.ui.panels.tradeoff import TradeOffPlot
from gpsoac_gui.ui.panels.weights import WeightsPanel
from gpsoac_gui.ui.preferences import Preferences
from gpsoac_gui.ui.run_log import RunLog
from gpsoac_gui.ui.runner import Kind, Runner
from gpsoac_gui.ui.saving import Saver
from gpsoac_gui.ui.status import Status
from gpsoac_gui.ui.theme import Theme
from gpsoac_gui.ui.widgets import stack
from gpsoac_gui.ui.worker import Errands
from gpsoac_resources import ICON

_SIZE = QSize(1440, 860)
_WELCOME = (
    "This is an example. Choose the number of salesmen and press Run. To make an edge dearer, click it, or click its "
    "two stops. For your own stops, open, drop or paste a spreadsheet."
)


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.setWindowIcon(QIcon(str(ICON)))
        self.setAcceptDrops(True)
        self.preferences = Preferences()
        self.theme, self.document, self.errands = (
            Theme(self.preferences.text("theme"), self),
            Document(self),
            Errands(self),
        )
        self.runner, self.banner, self.autosave = (
            Runner(self.document, self),
            Banner(self.theme),
            Autosave(self.document, self),
        )
        self.log, self.status = RunLog(self.document, self.runner), Status(self.document, self.runner)
        self.saver = Saver(self, self.document, self.banner, self.errands, self.preferences)
        self.opener = Opener(self, self.document, self.banner, self.errands, self.preferences, self.saver.may_discard)
        self.compare: CompareDialog | None = None
        self._notices: tuple[str, ...] = ()
        self._recovering = False
        self._lay_out()
        self.commands = Commands(self)
        self._connect()
        self.resize(self.screen().availableSize().boundedTo(_SIZE))
        self.first_layout = self.saveState()
        if not self.restoreGeometry(self.preferences.data("geometry")) and self.size() != _SIZE:
            self.setWindowState(Qt.WindowState.WindowMaximized)
        self.restoreState(self.preferences.data("layout"))
        self.docks.lock(True)

    def _lay_out(self) -> None:
        document, theme = self.document, self.theme
        self.map = MapView(document, theme)
        self.settings, self.routes = SettingsPanel(document), RoutesPanel(document, theme)
        self.stops = StopsPanel(document, lambda: self.map.coords_at(self.map.middle))
        self.weights = WeightsPanel(document, self.opener.import_weights, self.saver.export_weights)
        self.shapes, self.runs = ShapesPanel(document), RunsPanel(document, self.log, theme)
        self.convergence, self.trade_off = ConvergencePlot(self.log, theme), TradeOffPlot(document, self.runner, theme)
        centre = QWidget()
        layout = stack(centre, self.banner, self.map, grow=self.map)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        self.setCentralWidget(centre)
        self.setStatusBar(self.status)
        right = {
            "Routes": self.routes,
            "Stops": self.stops,
            "Weights": self.weights,
            "Zones": self.shapes,
            "Runs": self.runs,
        }
        self.docks = Docks(
            self, {"Settings": self.settings}, right, {"Convergence": self.convergence, "Trade-off": self.trade_off}
        )

    def _connect(self) -> None:
        for signal, slot in (
            (self.document.marks_changed, self._show_title),
            (self.document.refused, self.banner.refuse),
            (self.autosave.failed, self.banner.refuse),
            (self.runner.failed, self.banner.report),
            (self.runner.began, self._begin),
            (self.runner.progressed, self._show_progress),
            (self.runner.ended, self._show_notices),
            (self.settings.live.toggled, self.runner.set_live),
            (self.settings.warm.toggled, self.runner.set_warm),
            (self.map.tools.hint_changed, self.status.hint.setText),
            (self.errands.busy_changed, self.status.showMessage),
            (self.saver.written, self.banner.tell),
        ):
            signal.connect(slot)

    def start(self, path: Path | None = None) -> None:
        """Show what a crash left behind; or else that file, the last project, or the example."""
        self.opener.open_example("chn31")
        self.banner.tell(_WELCOME, action=("Open…", self.opener.choose_and_open))
        self.map.setFocus()
        last = Path(self.preferences.text("project"))
        if orphan := self.autosave.adopt_orphan():
            self._recover(orphan, path)
        elif path or last.is_file():
            self.opener.open_path(path or last)

    def _recover(self, orphan: Path, then: Path | None) -> None:
        def done(opened: Opened) -> None:
            self._recovering = False
            self.document.open(opened.project, unsaved=True)
            self.banner.tell(
                "GPSO-AC did not close properly. Your unsaved work has been recovered; save it to keep it."
            )
            if then:
                self.opener.open_path(then)

        def failed(error: Exception) -> None:
            self._recovering = False
            self.autosave.set_aside()
            self.banner.refuse(f"Unsaved work was found in {orphan.parent}, but it cannot be opened: {error}")

        self._recovering = True
        self.errands.start("Recovering your work…", lambda: open_source(load(orphan), ReadOptions()), done, failed)

    def run(self, kind: Kind) -> None:
        self.settings.commit()
        self.banner.hide()
        if self.document.edge:  # its glow would pass for a route
            self.document.select()
        self.runner.start(kind)
        if self.runner.running:
            self.docks.show("Trade-off" if kind is Kind.TRADE_OFF else "Convergence")

    def show_compare(self) -> None:
        self.settings.commit()
        self.compare = self.compare or CompareDialog(self, self.document, self.theme)
        self.compare.show()
        self.compare.activateWindow()

    def _begin(self) -> None:
        self._notices = ()
        self.map.show_swarm(None)
        if self.banner.warning:
            self.banner.hide()

    def _show_progress(self, now: Progress) -> None:
        self.routes.show_progress(now)
        if now.swarm:
            self.map.show_swarm(now.swarm)
        self._show_notices(now)

    def _show_notices(self, state: Progress | Result | None) -> None:
        if state and state.notices != self._notices:
            self._notices = state.notices
            self.banner.tell(" ".join(state.notices))

    def _show_title(self) -> None:
        document = self.document
        name = document.path.name if document.path else document.problem.name
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – GPSO-AC")
        self.setWindowModified(document.modified)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if event.mimeData().hasUrls() or event.mimeData().hasText():
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.opener.take(event.mimeData())

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.saver.may_discard():
            event.ignore()
            return
        self.preferences.put("geometry", self.saveGeometry())
        self.preferences.put("layout", self.saveState())
        self.preferences.put("project", str(self.document.path.absolute()) if self.document.path else "")
        self.preferences.flush()
        self.shut_down()

    def shut_down(self) -> None:
        self.map.set_tiles(None)
        for part in (self.runner, self.errands, self.compare):
            if part:
                part.shut_down()
        self.autosave.shut_down(keep=self._recovering)
