"""Tiles the scalp inside the hairline with root quads."""

from typing import NamedTuple

import numpy as np

import figure
import sdf

# The tiling is laid out on a flat chart: a stereographic projection about the crown.
_CROWN = sdf.normalise(np.array([0, 0.8, -0.6]))
_ACROSS = np.array([1.0, 0, 0])
_FORWARD = np.cross(_ACROSS, _CROWN)

# The hairline for x >= 0, as points near the skin. Its three runs are sides of the grid, and meet
# at the sideburn and the nape: only there is the outline convex, as a corner quad must be.
_FOREHEAD = [(0, 0.048, 0.081), (0.02, 0.047, 0.078), (0.038, 0.041, 0.071), (0.052, 0.030, 0.062),
             (0.062, 0.014, 0.051), (0.068, -0.002, 0.038), (0.071, -0.015, 0.023)]
_SIDE = [_FOREHEAD[-1], (0.072, -0.005, 0.012), (0.073, 0.0, 0.0), (0.072, 0.0, -0.016), (0.068, -0.014, -0.033),
         (0.060, -0.038, -0.040), (0.050, -0.059, -0.042), (0.039, -0.079, -0.044)]
_NAPE = [(0, -0.084, -0.06), (0.021, -0.083, -0.055), _SIDE[-1]]


class Roots(NamedTuple):
    corners: np.ndarray  # (locks, 4, 3), anticlockwise seen from outside
    centres: np.ndarray  # (locks, 3)
    normals: np.ndarray  # (locks, 3)
    side: np.ndarray  # (locks,): +1 on the +x side of the parting, -1 on the other


def _to_chart(points):
    d = sdf.normalise(np.array(points, dtype=float))
    return np.stack([d @ _ACROSS, d @ _FORWARD], axis=-1) / (1 + sdf.dot(d, _CROWN))


def _to_skin(chart):
    d = 2 * (chart[..., :1] * _ACROSS + chart[..., 1:] * _FORWARD) + (1 - sdf.dot(chart, chart)) * _CROWN
    return sdf.cast_from_inside(lambda p: figure.skin(p, features=False), 0, sdf.normalise(d), 0.14)


def _along(points, fractions):
    points = np.array(points)
    travelled = np.concatenate([[0], np.cumsum(sdf.length(np.diff(points, axis=0)))])
    return np.stack([np.interp(fractions * travelled[-1], travelled, axis) for axis in points.T], axis=-1)


def _whole(half):
    return [(-x, y, z) for x, y, z in half[:0:-1]] + half


def _relax(grid):
    """Evens the inner vertices out over the skull, leaving the hairline where it is."""
    for _ in range(300):
        grid[1:-1, 1:-1] = sdf.normalise(grid[:-2, 1:-1] + grid[2:, 1:-1] + grid[1:-1, :-2] + grid[1:-1, 2:])
    return grid


def _space_evenly(grid):
    """Relaxing alone leaves big quads on the crown and slivers by the ears."""
    for _ in range(4):
        fractions = np.linspace(0, 1, grid.shape[1])
        grid = np.array([sdf.normalise(_along(line, fractions)) for line in grid]).swapaxes(0, 1)
    return grid


def tile(rows=26, columns=30, parting=0.0):
    """Rows run from forehead to nape. The parting follows the grid line nearest x = parting."""
    u, v = np.linspace(0, 1, columns + 1), np.linspace(0, 1, rows + 1)
    front, nape = _to_chart(_along(_whole(_FOREHEAD), u)), _to_chart(_along(_whole(_NAPE), u))
    left = _to_chart(_along(_SIDE, v))[:, None]
    right = left * (-1, 1)
    u, v = u[None, :, None], v[:, None, None]
    ends = (1 - v) * front + v * nape
    coons = ends + (1 - u) * (right - ends[:, :1]) + u * (left - ends[:, -1:])
    grid = _to_skin(_to_chart(_space_evenly(_relax(sdf.normalise(_to_skin(coons))))))

    corners = np.stack([grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]], axis=2).reshape(-1, 4, 3)
    normals = sdf.normalise(np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]))
    turns = np.cross(np.roll(corners, -1, axis=1) - corners, np.roll(corners, 1, axis=1) - corners)
    assert (sdf.dot(turns, corners) > 0).all(), "the hairline bends so sharply that a root quad folds"
    parting_column = np.argmin(np.abs(grid[rows // 6, :, 0] - parting))
    side = np.tile(np.where(np.arange(columns) >= parting_column, 1.0, -1.0), rows)
    return Roots(corners, corners.mean(axis=1), normals, side)
