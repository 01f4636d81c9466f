extends: federal
title: Florida
date: "2019"
source: Florida DOT agency and project pages (2019; 2025 for feasibility and the vote), not its manual
approach: 1
substantial_increase: 15
benefit: 5
feasibility: [{reduction: 5, among: [impacted], count: 2}]
design_goal: [{reduction: 7, among: [benefited], count: 1}]
cost: {max_cost_per_benefited: 42000, unit_cost: 30}
vote: {in_favour: 0.5, more_than: true}
unconfirmed: [substantial_increase, rounding, cost.unit_cost]
notes:
  - Florida judges parks and other such land by their use (report FL-ER-65-97). Its figures were not found, so each counts
    as the study gives it. Enter the manual's under equivalent_receptors.
