# The checks that could not be made, and what each would take.
- fact: evidence
  says: "the audit has what the study gives"
  fields:
    impacted: whether any dwelling is known to be impacted
    wall: whether there is a wall to judge, by heights or by levels
    no_build: receptors with no build level
    no_existing: receptors with no existing level
    no_reduction: receptors at which the wall's effect is not known
    flags: whether the file marks any receptor as impacted or benefited
    totals: whether it states a total or a verdict
    plan: whether receptors and roadways have usable positions
    model: whether the effect of its panels can be worked out
    measurements: none, used, or why they could not be used
    search: made, not needed, or what stopped it
    cause: the words of the fault that stopped it

- fact: unchecked
  says: "{check} could not be checked"

- id: audit.unchecked-test
  when:
    - open_test: {name: $name, message: $message}
    - let: {test: "'design goal' if $name == 'design_goal' else $name"}
    - let:
        needs: >-
          'the ballots' if $name == 'vote' else 'the heights of the panels' if $name == 'height'
          else '--area, or the panels' if 'its area' in $message else '--cost, or the panels and a unit_cost' if 'its cost' in $message
          else 'to know which receptors are in the first row' if 'first row' in $message and 'every receptor' not in $message
          else 'the reduction at every receptor'
  then:
    - unchecked: {check: "The {test} test", needs: $needs}
  because: "{message}"
  source: 23 CFR 772.13(d)
  cases:
    - given: {open_test: {name: cost, message: "To tell that I need its cost, or a unit_cost."}}
      fires: true
      then: {unchecked: {check: The cost test, needs: "--cost, or the panels and a unit_cost"}}
    - {given: {failed_test: {name: cost}}, fires: false}

- id: audit.unchecked-wall
  when:
    - evidence: {impacted: true, wall: false}
  then:
    - unchecked: {check: "The policy's tests of a wall", needs: "its heights, or each receptor's level with it"}
  because: "The study has impacts, and no wall to judge."
  source: 23 CFR 772.13(a)
  cases:
    - {given: {evidence: {impacted: true, wall: false}}, fires: true}
    - {given: {evidence: {impacted: false, wall: false}}, fires: false}

- id: audit.unchecked-impacts
  when:
    - evidence: {no_build: $names}
    - test: len($names) > 0
  then:
    - unchecked: {check: "The impact at {names}", needs: a build level}
  because: "There is no build level at {names}."
  source: 23 CFR 772.11
  cases:
    - {given: {evidence: {no_build: [R1]}}, fires: true}
    - {given: {evidence: {no_build: []}}, fires: false}

- id: audit.unchecked-increase
  when:
    - evidence: {no_existing: $names}
    - test: len($names) > 0
  then:
    - unchecked: {check: "A substantial increase at {names}", needs: an existing level}
  because: "There is no existing level at {names}."
  source: 23 CFR 772.11(f)
  cases:
    - {given: {evidence: {no_existing: [R1]}}, fires: true}
    - {given: {evidence: {no_existing: []}}, fires: false}

- id: audit.unchecked-benefits
  when:
    - evidence: {wall: true, no_reduction: $names}
    - test: len($names) > 0
  then:
    - unchecked: {check: "The benefit at {names}", needs: "a level with the wall, a position or contributions"}
  because: "The wall's effect is not known at {names}."
  source: 23 CFR 772.13(e)
  cases:
    - {given: {evidence: {wall: true, no_reduction: [R1]}}, fires: true}
    - {given: {evidence: {wall: true, no_reduction: []}}, fires: false}

- id: audit.unchecked-claims
  when:
    - evidence: {flags: false, totals: false}
  then:
    - unchecked: {check: "The study's own conclusions", needs: "its columns of impacts and benefits, or its totals under claims"}
  because: "The file states no results to compare."
  source: Practice
  cases:
    - {given: {evidence: {flags: false, totals: false}}, fires: true}
    - {given: {evidence: {flags: true, totals: false}}, fires: false}

