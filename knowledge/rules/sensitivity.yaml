# Sensitivity of a verdict: the smallest change in each input that would change it, for the same wall.
- fact: flip
  says: "a change in the {of} flips the verdict"

- fact: leeway
  says: "changes of up to {reach:g} dB were tried"

- fact: flipped
  says: "the verdict {to} means that {words}"

- id: sensitivity.own-rules
  about: {own_rules: {}}
  say: "I cannot tell how firm the verdict is, because I do not know the thresholds of your own {ids:rule|rules} {ids}."
  source: The shifts are tried at the policy's thresholds only
  cases:
    - {given: {own_rules: {ids: [benefit.reached]}}, fires: true, says: own rule benefit.reached}

- id: sensitivity.site-in-doubt
  about: {site_doubt: {}}
  say: "No change of the inputs was tried, because the site is in doubt."
  source: Practice
  cases:
    - {given: {site_doubt: {rules: [plan.no-data]}}, fires: true}

- id: sensitivity.new-verdict
  priority: 10
  when:
    - flip: {to: $to}
    - leeway: {wall: $wall}
    - let:
        words:
          look_up: $to
          in:
            no_impact: no dwelling would be impacted
            recommended: this wall would pass
            undecided: = 'I could not judge this wall' if $wall else 'there would be an impact'
            not_feasible: this wall would not be feasible
          else: this wall would be feasible but not reasonable
  then:
    - flipped: {to: $to, words: $words}
  because: "After such a change, {words}."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {flip: {to: not_feasible}, leeway: {wall: true}}, fires: true, says: would not be feasible}
    - {given: {flip: {to: undecided}, leeway: {wall: false}}, fires: true, says: would be an impact}
    - {given: {flip: {to: null}, leeway: {wall: true}}, fires: false}

- id: sensitivity.levels
  when:
    - flip: {of: levels, way: $way, decibels: $decibels, percent: $percent, to: $to}
    - flipped: {to: $to, words: $words}
    - let: {more: "'more' if $way == 'rise' else 'less'"}
  then:
    - sensitive: {to: levels, way: $way}
  because: "If build levels {way} {decibels:.1f} dB ({percent:,.0f}% {more} traffic), {words}."
  source: The verdict rules, run again on the changed levels; twice the traffic adds 3 dB
  cases:
    - given:
        flip: {of: levels, way: rise, decibels: 3, percent: 99.5, to: recommended}
        flipped: &passes {to: recommended, words: this wall would pass}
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
    - flip: {of: reductions, way: $way, decibels: $decibels, to: $to}
    - flipped: {to: $to, words: $words}
  then:
    - sensitive: {to: reductions, way: $way}
  because: "With every reduction {decibels:.1f} dB {way}, {words}."
  source: The verdict rules, run again on the changed reductions
  cases:
    - {given: {flip: {of: reductions, way: smaller, decibels: 0.4, to: recommended}, flipped: *passes}, fires: true}
    - {given: {flip: {of: reductions, way: larger, decibels: null}}, fires: false}

- id: sensitivity.unit-cost
  when:
    - flip: {of: unit cost, percent: $percent, to: $to}
    - flipped: {to: $to, words: $words}
    - let: {size: abs($percent), way: "'rise by more than' if $percent >= 0 else 'fall by'"}
  then:
    - sensitive: {to: unit cost}
  because: "If the unit cost were to {way} {size:,.1f}%, {words}."
  source: The verdict rules, run again on the changed cost
  cases:
    - {given: {flip: {of: unit cost, percent: -12.5, to: recommended}, flipped: *passes}, fires: true, says: fall by 12.5%}

- id: sensitivity.unit-cost-firm
  when:
    - leeway: {wall: true}
    - flip: {of: unit cost, percent: null}
  then:
    - firm: {against: unit cost}
  because: "The unit cost alone cannot flip the verdict."
  source: The verdict rules, run again on the changed cost
  cases:
    - {given: {leeway: {wall: true}, flip: {of: unit cost}}, fires: true}
