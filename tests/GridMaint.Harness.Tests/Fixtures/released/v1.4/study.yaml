version: 1
runs: 3
seed: 14
solvers:
  - { solver: agh-plain, label: agh, repair: [horizon, year], generations: 2 }
  - greedy
  - exact
grids:
  - { network: net, horizon: 3, fec_limit: [0.3, 0.4], interest_rate: 10% }
titles: { repair: reparo, fec_limit: { en: Limit, pt: Limite } }
tables: { columns: [best, mean, sd, median, worst, gap, seconds], solvers: [greedy, agh] }
figures:
  # The formats must open also where nothing can be drawn.
  draw: []
  custom:
    - { name: by-limit, measure: gap, x: fec_limit, range: { from: 0, to: 5 }, title: Gaps, label: Above the optimum }
    - { name: times, measure: seconds, panels: fec_limit, panel_titles: [Tight, Medium], scale: log, shared: false }
    - { name: tight, where: { fec_limit: 0.3 }, solvers: [agh], marks: [runs], language: pt, width_cm: 8 }