- id: audit.unchecked-plan
  when:
    - evidence: {plan: false}
  then:
    - unchecked: {check: "Positions, traffic and lines of sight", needs: "the roadways, with the receptors' positions, in feet or meters"}
  because: "The study has no usable plan."
  source: Practice
  cases:
    - {given: {evidence: {plan: false}}, fires: true}
    - {given: {evidence: {plan: true}}, fires: false}

- id: audit.unchecked-panels
  when:
    - evidence: {wall: true, model: false}
  then:
    - unchecked: {check: "The levels with the wall, and what each panel does", needs: "the panels' heights, with the site or contributions"}
  because: "The levels with the wall are taken as given."
  source: Practice
  cases:
    - {given: {evidence: {wall: true, model: false}}, fires: true}
    - {given: {evidence: {wall: true, model: true}}, fires: false}

- id: audit.unchecked-model
  when:
    - evidence: {measurements: $state}
    - test: $state != 'used'
    - let: {needs: "'measurements' if $state == 'none' else 'a predicted level for each measurement: ' + $state"}
  then:
    - unchecked: {check: The model against a meter, needs: $needs}
  because: "No measurement was compared with the model."
  source: 23 CFR 772.11(d)(2)
  cases:
    - {given: {evidence: {measurements: none}}, fires: true}
    - {given: {evidence: {measurements: used}}, fires: false}

- id: audit.unchecked-better
  when:
    - evidence: {search: $state, cause: $cause}
    - test: $state not in ['made', 'not needed']
    - let:
        needs: >-
          "a barrier's line, with the site or contributions" if $state == 'no model'
          else 'a --time-limit above 0' if $state == 'no time'
          else 'a verdict on this one, and its cost or area' if $state == 'no verdict'
          else "contributions from the study's own model: this wall passes by the available model, but fails by the file's levels" if $state == 'other model'
          else 'this corrected: ' + $cause
  then:
    - unchecked: {check: Whether another wall would do better, needs: $needs}
  because: "No search for a better wall was made."
  source: Practice
  cases:
    - {given: {evidence: {search: no time, cause: ""}}, fires: true, then: {unchecked: {needs: a --time-limit above 0}}}
    - {given: {evidence: {search: made, cause: ""}}, fires: false}

- id: audit.settled
  when:
    - audited: {verdict: $verdict}
    - test: $verdict != 'undecided'
    - not: {plan_unusable: {}}
  then:
    - audit_settled: {by: verdict}
  because: "The rules reached a verdict."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {audited: {verdict: recommended}}, fires: true}
    - {given: {audited: {verdict: recommended}, plan_unusable: {because: degrees}}, fires: false}

- id: audit.settled-by-proof
  when:
    - audited: {wall: false, verdict: undecided}
    - wall_search: {status: impossible, drawn: false}
    - not: {claimed_verdict: {claimed: recommended}}
  then:
    - audit_settled: {by: proof}
  because: "The study builds no wall, and none on its line could pass."
  source: 23 CFR 772.13(d), and the optimizer's proof
  cases:
    - {given: {audited: &bare {wall: false, verdict: undecided}, wall_search: {status: impossible, drawn: false}}, fires: true}
    - {given: {audited: *bare, wall_search: {status: none, drawn: false}}, fires: false}

- id: audit.incomplete
  when:
    - audited: {summary: $summary}
    - not: {audit_settled: {}}
    - not: {plan_unusable: {}}
  then:
    - finding: {level: warning, subject: verdict, remedy: "Supply the inputs for the checks that were not made."}
  because: "The audit reached no verdict. {summary}"
  source: 23 CFR 772.13(d)
  cases:
    - {given: {audited: {summary: I need its cost.}}, fires: true}
    - {given: {audited: {summary: Recommended.}, audit_settled: {by: verdict}}, fires: false}
