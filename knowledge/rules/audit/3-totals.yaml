# The policy's tests, and what a file says of the whole design.
- fact: failed_test
  says: "the design fails the {name} test"

- fact: claimed_count
  says: "the file counts {claimed:g} {words} dwellings, and the levels give {found:g}"
  fields:
    name: impacted, benefited or impacted_benefited
    words: the same in words
    basis: given or screening
    claimed: the file's total, or else the sum of its flags
    stated: whether the file states the total
    of_dwellings: false where the file does not say what its total counts
    found: the dwellings known to be in the group
    most: those plus the undetermined dwellings
    by_rounding: the dwellings whose place in the group is decided by rounding
    points: the receptors that stand for those found
    flagged_points: the receptors that the file flags; -1 where it has no such flags

- fact: claimed_outlay
  says: "the file gives the wall's {name} as {claimed:,.0f}"

- fact: claimed_verdict
  says: "the file's verdict is {claimed}"

- fact: claim_is
  says: "the claim about {name} agrees: {agrees}"

- id: audit.test-failed
  when:
    - failed_test: {name: $name, message: $message}
    - test: $name != 'height'
    - let: {test: "'design goal' if $name == 'design_goal' else $name"}
  then:
    - finding: {level: error, subject: $name, remedy: "Redesign the wall, or report that it is not feasible and reasonable."}
  because: "The design fails the {test} test. {message}"
  source: 23 CFR 772.13(d)
  cases:
    - {given: {failed_test: {name: design_goal, message: Nobody gets 7 dB.}}, fires: true, says: design goal test}
    - {given: {failed_test: {name: height, message: Too tall.}}, fires: false}

- id: audit.wall-not-called-for
  about: {audited: {verdict: no_impact, wall: true}}
  say: "The study has a wall, but no dwelling is impacted."
  level: warning
  remedy: "Check the levels and categories. Without an impact a wall is not eligible for federal aid."
  source: 23 CFR 772.15(a)
  cases:
    - {given: {audited: {verdict: no_impact, wall: true}}, fires: true}
    - {given: {audited: {verdict: no_impact, wall: false}}, fires: false}

- id: audit.count-compared
  when:
    - claimed_count: {name: $name, claimed: $claimed, found: $found, most: $most}
    # A report may round the fractions of a dwelling that parks are given.
    - let: {slack: "0.5 if $claimed == floor($claimed) else 0.05"}
    - let: {near: abs($claimed - $found) <= $slack}
  then:
    - claim_is: {name: $name, agrees: "= true if $near else null if $found < $claimed <= $most + $slack else false"}
  because: "The file counts {claimed:g} dwellings, where the levels give {found:g}."
  source: 23 CFR 772.5
  cases:
    - given:
        claimed_count: &count
          {name: benefited, words: benefited, basis: given, claimed: 12, stated: true, of_dwellings: true, found: 9, most: 9, by_rounding: 0, points: 7, flagged_points: -1}
      fires: true
      then: {claim_is: {agrees: false}}
    - {given: {claimed_count: {<<: *count, found: 12.4}}, fires: true, then: {claim_is: {agrees: true}}}
    - {given: {claimed_count: {<<: *count, most: 13}}, fires: true, then: {claim_is: {agrees: null}}}
    - {given: {audited: {wall: true}}, fires: false}

- id: audit.points-counted
  when:
    - claimed_count:
        {name: $name, words: $words, stated: true, claimed: $claimed, found: $found, points: $points,
         flagged_points: $flagged, of_dwellings: $plain, basis: $basis}
    - claim_is: {name: $name, agrees: false}
    - test: $points != $found and $claimed in [$points, $flagged]
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
  then:
    - miscounted: {name: $name}
    - finding: {level: = $gravity if $plain else 'warning', subject: $name, remedy: "Count each dwelling that a receptor stands for."}
  because: "The file's total of {claimed:g} {words} is a count of receptors; the dwelling count is {found:g}.{caveat}"
  source: 23 CFR 772.5, multifamily dwelling
  cases:
    - given:
        claimed_count: {<<: *count, claimed: 7}
        claim_is: &wrong {name: benefited, agrees: false}
        footing: &firm {basis: given, level: error, caveat: ""}
      fires: true
    - given: {claimed_count: {<<: *count, claimed: 7, of_dwellings: false}, claim_is: *wrong, footing: *firm}
      fires: true
      then: {finding: {level: warning}}
    - {given: {claimed_count: *count, claim_is: *wrong, footing: *firm}, fires: false}

