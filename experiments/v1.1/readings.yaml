# yaml-language-server: $schema=../manifest.schema.json
# As in version 1.1, so that stores made with it can still be reported. Do not edit.
# The paper's claims under every reading of what it leaves open: 16 BPS × 8 AGH × 3 layouts.
# In each list the default comes first. The two efforts are the calibrated one and twice that.
extends: paper.yaml
runs: 10
solvers:
  - solver: agh-plain
    label: agh
    crossover: [one-point, uniform]
    pair_search: [false, true]
    generations: [100, 200]
  - solver: bps-plain
    label: bps
    pair_move: [all, drawn]
    annealing_value: [cost, percent]
    acceptance_threshold: [0.9, 0.75]
    annealing_steps: [50, 100]
  - exact
# Layouts A and B replace only sections.csv.
add:
  grids:
    - network: &case-i
        - { name: case-i-a, folder: ../networks/case-i, sections: ../networks/layouts/a.csv, layout: A }
        - { name: case-i-b, folder: ../networks/case-i, sections: ../networks/layouts/b.csv, layout: B }
      horizon: 3
      fec_limit: [0.40, 0.55, 0.95]
      interest_rate: [10%, 15%]
    - network: *case-i
      horizon: 5
      fec_limit: [0.40, 0.55, 1.82]
      interest_rate: [10%, 15%]
    - network:
        - { name: case-ii-a, folder: ../networks/case-ii, sections: ../networks/layouts/a.csv, layout: A }
        - { name: case-ii-b, folder: ../networks/case-ii, sections: ../networks/layouts/b.csv, layout: B }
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
