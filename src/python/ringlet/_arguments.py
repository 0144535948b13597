"""Checks of arguments. Each raises UsageError with the argument's name."""

import math
import operator
import os
from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._errors import UsageError

Array: TypeAlias = NDArray[Any]
Path: TypeAlias = str | os.PathLike[str]
Settings: TypeAlias = Mapping[str, Any]

LONGEST_SIDE = 16384


def as_array(value: Any, name: str, kinds: str = "fiu") -> Array:
    """`kinds` are the letters of numpy.dtype.kind."""
    if hasattr(value, "detach") and hasattr(value, "cpu"):
        value = value.detach().cpu()  # a PyTorch tensor, which may have gradients or be on a GPU
    try:
        array = np.asarray(value)
    except (TypeError, ValueError, RuntimeError) as error:
        raise UsageError(f"{name} cannot be made into an array: {error}") from error
    if array.dtype.kind not in kinds and array.size > 0:
        wanted = "real numbers" if "f" in kinds else "integers"
        raise UsageError(f"{name} must hold {wanted}, not {array.dtype}")
    return array


def check_shape(array: Array, name: str, *shape: int | str) -> None:
    """A word in `shape` stands for any length."""
    if array.ndim != len(shape) or any(isinstance(want, int) and want != got for want, got in zip(shape, array.shape)):
        raise UsageError(f"{name} must be shaped ({', '.join(map(str, shape))}), not {array.shape}")


def finite(value: Any, name: str, *shape: int | str, dtype: DTypeLike = np.float32) -> Array:
    """A contiguous array of this shape, with no NaN and no infinity."""
    array = as_array(value, name)
    check_shape(array, name, *shape)
    with np.errstate(over="ignore"):
        array = np.require(array, dtype, ["C", "A"])
    if not np.isfinite(array).all():
        place = ", ".join(str(index) for index in np.argwhere(~np.isfinite(array))[0])
        raise UsageError(f"{name}[{place}] is NaN or infinite")
    return array


def whole(value: Any, name: str, low: int, high: int) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise UsageError(f"{name} must be a whole number, not {value!r}") from None
    if not low <= number <= high:
        raise UsageError(f"{name} must be from {low} to {high}, not {number}")
    return number


def number(value: Any, name: str, low: float = 0, high: float = 1e30) -> float:
    try:
        result = float(value)
    except (TypeError, ValueError):
        result = math.nan
    if not low <= result <= high:
        raise UsageError(f"{name} must be a number from {low:g} to {high:g}, not {value!r}")
    return result


def seconds(value: Any) -> float:
    return number(value, "time", high=86400)


def as_size(value: Any) -> tuple[int, int]:
    try:
        width, height = value
    except (TypeError, ValueError):
        raise UsageError(f"size must be (width, height), not {value!r}") from None
    return whole(width, "size's width", 1, LONGEST_SIDE), whole(height, "size's height", 1, LONGEST_SIDE)


def as_path(value: Any, name: str = "path") -> bytes:
    try:
        return os.fsencode(value)
    except TypeError:
        raise UsageError(f"{name} must be a file's name, not {type(value).__name__}") from None


def is_path(value: Any) -> bool:
    return isinstance(value, (str, bytes, os.PathLike))


def _texts_of(key: str, value: Any) -> list[str]:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if is_path(value):
        return [os.fsdecode(value)]
    if isinstance(value, (bool, int, float)):
        return [str(value).lower()]
    if not isinstance(value, (list, tuple)):
        raise UsageError(f"settings[{key!r}] must be text, a number, or a list of those, not {type(value).__name__}")
    texts = [text for item in value for text in _texts_of(key, item)]
    if all(is_path(item) for item in value):
        return texts
    return [("x" if key == "picture.size" else ",").join(texts)]


def assignments(settings: Settings | None) -> list[bytes]:
    """As KEY=VALUE. Numbers in a list make one vector, and texts in a list are given one by one."""
    if settings is None:
        return []
    if not isinstance(settings, Mapping):
        raise UsageError(f"settings must be a mapping from keys to values, not {type(settings).__name__}")
    given = ((key, value) for key, value in settings.items() if value is not None)
    return [os.fsencode(f"{key}={text}") for key, value in given for text in _texts_of(key, value)]
