# yaml-language-server: $schema=manifest.schema.json
# Table 2 with both heuristics at their defaults, of which only the effort and tight_limit are calibrated.
extends: paper
solvers:
  - { solver: agh-plain, label: agh }
  - { solver: bps-plain, label: bps }
  - exact
