# yaml-language-server: $schema=../../docs/study.schema.json
title: "Table 4: local maxima in tree models"
description: The trees with five leaves but the star, in the paper's order, with 500 draws for each.
replicates: 500

models:
  - tree:((1,2,3,4),5);
  - tree:((1,2),3,4,5);
  - tree:((1,2,3),4,5);
  - tree:((1,2),(3,4,5));
  - tree:((1,2),(3,4),5);
  - tree:(((1,2,3),4),5);
  - tree:(((1,2),3),4,5);
  - tree:(((1,2),3,4),5);
  - tree:(((1,2),(3,4)),5);
  - tree:(((1,2),5),(3,4));
  - tree:((((1,2),3),4),5);

data:
  - {wishart: 5, independent: true}

tasks:
  - maxima

summary:
  by: [model]
  columns:
    - {name: ML degree, of: degree}
    - {of: evidence}
    - {name: max, of: maxima, stat: max}
    - {name: max pd, of: maxima-pd, stat: max}
    - {name: multiple %, of: maxima, stat: percent, above: 1}
    - {name: multiple pd %, of: maxima-pd, stat: percent, above: 1}
    - {name: complete %, of: complete, stat: percent}
    - {name: undecided, of: undecided, stat: sum}
