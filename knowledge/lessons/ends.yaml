number: 6
title: Wall ends and gaps
source: FHWA-RD-77-108 (1978) for the levels. The four-times rule is common practice.

given:
  times: $END_RUN_RATIO
  pace: {by_units: [10, 3]}
  course: {by_units: [2, 0.5]}
  lowest: {by_units: [12, 3.5]}
  speed: {by_units: [60, 95]}
  line: = 5 * $pace
  road: = 300 * $pace
  d: = 6 * $pace
  row: = 30 * $pace
  past: = $times * $d
  whole: = $row + 2 * $past

teach:
  - >-
    A receptor hears the whole length of a road, not only the part in front. Seen from above, a wall hides just a wedge
    of it. The rest comes around the ends untouched, which is called *flanking*.
  - drawing: |
      west ======================= road ======================= east
               heard       \      hidden      /       heard
            around the      \                /      around the
              west end       ##### wall #####       east end
                              \            /
                               \          /
                                 receptor
  - >-
    The sound over the top and the sound around the ends add as any two sounds do, so the louder dominates. Height
    reduces only the first. When flanking dominates, lengthen the wall instead of raising it. A gap, such as for a
    driveway, is one more path for sound.
  - >-
    As a first guess, take the distance from the wall back to the last home, and run the wall {times} times that far
    past the home, at each end. This is the *four-times rule*.

example:
  - >-
    A row of homes is {row} {unit} long, and {d} {unit} behind the wall. Each end should run {times} x {d} = {past}
    {unit} past the row, so the wall is {past} + {row} + {past} = {whole} {unit} long.

