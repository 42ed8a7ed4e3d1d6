version: 1
runs: 2
seed: 13
time_limit: 0.05
restart: true
solvers:
  - { solver: agh-plain, label: agh, generations: 2 }
  - { solver: program, label: mine, command: [python3, mine.py], restart: false, time_limit: 60 }
  - greedy
  - exact
grids:
  - { network: net, horizon: 3, fec_limit: [0.3, 0.4], interest_rate: 10% }
published: published.csv
titles: { line: linha, pruning: poda }
caveat: { en: Example values., published: So is the published cost. }
figures: { draw: [], solvers: [mine, agh] }
