"""One function a hairstyle. Each models the smooth overall shape; the renderer adds wave and frizz."""

import numpy as np

import figure
import locks
import props
import scalp
import sdf
from sdf import bell, dot, normalise, profile, smoothstep


def _vectors(x, y, z):
    return np.stack(np.broadcast_arrays(x, y, z), axis=-1)


def _noise(count, seed):
    """One value in [-1, 1] a lock. NumPy keeps RandomState's stream the same in every version."""
    return np.random.RandomState(seed).uniform(-1, 1, count)


def _quads(grid):
    """The corners of each cell of a grid that wraps round both ways."""
    shifts = [(0, 0), (0, -1), (-1, -1), (-1, 0)]
    return np.stack([np.roll(grid, shift, axis=(0, 1)) for shift in shifts], axis=2).reshape(-1, 4, 3)


def long():
    """Parted off centre, and falling past the shoulders in layers."""
    roots = scalp.tile(parting=0.012)
    x, y, z = roots.centres.T
    count = len(x)

    # Hair from higher up lies further out, over what grows below it.
    tier = np.clip((y + 0.06) / 0.15, 0, 1) ** 1.3
    parted = smoothstep(-0.075, -0.01, z)
    in_front = z + 0.006 * _noise(count, 1) > 0.004
    sideways = parted * roots.side + (1 - parted) * x / 0.075
    backwards = 0.42 * smoothstep(0.03, 0.075, z) + 1 - parted
    height = 0.006 + 0.023 * tier + 0.002 * tier * _noise(count, 2)
    flare = (0.06 + 0.33 * tier) * (1 + 0.15 * _noise(count, 3))
    # In front, the locks nearest the face swing in under the jaw and the rest fan over the shoulder.
    chest_x = roots.side * (0.028 + 0.135 * smoothstep(0.075, 0.0, z) + 0.012 * _noise(count, 5))

    def flow(points, travelled):
        px, py, pz = points.T
        # Hair stays combed sideways until it is past the forehead, and so off the face.
        over_face = smoothstep(0.03, 0.065, pz) * smoothstep(0.095, 0.06, np.abs(px))
        combed = np.maximum(smoothstep(0.02, 0.10, py), over_face * smoothstep(-0.06, 0.0, py))
        away = normalise(points * (1, 0, 1)) * (1.1, 0, 0.45)
        spread = flare * smoothstep(0.06, 0.0, py) * smoothstep(-0.27, -0.03, py)
        # Each lock picks its side of the shoulder early, so that none has to turn sharply on it.
        to_side = np.where(in_front, np.maximum(0.045 + 0.03 * tier - pz, 0), np.minimum(-0.09 - pz, 0))
        round_shoulder = 9 * to_side * bell(py + 0.18, 0.065)
        over_chest = 6 * in_front * (chest_x - px) * bell(py + 0.2, 0.1)
        return (combed[:, None] * _vectors(sideways, 0, -backwards) + spread[:, None] * away
                + _vectors(over_chest, 0.8 * combed - 1, round_shoulder))

    def lift(points, travelled):
        resting = height + (0.013 + 0.018 * tier - height) * smoothstep(-0.04, -0.14, points[:, 1])
        return resting * (1 - np.exp(-travelled / (0.014 + 0.024 * tier)))

    paths = locks.comb(roots, flow, lift, reach=0.66)
    ends = -0.35 + 0.035 * tier**2 * ~in_front + 0.028 * _noise(count, 4)
    ends += 0.03 * smoothstep(0.05, 0.08, z) + 0.8 * paths[-20, :, 0] ** 2
    return locks.extrude(
        roots, paths, locks.length_down_to(paths, ends),
        width=profile((0, 1.1), (0.2, 1.35), (0.5, 1.6), (0.8, 1.5), (1, 0.7), (1.1, 0.5)),
        thickness=profile((0, 0.5), (0.2, 0.55), (0.5, 0.95), (0.8, 1.1), (1, 0.6), (1.1, 0.5)))


