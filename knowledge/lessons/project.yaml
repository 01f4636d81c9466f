number: 14
title: A whole project
source: 23 CFR 772.11 and 772.13

teach:
  - >-
    A highway project passes many neighborhoods. Each is a *noise study area*, and its wall is designed and judged on
    its own receptors alone. A cheap wall in one area does not pay for a costly one in another, unless the agency's
    policy allows averaging.
  - >-
    Every receptor is modeled in several *scenarios*: the road as it is today, the design year without the project, and
    each way of building it. An impact is judged by the design year's level with the project, against the criterion and
    against today's level. The level without the project is reported, and decides nothing.
  - >-
    The work goes in order: find the impacts, design a wall for each area that has any, test it, and poll those whom it
    benefits. The project's cost for walls counts only those that pass.

example:
  - >-
    A home hears 54 dBA today, and in the design year 56 without the project and 63 with it. Its increase is
    63 - 54 = 9 dB, and not 7.

exercises:
  - id: baseline
    skill: choosing the level that an increase starts from
    given:
      today: {between: [48, 60]}
      growth: {between: [2, 4]}
      project: {between: [5, 12]}
      without: = $today + $growth
      built: = $without + $project
      increase: = $built - $today
    question:
      - table: {Scenario: [Today, "Design year, not built", "Design year, built"], "Level, dBA": [$today, $without, $built]}
      - What increase is held against the policy's substantial increase?
    answer: {number: $increase, unit: dB}
    facts:
      increasing: {over_no_build: $project}
    hints:
      - Which level do the residents know?
      - "Start from today's {today} dBA."
    worked: "The increase is over today's level: {built} - {today} = {increase} dB."
    why: People compare the future with what they hear now, so growth that would come anyway still counts.

  - id: total
    skill: adding up a project's walls
    given:
      allowed: {between: [40000, 50000, 5000]}
      homes: {several: [3, 6, 20]}
      shares: {shuffled: [0.6, 0.8, 1.3]}
      homes_a: {item: [$homes, 1]}
      homes_b: {item: [$homes, 2]}
      homes_c: {item: [$homes, 3]}
      share_a: {item: [$shares, 1]}
      share_b: {item: [$shares, 2]}
      share_c: {item: [$shares, 3]}
      each_a: = round($share_a * $allowed)
      each_b: = round($share_b * $allowed)
      each_c: = round($share_c * $allowed)
      a: = $homes_a * $each_a
      b: = $homes_b * $each_b
      c: = $homes_c * $each_c
      passing: = $a * (2 - ceil($share_a)) + $b * (2 - ceil($share_b)) + $c * (2 - ceil($share_c))
    question:
      - table: {Area: [A, B, C], Benefited dwellings: $homes, "Cost, $": [$a, $b, $c]}
      - >-
        Each area's wall passes every other test. This agency allows ${allowed:,} for each benefited dwelling, with no
        averaging. How many dollars of walls does the project carry?
    answer: {number: $passing, within: 500}
    facts:
      totaling: {every_wall: = $a + $b + $c}
    hints:
      - Test each area by itself, and then add up.
      - "For each dwelling, the walls cost ${each_a:,}, ${each_b:,} and ${each_c:,}."
    worked: >-
      For each dwelling, the walls cost ${each_a:,}, ${each_b:,} and ${each_c:,}. The two within ${allowed:,} come to
      ${passing:,}.
    why: The estimate for a project holds only the walls that are likely to be built.

summary: "Remember: measure an increase from today, and judge each area's wall by itself."
