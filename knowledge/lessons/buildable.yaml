number: 13
title: A wall that can be built
source: Practice. The limits are those of a barrier in a study file.

given:
  rung: {by_units: [2, 0.5]}
  bay: {by_units: [50, 15]}
  sample_tall: = 9 * $rung
  sample_end: = 5 * $rung

teach:
  - >-
    The cheapest heights on paper jump up and down from panel to panel. A contractor charges for every change, and the
    neighbors must look at the result. So a design keeps limits on its shape. A *greatest step* limits the difference
    between neighboring panels. A *minimum run* makes each height last for some length. An *end height* brings the wall
    down before it stops.
  - drawing: |2
                     ____________________
               ______|                  |______
         ______|                              |______
         |  end    step      run at one height      |
  - >-
    The site sets limits too. A bridge may carry only a low wall. A gas main or a driveway may need a *forced opening*,
    where nothing is built. Give every such limit before designing: the best wall under the limits is seldom the best
    free wall with pieces cut out. A limit never makes the best wall better, so ask what each one costs.

example:
  - >-
    A wall {sample_tall:g} {unit} high must end at {sample_end:g} {unit}, in steps of {rung:g} {unit}. That is four
    steps, with three heights between the top and the end. The end panel is a fourth, so the wall runs on for four
    more panels.

exercises:
  - id: taper
    skill: stepping a wall down to its end
    given:
      steps: {between: [2, 5]}
      low: {between: [3, 5]}
      bays: {between: [2, 5]}
      end: = $low * $rung
      tall: = $end + $steps * $rung
      run: = $bays * $bay
      length: = $steps * $run
    question: >-
      A wall is {tall:g} {unit} high at the last home, and must end at {end:g} {unit}. No step may exceed {rung:g}
      {unit}, and each height, the last one too, must run for {run} {unit}. How far past its full height must the wall go on?
    answer: {number: $length, unit: $unit, bound: least}
    facts:
      tapering: {without_end: = $length - $run}
    hints:
      - Count the steps from the full height down to the end. What follows each step?
      - "There are {steps} steps, and a run of {run} {unit} follows each."
    worked: "{steps} steps, each followed by {run} {unit}, take {length} {unit}."
    why: A taper needs room and money. If the line is too short for it, the wall must be lower where it matters.

  - id: limit-cost
    skill: pricing a limit on the shape
    given:
      base: {between: [5, 7]}
      more: {between: [1, 3]}
      bays: {between: [3, 6]}
      price: {by_units: [30, 320]}
      low: = $base * $rung
      rise: = $more * $rung
      high: = $low + $rise
      run: = $bays * $bay
      added: = $run - $bay
      cost: = $added * $rise * $price
    question: >-
      A wall is {low:g} {unit} high, but one panel {bay} {unit} long must be {high:g} {unit} to benefit a home. The agency
      wants each height to run for {run} {unit}. At ${price} for each {area_unit}, how many dollars does that limit add?
    answer: {number: $cost, within: 1}
    facts:
      lengthening: {whole_run: = $run * $rise * $price}
    hints:
      - The tall panel was needed anyway. How much more wall must now be as tall, and by how much?
      - "Another {added} {unit} must rise by {rise:g} {unit}."
    worked: "{added} {unit} by {rise:g} {unit} at ${price} is ${cost:,.0f}."
    why: A limit has a price. Knowing it lets the agency choose between a neater wall and a cheaper one.

summary: "Remember: state every limit first, design under them all, and ask what each one costs."
