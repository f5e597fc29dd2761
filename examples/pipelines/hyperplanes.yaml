# yaml-language-server: $schema=../../docs/study.schema.json
title: Degrees of the hyperplanes tr(AΣ) = 0, by the rank of A

models:
  - {spec: "hyperplane:{n},rank={rank}", for: {n: 2, rank: 2}}
  - {spec: "hyperplane:{n},rank={rank}", for: {n: 3, rank: 2..3}}
  - {spec: "hyperplane:{n},rank={rank}", for: {n: 4, rank: 2..4}}
  - {spec: "hyperplane:{n},rank={rank}", for: {n: 5, rank: 2..5}}
  - {spec: "hyperplane:{n},rank={rank}", for: {n: 6, rank: 2..6}}

tasks:
  - degree
  - {task: degree, name: dual, dual: true}

summary:
  by: [n, rank]
  columns:
    - {name: ML degree, task: degree, of: degree}
    - {name: evidence, task: degree, of: evidence}
    - {name: dual degree, task: dual, of: degree}
    - {name: dual evidence, task: dual, of: evidence}
