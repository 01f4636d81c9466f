number: 5
title: Line of sight and path difference
source: >-
  FHWA-RD-77-108 (1978) for the loss over a wall; Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985),
  for starting from the line of sight.

given:
  stack: {by_units: [$STACK_FT, "= round($STACK_FT * $foot, 1)"]}
  ear: {by_units: [5, 1.5]}
  pace: {by_units: [10, 3]}
  rung: {by_units: [1, 0.3]}
  detours: {by_units: [[0, 0.1, 0.25, 0.5, 1, 2, 4], [0, 0.03, 0.08, 0.15, 0.3, 0.6, 1.2]]}
  losses: {wall_loss: {detour: $detours}}
  grazing: {wall_loss: 0}
  to_wall: = 4 * $pace
  to_home: = 12 * $pace
  whole: = $to_wall + $to_home
  sample: {over_wall: [$stack, $stack, $ear, $to_wall, $to_home]}
  fall: = $stack - $ear
  above: = round(5 * $rung, 1)
  half: = round($whole / 2)
  by_end: {over_wall: [0, $above, 0, $pace, = $whole - $pace]}
  part_way: {over_wall: [0, $above, 0, $to_wall, $to_home]}
  midway: {over_wall: [0, $above, 0, $half, $half]}
  places: {by_units: [1, 2]}

teach:
  - >-
    A noise wall, or *barrier*, casts a shadow. The decibels that it takes off are its *reduction*. It starts to work
    when it breaks the *line of sight*: the straight line from the source to the listener's ear. Designers draw that
    line from the highest source, a truck's exhaust *stack* {stack:g} {unit} above the road, to an ear {ear:g} {unit}
    above the ground.
  - drawing: |2
                    A    _.-+-.._      B
                  _..-''    |    ''--..__
        stack  o' - - - - - | - - - - - - ''--o  ear
               |        C   |                 |
             [truck]       wall             home
  - >-
    The shadow is not silent, because sound bends over the top. It must then travel A + B in place of the straight C.
    That detour, A + B - C, is the *path difference*, and it mainly sets the reduction. A wall that just touches the line
    of sight already gives {grazing:g} dB, and each additional decibel is harder to get.
  - &losses
    table: {"Path difference, {unit}": $detours, "Reduction, dB": $losses}
  - >-
    Each of A, B and C is the long side of a right triangle: the square root of its run squared plus its rise squared.
    So the same wall makes a longer detour the nearer it stands to either end, the trucks or the ear, and the shortest
    midway. Here is a wall {above:g} {unit} above a level line of sight {whole} {unit} long:
  - table:
      "From the trucks, {unit}": [$pace, $to_wall, $half, = $whole - $pace]
      "Path difference, {unit}": ["{by_end_detour:.2f}", "{part_way_detour:.2f}", "{midway_detour:.2f}", "{by_end_detour:.2f}"]
      "Reduction, dB": [$by_end_loss, $part_way_loss, $midway_loss, $by_end_loss]

example:
  - >-
    On flat ground, a wall stands {to_wall} {unit} from the trucks and a home {to_home} {unit} beyond it. The line of
    sight falls {fall:g} {unit} over the whole {whole} {unit}. The wall is a quarter of the way along, so there the line
    has fallen by a quarter of that, to {sample_sight:.1f} {unit}. The wall must be at least that high.

