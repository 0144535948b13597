"""Strands from files and meshes, and to files."""

import os
from collections.abc import Sequence
from typing import Any

from . import _core
from ._arguments import Array, Path, Settings, as_array, as_path, assignments, finite, is_path, number, seconds
from ._errors import UsageError, warn
from ._strands import Strands, as_strands, claims_of, pack, unpack


def source_of(name: Any) -> bytes:
    """The setting that names a file, or a preset if there is no such file."""
    path = as_path(name)
    is_preset = name in _core.presets and not os.path.exists(path)
    return (b"scene.preset=" if is_preset else b"scene.files=") + path


def _exported(stage: _core.Stage, time: float | None, guides: bool) -> Strands:
    packed, claims, warnings = stage.export(None if time is None else seconds(time), bool(guides))
    warn(stage.warnings() + warnings)
    return unpack(packed, claims)


def read(path: Path, *, time: float | None = None, guides: bool = False, settings: Settings | None = None) -> Strands:
    """The strands that `ringlet convert` would write, with their attributes, from any file that Ringlet opens.

    A hair mesh or a character is grown into strands. `time` is in seconds from an animated file's first sample.
    `guides` gives a hair mesh's guides instead.
    """
    given = assignments(settings)
    keeps_points = not any(each.startswith(b"hair.segments=") for each in given)
    first = [source_of(path), *([b"scene.control_points=true"] if keeps_points else [])]
    return _exported(_core.Stage(first + given, None), time, guides)


def read_strands(path: Path, *, time: float | None = None, settings: Settings | None = None) -> tuple[Array, Array]:
    """As `read`, but only the points, (N, 3) float32, and the number of them in each strand."""
    strands = read(path, time=time, settings=settings)
    return strands.points, strands.counts


def _obj_of(mesh: Any) -> bytes:
    try:
        vertices, faces = mesh if isinstance(mesh, (tuple, list)) else (mesh.vertices, mesh.faces)
        faces = [as_array(face, "mesh's faces", "iu") for face in faces]
    except (AttributeError, TypeError, ValueError) as error:
        raise UsageError(f"mesh must be a file's name or (vertices, faces): {error}") from error
    vertices = finite(vertices, "mesh's vertices", "vertices", 3)
    lines = [f"v {x:.9g} {y:.9g} {z:.9g}" for x, y, z in vertices.tolist()]
    for index, face in enumerate(faces):
        if face.ndim != 1 or len(face) < 3 or not 0 <= face.min() <= face.max() < len(vertices):
            raise UsageError(f"mesh's faces[{index}] must be three or more of the {len(vertices)} vertices, from 0")
        lines.append("f " + " ".join(str(corner + 1) for corner in face.tolist()))
    if not faces:
        raise UsageError("mesh has no faces")
    return "\n".join(lines).encode()


def grow(
    mesh: Any,
    strands: int | None = None,
    *,
    segments: int | None = None,
    style: str | None = None,
    seed: int | None = None,
    settings: Settings | None = None,
) -> Strands:
    """Strands grown from a hair mesh, hair cards or a sculpted hairstyle.

    `mesh` is a file's name, a preset's, or (vertices, faces), all of which are then taken as hair.
    """
    own = {"hair.strands": strands, "hair.segments": segments, "style.name": style, "hair.seed": seed}
    given = assignments(settings) + assignments(own)
    if is_path(mesh):
        return _exported(_core.Stage([source_of(mesh), *given], None), None, False)
    return _exported(_core.Stage([b"parts.hair=*", *given], _obj_of(mesh)), None, False)


def write_strands(path: Path, strands: Any, counts: Any = None) -> None:
    """Writes the format that the extension names: .abc, .hair, .ply, .obj, .usda, .npy, .data or Mitsuba's .txt.

    With `counts`, `strands` is the (N, 3) points. Strands with no width get the one that they are drawn with. Whatever
    the format cannot hold gives a warning.
    """
    given = as_strands(strands if counts is None else Strands(strands, counts))
    warn(_core.write_strands(as_path(path), pack(given), claims_of(given)))


def write_frames(path: Path, frames: Sequence[Any], fps: float = 30) -> None:
    """Writes strands over time to an Alembic file, taking one frame at a time from `frames`."""
    if len(frames) == 0:
        raise UsageError("frames is empty")

    def frame(index: int) -> Strands:
        return as_strands(frames[index], f"frames[{index}]", may_be_empty=True)

    rate = number(fps, "fps", 1e-3, 1e6)
    _core.write_frames(as_path(path), len(frames), rate, lambda index: pack(frame(index)), claims_of(frame(0)))
