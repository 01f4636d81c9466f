extends: federal
title: A composite of state policies
date: undated
source: CHINA-II's composite of state policies under 23 CFR 772 (2010)
approach: 1
substantial_increase: 10
benefit: 5
rounding: none
feasibility: [{reduction: 5, among: [impacted], share: 0.5}]
design_goal: [{reduction: 7, among: [benefited], count: 1}]
cost: {max_area_per_benefited: 1600, unit_cost: 30}
notes:
  - No agency uses this policy. It is for learning, and for a first look at a site.
