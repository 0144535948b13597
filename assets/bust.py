"""Meshes the figure.

Rings of rays from the spine make a regular grid whose rows follow the lips and eyelids. For the
same number of triangles, that shades far more smoothly than a mesh cut from voxels.
"""

import numpy as np

import figure
import obj
import sdf

COLUMNS = 66
SPINE_Z = -0.015

# From the cut up to the crown: a ray's height on the spine, its elevation in degrees, and the
# number of rings from there to the next entry. Rays dip so as to see under the chin and nose.
_RAYS = [
    (figure.CUT_Y + 0.004, 0, 4), (-0.295, 0, 6), (-0.28, 18, 5), (-0.24, 26, 4), (-0.18, 12, 2),
    (-0.145, 0, 2), (-0.105, -24, 6), (-0.085, -28, 6), (-0.075, -14, 16), (-0.056, -10, 11),
    (-0.035, -9, 6), (-0.026, -3, 11), (-0.012, 0, 3), (-0.003, 1, 3), (0.0, 11, 10), (0.0, 84, 0),
]


def _azimuths(heights):
    """Columns crowd towards the face on the head, and towards the shoulders below it."""
    even = np.linspace(-np.pi, np.pi, COLUMNS, endpoint=False)
    on_head = even - 0.88 * np.sin(even) + 0.06 * np.sin(2 * even)
    on_torso = even + 0.25 * np.sin(2 * even)
    return on_torso + (on_head - on_torso) * sdf.smoothstep(-0.23, -0.09, heights)[:, None]


def _skin():
    heights, elevations, counts = np.array(_RAYS).T
    starts = np.cumsum(counts) - counts
    ring = np.arange(starts[-1] + 1)
    heights = np.interp(ring, starts, heights)
    elevation = np.radians(np.interp(ring, starts, elevations))[:, None]
    azimuth = _azimuths(heights)
    directions = np.stack(np.broadcast_arrays(
        np.cos(elevation) * np.sin(azimuth), np.sin(elevation), np.cos(elevation) * np.cos(azimuth)
    ), axis=-1)
    origins = np.stack(np.broadcast_arrays(0, heights, SPINE_Z), axis=-1)[:, None]
    rings = sdf.cast_from_inside(figure.skin, origins, directions)

    # A narrow bevel keeps the cut crisp when vertex normals are averaged across it.
    centre = np.array([0, figure.CUT_Y, SPINE_Z])
    bevel = [centre + (rings[0] - centre) * (inset, 0, inset) for inset in (0.97, 0.998)]
    return obj.closed_tube(np.concatenate([bevel, rings]))


def _left_ear():
    """A shell rooted in the head: up its back, over the rim, and down into the bowl."""
    scale, lift = np.array([(0.6, -0.008), (0.82, 0.001), (1.0, 0.0055), (0.97, 0.0085),
                            (0.84, 0.009), (0.72, 0.0055), (0.56, 0.0065), (0.34, 0.0035)]).T[..., None]
    angle = np.linspace(0, 2 * np.pi, 18, endpoint=False)
    up = 0.027 * scale * np.sin(angle)
    back = 0.0145 * scale * np.cos(angle) * (1 + 0.25 * np.sin(angle)) + 0.2 * up
    out = lift * (0.75 + 0.25 * np.cos(angle)) + 0.25 * back + 0.09 * up - 0.001
    return obj.closed_tube(np.stack([out, up, -back], axis=-1) + figure.EAR_CENTRE)


def make():
    left = _left_ear()
    right = obj.Mesh(left.vertices * (-1, 1, 1), [face[::-1] for face in left.faces])
    return obj.join([_skin(), left, right])
