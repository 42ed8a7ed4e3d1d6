version: 1
cost_unit: R$ × 1000             # only a label for tables and figures
language: en                     # or pt

# Change or delete the caveat once types.csv and actions.csv hold your own figures.
caveat:
  on_figures: true
  en: >-
    The network comes from a BDGD filing, but its failure rates, costs and multipliers are example values,
    not the utility's. MORE_EN
  pt: >-
    A rede vem da BDGD, mas as taxas de falha, os custos e os multiplicadores são valores de exemplo,
    e não os da distribuidora. MORE_PT

solvers: [exact]

grids:
  - network: .                   # the folder of this file
    horizon: 5                   # years
    interest_rate: 10%
    # A slack of 0% is the lowest reachable FEC, and 100% the FEC with no maintenance.
    # For ANEEL's limits, write them by year instead: { by_year: [2.5, 2.4, 2.3, 2.2, 2.1] }
    fec_limit: { slack: [5%, 25%, 50%] }

figures:
  draw: [table, tradeoff, plan]  # the other kinds compare heuristics
