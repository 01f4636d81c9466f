# Where a wall could stand when the study gives no line. Lengths here are in feet.
- fact: to_site
  says: "{impacted:g} impacted dwellings have no line for a wall"

- fact: siting_standard
  says: "lines keep {road:g} ft from a road's edge and {receptor:g} ft from a receptor"

- fact: drawn_line
  says: "a line can be drawn {place}"
  key: [place, least_rise, panel, road, receptor, road_width, setbacks]
  service: draw_line

- fact: line_tried
  says: "a wall was designed on the line {place}"

- fact: lines_built
  says: "the chosen design builds {names}"

- id: siting.standard
  when:
    - to_site: {unit: $unit, per_foot: $scale}
    - let: {road: 12, receptor: 30, setbacks: 4}
    - let: {from_road: $road * $scale, from_receptor: $receptor * $scale}
  then:
    - siting_standard: {panel: 50, road: $road, receptor: $receptor, road_width: 24, setbacks: $setbacks}
  because: >-
    The study gives no line for a wall, so I draw some: at least {from_road:.2g} {unit} from a road's edge and
    {from_receptor:.2g} {unit} from a receptor where there is room, and running {setbacks:g} times a home's setback past the last
    impacted one.
  source: Practice
  cases:
    - {given: {to_site: {unit: m, per_foot: 0.3048}}, fires: true, says: 3.7 m}

- id: siting.line-geometry
  when:
    - to_draw: {}
    - let: {turn: 25, sine: 0.7, jog: 0.5, share: 0.5}
  then:
    - line_geometry: {sharpest_turn: $turn, alongside: $sine, steepest_jog: $jog, least_share: $share}
  because: >-
    A turn of more than {turn:g} degrees means that the road has ended or met another. A roadway whose sine to a section
    is over {sine:g} runs alongside, as a ramp does, and a line moves out to pass it by at most {jog:g} for each unit
    along. A panel that keeps less than {share:.0%} of its clearances is left out.
  source: Practice
  cases:
    - {given: {to_draw: {}}, fires: true, says: 25 degrees}

- id: siting.beside-road
  when:
    - siting_standard: &standard {panel: $panel, road: $road, receptor: $receptor, road_width: $width, setbacks: $setbacks}
    - ask: {drawn_line: {<<: *standard, place: beside the road, least_rise: 0, length: $length}}
  then:
    - line_to_try: {place: beside the road}
  because: "A wall works best close to the source, so try {length} of line beside the road."
  source: Practice
  cases:
    - given:
        siting_standard: &usual {panel: 50, road: 12, receptor: 30, road_width: 24, setbacks: 4}
        drawn_line: {<<: *usual, place: beside the road, least_rise: 0, length: 900 ft}
      fires: true

- id: siting.near-homes
  when:
    - siting_standard: *standard
    - ask: {drawn_line: {<<: *standard, place: near the homes, least_rise: 0, length: $length}}
  then:
    - line_to_try: {place: near the homes}
  because: "A wall also works well close to the receptors, so try {length} of line near the homes."
  source: Practice
  cases:
    - {given: {siting_standard: *usual, drawn_line: {<<: *usual, place: near the homes, least_rise: 0, length: 900 ft}}, fires: true}
    - {given: {siting_standard: *usual}, fires: false}

- id: siting.high-ground
  when:
    - siting_standard: *standard
    - ask: {drawn_line: {<<: *standard, place: along the high ground, least_rise: 2, length: $length}}
  then:
    - line_to_try: {place: along the high ground}
  because: "High ground between the road and the homes adds height at no cost, so try {length} of line along it."
  source: Practice
  cases:
    - given: {siting_standard: *usual, drawn_line: {<<: *usual, place: along the high ground, least_rise: 2, length: 900 ft}}
      fires: true

# The line with the least rank is chosen. Ranks are compared item by item.
- id: siting.rank-passing
  when:
    - line_to_rank: {passes: true, aim: $aim, protected: $protected, price: $price}
  then:
    - line_rank: {rank: [0, = -$protected if $aim == 'protect' else 0, $price]}
  because: "A line whose wall passes comes first, and among those the aim decides."
  source: The aim of the design
  cases:
    - {given: {line_to_rank: {passes: true, aim: protect, protected: 8, price: 90}}, fires: true, then: {line_rank: {rank: [0, -8, 90]}}}
    - {given: {line_to_rank: {passes: true, aim: cheapest, protected: 8, price: 90}}, fires: true, then: {line_rank: {rank: [0, 0, 90]}}}

