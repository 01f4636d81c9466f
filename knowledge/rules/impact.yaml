# Whether a receptor is impacted, and how badly. Levels arrive rounded as the policy asks.
- fact: existing_level
  says: "the existing level at {receptor} is {level:g} dBA"
  key: [receptor]
  question: "What is the existing level, in dBA?"
  expects: {answer: existing}

- fact: build_level
  says: "the build level at {receptor} is {level:g} dBA"
  key: [receptor]
  question: "What is the predicted level with the project built, in dBA?"
  expects: {answer: build}

- fact: increase
  says: "the increase at {receptor} is {decibels:g} dB"

- fact: receptor
  says: "{id} has a build level of {build:g} dBA against a criterion of {criterion:g}"

- fact: impact
  says: "{receptor} is impacted by its {cause}"

- fact: severe
  says: "the impact at {receptor} is severe"

- fact: classification
  says: "the severity at {receptor} is {severity}"

- fact: rests_on
  says: "the result at {receptor} rests on the policy's unconfirmed {key}"

- fact: rounded_figure
  says: "the {figure} at {receptor} is {exact:g} before it is rounded to {rounded:g}"

- id: impact.rounded
  priority: 30
  when:
    - rounded_figure: {receptor: $receptor, figure: $figure, exact: $exact, rounded: $rounded, unit: $unit}
    # Rounding to a tenth does not show in levels that are printed to a tenth.
    - test: abs($exact - $rounded) > 0.0501
    - let: {shown: "floor(round($exact * 100, 6)) / 100"}
    - let: {how: "', taken from the unrounded levels,' if $figure == 'increase' else ''"}
  then:
    - rounding_told: {receptor: $receptor, figure: $figure}
  because: "The {figure}{how} is {shown:g} {unit}, which the policy rounds to {rounded:g}."
  source: The policy's `rounding` key
  cases:
    - given: {rounded_figure: &half {receptor: R1, figure: build level, exact: 63.5, rounded: 64, unit: dBA}}
      fires: true
      says: 63.5 dBA, which the policy rounds to 64
    - {given: {rounded_figure: {<<: *half, exact: 63.47, rounded: 63.5}}, fires: false}

- id: impact.increase
  priority: 20
  when:
    - to_classify: {receptor: $receptor}
    - ask: {existing_level: {receptor: $receptor, level: $existing}}
    - ask: {build_level: {receptor: $receptor, level: $build, increase: $increase}}
    - let: {size: "round(abs($increase), 2)", word: "'an increase' if $increase >= 0 else 'a decrease'"}
    - let: {before: "round($existing, 2)", after: "round($build, 2)"}
  then:
    - increase: {receptor: $receptor, decibels: $increase}
  because: "The level goes from {before:g} to {after:g} dBA, {word} of {size:g} dB."
  source: 23 CFR 772.5 and 772.11(f)
  cases:
    - given:
        to_classify: {receptor: R1}
        existing_level: {receptor: R1, level: 61}
        build_level: {receptor: R1, level: 64, increase: 3}
      fires: true
      says: an increase of 3 dB

- id: impact.outdoors
  priority: 10
  when:
    - to_classify: {receptor: $receptor}
    - ask: {build_level: {receptor: $receptor, level: $level}}
    - criterion: {receptor: $receptor, level: $criterion, category: $category}
    - test: $category != "D"
    - let: {shown: "round($level, 2)", gap: "round(abs($level - $criterion), 2)"}
    - let: {side: "'above' if $level >= $criterion else 'below'"}
  then:
    - receptor: {id: $receptor, build: $level, criterion: $criterion, category: $category}
  because: "At {shown:g} dBA, the level is {gap:g} dB {side} the criterion of {criterion:g}."
  source: 23 CFR 772.11(b)
  cases:
    - given:
        to_classify: {receptor: R1}
        build_level: {receptor: R1, level: 64}
        criterion: {receptor: R1, level: 55, category: B}
      fires: true
      says: 9 dB above the criterion

- id: impact.indoors
  when:
    - criterion: {receptor: $receptor, level: $criterion, category: D}
    - build_level: {receptor: $receptor, indoors: $level, interior_reduction: $walls}
    - let: {shown: "round($level, 2)", gap: "round(abs($level - $criterion), 2)"}
    - let: {side: "'above' if $level >= $criterion else 'below'"}
  then:
    - receptor: {id: $receptor, build: $level, criterion: $criterion, category: D}
  because: "Category D is judged indoors. The building reduces the level by {walls:g} dB, leaving {shown:g} dBA: {gap:g} dB {side} the criterion of {criterion:g}."
  source: 23 CFR 772.11(c)(2)(iv)
  cases:
    - given:
        criterion: {receptor: S1, level: 52, category: D}
        build_level: {receptor: S1, level: 73, indoors: 53, interior_reduction: 20}
      fires: true
      then: {receptor: {build: 53}}

