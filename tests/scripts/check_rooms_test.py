"""scripts/check-rooms refuses each kind of trespass, and nothing else."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / "scripts/check-rooms"


def complaint(file: str, included: str) -> str:
    with tempfile.TemporaryDirectory() as root:
        Path(root, "src").mkdir()
        Path(root, file).parent.mkdir(parents=True, exist_ok=True)
        Path(root, file).write_text(f'#pragma once\n#include "{included}"\n')
        run = subprocess.run([sys.executable, SCRIPT, root], capture_output=True, text=True, check=False)
    assert (run.returncode != 0) == bool(run.stderr)
    return run.stderr


class CheckRooms(unittest.TestCase):
    def test_a_room_may_use_those_above_it(self) -> None:
        self.assertEqual(complaint("src/render/passes/a.cpp", "groom/shape.hpp"), "")
        self.assertEqual(complaint("src/viewer/a.cpp", "ringlet/renderer.hpp"), "")

    def test_trespass_is_named_with_its_line(self) -> None:
        for file, included, words in [
            ("src/groom/a.cpp", "io/read.hpp", "a.cpp:2: "),
            ("src/groom/a.cpp", "ringlet/scene.hpp", "groom may not use scene"),
            ("src/groom/a.cpp", "../io/read.hpp", "starts at src/"),
            ("src/gl/a.cpp", "groom/shape.hpp", "gl may not use groom"),
            ("src/cli/a.cpp", "render/frame.hpp", "only through include/ringlet"),
            ("include/ringlet/scene.hpp", "groom/shape.hpp", "only public ones"),
            ("src/attic/a.cpp", "core/limits.hpp", "in no room"),
        ]:
            with self.subTest(file=file, included=included):
                self.assertIn(words, complaint(file, included))


if __name__ == "__main__":
    unittest.main()
