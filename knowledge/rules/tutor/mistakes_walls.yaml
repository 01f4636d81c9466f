# The usual mistakes in designing and measuring a wall. mistakes_sound.yaml says how these rules are used.

- id: tutor.sighted-from-the-road
  when:
    - sighting: {from_road: $from_road}
  then:
    - mistake: {gives: $from_road}
  because: >-
    You drew the line from the road's surface. That hides the tires, but the line must start at the top of the truck's
    stack.
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - {given: {sighting: {from_road: 6}}, fires: true, then: {mistake: {gives: 6}}}
    - {given: {sighting: {}}, fires: false}

- id: tutor.sighted-from-the-wrong-end
  when:
    - sighting: {from_far_end: $from_far_end}
  then:
    - mistake: {gives: $from_far_end}
  because: >-
    You measured the wall's place from the wrong end. It stands near the trucks, so the line there is still close to the
    stack's height.
  source: Practice
  cases:
    - {given: {sighting: {from_far_end: 19}}, fires: true, then: {mistake: {gives: 19}}}
    - {given: {sighting: {}}, fires: false}

- id: tutor.gave-the-reduction
  when:
    - shadow: {loss: $loss}
  then:
    - mistake: {gives: $loss}
  because: >-
    That is the reduction. The question asks for the level that is left when it is taken off.
  source: FHWA-RD-77-108
  cases:
    - {given: {shadow: {loss: 9}}, fires: true, then: {mistake: {gives: 9}}}
    - {given: {shadow: {}}, fires: false}

- id: tutor.stopped-at-grazing
  when:
    - shadow: {level: $level, grazing: $grazing}
  then:
    - mistake: {gives: = $level - $grazing}
  because: >-
    You took off {grazing:g} dB, as for a wall that just touches the line of sight. This one stands above it, and the
    path difference says how much more it gives.
  source: FHWA-RD-77-108
  cases:
    - {given: {shadow: {level: 70, grazing: 5}}, fires: true, then: {mistake: {gives: 65}}}
    - {given: {shadow: {}}, fires: false}

- id: tutor.chose-the-middle
  when:
    - placing: {middle: $middle}
  then:
    - mistake: {gives: $middle}
  because: >-
    Halfway is the worst place: that is where a wall bends the path least. It does more close to either end.
  source: FHWA-RD-77-108
  cases:
    - {given: {placing: {middle: Y}}, fires: true, then: {mistake: {gives: Y}}}
    - {given: {placing: {}}, fires: false}

- id: tutor.stopped-at-the-homes
  when:
    - running_past: {homes: $homes}
  then:
    - mistake: {gives: $homes}
  because: >-
    That wall stops at the last homes, so they would hear half of the road around its ends. It must run on past them.
  source: Practice
  cases:
    - {given: {running_past: {homes: 400}}, fires: true, then: {mistake: {gives: 400}}}
    - {given: {running_past: {}}, fires: false}

- id: tutor.ran-past-one-end
  when:
    - running_past: {homes: $homes, west: $west}
  then:
    - mistake: {gives: = $homes + $west}
  because: >-
    You ran the wall past only one end of the row. Sound comes around both.
  source: Practice
  cases:
    - {given: {running_past: {homes: 400, west: 200}}, fires: true, then: {mistake: {gives: 600}}}
    - {given: {running_past: {}}, fires: false}

- id: tutor.ran-past-the-other-end
  when:
    - running_past: {homes: $homes, west: $west, east: $east}
    - test: $east != $west
  then:
    - mistake: {gives: = $homes + $east}
  because: >-
    You ran the wall past only one end of the row. Sound comes around both.
  source: Practice
  cases:
    - {given: {running_past: {homes: 400, west: 200, east: 300}}, fires: true, then: {mistake: {gives: 700}}}
    - {given: {running_past: {homes: 400, west: 200, east: 200}}, fires: false}

- id: tutor.ignored-the-ends
  when:
    - ceiling: {build: $build, over: $over}
  then:
    - mistake: {gives: = $build - $over}
  because: >-
    You counted the sound over the top. Height removes that part; it is the sound around the ends that stays.
  source: FHWA-RD-77-108
  cases:
    - {given: {ceiling: {build: 75, over: 63}}, fires: true, then: {mistake: {gives: 12}}}
    - {given: {ceiling: {}}, fires: false}

- id: tutor.gave-the-level-left
  when:
    - ceiling: {open: $open}
  then:
    - mistake: {gives: $open}
  because: >-
    That is the level that would be left. The reduction is the level with no wall minus that level.
  source: FHWA-RD-77-108
  cases:
    - {given: {ceiling: {open: 68}}, fires: true, then: {mistake: {gives: 68}}}
    - {given: {ceiling: {}}, fires: false}

- id: tutor.raised-when-the-ends-leak
  when:
    - spending: {raise: $raise, over: $over, leak: $leak}
    - test: $leak > $over
  then:
    - mistake: {gives: $raise}
  because: >-
    You raised the wall when most sound comes around it. Only {over:.1f} dBA comes over the top, while {leak:.1f} comes
    around one end, and more height will not reduce that.
  source: Practice
  cases:
    - {given: {spending: {raise: raise, over: 60, leak: 65}}, fires: true, then: {mistake: {gives: raise}}}
    - {given: {spending: {raise: raise, over: 65, leak: 60}}, fires: false}

- id: tutor.ignored-the-gap
  when:
    - gapped: {build: $build, over: $over}
  then:
    - mistake: {gives: = $build - $over}
  because: >-
    You counted only the sound over the wall. The home hears what comes through the gap as well.
  source: FHWA-RD-77-108
  cases:
    - {given: {gapped: {build: 75, over: 63}}, fires: true, then: {mistake: {gives: 12}}}
    - {given: {gapped: {}}, fires: false}

