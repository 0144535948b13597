"""The mannequin's shape, as distance fields. Metres, Y up, facing +Z, origin mid-skull."""

import numpy as np

import sdf
from sdf import bell, profile, smoothstep

EYE_X, EYE_Y = 0.031, -0.021
NOSE_TIP_Y = -0.056
MOUTH_Y = -0.0855
EAR_CENTRE = (0.0698, -0.036, -0.008)
CUT_Y = -0.37

# The head is a loft of horizontal sections. These give each section by its height.
_half_width = profile((0.02, 0.074), (-0.01, 0.072), (-0.04, 0.0695), (-0.07, 0.064),
                      (-0.10, 0.053), (-0.125, 0.041), (-0.15, 0.03))
_front = profile((0.03, 0.092), (0.0, 0.090), (-0.025, 0.087), (-0.05, 0.088), (-0.07, 0.091),
                 (-0.088, 0.091), (-0.105, 0.086), (-0.125, 0.086), (-0.15, 0.078))
_back = profile((0.03, 0.099), (0.0, 0.099), (-0.03, 0.091), (-0.055, 0.072), (-0.08, 0.046),
                (-0.105, 0.022), (-0.13, 0.015))
_jaw_line = profile((0.10, -0.138), (0.07, -0.135), (0.04, -0.128), (0.01, -0.117), (-0.02, -0.10),
                    (-0.05, -0.095))  # height by depth
_squareness = profile((0.06, 2.15), (0.03, 2.3), (0.0, 2.5), (-0.04, 2.5), (-0.07, 2.1),
                      (-0.10, 1.9), (-0.13, 1.8))

_nose_height = profile((0.004, 0), (-0.006, 0.0004), (-0.016, 0.0015), (-0.026, 0.0055),
                       (-0.036, 0.0105), (-0.046, 0.0165), (-0.054, 0.020), (-0.062, 0.0195))
_nose_width = profile((0.0, 0.013), (-0.018, 0.008), (-0.036, 0.009), (-0.05, 0.0108),
                      (-0.065, 0.011))


def _nose(x, y):
    underside = smoothstep(-0.0135, 0.003, y - NOSE_TIP_Y - 8 * x * x) ** 0.8
    ridge = _nose_height(y) * np.exp(-((x / _nose_width(y)) ** 2.3)) * underside
    wing = 0.0075 * np.exp(-((((x - 0.009) / 0.007) ** 2 + ((y + 0.058) / 0.007) ** 2) ** 1.2))
    return (ridge**3 + wing**3) ** (1 / 3)


def _closed_eyes(x, y):
    across, up = x - EYE_X, y - EYE_Y
    socket = -0.0075 * bell(across + 0.002, 0.021) * bell(up - 0.001, 0.0135)
    socket *= smoothstep(0, 0.016, x)
    eyeball = 0.0065 * bell(across - 0.001, 0.0135) * bell(up + 0.0005, 0.009)
    above_lashes = up + 0.0055 - 17 * across**2 - 0.06 * across
    lid = 0.0019 * smoothstep(-0.0016, 0.0012, above_lashes) * bell(above_lashes, 0.007)
    lid *= smoothstep(0.019, 0.009, np.abs(across - 0.001))
    brow = 0.0017 * bell(up - 0.019 + 10 * (across - 0.005) ** 2, 0.006) * bell(across, 0.024)
    return socket + eyeball + lid + brow


def _lips(x, y):
    # The corners rise a little: a level mouth looks stern.
    up = y - MOUTH_Y - 3.2 * x * x + 0.0006 * bell(x, 0.005)
    fullness = smoothstep(0.027, 0.0, x) ** 0.7
    bow = 0.0052 - 0.0011 * bell(x, 0.004)
    upper = 0.0046 * bell(up - bow * (0.4 + 0.5 * fullness), 0.0022 + 0.0022 * fullness)
    lower = 0.005 * bell(up + 0.0024 + 0.0032 * fullness, 0.0026 + 0.0036 * fullness)
    crease = -0.0014 * bell(up, 0.0015) * smoothstep(0.027, 0.017, x)
    philtrum = (0.002 * bell(x, 0.012) - 0.0007 * bell(x, 0.003)) * bell(y + 0.074, 0.006)
    return (upper + lower) * fullness + crease + philtrum


def _face_relief(x, y):
    """How far the features stand in front of the plain head, for x >= 0."""
    cheek = 0.0035 * bell(x - 0.042, 0.02) * bell(y + 0.05, 0.019)
    chin = 0.0045 * bell(x, 0.018) * bell(y + 0.119, 0.011)
    return _nose(x, y) + _closed_eyes(x, y) + _lips(x, y) + cheek + chin


def head(p, features=False):
    x, y, z = np.abs(p[..., 0]), p[..., 1], p[..., 2]
    if features:
        z = z - _face_relief(x, y) * smoothstep(0.02, 0.06, z)
    power = 2.1 + (_squareness(y) - 2.1) * smoothstep(-0.03, 0.03, z)
    depth = np.abs(z) / np.where(z > 0, _front(y), _back(y))
    section = ((x / _half_width(y)) ** power + depth**power) ** (1 / power)
    dome = np.maximum(y + 0.004, 0) / 0.096
    loft = ((section**2.25 + dome**2.25) ** (1 / 2.25) - 1) * 0.08
    under_jaw = (_jaw_line(z) + 4 * x * x - y) * 0.9
    return sdf.intersection(loft, under_jaw, 0.022)


def torso(p):
    """A rounded slab, sheared for the slope of the shoulders.

    Unlike a loft's, its field stays close to a distance above the shoulders, where hair needs it.
    """
    x, y, z = np.abs(p[..., 0]), p[..., 1], p[..., 2]
    neck = sdf.limb(p, (0, -0.05, -0.008), (0, -0.22, -0.026), 0.044, 0.044)
    up = y + 0.258 + 0.27 * np.hypot(x, 0.03)
    outline = ((x / 0.185) ** 4 + (up / np.where(up > 0, 0.078, 0.2)) ** 4) ** 0.25
    chest = smoothstep(-0.17, -0.39, y) * bell(x, 0.19)
    depth = (z + 0.033 - 0.018 * chest) / (0.052 + 0.046 * chest)
    collarbone = bell(y + 0.226 - 0.02 * x, 0.011) * smoothstep(0, 0.03, x) * smoothstep(0.15, 0.07, x)
    slab = (np.hypot(outline, depth) - 1) * 0.065 - 0.0025 * collarbone * smoothstep(-0.03, 0, z)
    return sdf.union(slab, neck, 0.05)


def skin(p, features=True):
    """Everything but the ears, which fold back on themselves and are meshed apart."""
    return sdf.union(head(p, features), torso(p), 0.02)


def obstacle(p):
    """What hair drapes over: the skin with no features, and a smooth pad over each ear."""
    ear_centre = np.add(EAR_CENTRE, (0.003, 0.001, -0.004))
    ear = sdf.ellipsoid(sdf.mirrored(p), ear_centre, (0.016, 0.034, 0.023))
    return sdf.union(skin(p, features=False), ear, 0.008)
