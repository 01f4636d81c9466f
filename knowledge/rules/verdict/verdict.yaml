# From the tests to the verdict. A claim about all walls needs a proof; without one the verdict is undecided.
- fact: situation
  says: "{impacted:g} dwellings are impacted"

- fact: wall
  says: "the wall to judge is {words}"

- fact: search
  says: "the wall comes from {source}"

- fact: wall_is
  says: "the wall is {standing}"

- fact: failed_tests
  says: "the tests that fail, where there are several, are {several}"

- fact: verdict
  says: "the verdict is {verdict}"

- fact: broken_limits
  says: "the wall breaks {limits}"

- id: verdict.test-order
  when:
    - tests_to_order: {}
  then:
    - test_order:
        names: [goals, feasibility, height, limits, line_of_sight, design_goal, cost, vote, budget, must_benefit, margin]
        binding_under_goals: [goals, height, limits, line_of_sight, budget, must_benefit, margin]
  because: >-
    Feasibility is weighed before reasonableness, and the first test that fails is the one that stops a wall. A design
    to the analyst's goals must meet only those goals, the height limit and the analyst's other requests.
  source: 23 CFR 772.13(d)
  cases:
    - {given: {tests_to_order: {}}, fires: true}

- id: verdict.limits-broken
  when:
    - broken_limits: {limits: $limits, count: $count}
  then:
    - outcome: {name: limits, number: 1, passed: false, value: $count, limit: 0, unit: limits, margin: = 0 - $count}
  because: "The wall cannot be built as drawn: it breaks {limits}."
  source: The study's limits
  cases:
    - {given: {broken_limits: {limits: the min_run of W1, count: 1}}, fires: true, says: breaks the min_run of W1}

- id: verdict.infeasible
  when:
    - outcome: {name: $name, passed: false}
    - test: $name in ["feasibility", "height", "limits", "line_of_sight"]
    - let: {test: "'line-of-sight' if $name == 'line_of_sight' else $name"}
  then:
    - infeasible: {wall: true}
    - wall_is: {standing: not feasible, test: $test}
  because: "A wall that fails the {test} test is not feasible."
  source: 23 CFR 772.13(d)(1)
  cases:
    - {given: {outcome: {name: feasibility, passed: false}}, fires: true}
    - {given: {outcome: {name: cost, passed: false}}, fires: false}

- id: verdict.unreasonable
  when:
    - outcome: {name: $name, passed: false}
    - not: {infeasible: {}}
    - not: {outcome: {name: feasibility, open: true}}
    - let: {test: "'design goal' if $name == 'design_goal' else 'must-benefit' if $name == 'must_benefit' else $name"}
  then:
    - wall_is: {standing: feasible but not reasonable, test: $test}
  because: "The wall is feasible, but one that fails the {test} test is not reasonable."
  source: 23 CFR 772.13(d)(2)
  cases:
    - {given: {outcome: {name: cost, passed: false}}, fires: true}
    - {given: {outcome: {name: cost, passed: false}, infeasible: {wall: true}}, fires: false}

- id: verdict.fails-beside-the-vote
  when:
    - outcome: {name: vote, passed: false}
    - outcome: {name: $name, passed: false}
    - test: $name != "vote"
  then:
    - fails_on_its_merits: {wall: true}
  because: "The wall would fail the {name} test whatever the vote."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {outcome: [{name: vote, passed: false}, {name: cost, passed: false}]}, fires: true}
    - {given: {outcome: {name: vote, passed: false}}, fires: false}

- id: verdict.passes
  when:
    - wall: {words: $words}
    - not: {outcome: {passed: false}}
    - not: {outcome: {open: true}}
  then:
    - wall_is: {standing: feasible and reasonable}
  because: "No test fails, so the wall is feasible and reasonable."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {wall: {words: a wall}, outcome: {name: cost, passed: true}}, fires: true}
    - {given: {wall: {words: a wall}, outcome: {name: cost, open: true}}, fires: false}

