number: 1
title: Adding decibels
source: FHWA-RD-77-108, FHWA Highway Traffic Noise Prediction Model (1978).

given:
  pair: {add: [60, 60]}
  gaps: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
  below: {plus: [0, $gaps, -1]}
  extra: {add: [0, $below]}
  both: {add: [64, 60]}
  mean: {average: {levels: [64, 60]}}
  step: = $both - 64

teach:
  - >-
    How loud a sound is, its *level*, is measured in *decibels*, written *dB*. A level written *dBA* has been adjusted
    to count each pitch as the ear does. A quiet bedroom is near 30 dBA, conversation 60, and the edge of a freeway 80.
  - >-
    The scale is logarithmic. Each extra 3 dB is twice the sound *energy*, and each extra 10 dB is ten times the energy,
    though it sounds only about twice as loud. When sounds meet, their energies add. Their decibels do not:
  - drawing: |
      one lawn mower    60 dBA   ####
      two mowers        {pair:.0f} dBA   ########           not 120!
      four mowers       66 dBA   ################
  - To add two levels, find the gap between them, and add a little to the louder.
  - &adding
    table: {"Gap, dB": $gaps, Add to the louder: $extra}
  - >-
    Traffic comes and goes, so we use its *Leq*: the steady level that would bring the same energy over an hour. Every
    level in this course is one. It is an average of energy, so loud periods count for far more than quiet ones.
  - >-
    So to average two half hours, add their levels as above and take off 3 dB, which halves the energy. Half an hour at
    64 dBA and half at 60 add up to {both:.1f}, and their Leq is {mean:.1f} dBA.

example:
  - >-
    One road brings 64 dBA to a yard and another 60. The gap is 4 dB, so add {step:.1f} to the louder: together they
    make {both:.1f} dBA. Closing the quieter road would hardly be noticed.

exercises:
  - id: equal
    skill: adding two equal levels
    given:
      level: {between: [48, 79]}
      place: {one_of: [a porch, a patio, a playground, a bedroom window, a park bench, a balcony]}
      what: {one_of: [roads, air conditioners, generators, lanes of traffic]}
      together: {add: [$level, $level]}
    question: "Two {what} each bring {level} dBA to {place}. What is the level from both together?"
    answer: {number: $together, unit: dBA, within: 0.5}
    facts:
      adding: {sum: = 2 * $level, count: 2}
      doubling: {level: $level, doublings: 1}
    hints:
      - Two equal sounds bring twice the energy of one.
      - Twice the energy is 3 dB more.
    worked: "Twice the energy adds 3 dB: {level} + 3 = {together:.0f} dBA."
    why: Nearly every sum in this work is a sum of energies. The two directions of a highway are two such sounds.

  - id: unequal
    skill: adding two unequal levels
    given:
      loud: {between: [56, 78]}
      gap: {between: [3, 9]}
      quiet: = $loud - $gap
      together: {add: [$loud, $quiet]}
      more: = $together - $loud
    question: "A highway brings {loud} dBA to a home, and a side street {quiet} dBA. What is the level from both?"
    answer: {number: $together, unit: dBA, within: 0.5}
    facts:
      adding: {sum: = $loud + $quiet, count: 2, louder: $loud, gap: $gap}
    hints:
      - The answer is a little above the louder of the two. Start from the gap between them.
      - *adding
    worked: "The gap is {gap} dB, which adds {more:.1f} to the louder: {loud} + {more:.1f} = {together:.1f} dBA."
    why: The loudest sound dominates the total, so work on it first. Reducing a quieter one changes almost nothing.

  - id: three
    skill: adding several levels
    given:
      low: {between: [52, 70]}
      one: {between: [0, 3]}
      two: {between: [1, 4]}
      middle: = $low + $one
      high: = $middle + $two
      order: {shuffled: [$low, $middle, $high]}
      first: {add: [$low, $middle]}
      together: {add: [$low, $middle, $high]}
    question: "Three roads bring {order} dBA to a school yard. What is the level from all three?"
    answer: {number: $together, unit: dBA, within: 0.5}
    facts:
      adding: {sum: = $low + $middle + $high, count: 3}
    hints:
      - Add two of them as before, and then add the third to that result.
      - *adding
      - "The two quieter ones make {first:.1f} dBA."
    worked: "{low} and {middle} make {first:.1f} dBA. That and {high} make {together:.1f} dBA."
    why: Later you will split a wall into pieces, and add up the sound that comes past each in just this way.

  - id: average
    skill: averaging over time
    given:
      loud: {between: [66, 82]}
      gap: {between: [10, 22]}
      quiet: = $loud - $gap
      together: {add: [$loud, $quiet]}
      leq: {average: {levels: [$loud, $quiet]}}
    question: >-
      A road crew makes a steady {loud} dBA for half an hour. For the other half hour the level is {quiet} dBA. What is
      the Leq for the whole hour?
    answer: {number: $leq, unit: dBA, within: 0.5}
    facts:
      averaging: {first: $loud, second: $quiet, together: $together}
    hints:
      - To average two things, add them and halve the result. Do both with energy.
      - With so wide a gap, the quiet half adds next to nothing. Half the energy is 3 dB less.
    worked: "The two add up to {together:.1f} dBA. Halving that energy takes off 3 dB, which leaves {leq:.1f} dBA."
    why: A few loud trucks can dominate a whole hour, because the hour's level is an average of energy.

summary: "Remember: twice the energy is 3 dB more, and the loudest sound dominates the total."
