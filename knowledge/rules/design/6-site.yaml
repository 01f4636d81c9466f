# Site problems that no choice of heights can fix: floors, reductions that are hard to get, and a line in a poor place.
- fact: floored
  says: "no wall gives {who} more than {most:.1f} dB"
  key: [share, shielded, unshielded]
  service: floored

- fact: masked
  says: "a background of {background:g} dBA hides part of the reduction at {who}"
  key: []
  service: masked

- fact: greatest_ask
  says: "the largest reduction asked for is {wanted:g} dB"
  key: []
  service: greatest_ask

- fact: line_place
  says: "{barrier} stands {to_road:.0f} from the road and {to_homes:.0f} from the homes"
  key: []
  service: line_place

- id: design.stop-at-floor
  when:
    - site_in_question: {}
    - ask: {floored: {share: 0.5, shielded: 5, unshielded: 1, cause: $cause, who: $who, most: $most, roads: $roads}}
    - let: {way: "'comes over the top' if $cause == 'over' else 'goes around the ends' if $cause == 'round' else 'comes from another road'"}
  then:
    - sound_floor: {cause: $cause, who: $who, most: $most, roads: $roads}
  because: >-
    Do not design for {who}: with every panel at its best height, the reduction there is {most:.1f} dB at most. The
    sound that {way} sets a floor.
  source: Practice
  cases:
    - given:
        site_in_question: {}
        floored: {share: 0.5, shielded: 5, unshielded: 1, cause: over, who: R1, most: 3.2, roads: []}
      fires: true
      says: 3.2 dB at most

- id: design.floor-of-another-road
  about: {sound_floor: {cause: another_road}}
  say: >-
    {roads} {roads:sets|set} a floor at {who}: the line does not shield {roads:that road|those roads}, so no wall on it
    gives more than {most:.1f} dB there.
  level: warning
  remedy: "A higher wall here will not help. Shield {roads} as well, or reduce the traffic noise there."
  source: Practice
  cases:
    - {given: {sound_floor: {cause: another_road, who: R1, most: 3, roads: [Ramp]}}, fires: true, says: Ramp sets a floor}
    - {given: {sound_floor: {cause: over, who: R1, most: 3, roads: []}}, fires: false}

- id: design.floor-round-the-line
  about: {sound_floor: {cause: round}}
  say: >-
    Sound that crosses no proposed panel sets a floor at {who}, so no wall on this line gives more than {most:.1f} dB
    there.
  level: note
  remedy: "Height will not serve them. Extend the line if they are behind it, or add one on their side of the road."
  source: Practice
  cases:
    - {given: {sound_floor: {cause: round, who: R1, most: 2}}, fires: true, says: more than 2.0 dB}

- id: design.floor-over-the-top
  about: {sound_floor: {cause: over}}
  say: "Even the tallest wall allowed lets too much over its top to {who}: it gives {most:.1f} dB at most there."
  level: note
  remedy: "To serve them, allow taller panels, or move the line to higher ground or nearer the road."
  source: Practice
  cases:
    - {given: {sound_floor: {cause: over, who: R1, most: 4.4}}, fires: true, says: 4.4 dB at most}

- id: design.floor-of-background
  when:
    - site_in_question: {}
    - ask: {masked: {who: $who, background: $background, worst: $worst, reduction: $reduction, heard: $heard}}
    - test: $reduction - $heard >= 1
  then:
    - finding:
        level: warning
        remedy: "The tests count the roads alone. Tell residents what they will hear, and expect little from more height."
  because: >-
    The background of {background:g} dBA sets a floor at {who}. At {worst} the wall takes {reduction:.1f} dB off the
    traffic, but the level heard falls by only {heard:.1f} dB.
  source: Practice
  cases:
    - {given: {site_in_question: {}, masked: {who: R1, background: 62, worst: R1, reduction: 7, heard: 4}}, fires: true}
    - {given: {site_in_question: {}, masked: {who: R1, background: 45, worst: R1, reduction: 5, heard: 4.9}}, fires: false}

- id: design.hard-reduction
  when:
    - site_in_question: {}
    - ask: {greatest_ask: {wanted: $wanted, most: $most, test: $test, who: $who}}
    - test: round($wanted) >= 10
    - let: {decibels: "round($wanted, 1)"}
    - let: {how: "'nearly impossible' if $decibels >= 20 else 'very hard' if $decibels >= 15 else 'attainable, but takes a tall, long wall'"}
    - let: {asked: "'The goal at ' + $who + ' is' if $test == 'goals' else 'The policy asks for'"}
  then:
    - finding: {level: "= 'warning' if $decibels >= 15 else 'note'"}
  because: >-
    {asked} a reduction of {decibels:g} dB, which is {how}: 5 dB is easy, 10 attainable, 15 very hard and 20 nearly
    impossible. The most that this line can give is {most:.1f} dB.
  source: Practice
  cases:
    - {given: {site_in_question: {}, greatest_ask: {wanted: 7, most: 12, test: design_goal, who: R1}}, fires: false}
    - given: {site_in_question: {}, greatest_ask: {wanted: 10, most: 12, test: design_goal, who: R1}}
      fires: true
      then: {finding: {level: note}}
    - given: {site_in_question: {}, greatest_ask: {wanted: 16, most: 12, test: goals, who: R1}}
      fires: true
      says: which is very hard
      then: {finding: {level: warning}}
    - {given: {site_in_question: {}, greatest_ask: {wanted: 20, most: 12, test: goals, who: R1}}, fires: true, says: is nearly}

- id: design.line-in-the-middle
  when:
    - site_in_question: {}
    - design_job: {unit: $unit, foot: $foot}
    - ask: {line_place: {barrier: $barrier, to_road: $road, to_homes: $homes, sag: $sag}}
    - test: min($road, $homes) > max(100 * $foot, ($road + $homes) / 3) and $sag > -4 * $foot
  then:
    - finding: {level: note, subject: $barrier, remedy: "If the right of way allows, try a line beside the road or just in front of the homes."}
  because: >-
    {barrier} stands about {road:,.0f} {unit} from the road and {homes:,.0f} {unit} from the first row. Midway is where a
    wall does least for its height.
  source: Practice
  cases:
    - given: {site_in_question: {}, design_job: {unit: ft, foot: 1}, line_place: {barrier: W1, to_road: 150, to_homes: 140, sag: 0}}
      fires: true
    - given: {site_in_question: {}, design_job: {unit: ft, foot: 1}, line_place: {barrier: W1, to_road: 40, to_homes: 250, sag: 0}}
      fires: false
    - given: {site_in_question: {}, design_job: {unit: ft, foot: 1}, line_place: {barrier: W1, to_road: 150, to_homes: 140, sag: -9}}
      fires: false

- id: design.line-on-low-ground
  when:
    - site_in_question: {}
    - design_job: {unit: $unit, foot: $foot}
    - ask: {line_place: {barrier: $barrier, sag: $sag}}
    - test: $sag >= 4 * $foot
  then:
    - finding: {level: note, subject: $barrier, remedy: "Try a line on the highest ground: the top of a cut, or the shoulder of a fill."}
  because: >-
    The base of {barrier} lies about {sag:.1f} {unit} below a straight slope from the road to the first row, so that much
    of its height only makes up for the low ground.
  source: Practice
  cases:
    - {given: {site_in_question: {}, design_job: {unit: m, foot: 0.3048}, line_place: {barrier: W1, sag: 2}}, fires: true}
    - {given: {site_in_question: {}, design_job: {unit: ft, foot: 1}, line_place: {barrier: W1, sag: 2}}, fires: false}
