# Whether to search, what the optimizer has proven about a design, and what the design saves over simpler ones.
- fact: proof
  says: "the proof's status is {status}"

- fact: other_wall
  says: "another wall for the site is {words}"

- fact: out_of_reach
  says: "{dwellings:g} impacted dwellings are beyond the reach of every allowed wall"
  key: [aim]
  service: out_of_reach

- fact: no_search
  says: "no wall is designed, because {doubt}"

# Reasons not to search for a wall. The first that applies is reported.
- id: proof.no-search-unusable-plan
  about: {plan_unusable: {}}
  say: "No wall is designed, because {cause}."
  then:
    - no_search: {doubt: $cause}
  source: Practice
  cases:
    - {given: {plan_unusable: {cause: it is in degrees}}, fires: true}

- id: proof.no-search-site-in-doubt
  about: {site_doubt: {}}
  say: "No wall is designed until the site makes sense. {message}"
  then:
    - no_search: {doubt: the site is in doubt}
  source: Practice
  cases:
    - {given: {site_doubt: {message: R1 is 400 miles from the nearest road.}}, fires: true}

- id: proof.no-search-no-impact
  when:
    - design_request: {aim: $aim, any_impacted: false}
    - test: $aim != "goals"
  then:
    - no_search: {doubt: nobody is known to be impacted}
  because: "The policy calls for a wall only where there is an impact."
  source: 23 CFR 772.13(a)
  cases:
    - {given: {design_request: {aim: protect, any_impacted: false}}, fires: true}
    - {given: {design_request: {aim: goals, any_impacted: false}}, fires: false}

- id: proof.no-search-no-acoustics
  when:
    - design_request: {any_modelled: $modelled, contributions: $contributions, line: $line}
    - test: not $modelled or ($contributions and not $line)
  then:
    - no_search: {doubt: the study has neither a site nor contributions from which to tell what a wall would do}
  because: "A search needs a site, or contributions and their barrier."
  source: The study's own data
  cases:
    - {given: {design_request: {any_modelled: true, contributions: true, line: false}}, fires: true}
    - {given: {design_request: {any_modelled: true, contributions: false, line: false}}, fires: false}

- id: proof.no-search-no-room
  about: {design_request: {line: false, room: false}}
  say: "A wall needs a barrier line."
  then:
    - no_search: {doubt: "the study gives no line for one, and I found no room to draw one"}
  source: The siting rules
  cases:
    - {given: {design_request: {line: false, room: false}}, fires: true}
    - {given: {design_request: {line: false, room: null}}, fires: false}

- id: proof.handed-over
  about: {proof: {optimised: true}}
  say: "The optimizer then searches the allowed walls, using bounds to rule out worse ones, and selects {words}."
  then:
    - story_step: {by: optimizer}
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985), who planned to run the optimizer from inside
  cases:
    - {given: {proof: {optimised: true, words: a wall}}, fires: true}
    - {given: {proof: {optimised: false, words: a wall}}, fires: false}

- id: proof.rules-replaced
  priority: -1
  about: {proof: {optimised: true, replaced: true, words: $words}}
  say: "The optimizer's wall replaces the one that the design rules drew. The rules' moves gave it only a starting point."
  then:
    - story_step: {by: optimizer, replaced: true}
  source: The two walls, panel by panel
  cases:
    - {given: {proof: {optimised: true, replaced: true, words: a wall}}, fires: true}
    - {given: {proof: {optimised: true, replaced: false, words: a wall}}, fires: false}

- id: proof.rules-kept
  priority: -1
  about: {proof: {optimised: true, replaced: false, words: $words}}
  say: "That is the wall that the design rules drew: the optimizer changed no panel."
  then:
    - story_step: {by: optimizer, replaced: false}
  source: The two walls, panel by panel
  cases:
    - {given: {proof: {optimised: true, replaced: false, words: a wall}}, fires: true}
    - {given: {proof: {optimised: true, replaced: true, words: a wall}}, fires: false}

