import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """Each test runs with no display, in a folder that holds lock.obj, a hair mesh."""
    shutil.copy(ROOT / "tests/fixtures/hair-meshes/lock_open_root.obj", tmp_path / "lock.obj")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    return tmp_path


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def shared():
    data = ROOT.parent / "shared/data"
    if not data.is_dir():
        pytest.skip("the outside data is absent")
    return data


@pytest.fixture
def command():
    """The package's own `ringlet`."""

    def run(*arguments, status=0):
        done = subprocess.run(
            [sys.executable, "-m", "ringlet", *map(str, arguments)], capture_output=True, text=True, check=False
        )
        assert done.returncode == status, done.stderr
        return done

    return run


@pytest.fixture
def curtain():
    """40 strands of 6 points that hang down, in metres."""
    x, y = np.meshgrid(np.linspace(-0.1, 0.1, 40), np.linspace(0.1, -0.1, 6), indexing="ij")
    return np.stack([x + 0.01 * np.sin(30 * y), y, 0.02 * np.cos(25 * x)], -1).astype(np.float32)
