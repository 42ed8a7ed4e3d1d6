extends: 'base-2.yaml'
time_limit: 0.2
restart: true
add: {solvers: [greedy], titles: {greedy: {en: Greedy, pt: Guloso}}}
caveat:
  en: 'The heuristics'' settings are calibrated on the paper''s two small networks, and the networks here are generated. With
    a time limit, the results depend on the speed of the machine.'
  pt: 'Os parâmetros das heurísticas foram calibrados nas duas redes pequenas do artigo, e as redes deste estudo foram geradas.
    Com limite de tempo, os resultados dependem da velocidade da máquina.'
