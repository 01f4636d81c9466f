# The studio's coach. Of the comments on a move, and of the ideas about a finished design, the first is given.
# With `astray`, what the design rules would do next is added to the comment.

- fact: studio_move
  says: the learner has changed the wall
  fields:
    first: whether there was no wall before
    bare: whether there is none now
    buildable: whether its heights, steps and runs are allowed
    breach: the finding on the first site limit that it breaks, or no text
    options: the heights allowed
    step: the greatest step allowed
    unit: the unit of length
    only_raised: whether the move did nothing but raise built panels
    passed: whether the wall passed every test before
    passes: whether it does now
    failed: the tests that it fails
    gained: the impacted dwellings that gained a benefit, less those that lost one
    dearer: what the move added to the price
    difference: the size of that, in words
    nearer: the decibels, summed over dwellings, by which it came nearer to passing
    like: what the design rule says whose proposal the move resembles

- fact: neediest
  says: "{receptor} is the receptor in need that hears most through the raised panels"
  fields:
    receptor: its id
    leak: the share of its sound that crossed no built panel
    loudest: the built panel that let the most sound through to it
    raised_loudest: whether that panel was raised
    raised_tallest: whether only the tallest panels were raised, the loudest being lower

- fact: studio_design
  says: the learner's wall is compared with the best
  fields:
    buildable: whether its heights, steps and runs are allowed
    passes: whether it passes every test
    failed: the tests that it fails
    left_out: the impacted dwellings that the best wall benefits beyond it
    excess: the fraction by which it costs more
    within: the fraction that the exercise allows
    longer: its length over the best wall's
    higher: its mean height over the best wall's
    level_top: whether it is of one height while the best wall is not
    over: the panels where it is higher
    over_count: how many those are
    under: the panels where it is lower

- id: tutor.coach-breach
  priority: 91
  when:
    - studio_move: {buildable: false, breach: $breach}
    - test: len($breach) > 0
  then:
    - comment: {about: shape}
  because: "This wall cannot be built. {breach}"
  source: The study's limits
  cases:
    - {given: {studio_move: {buildable: false, breach: "W1 is built at panel 8, across the opening."}}, fires: true, says: panel 8}
    - {given: {studio_move: {buildable: false, breach: ""}}, fires: false}

- id: tutor.coach-unbuildable
  priority: 90
  when:
    - studio_move: {buildable: false, options: $options, step: $step, unit: $unit}
  then:
    - comment: {about: shape}
  because: >-
    This wall cannot be built. Its panels must stand in one unbroken run, each at an allowed height ({options}
    {unit}) and within {step:g} {unit} of its neighbors.
  source: Practice
  cases:
    - {given: {studio_move: {buildable: false, options: [8, 10], step: 4, unit: ft}}, fires: true, says: within 4 ft}
    - {given: {studio_move: {buildable: true, options: [8, 10], step: 4, unit: ft}}, fires: false}

- id: tutor.coach-bare
  priority: 85
  when:
    - studio_move: {bare: true}
  then:
    - comment: {about: nothing built, astray: true}
  because: There is no wall now.
  source: Practice
  cases:
    - {given: {studio_move: {bare: true}}, fires: true}
    - {given: {studio_move: {bare: false}}, fires: false}

- id: tutor.raised-while-ends-leak
  priority: 80
  when:
    - studio_move: {only_raised: true, passes: false, gained: $gained}
    - neediest: {receptor: $receptor, leak: $leak}
    - test: $leak >= 0.5 and $gained <= 0
  then:
    - comment: {about: ends, mistake: true, astray: true}
  because: >-
    You raised the wall when most sound comes around it: {leak:.0%} of the sound at {receptor} was not crossing it at
    all, and more height will not reduce that.
  source: Practice
  cases:
    - given: {studio_move: {only_raised: true, passes: false, gained: 0}, neediest: {receptor: R1, leak: 0.6}}
      fires: true
      says: 60%
    - given: {studio_move: {only_raised: true, passes: false, gained: 0}, neediest: {receptor: R1, leak: 0.3}}
      fires: false

- id: tutor.raised-tallest-not-loudest
  priority: 75
  when:
    - studio_move: {only_raised: true, passes: false, gained: $gained}
    - neediest: {receptor: $receptor, loudest: $loudest, raised_loudest: false, raised_tallest: true}
    - test: $gained <= 0
  then:
    - comment: {about: choice of panel, mistake: true}
  because: >-
    You raised the tallest part of the wall, not the loudest. Panel {loudest} was letting the most through to
    {receptor}, so height is worth more there.
  source: &china Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - given:
        studio_move: {only_raised: true, passes: false, gained: 0}
        neediest: {receptor: R1, loudest: 3, raised_loudest: false, raised_tallest: true}
      fires: true
      says: Panel 3
    - given:
        studio_move: {only_raised: true, passes: false, gained: 0}
        neediest: {receptor: R1, loudest: 3, raised_loudest: true, raised_tallest: false}
      fires: false