- id: verdict.plan-unusable
  priority: 99
  when:
    - plan_unusable: {cause: $cause, remedy: $remedy}
    - situation: {impacted: $impacted, untold: $untold}
    # Given levels that show no impact need no plan.
    - test: $impacted + $untold > 0
  then:
    - verdict: {verdict: undecided}
  because: "I cannot tell what this study calls for, because {cause}. {remedy}"
  source: Practice
  cases:
    - given: {plan_unusable: &flaw {cause: it is in degrees, remedy: Project it.}, situation: {impacted: 0, untold: 4}}
      fires: true
    - {given: {plan_unusable: *flaw, situation: {impacted: 0, untold: 0}}, fires: false}

- id: verdict.no-dwellings
  priority: 95
  when:
    - situation: {dwellings: 0, uncounted: $uncounted}
    - test: $uncounted > 0
  then:
    - verdict: {verdict: undecided}
  because: "I cannot tell how many dwellings are impacted, because no receptor has any. Give each receptor its dwellings."
  source: 23 CFR 772.5
  cases:
    - {given: {situation: {dwellings: 0, uncounted: 3}}, fires: true}
    - {given: {situation: {dwellings: 0, uncounted: 0}}, fires: false}

- id: verdict.no-impact
  priority: 90
  when:
    - situation: {impacted: 0, untold: 0, increase_untested: $untested}
    - not: {verdict: {}}
    - let: {but: "' A substantial increase could change that, and was not tested where no existing level is given.' if $untested else ''"}
  then:
    - verdict: {verdict: no_impact}
  because: "No dwelling is impacted, so the policy calls for no wall.{but}"
  source: 23 CFR 772.13(a)
  cases:
    - {given: {situation: {impacted: 0, untold: 0, increase_untested: 0}}, fires: true}
    - {given: {situation: {impacted: 0, untold: 0, increase_untested: 2}}, fires: true, says: was not tested}
    - {given: {situation: {impacted: 0, untold: 1, increase_untested: 0}}, fires: false}

- id: verdict.impacts-untold
  priority: 80
  when:
    - situation: {impacted: 0, untold: $untold}
    - test: $untold > 0
    - not: {verdict: {}}
  then:
    - verdict: {verdict: undecided}
  because: "I cannot tell whether anyone is impacted, because {untold:g} {untold:dwelling has|dwellings have} no build level."
  source: 23 CFR 772.11
  cases:
    - {given: {situation: {impacted: 0, untold: 2}}, fires: true}

- id: verdict.no-wall-given
  priority: 70
  when:
    - situation: {impacted: $impacted}
    - search: {source: the study}
    - not: {wall: {}}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: undecided}
  because: "{impacted:g} {impacted:dwelling is|dwellings are} impacted. The study gives no wall to judge; designing one is the next step."
  source: 23 CFR 772.13(a)
  cases:
    - {given: {situation: {impacted: 3}, search: {source: the study}}, fires: true}

- id: verdict.nothing-to-design-with
  priority: 65
  when:
    - situation: {impacted: $impacted}
    - search: {tried: false, doubt: $doubt}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: undecided}
  because: "{impacted:g} {impacted:dwelling is|dwellings are} impacted, but I cannot design a wall, because {doubt}."
  source: 23 CFR 772.13(a)
  cases:
    - {given: {situation: {impacted: 3}, search: {tried: false, doubt: there is no site}}, fires: true}
    - {given: {situation: {impacted: 3}, search: {tried: true, doubt: time ran out}}, fires: false}

- id: verdict.given-levels-disagree
  priority: 62
  when:
    - search: {contradicted: true, doubt: $doubt}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: undecided}
  because: >-
    Undecided: I cannot say which wall to build, because {doubt}. Audit the file's own wall, or give the contributions
    from the model that made its levels.
  source: The study's own data
  cases:
    - {given: {search: {contradicted: true, doubt: the levels differ}}, fires: true, then: {verdict: {verdict: undecided}}}
    - {given: {search: {contradicted: false, doubt: time ran out}}, fires: false}

