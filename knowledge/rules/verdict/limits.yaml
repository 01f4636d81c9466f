# The limits on a wall: its cost, its height, the vote of those it benefits, and what the analyst asked of it.
- fact: spending_tally
  says: "the wall uses {value} {unit} for each benefited dwelling, against a limit of {limit}"

- fact: height_tally
  says: "the tallest panel is {tallest} {unit}, against a limit of {limit}"

- fact: vote_tally
  says: "{in_favour:.0f}% of the vote cast is in favor"

- fact: majority_tally
  says: "{in_favour:.0f}% of the ballots cast are in favor, under a policy with no vote rule"

- fact: silent_voters
  says: "{turnout:.0f}% of those benefited have answered"

- fact: least_height_tally
  says: "the lowest built panel is {lowest} {unit}, against a least height of {limit}"

- fact: request_tally
  says: "the analyst asked for {asks}"

- id: verdict.area-within-limit
  when:
    - spending_tally: {number: $number, measure: area, value: $value, limit: $limit, unit: $unit, unconfirmed: $unconfirmed}
    - test: $value <= $limit
  then:
    - outcome:
        {name: cost, number: $number, passed: true, value: $value, limit: $limit, unit: $unit,
         margin: = $limit - $value, unconfirmed: $unconfirmed}
  because: "It uses {value:,.0f} {unit} of wall for each benefited dwelling; the policy allows {limit:,.0f}."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - given:
        spending_tally: &area
          {number: 1, measure: area, benefited: 2, value: 1600, limit: 1600, unit: ft2, uncertain: false,
           unconfirmed: false}
      fires: true
    - {given: {spending_tally: {<<: *area, value: 1600.1}}, fires: false}

- id: verdict.area-over-limit
  when:
    - spending_tally:
        {number: $number, measure: area, value: $value, limit: $limit, unit: $unit, uncertain: false, unconfirmed: $unconfirmed}
    - test: $value > $limit
    - let: {allowed: round($limit), shown: "max(round($value), $allowed + 1)", over: $shown - $allowed}
  then:
    - outcome:
        {name: cost, number: $number, passed: false, value: $value, limit: $limit, unit: $unit,
         margin: = $limit - $value, unconfirmed: $unconfirmed}
  because: "It uses {shown:,.0f} {unit} of wall for each benefited dwelling, {over:,.0f} over the policy's {allowed:,.0f}."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {spending_tally: {<<: *area, value: 2600}}, fires: true, says: "1,000 over"}
    - {given: {spending_tally: {<<: *area, value: 150, limit: 148.6}}, fires: true, says: "1 over the policy's 149"}
    - {given: {spending_tally: {<<: *area, value: 2600, uncertain: true}}, fires: false}

- id: verdict.cost-within-limit
  when:
    - spending_tally: {number: $number, measure: cost, value: $value, limit: $limit, unit: $unit, unconfirmed: $unconfirmed}
    - test: $value <= $limit
    - let: {per: "'per dB ' if $unit == '$/dB' else ''"}
  then:
    - outcome:
        {name: cost, number: $number, passed: true, value: $value, limit: $limit, unit: $unit,
         margin: = $limit - $value, unconfirmed: $unconfirmed}
  because: "It costs ${value:,.0f} {per}for each benefited dwelling; the policy allows ${limit:,.0f}."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {spending_tally: &cost {<<: *area, measure: cost, unit: "$", value: 5841, limit: 40000}}, fires: true}
    - {given: {spending_tally: {<<: *cost, value: 40001}}, fires: false}

- id: verdict.cost-over-limit
  when:
    - spending_tally:
        {number: $number, measure: cost, value: $value, limit: $limit, unit: $unit, uncertain: false, unconfirmed: $unconfirmed}
    - test: $value > $limit
    - let: {per: "'per dB ' if $unit == '$/dB' else ''"}
    - let: {allowed: round($limit), shown: "max(round($value), $allowed + 1)", over: $shown - $allowed}
  then:
    - outcome:
        {name: cost, number: $number, passed: false, value: $value, limit: $limit, unit: $unit,
         margin: = $limit - $value, unconfirmed: $unconfirmed}
  because: "It costs ${shown:,.0f} {per}for each benefited dwelling, ${over:,.0f} over the policy's ${allowed:,.0f}."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {spending_tally: {<<: *cost, value: 40001}}, fires: true, says: $1 over}

