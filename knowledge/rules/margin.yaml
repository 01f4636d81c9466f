# What a design's margin costs, against the best wall that has none.
- fact: design_margin
  says: "the design was asked for {decibels:g} dB to spare"
  fields:
    decibels: the margin
    applied: whether the wall shown was designed with it
    held: whether that wall passes with it
    interrupted: whether the user stopped the search
    without: the best passing wall with no margin, in words
    difference: the size of the difference in price between the two
    percent: that difference as a share of the wall with no margin; negative if the margin's wall is cheaper
    protected: the impacted dwellings that the wall benefits
    protected_without: those that the wall with no margin benefits
    proven: whether both walls are proven best

- fact: margin_benefits
  says: "{kept:g} of {benefited:g} benefited impacted dwellings keep the margin"

- id: margin.thin-benefits
  about: {margin_benefits: {benefited: $benefited, kept: $kept}}
  when:
    - test: $kept < $benefited
  say: >-
    The wall benefits {benefited:g} impacted {benefited:dwelling|dwellings}, {kept:g} of them with the margin of
    {decibels:g} dB: {names} {names:is|are} benefited with less to spare. The search counts only those with the margin.
  then:
    - margin_told: {what: thin benefits}
  source: The wall, judged again with every reduction smaller by the margin
  cases:
    - {given: {margin_benefits: &thin {decibels: 0.5, benefited: 33, kept: 29, names: [A3]}}, fires: true, says: A3 is benefited}
    - {given: {margin_benefits: {<<: *thin, kept: 33}}, fires: false}

- id: margin.costs
  about: {design_margin: {held: true, percent: $percent, protected: $with, protected_without: $plain, proven: $proven}}
  when:
    - test: $percent > 0 and $with >= $plain
    - let: {best: "'the best wall' if $proven else 'the best wall that I found'"}
  say: "The margin of {decibels:g} dB costs {difference} ({percent:.1f}%) more than {best} without it."
  then:
    - margin_told: {what: cost}
  source: Two designs, with and without the margin
  cases:
    - given: {design_margin: &held {decibels: 0.5, held: true, percent: 4, difference: "$9,000", protected: 9, protected_without: 9, proven: true}}
      fires: true
      says: "costs $9,000 (4.0%) more"
    - {given: {design_margin: {<<: *held, protected: 8}}, fires: false}

- id: margin.costs-dwellings
  about: {design_margin: {held: true, percent: $percent, protected: $with, protected_without: $plain, proven: $proven}}
  when:
    - test: $with < $plain
    - let: {best: "'the best wall' if $proven else 'the best wall that I found'"}
    - let: {lost: "$plain - $with", way: "'more' if $percent >= 0 else 'less'"}
  say: "With the margin of {decibels:g} dB, the wall benefits {lost:g} fewer impacted {lost:dwelling|dwellings} than {best} without it, and costs {difference} {way}."
  then:
    - margin_told: {what: dwellings}
  source: Two designs, with and without the margin
  cases:
    - {given: {design_margin: {<<: *held, protected: 7, percent: -4}}, fires: true, says: 2 fewer}

- id: margin.is-free
  about: {design_margin: {held: true, percent: $percent, protected: $with, protected_without: $plain}}
  when:
    - test: $percent <= 0 and $with >= $plain
  say: "The margin of {decibels:g} dB adds nothing to the cost."
  then:
    - margin_told: {what: free}
  source: Two designs, with and without the margin
  cases:
    - {given: {design_margin: {<<: *held, percent: 0}}, fires: true}
    - {given: {design_margin: *held}, fires: false}

- id: margin.out-of-reach
  about: {design_margin: {held: false, applied: true, without: $without}}
  say: "Without the margin of {decibels:g} dB, {without} does what is asked. To see it, design with --margin 0."
  then:
    - margin_told: {what: out of reach}
  source: Two designs, with and without the margin
  cases:
    - {given: {design_margin: {decibels: 1, held: false, applied: true, without: a wall}}, fires: true}

- id: margin.not-applied
  about: {design_margin: {applied: false, interrupted: $interrupted}}
  when:
    - let: {why: "'you stopped the search first' if $interrupted else 'there is no passing wall to add it to'"}
  say: "The margin of {decibels:g} dB has no part in this result, because {why}."
  then:
    - margin_told: {what: not applied}
  source: The design with no margin
  cases:
    - {given: {design_margin: {decibels: 1, applied: false, interrupted: true}}, fires: true, says: you stopped}
