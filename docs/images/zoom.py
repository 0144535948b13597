#!/usr/bin/python3
"""Makes zoom.svg: the time of a frame of `hero` against the camera's zoom, beside `lines`. Needs a build."""

import json
import math
import subprocess
from itertools import pairwise
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROGRAM = HERE.parent.parent / "build/ringlet"
ZOOMS = [2 ** (step / 2) for step in range(-4, 9)]
COLOURS = {"compute": "#c2571a", "lines": "#5b6b7c"}
TIMES = [10, 30, 100, 300, 1000, 3000]  # on the axis, in milliseconds
WIDTH, HEIGHT, MARGIN = 640, 360, 64


def frame_ms(zoom: float) -> dict[str, float]:
    call = f"bench --preset hero --set camera.zoom={zoom} --pipeline {','.join(COLOURS)} --lod auto --json -"
    report = json.loads(subprocess.run([PROGRAM, *call.split()], check=True, capture_output=True).stdout)
    return {result["pipeline"]: result["frame_ms"]["median"] for result in report["results"]}


def x_of(zoom: float) -> float:
    return MARGIN + (WIDTH - 2.3 * MARGIN) * math.log(zoom / ZOOMS[0], ZOOMS[-1] / ZOOMS[0])


def y_of(milliseconds: float) -> float:
    return HEIGHT - MARGIN - (HEIGHT - 1.4 * MARGIN) * math.log(milliseconds / TIMES[0], TIMES[-1] / TIMES[0])


def label(x: float, y: float, text: str, anchor: str = "middle", colour: str = "#333") -> str:
    return f'<text x="{x:.0f}" y="{y + 4:.0f}" text-anchor="{anchor}" fill="{colour}">{text}</text>'


def chart(rows: list[dict[str, float]]) -> str:
    parts = [f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>', label(WIDTH / 2, HEIGHT - 20, "camera.zoom")]
    for time in TIMES:
        parts.append(f'<path d="M{MARGIN} {y_of(time):.0f}H{x_of(ZOOMS[-1]):.0f}" stroke="#ddd"/>')
        parts.append(label(MARGIN - 6, y_of(time), f"{time} ms", "end"))
    parts += [label(x_of(zoom), HEIGHT - MARGIN + 16, f"{zoom:g}") for zoom in ZOOMS[::2]]
    for name, colour in COLOURS.items():
        points = " ".join(f"{x_of(zoom):.0f},{y_of(row[name]):.0f}" for zoom, row in zip(ZOOMS, rows, strict=True))
        parts.append(f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2.5"/>')
        parts.append(label(x_of(ZOOMS[-1]) + 8, y_of(rows[-1][name]), name, "start", colour))
    frame = f'xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}"'
    return "\n".join([f'<svg {frame} font-family="sans-serif" font-size="13">', *parts, "</svg>\n"])


def main() -> None:
    rows = [frame_ms(zoom) for zoom in ZOOMS]
    for zoom, row in zip(ZOOMS, rows, strict=True):
        print(f"zoom {zoom:5.2f}: {row['compute']:5.0f} ms, lines {row['lines']:5.0f} ms")
    print(f"greatest step: {max(after['compute'] / before['compute'] for before, after in pairwise(rows)):.2f} times")
    (HERE / "zoom.svg").write_text(chart(rows), encoding="utf-8")


if __name__ == "__main__":
    main()
