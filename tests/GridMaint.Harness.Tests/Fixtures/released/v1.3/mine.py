"""Prints an infeasible plan, and then one with each type's last action in every year."""
import csv
import json
import sys

problem = json.load(sys.stdin)
with open(f"{problem['network']}/actions.csv") as actions:
    last = {row["type"]: row["action"] for row in csv.DictReader(actions)}
print("equipment,year,action\n---")
print("equipment,year,action")
with open(f"{problem['network']}/equipment.csv") as equipment:
    for asset in csv.DictReader(equipment):
        for year in range(1, problem["horizon"] + 1):
            print(f"{asset['id']},{year},{last[asset['type']]}")
print("---")