exercises:
  - id: length
    skill: running a wall past the last home
    given:
      lots: {between: [20, 80, 5]}
      west_steps: {between: [4, 14]}
      east_steps: {between: [4, 14]}
      homes: = $lots * $pace
      west: = $west_steps * $pace
      east: = $east_steps * $pace
      west_run: = $times * $west
      east_run: = $times * $east
      length: = $homes + $west_run + $east_run
    question: >-
      A row of homes runs for {homes} {unit} beside a highway. The home at its west end is {west} {unit} behind the
      wall's line, and the one at its east end {east} {unit}. As a first guess, how long should the wall be?
    answer: {number: $length, unit: $unit, within: $pace, bound: least}
    facts:
      running_past: {homes: $homes, west: $west_run, east: $east_run}
    hints:
      - The wall must cover the row, and then go on past each end of it.
      - "At the west end it goes on for {times} x {west} = {west_run} {unit}."
    worked: "{west_run} {unit} to the west, {homes} along the row and {east_run} to the east make {length:,} {unit}."
    why: Walls that stop at the last fence are a common fault, and the people in the end homes can hear it.

  - id: limit
    skill: finding the flanking limit
    given:
      steps: {between: [7, 14]}
      reach: {between: [12, 30]}
      half: = $reach * $pace
      courses: {between: [0, 2]}
      height: = $lowest + $courses * $course
      cars: &cars {between: [2500, 6000, 100]}
      trucks: &trucks {between: [100, 400, 10]}
      site:
        street: &street
          joints: [= -$road, = -$half, $half, $road]
          wall_at: $line
          along: 0
          back: = $line + $steps * $pace
          road: $road
          cars: $cars
          trucks: $trucks
          speed: $speed
          ground: hard
      heard: {listen: [$site, [0, $height, 0]]}
      most: = $heard_build - $heard_open
    question: >-
      With no wall a home hears {heard_build:.1f} dBA. Behind a short wall, {heard_over:.1f} dBA comes over the top and
      {heard_open:.1f} dBA around the ends. Suppose the wall had no height limit. What is the greatest reduction
      that it could ever give?
    answer: {number: $most, unit: dB, within: 0.5, bound: most}
    facts:
      ceiling: {build: $heard_build, over: $heard_over, open: $heard_open}
    hints:
      - With nothing coming over the top, what is left?
      - >-
        The home would still hear the {heard_open:.1f} dBA from the ends. A reduction is the level before minus the
        level after.
    worked: >-
      The ends still bring {heard_open:.1f} dBA, so the most is {heard_build:.1f} - {heard_open:.1f} = {most:.1f} dB.
    why: This one subtraction tells you whether any height could ever be enough.

  - id: spend
    skill: choosing between height and length
    given:
      steps: {between: [7, 12]}
      west_reach: {between: [8, 40]}
      east_reach: {between: [8, 40]}
      west: = $west_reach * $pace
      east: = $east_reach * $pace
      more: = ($west + $east) / 3
      height: $lowest
      cars: *cars
      trucks: *trucks
      site: {street: {<<: *street, joints: [= -$road, = -$west - $more, = -$west, $east, = $east + $more, $road]}}
      now: {listen: [$site, [0, 0, $height, 0, 0]]}
      taller: {listen: [$site, [0, 0, = $height * 4 / 3, 0, 0]]}
      to_west: {listen: [$site, [0, $height, $height, 0, 0]]}
      to_east: {listen: [$site, [0, 0, $height, $height, 0]]}
      levels: [$taller_level, $to_west_level, $to_east_level]
      gains: {plus: [$now_level, $levels, -1]}
      best: {ranked: {items: $gains}}
      pick: {item: [[raise, west, east], $best_top]}
      leak: = max($now_west, $now_east)
    require:
      - abs($west_reach - $east_reach) >= 10
      - $leak >= $now_over + 1 and abs($now_west - $now_east) >= 1
      - $best_lead >= 0.3 and $pick == ('west' if $now_west > $now_east else 'east')
    question:
      - table:
          Way in: [over the top, around the west end, around the east end]
          "Level, dBA": [$now_over, $now_west, $now_east]
      - >-
        This is what a home hears behind a wall. You can afford a third more wall. Do you raise it, or lengthen it to
        the west, or to the east?
    answer:
      choice: $pick
      options:
        raise: [raise, higher, taller, height, top, go up, build up]
        west: [west, western, westward, westwards]
        east: [east, eastern, eastward, eastwards]
      it_is: [loudest, louder, leaks, leak, worst, worse, the problem, dominates]
      others_are: [quiet, quieter, quietest, enough, leave, nothing, little]
      ignore: [is higher, its higher]
    facts:
      spending: {raise: raise, over: $now_over, leak: $leak}
    hints:
      - The loudest path dominates the total.
      - "The loudest brings {leak:.1f} dBA. Which choice would block some of that?"
    worked:
      - "Work on the loudest path. Here is what the model gives for each choice:"
      - table: {Choice: [raise, west, east], "Gain, dB": $gains}
    why: Height is the obvious thing to add, and often the wrong one. Look first at where the sound gets in.

  - id: gap
    skill: calculating the effect of a gap
    given:
      steps: {between: [4, 8]}
      wide: {between: [2, 6]}
      width: = $wide * $pace
      height: = $lowest + 2 * $course
      cars: *cars
      trucks: *trucks
      site: {street: {<<: *street, joints: [= -$road, = -$width / 2, = $width / 2, $road]}}
      closed: {listen: [$site, [$height, $height, $height]]}
      opened: {listen: [$site, [$height, 0, $height]]}
      left: = $opened_build - $opened_level
      full: = $closed_build - $closed_level
    question: >-
      A long wall would take a home from {closed_build:.1f} dBA down to {closed_level:.1f}. But a gap {width} {unit}
      wide is left in front of it. Now {opened_over:.1f} dBA comes over the wall, and {opened_open:.1f} dBA through the
      gap. What reduction does the home get?
    answer: {number: $left, unit: dB, within: 0.5}
    facts:
      gapped: {build: $opened_build, over: $opened_over, level: $opened_level}
    hints:
      - Add the two paths as decibels are added, and compare the total with the level before the wall.
      - "Together they make {opened_level:.1f} dBA."
    worked: >-
      The two paths make {opened_level:.1f} dBA, so the reduction is {opened_build:.1f} - {opened_level:.1f} =
      {left:.1f} dB, where a whole wall gave {full:.1f}.
    why: A small opening loses much of a wall's reduction, which is why streets with many driveways seldom get one.

summary: "Remember: when flanking dominates, lengthen the wall. Height does not stop sound around the ends."
