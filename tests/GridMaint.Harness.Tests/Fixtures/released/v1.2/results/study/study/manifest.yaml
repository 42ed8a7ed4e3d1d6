extends: 'base-1.yaml'
cost_unit: null
time_limit: 60
exclude: {fec_limit: 0.4}
add:
  solvers:
    - solver: program
      label: mine
      command: [python3, mine.py]
      sweep: {depth: [1, 2]}
  grids:
    - network: {like: 'networks/net', assets: 12, count: 2, seed: 3}
      horizon: 2
      fec_limit: {slack: 25%}
      interest_rate: 10%
      failure_cost_factor: 2
  claims: [{text: The two tie., tie: [agh, mine], where: {assets: 12}}]
name: 'study'