- id: impact.threshold
  when:
    - threshold_wanted: {criterion: $criterion}
    - policy: {approach: $margin}
    - &threshold {let: {start: "round($criterion - $margin, 9)"}}
  then:
    - impact_threshold: {criterion: $criterion, level: $start}
  because: "Against a criterion of {criterion:g}, an impact starts at {start:g} dBA."
  source: 23 CFR 772.11(e)
  cases:
    - {given: {threshold_wanted: {criterion: 67}, policy: {approach: 1}}, fires: true, then: {impact_threshold: {level: 66}}}

- id: impact.approaches-criterion
  when:
    - receptor: {id: $receptor, build: $level, criterion: $criterion}
    - policy: {approach: $margin}
    - *threshold
    - test: $level >= $start
  then:
    - impact: {receptor: $receptor, cause: level}
  because: "That is an impact: impacts start at {start:g} dBA, the criterion minus the policy's approach of {margin:g} dB."
  source: 23 CFR 772.11(e)
  cases:
    - {given: {receptor: {id: R1, build: 66, criterion: 67}, policy: {approach: 1}}, fires: true}
    - {given: {receptor: {id: R1, build: 65.9, criterion: 67}, policy: {approach: 1}}, fires: false}

- id: impact.substantial-increase
  when:
    - receptor: {id: $receptor}
    - increase: {receptor: $receptor, decibels: $increase}
    - policy: {substantial_increase: $substantial}
    - test: $increase >= $substantial
  then:
    - impact: {receptor: $receptor, cause: increase}
  because: "An increase of {substantial:g} dB or more is substantial, and an impact at any level."
  source: 23 CFR 772.11(f)
  cases:
    - {given: {receptor: {id: R1}, increase: {receptor: R1, decibels: 10}, policy: {substantial_increase: 10}}, fires: true}
    - {given: {receptor: {id: R1}, increase: {receptor: R1, decibels: 9.9}, policy: {substantial_increase: 10}}, fires: false}

- id: impact.severe-level
  when:
    - impact: {receptor: $receptor}
    - receptor: {id: $receptor, build: $level, criterion: $criterion}
    - policy: {severe_above: $margin}
    - test: round($level - $criterion, 9) >= $margin
  then:
    - severe: {receptor: $receptor}
    - classification: {receptor: $receptor, impacted: true, severity: severe}
  because: "A level {margin:g} dB or more above the criterion makes the impact severe."
  source: After Transportation Research Record 1033; the boundary is this program's own, kept in the policy
  cases:
    - {given: {impact: {receptor: R1}, receptor: {id: R1, build: 72, criterion: 67}, policy: {severe_above: 5}}, fires: true}
    - {given: {impact: {receptor: R1}, receptor: {id: R1, build: 71.9, criterion: 67}, policy: {severe_above: 5}}, fires: false}

- id: impact.severe-increase
  when:
    - impact: {receptor: $receptor, cause: increase}
    - increase: {receptor: $receptor, decibels: $increase}
    - policy: {substantial_increase: $substantial, severe_beyond: $margin}
    - test: round($increase - $substantial, 9) >= $margin
  then:
    - severe: {receptor: $receptor}
    - classification: {receptor: $receptor, impacted: true, severity: severe}
  because: "An increase {margin:g} dB or more beyond a substantial one makes the impact severe."
  source: After Transportation Research Record 1033; the boundary is this program's own, kept in the policy
  cases:
    - given: &rise
        impact: {receptor: R1, cause: increase}
        increase: {receptor: R1, decibels: 15}
        policy: {substantial_increase: 10, severe_beyond: 5}
      fires: true
    - {given: {<<: *rise, increase: {receptor: R1, decibels: 14.9}}, fires: false}

- id: impact.moderate
  when:
    - impact: {receptor: $receptor}
    - not: {severe: {receptor: $receptor}}
    - policy: {severe_above: $above, severe_beyond: $beyond}
  then:
    - classification: {receptor: $receptor, impacted: true, severity: moderate}
  because: "The impact is moderate: a severe impact requires {above:g} dB above the criterion, or {beyond:g} dB beyond a substantial increase."
  source: After Transportation Research Record 1033; the boundaries are this program's own, kept in the policy
  cases:
    - {given: {impact: {receptor: R1}, policy: {severe_above: 5, severe_beyond: 5}}, fires: true}
    - {given: {impact: {receptor: R1}, severe: {receptor: R1}, policy: {severe_above: 5, severe_beyond: 5}}, fires: false}

- id: impact.none
  when:
    - receptor: {id: $receptor, criterion: $criterion}
    - not: {impact: {receptor: $receptor}}
    - policy: {approach: $margin, substantial_increase: $substantial}
    - *threshold
  then:
    - classification: {receptor: $receptor, impacted: false, severity: none}
  because: "There is no impact: that would require {start:g} dBA, or an increase of {substantial:g} dB."
  source: 23 CFR 772.11(e) and (f)
  cases:
    - {given: {receptor: {id: R1, criterion: 67}, policy: {approach: 1, substantial_increase: 10}}, fires: true, says: 66 dBA}

