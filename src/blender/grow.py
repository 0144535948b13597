"""The operator "Grow Hair"."""

import tempfile
from pathlib import Path

import bpy
import numpy as np
from bpy.props import BoolProperty, EnumProperty, FloatProperty, IntProperty

from . import program
from .exchange import Hair, read_hair, write_objects

STYLES = [(name, name.capitalize(), "") for name in ("none", "wavy", "curly", "coily", "frizzy")]


def hair_material() -> bpy.types.Material:
    material = bpy.data.materials.new("Ringlet Hair")
    material.use_nodes = True
    nodes = material.node_tree.nodes
    nodes.clear()
    colour, shader, output = (
        nodes.new(f"ShaderNode{kind}") for kind in ("Attribute", "BsdfHairPrincipled", "OutputMaterial")
    )
    colour.attribute_name = "color"
    shader.parametrization = "COLOR"
    colour.location.x, output.location.x = -250, 350
    material.node_tree.links.new(colour.outputs["Color"], shader.inputs["Color"])
    material.node_tree.links.new(shader.outputs[0], output.inputs["Surface"])
    return material


def curves_of(hair: Hair, name: str) -> bpy.types.Object:
    data = bpy.data.hair_curves.new(name)
    data.add_curves(hair.counts.tolist())
    data.attributes["position"].data.foreach_set("vector", hair.points.ravel())
    data.attributes.new("radius", "FLOAT", "POINT").data.foreach_set("value", hair.widths / 2)
    opaque = np.column_stack([hair.colours, np.ones(len(hair.colours), np.float32)])
    data.attributes.new("color", "FLOAT_COLOR", "POINT").data.foreach_set("color_srgb", opaque.ravel())
    data.materials.append(hair_material())
    data.materials[0].diffuse_color = data.attributes["color"].data[0].color
    return bpy.data.objects.new(name, data)


class GrowHair(bpy.types.Operator):
    """Turn the selected hair cards, hair meshes or sculpted hair into a Curves object"""

    bl_idname = "ringlet.grow_hair"
    bl_label = "Grow Hair"
    bl_options = {"REGISTER", "UNDO"}  # noqa: RUF012

    strands: IntProperty(name="Strands", default=20000, min=1, soft_max=200000)
    segments: IntProperty(name="Segments", min=0, max=4096, description="Of each strand; 0 leaves it to Ringlet")
    style: EnumProperty(name="Style", items=STYLES)
    width: FloatProperty(
        name="Width", min=0, precision=5, unit="LENGTH", description="A diameter; 0 leaves it to Ringlet"
    )
    seed: IntProperty(name="Seed", min=0)
    guess: BoolProperty(name="Find the Hair", description="Let Ringlet tell the hair from the head and the body")

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        return context.mode == "OBJECT" and any(each.type == "MESH" for each in context.selected_objects)

    def invoke(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        return context.window_manager.invoke_props_dialog(self)

    def flags(self) -> list[str]:
        given = {
            "strands": self.strands,
            "segments": self.segments,
            "style": self.style,
            "width": self.width,
            "seed": self.seed,
        }
        given["hair"] = None if self.guess else "*"
        return ["--up=z", *(f"--{name}={value}" for name, value in given.items() if value)]

    def grow(self, meshes: list[bpy.types.Object]) -> Hair:
        with tempfile.TemporaryDirectory(prefix="ringlet-") as name:
            folder = Path(name)
            arguments = ["convert", *write_objects(meshes, folder), *self.flags(), "-o", "grown.hair"]
            program.check_exit(program.start(arguments, folder).wait(), folder)
            for line in program.messages(folder):
                if line.startswith("warning: "):
                    self.report({"WARNING"}, line.removeprefix("warning: "))
            return read_hair(folder / "grown.hair")

    def execute(self, context: bpy.types.Context) -> set[str]:
        meshes = [each for each in context.selected_objects if each.type == "MESH"]
        source = context.active_object if context.active_object in meshes else meshes[0]
        try:
            curves = curves_of(self.grow(meshes), f"{source.name} Hair")
        except program.Failure as failure:
            self.report({"ERROR"}, str(failure))
            return {"CANCELLED"}
        context.collection.objects.link(curves)
        curves.parent = source
        curves.matrix_parent_inverse = source.matrix_world.inverted_safe()
        for each in context.selected_objects:
            each.select_set(False)
        curves.select_set(True)
        context.view_layer.objects.active = curves
        self.report({"INFO"}, f"Grew {len(curves.data.curves)} strands")
        return {"FINISHED"}
