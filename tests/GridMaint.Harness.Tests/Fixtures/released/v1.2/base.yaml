version: 1
runs: 1
seed: 12
cost_unit: R$
solvers:
  - { solver: agh-plain, label: agh, repair: [horizon, random], generations: 5 }
  - { solver: bps-plain, label: cut, max_evaluations: 1 }
  - exact
grids:
  - { network: net, horizon: 3, fec_limit: [0.3, 0.4], interest_rate: 10% }
published: published.csv
fit: { where: { fec_limit: 0.3 } }
figures: { draw: [], colors: greyscale }
