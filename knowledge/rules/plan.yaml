# Slips in a plan that spoil whatever is worked from it. `foot` is one foot in the study's unit of length.
- fact: plan_extent
  says: "the plan spans {span:g} {unit}"

- fact: sunken_barrier
  says: "point {point} of {barrier} is {depth:,.0f} {unit} below the road and the receptor nearest to it"

- fact: at_elevation_zero
  says: "elevation 0 is given to {names}, and the rest of the site is at {others:,.0f} {unit} or higher"
  fields:
    names: the roadways with a point at 0, and the receptors there
    count: how many they are
    others: the lowest other elevation of any roadway or receptor
    distance: the least distance in plan from a receptor to a roadway
    unit: ft or m
    foot: one foot in that unit

- id: plan.degrees
  when:
    - plan_extent: {span: $span, x: $x, y: $y, unit: $unit}
    - test: 0 < $span < 2 and abs($x) <= 180 and abs($y) <= 180
  then:
    - plan_unusable:
        because: degrees
        cause: "its coordinates look like degrees: the whole plan spans {span:.3g} {unit} around ({x:.2f}, {y:.2f})"
        remedy: Project them to feet or metres.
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
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Check the z of its points, which is the ground's elevation on the same datum as the roads."}
  because: "{barrier} seems to be under the ground: its point {point} is {depth:,.0f} {unit} below both the road and the receptor nearest to it. If that is a slip, what is said of this wall does not hold."
  source: Practice
  cases:
    - {given: {sunken_barrier: &low {barrier: W1, point: 1, depth: 20, distance: 50, at_zero: true, foot: 1, unit: ft}}, fires: true}
    - {given: {sunken_barrier: {<<: *low, at_zero: false}}, fires: false}
    - {given: {sunken_barrier: {<<: *low, at_zero: false, depth: 70}}, fires: true}
    - {given: {sunken_barrier: {<<: *low, depth: 4}}, fires: false}

- id: plan.elevation-left-out
  when:
    - at_elevation_zero: {names: $names, count: $count, others: $others, distance: $distance, foot: $foot, unit: $unit}
    # Deeper than most cuts and fills, and steeper.
    - test: $others > max(50 * $foot, $distance / 3)
  then:
    - finding: {level: warning, subject: elevations, remedy: "Give every point its z, on one datum."}
  because: "{names} {count:is|are} at elevation 0, and the rest of the site at {others:,.0f} {unit} or higher. If a z was left out, the levels are wrong."
  source: Practice
  cases:
    - {given: {at_elevation_zero: &flat {names: [EB], count: 1, others: 800, distance: 120, foot: 1, unit: ft}}, fires: true}
    - {given: {at_elevation_zero: {<<: *flat, others: 30}}, fires: false}
    - {given: {at_elevation_zero: {<<: *flat, others: 60, distance: 400}}, fires: false}
