# Every key of format 1. Every later release must read this file as it stands, so never edit it.
format: 1
extends: federal
name: every-key
title: Every key
date: "2020"
source: Made up
notes: [No agency uses this.]
unconfirmed: [approach]
units: metric
criteria: {A: 56, B: 66, C: 65, D: 51, E: 71}
interior_reduction: 22
approach: 2
substantial_increase: 12
severity: {above_criterion: 4, beyond_increase: 3}
benefit: 5
rounding: whole
feasibility: [{reduction: 5, among: [impacted], share: 0.5, count: 1, more_than: true}]
design_goal: [{reduction: 7, among: [benefited, first_row], count: 1}]
cost:
  max_area_per_benefited: 150
  max_cost_per_benefited: 40000
  max_cost_if_homes_predate_road: 45000
  max_cost_per_db_per_benefited: 6000
  allowances: [{by: level, steps: [{at: 70, add: 1000}], above: 72, per_db: 500, max_add: 4000}]
  unit_cost: 320
  berm_unit_cost: 120
  structure_unit_cost: 550
max_height: 7
vote: {weights: {owner: 5, tenant: 1, impacted: 2, not_impacted: 1}, in_favour: 0.5, more_than: true, quorum: 0.4}
