number: 9
title: "The design studio: design a wall against the expert"
source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985), for the order of moves.

given:
  pace: {by_units: [10, 3]}
  options: {by_units: [[0, 8, 10, 12, 14, 16, 18, 20], [0, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6]]}
  stack: {by_units: [$STACK_FT, "= round($STACK_FT * $foot, 1)"]}
  step: {by_units: [4, 1]}
  price: {by_units: [30, 320]}
  speed: {by_units: [60, 95]}
  middling: {by_units: [12, 3.5]}
  taller: = $middling + $step / 2

teach:
  - >-
    Now you design. You get a site and a line on which a wall may stand, and you choose each panel's height; 0 leaves it
    out. The expert has already searched every allowed wall with its *optimizer*, and holds the *optimum*: the wall that
    passes the policy's tests and benefits the most impacted dwellings, for the least cost. See how close you can get.
  - "Follow the expert's steps:"
  - list:
      - Start with a level wall that breaks the line of sight, and runs past the last home at each end.
      - Find who falls short. If their sound comes around an end, lengthen the wall; if not, raise their loudest panel.
      - Once it passes, lower or remove whatever nobody needs. Keep each step between neighbors within the limit.
  - >-
    The four-times rule makes a safe start. The optimum is usually shorter, because it buys only the decibels that the
    policy asks for.
  - >-
    Nothing that you try counts against you until you submit it, and a *coach* comments on each move. The *plan* is the
    site seen from above, and the *profile* is the wall seen from the side. The levels are estimates, fit for learning
    and for a first look, which is called *screening*. A real study must use *TNM*, the federal Traffic Noise Model.

example:
  - "A design might go like this:"
  - drawing: |
      > set panels 2 to 7 to {middling:g} {unit}
      > which panel is loudest at R3
      > set panel 5 to {taller:g} {unit}
      > remove panel 2
      > undo
      > done

exercises:
  - id: one-row
    skill: designing a wall
    given:
      joints: {plus: [0, [-40, -30, -20, -10, 0, 10, 20, 30, 40], $pace]}
      shifts: {several: [4, -2, 2]}
      places: {plus: [[-14, -5, 4, 13], $shifts]}
      steps: {several: [4, 11, 15]}
      rungs: 0
      households: {several: [4, 1, 3]}
      cars: {between: [3000, 5000, 100]}
      trucks: {between: [120, 300, 10]}
      # Under a strict policy, each failed draw adds dwellings, until a wall meets the cost limit.
      site: &site
        street:
          joints: $joints
          wall_at: = 5 * $pace
          along: {plus: [0, $places, $pace]}
          back: {plus: [0, $steps, $pace]}
          rise: {plus: [0, $rungs, $foot]}
          dwellings: {plus: [$households, $draw]}
          road: = 300 * $pace
          cars: $cars
          trucks: $trucks
          speed: $speed
          options: $options
          max_step: $step
          unit_cost: $price
      best: {best_wall: $site}
    require: [$best_proven]
    question: Homes stand beside a highway that is being widened.
    answer: {wall: $best_design, within: 0.05}
    hints: &hints
      - Begin with a level wall of medium height, a panel or two longer than the row of homes at each end.
      - >-
        Look at the reductions. Ask "which panel is loudest at" the receptor with the smallest, and lower the
        panels near the receptors with the largest.
    worked: &worked Each step of height that the best wall has is there because some dwelling or some test needs it.
    why: &why Walls cost millions of dollars a mile, so a panel or two saved on each is real money.

  - id: two-rows
    skill: designing a wall for two rows on a slope
    given:
      joints: {plus: [0, [-50, -40, -30, -20, -10, 0, 10, 20, 30, 40, 50], $pace]}
      shifts: {several: [7, -2, 2]}
      places: {plus: [[-22, -11, 0, 11, 22, -9, 9], $shifts]}
      front: {several: [5, 11, 16]}
      behind: {several: [2, 22, 26]}
      steps: = $front + $behind
      rungs: {several: [7, 0, 6]}
      households: {several: [7, 1, 3]}
      cars: {between: [3500, 5500, 100]}
      trucks: {between: [150, 350, 10]}
      site: *site
      best: {best_wall: $site}
    require: [$best_proven]
    question: This site has a second row, and its homes stand at different heights above the road.
    answer: {wall: $best_design, within: 0.05}
    hints: *hints
    worked: *worked
    why: *why

summary: >-
  Remember: first benefit the dwellings, then cut the cost. On a real study, "china2 design" does both and gives its
  reasons.