- id: verdict.recommended
  priority: 60
  when:
    - wall_is: {standing: feasible and reasonable}
    - wall: {words: $words, benefited: $benefited, impacted_benefited: $both}
    - situation: {impacted: $impacted}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: recommended}
  because: "Recommended: {words} is feasible and reasonable. It benefits {benefited:g} {benefited:dwelling|dwellings}, with {both:g} of the {impacted:g} impacted among them."
  source: 23 CFR 772.13(d) and (h)
  cases:
    - given:
        wall_is: {standing: feasible and reasonable}
        wall: {words: a wall, benefited: 12, impacted_benefited: 9}
        situation: {impacted: 10}
      fires: true
      says: 9 of the 10

- id: verdict.voted-down
  priority: 55
  when:
    - search: {source: $source}
    - test: $source in ["the rules", "the optimiser"]
    - outcome: {name: vote, passed: false}
    - not: {fails_on_its_merits: {}}
    - not: {outcome: {open: true}}
    - wall: {words: $words}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: not_reasonable}
    - voted_down: {wall: true}
  because: >-
    Not reasonable: {words} passes every other test, but those it would benefit voted against it. It was designed
    without the ballots, so that no home is left out for its vote.
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - given: &refused {search: {source: the optimiser}, outcome: {name: vote, passed: false}, wall: {words: a wall}}
      fires: true
      then: {verdict: {verdict: not_reasonable}}
    - {given: {<<: *refused, fails_on_its_merits: {wall: true}}, fires: false}

# A margin is the analyst's request and no part of the policy, so missing it makes no wall infeasible or unreasonable.
- id: verdict.margin-out-of-reach
  priority: 58
  when:
    - search: {margin: $margin, impossible: $impossible, within: $within, doubt: $doubt}
    - test: $margin > 0
    - not: {outcome: {name: margin, passed: true}}
    - not: {verdict: {}}
    - let: {none: "'no allowed wall' if $impossible else 'I found none that'"}
    - let: {proof: "'and that is proven' if $impossible else 'which does not prove that there is none, because ' + $doubt"}
  then:
    - verdict: {verdict: undecided}
  because: "Undecided: a wall does what is asked with no margin, but {none} does so{within}, {proof}."
  source: The analyst's request
  cases:
    - given: {search: &spare {margin: 1, impossible: true, within: " with 1 dB to spare", doubt: time ran out}}
      fires: true
      says: no allowed wall does so with 1 dB to spare
    - {given: {search: *spare, outcome: {name: margin, passed: true}}, fires: false}
    - {given: {search: {<<: *spare, margin: 0}}, fires: false}

- id: verdict.this-wall-fails
  priority: 50
  when:
    - search: {source: $source}
    - test: $source in ["the study", "the goals"]
    - wall_is: {standing: $standing, test: $test}
    - failed_tests: {several: $several}
    - let: {tests: "$several if len($several) > 0 else [$test]"}
    - wall: {words: $words}
    - not: {verdict: {}}
    - not: {outcome: {name: goals, passed: false}}
    - let: {meets: "'meets every goal, but under the policy it ' if $source == 'the goals' else ''"}
  then:
    - verdict: {verdict: "= 'not_feasible' if $standing == 'not feasible' else 'not_reasonable'"}
  because: "This design, {words}, {meets}is {standing}: it fails the {tests} {tests:test|tests}."
  source: 23 CFR 772.13(d)
  cases:
    - given: &given
        search: {source: the study}
        wall_is: {standing: not feasible, test: feasibility}
        failed_tests: {several: []}
        wall: {words: a wall}
      fires: true
      then: {verdict: {verdict: not_feasible}}
    - {given: {<<: *given, failed_tests: {several: [feasibility, cost]}}, fires: true, says: feasibility and cost tests}
    - {given: {<<: *given, search: {source: the rules}}, fires: false}

- id: verdict.goals-out-of-reach
  priority: 45
  when:
    - search: {source: the goals, impossible: true, within: $within}
    - wall_is: {standing: $standing}
    - wall: {words: $words}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: "= 'not_feasible' if $standing == 'not feasible' else 'not_reasonable'"}
  because: "No allowed wall{within} gives every receptor its goal, and that is proven. The nearest miss is {words}."
  source: The optimizer's proof
  cases:
    - {given: {<<: *given, search: {source: the goals, impossible: true, within: ""}}, fires: true}

