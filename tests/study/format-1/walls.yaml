format: 1
name: Walls with limits and prices
model: spectral
existing_model: spectral
margin: 1.5
warnings: [A terrain line was not read.]
policy:
  extends: typical
  cost:
    absorptive_premium: 4
    demolition_unit_cost: 6
    height_premiums: [{above: 18, add: 5}]
roadways:
  - id: Main
    width: 24
    points: [[-900, 0, 0], [0, 0, 0], [900, 0, 0]]
    bridges: [2]
    traffic: {auto: {volume: 2000, speed: 55}}
receptors:
  - {id: R1, x: 100, y: 150, address: 12 Elm Street, existing: 63, no_build: 64.5}
barriers:
  - {id: Old, points: [[0, 60, 0], [300, 60, 0]], heights: [6], existing: true}
  - id: New
    points: [[0, 50, 0], [100, 50, 0], [200, 50, 0], [300, 50, 0]]
    ground_assumed: true
    berm: 3
    nrc: 0.8
    replaces: Old
    extra_costs: [{what: move a pole, cost: 12000}]
    height_premiums: [{above: 16, add: 7}]
    berm_unit_cost: 9
    absorptive_premium: 3
    demolition_unit_cost: 8
    start_station: 12000
    min_run: 100
    end_height: 12
    top: stepped
    top_step: 1
    line_of_sight: true
    assumed_limits: [min_run]
    limits:
      - {panels: [1], min_height: 8, why: a promise to the owner}
      - {stations: [12200, 12300], max_height: 14, unit_cost: 55, on_structure: true}
ground_zones:
  - {id: Pond, ground: water, points: [[0, 80, 0], [90, 80, 0], [90, 120, 0]]}
tree_zones:
  - {id: Woods, height: 40, points: [[200, 80, 0], [290, 80, 0], [290, 120, 0]]}
measurements:
  - {receptor: R1, level: 63.5, minutes: 15, traffic: {Main: {auto: {volume: 400, speed: 55}}}}
anchors:
  - heights: {New: [10, 12, 10]}
    levels: [{receptor: R1, build: 69, with_barrier: 62.5}]
waivers:
  - {rule: audit.receptor-on-road, reason: Checked on the plans., subject: R1, study: Walls with limits and prices}
wishes: {aim: cheapest, max_height: 20, max_cost: 400000, must_benefit: [R1]}
