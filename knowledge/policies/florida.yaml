extends: federal
title: Florida
date: "2019"
source: Florida DOT agency and project pages (2019), not its manual
approach: 1
substantial_increase: 15
benefit: 5
feasibility: [{reduction: 5, among: [impacted], count: 2}]
design_goal: [{reduction: 7, among: [benefited], count: 1}]
cost: {max_cost_per_benefited: 42000, unit_cost: 30}
unconfirmed: [substantial_increase, feasibility, cost.unit_cost]
