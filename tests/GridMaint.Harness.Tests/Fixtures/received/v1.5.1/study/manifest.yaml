runs: 5
solvers:
  - {solver: agh-plain, label: agh, population: 4, generations: 1}
  - greedy
  - exact
grids:
  network: 'networks/net'
  horizon: 3
  fec_limit: [0.3, 0.4]
  interest_rate: 10%
published: 'published/published.csv'
claims: [{text: Greedy is better., better: greedy, than: agh}]
figures: {draw: []}
name: 'study'
