version: 1
runs: 1
solvers:
  - { solver: program, label: mine, command: [sh, mine.sh], parameters: { count: 3, tag: 'v1.0', tiny: 1.0e-7 }, sweep: { trail: [0.5, 1.0, 2] } }
  - { solver: program, label: long, command: [sh, mine.sh], parameters: { mask: [18446744073709551615] } }
grids: { network: net, horizon: 1, fec_limit: 9, interest_rate: 10% }
figures: { draw: [] }
