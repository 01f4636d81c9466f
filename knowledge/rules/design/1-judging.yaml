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

- id: design.keep-passing
  priority: 20
  when:
    - trial: {number: $number, passed: false, passes: true, change: $change, price: $price, benefited: $benefited}
  then:
    - kept: {number: $number}
  because: "With {change}, the wall passes: it comes to {price} and benefits {benefited:g} {benefited:dwelling|dwellings}."
  source: 23 CFR 772.13(d)

- id: design.keep-quieter
  priority: 20
  when:
    - trial: {number: $number, passes: false, nearer: 1, lacked: $lacked, lacks: $lacks, change: $change, price: $price}
    - test: $lacks < $lacked
  then:
    - kept: {number: $number}
  because: >-
    With {change}, the decibels still needed, summed over dwellings, fall from {lacked:,.1f} to {lacks:,.1f}, and the
    wall comes to {price}.
  source: CHINA-I (TRR 1033)

- id: design.keep-nearer
  priority: 20
  when:
    - trial: {number: $number, passes: false, nearer: 1, lacked: $lacked, lacks: $lacks, change: $change, price: $price}
    - test: $lacks >= $lacked
    - trial: {number: $number, benefited: $benefited}
  then:
    - kept: {number: $number}
  because: >-
    With {change}, the wall is nearer to passing: it comes to {price} and benefits {benefited:g}
    {benefited:dwelling|dwellings}.
  source: 23 CFR 772.13(d)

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

- id: design.keep-cheaper
  priority: 20
  when:
    - design_job: {aim: $aim}
    - trial: {number: $number, nearer: 0, passes: $passes, gained: $gained, saving: $saving}
    - test: $saving > 0 and ($gained == 0 or $aim != "protect" or not $passes)
    - trial: {number: $number, change: $change, difference: $difference, price: $price}
    - let: {still: "'still passes' if $passes else 'is no further from passing'"}
  then:
    - kept: {number: $number}
  because: "With {change}, the wall {still} and saves {difference}, coming to {price}."
  source: CHINA-I (TRR 1033)

- id: design.keep-smoother
  priority: 20
  when:
    - trial: {number: $number, nearer: 0, gained: 0, saving: 0, smoother: $smoother, change: $change}
    - test: $smoother > 0
  then:
    - kept: {number: $number}
  because: "With {change}, the top is smoother and the price is the same."
  source: Practice

- id: design.settle
  priority: 30
  when:
    - draft: {one_move: true}
    - kept: {}
  then:
    - settled: {}
  because: "One move is made at a time, and the wall is then looked at afresh."
  source: CHINA-I (TRR 1033)

- id: design.drop-failing
  priority: 15
  when:
    - trial: {number: $number, nearer: -1, stopped_by: $test, price: $price, change: $change}
    - not: {kept: {number: $number}}
  then:
    - dropped: {number: $number}
  because: "But with {change}, at {price}, the wall would fail on {test}, so the move is dropped."
  source: 23 CFR 772.13(d)

- id: design.drop-no-better
  priority: 15
  when:
    - trial: {number: $number, nearer: 0, price: $price, change: $change}
    - not: {kept: {number: $number}}
  then:
    - dropped: {number: $number}
  because: "But with {change}, at {price}, it is no better, so the move is dropped."
  source: CHINA-I (TRR 1033)

- id: design.near-enough
  when:
    - design_begins: {}
    - let: {decibels: 0.1}
  then:
    - near_enough: {decibels: $decibels}
  because: "Where no wall gives what is asked, one that comes within {decibels:g} dB of the most there is will do."
  source: Practice