- id: proof.optimal-protect
  about: {proof: {status: optimal, aim: protect, protected: $protected, benefited: $benefited}}
  when:
    - test: $protected >= $benefited
  say: "Proven best: no allowed wall{within} that passes benefits more than {protected:g} impacted {protected:dwelling|dwellings}, or as many for less."
  then:
    - proven: {what: optimal}
  source: The optimizer's bound, to within 0.01%
  cases:
    - {given: {proof: {status: optimal, aim: protect, within: "", protected: 9, benefited: 9}}, fires: true}
    - {given: {proof: {status: bounded, aim: protect, within: "", protected: 9, benefited: 9}}, fires: false}

- id: proof.optimal-with-margin
  about: {proof: {status: optimal, aim: protect, protected: $protected, benefited: $benefited}}
  when:
    - test: $protected < $benefited
  say: >-
    Proven best: of the {benefited:g} impacted {benefited:dwelling|dwellings} that this wall benefits, {protected:g}
    {protected:has|have} the margin. No allowed wall that passes{within} gives the margin to more, or to as many for less.
  then:
    - proven: {what: optimal}
  source: The optimizer's bound, to within 0.01%
  cases:
    - {given: {proof: {status: optimal, aim: protect, within: "", protected: 29, benefited: 33}}, fires: true, says: "of the 33"}
    - {given: {proof: {status: optimal, aim: protect, within: "", protected: 9, benefited: 9}}, fires: false}

- id: proof.optimal
  when:
    - proof: {status: optimal, aim: $aim, within: $within}
    - test: $aim != "protect"
    - let: {does: "'meets every goal' if $aim == 'goals' else 'passes the policy'"}
  then:
    - proven: {what: optimal}
  because: "Proven best: no cheaper allowed wall{within} {does}."
  source: The optimizer's bound, to within 0.01%
  cases:
    - {given: {proof: {status: optimal, aim: goals, within: ""}}, fires: true, says: meets every goal}

- id: proof.bounded
  about: {proof: {status: bounded, percent: $percent, most_protected: null}}
  when:
    - let: {shown: "ceil($percent * 100) / 100"}
  say: "Proven within {shown:g}% of the best: no allowed wall{within} that does as well needs less than {bound}. The search did not close the gap because {doubt}."
  then:
    - proven: {what: a bound}
  source: The optimizer's bound
  cases:
    - {given: {proof: {status: bounded, percent: 1.231, bound: "$90", doubt: time ran out, within: ""}}, fires: true, says: 1.24%}

- id: proof.count-open
  about: {proof: {status: bounded, most_protected: $most, margin: $margin}}
  when:
    - let: {spare: "' with the margin' if $margin else ''"}
  say: "Not proven best, because {doubt}: this wall benefits {protected:g} impacted dwellings{spare}, and another that passes might benefit up to {most:g}."
  then:
    - proven: {what: a bound}
  source: The optimizer's bound
  cases:
    - {given: {proof: {status: bounded, most_protected: 12, protected: 10, margin: 0, doubt: time ran out}}, fires: true}

- id: proof.impossible
  about: {proof: {status: impossible, aim: $aim, stopped_by: $stopped}}
  when:
    - let: {does: "'meets every goal' if $aim == 'goals' else 'passes'"}
  say: "Proven: no allowed wall{within} {does}. The wall shown is the nearest miss, and not a recommendation. {stopped}"
  then:
    - proven: {what: impossible}
  source: The optimizer's proof
  cases:
    - {given: {proof: {status: impossible, aim: protect, within: "", stopped_by: It costs too much.}}, fires: true}

- id: proof.out-of-reach
  priority: -10
  when:
    - proof: {status: $status, aim: $aim, within: $within}
    - test: $status != "none" and $aim != "goals"
    - ask: {out_of_reach: {aim: $aim, dwellings: $beyond, impacted: $impacted, names: $names, nearest: $nearest, ceiling: $ceiling}}
    - test: $beyond > 0
    - let: {shown: "ceil($ceiling * 100) / 100"}
  then:
    - proven: {what: out of reach}
  because: "No allowed wall{within}, at any cost, can benefit {beyond:g} of the {impacted:g} impacted dwellings: those at {names:receptor|receptors} {names}. The largest reduction at any of them is {shown:g} dB, at {nearest}. Benefiting them would require a longer, higher or different line, or looser limits on its steps and heights."
  source: The best of all allowed walls for each receptor alone
  cases:
    - given:
        proof: {status: impossible, aim: protect, within: " within your limits"}
        out_of_reach: &far {aim: protect, dwellings: 9, impacted: 17, names: [R1], nearest: R1, ceiling: 4.8}
      fires: true
      says: within your limits, at any cost, can benefit 9 of the 17
    - {given: {proof: {status: optimal, aim: protect, within: ""}, out_of_reach: {<<: *far, dwellings: 0}}, fires: false}