- id: verdict.nobody-benefited
  when:
    - spending_tally: {number: $number, benefited: 0, uncertain: false, limit: $limit, unit: $unit, unconfirmed: $unconfirmed}
  then:
    - outcome: {name: cost, number: $number, passed: false, limit: $limit, unit: $unit, unconfirmed: $unconfirmed}
  because: "No dwelling is benefited, so no cost is reasonable."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {spending_tally: {<<: *area, benefited: 0, value: null}}, fires: true}
    - {given: {spending_tally: *area}, fires: false}

- id: verdict.cost-untold
  when:
    - spending_tally: {number: $number, measure: $measure, limit: $limit, unit: $unit, lacking: $lacking, unconfirmed: $unconfirmed}
    - not: {outcome: {name: cost, number: $number}}
    - let: {need: "'the reduction at every receptor' if $lacking == 'level' else 'its area' if $lacking == 'area' else 'its cost, or a unit_cost'"}
  then:
    - outcome: {name: cost, number: $number, passed: null, limit: $limit, unit: $unit, unconfirmed: $unconfirmed, open: true}
  because: "The policy limits a wall's {measure} for each benefited dwelling, and to check that I need {need}."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {spending_tally: {<<: *area, value: null, lacking: area}}, fires: true, says: its area}

- id: verdict.height
  when:
    - height_tally: {tallest: $tallest, limit: $limit, unit: $unit, unconfirmed: $unconfirmed}
    - let: {margin: "round($limit - $tallest, 6)"}
  then:
    - outcome:
        {name: height, number: 1, passed: = $margin >= 0, value: $tallest, limit: $limit, unit: $unit, margin: $margin,
         unconfirmed: $unconfirmed}
  because: "The tallest panel is {tallest:.4g} {unit}; the policy allows {limit:.4g}."
  source: 23 CFR 772.13(d)(1)(ii)
  cases:
    - {given: {height_tally: {tallest: 25, limit: 25, unit: ft, unconfirmed: false}}, fires: true, then: {outcome: {passed: true}}}
    - {given: {height_tally: {tallest: 26, limit: 25, unit: ft, unconfirmed: false}}, fires: true, then: {outcome: {passed: false}}}

- id: verdict.least-height
  when:
    - least_height_tally: {lowest: $lowest, limit: $limit, unit: $unit, unconfirmed: $unconfirmed}
    - let: {margin: "round($lowest - $limit, 6)"}
  then:
    - outcome:
        {name: height, number: 2, passed: = $margin >= 0, value: $lowest, limit: $limit, unit: $unit, margin: $margin,
         unconfirmed: $unconfirmed}
  because: "The lowest built panel is {lowest:.4g} {unit}; the policy asks for at least {limit:.4g}."
  source: 23 CFR 772.13(d)(1)(ii)
  cases:
    - {given: {least_height_tally: {lowest: 8, limit: 8, unit: ft, unconfirmed: false}}, fires: true, then: {outcome: {passed: true}}}
    - {given: {least_height_tally: {lowest: 6, limit: 8, unit: ft, unconfirmed: false}}, fires: true, then: {outcome: {passed: false}}}

- id: verdict.least-height-untold
  when:
    - least_height_tally: {lowest: null, limit: $limit, unit: $unit, unconfirmed: $unconfirmed}
  then:
    - outcome: {name: height, number: 2, passed: null, limit: $limit, unit: $unit, unconfirmed: $unconfirmed}
  because: "The policy asks for at least {limit:.4g} {unit}, and no heights are given to check."
  source: 23 CFR 772.13(d)(1)(ii)
  cases:
    - {given: {least_height_tally: {limit: 8, unit: ft, unconfirmed: false}}, fires: true}

