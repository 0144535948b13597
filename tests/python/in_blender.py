"""Run by test_blender.py."""

import importlib
import shutil
import subprocess
from pathlib import Path

import bpy
import numpy as np
import pytest

MODULE = "bl_ext.user_default.ringlet"


@pytest.fixture(scope="module", autouse=True)
def add_on():
    archive = Path(shutil.which("ringlet")).with_name("ringlet-blender.zip")
    bpy.ops.extensions.package_install_files(filepath=str(archive), repo="user_default", enable_on_install=True)
    yield importlib.import_module(MODULE)
    bpy.ops.preferences.addon_disable(module=MODULE)


@pytest.fixture
def lock(folder):
    bpy.data.batch_remove(list(bpy.data.objects))
    bpy.context.preferences.addons[MODULE].preferences.program = ""
    bpy.ops.wm.obj_import(filepath=str(folder / "lock.obj"))
    bpy.context.view_layer.update()
    return bpy.context.active_object


def world_points(thing):
    bpy.context.view_layer.update()
    local = np.array([each.vector for each in thing.data.attributes["position"].data])
    matrix = np.array(thing.matrix_world)
    return local @ matrix[:3, :3].T + matrix[:3, 3]


def assert_same_box(a, b):
    for end in (np.min, np.max):
        assert end(a, axis=0) == pytest.approx(end(b, axis=0), abs=0.06 * np.ptp(b, axis=0).max())


@pytest.mark.parametrize("under_a_parent", [False, True])
def test_a_mesh_becomes_curves_in_the_same_place(lock, under_a_parent):
    if under_a_parent:
        lock.parent = bpy.data.objects.new("parent", None)
        bpy.context.collection.objects.link(lock.parent)
        lock.parent.location, lock.parent.rotation_euler, lock.parent.scale = (30, -20, 10), (0.4, 0.2, 1), (2, 3, 1.5)
        lock.rotation_euler.y = 0.5
    objects = len(bpy.data.objects)
    assert bpy.ops.ringlet.grow_hair(strands=400, segments=8, width=0.004) == {"FINISHED"}
    hair = bpy.context.active_object
    assert (hair.type, hair.parent, len(bpy.data.objects)) == ("CURVES", lock, objects + 1)
    assert (len(hair.data.curves), len(hair.data.points)) == (400, 3600)
    assert_same_box(world_points(hair), world_points(lock))
    assert hair.data.attributes["radius"].data[5].value == pytest.approx(0.002)
    assert hair.data.attributes["color"].data[5].color[0] > hair.data.attributes["color"].data[5].color[2]


def test_a_materials_colour_reaches_the_curves(lock):
    material = bpy.data.materials.new("blue")
    material.use_nodes = True
    material.node_tree.nodes["Principled BSDF"].inputs["Base Color"].default_value = (0.05, 0.1, 0.6, 1)
    lock.data.materials.append(material)
    bpy.ops.ringlet.grow_hair(strands=20)
    assert tuple(bpy.context.active_object.data.attributes["color"].data[0].color) == pytest.approx(
        (0.05, 0.1, 0.6, 1), abs=0.02
    )


def test_errors_are_reported(lock):
    bpy.context.preferences.addons[MODULE].preferences.program = "/no/ringlet"
    with pytest.raises(RuntimeError, match="/no/ringlet was not found"):
        bpy.ops.ringlet.grow_hair()
    bpy.context.preferences.addons[MODULE].preferences.program = ""
    lock.data.clear_geometry()
    with pytest.raises(RuntimeError, match="selection.glb: "):
        bpy.ops.ringlet.grow_hair()
    lock.select_set(False)
    with pytest.raises(RuntimeError, match="select a mesh"):
        bpy.ops.ringlet.open_viewer()


@pytest.fixture
def display(monkeypatch):
    with subprocess.Popen(
        ["Xvfb", "-displayfd", "1", "-screen", "0", "320x240x24"], stdout=subprocess.PIPE, text=True
    ) as server:
        monkeypatch.setenv("DISPLAY", ":" + server.stdout.readline().strip())
        yield
        server.terminate()


@pytest.mark.parametrize("as_curves", [False, True])
def test_the_viewer_opens_and_a_save_refreshes_its_file(add_on, lock, folder, display, as_curves):
    if as_curves:
        bpy.ops.ringlet.grow_hair(strands=50, segments=4)
    shown = bpy.context.active_object
    assert bpy.ops.ringlet.open_viewer() == {"FINISHED"}
    viewer = add_on.view.viewers[-1]
    try:
        file = viewer.folder / viewer.process.args[2]
        subprocess.run(["xdotool", "search", "--sync", "--name", file.name], check=True, timeout=60)
        lock.location.x += 50
        bpy.ops.wm.save_as_mainfile(filepath=str(folder / "saved.blend"))
        subprocess.run(["ringlet", "convert", file, "--segments=4", "--strands=400", "-o", "shown.npy"], check=True)
        assert_same_box(np.load("shown.npy").reshape(-1, 3), world_points(shown))
        assert viewer.process.poll() is None
    finally:
        viewer.process.kill()
        viewer.process.wait()
        add_on.view.forget()


def test_blender_reads_our_alembic(lock, curtain):
    np.save("curtain.npy", curtain)
    subprocess.run(["ringlet", "convert", "curtain.npy", "--width=0.003", "-o", "curtain.abc"], check=True)
    bpy.ops.wm.alembic_import(filepath=str(Path("curtain.abc").resolve()), as_background_job=False)
    (hair,) = (each for each in bpy.data.objects if each.type == "CURVES")
    assert len(hair.data.curves) == 40
    assert world_points(hair) == pytest.approx(curtain.reshape(-1, 3)[:, [0, 2, 1]] * [1, -1, 1], abs=1e-6)
    assert hair.data.attributes["radius"].data[7].value == pytest.approx(0.0015)
