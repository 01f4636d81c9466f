# Breaches of the limits on a wall's shape. The audit, the consultation and the studio all give these findings.
- fact: limit_breach
  says: "{barrier} breaks its limit of kind {limit} at {count:panel|panels} {panels}"

- id: limit.opening-filled
  when:
    - limit_breach: {limit: opening, barrier: $barrier, panels: $panels, count: $count, stated: $stated}
  then:
    - finding: {level: error, subject: $barrier, remedy: "Leave the opening unbuilt, and recompute the levels."}
  because: "{barrier} is built at {count:panel|panels} {panels}, across {stated}."
  source: The study's limits
  cases:
    - given: {limit_breach: &open {limit: opening, barrier: W1, panels: ["8"], count: 1, stated: the opening at panel 8 (gas main)}}
      fires: true
      says: across the opening at panel 8 (gas main)
    - {given: {limit_breach: {<<: *open, limit: max_height}}, fires: false}

- id: limit.height-breached
  when:
    - limit_breach: {limit: $limit, barrier: $barrier, panels: $panels, count: $count, stated: $stated, heights: $heights, unbuilt: $unbuilt, allowed: $allowed, unit: $unit}
    - test: $limit in ['max_height', 'min_height', 'height'] and len($heights) > 0
    - let:
        also: "', or not built' if $unbuilt else ''"
        bound: "'at most ' if $limit == 'max_height' else 'at least ' if $limit == 'min_height' else ''"
  then:
    - finding: {level: error, subject: $barrier, remedy: "Bring the wall within the limit, and recompute the levels."}
  because: >-
    {barrier} breaks {stated}: {count:panel|panels} {panels} {count:is|are} {heights:g} {unit} high{also}, and must be
    {bound}{allowed:.4g} {unit}.
  source: The study's limits
  cases:
    - given:
        limit_breach: &cap {limit: max_height, barrier: W1, panels: ["11"], count: 1, stated: the 12 ft cap on panel 11 (bridge),
                            heights: [14], unbuilt: false, allowed: 12, unit: ft}
      fires: true
      says: panel 11 is 14 ft high, and must be at most 12 ft
    - {given: {limit_breach: {<<: *cap, limit: min_height, heights: [], unbuilt: true}}, fires: false}

- id: limit.not-built
  when:
    - limit_breach: {barrier: $barrier, panels: $panels, count: $count, stated: $stated, heights: $heights, unbuilt: true}
    - test: len($heights) == 0
  then:
    - finding: {level: error, subject: $barrier, remedy: "Build those panels, and recompute the cost and the levels."}
  because: "{barrier} breaks {stated}: {count:panel|panels} {panels} {count:is|are} not built."
  source: The study's limits
  cases:
    - {given: {limit_breach: {<<: *cap, limit: min_height, heights: [], unbuilt: true}}, fires: true, says: is not built}
    - {given: {limit_breach: *cap}, fires: false}

- id: limit.step-at-joint
  when:
    - limit_breach: {limit: joint, barrier: $barrier, panels: $panels, other: $other, other_panel: $panel, step: $step, allowed: $allowed, unit: $unit}
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Step the top over several panels, or raise both barriers' step limit."}
  because: >-
    The top steps by {step:.4g} {unit} at the joint where panel {panels} of {barrier} meets panel {panel} of {other}, and
    the limit is {allowed:.4g} {unit}.
  source: The study's max_step
  cases:
    - given: {limit_breach: {limit: joint, barrier: W1, panels: ["6"], other: W2, other_panel: 1, step: 12, allowed: 4, unit: ft}}
      fires: true
      says: steps by 12 ft
    - {given: {limit_breach: *cap}, fires: false}

- id: limit.run-too-short
  when:
    - limit_breach: {limit: min_run, barrier: $barrier, panels: $panels, count: $count, stretches: $stretches, shortest: $shortest, allowed: $allowed, unit: $unit}
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Hold each height over more panels, or lower the barrier's minimum run."}
  because: >-
    The top of {barrier} has {stretches} {stretches:stretch|stretches} shorter than its minimum run of {allowed:,.4g} {unit},
    at {count:panel|panels} {panels}; the shortest is {shortest:,.0f} {unit}.
  source: The study's minimum run
  cases:
    - given: {limit_breach: {limit: min_run, barrier: W1, panels: ["3"], count: 1, stretches: 1, shortest: 100, allowed: 200, unit: ft}}
      fires: true
      says: 1 stretch shorter
    - {given: {limit_breach: *cap}, fires: false}