- id: verdict.height-untold
  when:
    - height_tally: {tallest: null, limit: $limit, unit: $unit, unconfirmed: $unconfirmed}
  then:
    - outcome: {name: height, number: 1, passed: null, limit: $limit, unit: $unit, unconfirmed: $unconfirmed}
  because: "The policy allows {limit:.4g} {unit} at most, and no heights are given to check."
  source: 23 CFR 772.13(d)(1)(ii)
  cases:
    - {given: {height_tally: {limit: 25, unit: ft, unconfirmed: false}}, fires: true}

- id: verdict.vote
  when:
    - vote_tally:
        {cast: $cast, in_favour: $yes, at_best: $best, needed: $needed, strict: $strict, turnout: $turnout, quorum: $quorum,
         among: $among, weighted: $weighted, unconfirmed: $unconfirmed}
    - test: $cast > 0 and $turnout >= $quorum
    - let: {passed: "$yes > $needed if $strict else $yes >= $needed", more: "'more than ' if $strict else ''"}
    - test: $passed or ($best <= $needed if $strict else $best < $needed)
    - let:
        counting: >-
          ', counting those who did not answer as in favor' if $among == 'consent'
          else ', counting those who did not answer as not in favor' if $among == 'benefited' else ''
        majority: >-
          ', a simple majority' if not $weighted and $strict and $needed == 50
          else ''
        kind: "'weighted ' if $weighted else ''"
  then:
    - outcome:
        {name: vote, number: 1, passed: $passed, value: $yes, limit: $needed, unit: "%", margin: = $yes - $needed,
         unconfirmed: $unconfirmed}
  because: "{yes:.4g}% of the {kind}vote of benefited dwellings is in favor{counting}; the policy asks for {more}{needed:.4g}%{majority}."
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - given: {vote_tally: &vote {cast: 8, in_favour: 75, at_best: 75, needed: 75, strict: false, turnout: 60, quorum: 50, among: cast,
                                 weighted: true, unconfirmed: false}}
      fires: true
      then: {outcome: {passed: true}}
    - {given: {vote_tally: {<<: *vote, strict: true}}, fires: true, then: {outcome: {passed: false}}}
    - {given: {vote_tally: {<<: *vote, among: consent}}, fires: true, says: did not answer as in favor}
    - {given: {vote_tally: {<<: *vote, turnout: 49}}, fires: false}
    - {given: {vote_tally: {<<: *vote, in_favour: 70}}, fires: false}

- id: verdict.vote-turns-on-rows
  when:
    - vote_tally:
        {cast: $cast, in_favour: $yes, at_best: $best, needed: $needed, strict: $strict, turnout: $turnout, quorum: $quorum,
         unconfirmed: $unconfirmed}
    - test: $cast > 0 and $turnout >= $quorum
    - test: $yes <= $needed and $needed < $best if $strict else $yes < $needed and $needed <= $best
  then:
    - outcome: {name: vote, number: 1, passed: null, limit: $needed, unit: "%", unconfirmed: $unconfirmed, open: true}
  because: "The policy weighs ballots by row, and to count them I need to know which receptors are in the first row."
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - {given: {vote_tally: {<<: *vote, in_favour: 70}}, fires: true}
    - {given: {vote_tally: *vote}, fires: false}

- id: verdict.vote-by-majority
  when:
    - majority_tally: {cast: $cast, in_favour: $yes}
    - let: {needed: 50}
    - test: $cast > 0
  then:
    - outcome: {name: vote, number: 1, passed: = $yes > $needed, value: $yes, limit: $needed, unit: "%", margin: = $yes - $needed}
    - majority_assumed: {needed: $needed}
  because: "{yes:.4g}% of the ballots of benefited dwellings are in favor. The policy has no vote rule, so a simple majority of those cast is assumed."
  source: 23 CFR 772.13(d)(2)(i), which makes their views a test under every policy
  cases:
    - {given: {majority_tally: {cast: 10, in_favour: 60}}, fires: true, then: {outcome: {passed: true}}}
    - {given: {majority_tally: {cast: 10, in_favour: 50}}, fires: true, then: {outcome: {passed: false}}}
    - {given: {majority_tally: {cast: 0, in_favour: 0}}, fires: false}

- id: verdict.majority-assumed
  about: {majority_assumed: {}}
  say: "The ballots were counted by a simple majority, which is assumed because the policy has no vote rule."
  level: note
  remedy: "Give the agency's own rule under the policy's vote key."
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - {given: {majority_assumed: {needed: 50}}, fires: true}

