extends: federal
title: Indiana
date: undated
source: Indiana DOT agency and project pages (undated), not its manual
approach: 1
substantial_increase: 15
benefit: 5
feasibility: [{reduction: 5, among: [impacted], share: 0.5, more_than: true}]
design_goal: [{reduction: 7, among: [first_row], share: 0.5, more_than: true}]
cost: {max_cost_per_benefited: 25000, max_cost_if_homes_predate_road: 30000, unit_cost: 30}
unconfirmed: [benefit, rounding]
notes:
  - "The higher cost limit applies when most of the homes are older than the road. Say so in the study, with
    homes_predate_road: true."
