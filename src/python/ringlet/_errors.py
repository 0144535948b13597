"""What the package raises, and how it warns."""

import warnings
from collections.abc import Iterable


class Error(RuntimeError):
    """A file or the machine is at fault. The message names the file, the place and the cause."""


class UsageError(Error, ValueError):
    """The call is at fault. The message names the argument or the setting."""


class DeviceError(Error):
    """The OpenGL context cannot be used, because it was lost or the process was forked."""


class RingletWarning(UserWarning):
    """Something was worked round, or left out."""


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        warnings.warn(message, RingletWarning, stacklevel=3)
