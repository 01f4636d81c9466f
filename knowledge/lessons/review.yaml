number: 10
title: "The review desk: find the faults in a design"
source: 23 CFR 772.11 and 772.13. Your answers are marked by the rules of "china2 audit".

given:
  terms: {policy_terms: []}
  price: = $terms_unit_cost or round(30 / $foot ** 2)
  fair_area: = $terms_area or ($terms_cost / $price if $terms_cost else 1500 * $foot ** 2)
  start: = ceil($criterion_b - $approach)
  enough: = ceil($benefit)
  sample_build: [= $start + 4, $start]
  sample_existing: {plus: [$sample_build, -3]}
  sample_after: {plus: [$sample_build, [= $enough + 3, = $enough + 1], -1]}
  sample: {review: [home, 1, $sample_existing, $sample_build, $sample_after, true, 1, 1, [subtraction]]}

teach:
  - >-
    Now you are the reviewer. A consultant sends a table of results, and you must sign it. Checking such work is called
    an *audit*. Take the three levels in each row as true. Everything else is a *claim*, to be recalculated:
  - list:
      - "Impacted? At a home, yes from {start:g} dBA, or with an increase of {substantial:g} dB. Look for both."
      - Reduction? It must be the build level minus the level with the wall.
      - "Benefited? Yes from a true reduction of {benefit:g} dB, impacted or not."
      - The total? It must count dwellings, not rows.
      - The verdict? The wall must pass each test of the policy.

example:
  - table:
      Row: $sample_ids
      Existing: $sample_existing
      Build: $sample_build
      With wall: $sample_after
      Impacted: $sample_impacted
      Reduction: $sample_reductions
      Benefited: $sample_benefited
  - "Both homes are correctly marked impacted and benefited. But do the subtractions, as the audit does:"
  - list: $sample_row_reasons

