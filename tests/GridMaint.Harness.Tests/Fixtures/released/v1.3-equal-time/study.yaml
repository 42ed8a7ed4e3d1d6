extends: equal-time
runs: 1
time_limit: 0.05
grids: { network: case-i, horizon: 3, fec_limit: 0.55, interest_rate: 10% }
claims: []
figures: { draw: [] }
