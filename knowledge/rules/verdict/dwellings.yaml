# Feasibility and the design goal: do enough dwellings get the reduction that the policy asks for?
- fact: reduction_tally
  says: "{got:g} of {pool:g} {group}dwellings get {reduction:g} dB"

- fact: outcome
  says: "the {name} test has passed: {passed}"

- id: verdict.enough-dwellings
  when:
    - reduction_tally:
        {name: $name, number: $number, asks: $asks, reduction: $reduction, group: $group, got: $got, pool: $pool,
         pool_known: $known, needed: $needed, strict: $strict, unconfirmed: $unconfirmed}
    - test: $got > 0 and ($got > $needed if $strict else $got >= $needed)
    - let: {up_to: "'' if $known else 'up to '"}
  then:
    - outcome:
        {name: $name, number: $number, passed: true, value: $got, limit: $needed, unit: dwellings,
         margin: = $got - $needed, unconfirmed: $unconfirmed}
  because: "{got:g} of {up_to}{pool:g} {group}{pool:dwelling|dwellings} {got:gets|get} {reduction:g} dB; the policy asks for {asks}."
  source: 23 CFR 772.13(d)(1)(i) and (d)(2)(iii)
  cases:
    - given:
        reduction_tally: &half
          {name: feasibility, number: 1, asks: half, reduction: 5, group: "", got: 2, pool: 4, needed: 2, strict: false,
           pool_known: true, got_at_best: 2, needed_at_best: 2, strict_at_best: false, unconfirmed: false, lacking: []}
      fires: true
    - {given: {reduction_tally: {<<: *half, strict: true}}, fires: false}
    - {given: {reduction_tally: {<<: *half, got: 0, pool: 0, needed: 0}}, fires: false}

- id: verdict.too-few-dwellings
  when:
    - reduction_tally:
        {name: $name, number: $number, asks: $asks, reduction: $reduction, group: $group, got: $got, pool: $pool,
         pool_known: $known, needed: $needed, got_at_best: $best, needed_at_best: $least, strict_at_best: $strict, unconfirmed: $unconfirmed}
    - test: $best == 0 or ($best <= $least if $strict else $best < $least)
    - let: {up_to: "'' if $known else 'up to '"}
  then:
    - outcome:
        {name: $name, number: $number, passed: false, value: $got, limit: $needed, unit: dwellings,
         margin: = $got - $needed, unconfirmed: $unconfirmed}
  because: "{got:g} of {up_to}{pool:g} {group}{pool:dwelling|dwellings} {got:gets|get} {reduction:g} dB, where the policy asks for {asks}."
  source: 23 CFR 772.13(d)(1)(i) and (d)(2)(iii)
  cases:
    - {given: {reduction_tally: {<<: *half, got: 1, got_at_best: 1}}, fires: true, then: {outcome: {passed: false, margin: -1}}}
    - {given: {reduction_tally: {<<: *half, got: 1}}, fires: false}

- id: verdict.dwellings-untold
  when:
    - reduction_tally: {name: $name, number: $number, asks: $asks, lacking: $lacking, unconfirmed: $unconfirmed}
    - not: {outcome: {name: $name, number: $number}}
    - let:
        need: "'the reduction at every receptor' if 'level' in $lacking else 'to know which receptors are in the first row'"
  then:
    - outcome: {name: $name, number: $number, passed: null, unit: dwellings, unconfirmed: $unconfirmed, open: true}
  because: "The policy asks for {asks}, and to check that I need {need}."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {reduction_tally: {<<: *half, lacking: [row]}}, fires: true, says: first row}
    - {given: {reduction_tally: *half, outcome: {name: feasibility, number: 1}}, fires: false}
