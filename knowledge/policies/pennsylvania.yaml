extends: federal
title: Pennsylvania
date: "2002"
source: PennDOT agency and project pages (2002), not its manual
approach: 1
substantial_increase: 10
benefit: 5
feasibility: [{reduction: 5, among: [impacted], share: 0.5}]
design_goal: [{reduction: 7, among: [benefited], count: 1}]
cost: {max_area_per_benefited: 2000}
vote: {in_favour: 0.5, more_than: true}
unconfirmed: [benefit, rounding, feasibility, design_goal, cost.max_area_per_benefited]
notes:
  - The source is older than the federal rule of 2010.
  - No unit cost was found, so none is set. The limit is on area; give each barrier a unit_cost to see dollars.
