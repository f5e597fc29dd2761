# yaml-language-server: $schema=../../docs/study.schema.json
title: "Table 2: degrees of generic diagonal models"
description: Sturmfels, Timme and Zwiernik, arXiv 1909.00553.

models:
  - {spec: "diagonal:{n},{m}", for: {n: 3, m: 2..3}}
  - {spec: "diagonal:{n},{m}", for: {n: 4, m: 2..4}}
  - {spec: "diagonal:{n},{m}", for: {n: 5, m: 2..5}}
  - {spec: "diagonal:{n},{m}", for: {n: 6, m: 2..6}}
  - {spec: "diagonal:{n},{m}", for: {n: 7, m: 2..7}}

tasks:
  - degree
  - {task: degree, name: dual, dual: true}

summary:
  by: [n, m]
  columns:
    - {name: ML degree, task: degree, of: degree}
    - {name: evidence, task: degree, of: evidence}
    - {name: dual degree, task: dual, of: degree}
    - {name: dual evidence, task: dual, of: evidence}