- id: tutor.gave-the-level-behind-the-gap
  when:
    - gapped: {level: $level}
  then:
    - mistake: {gives: $level}
  because: >-
    That is the level that the home hears. The reduction is the level with no wall minus that level.
  source: FHWA-RD-77-108
  cases:
    - {given: {gapped: {level: 68}}, fires: true, then: {mistake: {gives: 68}}}
    - {given: {gapped: {}}, fires: false}

- id: tutor.raised-the-tallest
  when:
    - raising: {tallest: $tallest}
  then:
    - mistake: {gives: $tallest}
  because: >-
    You chose the tallest panel, not the loudest. Its height does not tell you how much sound still gets past it.
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - {given: {raising: {tallest: 2}}, fires: true, then: {mistake: {gives: 2}}}
    - {given: {raising: {}}, fires: false}

- id: tutor.raised-the-quietest
  when:
    - raising: {quietest: $quietest}
  then:
    - mistake: {gives: $quietest}
  because: >-
    You chose the panel that lets the least through. A contribution is sound that gets past, so the greatest is the one
    to work on.
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - {given: {raising: {quietest: 6}}, fires: true, then: {mistake: {gives: 6}}}
    - {given: {raising: {}}, fires: false}

- id: tutor.measured-from-the-loudest
  when:
    - sparing: {right: $right, by_loudest: $by_loudest, under: $under}
    - test: $by_loudest != $right
  then:
    - mistake: {gives: $by_loudest}
  because: >-
    You measured the {under:g} dB down from the loudest panel. Measure it from the total.
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - {given: {sparing: {right: [1, 6], by_loudest: [6], under: 10}}, fires: true, then: {mistake: {gives: [6]}}}
    - {given: {sparing: {right: [6], by_loudest: [6], under: 10}}, fires: false}

- id: tutor.took-the-whole-drop
  when:
    - improving: {total: $total, drop: $drop}
  then:
    - mistake: {gives: = $total - $drop}
  because: >-
    You took the panel's whole gain of {drop:g} dB off the total. Only its own part got quieter, and the rest is as loud
    as before.
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - {given: {improving: {total: 66, drop: 4}}, fires: true, then: {mistake: {gives: 62}}}
    - {given: {improving: {}}, fires: false}

- id: tutor.ignored-the-reference
  when:
    - measuring: {fall: $fall, shift: $shift}
    - test: $shift != 0
  then:
    - mistake: {gives: $fall}
  because: >-
    You compared only the receptor's two readings. The reference shows that the road itself changed between the runs,
    and that was not the wall's doing.
  source: Transportation Research Record 1033 (1985)
  cases:
    - {given: {measuring: {fall: 7, shift: 2}}, fires: true, then: {mistake: {gives: 7}}}
    - {given: {measuring: {fall: 7, shift: 0}}, fires: false}

- id: tutor.corrected-the-wrong-way
  when:
    - measuring: {fall: $fall, shift: $shift}
    - test: $shift != 0
  then:
    - mistake: {gives: = $fall - $shift}
  because: >-
    You allowed for the change at the reference, but in the wrong direction. A louder road hides some of the wall's
    gain, and a quieter one exaggerates it.
  source: Transportation Research Record 1033 (1985)
  cases:
    - {given: {measuring: {fall: 7, shift: 2}}, fires: true, then: {mistake: {gives: 5}}}
    - {given: {measuring: {fall: 7, shift: 0}}, fires: false}

- id: tutor.used-the-after-run-alone
  when:
    - measuring: {after: $after}
  then:
    - mistake: {gives: $after}
  because: >-
    That is reference minus receptor after the wall. Some of it was there before, from distance alone, and must come
    off.
  source: Transportation Research Record 1033 (1985)
  cases:
    - {given: {measuring: {after: 16}}, fires: true, then: {mistake: {gives: 16}}}
    - {given: {measuring: {}}, fires: false}

- id: tutor.subtracted-as-numbers
  when:
    - unmixing: {reading: $reading, ambient: $ambient}
  then:
    - mistake: {gives: = $reading - $ambient}
  because: >-
    You subtracted the decibels as plain numbers. It is the ambient's energy that comes out, and that lowers the reading
    only a little.
  source: Transportation Research Record 1033 (1985)
  cases:
    - {given: {unmixing: {reading: 60, ambient: 54}}, fires: true, then: {mistake: {gives: 6}}}
    - {given: {unmixing: {}}, fires: false}

- id: tutor.left-the-ambient-in
  when:
    - unmixing: {reading: $reading}
  then:
    - mistake: {gives: $reading}
  because: >-
    That is the reading itself, with the ambient sound still in it.
  source: Transportation Research Record 1033 (1985)
  cases:
    - {given: {unmixing: {reading: 60}}, fires: true, then: {mistake: {gives: 60}}}
    - {given: {unmixing: {}}, fires: false}

- id: tutor.kept-a-masked-run
  when:
    - surveying: {with_masked: $with_masked, masked: $masked}
  then:
    - mistake: {gives: $with_masked}
  because: >-
    You kept run {masked}. It is so close to its ambient level that the road is masked, so it must be thrown out.
  source: Transportation Research Record 1033 (1985)
  cases:
    - {given: {surveying: {with_masked: 7.3, masked: [5]}}, fires: true, then: {mistake: {gives: 7.3}}}
    - {given: {surveying: {}}, fires: false}
