# The cost test where some benefited land earns its allowance by the wall's length.
- fact: length_tally
  says: "the wall costs {cost} dollars, and those it benefits earn {allowed}"
  fields:
    cost: the wall's cost, if known
    length: its built length, if known
    unit: ft or m
    rate: the highest of the dollars for a unit of length among those benefited
    categories: the benefited categories that earn by length
    for_homes: the dollars that the other benefited dwellings earn
    allowed: all the dollars that are surely earned
    at_most: the most that could be earned if the length were known; -1 for no bound
    whole_length: whether the allowance is just the rate over the whole length
    no_frontage: the receptors that earn by length and give no frontage
    by_frontage: the dollars earned if those earned nothing
    lacking: what an open test would need first, which is length, cost or level
    uncertain: whether some receptor's benefit is unknown
    unconfirmed: whether the test rests on an unconfirmed value

- id: verdict.cost-per-length
  when:
    - length_tally:
        {whole_length: true, cost: $cost, length: $length, unit: $unit, rate: $rate, allowed: $allowed,
         categories: $categories, uncertain: $uncertain, unconfirmed: $unconfirmed}
    - test: $cost <= $allowed or not $uncertain
    - let: {each: "round($cost / $length, 6)"}
  then:
    - outcome:
        {name: cost, number: 2, passed: = $cost <= $allowed, value: $each, limit: $rate, unit: "= '$/' + $unit",
         margin: = $rate - $each, unconfirmed: $unconfirmed}
  because: "It costs ${each:,.2f} for each {unit} of wall; the policy allows ${rate:,.2f} in {categories:category|categories} {categories}."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - given:
        length_tally: &park
          {whole_length: true, cost: 168000, length: 600, unit: ft, rate: 360, allowed: 216000, at_most: 216000, for_homes: 0,
           categories: [C], no_frontage: [Park], uncertain: false, unconfirmed: false}
      fires: true
      then: {outcome: {passed: true, value: 280}}
    - {given: {length_tally: {<<: *park, cost: 216001}}, fires: true, then: {outcome: {passed: false}}}
    - {given: {length_tally: {<<: *park, cost: 216001, uncertain: true}}, fires: false}

- id: verdict.cost-of-mixed-land
  when:
    - length_tally:
        {whole_length: false, cost: $cost, unit: $unit, rate: $rate, allowed: $sure, at_most: $most, for_homes: $homes,
         categories: $categories, uncertain: $uncertain, unconfirmed: $unconfirmed}
    - test: $cost <= $sure or (not $uncertain and $most >= 0 and $cost > $most)
    - let: {allowed: "$sure if $cost <= $sure else $most"}
    - let: {by_length: $allowed - $homes}
  then:
    - outcome:
        {name: cost, number: 2, passed: = $cost <= $allowed, value: $cost, limit: $allowed, unit: "$",
         margin: = $allowed - $cost, unconfirmed: $unconfirmed}
  because: >-
    It costs ${cost:,.0f}; the policy allows ${allowed:,.0f}: ${by_length:,.0f} for {categories:category|categories} {categories},
    at up to ${rate:,.0f} for each {unit} of wall along the frontage, and ${homes:,.0f} for the others benefited.
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - given: {length_tally: &mixed {<<: *park, whole_length: false, for_homes: 60000, allowed: 132000, at_most: 132000, by_frontage: 60000}}
      fires: true
      then: {outcome: {passed: false, margin: -36000}}
    - {given: {length_tally: {<<: *mixed, length: null, allowed: 60000, at_most: -1}}, fires: false}

- id: verdict.cost-by-length-untold
  when:
    - length_tally: {lacking: $lacking, unit: $unit, unconfirmed: $unconfirmed}
    - not: {outcome: {name: cost, number: 2}}
    - let:
        need: "'its panels, for its length' if $lacking == 'length' else 'its cost, or a unit_cost' if $lacking == 'cost' else 'the reduction at every receptor'"
  then:
    - outcome: {name: cost, number: 2, passed: null, unit: "$", unconfirmed: $unconfirmed, open: true}
  because: "The policy limits the cost for each {unit} of wall, and to check that I need {need}."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {length_tally: {<<: *park, lacking: length}}, fires: true, says: its length}

- id: verdict.whole-wall-credited
  when:
    - outcome: {name: cost, number: 2, passed: true}
    - length_tally: {cost: $cost, for_homes: $homes, by_frontage: $sure, no_frontage: $names}
    - test: len($names) > 0 and $homes > 0 and $cost > $sure
  then:
    - finding: {level: warning, remedy: "Give the frontage, so that only the wall along it earns that rate."}
  because: "The wall passes on cost only because {names}, with no frontage given, {names:earns|earn} the rate by length along the whole wall, beside what the homes earn."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {outcome: {name: cost, number: 2, passed: true}, length_tally: *mixed}, fires: true}
    - {given: {outcome: {name: cost, number: 2, passed: true}, length_tally: *park}, fires: false}
