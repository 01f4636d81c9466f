number: 4
title: Categories and impacts
source: The federal noise rule, 23 CFR 772.11 and its table 1. The line between moderate and severe is CHINA-II's own.

given:
  home_start: = $criterion_b - $approach
  was: = $home_start - $substantial - 4
  will: = $home_start - 3
  sample: {classify: [home, $will, $was]}

teach:
  - >-
    A highway agency must find out who its project will affect. It picks *receptors*: outdoor spots where people spend
    time, such as a backyard, named R1, R2 and so on. Each has an *existing level*, today's, and a *build level*, the
    one predicted once the project is built.
  - >-
    A receptor's use puts it in an *activity category*, and the category sets its *criterion*: the level at which noise
    becomes a problem there. The figures come from the agency's written rules, its *policy*. The
    *expert* is the part of this program that applies such rules, and that designs walls.
  - &categories
    table:
      Category: [A, B, C, D, E, F]
      Use: [places whose purpose is quiet, homes, "parks, schools, churches, hospitals", the inside of those in C,
        "motels, offices, restaurants", "farms, factories, stores"]
      "Criterion, dBA": ["{criterion_a:g}", "{criterion_b:g}", "{criterion_c:g}", "{criterion_d:g}",
        "{criterion_e:g}", none]
  - "A receptor has an *impact*, or is *impacted*, if either of two things is true:"
  - list:
      - "Its build level reaches the criterion minus a margin, called the approach. Your policy's is {approach:g} dB."
      - "Its build level is {substantial:g} dB or more above the existing level, however quiet it still is."
  - >-
    So the *approach* makes an impact at a home start at {home_start:g} dBA. The second case is called a *substantial
    increase*. A place with no criterion is never impacted by either. An impact is *severe* from {severe_above:g} dB
    above the criterion, or from {severe_beyond:g} dB beyond a substantial increase; otherwise it is *moderate*.

example:
  - "A home hears {was:g} dBA today, and will hear {will:g}. Here is how the expert's own rules put it:"
  - list: $sample_reasons

exercises:
  - id: start
    skill: finding where an impact starts
    given:
      use: {one_of: [home, park, school, church, hospital, motel, restaurant]}
      known: {classify: [$use, 50]}
      start: = $known_criterion - $approach
      room: {between: [2, 9]}
      level: = $start - $room
    question: >-
      A {use} hears {level:g} dBA today. If a project raised that little by little, at what build level would the {use}
      first be impacted?
    require: [$room < $substantial]
    answer: {number: $start, unit: dBA, within: 0.4, bound: least}
    facts:
      threshold: {criterion: $known_criterion, approach: $approach}
    hints:
      - "Find the {use}'s category and its criterion. An impact starts a little before the criterion is reached."
      - *categories
    worked: >-
      A {use} is in category {known_category}, whose criterion is {known_criterion:g} dBA. Less the approach of
      {approach:g} dB, an impact starts at {start:g} dBA. That comes before the increase is substantial.
    why: One decibel here can decide whether a street is considered for a wall at all.

  - id: level
    skill: classifying by the build level
    given:
      under: {between: [1, 3]}
      over: {between: [1, 6]}
      other: {between: [-4, 4]}
      offsets: {shuffled: [0, = -$under, $over, $other]}
      build: {plus: [$home_start, $offsets]}
      rises: {several: [4, 1, 4]}
      existing: {plus: [$build, $rises, -1]}
      found: {classify: [home, $build, $existing]}
    question:
      - table: {Home: $found_ids, "Existing, dBA": $existing, "Build, dBA": $build}
      - Which of these homes are impacted?
    answer: &impacted
      some: $found_impacted
      among: $found_ids
      it_is: [impacted, impact, impacts, affected, loud, noisy, exceed, exceeds, over, above, reach, reaches, approach,
              approaches, substantial, severe, moderate, bad, worst, qualify, qualifies]
      others_are: [ok, okay, fine, safe, clear, good, alright, all right, quiet, under, below, unimpacted, unaffected,
                   exempt, pass, passes, meet, meets, comply, acceptable, escape, escapes, spared]
    facts: &impacts
      impacts:
        right: $found_impacted
        without_approach: $found_without_approach
        without_increase: $found_without_increase
        as_homes: $found_as_homes
        approach: $approach
        substantial: $substantial
    hints:
      - None of the increases is large, so look at the build levels.
      - "At a home an impact starts at {home_start:g} dBA, and that level itself counts."
    worked: {list: $found_reasons}
    why: The list of impacted receptors is the list of those for whom a wall must be considered.

  - id: mixed
    skill: classifying by use and by increase
    given:
      uses: {shuffled: [home, park, school, motel, factory]}
      offsets: {several: [5, -5, 4]}
      build: {plus: [$home_start, $offsets]}
      extra: {between: [0, 2]}
      rises: {shuffled: [= $substantial + $extra, = $substantial - 1, 2, 3, 4]}
      existing: {plus: [$build, $rises, -1]}
      found: {classify: [$uses, $build, $existing]}
    require: [$found_without_increase != $found_impacted]
    question:
      - table: {Receptor: $found_ids, Use: $uses, "Existing, dBA": $existing, "Build, dBA": $build}
      - Which of these receptors are impacted?
    answer: *impacted
    facts: *impacts
    hints:
      - Each receptor has its own criterion, and each must be checked against both tests.
      - *categories
      - "Subtract the existing level from the build level in every row. An increase of {substantial:g} dB is enough."
    worked: {list: $found_reasons}
    why: A new road through quiet country can double the loudness and still be under every criterion.

  - id: severity
    skill: grading an impact
    given:
      offset: {between: [-5, 8]}
      build: = $criterion_b + $offset
      rise: {one_of: [2, 4, = $substantial + 1, = $substantial + $severe_beyond + 1]}
      existing: = $build - $rise
      found: {classify: [home, $build, $existing]}
    question: "A home hears {existing:g} dBA today, and its build level is {build:g} dBA. How bad is its impact?"
    answer:
      choice: $found_severity
      options:
        none: [none, no impact, not impacted, unimpacted, nothing, "no"]
        moderate: [moderate, moderately, mild]
        severe: [severe, severely, serious]
      it_is: [bad]
      others_are: [almost, nearly, short of, below, under, too strong]
    facts:
      grading: {right: $found_severity, by_level: $found_severity_by_level, substantial: $substantial}
    hints:
      - Grade the level and the increase separately, and take the worse.
      - "The criterion is {criterion_b:g} dBA, and the increase is {rise:g} dB."
    worked: {list: $found_reasons}
    why: The federal rule asks only whether there is an impact. The grade shows you where the need is greatest.

summary: "Remember: there are two ways to be impacted, by level and by increase. Always test both."
