# yaml-language-server: $schema=../manifest.schema.json
# As in version 1.3, so that stores made with it can still be reported. Do not edit.
# The networks and claims of generalise, with the same time for both heuristics, and the greedy plan as a baseline.
extends: ../generalise.yaml
time_limit: 0.2
restart: true
add:
  solvers: [greedy]
  titles:
    greedy: { en: Greedy, pt: Guloso }
caveat:
  en: >-
    The heuristics' settings are calibrated on the paper's two small networks, and the networks here are generated.
    With a time limit, the results depend on the speed of the machine.
  pt: >-
    Os parâmetros das heurísticas foram calibrados nas duas redes pequenas do artigo, e as redes deste estudo foram
    geradas. Com limite de tempo, os resultados dependem da velocidade da máquina.
