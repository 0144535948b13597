#!/usr/bin/python3
"""Makes sculpted-hair.jpg: a low-polygon hairstyle beside the hair that it becomes. Needs NumPy, Pillow and a build."""

import math
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

Points = NDArray[np.float64]

HERE = Path(__file__).resolve().parent
BUILD = HERE.parent.parent / "build"
SKULL_CENTRE = np.array([0, 0.004, -0.008])
SKULL_RADII = np.array([0.082, 0.1, 0.104])
RINGS, SIDES = 9, 4
VIEW = "--size 420x520 --target 0,-0.045,0 --fov 24 --up y"


def on_skull(down: float, around: float, lift: float) -> Points:
    """`down` is the angle from the crown and `around` that from the face. Past the ears, hair hangs and flares."""
    hanging = max(0.0, down - 1.65)
    down -= hanging
    way = np.array([math.sin(down) * math.sin(around), math.cos(down), math.sin(down) * math.cos(around)])
    return SKULL_CENTRE + way * (SKULL_RADII + lift + 0.012 * hanging**3) - np.array([0, 0.1 * hanging, 0])


def lock(around: float, sweep: float, end: float, lift: float, breadth: float) -> Points:
    """Rings of a closed lock that is pointed at both ends."""
    rings = []
    for t in np.linspace(0, 1, RINGS):
        down = 0.02 + end * t
        half = breadth * math.sin(math.pi * t**1.5) ** 0.6 if t < 1 else 0
        middle = around + sweep * t * t
        rise = lift * math.sin(math.pi * min(0.8, t**0.6))
        corners = [(-half, 0.0), (0.0, 0.035 * half), (half, 0.0), (0.0, -0.015 * half)]
        rings.append([on_skull(down, middle + side, rise + out) for side, out in corners])
    return np.array(rings)


def hairstyle() -> list[Points]:
    random = np.random.RandomState(3)
    fringe = [lock(a, 0.3 * a + 0.15, 1.35 + 0.5 * a * a, 0.012, 0.2) for a in np.linspace(-0.65, 0.55, 6)]
    layers = [
        lock(a, random.uniform(-0.15, 0.15), end + random.uniform(-0.2, 0.2), lift, 0.27)
        for end, lift, count in [(3.2, 0.005, 17), (2.45, 0.017, 14)]
        for a in np.linspace(1.05, 2 * math.pi - 1.05, count)
    ]
    return fringe + layers


def write_obj(path: Path, locks: list[Points]) -> None:
    """As loose, flat-shaded triangles, which is how games often export them."""
    lines = []
    for rings in locks:
        for ring in range(RINGS - 1):
            for side in range(SIDES):
                a, b = rings[ring, side], rings[ring, (side + 1) % SIDES]
                c, d = rings[ring + 1, (side + 1) % SIDES], rings[ring + 1, side]
                for triangle in [(a, c, b), (a, d, c)]:
                    lines += [f"v {x:.5f} {y:.5f} {z:.5f}" for x, y, z in triangle]
                    normal = np.cross(triangle[1] - triangle[0], triangle[2] - triangle[0])
                    lines += ["vn {:g} {:g} {:g}".format(*normal), "f -3//-1 -2//-1 -1//-1"]
    path.write_text("\n".join(lines) + "\n")


def render(arguments: list[str], eye: str, folder: Path) -> Image.Image:
    picture = folder / "picture.png"
    head = ["--head", str(BUILD / "assets/bust.obj")]
    call = [str(BUILD / "ringlet"), "render", *arguments, *head, *VIEW.split(), f"--eye={eye}", "-o", str(picture)]
    subprocess.run(call, check=True)
    return Image.open(picture).convert("RGB")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        mesh, speck = folder / "sculpt.obj", folder / "speck.obj"
        write_obj(mesh, hairstyle())
        speck.write_text("v 0 0 0\nv 0 0.01 0\nl 1 2\n")  # a picture needs some hair; this is hidden in the head
        pictures = [
            render(arguments, eye, folder)
            for eye in ["0.4,0.06,0.85", "-0.6,0.15,-0.7"]
            for arguments in [[str(speck), "--head", str(mesh)], [str(mesh)]]
        ]
    width, height = pictures[0].size
    sheet = Image.new("RGB", (width * len(pictures), height))
    for i, picture in enumerate(pictures):
        sheet.paste(picture, (i * width, 0))
    sheet.save(HERE / "sculpted-hair.jpg", quality=90)


if __name__ == "__main__":
    main()
