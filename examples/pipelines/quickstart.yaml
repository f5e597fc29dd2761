# yaml-language-server: $schema=../../docs/study.schema.json
title: How often has the likelihood several maxima?
description: Four models for four variables, fitted to samples of independent standard normal variables.
seed: 1
replicates: 200

models:
  - toeplitz:4
  - graph:1-2,2-3,3-4,1-4
  - all: tree:4,children=2

data:
  - wishart: [4, 6, 10, 20]    # the sample sizes

tasks:
  - maxima
  - {task: fit, estimator: dual, gradient: true, theta: false}

summary:
  by: [model, samples]
  columns:
    - {name: ML degree, of: degree}
    - {name: percent with several maxima, of: maxima-pd, stat: percent, above: 1}
    - {name: percent complete, of: complete, stat: percent}
    - {name: gradient at the dual estimate, of: gradient-norm, stat: median}

plots:
  - {curve: percent with several maxima, x: samples, log: x}
  - {histogram: real, by: model, title: Real critical points}
