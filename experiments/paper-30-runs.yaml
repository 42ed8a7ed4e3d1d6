# yaml-language-server: $schema=manifest.schema.json
# The paper's scenarios with enough runs for the tests to reach significance.
# The first five runs of each heuristic are those of paper.yaml.
extends: paper
runs: 30
