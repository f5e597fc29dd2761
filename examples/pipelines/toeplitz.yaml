# yaml-language-server: $schema=../../docs/study.schema.json
title: Degrees of Toeplitz models

models:
  - spec: toeplitz:{n}
    for: {n: 2..12}

tasks:
  - {task: degree, verify-up-to: 1000, certify: true}
  - {task: degree, name: dual, dual: true, verify-up-to: 1000}

summary:
  by: [n]
  columns:
    - {name: ML degree, task: degree, of: degree}
    - {name: evidence, task: degree, of: evidence}
    - {name: dual degree, task: dual, of: degree}
    - {name: dual evidence, task: dual, of: evidence}
    - {name: certified, task: degree, of: certified}
