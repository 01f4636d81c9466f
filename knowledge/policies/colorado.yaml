extends: federal
title: Colorado
date: undated
source: Colorado DOT agency and project pages (undated), not its manual
approach: 1
substantial_increase: 10
benefit: 5
feasibility: [{reduction: 5, among: [impacted], count: 3}]
design_goal: [{reduction: 7, among: [benefited], count: 2}]
cost: {max_cost_per_benefited: 34000, unit_cost: 45}
unconfirmed: [approach, benefit, rounding, design_goal, cost.max_cost_per_benefited, cost.unit_cost]
