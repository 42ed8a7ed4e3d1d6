# yaml-language-server: $schema=manifest.schema.json
# How much the optimum owes to the calibrated layout: the paper's rows on all three, solved exactly.
extends: readings
solvers: [exact]
claims: []
caveat:
  on_figures: false
  en: All three layouts are calibrated to the paper's costs. None is known to be the authors'.
  pt: As três topologias foram calibradas pelos custos do artigo. Não se sabe se alguma é a dos autores.
figures:
  draw: [table]
