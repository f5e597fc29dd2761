# yaml-language-server: $schema=../../docs/study.schema.json
title: How often has a Toeplitz likelihood several maxima?
description: Small samples often give several local maxima. They vanish as the sample grows.
seed: 1
replicates: 100

models:
  - spec: toeplitz:{n}
    for: {n: 3..5}

data:
  - wishart: [5, 10, 20, 50]    # the sample sizes; the true covariance matrix is I

tasks:
  - maxima
  - {task: fit, estimator: dual, gradient: true, theta: false}

summary:
  by: [n, samples]
  columns:
    - {name: ML degree, of: degree}
    - {name: percent with several maxima, of: maxima-pd, stat: percent, above: 1}
    - {name: percent complete, of: complete, stat: percent}
    - {name: gradient at the dual estimate, of: gradient-norm, stat: median}

plots:
  - {curve: percent with several maxima, x: samples, log: x}
  - {histogram: real, by: n, title: Real critical points}
