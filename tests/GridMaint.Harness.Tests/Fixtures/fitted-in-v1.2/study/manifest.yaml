runs: 2
solvers:
  - {solver: agh-plain, label: agh, population: 4, generations: [1, 2]}
  - {solver: bps-plain, label: tuned, annealing_steps: [0, 1]}
grids:
  network: 'networks/net'
  horizon: 3
  fec_limit: [0.3, 0.4]
  interest_rate: 10%
published: 'published/published.csv'
fit: {where: {horizon: 3}}
figures: {draw: []}
name: 'study'
