#!/usr/bin/python3
"""Writes Ringlet's own solids and hairstyles as OBJ files."""

import argparse
import sys
from pathlib import Path

# The build runs this from the source tree, which it must leave clean.
sys.dont_write_bytecode = True

import obj
from hairstyles import HAIRSTYLES
from props import SOLIDS


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out_dir", type=Path, help="the folder to write to, made if missing")
    out_dir = parser.parse_args().out_dir
    out_dir.mkdir(parents=True, exist_ok=True)
    for name, make in SOLIDS.items():
        obj.write(out_dir / f"{name}.obj", "Head", make())
    for name, make in HAIRSTYLES.items():
        obj.write(out_dir / f"{name}.obj", "Hair", make())


if __name__ == "__main__":
    main()
