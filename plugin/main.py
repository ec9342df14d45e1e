"""The plugin's life cycle in QGIS."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt.QtCore import QCoreApplication, Qt, QTranslator

from . import language
from .dependencies import missing_message
from .language import tr
from .layers.compat import action_class
from .metadata import NAME, ROOT


class CadastralAdjustmentPlugin:
    def __init__(self, iface: Any):
        self.iface = iface
        self.provider: Any = None
        self.panel: Any = None
        self.actions: list[Any] = []
        self.translator = QTranslator()
        spoken = QgsApplication.instance().translation() if iface is not None else ""  # it also knows of --lang
        if self.translator.load(str(ROOT / "i18n" / f"{(spoken or QgsApplication.locale())[:2]}.qm")):
            QCoreApplication.installTranslator(self.translator)
        language.install(lambda text: QCoreApplication.translate(language.CONTEXT, text.encode()))

    def initProcessing(self) -> None:
        """QGIS calls this alone when it runs without a window."""
        if self.provider is not None:
            return
        if message := missing_message():
            if self.iface is None:
                QgsMessageLog.logMessage(message, NAME, Qgis.MessageLevel.Critical)
            return
        from .maps import outcome
        from .provider import CadastralProvider

        outcome.register()
        self.provider = CadastralProvider()
        QgsApplication.processingRegistry().addProvider(self.provider)
        self.provider.refreshAlgorithms()  # the models only find their steps once the provider is registered

    def initGui(self) -> None:
        self.initProcessing()
        if self.provider is None:
            self.iface.messageBar().pushMessage(NAME, missing_message(), Qgis.MessageLevel.Critical, 0)
            return
        from .panel.widgets.dock import Panel

        self.panel = Panel(self.iface)
        self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.hide()
        for text, slot in (
            (tr("Show the panel"), self.open_panel),
            (tr("Adjust network") + "…", self.open_dialog),
            (tr("Open the example project"), self.open_example),
        ):
            self.actions.append(action_class()(self.provider.icon(), text, self.iface.mainWindow()))
            self.actions[-1].triggered.connect(slot)
            self.iface.addPluginToMenu(NAME, self.actions[-1])
        self.iface.addToolBarIcon(self.actions[0])

    def open_panel(self) -> None:
        self.panel.setUserVisible(True)
        self.panel.review.propose()

    def open_dialog(self) -> None:
        from qgis import processing

        processing.execAlgorithmDialog("cadastral:adjustnetwork")

    def open_example(self) -> None:
        from .example import write_project

        if self.iface.newProject(True):  # asks about unsaved work
            copies = Path(QgsApplication.qgisSettingsDirPath()) / "cadastral_examples"
            copies.mkdir(exist_ok=True)
            self.iface.addProject(str(write_project(Path(tempfile.mkdtemp(prefix="village-", dir=copies)))))
            self.open_panel()

    def unload(self) -> None:
        if self.panel is not None:
            self.panel.review.close()
            self.iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
        for action in self.actions:
            self.iface.removeToolBarIcon(action)
            self.iface.removePluginMenu(NAME, action)
            action.deleteLater()
        if self.provider is not None:
            from .maps import outcome

            outcome.unregister()
            QgsApplication.processingRegistry().removeProvider(self.provider)
        QCoreApplication.removeTranslator(self.translator)
        language.install(None)
        self.actions, self.provider, self.panel = [], None, None