def bob():
    """Falling all round from the crown, cut level with the jaw and turned under, with a full fringe."""
    roots = scalp.tile(rows=23, columns=28)
    x, y, z = roots.centres.T

    tier = np.clip((y + 0.07) / 0.16, 0, 1) ** 1.2
    from_crown = normalise(_vectors(x, 0, z + 0.026))
    in_front = smoothstep(0.6, 0.9, from_crown[:, 2])
    height = 0.008 + 0.013 * (tier + in_front * (smoothstep(0.045, 0.09, y) - tier))

    def flow(points, travelled):
        py = points[:, 1]
        combed = smoothstep(0.0, 0.09, py)
        spread = 0.26 * tier * (1 - in_front) * bell(py, 0.05)
        turned_under = (0.25 + 0.6 * tier) * smoothstep(-0.06, -0.13, py)
        return (combed[:, None] * from_crown + (spread - turned_under)[:, None] * normalise(points * (1, 0, 1))
                + _vectors(0, 0.8 * combed - 1, 0))

    def lift(points, travelled):
        return height * (1 - np.exp(-travelled / (0.01 + 0.02 * tier)))

    paths = locks.comb(roots, flow, lift, reach=0.36)
    brow_x, _, brow_z = paths[(paths[..., 1] > 0).sum(axis=0), np.arange(len(x))].T
    fringe = brow_z > 0.9 * np.abs(brow_x)  # whatever would hang over the face
    ends = np.where(fringe, -0.002 - 2 * brow_x**2, -0.122 - 0.16 * paths[-20, :, 2])
    return locks.extrude(
        roots, paths, locks.exact_length_down_to(paths, ends + 0.001 * _noise(len(x), 1)),
        width=profile((0, 1.15), (0.25, 1.6), (0.5, 1.9), (0.75, 1.9), (1, 1.7)),
        thickness=profile((0, 0.4), (0.5, 0.5), (1, 0.5)), layers=10)


def ringlets():
    """Shoulder length, in a few large locks that stand apart, so that each can wind into one ringlet."""
    roots = scalp.tile(rows=17, columns=20, parting=-0.015)
    x, y, z = roots.centres.T
    count = len(x)

    tier = np.clip((y + 0.06) / 0.15, 0, 1)
    parted = smoothstep(-0.075, -0.01, z)
    sideways = parted * roots.side + (1 - parted) * x / 0.075
    backwards = 0.3 * smoothstep(0.03, 0.075, z) + 1 - parted
    height = 0.015 + 0.013 * tier + 0.003 * _noise(count, 1)
    flare = (0.08 + 0.22 * tier) * (1 + 0.4 * _noise(count, 2))
    drift = 0.09 * _vectors(_noise(count, 3), 0, _noise(count, 4))

    def flow(points, travelled):
        px, py, pz = points.T
        over_face = smoothstep(0.03, 0.065, pz) * smoothstep(0.095, 0.06, np.abs(px))
        combed = np.maximum(smoothstep(0.02, 0.10, py), over_face * smoothstep(-0.06, 0.0, py))
        spread = flare * smoothstep(0.06, 0.0, py) * smoothstep(-0.24, -0.03, py)
        return (combed[:, None] * _vectors(sideways, 0, -backwards) + drift
                + spread[:, None] * normalise(points * (1, 0, 1)) + _vectors(0, 0.8 * combed - 1, 0))

    def lift(points, travelled):
        resting = height + 0.008 * smoothstep(-0.02, -0.09, points[:, 1])
        return resting * (1 - np.exp(-travelled / (0.012 + 0.018 * tier)))

    paths = locks.comb(roots, flow, lift, reach=0.45)
    ends = -0.175 + 0.06 * tier**2 + 0.028 * _noise(count, 5)
    return locks.extrude(
        roots, paths, locks.length_down_to(paths, ends),
        width=profile((0, 1.2), (0.25, 1.3), (0.5, 1), (0.75, 0.9), (1, 0.6)),
        thickness=profile((0, 0.5), (0.25, 0.6), (0.5, 0.9), (0.75, 0.9), (1, 0.6)))


