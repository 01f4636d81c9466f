extends: federal
title: South Carolina
date: undated
source: South Carolina DOT agency and project pages (undated), not its manual
approach: 1
substantial_increase: 15
benefit: 5
feasibility: [{reduction: 5, among: [impacted], share: 0.75}]
design_goal: [{reduction: 8, among: [benefited], share: 0.8}]
cost: {max_cost_per_benefited: 30000, unit_cost: 35}
max_height: 25
unconfirmed: [approach, substantial_increase, benefit, feasibility, design_goal, max_height]
