# yaml-language-server: $schema=manifest.schema.json
# The fit of each heuristic to its column of Table 2, and the paper's claims under every candidate of that fit:
# 24 AGH × 30 BPS × 3 layouts.
extends: paper
runs: 10
solvers:
  - solver: agh-plain
    label: agh
    repair: [cb, horizon, year, random]
    crossover: [one-point, uniform]
    generations: [50, 100, 200]
  - solver: bps-plain
    label: bps
    pair_move: [all, drawn]
    acceptance_threshold: [0.6, 0.75, 0.9]
    annealing_steps: [1, 2, 5, 20, 50]
  - exact
# FEC 0.72 is left out: there our optimum is over 4% under both published bests, most likely because of our layout.
fit: { where: { fec_limit: [0.40, 0.55, 1.00] } }
# Layouts A and B replace only sections.csv.
add:
  grids:
    - network: &case-i
        - { name: case-i-a, folder: networks/case-i, sections: networks/layouts/a.csv, layout: A }
        - { name: case-i-b, folder: networks/case-i, sections: networks/layouts/b.csv, layout: B }
      horizon: 3
      fec_limit: [0.40, 0.55, 0.95]
      interest_rate: [10%, 15%]
    - network: *case-i
      horizon: 5
      fec_limit: [0.40, 0.55, 1.82]
      interest_rate: [10%, 15%]
    - network:
        - { name: case-ii-a, folder: networks/case-ii, sections: networks/layouts/a.csv, layout: A }
        - { name: case-ii-b, folder: networks/case-ii, sections: networks/layouts/b.csv, layout: B }
      horizon: 3
      fec_limit: [0.72, 1.00, 1.82]
      interest_rate: [10%, 15%]
  titles:
    case-i-a: { en: Case I (A), pt: Caso I (A) }
    case-i-b: { en: Case I (B), pt: Caso I (B) }
    case-ii-a: { en: Case II (A), pt: Caso II (A) }
    case-ii-b: { en: Case II (B), pt: Caso II (B) }
figures:
  draw: [readings, gaps, sweep, profile]
