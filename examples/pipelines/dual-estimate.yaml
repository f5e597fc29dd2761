# yaml-language-server: $schema=../../docs/study.schema.json
title: The dual estimate on a binary tree
description: Both panels of the figure in Example 7.4 of Sturmfels, Timme and Zwiernik, arXiv 1909.00553.
replicates: 10000

models:
  - tree:((1,2),((3,4),5));

data:
  - theta: [1, 1, 1, 1, 1, 1, 1, 1, 1]
    samples: [20, 30, 50, 100, 500, 1000]

tasks:
  - {task: fit, estimator: dual, gradient: true, errors: true, theta: false}

summary:
  by: [samples]
  columns:
    - {name: mean gradient norm, of: gradient-norm, stat: mean}
    - {name: its standard error, of: gradient-norm, stat: se}
    - {name: variance at the root, of: "scaled-error:(1,2,3,4,5)", stat: variance}

plots:
  - {curve: mean gradient norm, x: samples, log: xy, title: The gradient of the likelihood at the dual estimate}
  - {histogram: "scaled-error:(1,2,3,4,5)", by: samples, only: [20, 1000], title: √N times the error at the root}
