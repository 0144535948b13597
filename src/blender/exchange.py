"""Blender's objects to and from files that Ringlet reads. All coordinates are the world's, with Z up."""

import os
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import bpy
import numpy as np
from numpy.typing import NDArray

from .program import Failure

# A .hair file: its magic, strands, points and flags; the default segments, width, transparency and colour; a note.
HEADER = struct.Struct("<4s4I5f88s")
SEGMENTS, POINTS, WIDTHS, TRANSPARENCIES, COLOURS = 1, 2, 4, 8, 16


@dataclass
class Hair:
    counts: NDArray[Any]
    points: NDArray[Any]
    widths: NDArray[Any]
    colours: NDArray[Any]  # sRGB


def read_hair(path: Path) -> Hair:
    with path.open("rb") as file:
        _, strands, points, flags, segments, width, _, *colour, _ = HEADER.unpack(file.read(HEADER.size))

        def take(flag: int, dtype: str, shape: tuple[int, ...], default: Any = 0) -> NDArray[Any]:
            if not flags & flag:
                return np.full(shape, default, dtype)
            return np.fromfile(file, dtype, int(np.prod(shape))).reshape(shape)

        counts = take(SEGMENTS, "<u2", (strands,), segments).astype(np.int32) + 1
        positions, widths = take(POINTS, "<f4", (points, 3)), take(WIDTHS, "<f4", (points,), width)
        take(TRANSPARENCIES, "<f4", (points,))
        return Hair(counts, positions, widths, take(COLOURS, "<f4", (points, 3), colour))


def _write_curves(curves: bpy.types.Object, path: Path) -> None:
    data = curves.evaluated_get(bpy.context.evaluated_depsgraph_get()).data
    starts = np.empty(len(data.curve_offset_data), np.int32)
    data.curve_offset_data.foreach_get("value", starts)
    if len(data.points) == 0 or np.diff(starts).max() > 1 << 16:
        raise Failure(f"{curves.name} has no curves, or one of over 65,536 points")
    points, radii = np.empty((len(data.points), 3), np.float32), np.empty(len(data.points), np.float32)
    data.attributes["position"].data.foreach_get("vector", points.ravel())
    matrix = np.array(curves.matrix_world)
    arrays = [(np.diff(starts) - 1).astype("<u2"), (points @ matrix[:3, :3].T + matrix[:3, 3]).astype("<f4")]
    flags = SEGMENTS | POINTS
    if (radius := data.attributes.get("radius")) and radius.domain == "POINT":
        radius.data.foreach_get("value", radii)
        arrays.append((2 * radii * curves.matrix_world.median_scale).astype("<f4"))
        flags |= WIDTHS
    if (colour := data.attributes.get("color")) and colour.domain == "POINT" and colour.data_type == "FLOAT_COLOR":
        colours = np.empty((len(points), 4), np.float32)
        colour.data.foreach_get("color_srgb", colours.ravel())
        arrays.append(colours[:, :3])
        flags |= COLOURS
    header = HEADER.pack(b"HAIR", len(starts) - 1, len(points), flags, 0, 0, 0, 0, 0, 0, b"")
    path.write_bytes(header + b"".join(array.tobytes() for array in arrays))


def _write_meshes(meshes: Sequence[bpy.types.Object], path: Path) -> None:
    """As glTF, which holds packed textures too. The exporter takes a collection, so the selection stays as it is."""
    collection = bpy.data.collections.new("Ringlet")
    try:
        bpy.context.scene.collection.children.link(collection)
        graph = bpy.context.evaluated_depsgraph_get()
        # Copies with no parents and no modifiers, since glTF cannot hold a shear and the exporter skips armatures.
        for each in meshes:
            mesh = bpy.data.meshes.new_from_object(
                each.evaluated_get(graph), preserve_all_data_layers=True, depsgraph=graph
            )
            mesh.transform(each.matrix_world)
            collection.objects.link(bpy.data.objects.new(each.name, mesh))
        bpy.ops.export_scene.gltf(
            filepath=str(path), collection=collection.name, export_yup=False, export_animations=False
        )
    except (AttributeError, RuntimeError) as error:
        raise Failure(f"Blender's glTF exporter failed; is its add-on enabled? {error}") from error
    finally:
        bpy.data.batch_remove([collection, *collection.objects, *(each.data for each in collection.objects)])


def write_objects(objects: Sequence[bpy.types.Object], folder: Path) -> list[str]:
    """Returns the names of the files. Each appears whole, since a viewer may be watching it."""
    names = []
    if meshes := [each for each in objects if each.type == "MESH"]:
        _write_meshes(meshes, folder / "new.glb")
        names.append("selection.glb")
        os.replace(folder / "new.glb", folder / names[-1])
    for index, curves in enumerate(each for each in objects if each.type == "CURVES"):
        _write_curves(curves, folder / "new.hair")
        names.append(f"curves-{index + 1}.hair")
        os.replace(folder / "new.hair", folder / names[-1])
    return names
