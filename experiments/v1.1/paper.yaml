# yaml-language-server: $schema=../manifest.schema.json
# As in version 1.1, so that stores made with it can still be reported. Do not edit.
# Table 2 of Bacalhau, Lyra Filho and Cavellucci: 18 scenarios, five runs of each heuristic.
version: 1
name: paper
runs: 5
seed: 2009
discounting: start-of-year   # recovered from Table 2; end-of-year is Eq. 7 as printed
cost_unit: R$ × 1000

solvers:
  - { solver: agh-plain, label: agh }
  - { solver: bps-plain, label: bps }
  - exact

grids:
  - { network: ../networks/case-i, horizon: 3, fec_limit: [0.40, 0.55, 0.95], interest_rate: [10%, 15%] }
  - { network: ../networks/case-i, horizon: 5, fec_limit: [0.40, 0.55, 1.82], interest_rate: [10%, 15%] }
  - { network: ../networks/case-ii, horizon: 3, fec_limit: [0.72, 1.00, 1.82], interest_rate: [10%, 15%] }

titles:
  agh: AGH
  bps: BPS
  exact: { en: Exact, pt: Exato }
  case-i: { en: Case I, pt: Caso I }
  case-ii: { en: Case II, pt: Caso II }

published: ../published/table2.csv
tolerance: 2%   # the paper's own best and mean differ by up to 1.7%, so its runs vary about this much

caveat:
  en: >-
    The networks are our reconstruction. Their inventories are recovered from the six rows that need no maintenance
    (FEC 0.95 and 1.82). Their layout and the heuristics' effort are calibrated to the other twelve, so agreement
    there is partly by construction, and a lower cost does not show that our solvers beat the authors'.
  pt: >-
    As redes são reconstruções nossas. Os inventários foram recuperados das seis linhas que dispensam manutenção
    (FEC 0,95 e 1,82). A topologia e o esforço das heurísticas foram calibrados pelas outras doze; ali a concordância
    se dá em parte por construção, e um custo menor não mostra que nossos algoritmos superam os dos autores.

claims:
  - text: { en: AGH is slightly better under tight limits., pt: O AGH é um pouco melhor sob limites apertados. }
    better: agh
    than: bps
    where: { fec_limit: [0.40, 0.72] }
  - text: { en: BPS is better under medium limits., pt: O BPS é melhor sob limites intermediários. }
    better: bps
    than: agh
    where: { fec_limit: [0.55, 1.00] }
  - text: { en: The two tie under slack limits., pt: Os dois empatam sob limites folgados. }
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
