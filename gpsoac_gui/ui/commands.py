"""The menus and the toolbar."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QUrl
from PySide6.QtGui import QAction, QActionGroup, QDesktopServices, QKeySequence
from PySide6.QtWidgets import QMenu, QToolButton

from gpsoac_gui.log import log_path
from gpsoac_gui.model.geometry import Metric
from gpsoac_gui.ui import theme
from gpsoac_gui.ui.dialogs.about import show_about, show_keys
from gpsoac_gui.ui.dialogs.tiles import TilesDialog
from gpsoac_gui.ui.map.tiles import TileServer
from gpsoac_gui.ui.map.tools import Tool
from gpsoac_gui.ui.runner import Kind
from gpsoac_resources import EXAMPLES

if TYPE_CHECKING:
    from gpsoac_gui.ui.window import MainWindow

_Standard = QKeySequence.StandardKey
_TOOLS = {
    Tool.SELECT: ("&Select", "Ctrl+1", "cursor-default-outline"),
    Tool.ADD: ("&Add stops", "Ctrl+2", "map-marker-plus-outline"),
    Tool.ZONE: ("Draw a &zone", "Ctrl+3", "vector-polygon"),
    Tool.BARRIER: ("Draw a &barrier", "Ctrl+4", "vector-polyline"),
}
_TOOLBAR = "open save export | undo redo | run pause stop trade-off | select add zone barrier | fit swarm tiles"
_ICON_ONLY = ("undo", "redo", "save")
_SHORT = {
    "open": "Open",
    "export": "Export",
    "add": "Add stops",
    "zone": "Zone",
    "barrier": "Barrier",
    "fit": "Fit",
    "swarm": "Swarm",
    "tiles": "Map",
    "trade-off": "Trade-off",
}


class Commands(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._icons = window, dict[str, str]()
        self.actions: dict[str, QAction] = {}
        for title, fill in (
            ("&File", self._file),
            ("&Edit", self._edit),
            ("&Run", self._run),
            ("&View", self._view),
            ("&Help", self._help),
        ):
            fill(window.menuBar().addMenu(title))
        self._toolbar()
        window.theme.changed.connect(self._paint)
        for signal in (window.runner.state_changed, window.document.plan_changed, window.log.changed):
            signal.connect(self._enable)
        window.map.tools.tool_changed.connect(self._show_tool)
        self._paint()

    def _add(
        self,
        menu: QMenu,
        name: str,
        text: str,
        slot: Callable[..., object],
        keys: str | _Standard = "",
        icon: str = "",
        *,
        checked: bool | None = None,
    ) -> QAction:
        """A command that can be ticked passes its state to the slot."""
        action = self.actions[name] = menu.addAction(text)
        action.setShortcuts(
            QKeySequence.keyBindings(keys) if isinstance(keys, _Standard) else QKeySequence.listFromString(keys)
        )
        action.setCheckable(checked is not None)
        action.setChecked(bool(checked))
        action.triggered.connect(lambda: slot() if checked is None else slot(action.isChecked()))
        if icon:
            self._icons[name] = icon
            action.setToolTip(f"{action.toolTip()} ({action.shortcut().toString()})".removesuffix(" ()"))
            action.setIconVisibleInMenu(checked is None)
        return action

    def _file(self, menu: QMenu) -> None:
        window, opener, saver, add = self._window, self._window.opener, self._window.saver, partial(self._add, menu)
        add("new", "&New map", partial(opener.new_map, Metric.PLANE), _Standard.New)
        add("new-globe", "New &world map", partial(opener.new_map, Metric.GLOBE))
        add("open", "&Open…", opener.choose_and_open, _Standard.Open, "folder-open-outline")
        add("preview", "Open with a &preview…", partial(opener.choose_and_open, preview=True), "Ctrl+Shift+O")
        self.recent = menu.addMenu("Open &recent")
        self.recent.aboutToShow.connect(self._list_recent)
        examples = menu.addMenu("Open an e&xample")
        for name, (_, title) in EXAMPLES.items():
            self._add(examples, name, title, partial(opener.open_example, name))
        imports = menu.addMenu("&Import")
        self._add(imports, "import-weights", "Edge &weights…", opener.import_weights)
        self._add(imports, "import-matrix", "A cost &matrix…", opener.import_matrix)
        self._add(imports, "import-routes", "&Routes to start from…", opener.import_routes)
        menu.addSeparator()
        add("save", "&Save", saver.save, _Standard.Save, "content-save-outline")
        add("save-as", "Save &as…", saver.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        add("export", "&Export the routes…", saver.export_routes, "Ctrl+E", "tray-arrow-down")
        add("export-map", "Export the &map…", partial(saver.export_map, window.map.picture))
        add("export-weights", "Export the e&dge weights…", saver.export_weights)
        add(
            "export-history",
            "Export the convergence &history…",
            lambda: saver.export_history(list(window.log.entries[-1].history)),
        )
        menu.addSeparator()
        add("quit", "&Quit", window.close, "Ctrl+Q")

    def _list_recent(self) -> None:
        self.recent.clear()
        for path in self._window.preferences.recent:
            self.recent.addAction(str(path).replace("&", "&&"), partial(self._window.opener.open_path, path))
        if self.recent.isEmpty():
            self.recent.addAction("No files yet").setEnabled(False)

    def _edit(self, menu: QMenu) -> None:
        window, stack, group = self._window, self._window.document.undo_stack, QActionGroup(self)
        for name, action, keys in (
            ("undo", stack.createUndoAction(self), "Ctrl+Z"),
            ("redo", stack.createRedoAction(self), "Ctrl+Shift+Z; Ctrl+Y"),
        ):
            action.setShortcuts(QKeySequence.listFromString(keys))
            self.actions[name], self._icons[name] = action, name
            menu.addAction(action)
        menu.addSeparator()
        self._add(menu, "paste", "&Paste stops from a spreadsheet", window.opener.paste, _Standard.Paste)
        self._add(menu, "find", "&Find a stop", partial(window.docks.show, "Stops", focus=True), _Standard.Find)
        menu.addSeparator()
        for tool, (text, keys, icon) in _TOOLS.items():
            group.addAction(
                self._add(menu, tool.name.lower(), text, partial(self._choose_tool, tool), keys, icon, checked=False)
            )

    def _choose_tool(self, tool: Tool, _: bool) -> None:
        self._window.map.tools.choose(tool)
        self._window.map.setFocus()

    def _show_tool(self, tool: Tool) -> None:
        self.actions[tool.name.lower()].setChecked(True)

    def _run(self, menu: QMenu) -> None:
        window, add = self._window, partial(self._add, menu)
        add("run", "&Run", partial(window.run, Kind.SOLVE), "F5; Ctrl+R", "play")
        add("pause", "&Pause", window.runner.pause, "F6", "pause", checked=False)
        add("stop", "&Stop", window.runner.stop, "Shift+F5; Ctrl+.", "stop")
        menu.addSeparator()
        live = add("live", "Re-plan as I &edit", window.settings.live.setChecked, "Ctrl+L", checked=False)
        window.settings.live.toggled.connect(live.setChecked)
        add(
            "trade-off",
            "&Trade-off between cost and fairness",
            partial(window.run, Kind.TRADE_OFF),
            "Ctrl+T",
            "scale-balance",
        )
        add("compare", "&Compare algorithms…", window.show_compare, "Ctrl+K")

    def _view(self, menu: QMenu) -> None:
        window, view, add = self._window, self._window.map, partial(self._add, menu)
        add("fit", "&Fit the map", view.fit, "Ctrl+0", "fit-to-screen-outline")
        add("zoom-in", "Zoom &in", partial(view.zoom, 1.5), "Ctrl++; Ctrl+=")
        add("zoom-out", "Zoom &out", partial(view.zoom, 1 / 1.5), _Standard.ZoomOut)
        menu.addSeparator()
        add("labels", "&Labels", partial(view.show_layer, "labels"), checked=True)
        add("mesh", "&Edges that no route uses", partial(view.show_layer, "mesh"), checked=False)
        add(
            "swarm",
            "The &swarm and its best grouping",
            self._show_swarm,
            "Ctrl+G",
            "scatter-plot-outline",
            checked=False,
        )
        shown = window.preferences.text("tiles") == "on" and not self._server().fault
        add("tiles", "&Background map…", self._ask_for_tiles, "Ctrl+B", "map-outline", checked=shown)
        view.set_tiles(self._server() if shown else None)
        menu.addSeparator()
        themes, group = menu.addMenu("&Theme"), QActionGroup(self)
        for choice in theme.CHOICES:
            group.addAction(
                self._add(
                    themes,
                    choice,
                    f"&{choice.title()}",
                    partial(self._choose_theme, choice),
                    checked=choice == window.theme.choice,
                )
            )
        self._panels(menu.addMenu("&Panels"))

    def _show_swarm(self, shown: bool) -> None:
        self._window.map.show_layer("swarm", shown)
        if shown and self._window.document.settings.algorithm not in ("gpso-ac", "pso-ac"):
            self._window.banner.tell("To watch the swarm for a whole run, choose “GPSO-AC alone” under Advanced.")

    def _panels(self, menu: QMenu) -> None:
        window = self._window
        self._add(menu, "go-map", "Map", window.map.setFocus, "Alt+0")
        for number, title in enumerate(window.docks.by_title, 1):
            self._add(menu, f"go-{title}", title, partial(window.docks.show, title, focus=True), f"Alt+{number}")
        menu.addSeparator()
        self._add(menu, "lock", "&Lock the panels in place", window.docks.lock, checked=True)
        self._add(menu, "reset-layout", "&Reset the layout", lambda: window.restoreState(window.first_layout))

    def _choose_theme(self, choice: str, _: bool) -> None:
        self._window.preferences.put("theme", choice)
        self._window.theme.choose(choice)

    def _server(self) -> TileServer:
        return TileServer(
            *(self._window.preferences.text(f"tile-{key}", value) for key, value in TileServer()._asdict().items())
        )

    def _ask_for_tiles(self, wanted: bool) -> None:
        self._set_tiles(None)
        if wanted:
            dialog = TilesDialog(self._window, self._server())
            dialog.accepted.connect(lambda: self._set_tiles(dialog.server))
            dialog.finished.connect(dialog.deleteLater)
            dialog.open()

    def _set_tiles(self, server: TileServer | None) -> None:
        self.actions["tiles"].setChecked(server is not None)
        self._window.map.set_tiles(server)
        self._window.preferences.put("tiles", "on" if server else "off")
        for key, value in server._asdict().items() if server else ():
            self._window.preferences.put(f"tile-{key}", value)

    def _help(self, menu: QMenu) -> None:
        self._add(menu, "keys", "&Mouse and keyboard", partial(show_keys, self._window), "F1")
        self._add(menu, "log", "Open the &log file", lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(log_path())))
        self._add(menu, "about", "&About GPSO-AC", partial(show_about, self._window))

    def _toolbar(self) -> None:
        self.toolbar = self._window.addToolBar("Toolbar")
        self.toolbar.setObjectName("toolbar")
        self.toolbar.setMovable(False)
        self.toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for name in _TOOLBAR.split():
            if name == "|":
                self.toolbar.addSeparator()
                continue
            self.toolbar.addAction(self.actions[name])
            if name in _SHORT:
                self.actions[name].setIconText(_SHORT[name])
            if name in _ICON_ONLY and isinstance(
                widget := self.toolbar.widgetForAction(self.actions[name]), QToolButton
            ):
                widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)

    def _paint(self) -> None:
        for name, icon in self._icons.items():
            self.actions[name].setIcon(self._window.theme.icon(icon, accent=name == "run"))

    def _enable(self) -> None:
        runner, document = self._window.runner, self._window.document
        states = {
            "run": not runner.running or runner.kind is Kind.REPLAN,
            "trade-off": not runner.running or runner.kind is Kind.REPLAN,
            "pause": runner.running and runner.prepared,
            "stop": runner.running,
            "export": document.plan is not None,
            "export-history": bool(self._window.log.entries),
            "import-routes": len(document.problem) > 1,
            "tiles": document.problem.geographic,
        }
        for name, enabled in states.items():
            self.actions[name].setEnabled(enabled)
        self.actions["pause"].setChecked(runner.paused)
