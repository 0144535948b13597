"""The solids that hair grows on: the bust, the bust with a hair tie, and a ring."""

import numpy as np

import bust
import obj
import sdf

TIE_AXIS = sdf.normalise(np.array([0, 0.6, -0.8]))
TIE_CENTRE = 0.123 * TIE_AXIS
TIE_RADIUS = 0.0135  # of the hair that it holds


def _torus(radius, thickness, around, through):
    """Points and normals shaped (around, through, 3), about the Z axis."""
    u = np.linspace(0, 2 * np.pi, around, endpoint=False)[:, None, None]
    v = np.linspace(0, 2 * np.pi, through, endpoint=False)[None, :, None]
    outwards = np.cos(u) * (1, 0, 0) + np.sin(u) * (0, 1, 0)
    normals = np.cos(v) * outwards - np.sin(v) * (0, 0, 1)
    return radius * outwards + thickness * normals, normals


def ring_surface(around, through):
    return _torus(0.095, 0.032, around, through)


def ring():
    return obj.torus(ring_surface(around=56, through=20)[0])


def bust_with_tie():
    thickness = 0.003
    band, _ = _torus(TIE_RADIUS + thickness + 0.0005, thickness, around=24, through=10)
    across = np.array([1.0, 0, 0])
    band = (band * (1, 1, 1.6)) @ np.array([across, np.cross(TIE_AXIS, across), TIE_AXIS])
    return obj.join([bust.make(), obj.torus(TIE_CENTRE + band)])


SOLIDS = {"bust": bust.make, "bust_with_tie": bust_with_tie, "ring": ring}
