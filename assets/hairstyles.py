"""One function a hairstyle. Each models the smooth overall shape; the renderer adds wave and frizz."""

import numpy as np

import locks
import scalp
from sdf import bell, normalise, profile, smoothstep


def _vectors(x, y, z):
    return np.stack(np.broadcast_arrays(x, y, z), axis=-1)


def _noise(count, seed):
    """One value in [-1, 1] a lock. NumPy keeps RandomState's stream the same in every version."""
    return np.random.RandomState(seed).uniform(-1, 1, count)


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


HAIRSTYLES = {"long": long}
