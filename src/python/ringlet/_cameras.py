"""Calibrated cameras."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _core
from ._arguments import Array, Path, as_array, as_path, as_size, finite, number
from ._errors import UsageError, warn

if TYPE_CHECKING:
    from ._core import Lens

# OpenCV puts (0, 0) at the centre of the first pixel, and the others put it at its corner.
_HALF_PIXEL = np.array([[0, 0, 0.5], [0, 0, 0.5], [0, 0, 0]])


def _intrinsics(value: Any) -> Array:
    matrix = finite(value, "K", 3, 3, dtype=np.float64)
    if not (matrix[0, 0] > 0 and matrix[1, 1] > 0 and np.allclose(matrix[2], [0, 0, 1])):
        raise UsageError("K must be [[fx, 0, cx], [0, fy, cy], [0, 0, 1]], with fx and fy more than 0")
    if max(abs(matrix[0, 1]), abs(matrix[1, 0])) > 1e-5 * matrix[0, 0]:
        raise UsageError("K has skew, which Ringlet cannot draw")
    return matrix.copy()


def _pose(value: Any, name: str) -> Array:
    rows = 3 if as_array(value, name).shape == (3, 4) else 4
    matrix = np.eye(4)
    matrix[:rows] = finite(value, name, rows, 4, dtype=np.float64)
    try:
        _core.check_lens((matrix, 1, 1, 0, 0, 1, 1))
    except UsageError:
        raise UsageError(f"{name} must be a rotation and a translation, with 0 0 0 1 as its last row") from None
    return matrix


@dataclass(frozen=True, eq=False)
class Camera:
    """A pinhole camera. Make one with `opencv`, `colmap`, `nerf` or `look_at`; its fields are as OpenCV has them."""

    K: Array
    world_to_camera: Array
    size: tuple[int, int] | None = None
    """The picture that K is for. With it, any size shows the same view; without it, K is for the size that is drawn."""
    name: str = ""
    """That of the photograph, if the camera was read from a file."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "K", _intrinsics(self.K))
        object.__setattr__(self, "world_to_camera", _pose(self.world_to_camera, "world_to_camera"))
        object.__setattr__(self, "size", None if self.size is None else as_size(self.size))

    @classmethod
    def opencv(cls, K: Any, world_to_camera: Any, size: tuple[int, int] | None = None) -> Camera:
        """X runs right, Y down and Z forwards. The centre of the first pixel is (0, 0)."""
        return cls(K, world_to_camera, size)

    @classmethod
    def colmap(cls, K: Any, world_to_camera: Any, size: tuple[int, int] | None = None) -> Camera:
        """As `opencv`, but the centre of the first pixel is (0.5, 0.5)."""
        return cls(_intrinsics(K) - _HALF_PIXEL, world_to_camera, size)

    @classmethod
    def nerf(cls, K: Any, camera_to_world: Any, size: tuple[int, int] | None = None) -> Camera:
        """As in transforms.json: X runs right, Y up and Z backwards, and the pixels are COLMAP's."""
        return cls.colmap(K, np.linalg.inv(_pose(camera_to_world, "camera_to_world") @ np.diag([1, -1, -1, 1])), size)

    @classmethod
    def look_at(cls, eye: Any, target: Any, size: tuple[int, int], up: Any = (0, 1, 0), fov: float = 30) -> Camera:
        """`fov` is the vertical angle, in degrees."""
        origin = finite(eye, "eye", 3, dtype=np.float64)
        forward = finite(target, "target", 3, dtype=np.float64) - origin
        right = np.cross(forward, finite(up, "up", 3))
        if not right.any():
            raise UsageError("eye and target must differ, and not lie along up")
        axes = np.array([axis / np.linalg.norm(axis) for axis in (right, np.cross(forward, right), forward)])
        width, height = as_size(size)
        focal = height / 2 / math.tan(math.radians(number(fov, "fov", 0.01, 179)) / 2)
        intrinsics = [[focal, 0, width / 2], [0, focal, height / 2], [0, 0, 1]]
        return cls.colmap(intrinsics, np.column_stack([axes, -axes @ origin]), size)

    def project(self, points: Any) -> Array:
        """The pixels of points in the world, as (column, row). The centre of the first pixel is (0, 0)."""
        seen = as_array(points, "points") @ self.world_to_camera[:3, :3].T + self.world_to_camera[:3, 3]
        pixels: Array = (seen @ self.K.T)[..., :2] / seen[..., 2:]
        return pixels


def lens_of(camera: Camera, size: tuple[int, int] | None) -> Lens:
    if not isinstance(camera, Camera):
        raise UsageError(f"camera must be a ringlet.Camera, not {type(camera).__name__}")
    own = camera.size or size
    if own is None:
        raise UsageError("size is needed, since the camera has none")
    (fx, _, cx), (_, fy, cy), _ = (camera.K + _HALF_PIXEL).tolist()
    return camera.world_to_camera, fx, fy, cx, cy, *own


def read_cameras(path: Path, size: tuple[int, int] | None = None) -> list[Camera]:
    """The cameras of a NeRF transforms.json, or of a folder of COLMAP's text files. Lens distortion gives a warning.

    `size` is for a file that gives only an angle.
    """
    shots, warnings = _core.read_cameras(as_path(path), None if size is None else as_size(size))
    warn(warnings)
    return [
        Camera(np.array([[fx, 0, cx], [0, fy, cy], [0, 0, 1]]) - _HALF_PIXEL, pose, (width, height), name)
        for name, (pose, fx, fy, cx, cy, width, height) in shots
    ]
