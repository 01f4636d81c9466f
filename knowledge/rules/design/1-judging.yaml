# Asking what a move would do, and keeping or dropping it. Every kept move leaves a better wall, so design comes to an end.
- id: design.try-move
  priority: 10
  when:
    - move: {do: $do, to: $to, amount: $amount, after: $after}
    - not: {settled: {}}
    - ask: {trial: {do: $do, to: $to, amount: $amount, after: $after, number: $number, change: $change}}
  then:
    - tried: {number: $number}
  because: "The move would leave {change}."
  source: CHINA-I (TRR 1033)
  cases:
    - given:
        move: {do: step, to: [2], amount: 1, after: []}
        trial: {number: 0, do: step, to: [2], amount: 1, after: [], change: panel 2 raised}
      fires: true

- id: design.keep-passing
  priority: 20
  when:
    - trial: {number: $number, passed: false, passes: true, change: $change, price: $price, benefited: $benefited}
  then:
    - kept: {number: $number}
  because: "With {change}, the wall passes: it comes to {price} and benefits {benefited:g} {benefited:dwelling|dwellings}."
  source: 23 CFR 772.13(d)
  cases:
    - given:
        trial: {number: 0, passed: false, passes: true, benefited: 1, change: c, price: p}
      fires: true
      says: benefits 1 dwelling.

- id: design.keep-quieter
  priority: 20
  when:
    - trial: {number: $number, passes: false, nearer: 1, lacked: $lacked, lacks: $lacks, change: $change, price: $price}
    - test: $lacks < $lacked
    - let: {scale: 100 if $lacked < 1 else 10}
    - let: {before: ceil($lacked * $scale) / $scale, after: floor($lacks * $scale) / $scale}
  then:
    - kept: {number: $number}
  because: >-
    With {change}, the decibels still needed, summed over dwellings, fall from {before:,g} to {after:,g}, and the
    wall comes to {price}.
  source: CHINA-I (TRR 1033)
  cases:
    - given:
        trial: {number: 0, passes: false, nearer: 1, lacked: 4, lacks: 2.5, change: c, price: p}
      fires: true
      says: from 4 to 2.5
    - given:
        trial: {number: 0, passes: false, nearer: 1, lacked: 2, lacks: 2, change: c, price: p}
      fires: false

- id: design.keep-leaner
  priority: 20
  when:
    - trial: {number: $number, passes: false, nearer: 1, strained: $strained, strain: $strain, lacked: $lacked, lacks: $lacks}
    - test: 1 < $strain < $strained and $lacks >= $lacked
    - trial: {number: $number, change: $change, price: $price, benefited: $benefited}
  then:
    - kept: {number: $number}
  because: >-
    With {change}, the wall comes to {price} and benefits {benefited:g} {benefited:dwelling|dwellings}: {strain:.3f} times
    the cost limit, down from {strained:.3f}.
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - given:
        trial: {number: 0, passes: false, nearer: 1, strained: 1.5, strain: 1.2, lacked: 0, lacks: 0, benefited: 3, change: c, price: p}
      fires: true
      says: down from 1.500

- id: design.keep-nearer
  priority: 18
  when:
    - trial: {number: $number, passes: false, nearer: 1, change: $change, price: $price, benefited: $benefited}
    - not: {kept: {number: $number}}
  then:
    - kept: {number: $number}
  because: >-
    With {change}, the wall is nearer to passing: it comes to {price} and benefits {benefited:g}
    {benefited:dwelling|dwellings}.
  source: 23 CFR 772.13(d)
  cases:
    - given:
        trial: {number: 0, passes: false, nearer: 1, benefited: 3, change: c, price: p}
      fires: true
    - given:
        trial: {number: 0, passes: false, nearer: -1, benefited: 3, change: c, price: p}
      fires: false

- id: design.keep-protecting-more
  priority: 20
  when:
    - design_job: {aim: protect}
    - trial: {number: $number, passed: true, passes: true, gained: $gained, change: $change, price: $price}
    - test: $gained > 0
  then:
    - kept: {number: $number}
  because: >-
    With {change}, {gained:g} more impacted {gained:dwelling is|dwellings are} benefited, and at {price} the wall still
    passes.
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - given:
        design_job: {aim: protect}
        trial: {number: 0, passed: true, passes: true, gained: 2, change: c, price: p}
      fires: true
      says: 2 more impacted dwellings are
    - given:
        design_job: {aim: cheapest}
        trial: {number: 0, passed: true, passes: true, gained: 2, change: c, price: p}
      fires: false

