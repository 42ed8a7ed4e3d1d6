# yaml-language-server: $schema=manifest.schema.json
# The paper's two heuristics beside our versions of them, which add a strong local search.
extends: paper
add:
  solvers:
    - { solver: agh, label: agh-strengthened }
    - { solver: bps, label: bps-strengthened }
  titles:
    agh-strengthened: { en: Strengthened AGH, pt: AGH reforçado }
    bps-strengthened: { en: Strengthened BPS, pt: BPS reforçado }
claims: []
