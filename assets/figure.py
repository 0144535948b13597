"""The mannequin's shape, as distance fields. Metres, Y up, facing +Z, origin mid-skull."""

import numpy as np

import sdf
from sdf import bell, profile, smoothstep

EYE_X, EYE_Y = 0.031, -0.021
NOSE_TIP_Y = -0.056
MOUTH_Y = -0.0865
EAR_CENTRE = (0.0715, -0.036, -0.008)
CUT_Y = -0.37

# The head is a loft of horizontal sections. These give each section by its height.
_half_width = profile((0.02, 0.074), (-0.01, 0.072), (-0.04, 0.0695), (-0.07, 0.064),
                      (-0.10, 0.055), (-0.125, 0.044), (-0.15, 0.03))
_front = profile((0.03, 0.092), (0.0, 0.090), (-0.025, 0.087), (-0.05, 0.088), (-0.07, 0.091),
                 (-0.088, 0.091), (-0.105, 0.086), (-0.125, 0.086), (-0.15, 0.078))
_back = profile((0.03, 0.099), (0.0, 0.099), (-0.03, 0.092), (-0.06, 0.070), (-0.09, 0.035),
                (-0.12, 0.02))
_squareness = profile((0.06, 2.15), (0.03, 2.3), (0.0, 2.5), (-0.04, 2.5), (-0.07, 2.1),
                      (-0.10, 1.9), (-0.13, 1.8))

_nose_height = profile((0.004, 0), (-0.006, 0.0004), (-0.016, 0.0015), (-0.026, 0.0055),
                       (-0.036, 0.0105), (-0.046, 0.016), (-0.054, 0.0215), (-0.062, 0.021))
_nose_width = profile((0.0, 0.013), (-0.018, 0.008), (-0.036, 0.009), (-0.05, 0.0108),
                      (-0.065, 0.011))


def _nose(x, y):
    underside = smoothstep(-0.0125, 0.002, y - NOSE_TIP_Y - 8 * x * x)
    ridge = _nose_height(y) * np.exp(-((x / _nose_width(y)) ** 2.3)) * underside
    wing = 0.0085 * np.exp(-((((x - 0.0105) / 0.0068) ** 2 + ((y + 0.0595) / 0.0066) ** 2) ** 1.4))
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
    fullness = smoothstep(0.029, 0.0, x) ** 0.7
    bow = 0.0052 - 0.0011 * bell(x, 0.004)
    upper = 0.0052 * bell(up - bow * (0.4 + 0.5 * fullness), 0.0022 + 0.0022 * fullness)
    lower = 0.0058 * bell(up + 0.0024 + 0.0032 * fullness, 0.0024 + 0.003 * fullness)
    crease = -0.0022 * bell(up, 0.0015) * smoothstep(0.029, 0.021, x)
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
    under_jaw = (-0.1365 + 0.30 * (0.075 - z) + 2.2 * (0.075 - z) ** 2 + 2.5 * x * x - y) * 0.9
    return sdf.intersection(loft, np.minimum(under_jaw, -0.04 - y), 0.018)


def torso(p):
    q = sdf.mirrored(p)
    neck = sdf.limb(p, (0, -0.05, -0.012), (0, -0.21, -0.028), 0.044, 0.047)
    chest = sdf.ellipsoid(p, (0, -0.36, -0.016), (0.15, 0.175, 0.098))
    slope = sdf.limb(q, (0.02, -0.207, -0.04), (0.14, -0.252, -0.03), 0.03, 0.03)
    arm = sdf.limb(q, (0.15, -0.266, -0.026), (0.158, -0.42, -0.028), 0.043, 0.036)
    collarbone = sdf.limb(q, (0.022, -0.229, 0.026), (0.125, -0.229, -0.008), 0.007, 0.005)
    shoulders = sdf.union(sdf.union(chest, slope, 0.05), arm, 0.035)
    return sdf.union(sdf.union(shoulders, neck, 0.035), collarbone, 0.018)


def skin(p, features=True):
    """Everything but the ears, which fold back on themselves and are meshed apart."""
    return sdf.union(head(p, features), torso(p), 0.016)


def obstacle(p):
    """What hair drapes over: the skin with no features, and a smooth pad over each ear."""
    ear = sdf.ellipsoid(sdf.mirrored(p), np.add(EAR_CENTRE, (0.002, 0, -0.003)), (0.013, 0.033, 0.021))
    return sdf.union(skin(p, features=False), ear, 0.008)
