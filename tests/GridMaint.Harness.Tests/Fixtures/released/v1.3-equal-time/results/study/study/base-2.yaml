extends: 'base-3.yaml'
grids:
  - network: {like: 'networks/case-i', assets: [30, 76, 150], count: 10, seed: 1}
    horizon: 3
    fec_limit: {slack: [10%, 25%]}
    interest_rate: 10%
published: null
calibration: null
caveat:
  en: 'The heuristics'' settings, effort included, are calibrated on the paper''s two small networks. The networks here are
    generated, and are not the paper''s.'
  pt: 'Os parâmetros das heurísticas, inclusive o esforço computacional, foram calibrados nas duas redes pequenas do artigo.
    As redes deste estudo foram geradas e não são as do artigo.'
claims:
  - text:
      en: AGH is slightly better under tight limits.
      pt: O AGH é um pouco melhor com limites restritivos.
    better: agh
    than: bps
    where: {fec_limit: {slack: 10%}}
  - text:
      en: BPS is better under medium limits.
      pt: O BPS é melhor com limites intermediários.
    better: bps
    than: agh
    where: {fec_limit: {slack: 25%}}
  - text:
      en: BPS is better on larger networks.
      pt: O BPS é melhor em redes maiores.
    better: bps
    than: agh
    where: {assets: [76, 150]}
figures: {}
