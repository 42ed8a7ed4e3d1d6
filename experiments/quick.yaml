# yaml-language-server: $schema=manifest.schema.json
# A tight, a medium and a loose row of Table 2.
extends: paper
grids:
  - { network: networks/case-i, horizon: 3, fec_limit: [0.40, 0.55, 0.95], interest_rate: 10% }
claims: []
