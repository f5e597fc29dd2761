# yaml-language-server: $schema=../../docs/study.schema.json
title: Degrees of all trees with seven leaves

models:
  - all: tree:7

tasks:
  - degree
  - {task: degree, name: dual, dual: true}

summary:
  by: [model]
  columns:
    - {name: ML degree, task: degree, of: degree}
    - {name: evidence, task: degree, of: evidence}
    - {name: dual degree, task: dual, of: degree}
    - {name: dual evidence, task: dual, of: evidence}
