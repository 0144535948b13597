"""Makes the pictures of docs/hair-meshes.md. From the top of the checkout, after building:

blender -b --factory-startup -P docs/images/hair-meshes.py
"""
import subprocess
import tempfile
from pathlib import Path

import bmesh
import bpy
from mathutils import Matrix, Vector

IMAGES = Path(__file__).resolve().parent
EYE, TARGET = Vector((3.2, -6, 1.8)), Vector((0.5, 0, 0.35))


def add(name, mesh, colour):
    thing = bpy.data.objects.new(name, bpy.data.meshes.new(name))
    mesh.to_mesh(thing.data)
    material = bpy.data.materials.new(name)
    material.diffuse_color = (*colour, 1)
    thing.data.materials.append(material)
    bpy.context.collection.objects.link(thing)
    return thing


def picture(name, hair):
    faces, edges = add("Hair", hair, (0.9, 0.45, 0.12)), add("Edges", hair, (0.02, 0.02, 0.02))
    faces.scale = edges.scale = (1.005,) * 3  # clear of the head
    edges.modifiers.new("Edges", "WIREFRAME").use_even_offset = False
    bpy.context.scene.render.filepath = str(IMAGES / f"hair-meshes-{name}.png")
    bpy.ops.render.render(write_still=True)
    bpy.data.objects.remove(faces)
    bpy.data.objects.remove(edges)


scene = bpy.context.scene
bpy.data.objects.remove(bpy.data.objects["Cube"])
bpy.data.objects["Light"].location = (3, -4, 5)
scene.camera.location, scene.camera.rotation_euler = EYE, (TARGET - EYE).to_track_quat("-Z", "Y").to_euler()
scene.camera.data.sensor_fit, scene.camera.data.angle_y = "VERTICAL", 0.5236
scene.render.engine, scene.cycles.samples, scene.cycles.use_denoising = "CYCLES", 12, False
scene.render.resolution_x, scene.render.resolution_y = 280, 240

mesh = bmesh.new()
bmesh.ops.create_uvsphere(mesh, u_segments=24, v_segments=16, radius=1)
add("Head", mesh, (0.4, 0.4, 0.4))
bmesh.ops.delete(mesh, geom=[face for face in mesh.faces if face.calc_center_median().z < 0.85], context="FACES")
picture("scalp", mesh)

cap = mesh.faces[:]
for step, turn in (((0.05, 0, 0.35), 0.25), ((0.4, 0, 0.35), 0.6), ((0.6, 0, -0.05), 0.7), ((0.4, 0, -0.55), 0.7),
                   ((0.1, 0, -0.8), 0.5), ((-0.05, 0, -0.8), 0.3)):
    raised = bmesh.ops.extrude_face_region(mesh, geom=cap)["geom"]
    bmesh.ops.delete(mesh, geom=[face for face in cap if face.is_valid], context="FACES")
    cap = [face for face in raised if isinstance(face, bmesh.types.BMFace)]
    vertices = [vertex for vertex in raised if isinstance(vertex, bmesh.types.BMVert)]
    centre = sum((vertex.co for vertex in vertices), Vector()) / len(vertices)
    for vertex in vertices:
        vertex.co = centre + Vector(step) + 0.85 * (Matrix.Rotation(turn, 3, "Y") @ (vertex.co - centre))
picture("extruded", mesh)

add("Hair", mesh, (0.9, 0.45, 0.12))
with tempfile.TemporaryDirectory() as folder:
    bpy.ops.wm.obj_export(filepath=f"{folder}/lock.obj", forward_axis="Y", up_axis="Z")
    subprocess.run([IMAGES / "../../build/ringlet", "render", f"{folder}/lock.obj", "--size", "280x240", "--up", "z",
                    "--eye", "%g,%g,%g" % tuple(EYE), "--target", "%g,%g,%g" % tuple(TARGET), "--fov", "30",
                    "--strands", "4000", "--accumulate", "4", "-o", IMAGES / "hair-meshes-hair.png"], check=True)
