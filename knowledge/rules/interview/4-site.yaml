# The ground, the wall's line, the policy, the existing level and the price.
- id: interview.ground
  when:
    - ask: {ground: {value: $ground}}
  then:
    - surface: {ground: $ground}
  because: "The ground is {ground}."
  source: FHWA-RD-77-108, which has a rate of fall with distance for each kind of ground
  cases:
    - {given: {ground: {value: soft}}, fires: true}
    - {given: {lanes: {value: 4}}, fires: false}

- id: interview.level-ground
  when:
    - surface: {}
    - not: {rise: {}}
  then:
    - slope: {rise: 0}
    - assumption: {of: slope}
  because: The ground is level with the road, and nothing stands between.
  source: Practice
  cases:
    - {given: {surface: {ground: soft}}, fires: true}
    - {given: {surface: {ground: soft}, rise: {value: 8}}, fires: false}

- id: interview.even-slope
  when:
    - rise: {value: $rise}
  then:
    - slope: {rise: $rise}
    - assumption: {of: slope}
  because: The ground runs evenly from the road to the first row, and nothing stands between.
  source: Practice
  cases:
    - {given: {rise: {value: 8}}, fires: true}
    - {given: {surface: {ground: soft}}, fires: false}

- id: interview.homes
  when:
    - standards: {row: $depth, yard: $yard, roof: $roof}
    - road: {edge: $edge}
    - site_size: {count: $count, rows: $rows}
    - front: {distance: $distance}
    - along: {spacing: $spacing}
    - slope: {rise: $rise}
  then:
    - homes_drawn: {count: $count, rows: $rows, y: = $edge + $distance, z: $rise, spacing: $spacing, depth: $depth, yard: $yard,
                    roof: $roof, cover: 0.5, most_in_a_row: 40, span: = (ceil($count / $rows) - 1) * $spacing}
  because: Each receptor stands for one dwelling, or for a few neighbors in a long row.
  source: Practice
  cases:
    - given: {standards: &feet {unit: ft, speed: mph, lane: 12, median: 20, verge: 20, yard: 30, panel: 50, row: 150, roof: 20, reach: 2000}, road: {edge: 34}, site_size: {count: 12, rows: 2}, front: {distance: 100}, along: {spacing: 70}, slope: {rise: 0}}
      fires: true
      then: {homes_drawn: {y: 134, span: 350}}
    - {given: {standards: *feet, road: {edge: 34}}, fires: false}

- id: interview.back-rows
  when:
    - standards: {unit: $unit}
    - homes_drawn: {rows: $rows, depth: $depth, roof: $roof}
    - test: $rows > 1
  then:
    - assumption: {of: rows}
  because: "Each row is {depth:g} {unit} behind the last, whose houses are {roof:g} {unit} high and fill half of its length."
  source: Practice
  cases:
    - {given: {standards: *feet, homes_drawn: {rows: 2, depth: 150, roof: 20}}, fires: true}
    - {given: {standards: *feet, homes_drawn: {rows: 1, depth: 150, roof: 20}}, fires: false}

- id: interview.not-homes
  when:
    - other_use: {value: $use}
    - site_size: {count: $count}
  then:
    - assumption: {of: dwellings}
  because: "This land use ({use}) counts as {count:g} {count:dwelling|dwellings}. Agencies have their own ways to turn such use into dwellings, and the cost test depends on it."
  source: 23 CFR 772.13
  cases:
    - {given: {other_use: {value: school}, site_size: {count: 1}}, fires: true}
    - {given: {site_size: {count: 1}}, fires: false}

- id: interview.wall-by-the-road
  when:
    - standards: {unit: $unit, verge: $verge, panel: $panel}
    - road: {edge: $edge}
    - front: {distance: $distance}
    - slope: {rise: $rise}
    - test: $rise <= 0
    - let: {out: "min($verge, $distance / 2)", past: $END_RUN_RATIO * $distance}
  then:
    - wall_line: {y: = $edge + $out, z: 0, past: $past, panel: $panel, most_panels: 40}
    - assumption: {of: wall}
  because: "A wall may stand {out:.3g} {unit} from the road's edge, at the road's level, and run up to {past:,.0f} {unit} past each end receptor."
  source: Practice; a wall works best close to the road, and runs four times the setback past the last home
  cases:
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 100}, slope: {rise: 0}}, fires: true, then: {wall_line: {y: 54, past: 400}}}
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 100}, slope: {rise: 8}}, fires: false}

- id: interview.wall-on-high-ground
  when:
    - standards: {unit: $unit, yard: $yard, panel: $panel}
    - road: {edge: $edge}
    - front: {distance: $distance}
    - slope: {rise: $rise}
    - test: $rise > 0
    - let: {out: "max($distance - $yard, $distance / 2)", past: $END_RUN_RATIO * $distance}
  then:
    - wall_line: {y: = $edge + $out, z: = $rise * $out / $distance, past: $past, panel: $panel, most_panels: 40}
    - assumption: {of: wall}
  because: "A wall may stand high on the slope, {out:,.4g} {unit} from the road's edge, and run up to {past:,.0f} {unit} past each end receptor."
  source: Practice; a wall works best on the highest ground, and runs four times the setback past the last home
  cases:
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 100}, slope: {rise: 10}}, fires: true, then: {wall_line: {y: 104, z: 7}}}
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 100}, slope: {rise: 0}}, fires: false}

- id: interview.policy
  when:
    - ask: {state: {value: $policy}}
  then:
    - judged_by: {policy: $policy}
  because: "The {policy} policy applies."
  source: 23 CFR 772.7, which has each state write its own policy
  cases:
    - {given: {state: {value: kentucky}}, fires: true}
    - {given: {lanes: {value: 4}}, fires: false}

- id: interview.existing
  when:
    - first_look: {impacted: 0}
    - ask: {existing: {value: $level}}
  then:
    - increase_testable: {level: $level}
  because: The increase over the existing level decides whether there is an impact.
  source: 23 CFR 772.11
  cases:
    - {given: {first_look: {impacted: 0}, existing: {value: 50}}, fires: true}
    - {given: {first_look: {impacted: 10}, existing: {value: 50}}, fires: false}

- id: interview.price
  when:
    - first_look: {impacted: $impacted}
    - test: $impacted > 0
    - unpriced: {unit: $unit}
    - ask: {unit_cost: {unit: $unit, value: $price}}
  then:
    - priced: {price: $price}
  because: The policy's limit is in dollars, so the wall needs a price.
  source: 23 CFR 772.13
  cases:
    - {given: {first_look: {impacted: 10}, unpriced: {unit: ft²}, unit_cost: &price {unit: ft², value: 35}}, fires: true}
    - {given: {first_look: {impacted: 10}, unit_cost: *price}, fires: false}