- id: impact.exempt
  when:
    - exempt: {receptor: $receptor}
  then:
    - classification: {receptor: $receptor, impacted: false, severity: none}
  because: "With no criterion to meet, there is no impact."
  source: 23 CFR 772, table 1
  cases:
    - {given: {exempt: {receptor: R1}}, fires: true}

- id: impact.increase-not-tested
  when:
    - receptor: {id: $receptor}
    - not: {increase: {receptor: $receptor}}
  then:
    - increase_not_tested: {receptor: $receptor}
  because: "Without an existing level, the test for a substantial increase was not made."
  source: 23 CFR 772.11(f)
  cases:
    - {given: {receptor: {id: R1}}, fires: true}
    - {given: {receptor: {id: R1}, increase: {receptor: R1}}, fires: false}

- id: impact.unconfirmed-approach
  when:
    - policy: {unconfirmed: $unconfirmed, approach: $margin}
    - test: "'approach' in $unconfirmed"
    - receptor: {id: $receptor, build: $level, criterion: $criterion}
    - test: $criterion - max($margin, 3) <= $level < $criterion
    - not: {impact: {receptor: $receptor, cause: increase}}
  then:
    - rests_on: {receptor: $receptor, key: approach, what: "approach of {margin:g} dB"}
  because: "This close below the criterion, the answer rests on the policy's approach of {margin:g} dB, which is unconfirmed."
  source: 23 CFR 772.11(e) asks for at least 1 dB; 3 dB is this program's allowance for a wider one
  cases:
    - {given: {policy: {unconfirmed: [approach], approach: 1}, receptor: {id: R1, build: 66.2, criterion: 67}}, fires: true}
    - {given: {policy: {unconfirmed: [approach], approach: 1}, receptor: {id: R1, build: 70, criterion: 67}}, fires: false}

- id: impact.unconfirmed-increase
  when:
    - policy: {unconfirmed: $unconfirmed, substantial_increase: $substantial}
    - test: "'substantial_increase' in $unconfirmed"
    - receptor: {id: $receptor}
    - increase: {receptor: $receptor, decibels: $increase}
    - test: 5 <= $increase < 15
    - not: {impact: {receptor: $receptor, cause: level}}
  then:
    - rests_on: {receptor: $receptor, key: substantial_increase, what: "substantial increase of {substantial:g} dB"}
  because: "The answer rests on the policy's substantial increase of {substantial:g} dB, which is unconfirmed: an agency may choose any from 5 to 15."
  source: 23 CFR 772.11(f)
  cases:
    - given: &unsure
        policy: {unconfirmed: [substantial_increase], substantial_increase: 10}
        receptor: {id: R1}
        increase: {receptor: R1, decibels: 11}
      fires: true
    - {given: {<<: *unsure, impact: {receptor: R1, cause: level}}, fires: false}

- id: impact.unconfirmed-indoors
  when:
    - receptor: {id: $receptor, category: D, criterion: $criterion}
    - policy: {unconfirmed: $unconfirmed}
    - test: "'criteria.D' in $unconfirmed or 'interior_reduction' in $unconfirmed"
    - not: {build_level: {receptor: $receptor, own_reduction: true}}
    - let: {also: "'indoor criterion, or ' if 'criteria.D' in $unconfirmed else ''"}
  then:
    - rests_on: {receptor: $receptor, key: criteria.D, what: "{also}default reduction by a building"}
  because: "A figure of the policy's for category D is unconfirmed."
  source: 23 CFR 772, table 1
  cases:
    - {given: {receptor: {id: S1, category: D, criterion: 52}, policy: {unconfirmed: [criteria.D]}}, fires: true}
    - {given: {receptor: {id: S1, category: D, criterion: 52}, policy: {unconfirmed: []}}, fires: false}

- id: impact.unconfirmed-indoor-criterion
  when:
    - receptor: {id: $receptor, category: D, criterion: $criterion}
    - build_level: {receptor: $receptor, own_reduction: true}
    - policy: {unconfirmed: $unconfirmed}
    - test: "'criteria.D' in $unconfirmed"
  then:
    - rests_on: {receptor: $receptor, key: criteria.D, what: "indoor criterion of {criterion:g} dBA"}
  because: "The policy's criterion for category D is unconfirmed."
  source: 23 CFR 772, table 1
  cases:
    - given: &own {receptor: {id: S1, category: D, criterion: 52}, build_level: {receptor: S1, own_reduction: true}, policy: {unconfirmed: [criteria.D]}}
      fires: true
    - {given: {<<: *own, policy: {unconfirmed: [interior_reduction]}}, fires: false}
