# How firm a verdict is: the least change in each input that would flip it, with the wall held as it is.
- fact: flip
  says: "a change in the {of} flips the verdict"

- fact: leeway
  says: "changes of up to {reach:g} dB were tried"

- id: sensitivity.levels
  when:
    - flip: {of: levels, way: $way, decibels: $decibels, percent: $percent}
    - leeway: {wall: $wall}
    - let: {more: "'more' if $way == 'rise' else 'less'", this: "'The verdict on this wall' if $wall else 'The verdict'"}
  then:
    - sensitive: {to: levels, way: $way}
  because: "{this} flips if build levels {way} {decibels:.1f} dB ({percent:,.0f}% {more} traffic)."
  source: The verdict rules, run again on the changed levels; twice the traffic adds 3 dB
  cases:
    - given: {flip: {of: levels, way: rise, decibels: 3, percent: 99.5}, leeway: {wall: true}}
      fires: true
      says: "rise 3.0 dB (100% more traffic)"

- id: sensitivity.levels-firm
  when:
    - leeway: {reach: $reach}
    - not: {sensitive: {to: levels}}
  then:
    - firm: {against: levels}
  because: "No change of up to {reach:g} dB in the build levels, or in the traffic that sets them, flips the verdict."
  source: The verdict rules, run again on the changed levels
  cases:
    - {given: {leeway: {reach: 10}}, fires: true}
    - {given: {leeway: {reach: 10}, sensitive: {to: levels}}, fires: false}

- id: sensitivity.reductions
  when:
    - flip: {of: reductions, way: $way, decibels: $decibels}
  then:
    - sensitive: {to: reductions, way: $way}
  because: "It flips if every reduction is {decibels:.1f} dB {way}."
  source: The verdict rules, run again on the changed reductions
  cases:
    - {given: {flip: {of: reductions, way: smaller, decibels: 0.4}}, fires: true}
    - {given: {flip: {of: reductions, way: larger, decibels: null}}, fires: false}

- id: sensitivity.unit-cost
  when:
    - flip: {of: unit cost, percent: $percent}
    - let: {size: abs($percent), way: "'rises by more than' if $percent >= 0 else 'falls by'"}
  then:
    - sensitive: {to: unit cost}
  because: "It flips if the unit cost {way} {size:,.1f}%."
  source: The verdict rules, run again on the changed cost
  cases:
    - {given: {flip: {of: unit cost, percent: -12.5}}, fires: true, says: falls by 12.5%}

- id: sensitivity.unit-cost-firm
  when:
    - leeway: {wall: true}
    - flip: {of: unit cost, percent: null}
  then:
    - firm: {against: unit cost}
  because: "The unit cost alone cannot flip it."
  source: The verdict rules, run again on the changed cost
  cases:
    - {given: {leeway: {wall: true}, flip: {of: unit cost}}, fires: true}
