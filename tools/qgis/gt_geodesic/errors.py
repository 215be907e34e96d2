"""Failures that the user can act on. Each message is one plain sentence."""


class Failure(Exception):
    """The algorithm cannot go on."""


class Unreachable(Failure):
    """No answer came from the server."""


class Incomplete(Failure):
    """Only part of an answer came."""

    def __init__(self) -> None:
        super().__init__("The answer from GeoServer was cut short, so no result was written.")


class Refusal(Failure):
    """The server understood the request and refused it; the message is its own."""


class Cancelled(Exception):
    """The user pressed Cancel."""