- id: audit.total-unsupported
  when:
    - claimed_count: {name: $name, words: $words, stated: true, claimed: $claimed, found: $found, by_rounding: $close, basis: $basis}
    - claim_is: {name: $name, agrees: false}
    - not: {miscounted: {name: $name}}
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
    - let: {excuse: "' Rounding may explain that.' if round(abs($claimed - $found), 6) <= $close else ''"}
  then:
    - finding: {level: = $gravity if $excuse == '' else 'warning', subject: $name, remedy: "Recount the dwellings, and recompute anything based on the total."}
  because: "The file counts {claimed:g} {claimed:dwelling|dwellings} as {words}, but the levels give {found:g}.{excuse}{caveat}"
  source: 23 CFR 772.13(d)
  cases:
    - {given: {claimed_count: *count, claim_is: *wrong, footing: *firm}, fires: true, says: give 9}
    - {given: {claimed_count: {<<: *count, by_rounding: 3}, claim_is: *wrong, footing: *firm}, fires: true, then: {finding: {level: warning}}}
    - {given: {claimed_count: *count, claim_is: *wrong, footing: *firm, miscounted: {name: benefited}}, fires: false}

- id: audit.flags-add-up-otherwise
  when:
    - claimed_count: {name: $name, words: $words, stated: false, claimed: $claimed, found: $found}
    - claim_is: {name: $name, agrees: false}
  then:
    - finding: {level: note, subject: $name}
  because: "The file's flags mark {claimed:g} {claimed:dwelling|dwellings} as {words}, where the levels give {found:g}."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {claimed_count: {<<: *count, stated: false}, claim_is: *wrong}, fires: true}
    - {given: {claimed_count: *count, claim_is: *wrong}, fires: false}

- id: audit.outlay-compared
  when:
    - claimed_outlay: {name: $name, claimed: $claimed, found: $found}
  then:
    - claim_is: {name: $name, agrees: = abs($claimed - $found) <= 0.01 * $found}
  because: "A {name} of {claimed:,.0f} agrees with {found:,.0f} if it is within the 1% that rounding explains."
  source: Practice
  cases:
    - given: {claimed_outlay: &cost {name: cost, claimed: 400000, found: 488742, unit: $, by: its panels, own_price: true}}
      fires: true
      then: {claim_is: {agrees: false}}
    - {given: {claimed_outlay: {<<: *cost, claimed: 490000}}, fires: true, then: {claim_is: {agrees: true}}}
    - {given: {claimed_outlay: {<<: *cost, found: null}}, fires: false}

- id: audit.outlay-unsupported
  when:
    - claimed_outlay: {name: $name, claimed: $claimed, found: $found, unit: $unit, by: $by, own_price: $own}
    - claim_is: {name: $name, agrees: false}
    - let: {before: "'$' if $unit == '$' else ''", after: "'' if $unit == '$' else ' ' + $unit"}
    - let: {price: "'' if $own else ' at the unit cost in the policy'"}
  then:
    - finding: {level: "= 'error' if $own else 'warning'", subject: $name, remedy: "Check the heights, lengths and unit cost. The tests used the second figure."}
  because: "The wall's {name} is given as {before}{claimed:,.0f}{after}, but by {by}{price} it is {before}{found:,.0f}{after}."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {claimed_outlay: *cost, claim_is: {name: cost, agrees: false}}, fires: true, says: "$488,742"}
    - {given: {claimed_outlay: *cost, claim_is: {name: cost, agrees: true}}, fires: false}

- id: audit.repriced
  when:
    - repriced: {cost: $cost, measured: $measured}
    - test: abs($cost - $measured) > 0.01 * $measured
  then:
    - finding: {level: "= 'warning' if $cost < $measured else 'note'", subject: cost}
  because: "The cost given, ${cost:,.0f}, was used in place of the ${measured:,.0f} computed from the unit costs. Any other wall is priced in the same proportion."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {repriced: {cost: 300000, measured: 400000}}, fires: true, then: {finding: {level: warning}}}
    - {given: {repriced: {cost: 400000, measured: 400100}}, fires: false}

