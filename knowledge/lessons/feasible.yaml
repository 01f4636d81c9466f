number: 8
title: Feasible and reasonable
source: 23 CFR 772.13, and the agency's policy.

given:
  terms: {policy_terms: []}
  by_area: = $terms_cost == null
  price: = $terms_unit_cost or round(30 / $foot ** 2)
  allowed: = $terms_area if $by_area else $terms_cost / $price if $terms_cost else 0
  fair_area: = $allowed or 1500 * $foot ** 2
  start: = ceil($criterion_b - $approach)
  square: {by_units: [feet, meters]}
  rows: [true, true, true, true, false, false]
  sample_dwellings: [2, 1, 4]
  sample_build: [= $start + 5, = $start + 3, = $start - 2]
  sample_cuts: [= $benefit + 4, = $benefit - 1, $benefit]
  sample_after: {plus: [$sample_build, $sample_cuts, -1]}
  sample: {judge: [$sample_dwellings, $sample_build, $sample_after, true, 1, 1]}

teach:
  - >-
    Public money builds a wall only if it passes the policy's tests, and the tests count *dwellings*: households. One
    receptor may stand for several, as at an apartment building. A dwelling is *benefited* when the wall gives it a
    reduction of {benefit:g} dB or more, whether it was impacted or not. The *first row* is the homes nearest the road.
  - >-
    A wall is *feasible* if it cuts enough noise for enough dwellings. It is *reasonable* if it also meets the *design
    goal*, which requires a greater reduction for some of them, and stays within a limit on its cost, or its area, for
    each benefited dwelling. A wall that is both is *recommended*: that is its *verdict*. Its area is its length times
    its height, and {area_unit} means square {square}.
  - drawing: |
      feasible? ----------no--> not feasible
         | yes
      design goal met? ---no--> not reasonable
         | yes
      within the limit? --no--> not reasonable
         | yes
      recommended
  - "Here are the tests of your policy:"
  - &tests
    table: {Test: $terms_names, It asks for: $terms_words}

example:
  - table:
      Receptor: $sample_ids
      Dwellings: $sample_dwellings
      Impacted: $sample_impacted
      "Reduction, dB": $sample_reductions
  - >-
    R2 is impacted, but gets too little. R3 was never impacted, yet it gets enough, and it stands for four households.
    So {sample_who} are benefited, and that is {sample_benefited:g} dwellings. A wall of $150,000 would cost $25,000 for
    each.

exercises:
  - id: count
    skill: counting benefited dwellings
    given: &street
      dwellings: {several: [6, 1, 4]}
      front: {several: [4, 0, 7]}
      behind: {several: [2, -4, -1]}
      offsets: = $front + $behind
      build: {plus: [$start, $offsets]}
      extra: {several: [6, -3, 4]}
      cuts: {plus: [= ceil($benefit), $extra]}
      after: {plus: [$build, $cuts, -1]}
      share: {between: [0.5, 1.2, 0.05]}
      homes: {total: {items: $dwellings}}
      area: = round($fair_area * $homes * $share * 0.7, -1)
      cost: = round($area * $price, -2)
      wall: {judge: [$dwellings, $build, $after, $rows, $area, $cost]}
      spent: = $area if $by_area else $cost
      each: = $spent / max($wall_benefited, 1)
    require: &mixed [$wall_benefited > len($wall_who), $wall_benefited > $wall_impacted_benefited > 0,
      len($wall_who) < 6]
    question:
      - &table
        table:
          Receptor: $wall_ids
          Dwellings: $dwellings
          First row: $rows
          Impacted: $wall_impacted
          "Build, dBA": $build
          "With wall, dBA": $after
      - How many dwellings does this wall benefit?
    answer: {number: $wall_benefited, unit: dwellings}
    facts:
      counting: {points: = len($wall_who), impacted_only: $wall_impacted_benefited, shared: null}
    hints:
      - Work out each receptor's reduction, the build level minus the level with the wall.
      - "{wall_who} get {benefit:g} dB or more. How many households is that?"
    worked: >-
      {wall_who} get {benefit:g} dB or more. They stand for {wall_their_dwellings} dwellings: {wall_benefited:g} in all.
    why: The cost is shared among the benefited dwellings, so this count often decides whether a wall is built.

  - id: share
    skill: sharing the cost among dwellings
    given: *street
    require: *mixed
    question:
      - *table
      - {if: $by_area,
        text: "This wall has an area of {area:,.0f} {area_unit}. How much is that for each benefited dwelling?"}
      - {if: not $by_area, text: "This wall costs ${cost:,.0f}. How much is that for each benefited dwelling?"}
    answer: {number: $each, unit: "= $area_unit if $by_area else '$'", within: "= max(1, round(0.01 * $each, -1))"}
    facts:
      counting: {points: = len($wall_who), impacted_only: $wall_impacted_benefited, shared: $spent}
    hints:
      - Count the benefited dwellings as before, and divide.
      - "There are {wall_benefited:g} of them, at {wall_who}."
    worked:
      - "{wall_who} stand for {wall_benefited:g} benefited dwellings."
      - {if: $each > 500, text: "{spent:,.0f} / {wall_benefited:g} = {each:,.0f}."}
      - {if: $each <= 500, text: "{spent:,.0f} / {wall_benefited:g} = {each:,.1f}."}
    why: This is compared with the policy's limit. A costly wall can pass if it benefits many dwellings.

  - id: verdict
    skill: reaching a verdict
    given: *street
    require:
      - $wall_verdict in ['recommended', 'not_feasible', 'not_reasonable']
      - $wall_benefited > 0
    question:
      - *tests
      - ""
      - *table
      - "This wall has an area of {area:,.0f} {area_unit} and costs ${cost:,.0f}. What is the verdict?"
    answer:
      choice: $wall_verdict
      options:
        recommended:
          [recommended, recommend, feasible and reasonable, reasonable and feasible, passes, pass, build it,
           passes all tests, passes all the tests, passes every test, passes everything,
           approve, both]
        not_feasible:
          [not feasible, infeasible, unfeasible, isnt feasible, fails feasibility, fails the feasibility test,
           not even feasible, non feasible, neither feasible nor reasonable,
           neither, not feasible and not reasonable, not feasible or reasonable]
        not_reasonable:
          [not reasonable, unreasonable, isnt reasonable, feasible but not reasonable, too expensive, too costly,
           fails the design goal, fails on cost, misses the design goal, over the limit, feasible but unreasonable]
      ignore: [passes feasibility, passes the feasibility test, passes the design goal, passes on cost, pass feasibility,
               fails both]
    facts:
      judging: {verdict: $wall_verdict}
    hints:
      - Take the tests in order, and stop at the first that fails. Count dwellings each time, not receptors.
      - "From R1 on, the reductions are {wall_reductions:g} dB."
    worked: {list: $wall_reasons}
    why: This verdict is what the residents will be told, and the agency must be able to show every step of it.

summary: "Remember: count dwellings, not receptors, and count the benefited whether or not they were impacted."
