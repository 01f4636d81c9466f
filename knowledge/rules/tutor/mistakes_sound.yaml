# The usual mistakes with decibels, distance and traffic.
#
# An exercise states facts about the question that it drew. From them each rule works out the answer that its mistake
# would give. A question is drawn again until these all differ, and a learner who gives one is told the rule's reason.

- fact: mistake
  says: "a known mistake would give {gives}"
  fields: {gives: the answer that it leads to}

- id: tutor.added-as-numbers
  when:
    - adding: {sum: $sum}
  then:
    - mistake: {gives: $sum}
  because: >-
    You added the decibels as plain numbers. It is the energies that add, so the total is never far above the loudest
    sound.
  source: FHWA-RD-77-108
  cases:
    - {given: {adding: {sum: 120}}, fires: true, then: {mistake: {gives: 120}}}
    - {given: {adding: {}}, fires: false}

- id: tutor.averaged-the-levels
  when:
    - adding: {sum: $sum, count: $count}
  then:
    - mistake: {gives: = $sum / $count}
  because: >-
    You took the average of the levels. Sounds heard together are always louder than the loudest of them alone.
  source: FHWA-RD-77-108
  cases:
    - {given: {adding: {sum: 124, count: 2}}, fires: true, then: {mistake: {gives: 62}}}
    - {given: {adding: {}}, fires: false}

- id: tutor.always-added-three
  when:
    - adding: {louder: $louder, gap: $gap}
    - test: $gap > 0
  then:
    - mistake: {gives: = $louder + 3}
  because: >-
    You added 3 dB, which is right only for two equal sounds. With a gap of {gap:g} dB the quieter one adds less.
  source: FHWA-RD-77-108
  cases:
    - {given: {adding: {louder: 66, gap: 6}}, fires: true, then: {mistake: {gives: 69}}}
    - {given: {adding: {louder: 66, gap: 0}}, fires: false}

- id: tutor.ten-for-a-doubling
  when:
    - doubling: {level: $level, doublings: $doublings}
  then:
    - mistake: {gives: = $level + 10 * $doublings}
  because: >-
    You added 10 dB for a doubling. That is what sounds twice as loud, but it takes ten times the energy. Twice the
    energy is 3 dB.
  source: FHWA-RD-77-108
  cases:
    - {given: {doubling: {level: 60, doublings: 2}}, fires: true, then: {mistake: {gives: 80}}}
    - {given: {doubling: {}}, fires: false}

- id: tutor.averaged-as-numbers
  when:
    - averaging: {first: $first, second: $second}
  then:
    - mistake: {gives: = ($first + $second) / 2}
  because: >-
    You averaged the decibels as plain numbers. It is the energy that is averaged, and the loud half holds nearly all of
    it.
  source: FHWA-RD-77-108
  cases:
    - {given: {averaging: {first: 80, second: 60}}, fires: true, then: {mistake: {gives: 70}}}
    - {given: {averaging: {}}, fires: false}

- id: tutor.added-without-halving
  when:
    - averaging: {together: $together}
  then:
    - mistake: {gives: $together}
  because: >-
    That is the level of both sounds going for the whole hour. Each lasts only half of it, so halve the energy.
  source: FHWA-RD-77-108
  cases:
    - {given: {averaging: {together: 80.1}}, fires: true, then: {mistake: {gives: 80.1}}}
    - {given: {averaging: {}}, fires: false}

- id: tutor.six-per-doubling
  when:
    - moving: {level: $level, doublings: $doublings}
  then:
    - mistake: {gives: = $level - 6 * $doublings}
  because: >-
    You used 6 dB for each doubling of distance. That is for a single machine. A road is a line of sources, and its
    sound fades more slowly.
  source: FHWA-RD-77-108
  cases:
    - {given: {moving: {level: 72, doublings: 2}}, fires: true, then: {mistake: {gives: 60}}}
    - {given: {moving: {}}, fires: false}

- id: tutor.wrong-ground
  when:
    - moving: {level: $level, doublings: $doublings, other_rate: $other_rate, ground: $ground}
  then:
    - mistake: {gives: = $level - $other_rate * $doublings}
  because: >-
    You used {other_rate:.1f} dB for each doubling, which is the rate for the other kind of ground. This ground is
    {ground}.
  source: FHWA-RD-77-108
  cases:
    - given: {moving: {level: 72, doublings: 2, other_rate: 3, ground: soft}}
      fires: true
      then: {mistake: {gives: 66}}
    - {given: {moving: {}}, fires: false}

