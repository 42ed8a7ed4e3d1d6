extends: quick
runs: 2
figures: { draw: [] }
