# yaml-language-server: $schema=../../docs/study.schema.json
title: "Table 5: degrees of tree models"
description: All rooted shapes with five and six leaves. The paper leaves out the two stars.

models:
  - all: tree:{leaves}
    for: {leaves: 5..6}

tasks:
  - degree
  - {task: degree, name: dual, dual: true}

summary:
  by: [leaves, model]
  columns:
    - {name: ML degree, task: degree, of: degree}
    - {name: evidence, task: degree, of: evidence}
    - {name: dual degree, task: dual, of: degree}
    - {name: dual evidence, task: dual, of: evidence}
