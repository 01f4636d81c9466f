number: 7
title: Reading a contributions table
source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985).

given:
  under: 10
  pace: {by_units: [10, 3]}
  course: {by_units: [2, 0.5]}
  lowest: {by_units: [8, 2.5]}
  speed: {by_units: [60, 95]}
  joints: {plus: [0, [-45, -30, -15, 0, 15, 30, 45], $pace]}
  panels: {numbered: 6}
  line: = 5 * $pace
  road: = 55 * $pace
  sample_heights: {plus: [$lowest, [1, 3, 2, 0, 1, 1], $course]}
  sample_site:
    street: {joints: $joints, wall_at: $line, along: = 6 * $pace, back: = 15 * $pace, road: $road, cars: 4000,
      trucks: 200, speed: $speed}
  sample: {listen: [$sample_site, $sample_heights]}
  sample_rank: {ranked: {items: $sample_panels}}

teach:
  - >-
    A wall is designed in lengths called *panels*, numbered from one end, each with its own height. Every panel hides
    its own stretch of road. The sound from that stretch which still reaches a receptor is the panel's *contribution*.
  - drawing: |
      ============================ road ============================
        |   1    |   2    |   3    |   4    |   5    |   6    |
             \        \       \        |       /        /
                                  receptor
  - "The contributions add up, as decibels do, to the level behind the wall. This leads to two rules:"
  - list:
      - Raise the panel with the greatest contribution. It is often not the tallest, which may be doing well already.
      - >-
        A panel {under} dB or more under the total hardly matters to that receptor. It is the place to look for savings.

example:
  - table: {Panel: $panels, "Height, {unit}": $sample_heights, "Contribution, dBA": $sample_panels}
  - >-
    The receptor hears {sample_over:.1f} dBA from these together. Panel 2 is the tallest, but panel {sample_rank_top}
    lets the most through, so that is the one to raise.

exercises:
  - id: loudest
    skill: choosing the panel to raise
    given:
      courses: {several: [6, 0, 4]}
      heights: {plus: [$lowest, $courses, $course]}
      offset: {between: [-36, 36]}
      steps: {between: [12, 22]}
      cars: {between: [2500, 6000, 100]}
      site: &site
        street: {joints: $joints, wall_at: $line, along: = $offset * $pace, back: = $steps * $pace, road: $road,
          cars: $cars, trucks: 200, speed: $speed}
      heard: {listen: [$site, $heights]}
      loud: {ranked: {items: $heard_panels}}
      tall: {ranked: {items: $heights}}
      most: {item: [$heard_panels, $loud_top]}
    require: [$tall_lead > 0, $loud_lead >= 1]
    question:
      - &table
        table: {Panel: $panels, "Height, {unit}": $heights, "Contribution, dBA": $heard_panels}
      - This receptor needs a greater reduction. Which panel would you raise first?
    answer:
      one: $loud_top
      among: $panels
      it_is: [raise, loudest, louder, most, highest contribution, biggest, worst, dominates]
      others_are: [quiet, quieter, quietest, leave, tall enough, high enough]
    facts:
      raising: {tallest: $tall_top, quietest: $loud_bottom}
    hints:
      - The heights do not tell you. Look at the sound that gets past each panel.
      - Find the greatest number in the last column.
    worked: "Panel {loud_top} lets through {most:.1f} dBA, more than any other, so raising it helps most."
    why: This is the expert's basic step. It raises the loudest panel, recalculates, and repeats.

  - id: idle
    skill: finding panels that hardly matter
    given:
      courses: {several: [6, 0, 4]}
      heights: {plus: [$lowest, $courses, $course]}
      offset: {between: [-36, 36]}
      steps: {between: [12, 22]}
      cars: {between: [2500, 6000, 100]}
      site: *site
      heard: {listen: [$site, $heights]}
      loud: {ranked: {items: $heard_panels}}
      most: {item: [$heard_panels, $loud_top]}
      limit: = $heard_over - $under
      idle: {those: [$panels, $heard_panels, $limit]}
      by_loudest: {those: [$panels, $heard_panels, = $most - $under]}
    require: [0 < len($idle) < 5]
    question:
      - *table
      - "Together these make {heard_over:.1f} dBA. Which panels hardly matter to this receptor?"
    answer:
      some: $idle
      among: $panels
      it_is: [negligible, idle, irrelevant, unimportant, insignificant, useless, quiet, quietest, minor, matter little,
              matter least, matter less, matters little, matters least, contribute little, little, below, lower, remove, drop, spare]
      others_are: [matter, matters, count, counts, important, significant, loud, loudest, needed, keep, dominate, contribute]
    facts:
      sparing: {right: $idle, by_loudest: $by_loudest, under: $under}
    hints:
      - "A panel hardly matters when it is {under} dB or more under the total."
      - "So look for contributions of {limit:.1f} dBA or less."
    worked: >-
      {under} dB under the total is {limit:.1f} dBA. {idle:Panel|Panels} {idle} {idle:is|are} no louder than that.
    why: >-
      If a panel hardly matters at every receptor, the expert tries it lower, or leaves it out. It then checks again,
      since a lower panel lets more through.

  - id: effect
    skill: predicting what raising a panel gives
    given:
      courses: {several: [6, 0, 4]}
      heights: {plus: [$lowest, $courses, $course]}
      offset: {between: [-36, 36]}
      steps: {between: [12, 22]}
      cars: {between: [2500, 6000, 100]}
      site: *site
      heard: {listen: [$site, $heights]}
      loud: {ranked: {items: $heard_panels}}
      most: {item: [$heard_panels, $loud_top]}
      drop: {between: [3, 6]}
      after: = $most - $drop
      others: {take_away: [$heard_level, $most]}
      rest: = round($others, 1)
      there: {add: [$after, $rest]}
      gain: = $heard_level - $there
    require: [$loud_lead >= 0.5]
    question: >-
      A receptor hears {heard_level:.1f} dBA: {most:.1f} past panel {loud_top}, and {rest:.1f} by all other paths. You
      raise panel {loud_top} until its contribution is {after:.1f} dBA. What does the receptor hear now?
    answer: {number: $there, unit: dBA, within: 0.5}
    facts:
      improving: {total: $heard_level, drop: $drop}
      adding: {sum: = $after + $rest, count: 2}
    hints:
      - Only that one contribution has changed. The rest is unchanged.
      - "Add {after:.1f} and {rest:.1f} as decibels are added."
    worked: >-
      {after:.1f} and {rest:.1f} make {there:.1f} dBA. The panel gained {drop:.1f} dB, but the receptor only {gain:.1f}.
    why: Raising one panel helps only so much. Once another panel is the loudest, raise that one.

summary: "Remember: raise the loudest panel, not the tallest, and then look again."
