# yaml-language-server: $schema=../manifest.schema.json
# As first released, so that stores made with it can still be reported. Do not edit.
# The paper's scenarios with enough runs for the tests to reach significance.
# The first five runs of each heuristic are those of paper.yaml.
version: 1
runs: 30
seed: 2009
cost_unit: R$ × 1000
solvers: [agh, bps, exact]

grids:
  - { network: ../networks/case-i, horizon: 3, fec_limit: [0.40, 0.55, 0.95], interest_rate: [10%, 15%] }
  - { network: ../networks/case-i, horizon: 5, fec_limit: [0.40, 0.55, 1.82], interest_rate: [10%, 15%] }
  - { network: ../networks/case-ii, horizon: 3, fec_limit: [0.72, 1.00, 1.82], interest_rate: [10%, 15%] }

published: ../published/table2.csv
caveat: >-
  The networks are our reconstruction. Their inventories are recovered from the six slack rows (FEC 0.95 and 1.82).
  Their layout and customers are calibrated to the twelve binding rows, so agreement there is partly by construction,
  and a lower cost does not show that our solvers beat the authors'.
  The claims are tested on our BPS and AGH, not on the authors' programs.

claims:
  - { text: AGH is slightly better under tight limits., better: agh, than: bps, where: { fec_limit: [0.40, 0.72] } }
  - { text: BPS is better under medium limits., better: bps, than: agh, where: { fec_limit: [0.55, 1.00] } }
  - { text: The two tie under slack limits., tie: [agh, bps], where: { fec_limit: [0.95, 1.82] } }
  - { text: BPS is better in most Case II rows., better: bps, than: agh, where: { network: case-ii } }

figures:
  highlight:   # the three panels of the paper's Figure 5
    - { network: case-i, horizon: 3, fec_limit: 0.55, interest_rate: 15% }
    - { network: case-i, horizon: 5, fec_limit: 0.55, interest_rate: 10% }
    - { network: case-ii, horizon: 3, fec_limit: 1.00, interest_rate: 15% }