- id: tutor.wrong-direction
  when:
    - moving: {level: $level, doublings: $doublings, rate: $rate}
  then:
    - mistake: {gives: = $level + $rate * $doublings}
  because: >-
    The size of your change is right, but it goes the wrong way. Nearer is louder, and farther is quieter.
  source: FHWA-RD-77-108
  cases:
    - {given: {moving: {level: 60, doublings: -1, rate: 3}}, fires: true, then: {mistake: {gives: 57}}}
    - {given: {moving: {}}, fires: false}

- id: tutor.level-scaled-with-distance
  when:
    - moving: {level: $level, doublings: $doublings}
  then:
    - mistake: {gives: = $level / 2 ** $doublings}
  because: >-
    You scaled the level with the distance. Each doubling takes a few decibels off; it does not halve the number.
  source: FHWA-RD-77-108
  cases:
    - {given: {moving: {level: 72, doublings: 1}}, fires: true, then: {mistake: {gives: 36}}}
    - {given: {moving: {}}, fires: false}

- id: tutor.six-per-doubling-for-distance
  when:
    - backing_off: {near: $near, drop: $drop}
  then:
    - mistake: {gives: = $near * 2 ** ($drop / 6)}
  because: >-
    You used 6 dB for each doubling of distance. That is for a single machine. A road's sound fades more slowly, so it
    takes more distance.
  source: FHWA-RD-77-108
  cases:
    - {given: {backing_off: {near: 50, drop: 12}}, fires: true, then: {mistake: {gives: 200}}}
    - {given: {backing_off: {}}, fires: false}

- id: tutor.wrong-ground-for-distance
  when:
    - backing_off: {near: $near, drop: $drop, other_rate: $other_rate}
  then:
    - mistake: {gives: = $near * 2 ** ($drop / $other_rate)}
  because: >-
    You used {other_rate:.1f} dB for each doubling, which is the rate for the other kind of ground.
  source: FHWA-RD-77-108
  cases:
    - {given: {backing_off: {near: 50, drop: 9, other_rate: 3}}, fires: true, then: {mistake: {gives: 400}}}
    - {given: {backing_off: {}}, fires: false}

- id: tutor.level-scaled-with-traffic
  when:
    - growing: {level: $level, doublings: $doublings}
  then:
    - mistake: {gives: = $level * 2 ** $doublings}
  because: >-
    You multiplied the level by the growth in traffic. It is the energy that is multiplied, and each doubling of it adds
    only 3 dB.
  source: FHWA-RD-77-108
  cases:
    - {given: {growing: {level: 60, doublings: 1}}, fires: true, then: {mistake: {gives: 120}}}
    - {given: {growing: {}}, fires: false}

- id: tutor.six-for-twice-the-traffic
  when:
    - growing: {level: $level, doublings: $doublings}
  then:
    - mistake: {gives: = $level + 6 * $doublings}
  because: >-
    You added 6 dB for each doubling of the traffic. Twice the vehicles bring twice the energy, which is 3 dB.
  source: FHWA-RD-77-108
  cases:
    - {given: {growing: {level: 60, doublings: 1}}, fires: true, then: {mistake: {gives: 66}}}
    - {given: {growing: {}}, fires: false}

- id: tutor.copied-the-table
  when:
    - slowing: {table_level: $table_level}
  then:
    - mistake: {gives: $table_level}
  because: >-
    That is the table's own level, which is for another road. Take only the change between the two speeds from it, and
    apply that to this home.
  source: FHWA-RD-77-108
  cases:
    - {given: {slowing: {table_level: 61.2}}, fires: true, then: {mistake: {gives: 61.2}}}
    - {given: {slowing: {}}, fires: false}

- id: tutor.trucks-counted-as-cars
  when:
    - mixing: {as_cars: $as_cars}
  then:
    - mistake: {gives: $as_cars}
  because: >-
    You counted the trucks as cars, or left them out. One heavy truck is as loud as many cars, so give the trucks their
    own level and add it in.
  source: FHWA-RD-77-108
  cases:
    - {given: {mixing: {as_cars: 66.2}}, fires: true, then: {mistake: {gives: 66.2}}}
    - {given: {mixing: {}}, fires: false}
