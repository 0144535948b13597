"""Ringlet's add-on for Blender 4.2 and later. It calls the installed `ringlet` program. See docs/blender.md."""

import bpy

from . import grow, program, view

CLASSES = (program.Preferences, grow.GrowHair, view.OpenInRinglet)


def draw_menu(menu: bpy.types.Menu, _context: bpy.types.Context) -> None:
    menu.layout.separator()
    menu.layout.operator(grow.GrowHair.bl_idname, icon="OUTLINER_OB_CURVES")
    menu.layout.operator(view.OpenInRinglet.bl_idname, icon="WINDOW")


def register() -> None:
    for each in CLASSES:
        bpy.utils.register_class(each)
    bpy.types.VIEW3D_MT_object.append(draw_menu)
    bpy.app.handlers.save_post.append(view.refresh)
    bpy.app.handlers.load_pre.append(view.forget)


def unregister() -> None:
    view.forget()
    bpy.app.handlers.load_pre.remove(view.forget)
    bpy.app.handlers.save_post.remove(view.refresh)
    bpy.types.VIEW3D_MT_object.remove(draw_menu)
    for each in reversed(CLASSES):
        bpy.utils.unregister_class(each)
