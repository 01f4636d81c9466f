number: 2
title: Distance and ground
source: FHWA-RD-77-108, FHWA Highway Traffic Noise Prediction Model (1978).

given:
  d1: {by_units: [100, 30]}
  d2: = 2 * $d1
  d4: = 4 * $d1
  hard: {distance_drop: [$d1, $d2, hard]}
  soft: {distance_drop: [$d1, $d2, soft]}
  hard2: = 72 - $hard
  hard4: = 72 - 2 * $hard
  soft2: = 72 - $soft
  soft4: = 72 - 2 * $soft
  nearest: {by_units: [50, 16]}
  pace: {by_units: [5, 2]}

teach:
  - >-
    Sound weakens as it spreads. From a single machine it spreads in all directions, and loses 6 dB each time the
    distance doubles. A busy road is a long line of sources, so its sound can only spread outward from the line, and it
    loses just {hard:.0f} dB for each doubling.
  - >-
    That is over *hard ground*, such as pavement or water. *Soft ground*, such as grass or fields, absorbs some of the
    sound that skims it, and the loss grows to {soft:.1f} dB for each doubling.
  - drawing: |
      road       {d1:>3} {unit:<2}       {d2:>3} {unit:<2}                    {d4:>3} {unit}
      =====--------+------------+-------------------------+
      hard        72.0         {hard2:.1f}                      {hard4:.1f} dBA
      soft        72.0         {soft2:.1f}                      {soft4:.1f} dBA
  - What counts is how many times the distance doubles, not how long the move is.
  - >-
    These are rules of thumb, and the rates of the 1978 model. The spectral model works out the ground's effect for each
    pitch, and over level grass its levels fall faster: by 5 to 9 dB for each doubling.

example:
  - >-
    A lawn has 72 dBA at {d1} {unit} from a highway. Going out to {d4} {unit} doubles the distance twice, and a lawn is
    soft, so the level falls by 2 x {soft:.1f} dB, to {soft4:.0f} dBA.

exercises:
  - id: double
    skill: doubling the distance
    given:
      steps: {between: [0, 14]}
      near: = $nearest + $pace * $steps
      far: = 2 * $near
      level: {between: [66, 79]}
      place: {one_of: [a paved parking lot, a calm lake, a concrete plaza]}
      drop: {distance_drop: [$near, $far, hard]}
      there: = $level - $drop
    question: >-
      A long, busy highway gives {level} dBA at {near} {unit}, across {place}. What is the level at {far} {unit}?
    answer: &level {number: $there, unit: dBA, within: 0.5}
    facts:
      moving: {level: $level, doublings: 1, rate: $hard, other_rate: $soft, ground: hard}
    hints:
      - The distance has doubled once. Is that ground hard or soft?
      - "It is hard, and over hard ground a road loses {hard:.0f} dB for each doubling."
    worked: "One doubling over hard ground takes off {drop:.0f} dB: {level} - {drop:.0f} = {there:.0f} dBA."
    why: A road's noise carries much farther than a single machine's, which is why homes far from it can still be noisy.

  - id: soft
    skill: several doublings over soft ground
    given:
      steps: {between: [0, 10]}
      near: = $nearest + $pace * $steps
      doublings: {between: [2, 3]}
      far: = $near * 2 ** $doublings
      level: {between: [68, 80]}
      place: {one_of: [a hay field, mowed grass, a meadow]}
      drop: {distance_drop: [$near, $far, soft]}
      there: = $level - $drop
    question: "A highway gives {level} dBA at {near} {unit}, across {place}. What is the level at {far:g} {unit}?"
    answer: *level
    facts:
      moving: {level: $level, doublings: $doublings, rate: $soft, other_rate: $hard, ground: soft}
    hints:
      - "Count how many times you must double {near} to reach {far:g}."
      - "That is {doublings} doublings, and soft ground loses {soft:.1f} dB for each."
    worked: "{doublings} doublings at {soft:.1f} dB each take off {drop:.1f} dB, which leaves {there:.1f} dBA."
    why: The ground can change a level by several decibels, so every study must say which kind it has.

  - id: closer
    skill: moving the road closer
    given:
      steps: {between: [0, 14]}
      near: = $nearest + $pace * $steps
      doublings: {between: [1, 2]}
      far: = $near * 2 ** $doublings
      level: {between: [56, 66]}
      ground: {one_of: [soft, hard]}
      place: = 'lawns' if $ground == 'soft' else 'pavement'
      rate: = $soft if $ground == 'soft' else $hard
      rise: {distance_drop: [$near, $far, $ground]}
      there: = $level + $rise
    question: >-
      A home hears {level} dBA from a highway {far:g} {unit} away, across {place}. A project will move the highway to
      {near} {unit} away, with the same traffic. What will the home hear?
    answer: *level
    facts:
      moving: {level: $level, doublings: = -$doublings, rate: $rate, other_rate: = $soft + $hard - $rate,
        ground: $ground}
    hints:
      - Halving the distance adds as many decibels as doubling it takes off.
      - "The distance halves {doublings} {doublings:time|times}, over {ground} ground."
    worked: >-
      {doublings} {doublings:halving|halvings} at {rate:.1f} dB {doublings:adds|add} {rise:.1f} dB, which makes
      {there:.1f} dBA.
    why: Widening a highway brings traffic nearer to homes. That is how most noise studies begin.

  - id: how-far
    skill: finding the distance for a level
    given:
      steps: {between: [0, 10]}
      near: = $nearest + $pace * $steps
      doublings: {between: [2, 3]}
      far: = $near * 2 ** $doublings
      wanted: {between: [60, 66]}
      drop: {distance_drop: [$near, $far, soft]}
      level: = round($wanted + $drop, 1)
    question: >-
      Across open fields, a highway gives {level:g} dBA at {near} {unit}. A town wants new homes to hear no more than
      {wanted} dBA. How far from the highway must they be?
    answer: {number: $far, unit: $unit, within: = round(0.05 * $far), bound: least}
    facts:
      backing_off: {near: $near, drop: $drop, other_rate: $hard}
    hints:
      - Find how many decibels the level must drop, and then how many doublings that takes.
      - "The level must drop {drop:.1f} dB, at {soft:.1f} dB for each doubling."
    worked: >-
      Losing {drop:.1f} dB takes {doublings} doublings over soft ground, and {near} {unit} doubled {doublings} times is
      {far:g} {unit}.
    why: Losing a few decibels by distance takes a lot of land, which is why agencies build walls.

summary: >-
  Remember: a road loses {hard:.0f} dB for each doubling of distance over hard ground, and {soft:.1f} over soft.