def afro():
    """Every lock stands out from the scalp, as far as a ball that sits high and back on the head."""
    roots = scalp.tile(rows=30, columns=34)
    centre, radii = np.array([0, 0.036, -0.022]), np.array([0.15, 0.146, 0.143])
    count = len(roots.centres)
    # Each leans its own way, or the rows of the scalp's grid would show as furrows.
    lean = 0.075 * _vectors(_noise(count, 2), _noise(count, 3), _noise(count, 4))[:, None]
    outwards = normalise(normalise(roots.corners - (0, 0.01, 0)) + lean)
    tips = sdf.cast_from_inside(lambda p: sdf.ellipsoid(p, centre, radii), roots.corners, outwards)
    growth = (tips - roots.corners) * (1 + 0.06 * _noise(count, 1))[:, None, None]
    return locks.loft([roots.corners + t * growth for t in np.linspace(0, 1, 4)])


def ponytail():
    """Swept up to a tie behind the crown. Hair from further away lies on top, and outermost in the tail."""
    roots = scalp.tile(rows=20, columns=22)
    count = len(roots.centres)
    axis, across = props.TIE_AXIS, np.array([1.0, 0, 0])

    # Polar coordinates about the tie, which give each corner its place in the tail's cross-section.
    outwards = normalise(roots.corners)
    angle = np.arccos(dot(outwards, axis))
    bearing = normalise(outwards - dot(outwards, axis) * axis)
    rank = np.sqrt(angle / angle.max())
    sideways, upwards = rank * dot(bearing, across), rank * dot(bearing, np.cross(across, axis))

    layers = [roots.corners]
    gathered = np.minimum(angle, 0.2 * rank)
    ridges = 1 + 0.2 * _noise(count, 1)[:, None, None]
    for t in (0.1, 0.28, 0.48, 0.68, 0.86, 1):
        now = angle + t * (gathered - angle)
        direction = np.cos(now) * axis + np.sin(now) * bearing
        height = 0.0015 + 0.012 * ridges * (1 - np.exp(-(angle - now) / 0.35))
        layers.append(sdf.cast_from_inside(figure.head, 0, direction, 0.14) + height * direction)

    # The tail's middle, as height and depth from the tie; its swing to the side; and its radius.
    rise, depth, swing, radius = np.array([
        (0, 0, 0, props.TIE_RADIUS), (0.014, -0.022, 0, 0.021), (0.008, -0.058, 0.001, 0.031),
        (-0.034, -0.086, 0.004, 0.041), (-0.1, -0.088, 0.014, 0.048), (-0.175, -0.064, 0.01, 0.049),
        (-0.25, -0.066, -0.008, 0.043), (-0.33, -0.094, -0.004, 0.022)]).T
    spine = props.TIE_CENTRE + _vectors(swing, rise, depth)
    tangents = normalise(np.gradient(spine, axis=0))
    tangents[0] = axis
    stray = _vectors(_noise(count, 2), 3 * _noise(count, 3), _noise(count, 4))[:, None]
    for middle, tangent, size, t in zip(spine, tangents, radius, np.linspace(0, 1, len(spine))):
        section = sideways * across + upwards * np.cross(across, tangent)
        layers.append(middle + size * section + 0.012 * t**2.5 * stray)
    return locks.loft(layers)


def fur():
    """A short coat on the ring, brushed round it and lying flatter towards the tips."""
    grid, normals = props.ring_surface(around=56, through=20)
    corners, normals = _quads(grid), _quads(normals)
    x, y, _ = np.moveaxis(corners, -1, 0)
    brushed = normalise(_vectors(y, -x, 0))
    sway = np.sin(7 * np.arctan2(y, x))[..., None] * np.cross(normals, brushed)
    lean = 0.9 * brushed + 0.3 * sway
    length = 0.034 * (1 + 0.15 * _noise(len(corners), 1))[:, None, None]
    return locks.loft([corners + length * t * ((1 - 0.25 * t) * normals + (0.25 + 0.6 * t) * lean)
                       for t in np.linspace(0, 1, 4)])


HAIRSTYLES = {"long": long, "bob": bob, "ringlets": ringlets, "afro": afro, "ponytail": ponytail, "fur": fur}
