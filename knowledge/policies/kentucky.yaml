extends: federal
title: Kentucky
date: "2022"
source: Kentucky Transportation Cabinet agency and project pages (2022), not its manual
approach: 1
substantial_increase: 10
benefit: 5
rounding: tenth
feasibility: [{reduction: 5, among: [impacted], count: 3}]
design_goal: [{reduction: 7, among: [benefited, first_row], share: 0.5}]
cost: {max_cost_per_benefited: 40000, unit_cost: 32}
unconfirmed: [substantial_increase]