- id: siting.rank-failing
  when:
    - line_to_rank: {passes: false, proven: $proven, verdict: $verdict, protected: $protected, price_each: $each}
    - let:
        settled:
          look_up: $verdict if $proven else 'unproven'
          in: {unproven: 1, not_feasible: 3, no_impact: 4}
          else: 2
  then:
    - line_rank: {rank: [$settled, = -$protected if $settled == 3 else 0, $each]}
  because: "Of the lines whose walls fail, the one with the least complete proof comes first, since it may still have a wall that passes."
  source: Practice
  cases:
    - given: {line_to_rank: &failing {passes: false, proven: true, verdict: not_feasible, protected: 2, price_each: 45}}
      fires: true
      then: {line_rank: {rank: [3, -2, 45]}}
    - {given: {line_to_rank: {<<: *failing, proven: false}}, fires: true, then: {line_rank: {rank: [1, 0, 45]}}}

- id: siting.chosen
  about: {line_tried: {chosen: true, passes: $passes, ground: $ground}}
  when:
    - let: {best: "'does best' if $passes else 'comes nearest'"}
    - let: {heights: "'took from ' + $ground if $ground else 'interpolated'"}
  say: >-
    The study gives no line, so I drew {tried:g}, and the one {place} {best}. Any proof covers these lines only, and
    you must check that a wall can be built there.
  level: warning
  remedy: "Check the right of way, drainage, utilities and clear zone, and survey the ground, whose heights I {heights}."
  source: Practice; 23 CFR 772.13(d)(1)(ii)
  cases:
    - {given: {line_tried: {place: beside the road, chosen: true, passes: true, tried: 2, ground: ""}}, fires: true, says: these lines only}

- id: siting.passed-over
  about: {line_tried: {chosen: false, passes: true}}
  say: "The line {place} would also work: {words} benefits {protected:g} impacted {protected:dwelling|dwellings} there."
  level: note
  source: The same design, run on that line
  cases:
    - {given: {line_tried: {place: near the homes, chosen: false, passes: true, words: a wall, protected: 8}}, fires: true}

- id: siting.fails
  about: {line_tried: {chosen: false, passes: false, proven: $proven}}
  when:
    - let: {none: "'no allowed wall passes' if $proven else 'I found no wall that passes'"}
  say: "On the line {place}, {none}."
  level: note
  source: The same design, run on that line
  cases:
    - {given: {line_tried: {place: near the homes, chosen: false, passes: false, proven: false}}, fires: true, says: I found no}

- id: siting.unsettled
  about: {line_tried: {chosen: false, may_be_better: true}}
  say: "The search on the line {place} did not finish, and that line may have a better wall."
  level: note
  remedy: "Allow more time to finish the search."
  source: The optimizer's bound on that line
  cases:
    - {given: {line_tried: {place: near the homes, chosen: false, may_be_better: true}}, fires: true}
    - {given: {line_tried: {place: near the homes, chosen: false, may_be_better: false}}, fires: false}

- id: siting.judged-together
  when:
    - lines_built: {names: $names}
    - test: len($names) > 1
  then:
    - finding: {level: note, remedy: "If they serve separate neighborhoods, give each its own study."}
  because: "{names} are judged together, as one study area, so a low-cost one can offset one that would fail alone."
  source: 23 CFR 772.13(k), which limits the averaging of costs over separate areas
  cases:
    - {given: {lines_built: {names: [W1, W2]}}, fires: true, says: W1 and W2}
    - {given: {lines_built: {names: [W1]}}, fires: false}

- id: siting.ground-changes-impacts
  when:
    - ground_drawn: {before: $before, after: $after}
    - test: $before != $after
  then:
    - finding: {level: warning, remedy: "Survey the ground there, and give it as a terrain line."}
  because: >-
    The ground that I assumed under the line shields a little by itself, and changes the number of impacted dwellings from {before:g}
    to {after:g}.
  source: The ground under a barrier acts as a terrain line
  cases:
    - {given: {ground_drawn: {before: 17, after: 16}}, fires: true}
    - {given: {ground_drawn: {before: 17, after: 17}}, fires: false}
