"""Signed distance fields: functions from points shaped (..., 3) to distances, negative inside."""

import numpy as np


def length(v):
    return np.sqrt(np.einsum("...i,...i", v, v))


def normalise(v):
    return v / np.maximum(length(v), 1e-12)[..., None]


def dot(a, b):
    """Keeps the last axis, so that the result can scale vectors."""
    return np.einsum("...i,...i", a, b)[..., None]


def smoothstep(start, end, x):
    t = np.clip((x - start) / (end - start), 0, 1)
    return t * t * (3 - 2 * t)


def bell(x, width):
    return np.exp(-((x / width) ** 2))


def profile(*knots):
    """A smooth function near the (x, value) knots, constant beyond them.

    A blurred polyline rounds its corners and, unlike an interpolating spline, never overshoots.
    """
    xs, values = np.array(sorted(knots)).T
    blur = 0.4 * np.median(np.diff(xs))
    grid, step = np.linspace(xs[0] - 4 * blur, xs[-1] + 4 * blur, 1024, retstep=True)
    reach = int(4 * blur / step)
    kernel = bell(np.arange(-reach, reach + 1) * step, np.sqrt(2) * blur)
    padded = np.pad(np.interp(grid, xs, values), reach, mode="edge")
    table = np.convolve(padded, kernel / kernel.sum(), mode="valid")
    return lambda x: np.interp(x, grid, table)


def union(a, b, fillet):
    """The cubic blend keeps curvature continuous, so highlights do not break at the join."""
    overlap = np.maximum(fillet - np.abs(a - b), 0) / fillet
    return np.minimum(a, b) - overlap * overlap * overlap * fillet / 6


def intersection(a, b, fillet):
    return -union(-a, -b, fillet)


def ellipsoid(p, centre, radii):
    """Exact on the surface and to first order near it."""
    q = (p - centre) / radii
    r = np.maximum(length(q), 1e-9)
    return r * (r - 1) / np.maximum(length(q / radii), 1e-9)


def limb(p, start, end, start_radius, end_radius):
    """A capsule whose radius changes along it."""
    axis = np.subtract(end, start)
    q = p - start
    t = np.clip(dot(q, axis)[..., 0] / (axis @ axis), 0, 1)
    return length(q - t[..., None] * axis) - (start_radius + t * (end_radius - start_radius))


def mirrored(p):
    """Folds x < 0 onto x > 0, so that one shape makes a pair."""
    return np.concatenate([np.abs(p[..., :1]), p[..., 1:]], axis=-1)


def distance_and_normal(field, p):
    """Divides by the gradient's length, since blends and lofts are not true distances."""
    step = 2e-4
    value = field(p)
    gradient = np.stack([field(p + step * axis) - value for axis in np.eye(3)], axis=-1) / step
    return value / np.maximum(length(gradient), 0.2), normalise(gradient)


def cast_from_inside(field, origins, directions, reach=0.3):
    """Where rays that start inside meet the surface. Each must leave it only once."""
    inside = np.zeros(directions.shape[:-1] + (1,))
    for _ in range(19):
        reach /= 2
        inside += reach * (field(origins + (inside + reach) * directions) < 0)[..., None]
    return origins + inside * directions
