version: 1
runs: 2
seed: 2009
discounting: end-of-year
solvers: [agh, { solver: bps, label: bps-slow, cooling_rate: 0.99 }, exact]
grids:
  - { network: net, horizon: 3, fec_limit: [0.01, 0.30], interest_rate: 10% }
figures: { draw: [convergence, plan], formats: [svg] }
