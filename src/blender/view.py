"""The operator "Open in Ringlet", and what keeps its viewers up to date."""

import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import bpy

from . import program
from .exchange import write_objects

# A viewer that fails does so at once, as a rule. One that fails later is reported when the timer next looks.
FIRST_WAIT, POLL_INTERVAL = 1.0, 1.0


@dataclass
class Viewer:
    process: subprocess.Popen[bytes]
    folder: Path
    objects: list[int]  # by session_uid, which outlasts undoing and renaming


viewers: list[Viewer] = []


def report_later(message: str) -> None:
    """Only an operator can report, and calling one that does raises its error."""
    with suppress(RuntimeError):
        bpy.ops.ringlet.open_viewer("INVOKE_DEFAULT", failure=message)


def still_open() -> Iterator[Viewer]:
    for viewer in list(viewers):
        if viewer.process.poll() is None:
            yield viewer
            continue
        viewers.remove(viewer)
        try:
            program.check_exit(viewer.process.returncode, viewer.folder)
        except program.Failure as failure:
            report_later(str(failure))


def watch() -> float | None:
    return POLL_INTERVAL if list(still_open()) else None


@bpy.app.handlers.persistent
def refresh(*_arguments: object) -> None:
    """The viewer reloads its files when they change."""
    by_uid = {each.session_uid: each for each in bpy.data.objects}
    for viewer in still_open():
        try:
            write_objects([by_uid[uid] for uid in viewer.objects if uid in by_uid], viewer.folder)
        except program.Failure as failure:
            report_later(str(failure))


@bpy.app.handlers.persistent
def forget(*_arguments: object) -> None:
    viewers.clear()


class OpenInRinglet(bpy.types.Operator):
    """Show the selected meshes and hair curves in Ringlet's viewer, and refresh them on each save"""

    bl_idname = "ringlet.open_viewer"
    bl_label = "Open in Ringlet"

    failure: bpy.props.StringProperty(options={"HIDDEN", "SKIP_SAVE"})

    def open(self, objects: list[bpy.types.Object]) -> None:
        if not objects:
            raise program.Failure("select a mesh or a Curves object first")
        folder = Path(tempfile.mkdtemp(prefix="ringlet-", dir=bpy.app.tempdir))  # which Blender removes
        files = write_objects(objects, folder)
        if len(files) > 1 and files[0].endswith(".glb"):
            files[0] = f"--head={files[0]}"  # beside curves, the meshes are what they grow on
        process = program.start(["view", *files, "--up=z"], folder)
        with suppress(subprocess.TimeoutExpired):
            program.check_exit(process.wait(FIRST_WAIT), folder)
        viewers.append(Viewer(process, folder, [each.session_uid for each in objects]))
        if not bpy.app.timers.is_registered(watch):
            bpy.app.timers.register(watch)

    def execute(self, context: bpy.types.Context) -> set[str]:
        try:
            if self.failure:
                raise program.Failure(self.failure)
            self.open([each for each in context.selected_objects if each.type in ("MESH", "CURVES")])
        except program.Failure as failure:
            self.report({"ERROR"}, str(failure))
            return {"CANCELLED"}
        return {"FINISHED"}
