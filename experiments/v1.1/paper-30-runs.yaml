# yaml-language-server: $schema=../manifest.schema.json
# As in version 1.1, so that stores made with it can still be reported. Do not edit.
# The paper's scenarios with enough runs for the tests to reach significance.
# The first five runs of each heuristic are those of paper.yaml.
extends: paper.yaml
runs: 30