exercises:
  - id: one-fault
    skill: finding one faulty row
    given:
      dwellings: {several: [5, 1, 3]}
      offsets: {several: [5, -3, 6]}
      build: {plus: [$start, $offsets]}
      rises: {several: [5, 1, 4]}
      existing: {plus: [$build, $rises, -1]}
      extra: {several: [5, -2, 4]}
      after: {plus: [$build, {plus: [$enough, $extra]}, -1]}
      fault: {one_of: [missed impact, false impact, missed benefit, false benefit, subtraction]}
      report: {review: [home, $dwellings, $existing, $build, $after, true, 1, 1, [$fault]]}
    require: [len($report_rows) == 1]
    question:
      - &table
        table:
          Row: $report_ids
          Dwellings: $dwellings
          Existing: $existing
          Build: $build
          With wall: $after
          Impacted: $report_impacted
          Reduction: $report_reductions
          Benefited: $report_benefited
      - These are all homes, and the levels are in dBA. One row has a false claim. Which?
    answer:
      one: {item: [$report_rows, 1]}
      among: $report_ids
      # To say what a row should have claimed is to find fault with it.
      it_is: &faulty
        [wrong, "false", faulty, fault, incorrect, bad, mistake, mistaken, error, errors, problem, "off", out, lying,
         should, shouldnt, should not, impacted, not impacted, isnt impacted, benefited, not benefited, isnt benefited]
      others_are: &sound
        [fine, ok, okay, right, correct, "true", agree, good, sound, accurate, valid, checks out, check out, adds up, add up]
    hints:
      - Check one column at a time, from top to bottom. There are three columns of claims.
      - {if: "'impact' in $fault", text: "Look at Impacted. An impact starts at {start:g} dBA."}
      - {if: "'benefit' in $fault", text: "Look at Benefited. It takes {benefit:g} dB."}
      - {if: $fault == 'subtraction', text: Do each subtraction yourself.}
    worked: {list: $report_row_reasons}
    why: Tables are copied and edited by hand many times before they reach you, and one error can cost a home its wall.

  - id: several-faults
    skill: finding every faulty row
    given:
      dwellings: {several: [7, 1, 3]}
      offsets: {several: [7, -4, 5]}
      build: {plus: [$start, $offsets]}
      rises: {shuffled: [$substantial, = $substantial + 2, = $substantial - 1, 2, 3, 3, 4]}
      existing: {plus: [$build, $rises, -1]}
      extra: {several: [7, -2, 4]}
      after: {plus: [$build, {plus: [$enough, $extra]}, -1]}
      second: {one_of: [missed impact, false impact, subtraction]}
      third: {one_of: [[], [missed benefit], [false benefit]]}
      faults: = ['missed increase', $second] + $third
      report: {review: [home, $dwellings, $existing, $build, $after, true, 1, 1, $faults]}
      count: = len($report_rows)
    require: [$report_planted == len($faults), $count == $report_planted]
    question:
      - *table
      - These are all homes. This time you are not told how many rows have a false claim. Which do?
    answer: {some: $report_rows, among: $report_ids, it_is: *faulty, others_are: *sound}
    facts:
      reviewing: {right: $report_rows, without_increase: $report_rows_but_increase, substantial: $substantial}
    hints:
      - Do not stop at the first. And remember that there are two ways to be impacted.
      - "There are {count}. One of them is a quiet home with a large increase."
    worked: {list: $report_row_reasons}
    why: A missed increase is the easiest error to miss, because the levels in that row look harmless.

  - id: conclusion
    skill: checking a report's conclusion
    given:
      dwellings: {several: [5, 1, 4]}
      offsets: {several: [5, 0, 6]}
      build: {plus: [$start, $offsets]}
      existing: {plus: [$build, -3]}
      case: {one_of: [sound, points, dear, weak]}
      extra: {several: [5, -1, = 1 if $case == 'weak' else 5]}
      after: {plus: [$build, {plus: [$enough, $extra]}, -1]}
      homes: {total: {items: $dwellings}}
      area: = round($fair_area * $homes * (1.2 if $case == 'dear' else 0.5), -1)
      cost: = round($area * $price, -2)
      faults: = ['points counted'] if $case == 'points' else []
      report: {review: [home, $dwellings, $existing, $build, $after, true, $area, $cost, $faults]}
      wrong: {item: ["= $report_subjects + ['nothing']", 1]}
    require: [len($report_subjects) <= 1, "$wrong in ['nothing', 'benefited', 'cost', 'design_goal', 'feasibility']"]
    question:
      - table: {Test: $terms_names, It asks for: $terms_words}
      - ""
      - *table
      - >-
        These homes are all in the first row, and every row is right. The report concludes: "The wall benefits
        {report_total:g} dwellings. With an area of {area:,.0f} {area_unit} and a cost of ${cost:,.0f}, it passes every
        test." What is wrong with that, if anything?
    answer:
      choice: $wrong
      options:
        benefited: [the count, count, total, number, points, rows, miscounted, counted]
        feasibility: [feasibility, not feasible, infeasible]
        design_goal: [the design goal, design goal, goal]
        cost: [the cost, cost, total cost, total area, area, limit, expensive, costly, dear, price]
        nothing: [nothing, none, no fault, no faults, no problem, no errors, sound, fine, correct, looks right, all good,
                  sign it]
      it_is: [wrong, "false", fails, fail, failed, misses, missed, too high, too low, too big, too much, too large, over,
              exceeds, exceeded, incorrect, "off", problem, bad, should]
      others_are: [fine, ok, okay, right, looks right, correct, sound, good, met, meets, meet, passes, pass, within, under, reached]
    hints:
      - Add up the benefited dwellings yourself. Then check the wall against each test.
      - The count is wrong if it is the number of rows. For the limit, divide by the true number of benefited dwellings.
    worked: {list: $report_reasons}
    why: A report can be right in every row and wrong in its last sentence, which is the one that people read.

summary: >-
  Remember: trust the levels, and redo every claim. On a real study, "china2 audit" makes these checks and many more.
