# yaml-language-server: $schema=../manifest.schema.json
# As in version 1.1, so that stores made with it can still be reported. Do not edit.
# A tight, a medium and a slack row of Table 2.
extends: paper.yaml
grids:
  - { network: ../networks/case-i, horizon: 3, fec_limit: [0.40, 0.55, 0.95], interest_rate: 10% }
claims: []
