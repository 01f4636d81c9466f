number: 11
title: Insertion loss in the field
source: Transportation Research Record 1033 (1985), for the method with a reference microphone.

given:
  sample_loss: {measured_loss: [78, 71, 80, 64]}
  gaps: [5, 6, 7, 8, 9, 10]
  alone: {road_alone: [$gaps, 0]}
  left: {take_away: [$gaps, 0]}
  corrections: {plus: [$gaps, $left, -1]}

teach:
  - >-
    Once a wall is built, someone will ask whether it works. Its measured reduction is called its *insertion loss*. You
    cannot just compare a reading before with one after, because the traffic is never the same twice.
  - >-
    So each measurement, or *run*, uses two meters at once. One is at the receptor. The other, the *reference
    microphone*, is up above the wall's line, where the wall cannot affect it, so it tells how loud the road was.
  - drawing: |2
                     o  reference
                     :
                     #
        [truck]      # wall             o  receptor
      ===========....#..................|......
  - >-
    For each run, take the reference level minus the receptor's. The wall makes that difference grow, and the insertion
    loss is how much it grows. With several runs, use the plain average of the differences.
  - >-
    A meter also hears wind, birds and distant streets: the *ambient* level. If a reading is no more than
    {alone_within:g} dB above the ambient, the road is *masked*, and the run is thrown out. Otherwise take a little off
    the reading:
  - &corrections
    table: {"Above the ambient, dB": $gaps, Take off: $corrections}

example:
  - >-
    Before the wall, the reference reads 78 dBA and the receptor 71: a difference of 7. After, they read 80 and 64: a
    difference of 16. The insertion loss is 16 - 7 = {sample_loss:g} dB. The receptor fell by only 7, but the road was
    2 dB louder that day.

exercises:
  - id: two-runs
    skill: using the reference microphone
    given:
      ref_before: {between: [74, 82]}
      gap_before: {between: [4, 9]}
      shift: {one_of: [-3, -2, 2, 3]}
      gain: {between: [5, 12]}
      ref_after: = $ref_before + $shift
      gap_after: = $gap_before + $gain
      at_before: = $ref_before - $gap_before
      at_after: = $ref_after - $gap_after
      loss: {measured_loss: [$ref_before, $at_before, $ref_after, $at_after]}
    question:
      - table:
          Run: [before the wall, after]
          "Reference, dBA": [$ref_before, $ref_after]
          "Receptor, dBA": [$at_before, $at_after]
      - What is the wall's insertion loss?
    answer: &loss {number: $loss, unit: dB, within: 0.4}
    facts:
      measuring: {fall: = $at_before - $at_after, shift: $shift, after: $gap_after}
    hints:
      - Work out reference minus receptor for each run.
      - "The difference was {gap_before} dB before the wall, and {gap_after} after."
    worked: "The difference grew from {gap_before} to {gap_after} dB, so the insertion loss is {loss:g} dB."
    why: Without the reference, light traffic would make a wall look better than it is, and heavy traffic worse.

  - id: ambient
    skill: taking out the ambient level
    given:
      ambient: {between: [48, 60]}
      gap: {between: [= floor($alone_within) + 1, = floor($alone_within) + 3]}
      reading: = $ambient + $gap
      road: {road_alone: [$reading, $ambient]}
      off: = $reading - $road_level
    question:
      - *corrections
      - >-
        Behind a wall a meter reads {reading} dBA, and the ambient level is {ambient} dBA. What is the level from
        the road alone?
    answer: {number: $road_level, unit: dBA, within: 0.4}
    facts:
      unmixing: {reading: $reading, ambient: $ambient}
    hints:
      - This undoes an addition of decibels, so the answer is only a little under the reading.
      - "The reading is {gap} dB above the ambient. Find that row in the table."
    worked: "At {gap} dB above the ambient, take off {off:.1f}: {reading} - {off:.1f} = {road_level:.1f} dBA."
    why: Behind a good wall the road is quiet enough for other sounds to matter. Left in, they make the wall look worse.

  - id: survey
    skill: reducing a set of runs
    given:
      ref_before: {several: [2, 75, 80]}
      gaps_before: {several: [2, 5, 8]}
      at_before: {plus: [$ref_before, $gaps_before, -1]}
      ref_good: {several: [2, 76, 83]}
      gaps_good: {several: [2, 14, 18]}
      at_good: {plus: [$ref_good, $gaps_good, -1]}
      ref_bad: {between: [76, 80]}
      gap_bad: {between: [8, 11]}
      at_bad: = $ref_bad - $gap_bad
      close: {between: [1, = floor($alone_within)]}
      quiet: = min($at_good) - 22
      references: = $ref_before + $ref_good + [$ref_bad]
      readings: = $at_before + $at_good + [$at_bad]
      ambients: [$quiet, $quiet, $quiet, $quiet, = $at_bad - $close]
      road: {road_alone: [$readings, $ambients]}
      loss: {measured_loss: [$ref_before, $at_before, $ref_good, $at_good]}
      with_masked: {measured_loss: [$ref_before, $at_before, "= $ref_good + [$ref_bad]", "= $at_good + [$at_bad]"]}
    require: ["$road_masked == [5]"]
    question:
      - table:
          Run: [1, 2, 3, 4, 5]
          When: [before, before, after, after, after]
          "Reference, dBA": $references
          "Receptor, dBA": $readings
          "Ambient, dBA": $ambients
      - What is the wall's insertion loss? A reading 20 dB above the ambient needs nothing taken off.
    answer: *loss
    facts:
      surveying: {with_masked: $with_masked, masked: $road_masked}
    hints:
      - Check every run against its ambient level before you use it.
      - "Run 5 is masked. The differences are {gaps_before} dB before, and {gaps_good} after."
    worked: >-
      Run 5 is only {close} dB above its ambient, so it is thrown out. The differences are {gaps_before} dB before the
      wall, and {gaps_good} after. Their average grew by {loss:g} dB.
    why: One lawn mower next door can spoil a run, and one spoiled run can move the answer by decibels.

summary: 'Remember: compare differences, not readings. On real runs, "china2 field insertion-loss" does the math.'
