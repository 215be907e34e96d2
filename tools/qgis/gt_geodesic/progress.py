"""The progress bar, shared out among the stages of a job."""

from qgis.core import QgsFeedback

from .errors import Cancelled


class Progress:
    """A stretch of the bar, in percent."""

    def __init__(self, feedback: QgsFeedback, start: float = 0, end: float = 100) -> None:
        self.feedback = feedback
        self._start = start
        self._end = end

    def part(self, start: float, end: float) -> "Progress":
        """The stretch between two shares of this one."""
        return Progress(self.feedback, self._at(start), self._at(end))

    def report(self, share: float) -> None:
        """Moves the bar on, never back, and raises Cancelled if the user has pressed Cancel."""
        percent = int(self._at(share))
        if percent > self.feedback.progress():
            self.feedback.setProgress(percent)
        if self.feedback.isCanceled():
            raise Cancelled()

    def _at(self, share: float) -> float:
        return self._start + share * (self._end - self._start)
