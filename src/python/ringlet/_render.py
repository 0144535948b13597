"""Drawing."""

from __future__ import annotations

import os
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from . import _core
from ._arguments import Settings, as_size, assignments, finite, is_path, seconds, whole
from ._cameras import Camera, lens_of
from ._errors import UsageError, warn
from ._files import source_of
from ._maps import Maps
from ._strands import Strands, as_strands, claims_of, pack

CONVERGED: int = _core.converged
"""As `accumulate`, it gives the picture that `ringlet render` does."""

if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_core.note_fork)


class Device(NamedTuple):
    name: str
    version: str
    software: bool


def devices() -> list[Device]:
    """The GPUs and software drivers that can draw, GPUs first. A `device` argument is a place in this list."""
    return [Device(*each) for each in _core.devices()]


def _device_number(device: int) -> int:
    return whole(device, "device", 0, 1 << 16)


def _checked(hair: Any) -> Strands | bytes | None:
    """Strands, or the setting that names their file."""
    return None if hair is None else source_of(hair) if is_path(hair) else as_strands(hair)


def _open_stage(hair: Strands | bytes | None, settings: list[bytes]) -> _core.Stage:
    if isinstance(hair, Strands):
        stage = _core.Stage(settings, (pack(hair), claims_of(hair)))
    else:
        stage = _core.Stage([hair, *settings] if hair else settings, None)
    warn(stage.warnings())
    return stage


def _draw(
    device: _core.Device, stage: _core.Stage, size: Any, camera: Camera | None, time: float, accumulate: int
) -> Maps:
    size = None if size is None else as_size(size)
    moment = stage.moment(seconds(time), None if camera is None else lens_of(camera, size), size)
    picture, colour = device.draw(moment, whole(accumulate, "accumulate", 1, 4096))
    return Maps(picture, {"colour": colour}, lambda: device.draw_maps(moment))


class Renderer:
    """Keeps an OpenGL context and a scene, for many views and for points that change. Threads take turns with it.

    `strands` is the name of a file or a preset, Strands, an array shaped (strands, points, 3), a list of (points, 3)
    arrays, or (points, counts). `settings` has the keys of a scene file, such as "hair.width" and "scene.heads".
    """

    def __init__(self, strands: Any = None, settings: Settings | None = None, device: int = 0) -> None:
        self._settings = assignments(settings)
        self._stage = _open_stage(_checked(strands), self._settings)
        self._device: _core.Device | None = _core.Device(_device_number(device))

    def render(
        self, size: tuple[int, int] | None = None, camera: Camera | None = None, *, time: float = 0, accumulate: int = 1
    ) -> Maps:
        """Draws one view. `size` is (width, height). With no camera, that of the settings frames the hair.

        `accumulate` frames are averaged into the colour: 1 is the real-time frame, and CONVERGED has no noise.
        """
        if self._device is None:
            raise UsageError("this renderer has been closed")
        return _draw(self._device, self._stage, size, camera, time, accumulate)

    def update(self, points: Any) -> None:
        """Moves the strands. `points` is all of them as (N, 3), or anything that `strands` may be but a name.

        While each strand keeps its number of points, only the points are sent to the GPU, and the widths, the colours,
        the lights and the default camera stay. Otherwise the strands replace the hair.
        """
        counts = self._stage.movable_counts()
        if len(getattr(points, "shape", ())) == 2:
            if len(counts) == 0:
                raise UsageError("points shaped (N, 3) need a renderer of stored strands; give (strands, points, 3)")
            self._stage.move(finite(points, "points", int(counts.sum()), 3))
            return
        strands = as_strands(points, "points")
        if np.array_equal(strands.counts, counts):
            self._stage.move(strands.points)
        else:
            self._stage = _open_stage(strands, self._settings)

    def close(self) -> None:
        """Frees the context, once no Maps need it to draw what they still lack."""
        self._device = None

    def __enter__(self) -> Renderer:  # noqa: PYI034 (typing.Self needs Python 3.11)
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


class _LastScene:
    """The scene of the last call to `render`, for a next call with the same one."""

    def __init__(self) -> None:
        self._last: tuple[list[Any], _core.Stage] | None = None

    def stage_for(self, hair: Strands | bytes | None, settings: list[bytes]) -> _core.Stage:
        named = [hair, *settings] if isinstance(hair, bytes) else settings
        key: list[Any] = [(each, self._stamp(each.partition(b"=")[2])) for each in named]
        if isinstance(hair, Strands):
            points, counts, closed, attributes = pack(hair)
            key += [claims_of(hair), *(array.tobytes() for array in (points, counts, closed))]
            key += [(name, scope, values.dtype, values.tobytes(), texts) for name, scope, values, texts in attributes]
        last = self._last
        if last is None or last[0] != key or any(each.lower().endswith(b".toml") for each in named):
            self._last = last = key, _open_stage(hair, settings)
        return last[1]

    @staticmethod
    def _stamp(path: bytes) -> tuple[int, ...]:
        try:
            status = os.stat(path)
        except (OSError, ValueError):
            return ()
        return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


_last_scene = _LastScene()
_shared_device = cache(_core.Device)


def render(
    strands: Any = None,
    size: tuple[int, int] | None = None,
    camera: Camera | None = None,
    settings: Settings | None = None,
    *,
    time: float = 0,
    accumulate: int = 1,
    device: int = 0,
) -> Maps:
    """Draws one view; see Renderer for the arguments. With no strands, it draws the preset "hero".

    All calls share one context, and the scene is kept for as long as the strands, the settings and the files that they
    name stay the same.
    """
    stage = _last_scene.stage_for(_checked(strands), assignments(settings))
    return _draw(_shared_device(_device_number(device)), stage, size, camera, time, accumulate)
