# yaml-language-server: $schema=manifest.schema.json
# The networks and claims of generalise, with the same time for every heuristic, and the greedy plan as a baseline.
extends: generalise
time_limit: 0.2
restart: true
add:
  solvers:
    - greedy
    # The calibrated AGH with another repair. Our choice, picked after a trial of all four on these networks.
    - { solver: agh-plain, label: agh-year, repair: year, crossover: uniform, generations: 100 }
  titles:
    greedy: { en: Greedy, pt: Guloso }
    agh-year: { en: AGH-year, pt: AGH-ano }
caveat:
  en: >-
    AGH and BPS are calibrated on the paper's two small networks, and the networks here are generated. AGH-year has
    another repair, which we picked after a trial on the networks of equal-time. Timed results depend on the machine.
  pt: >-
    O AGH e o BPS foram calibrados nas duas redes pequenas do artigo, e as redes deste estudo foram geradas. O AGH-ano tem
    outro reparo, escolhido após um ensaio nas redes de equal-time. Com limite de tempo, os resultados dependem da máquina.
