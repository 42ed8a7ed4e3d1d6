# yaml-language-server: $schema=manifest.schema.json
version: 1
runs: 10                         # of each heuristic in each scenario
seed: 1
language: en                     # or pt
cost_unit: R$ × 1000             # only a label for tables and figures

solvers:
  - agh-plain                    # the paper's hybrid genetic algorithm
  - bps-plain                    # the paper's depth-first search with annealing
  - exact                        # proves the optimum, so the others get a gap
  # - { solver: bps-plain, label: bps-drawn, pair_move: drawn }

titles: { agh-plain: AGH, bps-plain: BPS }   # how they are shown

# Every combination of a grid's values is a scenario.
# 'gridmaint validate' shows which limits are worth trying on your network.
grids:
  - network: 'networks/NAME'
    horizon: 5                   # years
    fec_limit: [0.8, 1.1, 1.4]   # or { from: 0.8, to: 1.4, step: 0.1 }, or { slack: [10%, 50%] }
    interest_rate: 10%

figures:
  formats: [png, svg]            # also pdf
