"""Draws with Ringlet, and measures how far a picture is from another."""

import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image
from references import PROGRAM

Pixels = NDArray[np.float64]  # linear RGBA, premultiplied

BLOCK = 8


def linear_of(srgb: Pixels) -> Pixels:
    return np.where(srgb <= 0.04045, srgb / 12.92, ((srgb + 0.055) / 1.055) ** 2.4)


def lab_of(rgb: Pixels) -> Pixels:
    xyz = rgb @ np.array([[0.4339, 0.2126, 0.0177], [0.3762, 0.7152, 0.1095], [0.1899, 0.0722, 0.8728]])
    f = np.where(xyz > (6 / 29) ** 3, np.cbrt(xyz), xyz / (3 * (6 / 29) ** 2) + 4 / 29)
    return f @ np.array([[0, 500, 0], [116, -500, 200], [0, 0, -200]]) - [16, 0, 0]


def render(settings: Mapping[str, object], *flags: str) -> Pixels:
    """The picture is drawn two stops down and brightened again, so that little of it is clipped."""
    sets = [f"--set={key}={value}" for key, value in {**settings, "picture.exposure": -2}.items()]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "picture.png"
        subprocess.run([PROGRAM, "render", *sets, *flags, "-o", path], check=True, capture_output=True)
        pixels = np.asarray(Image.open(path).convert("RGBA")) / 255
    alpha = pixels[..., 3:]
    return np.concatenate([4 * linear_of(pixels[..., :3]) * alpha, alpha], axis=-1)


def blocks_of(pixels: Pixels) -> Pixels:
    """They are clipped at white after averaging, or a path trace would lose the light of its noisiest pixels."""
    blocks = pixels.reshape(len(pixels) // BLOCK, BLOCK, -1, BLOCK, 4).mean(axis=(1, 3)).reshape(-1, 4)
    return np.minimum(blocks, blocks[:, 3:])


def difference(first: Pixels, second: Pixels) -> float:
    """The mean CIE76 distance over the subject, between blocks that are averaged in linear light."""
    a, b = blocks_of(first), blocks_of(second)
    subject = np.maximum(a[:, 3], b[:, 3]) > 0.1
    return float(np.linalg.norm(lab_of(a[subject, :3]) - lab_of(b[subject, :3]), axis=-1).mean())


def mean_colour(pixels: Pixels) -> Pixels:
    return pixels[..., :3].sum(axis=(0, 1)) / pixels[..., 3].sum()
