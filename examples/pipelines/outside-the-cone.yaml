# yaml-language-server: $schema=../../docs/study.schema.json
title: Has a binary tree with seven leaves a local maximum outside the cone?
replicates: 1000

models:
  - all: tree:7,children=2

data:
  - {wishart: 7, independent: true}

tasks:
  - {task: maxima, verify: true}

summary:
  by: [model]
  columns:
    - {name: ML degree, of: degree}
    - {of: evidence}
    - {name: complete, of: complete, stat: count}
    - {name: real points, of: real, stat: sum}
    - {name: maxima inside, of: maxima-pd, stat: sum}
    - {name: maxima outside, of: maxima-outside, stat: sum}
    - {name: undecided, of: undecided, stat: sum}
    - {name: undecided outside, of: undecided-outside, stat: sum}
