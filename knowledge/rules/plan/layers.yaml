# Parts of a plan that are not in the same place, and levels that no site has. `foot` is one foot in the study's unit.
- fact: quiet_receptor
  says: "the build level at {receptor} is {level:.1f} dBA"
  fields:
    receptor: its id
    level: its build level, which is below its existing level or below 0
    existing: its existing level, if it has one
    counts: whether it counts in the policy's tests

- id: plan.receptor-far-away
  priority: 15
  when:
    - placed_receptor: {receptor: $receptor, to_road: $distance, counts: $counts, foot: $foot, unit: $unit}
    # Traffic noise is studied to some 800 ft.
    - test: $distance > 5280 * $foot
    - let: {far: "$distance / (5280 if $unit == 'ft' else 1000)", in_unit: "'miles' if $unit == 'ft' else 'km'"}
  then:
    - misplaced: {receptor: $receptor}
    - layers_apart: {found: true}
    - finding:
        level: warning
        subject: $receptor
        doubt: "= 'levels' if $counts else ''"
        remedy: "Check that receptors and roads are in one coordinate system, with x and y in the same order and no digit lost."
  because: "{receptor} is {far:,.1f} {in_unit} from the nearest road, so its coordinates seem to be mistyped or in another coordinate system."
  source: Practice
  cases:
    - {given: {placed_receptor: &far {receptor: R1, to_road: 528000, counts: true, foot: 1, unit: ft}}, fires: true, says: 100.0 miles}
    - {given: {placed_receptor: {<<: *far, to_road: 3000}}, fires: false}

- id: plan.road-far-away
  when:
    - road_offset: {roadway: $roadway, distance: $distance, foot: $foot, unit: $unit}
    # One model may hold a long corridor.
    - test: $distance > 30 * 5280 * $foot
    - not: {layers_apart: {}}
    - let: {far: "$distance / (5280 if $unit == 'ft' else 1000)", in_unit: "'miles' if $unit == 'ft' else 'km'"}
  then:
    - finding: {level: warning, subject: $roadway, doubt: levels, remedy: "Check that all the roads are in one coordinate system."}
  because: "{roadway} is {far:,.1f} {in_unit} from the nearest receptor, so its traffic is not heard."
  source: Practice
  cases:
    - {given: {road_offset: &road {roadway: WB, distance: 2000000, foot: 1, unit: ft}}, fires: true}
    - {given: {road_offset: {<<: *road, distance: 20000}}, fires: false}

- id: plan.line-far-away
  when:
    - line_offset: {line: $line, of: $of, to_road: $distance, foot: $foot, unit: $unit}
    - test: $distance > (1 if $of == 'barrier' else 5) * 5280 * $foot
    - not: {layers_apart: {}}
    - let: {far: "$distance / (5280 if $unit == 'ft' else 1000)", in_unit: "'miles' if $unit == 'ft' else 'km'"}
  then:
    - finding: {level: warning, subject: $line, doubt: impacts, remedy: "Check that it is in the same coordinate system as the roads."}
  because: "The {of} {line} is {far:,.1f} {in_unit} from the nearest road, so it shields nothing."
  source: Practice
  cases:
    - {given: {line_offset: &line {line: W1, of: barrier, to_road: 9000, foot: 1, unit: ft}}, fires: true}
    - {given: {line_offset: {<<: *line, to_road: 300}}, fires: false}

- id: plan.level-below-zero
  when:
    - quiet_receptor: {receptor: $receptor, level: $level, counts: $counts}
    - test: $level < 0
    - not: {misplaced: {receptor: $receptor}}
    - not: {off_datum: {all: true}}
  then:
    - finding: {level: warning, subject: $receptor, doubt: "= 'all' if $counts else ''", remedy: "Check its position, the traffic and the calibration."}
  because: "The level at {receptor} comes out below 0 dBA, which is no result."
  source: Practice
  cases:
    - {given: {quiet_receptor: {receptor: R1, level: -3, counts: true}}, fires: true}
    - {given: {quiet_receptor: {receptor: R1, level: 30, counts: true}}, fires: false}

- id: plan.far-below-existing
  when:
    - quiet_receptor: {receptor: $receptor, level: $level, existing: $existing, counts: $counts}
    # A hundredth of the sound. Only moving the road away does that.
    - test: $level >= 0 and $existing - $level >= 20
    - not: {misplaced: {receptor: $receptor}}
    - not: {off_datum: {all: true}}
    - let: {fall: $existing - $level}
  then:
    - finding:
        level: warning
        subject: $receptor
        doubt: "= 'all' if $counts else ''"
        remedy: "Check both levels, its position and the traffic, unless the project moves the road away."
  because: "The build level at {receptor}, {level:.1f} dBA, is {fall:.0f} dB below its existing level."
  source: Practice
  cases:
    - {given: {quiet_receptor: &quiet {receptor: R1, level: 41, existing: 66, counts: true}}, fires: true}
    - {given: {quiet_receptor: {<<: *quiet, level: 55}}, fires: false}
