# yaml-language-server: $schema=manifest.schema.json
# Table 2 of the paper: 18 scenarios, five runs of each heuristic.
version: 1
name: paper
runs: 5
seed: 2009
discounting: start-of-year   # recovered from Table 2; end-of-year is Eq. 7 as printed
cost_unit: R$ × 1000
citation: >-
  Eduardo Tadeu Bacalhau, Christiano Lyra Filho, Celso Cavellucci (UNICAMP). Buscas em espaços de estados para alocação
  ótima de recursos de manutenção em redes de distribuição de energia elétrica.

# Calibrated: the variants that `gridmaint run readings` finds nearest the published columns, on these networks.
solvers:
  - { solver: agh-plain, label: agh, repair: horizon, crossover: uniform, generations: 100 }
  - { solver: bps-plain, label: bps, pair_move: drawn, acceptance_threshold: 0.6, annealing_steps: 2 }
  - exact

grids:
  - { network: networks/case-i, horizon: 3, fec_limit: [0.40, 0.55, 0.95], interest_rate: [10%, 15%] }
  - { network: networks/case-i, horizon: 5, fec_limit: [0.40, 0.55, 1.82], interest_rate: [10%, 15%] }
  - { network: networks/case-ii, horizon: 3, fec_limit: [0.72, 1.00, 1.82], interest_rate: [10%, 15%] }

titles:
  agh: AGH
  bps: BPS
  exact: { en: Exact, pt: Exato }
  case-i: { en: Case I, pt: Caso I }
  case-ii: { en: Case II, pt: Caso II }
  cable: { en: cable, pt: cabo }
  infrastructure-1: { en: infrastructure-1, pt: infraestrutura-1 }
  infrastructure-2: { en: infrastructure-2, pt: infraestrutura-2 }
  pole-1: { en: pole-1, pt: poste-1 }
  pole-2: { en: pole-2, pt: poste-2 }
  pruning-1: { en: pruning-1, pt: poda-1 }
  pruning-2: { en: pruning-2, pt: poda-2 }
  recloser: { en: recloser, pt: religador }
  regulator: { en: regulator, pt: regulador }
  transformer: { en: transformer, pt: transformador }
  preventive: { en: preventive, pt: preventiva }

published: published/table2.csv
tolerance: 2%   # the paper's own best and mean differ by up to 1.7%, so its runs vary about this much

calibration:
  en: Its ranking can be neither confirmed nor refuted. We calibrated the settings that it does not give.
  pt: Não é possível confirmar nem refutar a classificação do artigo. Os parâmetros que ele não informa foram calibrados por nós.

caveat:
  en: Case I and Case II are our reconstruction of the paper's networks.
  pt: O Caso I e o Caso II são reconstruções nossas das redes do artigo.
  published:
    en: Any agreement is partly by construction, since we calibrated the networks to the paper's costs.
    pt: Qualquer concordância decorre, em parte, da própria construção, pois as redes foram calibradas pelos custos do artigo.

# The claims name exactly the paper's scenarios, so that none that you add joins them. A limit is given by_year because
# a plain 0.40 would also match yearly limits whose highest is 0.40.
x-as-published: &as-published
  { interest_rate: [10%, 15%], failure_cost_factor: 1, maintenance_cost_factor: 1, failure_rate_factor: 1 }

claims:
  - text: { en: AGH is slightly better under tight limits., pt: O AGH é um pouco melhor com limites restritivos. }
    better: agh
    than: bps
    where:
      - { <<: *as-published, network: case-i, horizon: [3, 5], fec_limit: { by_year: 0.40 } }
      - &case-ii-tight { <<: *as-published, network: case-ii, horizon: 3, fec_limit: { by_year: 0.72 } }
  - text: { en: BPS is better under medium limits., pt: O BPS é melhor com limites intermediários. }
    better: bps
    than: agh
    where:
      - { <<: *as-published, network: case-i, horizon: [3, 5], fec_limit: { by_year: 0.55 } }
      - &case-ii-medium { <<: *as-published, network: case-ii, horizon: 3, fec_limit: { by_year: 1.00 } }
  - text: { en: The two tie under loose limits., pt: Os dois empatam com limites folgados. }
    tie: [agh, bps]
    where:
      - { <<: *as-published, network: case-i, horizon: 3, fec_limit: { by_year: 0.95 } }
      - { <<: *as-published, network: case-i, horizon: 5, fec_limit: { by_year: 1.82 } }
      - &case-ii-loose { <<: *as-published, network: case-ii, horizon: 3, fec_limit: { by_year: 1.82 } }
  - text: { en: BPS is better in most Case II rows., pt: O BPS é melhor na maioria dos cenários do Caso II. }
    better: bps
    than: agh
    where: [*case-ii-tight, *case-ii-medium, *case-ii-loose]

figures:
  highlight:   # the three panels of the paper's Figure 5
    - { network: case-i, horizon: 3, fec_limit: 0.55, interest_rate: 15% }
    - { network: case-i, horizon: 5, fec_limit: 0.55, interest_rate: 10% }
    - { network: case-ii, horizon: 3, fec_limit: 1.00, interest_rate: 15% }
