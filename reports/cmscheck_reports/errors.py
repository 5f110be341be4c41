"""The one error that users see."""


class ReportError(Exception):
    """The job cannot be done. The message names the file and the cause; the exit status is 2."""