exercises:
  - id: sight
    skill: breaking the line of sight
    given:
      near: {between: [3, 7]}
      times: {between: [2, 4]}
      before: = $near * $pace
      after: = $before * $times
      rungs: {between: [11, 26]}
      high: = round($ear + $rungs * $rung, 1)
      path: {over_wall: [$stack, $stack, $high, $before, $after]}
      low: {over_wall: [0, $stack, $high, $before, $after]}
      back: {over_wall: [$stack, $stack, $high, $after, $before]}
      climb: = $high - $stack
      parts: = $times + 1
      height: = round($path_sight, $places)
    question:
      - section: [$stack, 0, $high, $before, $after]
      - >-
        A wall stands level with the road, {before} {unit} from the trucks. A home on a hill is {after} {unit} beyond the
        wall, and the ear there is {high:g} {unit} above the road. How high must the wall be to touch the line of sight
        from a stack {stack:g} {unit} high?
    answer: {number: $path_sight, unit: $unit, within: = 0.5 * $rung, bound: least}
    facts:
      sighting: {from_road: $low_sight, from_far_end: $back_sight}
    hints:
      - The line starts at the stack and climbs steadily to the ear. How much of the way has it gone at the wall?
      - "It climbs {climb:g} {unit} in all, and the wall is 1/{parts} of the way along."
    worked: >-
      The line climbs {climb:g} {unit} in all. At the wall it has gone 1/{parts} of the way, so it stands at {stack:g} +
      {climb:g}/{parts} = {height:g} {unit}.
    why: This is the expert's own first move. A wall that leaves the stacks in view does little about trucks.

  - id: detour
    skill: from path difference to level
    given:
      near: {between: [3, 6]}
      far: {between: [5, 14]}
      before: = $near * $pace
      after: = $far * $pace
      rungs: {between: [2, 12]}
      top: = $stack + $rungs * $rung
      path: {over_wall: [$stack, $top, $ear, $before, $after]}
      a: = round(sqrt($before ** 2 + ($top - $stack) ** 2), 2)
      b: = round(sqrt($after ** 2 + ($top - $ear) ** 2), 2)
      c: = round(sqrt(($before + $after) ** 2 + ($stack - $ear) ** 2), 2)
      detour: = round($a + $b - $c, 2)
      loss: {wall_loss: $detour}
      level: {between: [68, 79]}
      there: = $level - $loss
    require: [$detour <= max($detours)]
    question:
      - *losses
      - section: [$stack, $top, $ear, $before, $after]
      - >-
        A truck brings {level} dBA to a home. Then a wall is built. From the stack to its top is {a:.2f} {unit}, from
        its top to the ear {b:.2f} {unit}, and straight from stack to ear {c:.2f} {unit}. What level comes over the
        wall?
    answer: {number: $there, unit: dBA, within: 1}
    facts:
      shadow: {level: $level, loss: $loss, grazing: $grazing}
    hints:
      - Work out the path difference first. Then read the reduction from the table, between two rows if needed.
      - "The path difference is {a:.2f} + {b:.2f} - {c:.2f} = {detour:.2f} {unit}."
    worked: >-
      The path difference is {detour:.2f} {unit}, which gives a reduction of {loss:.1f} dB: {level} - {loss:.1f} =
      {there:.1f} dBA.
    why: A noise model makes such a calculation for each kind of vehicle, along every path from the road to a receptor.

  - id: place
    skill: choosing where a wall stands
    given:
      parts: {between: [14, 24]}
      span: = $parts * $pace
      one: {between: [2, 9]}
      two: {between: [2, 9]}
      first: = $one * $pace
      second: = $span / 2
      third: = $span - $two * $pace
      rungs: {between: [3, 8]}
      top: = round($stack + $rungs * $rung, 1)
      x: {over_wall: [$stack, $top, $stack, $first, = $span - $first]}
      y: {over_wall: [$stack, $top, $stack, $second, $second]}
      z: {over_wall: [$stack, $top, $stack, $third, = $span - $third]}
      best: {ranked: {items: [$x_loss, $y_loss, $z_loss]}}
      letter: {item: [[X, Y, Z], $best_top]}
    require: [$first < $second < $third, $best_lead >= 0.4]
    question:
      - table: {Place: [X, Y, Z], "From the trucks, {unit}": [$first, $second, $third]}
      - >-
        A balcony is {span} {unit} from the trucks, and the ear there is level with their stacks. A wall {top:g} {unit}
        high could stand at any of these places. Where would it give the greatest reduction?
    answer:
      choice: $letter
      options:
        X: [X, first, near the road, nearest the road, by the road, near the trucks, nearest the trucks,
            closest to the trucks, closest to the road]
        Y: [Y, second, middle, midway, halfway]
        Z: [Z, third, last, near the balcony, nearest the balcony, by the balcony, near the home,
            closest to the balcony]
      it_is: [most, greatest, longest]
      others_are: [least, less, shortest, too far]
      ignore: [first row, a second]
    facts:
      placing: {middle: Y}
    hints:
      - Picture a string from the stack to the ear, pushed up by the wall. Where does the push stretch it most?
      - >-
        The detour is longest where the wall is closest to either end. Compare X's distance from the trucks with Z's
        from the balcony.
    worked:
      - "The place closest to one end, {letter}, makes the longest detour."
      - table: {Place: [X, Y, Z], "Reduction, dB": [$x_loss, $y_loss, $z_loss]}
    why: The same wall costs the same anywhere, so a better location adds reduction at no cost.

summary: "Remember: first break the line of sight. A wall does most close to the road or close to the homes."
