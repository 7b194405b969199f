"""The errors that the core raises. Each message names a cause and a remedy, for the user to read."""


class BouguerError(Exception):
    """The base of every error below."""


class InputError(BouguerError):
    """The data or the settings cannot give a right answer."""


class OutputError(BouguerError):
    """A result could not be written."""


class Cancelled(BouguerError):
    """Raised by a progress callback to stop the work."""
