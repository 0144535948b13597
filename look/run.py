#!/usr/bin/python3
"""Fits Ringlet's shading to Blender's Cycles, and measures it. Needs Blender, Pillow and the build of scripts/test.

fit      rewrites the constants of shaders/shade/fitted.glsl
colours  rewrites those of shaders/shade/pigment.glsl, which depend on the first
figures  prints the tables of docs/shading.md
picture  draws docs/images/cycles.jpg

Path traces are kept in build/look-cache.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

sys.dont_write_bytecode = True

import colours
import numpy as np
from cases import EVEN, GROOMS, ROOT, SUN, UNSEEN_GROOM, Case, fitting_cases, judging_cases, pictured_cases
from measures import difference, render
from PIL import Image
from references import reference_of, settings_of, trace

SHADERS = ROOT / "shaders/shade"


def build() -> None:
    subprocess.run(["cmake", "--build", ROOT / "build", "--target", "ringlet", "fit_scattering"], check=True)


def rewrite(path: Path, numbers: Iterable[float]) -> None:
    """Puts the numbers, in order, in place of those of a shader's constants."""
    left = iter(numbers)
    text = path.read_text(encoding="utf-8")
    path.write_text(re.sub(r"([A-Z] = )[-+.\de]+f;", lambda m: f"{m[1]}{next(left):#.4g}f;", text), encoding="utf-8")


def fit() -> None:
    cases = fitting_cases()
    trace(cases)
    listed = [
        {
            "settings": [f"{key}={value}" for key, value in settings_of(case).items()],
            "reference": str(reference_of(case)),
        }
        for case in cases
    ]
    with tempfile.TemporaryDirectory() as folder:
        job, lighting = Path(folder) / "job.json", Path(folder) / "shade/lighting.glsl"
        job.write_text(json.dumps({"cases": listed, "steps": 10}))
        lighting.parent.mkdir()
        lighting.write_bytes((SHADERS / "lighting.glsl").read_bytes() + (ROOT / "look/record.glsl").read_bytes())
        call = [ROOT / "build/look/fit_scattering", job]
        printed = subprocess.check_output(call, env={**os.environ, "RINGLET_SHADERS": folder})
    rewrite(SHADERS / "fitted.glsl", map(float, printed.split()))


def figures() -> None:
    cases = judging_cases()
    trace(cases)
    print("| groom | a sun | an even sky | a sky left out of the fit | a sky, in real time |\n|---|--:|--:|--:|--:|")
    for groom in [*GROOMS[:3], UNSEEN_GROOM]:
        own = [case for case in cases if case.groom == groom]
        maps = [case for case in own if case.sky]
        columns: list[tuple[list[Case], list[str]]] = [
            ([case for case in own if case.light == light], []) for light in (SUN, EVEN)
        ]
        cells = [
            ", ".join(f"{difference(np.load(reference_of(c)), render(settings_of(c), *flags)):.1f}" for c in some)
            for some, flags in [*columns, (maps, []), (maps, ["--accumulate=1", "--history=8"])]
        ]
        print(f"| {groom.name} | {' | '.join(cells)} |", flush=True)
    colours.print_figures()


def picture() -> None:
    cases = pictured_cases()
    trace(cases)
    sheet = np.hstack([np.vstack([render(settings_of(case)), np.load(reference_of(case))]) for case in cases])
    light = np.clip(sheet[..., :3] + 0.012 * (1 - sheet[..., 3:]), 0, 1)
    srgb = np.where(light > 0.0031308, 1.055 * light ** (1 / 2.4) - 0.055, 12.92 * light)
    Image.fromarray(np.round(255 * srgb).astype(np.uint8)).save(ROOT / "docs/images/cycles.jpg", quality=92)


def fit_colours() -> None:
    rewrite(SHADERS / "pigment.glsl", colours.fit())


def main() -> None:
    commands = {"fit": fit, "colours": fit_colours, "figures": figures, "picture": picture}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("command", choices=commands)
    command = commands[parser.parse_args().command]
    build()
    command()


if __name__ == "__main__":
    main()