- id: design.keep-cheaper
  priority: 20
  when:
    - design_job: {aim: $aim}
    - trial: {number: $number, nearer: 0, passes: $passes, gained: $gained, saving: $saving}
    - test: $saving > 0.0001 and ($gained == 0 or $aim != "protect" or not $passes)
    - trial: {number: $number, change: $change, difference: $difference, price: $price}
    - let: {still: "'still passes' if $passes else 'is no further from passing'"}
  then:
    - kept: {number: $number}
  because: "With {change}, the wall {still} and saves {difference}, coming to {price}."
  source: CHINA-I (TRR 1033)
  cases:
    - given:
        design_job: {aim: cheapest}
        trial: {number: 0, nearer: 0, passes: true, gained: -1, saving: 0.1, difference: d, change: c, price: p}
      fires: true
    - given:
        design_job: {aim: protect}
        trial: {number: 0, nearer: 0, passes: true, gained: -1, saving: 0.1, difference: d, change: c, price: p}
      fires: false

- id: design.keep-smoother
  priority: 20
  when:
    - trial: {number: $number, nearer: 0, gained: 0, saving: 0, smoother: $smoother, change: $change}
    - test: $smoother > 0
  then:
    - kept: {number: $number}
  because: "With {change}, the top is smoother and the price is the same."
  source: Practice
  cases:
    - given:
        trial: {number: 0, nearer: 0, gained: 0, saving: 0, smoother: 1, change: c}
      fires: true
    - given:
        trial: {number: 0, nearer: 0, gained: 0, saving: -0.01, smoother: 1, change: c}
      fires: false

- id: design.settle
  priority: 30
  when:
    - draft: {one_move: true}
    - kept: {}
  then:
    - settled: {}
  because: "One move is made at a time, and the wall is then evaluated again."
  source: CHINA-I (TRR 1033)
  cases:
    - given:
        draft: {one_move: true}
        kept: {number: 0}
      fires: true
    - given:
        draft: {one_move: false}
        kept: {number: 0}
      fires: false

- id: design.trim-first
  priority: 30
  when:
    - wall_run: {panels: $panels}
    - trial: {do: trim, to: $panels, number: $number}
    - kept: {number: $number}
  then:
    - settled: {}
  because: "Excess height is removed first, so that its saving is not credited to another move."
  source: Practice
  cases:
    - given: {wall_run: {panels: [1, 2]}, trial: {do: trim, to: [1, 2], number: 0}, kept: {number: 0}}
      fires: true

- id: design.drop-failing
  priority: 15
  when:
    - trial: {number: $number, nearer: -1, passed: $passed, stopped_by: $test, price: $price, change: $change}
    - not: {kept: {number: $number}}
    - let: {would: "'fail' if $passed else 'be further from passing, and fail'"}
  then:
    - dropped: {number: $number}
  because: "But with {change}, at {price}, the wall would {would} the {test} test. The move is dropped."
  source: 23 CFR 772.13(d)
  cases:
    - given:
        trial: {number: 0, nearer: -1, passed: true, stopped_by: cost, change: c, price: p}
      fires: true
      says: would fail the cost test

- id: design.drop-protecting-fewer
  priority: 15
  when:
    - design_job: {aim: protect}
    - trial: {number: $number, passes: true, gained: $gained, price: $price}
    - test: $gained < 0
    - not: {kept: {number: $number}}
    - let: {lost: -$gained}
  then:
    - dropped: {number: $number}
  because: "But at {price} the wall would benefit {lost:g} fewer impacted {lost:dwelling|dwellings}. The move is dropped."
  source: 23 CFR 772.13(d)
  cases:
    - given:
        design_job: {aim: protect}
        trial: {number: 0, passes: true, gained: -2, price: p}
      fires: true
      says: 2 fewer impacted dwellings

- id: design.drop-no-cheaper
  priority: 12
  when:
    - trial: {number: $number, saving: $saving, difference: $difference, change: $change}
    - not: {kept: {number: $number}}
    - not: {dropped: {number: $number}}
    - let: {way: "'more' if $saving <= 0 else 'less, which is too little to matter'"}
  then:
    - dropped: {number: $number}
  because: "But with {change}, the same result would take {difference} {way}. The move is dropped."
  source: CHINA-I (TRR 1033)
  cases:
    - given:
        trial: {number: 0, saving: -0.1, difference: 40 ft2, change: c}
      fires: true
      says: 40 ft2 more
    - given:
        trial: {number: 0, saving: 0.1, difference: 40 ft2, change: c}
        kept: {number: 0}
      fires: false

- id: design.near-enough
  when:
    - design_begins: {}
    - let: {decibels: 0.1}
  then:
    - near_enough: {decibels: $decibels}
  because: "If no wall gives the required reduction, one within {decibels:g} dB of the best possible is accepted."
  source: Practice
  cases:
    - given:
        design_begins: {}
      fires: true
      then: {near_enough: {decibels: 0.1}}