- id: verdict.majority-of-those-cast
  about: {vote_tally: {cast: $cast, among: unstated, weighted: false}}
  when:
    - test: $cast > 0
  say: "The vote was counted among the ballots cast, which is assumed: the policy does not say whether those who do not answer count."
  level: note
  remedy: "Check the agency's manual, and set vote.among to cast or benefited."
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - {given: {vote_tally: {<<: *vote, among: unstated, weighted: false}}, fires: true}
    - {given: {vote_tally: {<<: *vote, weighted: false}}, fires: false}

- id: verdict.majority-to-come
  when:
    - majority_tally: {cast: 0}
  then:
    - outcome: {name: vote, number: 1, passed: null, unit: "%"}
  because: "The vote is pending: no ballot is from a benefited dwelling. The policy has no vote rule, so a simple majority is assumed."
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - {given: {majority_tally: {cast: 0}}, fires: true}

- id: verdict.vote-could-turn
  when:
    - outcome: {name: vote, passed: $passed, limit: $needed}
    - silent_voters: {turnout: $turnout, if_agree: $most, if_object: $least, strict: $strict}
    - let: {other: "$least if $passed else $most"}
    - test: $passed != ($other > $needed if $strict else $other >= $needed)
  then:
    - finding: {level: warning, remedy: "Add the rest of the ballots as they come in."}
  because: "Only {turnout:.3g}% of those benefited have answered, and the others could overturn the vote."
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - given: {outcome: {name: vote, passed: false, limit: 75}, silent_voters: &silent {turnout: 17, if_agree: 83, if_object: 0, strict: false}}
      fires: true
    - {given: {outcome: {name: vote, passed: false, limit: 75}, silent_voters: {<<: *silent, if_agree: 70}}, fires: false}

- id: verdict.vote-short-of-quorum
  when:
    - vote_tally: {cast: $cast, needed: $needed, turnout: $turnout, quorum: $quorum, unconfirmed: $unconfirmed}
    - test: $cast > 0 and $turnout < $quorum
  then:
    - outcome: {name: vote, number: 1, passed: null, limit: $needed, unit: "%", unconfirmed: $unconfirmed}
  because: "The vote is pending: {turnout:.3g}% of benefited dwellings have answered, and the quorum is {quorum:.3g}%."
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - {given: {vote_tally: {<<: *vote, turnout: 49}}, fires: true}

- id: verdict.vote-to-come
  when:
    - vote_tally: {cast: 0, needed: $needed, unconfirmed: $unconfirmed}
  then:
    - outcome: {name: vote, number: 1, passed: null, limit: $needed, unit: "%", unconfirmed: $unconfirmed}
  because: "The vote of benefited owners and tenants is pending; it needs {needed:.4g}% in favor."
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - {given: {vote_tally: {<<: *vote, cast: 0}}, fires: true}
    - {given: {vote_tally: *vote}, fires: false}

- id: verdict.request-met
  when:
    - request_tally: {name: $name, asks: $asks, value: $value, limit: $limit, unit: $unit, margin: $margin}
    - test: $margin >= 0
  then:
    - outcome: {name: $name, number: 1, passed: true, value: $value, limit: $limit, unit: $unit, margin: $margin}
  because: "You asked for {asks}, and the wall meets that."
  source: The analyst's request
  cases:
    - given: {request_tally: &asked {name: goals, asks: each goal, value: 2, limit: 2, unit: receptors, margin: 0, miss: none}}
      fires: true

- id: verdict.request-missed
  when:
    - request_tally: {name: $name, asks: $asks, value: $value, limit: $limit, unit: $unit, margin: $margin, miss: $miss}
    - test: $margin < 0
  then:
    - outcome: {name: $name, number: 1, passed: false, value: $value, limit: $limit, unit: $unit, margin: $margin}
  because: "You asked for {asks}, but {miss}."
  source: The analyst's request
  cases:
    - {given: {request_tally: {<<: *asked, value: 1, margin: -1, miss: R2 is 0.3 dB short}}, fires: true, says: R2}
    - {given: {request_tally: *asked}, fires: false}
