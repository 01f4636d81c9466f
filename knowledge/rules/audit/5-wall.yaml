# The shape of the wall under review, and how narrowly its result holds.
- fact: spare_panels
  says: "without {panels} of {barrier}, no level rises by more than {rise:.2f} dB"
  key: [within]
  service: spare_panels

- fact: sight_gap
  says: "the line from {receptor} to a source {stack:g} above the road passes {gap:.1f} over {barrier}"
  key: [stack]
  service: sight_gap

- fact: verdict_flip
  says: "the verdict turns to {to} if the {of} are {margin:g} dB {way}"
  key: [margin]
  service: verdict_flip

- fact: close_call
  says: "{receptor} is {gap:.2f} dB from the threshold of {of}"
  key: [margin]
  service: close_call

- id: audit.too-tall
  about: {tall_panels: {over: policy}}
  say: "{barrier} reaches {tallest:.4g} {unit}, past the policy's limit of {limit:.4g}, at {panels:panel|panels} {panels}."
  level: error
  subject: $barrier
  remedy: "Lower them, and recompute the levels."
  source: 23 CFR 772.13(d)(1)(ii)
  cases:
    - given: {tall_panels: &tall {barrier: W1, over: policy, panels: ["3", "4"], tallest: 26, limit: 25, unit: ft}}
      fires: true
      says: panels 3 and 4
    - {given: {tall_panels: {<<: *tall, over: options}}, fires: false}

- id: audit.beyond-options
  when:
    - tall_panels: {barrier: $barrier, over: options, panels: $panels, tallest: $tallest, limit: $limit, unit: $unit}
    - not: {tall_panels: {barrier: $barrier, over: policy}}
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Lower them, or add that height to the barrier's options."}
  because: "{barrier} reaches {tallest:.4g} {unit}, above its tallest option of {limit:.4g}, at {panels:panel|panels} {panels}."
  source: 23 CFR 772.13(d)(1)(ii)
  cases:
    - {given: {tall_panels: {<<: *tall, over: options}}, fires: true}
    - {given: {tall_panels: [*tall, {<<: *tall, over: options}]}, fires: false}

- id: audit.step-too-large
  when:
    - wall_shape: {barrier: $barrier, step: $step, after: $panel, max_step: $limit, unit: $unit}
    - test: round($step - $limit, 6) > 0
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Reduce the step, or raise the barrier's step limit."}
  because: "The height of {barrier} changes by {step:.4g} {unit} after panel {panel}, where its limit is {limit:.4g}."
  source: Practice
  cases:
    - {given: {wall_shape: &shape {barrier: W1, step: 6, after: 2, max_step: 4, unit: ft, runs: 1, gaps: false}}, fires: true}
    - {given: {wall_shape: {<<: *shape, step: 4}}, fires: false}

- id: audit.more-steps-too-large
  about: {more_steps: {}}
  say: "{barrier} also steps by more than {max_step:.4g} {unit} after {steps:panel|panels} {steps}."
  level: warning
  subject: $barrier
  remedy: "Reduce each step, or raise the barrier's step limit."
  source: Practice
  cases:
    - {given: {more_steps: {barrier: W1, steps: [1 (4 ft), 9 (6 ft)], max_step: 2, unit: ft}}, fires: true, says: panels 1 (4 ft) and 9}

- id: audit.broken-wall
  when:
    - wall_shape: {barrier: $barrier, runs: $runs, gaps: false}
    - test: $runs > 1
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Close the gap, or set gaps: true if it is intended."}
  because: "{barrier} is built in {runs} separate runs, and sound passes through the gaps."
  source: Practice
  cases:
    - {given: {wall_shape: {<<: *shape, runs: 2}}, fires: true}
    - {given: {wall_shape: {<<: *shape, runs: 2, gaps: true}}, fires: false}

- id: audit.idle-panel
  when:
    - built_wall: {modelled: true}
    - ask: {spare_panels: {within: 0.2, barrier: $barrier, panels: $panels, rise: $rise, price: $price}}
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Remove the panels that add no benefit."}
  because: >-
    {panels:Panel|Panels} {panels} of {barrier} {panels:does|do} next to nothing for {price}: without {panels:it|them} no
    level rises by more than {rise:.2f} dB, and no dwelling falls short of a test.
  source: After Transportation Research Record 1033
  cases:
    - given: {built_wall: {modelled: true}, spare_panels: &idle {within: 0.2, barrier: W1, panels: ["1"], rise: 0.03, price: "$36,000"}}
      fires: true
      says: Panel 1 of W1 does
    - {given: {built_wall: {modelled: false}, spare_panels: *idle}, fires: false}

