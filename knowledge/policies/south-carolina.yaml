extends: federal
title: South Carolina
date: "2015"
source: South Carolina DOT worksheets (2012 and 2015) and project pages, not its manual
approach: 1
substantial_increase: 15
benefit: 5
feasibility: [{reduction: 5, among: [impacted], share: 0.75}]
design_goal: [{reduction: 8, among: [benefited], share: 0.8}]
cost: {max_cost_per_benefited: 30000, unit_cost: 35}
max_height: 25
vote: {in_favour: 0.5, silence_is_consent: true}
unconfirmed: [approach, substantial_increase, rounding]
notes:
  - The policy was revised in 2019, after the worksheets that these figures come from.
