# Floors, equivalent receptors, limits by length and ways to count a vote, in format 1. Never edit this file.
format: 1
policy:
  extends: typical
  feasibility: [{reduction: 5, among: [impacted], share: 0.5, floors: [1]}]
  cost: {max_cost_per_benefited: 30000, max_cost_per_length: {C: 360}, floors: [1, 2]}
  min_height: 8
  replacement_baseline: no_wall
  equivalent_receptors:
    - {person_hours: 40, categories: [C, D]}
    - {lot_area: 7500, rounding: up}
    - {frontage: 100, at_least: 1}
  vote: {weights: {first_row: 2, not_first_row: 1}, in_favour: 0.5, among: benefited, silence_is_consent: true}
receptors:
  - {id: Flat, floor: 2, build: 70}
  - {id: Park, category: C, frontage: 600, lot_area: 90000, person_hours: 200, build: 70}