- id: audit.price-below-policy
  when:
    - unit_price: {price: $price, usual: $usual, by_policy: $cost, unit: $unit}
    - dollar_limit: {share: $share}
    - let: {times: $share * $usual / $price}
    - test: $price < 0.99 * $usual and $times > 1
  then:
    - finding: {level: warning, subject: cost, remedy: "Ask what supports the lower price."}
  because: >-
    The wall passes only at its own price of ${price:,.2f}/{unit}. At the policy's ${usual:,.2f} it would cost
    ${cost:,.0f}, which is {times:.2f} times the limit.
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - given: {unit_price: &cheap {price: 15, usual: 32, by_policy: 320000, unit: ft2}, dollar_limit: {share: 0.9375}}
      fires: true
      says: 2.00 times the limit
    - {given: {unit_price: *cheap, dollar_limit: {share: 0.4}}, fires: false}

- id: audit.outlay-inferred
  about: {inferred_outlay: {name: $name, unit_cost: $price}}
  when:
    - let: {other: "'area' if $name == 'cost' else 'cost'"}
  say: "Only the {other} is given, so the {name} comes from the policy's ${price:,.4g}/{unit}: {area:,.0f} {unit} for ${cost:,.0f}."
  level: note
  subject: $name
  remedy: "Give --{name} if the wall is priced otherwise."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {inferred_outlay: {name: area, cost: 90000, area: 3000, unit_cost: 30, unit: ft2}}, fires: true, says: "3,000 ft2"}
    - {given: {audited: {wall: true}}, fires: false}

- id: audit.verdict-compared
  when:
    - claimed_verdict: {claimed: $claimed, found: $found}
  then:
    - claim_is: {name: verdict, agrees: "= null if 'undecided' in [$claimed, $found] else $claimed == $found"}
  because: "The file's verdict is {claimed}, and the audit's is {found}."
  source: 23 CFR 772.13(d)
  cases:
    - given: {claimed_verdict: &verdict {claimed: recommended, found: not_feasible, claimed_words: recommended, found_words: not feasible, searched: false}}
      fires: true
      then: {claim_is: {agrees: false}}
    - {given: {claimed_verdict: {<<: *verdict, found: undecided}}, fires: true, then: {claim_is: {agrees: null}}}
    - {given: {audited: {wall: true}}, fires: false}

- id: audit.verdict-unsupported
  when:
    - claimed_verdict: {claimed: $claimed, found: $found, claimed_words: $theirs, found_words: $ours, searched: $searched}
    - claim_is: {name: verdict, agrees: false}
    - test: not ($searched and $found == 'recommended')
    - let: {same_end: "'not_' in $claimed and 'not_' in $found"}
  then:
    - finding: {level: "= 'warning' if $same_end else 'error'", subject: verdict, remedy: "Correct the conclusion, or the figures that it rests on."}
  because: 'The file concludes "{theirs}", but its figures lead to "{ours}".'
  source: 23 CFR 772.13(d)
  cases:
    - {given: {claimed_verdict: *verdict, claim_is: &denied {name: verdict, agrees: false}}, fires: true, then: {finding: {level: error}}}
    - {given: {claimed_verdict: {<<: *verdict, claimed: not_reasonable}, claim_is: *denied}, fires: true, then: {finding: {level: warning}}}
    - {given: {claimed_verdict: *verdict, claim_is: {name: verdict, agrees: true}}, fires: false}

- id: audit.verdict-denies-impacts
  when:
    - claimed_verdict: {claimed: no_impact, found: undecided}
    - audited: {impacted: $impacted}
    - test: $impacted > 0
  then:
    - finding: {level: error, subject: verdict, remedy: "Report the impacts, and consider abatement for them."}
  because: "The file concludes that there is no impact, but {impacted:g} {impacted:dwelling is|dwellings are} impacted."
  source: 23 CFR 772.13(a)
  cases:
    - {given: {claimed_verdict: {claimed: no_impact, found: undecided}, audited: {impacted: 3}}, fires: true}
    - {given: {claimed_verdict: {claimed: no_impact, found: undecided}, audited: {impacted: 0}}, fires: false}

- id: audit.not-validated
  when:
    - validated: {valid: false, misses: $misses, tolerance: $tolerance, basis: $basis}
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
  then:
    - finding: {level: $gravity, subject: measurements, remedy: "Find the cause and run the model again before relying on its levels."}
  because: "The model misses the measured level by more than {tolerance:g} dB at {misses}.{caveat}"
  source: 23 CFR 772.11(d)(2)
  cases:
    - {given: {validated: {valid: false, misses: [M1], tolerance: 3, basis: given}, footing: *firm}, fires: true}
    - {given: {validated: {valid: true, misses: [], tolerance: 3, basis: given}, footing: *firm}, fires: false}