- id: tutor.coach-broke-it
  priority: 70
  when:
    - studio_move: {passed: true, passes: false, failed: $failed}
  then:
    - comment: {about: a lost pass}
  because: 'The wall passed before this move, and now it fails on {failed}. You have found a limit: "undo" steps back.'
  source: 23 CFR 772.13
  cases:
    - {given: {studio_move: {passed: true, passes: false, failed: [cost]}}, fires: true, says: fails on cost}
    - {given: {studio_move: {passed: false, passes: false, failed: [cost]}}, fires: false}

- id: tutor.coach-lost-dwellings
  priority: 65
  when:
    - studio_move: {gained: $gained}
    - test: $gained < 0
    - let: {lost: -$gained}
  then:
    - comment: {about: dwellings lost}
  because: >-
    That took the benefit from {lost:g} impacted {lost:dwelling|dwellings}. Benefiting dwellings ranks ahead of cost,
    so accept that only if no passing wall can benefit them.
  source: Practice
  cases:
    - {given: {studio_move: {gained: -2}}, fires: true, says: 2 impacted dwellings}
    - {given: {studio_move: {gained: 0}}, fires: false}

- id: tutor.coach-now-passes
  priority: 60
  when:
    - studio_move: {passed: false, passes: true}
  then:
    - comment: {about: a pass}
  because: >-
    It passes. Now see whether any impacted dwelling is still left out, and then take off whatever height and length
    nobody needs.
  source: *china
  cases:
    - {given: {studio_move: {passed: false, passes: true}}, fires: true}
    - {given: {studio_move: {passed: true, passes: true}}, fires: false}

- id: tutor.coach-first-wall
  priority: 55
  when:
    - studio_move: {first: true}
  then:
    - comment: {about: a start, astray: true}
  because: A first wall is a starting point. See who falls short, and where their sound gets in.
  source: *china
  cases:
    - {given: {studio_move: {first: true}}, fires: true}
    - {given: {studio_move: {first: false}}, fires: false}

- id: tutor.coach-saved
  priority: 50
  when:
    - studio_move: {passes: true, dearer: $dearer, difference: $difference}
    - test: $dearer < 0
  then:
    - comment: {about: a saving}
  because: >-
    Good: that saves {difference}, and the wall still passes. Look for more where the reductions have most to spare.
  source: *china
  cases:
    - {given: {studio_move: {passes: true, dearer: -6000, difference: "6,000"}}, fires: true}
    - {given: {studio_move: {passes: true, dearer: 6000, difference: "6,000"}}, fires: false}

- id: tutor.coach-gained-dwellings
  priority: 45
  when:
    - studio_move: {gained: $gained}
    - test: $gained > 0
  then:
    - comment: {about: dwellings gained}
  because: "Good: {gained:g} more impacted {gained:dwelling is|dwellings are} benefited."
  source: Practice
  cases:
    - {given: {studio_move: {gained: 1}}, fires: true, says: dwelling is}
    - {given: {studio_move: {gained: 0}}, fires: false}

- id: tutor.coach-as-the-rules-would
  priority: 40
  when:
    - studio_move: {like: $like}
  then:
    - comment: {about: a sound move}
  because: "The design rules suggest a similar move: {like}"
  source: *china
  cases:
    - {given: {studio_move: {like: Lengthen the wall.}}, fires: true, says: Lengthen}
    - {given: {studio_move: {first: true}}, fires: false}

- id: tutor.coach-nearer
  priority: 30
  when:
    - studio_move: {passed: false, nearer: $nearer}
    - test: $nearer > 0
  then:
    - comment: {about: progress}
  because: That brings the wall nearer to passing. Keep going.
  source: Practice
  cases:
    - {given: {studio_move: {passed: false, nearer: 1.5}}, fires: true}
    - {given: {studio_move: {passed: false, nearer: 0}}, fires: false}

- id: tutor.coach-bought-nothing
  priority: 20
  when:
    - studio_move: {dearer: $dearer, difference: $difference}
    - test: $dearer > 0
  then:
    - comment: {about: waste, astray: true}
  because: "That added {difference} and benefited no more impacted dwellings."
  source: *china
  cases:
    - {given: {studio_move: {dearer: 6000, difference: "6,000"}}, fires: true}
    - {given: {studio_move: {dearer: 0, difference: "0"}}, fires: false}

- id: tutor.coach-no-nearer
  priority: 10
  when:
    - studio_move: {bare: false}
  then:
    - comment: {about: no progress, astray: true}
  because: That has not brought you nearer to the best wall.
  source: Practice
  cases:
    - {given: {studio_move: {bare: false}}, fires: true}
    - {given: {studio_move: {bare: true}}, fires: false}
