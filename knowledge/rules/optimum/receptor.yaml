# Why a receptor is left out. The rules ask how much any wall could do for it, and only then what that would cost.
- fact: left_out
  says: "{receptor} is not benefited"

- fact: reach
  says: "no allowed wall gives {receptor} more than {ceiling:.1f} dB"
  key: [receptor]
  service: reach

- fact: inclusion
  says: "benefiting {receptor} too would add {extra}"
  key: [receptor]
  service: inclusion

- fact: height_wished
  says: "you allow no panel over {height:g} {unit}"

- id: optimum.within-your-limit
  when:
    - left_out: {receptor: $receptor}
    - height_wished: {height: $height, unit: $unit}
  then:
    - limit_told: {receptor: $receptor}
  because: "What follows holds within your limit of {height:g} {unit}; a taller wall may do more for {receptor}."
  source: Your own constraint
  cases:
    - {given: {left_out: {receptor: R5, needed: 5}, height_wished: {height: 12, unit: ft}}, fires: true, says: 12 ft}
    - {given: {left_out: {receptor: R5, needed: 5}}, fires: false}

- id: optimum.out-of-reach
  when:
    - left_out: {receptor: $receptor, needed: $needed}
    - ask: {reach: {receptor: $receptor, ceiling: $ceiling, reaches: false, unshielded: $unshielded}}
    - let: {shown: "ceil($ceiling * 100) / 100"}
  then:
    - answered: {receptor: $receptor}
  because: "No allowed wall benefits {receptor}: the most that any could take off is {shown:g} dB, short of {needed:g}. Without a wall, {unshielded:.0f}% of its sound arrives by paths that cross no panel."
  source: The best of all allowed walls for that receptor alone
  cases:
    - given:
        left_out: &out {receptor: R5, needed: 5}
        reach: &reach {receptor: R5, ceiling: 3.2, reaches: false, unshielded: 40}
      fires: true
    - {given: {left_out: *out, reach: {<<: *reach, reaches: true}}, fires: false}

- id: optimum.inclusion-passes
  when:
    - left_out: {receptor: $receptor}
    - reach: {receptor: $receptor, reaches: true}
    - ask: {inclusion: {receptor: $receptor, words: $words, extra: $extra, way: $way, proven: $proven, failure: null}}
    - let: {cheapest: "'The cheapest wall' if $proven else 'The cheapest wall that I found'"}
  then:
    - answered: {receptor: $receptor}
  because: "{cheapest} that benefits {receptor} as well costs {extra} {way}: it is {words}, and it passes the policy."
  source: The optimizer, asked to keep every present benefit and add this one
  cases:
    - given:
        left_out: *out
        reach: {<<: *reach, reaches: true}
        inclusion: &added {receptor: R5, words: a wall, extra: "$12,000", way: more, proven: true, failure: null}
      fires: true

- id: optimum.inclusion-fails
  when:
    - inclusion: {receptor: $receptor, words: $words, extra: $extra, way: $way, proven: $proven, failure: $failure}
    - let: {cheapest: "'The cheapest wall' if $proven else 'The cheapest wall that I found'"}
  then:
    - answered: {receptor: $receptor}
  because: "{cheapest} that benefits {receptor} as well costs {extra} {way}: it is {words}, and it fails the policy. {failure}"
  source: The optimizer, asked to keep every present benefit and add this one
  cases:
    - {given: {inclusion: {<<: *added, failure: It costs too much.}}, fires: true}
    - {given: {inclusion: *added}, fires: false}

- id: optimum.inclusion-untold
  when:
    - left_out: {receptor: $receptor}
    - reach: {receptor: $receptor, reaches: true, ceiling: $ceiling}
    - not: {inclusion: {receptor: $receptor}}
  then:
    - answered: {receptor: $receptor}
  because: "A wall might take up to {ceiling:.1f} dB off {receptor}, but I found none that benefits it and keeps the present benefits."
  source: The optimizer, asked to keep every present benefit and add this one
  cases:
    - {given: {left_out: *out, reach: {<<: *reach, reaches: true}}, fires: true}

- id: optimum.reach-untold
  when:
    - left_out: {receptor: $receptor}
    - not: {reach: {receptor: $receptor}}
  then:
    - answered: {receptor: $receptor}
  because: "I cannot tell what another wall would do at {receptor}: that takes its position and the roads, or its contributions."
  source: The study's own data
  cases:
    - {given: {left_out: *out}, fires: true}
