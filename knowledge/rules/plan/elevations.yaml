# Elevations that cannot belong to one site. `foot` is one foot in the study's unit of length.
# The limits leave room for real ground: earth stands no steeper than 1 in 1.5, and few bridges are 75 ft high.
- fact: lowest_elevation
  says: "the lowest elevation is {elevation:,.0f} {unit}"

- fact: road_step
  says: "{roadway} rises or falls {rise:,.0f} {unit} after its point {point}"

- fact: road_offset
  says: "{roadway} is {distance:,.0f} {unit} from {receptor}, the nearest receptor"

- fact: line_offset
  says: "point {point} of {line} is {rise:,.0f} {unit} above the road and the receptor nearest to it"

- fact: raised_line
  says: "the ground under {barrier} is {rise:,.0f} {unit} above the road and the receptors"
  fields:
    barrier: a proposed barrier that is not on a structure
    rise: how far its points are above both the nearest road and the nearest receptor's ground, as a median
    relief: the difference in elevation between that road and that ground
    to_terrain: the distance to the nearest terrain line; none without one
    above_terrain: how far its points are above that terrain line
    unit: ft or m
    foot: one foot in that unit

- id: plan.no-data
  priority: 20
  when:
    - lowest_elevation: {elevation: $z, foot: $foot}
    # No road in the United States is 300 ft below the sea. No-data values start at -999.
    - test: $z < -900 * $foot
    - lowest_elevation: {names: $names, count: $count, unit: $unit}
  then:
    - elevation_left_out: {at_zero: false}
    - off_datum: {all: true}
    - finding: {level: warning, subject: elevations, doubt: levels, remedy: "Give each its real z. It may lie off the edge of the ground model."}
  because: "{names} {count:has|have} an elevation of {z:,.0f} {unit}, which looks like a no-data value."
  source: Practice
  cases:
    - {given: {lowest_elevation: &low {elevation: -9999, names: [R1], count: 1, foot: 1, unit: ft}}, fires: true}
    - {given: {lowest_elevation: {<<: *low, elevation: -280}}, fires: false}

- id: plan.other-datum
  priority: 5
  when:
    - placed_receptor: {receptor: $receptor, roadway: $roadway, to_road: $distance, above_road: $above, counts: $counts, foot: $foot, unit: $unit}
    - test: $above > max(120 * $foot, $distance) or 0 - $above > max(75 * $foot, $distance / 1.5)
    - not: {off_datum: {all: true}}
    - let: {gap: "abs($above)", side: "'above' if $above > 0 else 'below'"}
  then:
    - misplaced: {receptor: $receptor}
    - off_datum: {all: false}
    - finding:
        level: warning
        subject: $receptor
        doubt: "= 'levels' if $counts else ''"
        remedy: "Give roads and receptors the ground's elevation as z, on one datum and in one unit. A height above the ground goes in height."
  because: "The ground at {receptor} is {gap:,.0f} {unit} {side} {roadway}, only {distance:,.0f} {unit} away, so their elevations seem to be on different datums."
  source: Practice
  cases:
    - given: {placed_receptor: &home {receptor: R1, roadway: EB, to_road: 150, above_road: -1000, counts: true, foot: 1, unit: ft}}
      fires: true
    - {given: {placed_receptor: {<<: *home, above_road: 100}}, fires: false}
    - {given: {placed_receptor: {<<: *home, above_road: -60, to_road: 40}}, fires: false}

- id: plan.ear-too-high
  priority: 5
  when:
    - placed_receptor: {receptor: $receptor, height: $height, ground: $z, lowest_height: $lowest, counts: $counts, foot: $foot, unit: $unit}
    # A tower has balconies lower down, and their heights do not repeat the ground's elevation.
    - test: >-
        $height > 600 * $foot or $lowest > 100 * $foot
        or (abs($height - $z) < 16 * $foot and ($height > 200 * $foot or $lowest > 30 * $foot))
  then:
    - finding:
        level: warning
        subject: $receptor
        doubt: "= 'levels' if $counts else ''"
        remedy: "Give height as the ear's height above the ground, and the ground's elevation as z."
  because: "The ear at {receptor} is {height:,.1f} {unit} above the ground, so its height looks like an elevation."
  source: Practice
  cases:
    - {given: {placed_receptor: &ear {receptor: R1, height: 85, ground: 80, lowest_height: 83, counts: true, foot: 1, unit: ft}}, fires: true}
    - {given: {placed_receptor: {<<: *ear, lowest_height: 5}}, fires: false}
    - {given: {placed_receptor: {<<: *ear, height: 1020, ground: 0, lowest_height: 5}}, fires: true}

