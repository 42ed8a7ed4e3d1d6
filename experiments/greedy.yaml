# yaml-language-server: $schema=manifest.schema.json
# A solver in Python beside the paper's two. It starts a program, so run it with --allow-programs.
extends: paper
add:
  solvers:
    - { solver: program, label: greedy, command: [python3, greedy.py], parameters: { noise: 0.1 }, time_limit: 60 }
  titles: { greedy: greedy.py }
