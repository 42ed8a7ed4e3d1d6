# yaml-language-server: $schema=manifest.schema.json
# Table 2 with both heuristics at their defaults: the plainest reading of the paper's text, not fitted to its columns.
extends: paper
solvers:
  - { solver: agh-plain, label: agh }
  - { solver: bps-plain, label: bps }
  - exact
