extends: federal
title: Virginia
date: "2023"
source: Virginia DOT agency and project pages (2023), not its manual
approach: 1
substantial_increase: 10
benefit: 5
feasibility: [{reduction: 5, among: [impacted], share: 0.5}]
design_goal: [{reduction: 7, among: [impacted], count: 1}]
cost: {max_area_per_benefited: 1600}
max_height: 30
vote: {weights: {impacted: 5, not_impacted: 3}, in_favour: 0.5}
unconfirmed: [rounding, design_goal, cost.max_area_per_benefited]
notes:
  - No unit cost was found, so none is set. The limit is on area; give each barrier a unit_cost to see dollars.
  - The quorum for the vote was not found, so none is applied. Enter the manual's as vote.quorum.
