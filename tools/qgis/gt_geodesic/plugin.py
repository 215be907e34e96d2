"""What QGIS loads: the provider, and a menu entry for the server's address."""

from typing import List, Optional

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QAction

from .descriptions import Process
from .provider import GeodesicProvider
from .refresh import RefreshTask, Report
from .server_dialog import ServerDialog
from .settings import Settings

_MENU = "&Geodesic"


class GeodesicPlugin:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._provider = GeodesicProvider()
        self._action: Optional[QAction] = None
        self._task: Optional[RefreshTask] = None

    def initProcessing(self) -> None:
        registry = QgsApplication.processingRegistry()
        if registry.providerById(self._provider.id()) is None:
            registry.addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        self._action = QAction(self._provider.icon(), "Server...", self._iface.mainWindow())
        self._action.triggered.connect(self._edit_settings)
        self._iface.addPluginToMenu(_MENU, self._action)
        settings = Settings.load()
        # A stored login would hold up the start of QGIS with a prompt for the master password.
        if settings.url and (not settings.authcfg or QgsApplication.authManager().masterPasswordIsSet()):
            self._ask(settings, self._offer)

    def unload(self) -> None:
        self._stop_asking()
        if self._action is not None:
            self._iface.removePluginMenu(_MENU, self._action)
        if not sip.isdeleted(self._provider):
            QgsApplication.processingRegistry().removeProvider(self._provider)

    def _edit_settings(self) -> None:
        dialog = ServerDialog(self._ask, self._iface.mainWindow())
        accepted = dialog.exec()
        self._stop_asking()
        if accepted:
            dialog.settings().save()
            self._ask(dialog.settings(), self._offer)
        dialog.deleteLater()

    def _ask(self, settings: Settings, report: Report) -> None:
        self._stop_asking()
        self._task = RefreshTask(settings, report)
        QgsApplication.taskManager().addTask(self._task)

    def _stop_asking(self) -> None:
        if self._task is not None and not sip.isdeleted(self._task):
            self._task.cancel()

    def _offer(self, processes: List[Process], problem: str) -> None:
        if problem:
            QgsMessageLog.logMessage(problem, "Geodesic", Qgis.MessageLevel.Warning, False)
        else:
            self._provider.offer(processes)
