version: 1
runs: 1
seed: 11
max_evaluations: 100000
solvers:
  - { solver: agh-plain, crossover: uniform, pair_search: true }
  - { solver: bps-plain, label: bps, pair_move: [all, drawn] }
  - exact
grids:
  - { network: net, horizon: 3, fec_limit: { by_year: [0.3, 0.28, 0.26] }, interest_rate: 10% }
figures: { draw: [], captions: false }
