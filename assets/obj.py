"""Polygon meshes, and writing them as Wavefront OBJ."""

from typing import NamedTuple

import numpy as np


class Mesh(NamedTuple):
    vertices: np.ndarray  # (n, 3), metres
    faces: list  # lists of indices from 0, anticlockwise seen from outside


def join(meshes):
    faces, offset = [], 0
    for mesh in meshes:
        faces += [[index + offset for index in face] for face in mesh.faces]
        offset += len(mesh.vertices)
    return Mesh(np.concatenate([mesh.vertices for mesh in meshes]), faces)


def tube(rings):
    """Quads between rings shaped (rings, corners, 3), which run anticlockwise seen from the last."""
    index = np.arange(rings.shape[0] * rings.shape[1]).reshape(rings.shape[:2])
    beside = np.roll(index, -1, axis=1)
    quads = np.stack([index[:-1], beside[:-1], beside[1:], index[1:]], axis=-1)
    return Mesh(rings.reshape(-1, 3), quads.reshape(-1, 4).tolist())


def closed_tube(rings):
    """A tube with a fan of triangles over each end."""
    vertices, faces = tube(rings)
    count, corners = len(vertices), rings.shape[1]
    last = count - corners
    for i in range(corners):
        j = (i + 1) % corners
        faces += [[count, j, i], [count + 1, last + i, last + j]]
    return Mesh(np.concatenate([vertices, rings[[0, -1]].mean(axis=1)]), faces)


def torus(rings):
    """A tube whose last ring is joined to its first."""
    vertices, faces = tube(np.concatenate([rings, rings[:1]]))
    count = rings.shape[0] * rings.shape[1]
    return Mesh(vertices[:count], [[index % count for index in face] for face in faces])


def write(path, name, mesh):
    lines = ["# Made by Ringlet's assets/make_assets.py. Metres, Y up, facing +Z.", f"o {name}"]
    lines += ["v %.6f %.6f %.6f" % tuple(vertex) for vertex in mesh.vertices.tolist()]
    lines += ["f " + " ".join(str(index + 1) for index in face) for face in mesh.faces]
    path.write_text("\n".join(lines) + "\n", encoding="ascii")
