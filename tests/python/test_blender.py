"""The add-on and our Alembic files, inside the real Blender. It brings its own USD, so it has a process to itself."""

import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest
import ringlet


@pytest.mark.skipif(not find_spec("bpy"), reason="Blender's module needs Python 3.11")
def test_in_blender(folder, monkeypatch):
    monkeypatch.setenv("BLENDER_USER_RESOURCES", str(folder / "blender"))
    cases = Path(__file__).with_name("in_blender.py")
    # bpy may hang as Python ends, once an add-on has been loaded, so the process ends first.
    script = "import os, sys, pytest; os._exit(pytest.main(['-q', sys.argv[1]]))"
    done = subprocess.run(
        [sys.executable, "-Buc", script, cases], capture_output=True, text=True, check=False, timeout=600
    )
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_add_on_has_the_version_of_the_package(root):
    assert f'\nversion = "{ringlet.__version__}"\n' in (root / "src/blender/blender_manifest.toml").read_text()
