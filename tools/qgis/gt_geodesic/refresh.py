"""Asks a server for its processes in the background."""

from typing import Callable, List

from qgis.core import QgsFeedback, QgsTask

from .connection import Connection
from .descriptions import Process
from .errors import Cancelled, Failure
from .settings import Settings
from .wps import Wps

Report = Callable[[List[Process], str], None]
"""Gets, on the main thread, the processes or else why there are none."""


class RefreshTask(QgsTask):
    def __init__(self, settings: Settings, report: Report) -> None:
        flags = QgsTask.Flag.CanCancel
        for newer in ("CancelWithoutPrompt", "Silent"):  # Not every supported QGIS has these.
            flags |= getattr(QgsTask.Flag, newer, QgsTask.Flag.CanCancel)
        super().__init__("Listing the geodesic processes", flags)
        self._settings = settings
        self._report = report
        self._feedback = QgsFeedback()
        self._processes: List[Process] = []
        self._problem = ""

    def run(self) -> bool:
        try:
            self._processes = Wps(Connection(self._settings)).describe(self._feedback)
        except (Failure, Cancelled) as failure:
            self._problem = str(failure)
        return True  # QGIS announces a failed task, and a server that is down is no news until it is needed.

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def finished(self, result: bool) -> None:
        if not self._feedback.isCanceled():
            self._report(self._processes, self._problem)
