# yaml-language-server: $schema=../../docs/study.schema.json
title: "Table 3: local maxima in generic models"
description: Five subspaces of each dimension, spanned by Wishart matrices, with 100 draws for each.
replicates: 100

models:
  - spec: wishart:5,{m},seed={subspace}
    for: {m: 2..14, subspace: 1..5}

data:
  - {wishart: 5, independent: true}

tasks:
  - maxima

summary:
  by: [m]
  columns:
    - {name: ML degree, of: degree}
    - {of: evidence}
    - {name: max, of: maxima, stat: max}
    - {name: max pd, of: maxima-pd, stat: max}
    - {name: multiple %, of: maxima, stat: percent, above: 1}
    - {name: multiple pd %, of: maxima-pd, stat: percent, above: 1}
    - {name: complete %, of: complete, stat: percent}
    - {name: undecided, of: undecided, stat: sum}

plots:
  - {curve: multiple %, x: m}
  - {curve: multiple pd %, x: m}
