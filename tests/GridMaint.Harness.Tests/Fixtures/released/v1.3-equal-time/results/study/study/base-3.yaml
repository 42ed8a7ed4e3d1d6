version: 1
name: paper
runs: 5
seed: 2009
discounting: start-of-year
cost_unit: R$ × 1000
citation: 'Eduardo Tadeu Bacalhau, Christiano Lyra Filho, Celso Cavellucci (UNICAMP). Buscas em espaços de estados para alocação
  ótima de recursos de manutenção em redes de distribuição de energia elétrica.'
solvers:
  - solver: agh-plain
    label: agh
    repair: horizon
    crossover: uniform
    generations: 100
  - solver: bps-plain
    label: bps
    pair_move: drawn
    acceptance_threshold: 0.6
    annealing_steps: 2
  - exact
grids:
  - network: 'networks/case-i'
    horizon: 3
    fec_limit: [0.40, 0.55, 0.95]
    interest_rate: [10%, 15%]
  - network: 'networks/case-i'
    horizon: 5
    fec_limit: [0.40, 0.55, 1.82]
    interest_rate: [10%, 15%]
  - network: networks/case-ii
    horizon: 3
    fec_limit: [0.72, 1.00, 1.82]
    interest_rate: [10%, 15%]
titles:
  agh: AGH
  bps: BPS
  exact: {en: Exact, pt: Exato}
  case-i: {en: Case I, pt: Caso I}
  case-ii: {en: Case II, pt: Caso II}
  cable: {en: cable, pt: cabo}
  infrastructure-1: {en: infrastructure-1, pt: infraestrutura-1}
  infrastructure-2: {en: infrastructure-2, pt: infraestrutura-2}
  pole-1: {en: pole-1, pt: poste-1}
  pole-2: {en: pole-2, pt: poste-2}
  pruning-1: {en: pruning-1, pt: poda-1}
  pruning-2: {en: pruning-2, pt: poda-2}
  recloser: {en: recloser, pt: religador}
  regulator: {en: regulator, pt: regulador}
  transformer: {en: transformer, pt: transformador}
  preventive: {en: preventive, pt: preventiva}
published: published/table2.csv
tolerance: 2%
calibration:
  en: 'The paper''s ranking can be neither confirmed nor refuted. It follows settings of the heuristics that the paper does
    not give, and that we calibrated to its costs.'
  pt: 'Não é possível confirmar nem refutar a classificação do artigo. Ela depende de parâmetros das heurísticas que o artigo
    não informa e que foram calibrados pelos custos nele publicados.'
caveat:
  en: The paper does not give its networks, so Case I and Case II are our reconstruction.
  pt: O artigo não fornece suas redes; o Caso I e o Caso II são, portanto, reconstruções nossas.
  published:
    en: 'This agreement is partly by construction. We solved the networks'' inventories from the scenarios that need no maintenance,
      and calibrated their layout to the others. A clearly lower cost comes from our layout, and does not show a better solver.'
    pt: 'Essa concordância decorre, em parte, da própria construção. Os inventários das redes foram deduzidos dos cenários
      que dispensam manutenção, e a topologia foi calibrada pelos demais. Custos nitidamente menores devem-se a essa topologia,
      e não indicam um algoritmo superior.'
claims:
  - text:
      en: AGH is slightly better under tight limits.
      pt: O AGH é um pouco melhor com limites restritivos.
    better: agh
    than: bps
    where: {fec_limit: [0.40, 0.72]}
  - text:
      en: BPS is better under medium limits.
      pt: O BPS é melhor com limites intermediários.
    better: bps
    than: agh
    where: {fec_limit: [0.55, 1.00]}
  - text:
      en: The two tie under loose limits.
      pt: Os dois empatam com limites folgados.
    tie: [agh, bps]
    where: {fec_limit: [0.95, 1.82]}
  - text:
      en: BPS is better in most Case II rows.
      pt: O BPS é melhor na maioria dos cenários do Caso II.
    better: bps
    than: agh
    where: {network: case-ii}
figures:
  highlight:
    - {network: case-i, horizon: 3, fec_limit: 0.55, interest_rate: 15%}
    - {network: case-i, horizon: 5, fec_limit: 0.55, interest_rate: 10%}
    - {network: case-ii, horizon: 3, fec_limit: 1.00, interest_rate: 15%}
