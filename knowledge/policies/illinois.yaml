extends: federal
title: Illinois
date: undated
source: Illinois DOT agency and project pages (undated), not its manual
approach: 1
substantial_increase: 15
benefit: 5
feasibility: [{reduction: 5, among: [impacted], count: 2}]
design_goal: [{reduction: 8, among: [benefited], count: 1}]
cost: {max_cost_per_benefited: 30000, unit_cost: 30}
unconfirmed: [approach, rounding, feasibility, cost.max_cost_per_benefited, cost.unit_cost]
notes:
  - Illinois adjusts its cost limit on a sliding scale. The scale's figures were not found, so only the base limit is
    applied, and a wall that fails on cost here may pass there. Enter the manual's scale under cost.allowances.
  - An increase is substantial when it is "greater than 14" dB, which is taken here as 15 or more.
  - Feasibility needed one impacted receptor in 2014. It is believed to have needed two since 2017.
