"""Makes each case's strands, its path trace, and the settings with which Ringlet draws the same scene."""

import json
import subprocess
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from cases import EVEN, FOV, REDNESS, ROOT, SUN, Case, Groom, Vector

PROGRAM = ROOT / "build/ringlet"
CACHE = ROOT / "build/look-cache"


def strands_of(groom: Groom) -> Path:
    path = CACHE / f"{groom.preset}-{groom.strands}x{groom.segments}.npy"
    if not path.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        counts = f"--preset {groom.preset} --strands {groom.strands} --segments {groom.segments}"
        subprocess.run([PROGRAM, "convert", *counts.split(), "-o", path], check=True, capture_output=True)
    return path


def head_of(groom: Groom) -> str | None:
    return groom.head and str(ROOT / f"build/assets/{groom.head}.obj")


def reference_of(case: Case) -> Path:
    return CACHE / f"{case.name}.npy"


def view_of(case: Case) -> dict[str, object]:
    light = {"sun": case.to_sun if case.light == SUN else None, "even": float(case.light == EVEN)}
    picture = {"eye": case.eye, "size": case.size, "paths": case.paths, "output": str(reference_of(case))}
    return {**light, **picture, "sky": case.sky and str(case.sky), "melanin": case.melanin}


def trace(cases: Sequence[Case]) -> None:
    """Path-traces the cases that are not in the cache yet."""
    missing = [case for case in cases if not reference_of(case).exists()]
    for groom, own in groupby(missing, lambda case: case.groom):
        print(f"tracing {groom.name}", flush=True)
        hair = {"strands": str(strands_of(groom)), "width": groom.width, "redness": REDNESS, "head": head_of(groom)}
        job = CACHE / "job.json"
        job.write_text(json.dumps({**hair, "target": groom.target, "fov": FOV, "views": [*map(view_of, own)]}))
        blender = ["blender", "--background", "--factory-startup", "--python-exit-code", "1"]
        subprocess.run([*blender, "--python", ROOT / "look/path_trace.py", "--", job], check=True, capture_output=True)


def text_of(vector: Vector) -> str:
    return ",".join(f"{part:.6f}" for part in vector)


def settings_of(case: Case) -> dict[str, object]:
    groom = case.groom
    settings: dict[str, object] = {
        "scene.files": strands_of(groom),
        "hair.width": groom.width,
        "material.melanin": case.melanin,
        "material.redness": REDNESS,
        "camera.up": "y",
        "camera.eye": text_of(case.eye),
        "camera.target": text_of(groom.target),
        "camera.fov": FOV,
        "picture.size": f"{case.size}x{case.size}",
        "picture.tonemap": "none",
        "picture.background": "transparent",
    }
    if groom.head:
        settings["scene.heads"] = head_of(groom)
    if case.light == SUN:
        return settings | {"light.direction": text_of(case.to_sun)}
    if case.light == EVEN:
        return settings | {"light.strength": 0, "light.ambient": 1}
    return settings | {"light.environment": case.sky}
