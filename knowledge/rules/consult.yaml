# What to point out when the analyst's own change takes a wall past a limit. The change is still made.
- fact: greatest_step
  says: "the greatest step in {barrier} is {size:g} {unit}, after panel {after}, where {limit:g} is allowed"

- fact: built_runs
  says: "{barrier} is built in {count} {count:run|runs}"

- fact: tallest_panel
  says: "the tallest panel of {barrier} is {height:g} {unit}"

- fact: height_cap
  says: "{whose} limit on height is {height:g}"

- fact: heights_used
  says: "the heights of {barrier} that are not among its options are {odd}"

- fact: analyst_wishes
  says: "the analyst has set constraints"

- id: consult.step-too-great
  when:
    - greatest_step: {barrier: $barrier, size: $size, after: $after, limit: $limit, unit: $unit}
    - test: $size > $limit
    - let: {next: $after + 1}
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Bring the two closer, or step the top over several panels."}
  because: "The step from panel {after} to panel {next} is {size:g} {unit}, past the step limit of {limit:g} {unit} for {barrier}."
  source: The study's max_step; a stepped top is practice, for looks and for building
  cases:
    - {given: {greatest_step: {barrier: W1, size: 6, after: 3, limit: 4, unit: ft}}, fires: true, says: panel 3 to panel 4}
    - {given: {greatest_step: {barrier: W1, size: 4, after: 3, limit: 4, unit: ft}}, fires: false}

- id: consult.broken-run
  when:
    - built_runs: {barrier: $barrier, count: $count, open: $open, panels: $panels, gaps: false}
    - test: $count > 1
  then:
    - finding: {level: warning, subject: $barrier, remedy: "Close it, or set gaps: true in the study if it is meant."}
  because: "{barrier} is no longer one unbroken run: there is a gap at {panels:panel|panels} {open}."
  source: The study's barrier, which allows no gaps
  cases:
    - {given: {built_runs: {barrier: W1, count: 2, open: ["4"], panels: 1, gaps: false}}, fires: true, says: at panel 4}
    - {given: {built_runs: {barrier: W1, count: 2, open: ["4"], panels: 1, gaps: true}}, fires: false}
    - {given: {built_runs: {barrier: W1, count: 1, open: [], panels: 0, gaps: false}}, fires: false}

- id: consult.too-tall
  when:
    - tallest_panel: {barrier: $barrier, height: $height, unit: $unit}
    - height_cap: {whose: $whose, height: $limit}
    - test: $height > $limit
  then:
    - finding: {level: warning, subject: $barrier}
  because: "{barrier} reaches {height:g} {unit}, past {whose} height limit of {limit:g} {unit}."
  source: The policy's max_height, or the analyst's constraint
  cases:
    - {given: {tallest_panel: {barrier: W1, height: 18, unit: ft}, height_cap: {whose: your, height: 16}}, fires: true}
    - {given: {tallest_panel: {barrier: W1, height: 16, unit: ft}, height_cap: {whose: your, height: 16}}, fires: false}

- id: consult.not-an-option
  when:
    - heights_used: {barrier: $barrier, odd: $odd, options: $options, unit: $unit}
    - test: len($odd) > 0
  then:
    - finding: {level: note, subject: $barrier}
  because: "{odd:g} {unit} {odd:is|are} not among the heights that a design may choose for {barrier}: {options:g}."
  source: The study's options
  cases:
    - {given: {heights_used: {barrier: W1, odd: [11], options: [0, 10, 12], unit: ft}}, fires: true, says: 11 ft is not}
    - {given: {heights_used: {barrier: W1, odd: [], options: [0, 10, 12], unit: ft}}, fires: false}

- id: consult.over-budget
  when:
    - analyst_wishes: {budget: $budget, cost: $cost}
    - test: $cost > $budget
    - let: {over: $cost - $budget}
  then:
    - finding: {level: warning}
  because: "That is ${over:,.0f} over your budget of ${budget:,.0f}."
  source: The analyst's constraint
  cases:
    - {given: {analyst_wishes: {budget: 500000, cost: 512000}}, fires: true, says: "$12,000 over"}
    - {given: {analyst_wishes: {budget: 500000, cost: 500000}}, fires: false}

