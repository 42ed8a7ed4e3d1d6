"""Prunes every line in every year."""
import json
import sys

print("equipment,year,action")
for year in range(1, json.load(sys.stdin)["horizon"] + 1):
    for line in ("trunk", "north", "south", "farms"):
        print(f"{line}-line,{year},pruning")