- id: limit.end-too-high
  when:
    - limit_breach: {limit: end_height, barrier: $barrier, panels: $panels, count: $count, height: $height, allowed: $allowed, unit: $unit}
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Step the end down, or raise the barrier's end height."}
  because: >-
    {barrier} ends as high as {height:.4g} {unit}, at {count:panel|panels} {panels}, and its end height is {allowed:.4g} {unit}.
  source: The study's end height
  cases:
    - {given: {limit_breach: &end {limit: end_height, barrier: W1, panels: ["1"], count: 1, height: 16, allowed: 10, unit: ft}}, fires: true}
    - {given: {limit_breach: {<<: *end, limit: least}}, fires: false}

- id: limit.too-low
  when:
    - limit_breach: {limit: least, barrier: $barrier, panels: $panels, count: $count, height: $height, allowed: $allowed, unit: $unit}
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Raise those panels, or leave them out."}
  because: >-
    {barrier} is as low as {height:.4g} {unit}, at {count:panel|panels} {panels}, and the policy's least height is
    {allowed:.4g} {unit}.
  source: The policy's min_height
  cases:
    - {given: {limit_breach: {<<: *end, limit: least, height: 4, allowed: 6}}, fires: true}
    - {given: {limit_breach: *end}, fires: false}

- id: limit.panel-required
  when:
    - limit_breach: {limit: required, barrier: $barrier, panels: $panels, count: $count}
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Build them, or add 0 to the barrier's options."}
  because: "{count:Panel|Panels} {panels} of {barrier} {count:is|are} not built, though its options say that every panel must be."
  source: The study's options
  cases:
    - {given: {limit_breach: {<<: *end, limit: required}}, fires: true}
    - {given: {limit_breach: *end}, fires: false}

- id: limit.top-uneven
  when:
    - limit_breach: {limit: uneven, barrier: $barrier, panels: $panels, count: $count, top: $top, unit: $unit}
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Move those tops to even elevations, or set top: sloped."}
  because: >-
    {barrier} has a stepped top, but it is off the elevations on offer at {count:panel|panels} {panels}; the first of these
    is at {top:,.2f} {unit}.
  source: The study's top
  cases:
    - {given: {limit_breach: {<<: *end, limit: uneven, top: 113.4}}, fires: true, says: 113.40 ft}
    - {given: {limit_breach: *end}, fires: false}

# A wall whose foot is drawn on top of a berm or a wall that is not there.
- fact: wall_under_review
  says: "some panels are built"

- fact: unsupported
  says: "{barrier} stands up to {gap:.1f} above {over} at {panels}"
  key: [within, clear]
  service: unsupported

- id: limit.nothing-under
  when:
    - wall_under_review: {foot: $foot, unit: $unit}
    - let: {within: 5 * $foot, clear: 2 * $foot}
    - ask: {unsupported: {within: $within, clear: $clear, barrier: $barrier, panels: $panels, count: $count, gap: $gap, over: $over, kind: $kind}}
    - let:
        level: "'warning' if $kind == 'terrain' else 'error'"
        what: "'the terrain line' if $kind == 'terrain' else 'the top of' if $kind == 'low' else 'the ground where'"
        rest: "' is not built' if $kind == 'unbuilt' else ''"
  then:
    - finding:
        level: $level
        subject: $barrier
        remedy: "Draw one line on the ground and give it berm: HEIGHT, so that the berm is built and priced with the wall; or set on_structure."
  because: >-
    {barrier} has nothing under it at {count:panel|panels} {panels}: its foot is up to {gap:.1f} {unit} above {what} {over}{rest}.
  source: Practice; lines within 5 ft of each other are one line, and 2 ft allows for rough elevations
  cases:
    - given:
        wall_under_review: {foot: 1, unit: ft}
        unsupported: {within: 5, clear: 2, barrier: W1, panels: [2-4], count: 3, gap: 8, over: Berm, kind: unbuilt}
      fires: true
      says: 8.0 ft above the ground where Berm is not built
    - {given: {wall_under_review: {foot: 1, unit: ft}}, fires: false}