- id: consult.benefit-missed
  when:
    - analyst_wishes: {missed: $missed}
    - test: len($missed) > 0
  then:
    - finding: {level: warning}
  because: "You asked that {missed} be benefited, and with this wall {missed:it is|they are} not."
  source: The analyst's constraint
  cases:
    - {given: {analyst_wishes: {missed: [R5]}}, fires: true, says: R5 be benefited}
    - {given: {analyst_wishes: {missed: []}}, fires: false}

# The next step after a change by hand, while the wall fails.
- fact: test_failed
  says: "the wall fails the {name} test"

- fact: loudest_panel
  says: "of the panels that could be taller, {panel} lets the most through to {receptor}"

- fact: quietest_panel
  says: "of the built panels, {panel} lets the least through"

- fact: past_the_ends
  says: "{share:.0%} of the sound at {receptor} crosses no panel"

- fact: too_loud
  says: "the wall's reduction is too small"

- fact: next_step
  says: "the next step is to {action}"

- id: consult.too-loud
  when:
    - test_failed: {name: $name}
    - test: $name in ['feasibility', 'design_goal', 'goals']
  then:
    - too_loud: {}
  because: The wall's reduction is too small.
  source: 23 CFR 772.13(d)
  cases:
    - {given: {test_failed: {name: design_goal}}, fires: true}
    - {given: {test_failed: {name: cost}}, fires: false}

- id: consult.beyond-the-line
  priority: 2
  when:
    - too_loud: {}
    - past_the_ends: {receptor: $receptor, share: $share}
    - test: $share >= 0.9
  then:
    - next_step: {action: draw another line}
  because: "Hardly any of the sound at {receptor} crosses this line, so no height will benefit it: that would take a longer wall line or a different one."
  source: Practice
  cases:
    - {given: {too_loud: {}, past_the_ends: {receptor: R1, share: 1}}, fires: true}
    - {given: {too_loud: {}, past_the_ends: {receptor: R1, share: 0.6}}, fires: false}

- id: consult.lengthen-next
  priority: 1
  when:
    - too_loud: {}
    - past_the_ends: {receptor: $receptor, share: $share}
    - test: $share >= 0.5
  then:
    - next_step: {action: lengthen}
  because: "{share:.0%} of the sound at {receptor} crosses no panel, so more height will do little: extend the wall first."
  source: Practice; more height does little while most of the sound comes around the ends
  cases:
    - {given: {too_loud: {}, past_the_ends: {receptor: R1, share: 0.5}}, fires: true}
    - {given: {too_loud: {}, past_the_ends: {receptor: R1, share: 0.2}}, fires: false}

- id: consult.raise-next
  when:
    - too_loud: {}
    - loudest_panel: {receptor: $receptor, panel: $panel, level: $level, height: $height, loudest: $loudest}
    - test: $height > 0
    - let: {among: "'' if $loudest else ' of those that may go higher'"}
  then:
    - next_step: {action: raise, panel: $panel}
  because: "Panel {panel} lets the most through to {receptor}{among}, {level:.1f} dBA: raise that one first."
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - {given: {too_loud: {}, loudest_panel: &second {receptor: R1, panel: "2", level: 57.3, height: 10, loudest: true}}, fires: true, says: "R1, 57.3 dBA"}
    - {given: {loudest_panel: *second}, fires: false}

- id: consult.build-next
  when:
    - too_loud: {}
    - loudest_panel: {receptor: $receptor, panel: $panel, level: $level, height: 0}
  then:
    - next_step: {action: build, panel: $panel}
  because: "Panel {panel} is not built, and lets {level:.1f} dBA through to {receptor}: build that one first."
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - {given: {too_loud: {}, loudest_panel: {receptor: R1, panel: "1", level: 60, height: 0}}, fires: true}
    - {given: {too_loud: {}, loudest_panel: *second}, fires: false}

- id: consult.lower-next
  when:
    - test_failed: {name: cost}
    - not: {too_loud: {}}
    - quietest_panel: {panel: $panel, share: $share}
  then:
    - next_step: {action: lower, panel: $panel}
  because: "The wall gives enough reduction, but costs too much. Panel {panel} lets the least through, at most {share:.0%} of the sound at an impacted receptor: lower that one first."
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - {given: {test_failed: {name: cost}, quietest_panel: {panel: "4", share: 0.02}}, fires: true}
    - {given: {test_failed: {name: cost}, too_loud: {}, quietest_panel: {panel: "4", share: 0.02}}, fires: false}
