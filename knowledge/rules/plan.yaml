# Errors in a plan that invalidate the results. `foot` is one foot in the study's unit of length.
- fact: plan_extent
  says: "the plan spans {span:g} {unit}"

- fact: sunken_barrier
  says: "point {point} of {barrier} is {depth:,.0f} {unit} below the road and the receptor nearest to it"

- fact: at_elevation_zero
  says: "elevation 0 is given to {names}, and the rest of the site is at {others:,.0f} {unit} or higher"
  fields:
    names: the roadways with a point at 0, and the receptors there
    count: how many they are
    roads_only: whether every road is level at 0 and no receptor is, as on a datum taken from the road
    others: the lowest other elevation of any roadway or receptor
    distance: the least distance in plan from a receptor to a roadway
    unit: ft or m
    foot: one foot in that unit

- fact: sunken_receptor
  says: "{receptor} is {depth:,.0f} {unit} below {line}"
  fields:
    receptor: its id
    unit: ft or m
    foot: one foot in that unit
    line: the nearest roadway, barrier or terrain line
    by_road: whether that line is a roadway, which may be on a bridge
    depth: how far the ear is below that line
    distance: how far from it in plan
    below_all: how far the ear is below that line and the ground of each of its nearest neighbors; 0 without any
    at_zero: whether its ground is at elevation 0

- fact: sunken_road
  says: "{roadway} is {depth:,.0f} {unit} below every receptor and barrier"

- id: plan.degrees
  when:
    - plan_extent: {span: $span, x: $x, y: $y, unit: $unit}
    - test: 0 < $span < 2 and abs($x) <= 180 and abs($y) <= 180
  then:
    - plan_unusable:
        because: degrees
        cause: "its coordinates look like degrees: the whole plan spans {span:.3g} {unit} around ({x:.2f}, {y:.2f})"
        remedy: Project them to feet or meters.
  because: "No site is as small as {span:.3g} {unit}, and ({x:.2f}, {y:.2f}) could be a longitude and a latitude."
  source: Practice
  cases:
    - {given: {plan_extent: {span: 0.02, x: -84.5, y: 38.1, unit: ft}}, fires: true}
    - {given: {plan_extent: {span: 6000, x: 0, y: 100, unit: ft}}, fires: false}

- id: plan.wall-underground
  when:
    - sunken_barrier: {barrier: $barrier, point: $point, depth: $depth, distance: $distance, at_zero: $zero, foot: $foot, unit: $unit}
    # A wall may cross a ravine. A point with no z lies at 0, which is suspect at a lesser depth.
    - test: $depth > (min(max(8 * $foot, $distance / 6), 50 * $foot) if $zero else max(25 * $foot, $distance))
    - not: {off_datum: {all: true}}
  then:
    - finding: {level: warning, subject: $barrier, doubt: impacts, remedy: "Check the z of its points, which is the ground's elevation on the same datum as the roads."}
  because: "{barrier} seems to be under the ground: its point {point} is {depth:,.0f} {unit} below both the road and the receptor nearest to it. If that is a mistake, the results for this wall are not valid."
  source: Practice
  cases:
    - {given: {sunken_barrier: &low {barrier: W1, point: 1, depth: 20, distance: 50, at_zero: true, foot: 1, unit: ft}}, fires: true}
    - {given: {sunken_barrier: {<<: *low, at_zero: false}}, fires: false}
    - {given: {sunken_barrier: {<<: *low, at_zero: false, depth: 70}}, fires: true}
    - {given: {sunken_barrier: {<<: *low, depth: 4}}, fires: false}

- id: plan.elevation-left-out
  priority: 10
  when:
    - at_elevation_zero: {names: $names, count: $count, roads_only: $roads, others: $others, distance: $distance, foot: $foot, unit: $unit}
    # Deeper than most cuts and fills, and steeper. Roads alone at 0 may be the datum of a real hillside.
    - test: $others > max(50 * $foot, $distance / (1.5 if $roads else 2))
  then:
    - elevation_left_out: {at_zero: true}
    - off_datum: {all: true}
    - finding: {level: warning, subject: elevations, doubt: levels, remedy: "Give every point its z, on one datum."}
  because: "{names} {count:is|are} at elevation 0, and the rest of the site at {others:,.0f} {unit} or higher. If a z was left out, the levels are wrong."
  source: Practice
  cases:
    - {given: {at_elevation_zero: &flat {names: [EB], count: 1, roads_only: true, others: 800, distance: 120, foot: 1, unit: ft}}, fires: true}
    - {given: {at_elevation_zero: {<<: *flat, others: 30}}, fires: false}
    - {given: {at_elevation_zero: {<<: *flat, others: 60, distance: 400}}, fires: false}

# What lies at 0 is not named again below. A rule whose id starts with `audit` keeps it because waivers name it.
- id: audit.receptor-underground
  when:
    - sunken_receptor: {receptor: $receptor, line: $line, by_road: $road, depth: $depth, distance: $distance, below_all: $below, at_zero: $zero, foot: $foot, unit: $unit}
    # In a hole among neighbors on level ground, or at the foot of a slope steeper than earth stands. A road may be
    # on a bridge or a retaining wall.
    - test: >-
        ($below > 8 * $foot and $below > 0.75 * $depth)
        or ($depth > (75 if $road else 3) * $foot and $depth > $distance)
        or ($depth > 75 * $foot and $depth > $distance / 2)
    - not: {misplaced: {receptor: $receptor}}
    - not: {elevation_left_out: {at_zero: $zero}}
  then:
    - finding: {level: warning, subject: $receptor, remedy: "Check its z, which is the ground's elevation on the same datum as the roads."}
  because: "{receptor} seems to be under the ground: it is {depth:,.0f} {unit} below {line}, which is {distance:,.0f} {unit} away."
  source: Practice
  cases:
    - given: {sunken_receptor: &ear {receptor: R1, line: W1, by_road: false, depth: 15, distance: 90, below_all: 14, at_zero: true, foot: 1, unit: ft}}
      fires: true
    - {given: {sunken_receptor: {<<: *ear, depth: 290, distance: 200, below_all: 0}}, fires: true}
    - {given: {sunken_receptor: {<<: *ear, below_all: 0}}, fires: false}
    - {given: {sunken_receptor: {<<: *ear, by_road: true, depth: 40, distance: 30, below_all: 0}}, fires: false}
    - {given: {sunken_receptor: *ear, elevation_left_out: {at_zero: true}}, fires: false}

- id: audit.road-underground
  when:
    - sunken_road: {roadway: $roadway, depth: $depth, distance: $distance, at_zero: $zero, foot: $foot, unit: $unit}
    # Deeper than most cuts, and steeper. A road with no z lies at 0, which is suspect on a gentler slope.
    - test: $depth > 50 * $foot and $depth > ($distance / 1.5 if $zero else $distance)
    - not: {elevation_left_out: {at_zero: $zero}}
  then:
    - finding: {level: warning, subject: $roadway, remedy: "Check the z of its points, which is the elevation on the same datum as the receptors."}
  because: "{roadway} lies {depth:,.0f} {unit} below every receptor and barrier, and the nearest is {distance:,.0f} {unit} away."
  source: Practice
  cases:
    - {given: {sunken_road: &road {roadway: EB, depth: 100, distance: 120, at_zero: true, foot: 1, unit: ft}}, fires: true}
    - {given: {sunken_road: {<<: *road, at_zero: false}}, fires: false}
    - {given: {sunken_road: {<<: *road, depth: 30, distance: 20}}, fires: false}
    - {given: {sunken_road: *road, elevation_left_out: {at_zero: true}}, fires: false}
