# Errors in the roadways. `foot` is one foot in the study's unit of length.
- fact: placed_panel
  says: "panel {panel} of {barrier} is {to_road:,.0f} {unit} from the center line of {roadway}"

- fact: empty_road
  says: "{roadway} has no traffic"

- id: audit.wall-on-road
  when:
    - placed_panel: {barrier: $barrier, panel: $panel, roadway: $roadway, to_road: $distance, half_width: $half, above_road: $above, foot: $foot, unit: $unit}
    # A width may include the shoulder, where walls do stand.
    - test: $distance < max($half - 12 * $foot, $half / 2, 6 * $foot) and abs($above) < 6 * $foot
    - not: {crosses_road: {barrier: $barrier, roadway: $roadway}}
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Move the line off the pavement. This close to traffic, the wall's reduction is overstated."}
  because: "Panel {panel} of {barrier} stands on {roadway}, {distance:.1f} {unit} from its center line."
  source: 23 CFR 772.13(d)(1)(ii)
  cases:
    - given: {placed_panel: &on {barrier: W1, panel: 1, roadway: EB, to_road: 5, half_width: 12, above_road: 0, foot: 1, unit: ft}}
      fires: true
    - {given: {placed_panel: {<<: *on, to_road: 11}}, fires: false}
    - {given: {placed_panel: {<<: *on, above_road: 20}}, fires: false}

- id: audit.duplicate-road
  when:
    - repeated_road: {roadway: $roadway, first: $first}
  then:
    - finding: {level: warning, subject: $roadway, doubt: high, remedy: "Remove a roadway that was entered twice, or give each its own line."}
  because: "{roadway} has the same points and kinds of vehicle as {first}, so its traffic may be counted twice."
  source: Practice
  cases:
    - {given: {repeated_road: {roadway: EB2, first: EB}}, fires: true}
    - {given: {empty_road: {roadway: EB}}, fires: false}

- id: audit.no-traffic
  when:
    - empty_road: {roadway: $roadway, words: $words, apart: $apart, width: $width, foot: $foot}
    # Shoulders and medians are drawn as empty roadways, for their hard ground.
    - test: not 0 < $width < 11 * $foot and $apart > 25 * $foot
    - test: not ('shoulder' in $words or 'shldr' in $words or 'sh' in $words or 'median' in $words or 'parking' in $words)
  then:
    - finding: {level: warning, subject: $roadway, doubt: low, remedy: "Give its traffic, unless it is drawn only for its pavement."}
  because: "{roadway} has no traffic, so it adds nothing to any level."
  source: 23 CFR 772.9(d)
  cases:
    - {given: {empty_road: &empty {roadway: NB, words: [nb], apart: 40, width: 24, foot: 1}}, fires: true}
    - {given: {empty_road: {<<: *empty, words: [nb, shoulder]}}, fires: false}
    - {given: {empty_road: {<<: *empty, apart: 12}}, fires: false}
