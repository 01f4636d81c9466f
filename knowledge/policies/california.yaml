extends: federal
title: California
date: "2018"
source: Caltrans agency and project pages (2018), not its manual
approach: 1
substantial_increase: 12
benefit: 5
feasibility: [{reduction: 5, among: [impacted], count: 1}]
design_goal: [{reduction: 7, among: [benefited], count: 1}]
cost: {max_cost_per_benefited: 95000}
unconfirmed: [rounding, feasibility]
notes:
  - Each project estimates its own unit cost, so none is set. Give each barrier a unit_cost, or cost cannot be tested.
