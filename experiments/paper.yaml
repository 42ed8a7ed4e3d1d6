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

published: published/table2.csv
tolerance: 2%   # the paper's own best and mean differ by up to 1.7%, so its runs vary about this much

# The count is that of results/readings/winners.csv.
calibration:
  en: >-
    This is by calibration: both heuristics' settings were fitted to the paper's costs, and with each pair of rows held
    out of that fit, its winner wins 10 of the 12 (see the study 'readings'). The choice that decides it is AGH's repair.
  pt: >-
    Isso resulta de calibração: as duas heurísticas foram ajustadas aos custos do artigo e, com cada par de linhas fora
    do ajuste, seu vencedor vence 10 das 12 (ver o estudo 'readings'). A escolha decisiva é o reparo do AGH.

caveat:
  en: >-
    The paper does not give its networks. Their inventories are recovered from the six rows that need no maintenance
    (FEC 0.95 and 1.82). Their layout is calibrated to the other twelve, so agreement there is partly by construction.
    Our lower costs at FEC 0.72 are most likely that layout's misfit, and do not show that our solvers beat the authors'.
  pt: >-
    O artigo não fornece suas redes. Os inventários foram recuperados das seis linhas que dispensam manutenção
    (FEC 0,95 e 1,82). A topologia foi calibrada pelas outras doze; ali a concordância se dá em parte por construção.
    Nossos custos menores com FEC 0,72 decorrem muito provavelmente de um desajuste dessa topologia, e não mostram que
    nossos algoritmos superam os dos autores.

claims:
  - text: { en: AGH is slightly better under tight limits., pt: O AGH é um pouco melhor sob limites apertados. }
    better: agh
    than: bps
    where: { fec_limit: [0.40, 0.72] }
  - text: { en: BPS is better under medium limits., pt: O BPS é melhor sob limites intermediários. }
    better: bps
    than: agh
    where: { fec_limit: [0.55, 1.00] }
  - text: { en: The two tie under loose limits., pt: Os dois empatam sob limites folgados. }
    tie: [agh, bps]
    where: { fec_limit: [0.95, 1.82] }
  - text: { en: BPS is better in most Case II rows., pt: O BPS é melhor na maioria das linhas do Caso II. }
    better: bps
    than: agh
    where: { network: case-ii }

figures:
  highlight:   # the three panels of the paper's Figure 5
    - { network: case-i, horizon: 3, fec_limit: 0.55, interest_rate: 15% }
    - { network: case-i, horizon: 5, fec_limit: 0.55, interest_rate: 10% }
    - { network: case-ii, horizon: 3, fec_limit: 1.00, interest_rate: 15% }
