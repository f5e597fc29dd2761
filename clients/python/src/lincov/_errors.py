"""The exceptions and the warning of this package."""


class LincovError(Exception):
    """The base of all errors of lincov."""


class InvalidInputError(LincovError, ValueError):
    """The data, the model or an option cannot be used. The message names the cause."""


class NoEstimateError(LincovError):
    """No estimate exists for this data and model, or none was reached."""


class NotInstalledError(LincovError):
    """The program lincov was not found."""


class ServerError(LincovError):
    """The program did not start, ended during a call, or met a bug."""


class LincovWarning(UserWarning):
    """Something was guessed or left out, or a result has no guarantee."""