- id: audit.wall-too-short
  when:
    - end_receptor: {receptor: $receptor, barrier: $barrier, run: $run, aside: $aside, setback: $setback, reduction: $reduction, leak: $leak, unit: $unit}
    - test: -$END_RUN_RATIO * $aside < $run < $END_RUN_RATIO * $aside and $aside < $setback and $leak > 0.5
    - let: {size: abs($run), way: "'past' if $run >= 0 else 'short of'"}
  then:
    - finding: {level: warning, subject: $receptor, remedy: "Try a longer wall before a higher one: about four times that distance past the last home."}
  because: >-
    {barrier} ends {size:,.0f} {unit} {way} {receptor}, which is impacted, stands {aside:,.0f} {unit} behind its line and
    gets only {reduction:.1f} dB.
  source: Practice
  cases:
    - given: {end_receptor: &end {receptor: R1, barrier: W1, run: 15, aside: 95, setback: 140, reduction: 3.1, leak: 0.8, unit: ft}}
      fires: true
      says: 15 ft past R1
    - {given: {end_receptor: {<<: *end, leak: 0.2}}, fires: false}
    - {given: {end_receptor: {<<: *end, run: 400}}, fires: false}

- id: audit.stack-in-sight
  when:
    - built_wall: {drawn: true, foot: $foot, unit: $unit}
    - let: {stack: $STACK_FT * $foot}
    - ask: {sight_gap: {stack: $stack, receptor: $receptor, barrier: $barrier, panel: $panel, gap: $gap}}
    - test: $gap > 0.5 * $foot
  then:
    - finding: {level: warning, subject: $receptor, remedy: "Raise the panel if the agency asks for a broken line of sight; passing trucks will stand out."}
  because: "From {receptor}, in the first row, a truck's stack is in sight over panel {panel} of {barrier}, which is {gap:.1f} {unit} too low to hide it."
  source: Transportation Research Record 1033
  cases:
    - given:
        built_wall: &drawn {drawn: true, foot: 1, unit: ft}
        sight_gap: &seen {stack: 11.5, receptor: R1, barrier: W1, panel: 4, gap: 1.2}
      fires: true
    - {given: {built_wall: *drawn, sight_gap: {<<: *seen, gap: -2}}, fires: false}

- id: audit.near-flip
  when:
    - audited: {verdict: $verdict}
    - test: $verdict != 'undecided'
    - ask: {verdict_flip: {margin: 0.5, of: $of, way: $way, to: $to, names: $names}}
  then:
    - finding: {level: warning, subject: verdict, remedy: "Check those levels with care, and leave some margin for the final design."}
  because: 'With {of} 0.5 dB {way} the verdict would be "{to}". It depends on {names}.'
  source: Practice
  cases:
    - given:
        audited: &judged {verdict: recommended}
        verdict_flip: {margin: 0.5, of: reductions, way: lower, to: not reasonable, names: [R4]}
      fires: true
    - {given: {audited: *judged}, fires: false}

- id: audit.near-threshold
  when:
    - audited: {}
    - ask: {close_call: {margin: 0.5, receptor: $receptor, of: $of, gap: $gap}}
    - let: {size: "max(abs($gap), 0.01)", side: "'past' if $gap >= 0 else 'short of'"}
    - let: {only: "'only' if abs($gap) >= 0.005 else 'less than'"}
  then:
    - finding: {level: note, subject: $receptor}
  because: "{receptor} is {only} {size:.2f} dB {side} the threshold of {of}."
  source: Practice
  cases:
    - {given: {audited: *judged, close_call: {margin: 0.5, receptor: R4, of: benefit, gap: -0.2}}, fires: true, says: 0.20 dB short}
    - {given: {audited: *judged, close_call: {margin: 0.5, receptor: R4, of: benefit, gap: 0.002}}, fires: true, says: less than 0.01 dB past}
    - {given: {audited: *judged}, fires: false}
