# yaml-language-server: $schema=../manifest.schema.json
# As in version 1.1, so that stores made with it can still be reported. Do not edit.
# The paper's two heuristics beside our versions of them, which add a strong local search.
extends: paper.yaml
add:
  solvers:
    - { solver: agh, label: agh-strengthened }
    - { solver: bps, label: bps-strengthened }
  titles:
    agh-strengthened: { en: Strengthened AGH, pt: AGH reforçado }
    bps-strengthened: { en: Strengthened BPS, pt: BPS reforçado }
claims: []
