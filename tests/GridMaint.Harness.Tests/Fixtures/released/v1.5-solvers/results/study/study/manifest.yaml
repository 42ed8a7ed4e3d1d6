version: 1
runs: 1
seed: 7
solvers:
  - {solver: agh, generations: 2, population: 8}
  - {solver: bps, annealing_steps: 1}
  - solver: agh-plain
    repair: [horizon, cb]
    generations: 4
    population: 12
  - solver: bps-plain
    pair_move: [drawn, all]
    annealing_steps: 1
    annealing_stall: 2
  - greedy
  - exact
grids:
  - network: 'networks/case-i'
    horizon: 3
    fec_limit: 0.40
    interest_rate: 10%
  - network: 'networks/case-ii'
    horizon: 3
    fec_limit: 1.00
    interest_rate: 15%
  - network: {like: 'networks/case-i', assets: 20, seed: 4}
    horizon: 5
    fec_limit: {slack: 20%}
    interest_rate: 10%
    failure_rate_factor: 1.5
figures: {draw: []}
name: 'study'