- id: plan.road-off-datum
  when:
    - road_offset: {roadway: $roadway, receptor: $receptor, rise: $rise, distance: $distance, foot: $foot, unit: $unit}
    - test: abs($rise) > max(120 * $foot, $distance)
    - not: {off_datum: {}}
    - let: {gap: "abs($rise)", side: "'above' if $rise > 0 else 'below'"}
  then:
    - finding: {level: warning, subject: $roadway, doubt: levels, remedy: "Give every roadway its elevation on the same datum as the receptors."}
  because: "{roadway} is {gap:,.0f} {unit} {side} the ground at {receptor}, only {distance:,.0f} {unit} away, so their elevations seem to be on different datums."
  source: Practice
  cases:
    - {given: {road_offset: &road {roadway: WB, receptor: R1, rise: 800, distance: 200, foot: 1, unit: ft}}, fires: true}
    - {given: {road_offset: {<<: *road, rise: 60, distance: 30}}, fires: false}
    - {given: {road_offset: *road, off_datum: {all: false}}, fires: false}

- id: plan.road-too-steep
  when:
    - road_step: {roadway: $roadway, point: $point, rise: $rise, run: $run, foot: $foot, unit: $unit}
    - test: $rise > max(50 * $foot, $run / 3)
    - not: {off_datum: {all: true}}
  then:
    - finding: {level: warning, subject: $roadway, doubt: levels, remedy: "Check the z of that point and the next."}
  because: "{roadway} changes elevation by {rise:,.0f} {unit} in the {run:,.0f} {unit} after its point {point}, which is too steep for a road."
  source: Practice
  cases:
    - {given: {road_step: &step {roadway: EB, point: 2, rise: 700, run: 500, foot: 1, unit: ft}}, fires: true}
    - {given: {road_step: {<<: *step, rise: 60}}, fires: false}

- id: plan.line-off-datum
  priority: 5
  when:
    - line_offset: {line: $line, of: $of, point: $point, rise: $rise, distance: $distance, foot: $foot, unit: $unit}
    - test: $rise > max(100 * $foot, $distance)
    - not: {off_datum: {all: true}}
  then:
    - misplaced_line: {line: $line}
    - finding: {level: warning, subject: $line, doubt: levels, remedy: "Give its points the ground's elevation, on the same datum as the roads."}
  because: "Point {point} of the {of} {line} is {rise:,.0f} {unit} above both the road and the receptor nearest to it, so its elevation seems to be on another datum."
  source: Practice
  cases:
    - {given: {line_offset: &line {line: T, of: terrain line, point: 1, rise: 650, distance: 76, foot: 1, unit: ft}}, fires: true}
    - {given: {line_offset: {<<: *line, rise: 45}}, fires: false}

- id: plan.unbuilt-line-raised
  when:
    - raised_line: {barrier: $barrier, rise: $rise, relief: $relief, foot: $foot, unit: $unit}
    # The crest of a cut or a hillside may stand a little above the homes, but less than they stand above the road.
    - test: $rise >= 5.99 * $foot and $rise > min($relief, 25 * $foot)
    - not: {ridge_drawn: {barrier: $barrier}}
    - not: {misplaced_line: {line: $barrier}}
    - not: {off_datum: {all: true}}
  then:
    - finding:
        level: warning
        subject: $barrier
        doubt: levels
        remedy: "The z of a barrier's points is the ground at its foot, not its top or its height. If the ridge is real, draw it as a terrain line."
  because: "The ground under {barrier} is {rise:,.0f} {unit} above both the road and the receptors, so its line shields them before any wall is built."
  source: Practice
  cases:
    - {given: {raised_line: &raised {barrier: W1, rise: 16, relief: 0, foot: 1, unit: ft}}, fires: true}
    - {given: {raised_line: {<<: *raised, rise: 8, relief: 25}}, fires: false}
    - {given: {raised_line: *raised, ridge_drawn: {barrier: W1}}, fires: false}

- id: plan.ridge-drawn
  priority: 5
  when:
    - raised_line: {barrier: $barrier, to_terrain: $distance, above_terrain: $above, foot: $foot}
    - test: $distance < 30 * $foot and abs($above) < 4 * $foot + $distance / 2
  then:
    - ridge_drawn: {barrier: $barrier}
  because: "A terrain line confirms the ground under {barrier}."
  source: Practice
  cases:
    - {given: {raised_line: {barrier: W1, to_terrain: 2, above_terrain: 0, foot: 1}}, fires: true}
    - {given: {raised_line: {barrier: W1, to_terrain: 2, above_terrain: 16, foot: 1}}, fires: false}
