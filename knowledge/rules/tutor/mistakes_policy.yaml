# The usual mistakes in applying a policy. mistakes_sound.yaml says how these rules are used.

- id: tutor.criterion-without-approach
  when:
    - threshold: {criterion: $criterion, approach: $approach}
    - test: $approach > 0
  then:
    - mistake: {gives: $criterion}
  because: >-
    You forgot the approach. That is the criterion itself, and an impact starts {approach:g} dB below it.
  source: 23 CFR 772.11
  cases:
    - {given: {threshold: {criterion: 67, approach: 1}}, fires: true, then: {mistake: {gives: 67}}}
    - {given: {threshold: {criterion: 67, approach: 0}}, fires: false}

- id: tutor.approach-added
  when:
    - threshold: {criterion: $criterion, approach: $approach}
    - test: $approach > 0
  then:
    - mistake: {gives: = $criterion + $approach}
  because: >-
    You added the approach to the criterion. Subtract it instead: a level that comes near the criterion is already an
    impact.
  source: 23 CFR 772.11
  cases:
    - {given: {threshold: {criterion: 67, approach: 1}}, fires: true, then: {mistake: {gives: 68}}}
    - {given: {threshold: {criterion: 67, approach: 0}}, fires: false}

- id: tutor.forgot-the-approach
  when:
    - impacts: {right: $right, without_approach: $without_approach, approach: $approach}
    - test: $without_approach != $right
  then:
    - mistake: {gives: $without_approach}
  because: >-
    You forgot the approach. A level need not reach the criterion: an impact starts {approach:g} dB below it.
  source: 23 CFR 772.11
  cases:
    - given: {impacts: {right: [R1, R2], without_approach: [R1], approach: 1}}
      fires: true
      then: {mistake: {gives: [R1]}}
    - {given: {impacts: {right: [R1], without_approach: [R1], approach: 1}}, fires: false}

- id: tutor.forgot-the-increase
  when:
    - impacts: {right: $right, without_increase: $without_increase, substantial: $substantial}
    - test: $without_increase != $right
  then:
    - mistake: {gives: $without_increase}
  because: >-
    You forgot the increase. A rise of {substantial:g} dB or more is an impact, however far under the criterion the
    level stays.
  source: 23 CFR 772.11
  cases:
    - given: {impacts: {right: [R1, R2], without_increase: [R2], substantial: 10}}
      fires: true
      then: {mistake: {gives: [R2]}}
    - {given: {impacts: {right: [R1], without_increase: [R1], substantial: 10}}, fires: false}

- id: tutor.judged-all-as-homes
  when:
    - impacts: {right: $right, as_homes: $as_homes}
    - test: $as_homes != $right
  then:
    - mistake: {gives: $as_homes}
  because: >-
    You judged every place as a home. Each use has its own criterion, and some have none at all.
  source: 23 CFR 772.11
  cases:
    - {given: {impacts: {right: [R1], as_homes: [R1, R3]}}, fires: true, then: {mistake: {gives: [R1, R3]}}}
    - {given: {impacts: {right: [R1], as_homes: [R1]}}, fires: false}

- id: tutor.graded-by-level-alone
  when:
    - grading: {right: $right, by_level: $by_level, substantial: $substantial}
    - test: $by_level != $right
  then:
    - mistake: {gives: $by_level}
  because: >-
    You forgot the increase. That grade fits the level alone, but the rise is {substantial:g} dB or more, and it is
    graded too.
  source: 23 CFR 772.11
  cases:
    - {given: {grading: {right: severe, by_level: none, substantial: 10}}, fires: true, then: {mistake: {gives: none}}}
    - {given: {grading: {right: none, by_level: none, substantial: 10}}, fires: false}

- id: tutor.counted-points
  when:
    - counting: {points: $points, shared: null}
  then:
    - mistake: {gives: $points}
  because: >-
    You counted receptors, the points in the table. The policy counts dwellings, and one receptor may stand for several.
  source: 23 CFR 772.13
  cases:
    - {given: {counting: {points: 4}}, fires: true, then: {mistake: {gives: 4}}}
    - {given: {counting: {points: 4, shared: 9000}}, fires: false}