- id: proof.none
  about: {proof: {status: none, passes: true}}
  say: "Not proven best: a better wall may exist, because {doubt}."
  then:
    - proven: {what: nothing}
  source: No bound was reached
  cases:
    - {given: {proof: {status: none, passes: true, doubt: time ran out}}, fires: true}

- id: proof.saves
  when:
    - other_wall: {kind: $kind, proven: $proven, passes: true, more_protected: 0, difference: $difference, percent: $percent}
    - test: $percent > 0
    - let: {level: "'the best level-topped wall' if $proven else 'the best level-topped wall that I found'"}
    - let: {other: "$level if $kind == 'level_topped' else 'the wall that the design rules reach alone'"}
  then:
    - compared: {with: $kind}
  because: "It saves {difference} ({percent:.1f}%) over {other}."
  source: Both walls, judged by the same rules
  cases:
    - given: {other_wall: &level {kind: level_topped, proven: true, passes: true, more_protected: 0, difference: "$9,000", percent: 3}}
      fires: true
      says: "$9,000 (3.0%)"
    - {given: {other_wall: {<<: *level, proven: false}}, fires: true, says: that I found}

- id: proof.no-saving-claimed
  about: {unfinished_rival: {kind: level_topped}}
  say: "I claim no saving over a level-topped wall, because I could not prove which of those is best."
  then:
    - compared: {with: level_topped}
  source: A saving over a poor rival would be overstated
  cases:
    - {given: {unfinished_rival: {kind: level_topped}}, fires: true}
    - {given: {unfinished_rival: {kind: by_rules}}, fires: false}

- id: proof.same
  about: {other_wall: {kind: $kind, passes: true, more_protected: 0, percent: 0}}
  when:
    - let: {other: "'A level-topped wall does' if $kind == 'level_topped' else 'The design rules alone do'"}
  say: "{other} as well for the same cost."
  then:
    - compared: {with: $kind}
  source: Both walls, judged by the same rules
  cases:
    - {given: {other_wall: {<<: *level, percent: 0}}, fires: true}
    - {given: {other_wall: *level}, fires: false}

- id: proof.protects-more
  when:
    - other_wall: {kind: $kind, proven: $proven, passes: true, more_protected: $more, difference: $difference, percent: $percent}
    - test: $more > 0
    - let: {level: "'the best level-topped wall' if $proven else 'the best level-topped wall that I found'"}
    - let: {other: "$level if $kind == 'level_topped' else 'the wall that the design rules reach alone'"}
    - let: {price: "$difference if $percent != 0 else 'the same'", way: "'less' if $percent > 0 else 'more' if $percent < 0 else 'cost'"}
  then:
    - compared: {with: $kind}
  because: "It benefits {more:g} more impacted {more:dwelling|dwellings} than {other}, for {price} {way}."
  source: Both walls, judged by the same rules
  cases:
    - {given: {other_wall: {<<: *level, more_protected: 2, percent: -4}}, fires: true, says: "$9,000 more"}
    - {given: {other_wall: {<<: *level, more_protected: 2, percent: 0}}, fires: true, says: for the same cost}

- id: proof.other-fails
  about: {other_wall: {kind: $kind, proven: $proven, passes: false}}
  when:
    - let: {level: "'No level-topped wall does' if $proven else 'I found no level-topped wall that does'"}
    - let: {other: "$level if $kind == 'level_topped' else 'The design rules alone found no wall that does'"}
  say: "{other} what is asked."
  then:
    - compared: {with: $kind}
  source: Both walls, judged by the same rules
  cases:
    - {given: {other_wall: {<<: *level, passes: false}}, fires: true, says: No level-topped wall}
    - {given: {other_wall: {<<: *level, passes: false, proven: false}}, fires: true, says: I found no}
