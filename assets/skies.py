#!/usr/bin/python3
"""Paints Ringlet's own skies, and writes them as Radiance pictures. Y is up, and a preset faces +Z."""

import argparse
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Field = NDArray[np.float64]
Colour = tuple[float, float, float]

WIDTH, HEIGHT = 512, 256


def towards(azimuth: Field | float, elevation: Field | float) -> Field:
    """From degrees round Y, starting at +Z, and degrees above the horizon."""
    turn, lift = np.radians(azimuth), np.radians(elevation)
    return np.stack([np.sin(turn) * np.cos(lift), np.sin(lift), np.cos(turn) * np.cos(lift)], axis=-1)


AZIMUTH, ELEVATION = np.meshgrid(
    270 - 360 * (np.arange(WIDTH) + 0.5) / WIDTH, 90 - 180 * (np.arange(HEIGHT) + 0.5) / HEIGHT
)
DIRECTION = towards(AZIMUTH, ELEVATION)
SOLID_ANGLE = np.cos(np.radians(ELEVATION)) * 2 * np.pi**2 / (WIDTH * HEIGHT)


def degrees_from(azimuth: float, elevation: float) -> Field:
    return np.degrees(np.arccos(np.clip(DIRECTION @ towards(azimuth, elevation), -1, 1)))


def gradient(stops: dict[float, Colour]) -> Field:
    """From the colours at some elevations, lowest first."""
    channels = np.array([*stops.values()]).T
    return np.stack([np.interp(ELEVATION, [*stops], channel) for channel in channels], axis=-1)


def glow(azimuth: float, elevation: float, degrees: float, colour: Colour) -> Field:
    above_ground = np.clip(ELEVATION / 2 + 1, 0, 1)
    return (np.exp(-degrees_from(azimuth, elevation) / degrees) * above_ground)[..., None] * colour


def lamp(azimuth: float, elevation: float, radius: float, colour: Colour) -> Field:
    """A disc under which a white matte surface shows the colour."""
    disc = np.clip((radius - degrees_from(azimuth, elevation)) / (0.2 * radius) + 0.5, 0, 1)
    return (np.pi * disc / np.sum(disc * SOLID_ANGLE))[..., None] * colour


def day() -> Field:
    ground: dict[float, Colour] = {-90: (0.2, 0.19, 0.14), -3: (0.23, 0.24, 0.19)}
    sky = gradient(
        ground | {0: (0.62, 0.68, 0.74), 10: (0.34, 0.5, 0.75), 35: (0.2, 0.34, 0.64), 90: (0.14, 0.25, 0.52)}
    )
    return sky + glow(-15, 42, 14, (0.7, 0.65, 0.55)) + lamp(-15, 42, 2, (1.25, 1.15, 1))


def dusk() -> Field:
    ground: dict[float, Colour] = {-90: (0.12, 0.09, 0.07), -2: (0.1, 0.075, 0.075)}
    sky = gradient(ground | {0: (0.7, 0.42, 0.3), 7: (0.52, 0.4, 0.42), 25: (0.32, 0.35, 0.52), 90: (0.22, 0.28, 0.48)})
    return sky + glow(125, 8, 24, (1.6, 0.7, 0.2)) + lamp(125, 12, 2, (1.7, 1, 0.45))


def softboxes() -> Field:
    room = gradient({-90: (0.16, 0.15, 0.14), 0: (0.05, 0.05, 0.055), 90: (0.12, 0.12, 0.13)})
    key, fill = lamp(-5, 30, 14, (1.25, 1.2, 1.12)), lamp(90, 5, 18, (0.32, 0.35, 0.4))
    return room + key + fill + lamp(190, 35, 9, (0.6, 0.6, 0.65))


SKIES: dict[str, Callable[[], Field]] = {"day": day, "dusk": dusk, "softboxes": softboxes}


def radiance_file(light: Field) -> bytes:
    exponent = np.frexp(light.max(axis=-1, keepdims=True))[1]
    texels = np.concatenate([np.ldexp(light, 8 - exponent), exponent + 128], axis=-1)
    return (
        f"#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y {HEIGHT} +X {WIDTH}\n".encode() + texels.astype(np.uint8).tobytes()
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out_dir", type=Path, help="the folder to write to")
    out_dir = parser.parse_args().out_dir
    for name, paint in SKIES.items():
        (out_dir / f"{name}.hdr").write_bytes(radiance_file(paint()))


if __name__ == "__main__":
    main()