- id: verdict.none-feasible
  priority: 40
  when:
    - search: {impossible: true, some_feasible: false, within: $within}
    - situation: {impacted: $impacted}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: not_feasible}
  because: "Not feasible: {impacted:g} {impacted:dwelling is|dwellings are} impacted, but no allowed wall{within} reduces the noise enough, and that is proven."
  source: 23 CFR 772.13(d)(1), and the optimizer's proof
  cases:
    - {given: {search: {impossible: true, some_feasible: false, within: ""}, situation: {impacted: 4}}, fires: true}
    - {given: {search: {impossible: false, some_feasible: false, within: ""}, situation: {impacted: 4}}, fires: false}

- id: verdict.none-reasonable
  priority: 30
  when:
    - search: {impossible: true, some_feasible: true, within: $within}
    - wall_is: {standing: feasible but not reasonable, test: $test}
    - failed_tests: {several: $several}
    - let: {tests: "$several if len($several) > 0 else [$test]"}
    - wall: {words: $words}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: not_reasonable}
  because: "Not reasonable: a wall is feasible, but no allowed wall{within} is reasonable too, and that is proven. The nearest miss, {words}, fails the {tests} {tests:test|tests}."
  source: 23 CFR 772.13(d)(2), and the optimizer's proof
  cases:
    - given:
        search: {impossible: true, some_feasible: true, within: ""}
        wall_is: {standing: feasible but not reasonable, test: cost}
        failed_tests: {several: []}
        wall: {words: a wall}
      fires: true

- id: verdict.none-reasonable-no-miss
  priority: 25
  when:
    - search: {source: the optimiser, impossible: true, some_feasible: true, within: $within}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: not_reasonable}
  because: "Not reasonable: a wall is feasible, but no allowed wall{within} is reasonable too, and that is proven."
  source: 23 CFR 772.13(d)(2), and the optimizer's proof
  cases:
    - {given: {search: {source: the optimiser, impossible: true, some_feasible: true, within: ""}}, fires: true}
    - {given: {search: {source: the optimiser, impossible: true, some_feasible: null, within: ""}}, fires: false}

- id: verdict.none-found
  priority: 20
  when:
    - search: {source: $source, impossible: false, within: $within, doubt: $doubt}
    - test: $source != "the study"
    - wall_is: {standing: $standing, test: $test}
    - failed_tests: {several: $several}
    - let: {tests: "$several if len($several) > 0 else [$test]"}
    - wall: {words: $words}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: undecided}
  because: "Undecided: I found no wall{within} that passes, which does not prove that there is none, because {doubt}. The nearest miss, {words}, is {standing}: it fails the {tests} {tests:test|tests}."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {<<: *given, search: {source: the rules, impossible: false, within: "", doubt: time ran out}}, fires: true}

- id: verdict.none-passes
  priority: 15
  when:
    - search: {impossible: true, within: $within}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: undecided}
  because: "No allowed wall{within} passes, and that is proven. The search ended before it could tell whether any is feasible."
  source: The optimizer's proof
  cases:
    - {given: {search: {impossible: true, within: ""}}, fires: true}

- id: verdict.cannot-tell
  priority: 10
  when:
    - situation: {impacted: $impacted}
    - outcome: {name: $name, open: true}
    - not: {verdict: {}}
    - let: {test: "'design goal' if $name == 'design_goal' else $name"}
  then:
    - verdict: {verdict: undecided}
  because: "Undecided: {impacted:g} {impacted:dwelling is|dwellings are} impacted, but I cannot judge the wall, because the {test} test could not be made."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {situation: {impacted: 3}, outcome: {name: cost, open: true}}, fires: true}

- id: verdict.nothing-built
  priority: 5
  when:
    - situation: {impacted: $impacted}
    - search: {within: $within, doubt: $doubt}
    - not: {verdict: {}}
  then:
    - verdict: {verdict: undecided}
  because: "Undecided: {impacted:g} {impacted:dwelling is|dwellings are} impacted, and I found no wall{within} that helps. That does not prove that there is none, because {doubt}."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {situation: {impacted: 3}, search: {within: "", doubt: time ran out}}, fires: true}
