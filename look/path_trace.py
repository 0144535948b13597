"""Runs inside Blender: path-traces one groom from several views. See references.py, which writes the job."""

import json
import math
import sys
from pathlib import Path
from typing import Any

import bpy
import numpy as np
from mathutils import Matrix, Vector

BOUNCES = 48
SUN_DEGREES = 6
HEAD_ALBEDO = 0.3


def link(name: str, data: Any) -> Any:
    thing = bpy.data.objects.new(name, data)
    bpy.context.collection.objects.link(thing)
    return thing


def shade_with(data: Any, shader: str) -> Any:
    """Gives a mesh or curves a material of one node, and returns that."""
    material = bpy.data.materials.new(shader)
    material.use_nodes = True
    tree = material.node_tree
    node = tree.nodes.new(shader)
    tree.links.new(node.outputs[0], tree.nodes["Material Output"].inputs["Surface"])
    data.materials.clear()
    data.materials.append(material)
    return node


def load_hair(path: str, width: float) -> Any:
    strands = np.load(path)
    lines = bpy.data.curves.new("strands", "CURVE")
    lines.dimensions = "3D"
    for points in np.pad(strands, [(0, 0), (0, 0), (0, 1)], constant_values=1):
        spline = lines.splines.new("POLY")
        spline.points.add(len(points) - 1)
        spline.points.foreach_set("co", points.ravel())
    thing = link("strands", lines)
    thing.select_set(True)
    bpy.context.view_layer.objects.active = thing
    bpy.ops.object.convert(target="CURVES")
    curves = bpy.context.object.data
    radii = curves.attributes.get("radius") or curves.attributes.new("radius", "FLOAT", "POINT")
    radii.data.foreach_set("value", np.full(len(curves.points), width / 2, np.float32))
    fibre = shade_with(curves, "ShaderNodeBsdfHairPrincipled")
    fibre.parametrization = "MELANIN"
    return fibre


def load_head(path: str) -> None:
    bpy.ops.wm.obj_import(filepath=path, forward_axis="Y", up_axis="Z")  # which leaves the coordinates alone
    for part in bpy.context.selected_objects:
        shade_with(part.data, "ShaderNodeBsdfDiffuse").inputs["Color"].default_value = (*[HEAD_ALBEDO] * 3, 1)


def world_of(even: float, sky: str | None) -> Any:
    world = bpy.data.worlds.new("sky")
    world.use_nodes = True
    tree = world.node_tree
    colour = tree.nodes["Background"].inputs["Color"]
    colour.default_value = (even, even, even, 1)
    if sky:
        texture = tree.nodes.new("ShaderNodeTexEnvironment")
        texture.image = bpy.data.images.load(sky)
        z_up = tree.nodes.new("ShaderNodeMapping")
        z_up.inputs["Rotation"].default_value.x = math.pi / 2
        tree.links.new(tree.nodes.new("ShaderNodeTexCoord").outputs["Generated"], z_up.inputs["Vector"])
        tree.links.new(z_up.outputs["Vector"], texture.inputs["Vector"])
        tree.links.new(texture.outputs["Color"], colour)
    return world


def aim(thing: Any, backwards: Any) -> None:
    """Cameras and suns look down their own Z axis. The scene has Y up."""
    z = backwards.normalized()
    x = Vector((0, 1, 0)).cross(z).normalized()
    thing.rotation_euler = Matrix((x, z.cross(x), z)).transposed().to_euler()


def save_linear(path: Path) -> None:
    """As an array of premultiplied RGBA, top row first."""
    render = bpy.context.scene.render
    render.image_settings.file_format = "OPEN_EXR"
    render.filepath = str(path.with_name(path.name + ".exr"))
    bpy.ops.render.render(write_still=True)
    pixels = np.array(bpy.data.images.load(render.filepath).pixels, np.float32)
    Path(render.filepath).unlink()
    np.save(path, pixels.reshape(render.resolution_y, render.resolution_x, 4)[::-1])


def main() -> None:
    job = json.loads(Path(sys.argv[-1]).read_text(encoding="utf-8"))
    bpy.ops.wm.read_factory_settings(use_empty=True)
    scene = bpy.context.scene
    scene.render.engine = "CYCLES"
    scene.render.film_transparent = scene.render.use_persistent_data = True
    cycles = scene.cycles
    cycles.max_bounces = cycles.glossy_bounces = cycles.transmission_bounces = BOUNCES
    cycles.use_denoising = cycles.use_adaptive_sampling = False
    cycles.sample_clamp_indirect = cycles.blur_glossy = 0

    fibre = load_hair(job["strands"], job["width"])
    fibre.inputs["Melanin Redness"].default_value = job["redness"]
    if job["head"]:
        load_head(job["head"])
    camera = scene.camera = link("camera", bpy.data.cameras.new("camera"))
    camera.data.sensor_fit = "VERTICAL"
    camera.data.angle_y = math.radians(job["fov"])
    camera.data.clip_start = 0.01
    sun = link("sun", bpy.data.lights.new("sun", "SUN"))
    sun.data.angle = math.radians(SUN_DEGREES)
    sun.data.energy = math.pi

    for view in job["views"]:
        fibre.inputs["Melanin"].default_value = view["melanin"]
        camera.location = view["eye"]
        aim(camera, camera.location - Vector(job["target"]))
        sun.hide_render = not view["sun"]
        aim(sun, Vector(view["sun"] or (1, 0, 0)))
        scene.world = world_of(view["even"], view["sky"])
        scene.render.resolution_x = scene.render.resolution_y = view["size"]
        cycles.samples = view["paths"]
        save_linear(Path(view["output"]))


if __name__ == "__main__":
    main()
