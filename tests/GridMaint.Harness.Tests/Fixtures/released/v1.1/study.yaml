extends: base
language: pt
titles: { bps: BPS, net: { en: Feeder, pt: Alimentador } }
add:
  solvers:
    - { solver: program, label: mine, command: [python3, mine.py], parameters: { depth: 3 } }
  grids:
    - { network: { name: other, folder: net, layout: b }, horizon: 2, fec_limit: { slack: 25% }, interest_rate: 10% }
  claims:
    - { text: The two tie., tie: [agh-plain, bps] }
