# yaml-language-server: $schema=manifest.schema.json
version: 1
runs: 10                         # of each heuristic in each scenario
seed: 1
language: en                     # or pt
cost_unit: R$ × 1000             # only a label for tables and figures

# The two heuristics' settings are calibrated to the paper's Table 2.
solvers:
  - { solver: agh-plain, repair: horizon, crossover: uniform, generations: 100 }              # a hybrid genetic algorithm
  - { solver: bps-plain, pair_move: drawn, acceptance_threshold: 0.6, annealing_steps: 2 }    # search with annealing
  - exact                        # proves the optimum, so the others get a gap
titles: { agh-plain: AGH, bps-plain: BPS }   # how they are shown

# Every combination of a grid's values is a scenario.
# 'gridmaint validate' shows which limits are worth trying on your network.
grids:
  - network: 'networks/NAME'
    horizon: 5                   # years
    # 0% is the lowest reachable FEC, and 100% that of no maintenance. Or give numbers: [0.8, 1.1]
    fec_limit: { slack: [25%, 50%, 75%] }
    interest_rate: 10%

figures:
  formats: [png, svg]            # also pdf
