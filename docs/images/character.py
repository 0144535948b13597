#!/usr/bin/env python3
"""Makes character.jpg from a glTF character: its polygons, Ringlet's strands, and those in Cycles. Needs bpy and a build.

usage: character.py CHARACTER.gltf
"""

import math
import subprocess
import sys
import tempfile
from pathlib import Path

import bpy
import numpy as np
from PIL import Image

HERE = Path(__file__).resolve().parent
RINGLET = HERE.parent.parent / "build/ringlet"
WIDTH, HEIGHT, FOV = 400, 460, 25
MELANIN, REDNESS = 0.6, 0.8  # lighter than most characters' own hair, so that the strands show


def set_up(eye: list[float], target: list[float]) -> None:
    """The points are glTF's, with Y up."""
    scene = bpy.context.scene
    x, y, z = np.subtract(eye, target)
    aim = (math.atan2(math.hypot(x, z), y), 0, math.atan2(x, z))
    bpy.ops.object.camera_add(location=(eye[0], -eye[2], eye[1]), rotation=aim)
    scene.camera = bpy.context.object
    scene.camera.data.sensor_fit, scene.camera.data.angle_y = "VERTICAL", math.radians(FOV)
    bpy.ops.object.light_add(type="SUN", rotation=(0.9, 0, -0.3))
    bpy.context.object.data.energy = 3
    scene.world = bpy.data.worlds.new("sky")
    scene.world.color = (0.4, 0.4, 0.4)
    scene.render.engine, scene.cycles.samples, scene.render.film_transparent = "CYCLES", 12, True
    scene.render.resolution_x, scene.render.resolution_y = WIDTH, HEIGHT
    scene.view_settings.view_transform = "Standard"


def trace(path: Path) -> None:
    bpy.context.scene.render.filepath = str(path)
    bpy.ops.render.render(write_still=True)


def main(character: str, folder: Path) -> None:
    hair = [character, "--clip=none", "--strands=20000", f"--melanin={MELANIN}", f"--redness={REDNESS}"]
    for output in ("groom.abc", "groom.npy"):
        subprocess.run([RINGLET, "convert", *hair, "-o", folder / output], check=True)
    points = np.load(folder / "groom.npy").reshape(-1, 3)
    target = ((points.min(0) + points.max(0)) / 2 - [0, 0.01, 0]).tolist()
    eye = np.add(target, [0.65, 0.1, 0.8]).tolist()
    view = [f"--{name}={x},{y},{z}" for name, (x, y, z) in (("eye", eye), ("target", target))]
    picture = [f"--fov={FOV}", f"--size={WIDTH}x{HEIGHT}", "--background=transparent", "-o", str(folder / "1.png")]
    subprocess.run([RINGLET, "render", *hair, *view, *picture], check=True)

    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.import_scene.gltf(filepath=character, disable_bone_shape=True)
    set_up(eye, target)
    trace(folder / "0.png")
    for each in bpy.data.objects:
        each.hide_render = each.type == "MESH" and "hair" in each.name.lower()
    bpy.ops.wm.alembic_import(filepath=str(folder / "groom.abc"), as_background_job=False)
    material = bpy.data.materials.new("hair")
    material.use_nodes = True
    shader = material.node_tree.nodes.new("ShaderNodeBsdfHairPrincipled")
    shader.parametrization = "MELANIN"
    shader.inputs["Melanin"].default_value, shader.inputs["Melanin Redness"].default_value = MELANIN, REDNESS
    material.node_tree.links.new(shader.outputs[0], material.node_tree.nodes["Material Output"].inputs[0])
    for curves in bpy.data.hair_curves:
        curves.materials.append(material)
    trace(folder / "2.png")

    sheet = Image.new("RGB", (3 * WIDTH, HEIGHT), (70, 70, 74))
    for index in range(3):
        panel = Image.open(folder / f"{index}.png")
        sheet.paste(panel, (index * WIDTH, 0), panel)
    sheet.save(HERE / "character.jpg", quality=88)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(sys.argv[1], Path(name))
