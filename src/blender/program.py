"""Finding the `ringlet` program, and running it."""

import os
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

import bpy

# Blender's own settings for its Python and its libraries would break a `ringlet` that pip installed.
BLENDERS_OWN = ("PYTHONHOME", "PYTHONPATH")


class Failure(Exception):
    """Its message is for Blender's reports."""


class Preferences(bpy.types.AddonPreferences):
    bl_idname = __package__

    program: bpy.props.StringProperty(
        name="Program", subtype="FILE_PATH", description="The ringlet program. Leave this empty if it is on the PATH"
    )

    def draw(self, _context: bpy.types.Context) -> None:
        self.layout.prop(self, "program")


def start(arguments: Sequence[str], folder: Path) -> subprocess.Popen[bytes]:
    """Runs it in the folder, where `messages` finds what it says."""
    addon = bpy.context.preferences.addons.get(__package__)
    wanted = bpy.path.abspath(addon.preferences.program) if addon else ""
    found = shutil.which(wanted or "ringlet")
    if not found:
        raise Failure(f"{wanted or 'ringlet'} was not found; give the program's path in the add-on's preferences")
    environment = {name: value for name, value in os.environ.items() if name not in BLENDERS_OWN}
    no_console = getattr(subprocess, "CREATE_NO_WINDOW", 0)
    try:
        with open(folder / "messages", "wb") as log:
            command = [os.path.abspath(found), *arguments]
            return subprocess.Popen(
                command, cwd=folder, env=environment, stdout=log, stderr=log, creationflags=no_console
            )
    except OSError as error:
        raise Failure(f"{found} cannot be run: {error.strerror}") from error


def messages(folder: Path) -> list[str]:
    lines = (folder / "messages").read_text(encoding="utf-8", errors="replace").splitlines()
    return [line.removeprefix("ringlet: ") for line in lines]


def check_exit(status: int | None, folder: Path) -> None:
    if status:
        raise Failure((messages(folder) or [f"ringlet stopped with status {status}"])[-1])
