# Why a panel is as tall as it is. The rules ask what a step down, or building it at all, would do.
- fact: panel_in_question
  says: "panel {number} stands {height} {unit} high"

- fact: panel_shields
  says: "the panel does most for {names}"
  key: [number]
  service: panel_shields

- fact: step_down
  says: "a step down, to {height}, would lose {lost}"
  key: [number]
  service: step_down

- fact: panel_built
  says: "building the panel would gain {gained}"
  key: [number]
  service: panel_built

- id: optimum.panel-shields
  priority: 10
  when:
    - panel_in_question: {number: $number, height: $height, unit: $unit}
    - test: $height > 0
    - ask: {panel_shields: {number: $number, names: $names, first: $first, most: $most}}
  then:
    - panel_serves: {number: $number}
  because: "Panel {number} stands {height:.4g} {unit} high and does most for {names}: without it, {first} would hear {most:.1f} dB more."
  source: The contributions table
  cases:
    - given:
        panel_in_question: &panel {number: 7, height: 14, unit: ft}
        panel_shields: {number: 7, names: [R3, R4], first: R3, most: 2.5}
      fires: true
      says: R3 and R4

- id: optimum.panel-held-by-receptors
  when:
    - panel_in_question: {number: $number, height: $height, unit: $unit}
    - test: $height > 0
    - ask: {step_down: {number: $number, height: $lower, saves: $saves, lost: $lost, dwellings: $dwellings}}
    - test: len($lost) > 0
  then:
    - panel_held: {number: $number, by: receptors}
  because: "{lost} {lost:sets|set} its height: a step down, to {lower:.4g} {unit}, would save {saves} but take the benefit from {dwellings:g} {dwellings:dwelling|dwellings}."
  source: 23 CFR 772.13(e), on the wall with that one change
  cases:
    - given:
        panel_in_question: *panel
        step_down: &down
          {number: 7, height: 12, saves: "$6,000", lost: [R5], dwellings: 2, short: [], fails: [], neighbour: null,
           splits: false, rise: 0.2}
      fires: true
      says: R5 sets its height
    - {given: {panel_in_question: *panel, step_down: {<<: *down, lost: []}}, fires: false}

- id: optimum.panel-held-by-goals
  when:
    - panel_in_question: {number: $number, unit: $unit}
    - step_down: {number: $number, height: $lower, saves: $saves, short: $short}
    - test: len($short) > 0
  then:
    - panel_held: {number: $number, by: goals}
  because: "A step down, to {lower:.4g} {unit}, would save {saves} but leave {short} short of {short:its goal|their goals}."
  source: The receptors' goals, on the wall with that one change
  cases:
    - {given: {panel_in_question: *panel, step_down: {<<: *down, short: [R1]}}, fires: true}

- id: optimum.panel-held-by-tests
  when:
    - panel_in_question: {number: $number, unit: $unit}
    - step_down: {number: $number, height: $lower, fails: $fails, failure: $failure}
  then:
    - panel_held: {number: $number, by: tests}
  because: "At {lower:.4g} {unit} the wall would fail the {fails} {fails:test|tests}. {failure}"
  source: 23 CFR 772.13(d), on the wall with that one change
  cases:
    - {given: {panel_in_question: *panel, step_down: {<<: *down, fails: [design goal], failure: None gets 7 dB.}}, fires: true}
    - {given: {panel_in_question: *panel, step_down: *down}, fires: false}

- id: optimum.panel-held-by-neighbour
  when:
    - panel_in_question: {number: $number, unit: $unit, max_step: $limit}
    - step_down: {number: $number, height: $lower, neighbour: $neighbour}
  then:
    - panel_held: {number: $number, by: neighbour}
  because: "Panel {neighbour} sets its height: at {lower:.4g} {unit} the step between them would exceed the limit of {limit:.4g}."
  source: The barrier's max_step
  cases:
    - {given: {panel_in_question: {<<: *panel, max_step: 4}, step_down: {<<: *down, neighbour: 8}}, fires: true}

- id: optimum.panel-held-by-limits
  when:
    - panel_in_question: {number: $number, unit: $unit}
    - step_down: {number: $number, height: $lower, breaks: $breaks}
    - test: len($breaks) > 0
  then:
    - panel_held: {number: $number, by: limits}
  because: "It cannot come down by itself: at {lower:.4g} {unit} the wall would break {breaks}."
  source: The barrier's limits, on the wall with that one change
  cases:
    - {given: {panel_in_question: *panel, step_down: {<<: *down, breaks: [the minimum run of 200 ft]}}, fires: true, says: minimum run}
    - {given: {panel_in_question: *panel, step_down: {<<: *down, breaks: []}}, fires: false}

- id: optimum.panel-joins-run
  when:
    - step_down: {number: $number, splits: true}
  then:
    - panel_held: {number: $number, by: run}
  because: "It is at the lowest height allowed, and taking it out would leave a gap in the wall."
  source: A wall is one unbroken run unless the barrier allows gaps
  cases:
    - {given: {step_down: {<<: *down, splits: true}}, fires: true}

- id: optimum.panel-could-come-down
  when:
    - panel_in_question: {number: $number, unit: $unit}
    - step_down: {number: $number, height: $lower, saves: $saves, rise: $rise}
    - not: {panel_held: {number: $number}}
  then:
    - panel_free: {number: $number}
  because: "Nothing requires this height: a step down, to {lower:.4g} {unit}, would save {saves}, lose no benefit and raise no level by more than {rise:.2f} dB."
  source: 23 CFR 772.13(d) and (e), on the wall with that one change
  cases:
    - {given: {panel_in_question: *panel, step_down: *down}, fires: true}
    - {given: {panel_in_question: *panel, step_down: *down, panel_held: {number: 7}}, fires: false}

- id: optimum.panel-at-lowest
  when:
    - panel_in_question: {number: $number, height: $height}
    - test: $height > 0
    - not: {step_down: {number: $number}}
  then:
    - panel_fixed: {number: $number}
  because: "It cannot come down: the barrier has no lower option."
  source: The barrier's options
  cases:
    - {given: {panel_in_question: *panel}, fires: true}

- id: optimum.panel-forced-open
  when:
    - panel_in_question: {number: $number, height: 0}
    - forced_opening: {number: $number, why: $why}
    - let: {cause: "$why if $why != '' else 'the study allows no panel there'"}
  then:
    - panel_left_out: {number: $number}
  because: "Panel {number} must be left open: {cause}."
  source: The barrier's limits, and the roads that its line crosses
  cases:
    - {given: {panel_in_question: {number: 7, height: 0}, forced_opening: {number: 7, why: it crosses Main St}}, fires: true, says: Main St}

- id: optimum.panel-not-built
  when:
    - panel_in_question: {number: $number, height: 0, unit: $unit}
    - not: {forced_opening: {number: $number}}
    - ask: {panel_built: {number: $number, height: $height, costs: $costs, gained: $gained, fall: $fall}}
    - let: {whom: "$gained if len($gained) > 0 else ['no further dwelling']"}
  then:
    - panel_left_out: {number: $number}
  because: "Panel {number} is not built. Extending the wall to it, at {height:.4g} {unit}, would add {costs}, take at most {fall:.1f} dB more off any level and benefit {whom}."
  source: The contributions table, on the wall with that one change
  cases:
    - given:
        panel_in_question: {number: 1, height: 0, unit: ft}
        panel_built: {number: 1, height: 8, costs: "$24,000", gained: [], fall: 0.2}
      fires: true
      says: no further dwelling
