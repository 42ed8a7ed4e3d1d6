#!/usr/bin/env python3
"""Writes a synthetic radial network in which every asset has its own failure rate.

usage: make_network.py OUT_DIR ASSETS SEED [LEVELS]     LEVELS is 2 (default) or 3 actions per type
"""
import csv
import random
import shutil
import sys
from pathlib import Path

from audit import read_rows

# The tests run a copy of this script, beside the built program and its networks.
CATALOGUE = Path(__file__).resolve().parent.parent / "experiments" / "networks" / "case-i"
ASSETS_PER_SECTION = 8
SECTIONS_PER_FEEDER = 25


def write(path: Path, header: str, rows: list[tuple]) -> None:
    with open(path, "w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(","), *rows])


def make(out: Path, assets: int, seed: int, levels: int = 2) -> None:
    rng = random.Random(seed)
    out.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(CATALOGUE / "types.csv", out / "types.csv")
    actions = [tuple(row.values()) for row in read_rows(CATALOGUE / "actions.csv")]
    if levels == 3:
        for idle, full in zip(actions[::2], actions[1::2]):
            actions.append((idle[0], "minimal", round(0.4 * float(full[2]), 4), round((float(idle[3]) + float(full[3])) / 2, 4)))
    write(out / "actions.csv", "type,action,cost,multiplier", actions)

    sections = []
    for index in range(max(1, assets // ASSETS_PER_SECTION)):
        position = index % SECTIONS_PER_FEEDER
        parent = f"S{index - 1 - int(rng.random() * min(position, 6))}" if position else ""
        sections.append((f"S{index}", parent, 5 + int(rng.random() * 300), round(rng.random() * 0.01, 4)))
    write(out / "sections.csv", "section,parent,customers,base_failure_rate", sections)

    types = read_rows(CATALOGUE / "types.csv")
    equipment = []
    for index in range(assets):
        kind = types[int(rng.random() * len(types))]
        rate = round(float(kind["failure_rate"]) * (0.5 + rng.random()), 6)
        equipment.append((f"E{index}", sections[index % len(sections)][0], kind["type"], rate))
    write(out / "equipment.csv", "id,section,type,failure_rate", equipment)


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    make(Path(sys.argv[1]), *map(int, sys.argv[2:]))
