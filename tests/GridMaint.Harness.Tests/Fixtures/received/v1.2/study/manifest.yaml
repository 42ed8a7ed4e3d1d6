runs: 5
solvers:
  - {solver: agh-plain, label: agh, population: 4, generations: 1}
  - {solver: bps-plain, label: bps, annealing_steps: 1}
  - exact
grids:
  network: 'networks/net'
  horizon: 3
  fec_limit: [0.3, 0.4]
  interest_rate: 10%
published: 'published/published.csv'
claims: [{text: BPS is better., better: bps, than: agh}]
figures: {draw: []}
name: 'study'
