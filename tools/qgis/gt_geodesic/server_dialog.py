"""The dialog in which the user names the server."""

from typing import Callable, List, Optional

from qgis.gui import QgsAuthConfigSelect
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QLineEdit, QWidget

from .descriptions import Process
from .refresh import Report
from .settings import Settings, default_url


class ServerDialog(QDialog):
    def __init__(self, ask: Callable[[Settings, Report], None], parent: Optional[QWidget] = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Geodesic Server")
        self.setMinimumWidth(560)
        saved = Settings.load()
        self.address = QLineEdit(saved.url)
        self.address.setPlaceholderText(default_url() or "http://localhost:8080/geoserver")
        self.login = QgsAuthConfigSelect(self)
        self.login.setConfigId(saved.authcfg)
        self.outcome = QLabel()
        self.outcome.setTextFormat(Qt.TextFormat.PlainText)
        self.outcome.setWordWrap(True)
        self._ask = ask

        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.test_button = buttons.addButton("Test", QDialogButtonBox.ButtonRole.ActionRole)
        self.test_button.clicked.connect(self._test)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)

        layout = QFormLayout(self)
        layout.addRow("GeoServer address", self.address)
        layout.addRow("Authentication", self.login)
        layout.addRow(self.outcome)
        layout.addRow(buttons)

    def settings(self) -> Settings:
        return Settings(self.address.text().strip() or default_url(), self.login.configId())

    def _test(self) -> None:
        self.outcome.setText("Asking the server...")
        self._ask(self.settings(), self._show)

    def _show(self, processes: List[Process], problem: str) -> None:
        self.outcome.setText(problem or f"The server offers {len(processes)} geodesic processes.")
        self.adjustSize()
