# yaml-language-server: $schema=../../docs/study.schema.json
title: "Table 1: degrees of generic models"
description: Sturmfels, Timme and Zwiernik, arXiv 1909.00553.

models:
  - {spec: "generic:{n},{m}", for: {n: 6, m: 2..21}}
  - {spec: "generic:{n},{m}", for: {n: 5, m: 2..15}}
  - {spec: "generic:{n},{m}", for: {n: 4, m: 2..10}}
  - {spec: "generic:{n},{m}", for: {n: 3, m: 2..6}}
  - {spec: "generic:{n},{m}", for: {n: 2, m: 2..3}}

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

plots:
  - {curve: ML degree, x: m, log: y}
  - {curve: dual degree, x: m, log: y}
