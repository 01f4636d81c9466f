extends: federal
title: Utah
date: "2019"
source: Utah DOT agency and project pages (2019) and Utah Admin. Code R930-3-6, not its manual
approach: 1
substantial_increase: 10
benefit: 5
feasibility: [{reduction: 5, among: [first_row], share: 0.5}]
design_goal: [{reduction: 7, among: [first_row], share: 0.35}]
cost: {max_cost_per_benefited: 30000, max_cost_per_length: {A: 360, C: 360, D: 360, E: 360}, unit_cost: 20}
vote: {weights: {owner: 5, tenant: 1}, in_favour: 0.75}
unconfirmed: [approach, substantial_increase, rounding, feasibility]
notes:
  - The quorum for the vote was not found, so none is applied. Enter the manual's as vote.quorum.
