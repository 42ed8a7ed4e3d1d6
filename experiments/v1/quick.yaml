# yaml-language-server: $schema=../manifest.schema.json
# As first released, so that stores made with it can still be reported. Do not edit.
# A few seconds: a tight, a medium and a slack row of Table 2.
version: 1
runs: 3
seed: 2009
cost_unit: R$ × 1000
solvers: [agh, bps, exact]
grids:
  - { network: ../networks/case-i, horizon: 3, fec_limit: [0.40, 0.55, 0.95], interest_rate: 10% }
published: ../published/table2.csv
caveat:
  on_figures: false
  en: The network's layout is calibrated to the paper's binding rows, so agreement at FEC 0.40 and 0.55 is partly by construction.
