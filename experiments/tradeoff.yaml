# yaml-language-server: $schema=manifest.schema.json
# What reliability costs: the proven optimum over a range of limits.
extends: paper
solvers: [exact]
seed: 0                          # the exact solver ignores it, but runs.csv shows it
grids:
  - network: networks/case-i
    horizon: 3
    fec_limit: { from: 0.35, to: 0.95, step: 0.025 }
    interest_rate: [10%, 15%]
claims: []
figures:
  draw: [table, tradeoff, plan]
