# yaml-language-server: $schema=../manifest.schema.json
# As first released, so that stores made with it can still be reported. Do not edit.
# What reliability costs: the proven optimum over a sweep of limits.
version: 1
cost_unit: R$ × 1000
solvers: [exact]
grids:
  - network: ../networks/case-i
    horizon: 3
    fec_limit: { from: 0.35, to: 0.95, step: 0.025 }
    interest_rate: [10%, 15%]
figures:
  draw: [table, tradeoff, plan]
