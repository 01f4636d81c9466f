# Narrative rules: the opening, closing and connecting sentences of a design's explanation.
- id: design.mend-shape
  when:
    - misshapen: {change: $change}
  then:
    - told: {of: the shape}
  because: >-
    The wall as drawn does not meet the limits on heights, steps and gaps. It does with {change}.
  source: Practice
  cases:
    - {given: {misshapen: {change: panel 2 raised}}, fires: true, says: with panel 2 raised}

- id: design.tell-repeats
  when:
    - moves_followed: {count: $count, alike: $alike}
    - let: {kind: "'like it' if $alike else 'of the same sort or smaller'"}
  then:
    - told: {of: the repeats}
  because: "{count} more {count:move|moves} {kind} {count:follows|follow}."
  source: CHINA-I (TRR 1033)
  cases:
    - {given: {moves_followed: {count: 3, alike: true}}, fires: true, says: 3 more moves like it follow}

- id: design.end-passing
  when:
    - design_ended: {passes: true, built: true, cut_short: false, wall: $wall, price: $price, tried: $tried, kept: $kept}
  then:
    - told: {of: the end}
  because: >-
    Having kept {kept:,} of {tried:,} {tried:move|moves}, the rules stop at {wall}, for {price}. It passes, but rules of
    thumb cannot prove that no better wall does.
  source: CHINA-I (TRR 1033)
  cases:
    - given: {design_ended: {passes: true, built: true, cut_short: false, wall: panel 1, price: 9 ft2, tried: 4, kept: 2}}
      fires: true
      says: cannot prove

- id: design.end-on-nearest-miss
  when:
    - design_ended: {passes: false, built: true, cut_short: false, wall: $wall, price: $price, stopped_by: $test}
  then:
    - told: {of: the end}
  because: >-
    The rules found no wall that passes, which does not prove that there is none. Their nearest miss is {wall}, for
    {price}, and it fails the {test} test.
  source: 23 CFR 772.13(d)
  cases:
    - given: {design_ended: {passes: false, built: true, cut_short: false, wall: panel 1, price: 9 ft2, stopped_by: cost}}
      fires: true
      says: fails the cost test

- id: design.end-with-no-wall
  when:
    - design_ended: {built: false, cut_short: false, passes: $passes}
    - let: {why: "'every requirement is met without one' if $passes else 'they found no panel that would help pass a test'"}
  then:
    - told: {of: the end}
  because: "The rules draw no wall: {why}."
  source: 23 CFR 772.13(a)
  cases:
    - {given: {design_ended: {built: false, cut_short: false, passes: true}}, fires: true, says: met without one}

- id: design.end-cut-short
  when:
    - design_ended: {cut_short: true, wall: $wall}
  then:
    - told: {of: the end}
  because: "The rules were stopped before they had finished. The best so far is {wall}."
  source: CHINA-I (TRR 1033)
  cases:
    - {given: {design_ended: {cut_short: true, wall: no wall}}, fires: true}
    - {given: {design_ended: {cut_short: false, wall: no wall}}, fires: false}