- id: tutor.counted-only-the-impacted
  when:
    - counting: {impacted_only: $impacted_only, shared: null}
  then:
    - mistake: {gives: $impacted_only}
  because: >-
    You counted only the impacted dwellings. Any dwelling with enough reduction is benefited, whether it was impacted or
    not.
  source: 23 CFR 772.13
  cases:
    - {given: {counting: {impacted_only: 7}}, fires: true, then: {mistake: {gives: 7}}}
    - {given: {counting: {impacted_only: 7, shared: 9000}}, fires: false}

- id: tutor.shared-among-points
  when:
    - counting: {points: $points, shared: $shared}
    - test: $points > 0
  then:
    - mistake: {gives: = $shared / $points}
  because: >-
    You divided by the number of receptors. The policy counts dwellings, and one receptor may stand for several.
  source: 23 CFR 772.13
  cases:
    - {given: {counting: {points: 4, shared: 9000}}, fires: true, then: {mistake: {gives: 2250}}}
    - {given: {counting: {points: 4}}, fires: false}

- id: tutor.shared-among-the-impacted
  when:
    - counting: {impacted_only: $impacted_only, shared: $shared}
    - test: $impacted_only > 0
  then:
    - mistake: {gives: = $shared / $impacted_only}
  because: >-
    You divided by the impacted dwellings alone. Every benefited dwelling takes a share, whether it was impacted or not.
  source: 23 CFR 772.13
  cases:
    - {given: {counting: {impacted_only: 3, shared: 9000}}, fires: true, then: {mistake: {gives: 3000}}}
    - {given: {counting: {impacted_only: 0, shared: 9000}}, fires: false}

- id: tutor.stopped-at-feasible
  when:
    - judging: {verdict: not_reasonable}
  then:
    - mistake: {gives: recommended}
  because: >-
    The wall is feasible, but that is only the first test. It must also meet the design goal and stay within the limit.
  source: 23 CFR 772.13
  cases:
    - {given: {judging: {verdict: not_reasonable}}, fires: true, then: {mistake: {gives: recommended}}}
    - {given: {judging: {verdict: recommended}}, fires: false}

- id: tutor.reasonable-called-feasible
  when:
    - judging: {verdict: not_reasonable}
  then:
    - mistake: {gives: not_feasible}
  because: >-
    The wall does fail, but not on feasibility, which it passes. The design goal and the limit are
    reasonableness tests.
  source: 23 CFR 772.13
  cases:
    - {given: {judging: {verdict: not_reasonable}}, fires: true, then: {mistake: {gives: not_feasible}}}
    - {given: {judging: {verdict: not_feasible}}, fires: false}

- id: tutor.skipped-feasibility
  when:
    - judging: {verdict: not_feasible}
  then:
    - mistake: {gives: not_reasonable}
  because: >-
    The wall fails before that. Feasibility comes first, and a wall that fails it is not tested for reasonableness.
  source: 23 CFR 772.13
  cases:
    - {given: {judging: {verdict: not_feasible}}, fires: true, then: {mistake: {gives: not_reasonable}}}
    - {given: {judging: {verdict: recommended}}, fires: false}

- id: tutor.passed-over-the-increase
  when:
    - reviewing: {right: $right, without_increase: $without_increase, substantial: $substantial}
    - test: $without_increase != $right
  then:
    - mistake: {gives: $without_increase}
  because: >-
    Those are faulty, but you forgot the increase. Look for a home that rises by {substantial:g} dB or more and is not
    marked as impacted.
  source: 23 CFR 772.11
  cases:
    - given: {reviewing: {right: [R1, R2], without_increase: [R2], substantial: 10}}
      fires: true
      then: {mistake: {gives: [R2]}}
    - {given: {reviewing: {right: [R1], without_increase: [R1], substantial: 10}}, fires: false}
