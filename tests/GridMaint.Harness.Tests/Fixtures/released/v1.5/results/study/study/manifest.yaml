version: 1
runs: 3
seed: 15
solvers:
  - solver: bps-plain
    label: bps
    pair_move: drawn
    annealing_steps: 1
    cooling_rate: [0.8, 0.9]
  - greedy
  - {solver: exact, time_limit: 60 s}
grids:
  - network: 'networks/net'
    horizon: 3
    fec_limit: [0.3, 0.4]
    interest_rate: 10%
claims:
  - text: BPS is better.
    better: bps
    than: greedy
    where: [{fec_limit: 0.3}, {fec_limit: 0.4, horizon: 3}]
tables: {columns: [best, mean_sd, p]}
figures:
  draw: []
  custom:
    - name: tuning
      measure: gap
      x: cooling_rate
      panels: fec_limit
      range: {to: 5%}
      width_cm: 8cm
name: 'study'
