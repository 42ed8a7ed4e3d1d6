# yaml-language-server: $schema=../manifest.schema.json
# As first released, so that stores made with it can still be reported. Do not edit.
# How much the optimum owes to the calibrated layout. Layouts A and B replace only sections.csv.
version: 1
cost_unit: R$ × 1000
solvers: [exact]
grids:
  - network:
      - ../networks/case-i
      - { name: case-i-a, folder: ../networks/case-i, sections: ../networks/layouts/a.csv }
      - { name: case-i-b, folder: ../networks/case-i, sections: ../networks/layouts/b.csv }
    horizon: [3, 5]
    fec_limit: [0.40, 0.55]
    interest_rate: [10%, 15%]
  - network:
      - ../networks/case-ii
      - { name: case-ii-a, folder: ../networks/case-ii, sections: ../networks/layouts/a.csv }
      - { name: case-ii-b, folder: ../networks/case-ii, sections: ../networks/layouts/b.csv }
    horizon: 3
    fec_limit: [0.72, 1.00]
    interest_rate: [10%, 15%]
caveat:
  on_figures: false
  en: All three layouts are calibrated to the paper's binding rows. None is known to be the authors'.
figures:
  draw: [table]
