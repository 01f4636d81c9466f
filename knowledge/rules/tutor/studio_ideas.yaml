# The end of a design in the studio: whether it equals the best wall, and the idea that it missed.

- id: tutor.design-matched
  priority: 90
  when:
    - studio_design: {buildable: true, passes: true, left_out: $left_out, excess: $excess, within: $within}
    - test: $left_out <= 0 and $excess <= $within
  then:
    - matched: {}
  because: "The wall passes, benefits as many impacted dwellings as the best, and costs within {within:.0%} of it."
  source: CHINA-II's own teaching practice
  cases:
    - {given: {studio_design: {buildable: true, passes: true, left_out: 0, excess: 0.05, within: 0.05}}, fires: true}
    - {given: {studio_design: {buildable: true, passes: true, left_out: 0, excess: 0.06, within: 0.05}}, fires: false}
    - {given: {studio_design: {buildable: true, passes: true, left_out: 1, excess: -0.2, within: 0.05}}, fires: false}

- id: tutor.idea-none
  priority: 80
  when:
    - matched: {}
    - studio_design: {excess: $excess}
    - test: $excess <= 0
  then:
    - idea: {about: nothing}
  because: You missed nothing.
  source: CHINA-II's own teaching practice
  cases:
    - {given: {matched: {}, studio_design: {excess: 0}}, fires: true}
    - {given: {matched: {}, studio_design: {excess: 0.02}}, fires: false}

- id: tutor.idea-buildable
  priority: 70
  when:
    - studio_design: {buildable: false}
  then:
    - idea: {about: shape}
  because: >-
    The idea you missed: a wall must be buildable. Keep to the allowed heights, in one run, with small steps between
    neighbors.
  source: Practice
  cases:
    - {given: {studio_design: {buildable: false}}, fires: true}
    - {given: {studio_design: {buildable: true}}, fires: false}

- id: tutor.idea-length
  priority: 60
  when:
    - studio_design: {longer: $longer, higher: $higher, left_out: $left_out, passes: $passes}
    - test: $longer < 1 and ($higher > 1 or $left_out > 0 or not $passes)
  then:
    - idea: {about: length}
  because: >-
    The idea you missed: length. Sound comes around the ends of a short wall however high it is, and the best wall runs
    farther than yours.
  source: Practice
  cases:
    - {given: {studio_design: {longer: 0.7, higher: 1.4, left_out: 0, passes: true}}, fires: true}
    - {given: {studio_design: {longer: 1, higher: 1.4, left_out: 0, passes: true}}, fires: false}

- id: tutor.idea-height
  priority: 50
  when:
    - studio_design: {left_out: $left_out, failed: $failed, under: $under}
    - test: len($under) > 0 and ($left_out > 0 or 'feasibility' in $failed or 'design goal' in $failed)
  then:
    - idea: {about: height}
  because: >-
    The idea you missed: raise the panels that let the most sound through to the homes that fall short. The best wall
    stands higher than yours at {under}.
  source: &china Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - {given: {studio_design: {left_out: 2, failed: [], under: [3 to 5]}}, fires: true, says: 3 to 5}
    - {given: {studio_design: {left_out: 0, failed: [cost], under: [3 to 5]}}, fires: false}

- id: tutor.idea-idle-ends
  priority: 40
  when:
    - studio_design: {longer: $longer, higher: $higher}
    - test: $longer > 1 and $longer >= $higher
  then:
    - idea: {about: idle ends}
  because: >-
    The idea you missed: a panel far from every home does little for its price. The best wall stops sooner than yours.
  source: *china
  cases:
    - {given: {studio_design: {longer: 1.3, higher: 1}}, fires: true}
    - {given: {studio_design: {longer: 1, higher: 1.2}}, fires: false}

- id: tutor.idea-shaped-top
  priority: 30
  when:
    - studio_design: {level_top: true}
  then:
    - idea: {about: a shaped top}
  because: >-
    The idea you missed: the top need not be level. The best wall is high only where a home needs it, and drops where
    none does.
  source: *china
  cases:
    - {given: {studio_design: {level_top: true}}, fires: true}
    - {given: {studio_design: {level_top: false}}, fires: false}

- id: tutor.idea-surplus
  priority: 20
  when:
    - studio_design: {over: $over, over_count: $count}
    - test: $count > 0
  then:
    - idea: {about: surplus}
  because: >-
    The idea you missed: decibels beyond what the policy asks add cost but no credit. The best wall saves money at
    {count:panel|panels} {over}, where yours stands higher.
  source: *china
  cases:
    - {given: {studio_design: {over: ["4"], over_count: 1}}, fires: true, says: panel 4}
    - {given: {studio_design: {over: [], over_count: 0}}, fires: false}
