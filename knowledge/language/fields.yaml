# What can be asked about. A new field needs only an entry here. Phrases are written as in words/: "(a|b) c" is two.
#
# A table has
#   noun, words   what one row is called in replies, and in questions
#   idle          words that change nothing in a question about it
#   shown         the columns of a list that asks for none
#   weight        what an average is weighted by
#   implied       a flag that holds unless the question says otherwise
#   bare          the field that a figure is for when none is named, by its unit; `number` picks a row by its number
#   phrases       longer wordings, as the terms of questions.yaml
# A field has
#   label, measure   level, change, length, area, position, station, money, rate, count, ordinal, percent, speed, flag or text
#   value            an expression over the row's attributes; without one, the attribute that the key names
#   words            what names it, or for a flag what asserts it. `opposite` denies a flag, and `column` asks to see it
#   most, least, over, under   superlatives and comparatives
#   values           the words for each value of a text
#   when             the field meant with the wall (after), without it (before), today (existing) or "now"
#   shown            the columns that a list gives in its place
#   adds, groups, needs_wall   whether it can be summed, can be grouped by, and means nothing without a wall
#   denied, note     how to say that a flag is false; a sentence that goes with every answer that uses the field
tables:
  receptors:
    noun: receptor
    words: >-
      receptor, receiver, home, house, household, dwelling, dwelling unit, unit, residence, resident, property, properties,
      apartment, balcony, balconies, location, place, site, people, family, families, neighbor, ones, anyone, anybody,
      everyone, everybody, someone, address(es|) of (the |)(home|house|receptor)
    idle: (from|by|of) (the|this|our) (wall|barrier|design), noise, sound, traffic noise, predicted, modeled, considered
    shown: [dwellings, build, with_barrier, reduction, impacted, benefited]
    weight: dwellings
    bare: {level: level, change: reduction, unit: level}
    phrases:
      "when:existing is:impacted": existing impact
      "field:build field:with_barrier": (level|noise level) (with and without|before and after)( the wall| the barrier|), before and after level
      "verb is:benefited": (the |this |)(wall|barrier) (benefit|help|protect)
      "verb is:impacted": (the |this |)(project|highway|road) (impact|affect)
      "is:impacted not is:benefited": left out, unmitigated, unabated, unprotected, residual impact, (miss|missing) out
      "not is:reaches_goal": (miss|fail|short of|below|under) (the |)(noise reduction |)design goal
      "is:benefited": (get|gets|receive|getting) a (ballot|vote), (eligible|entitled|get|gets) to vote, voter, (can|may) vote
      "operation:list those": which ones, (list|show|name) them, who are they, which are they, which are those
    fields:
      receptor: {label: receptor, words: "id, name"}
      area: &area {label: area, groups: true, words: "area, nsa, cne, neighborhood, (noise |)study area, noise sensitive area"}
      scenario: &scenario {label: scenario, groups: true, words: "scenario, alternative, alt, build alternative"}
      address: {label: address, words: "address, addresses, street address, mailing address"}
      land_use: {label: land use, groups: true, words: "land use, use, type, land use type"}
      uses: {label: kind of use, shown: [land_use, category]}
      category:
        label: category
        groups: true
        words: (activity |nac |land use |)(category|categories|cat)
        values:
          A: (activity |)(category|cat|nac) a
          B: (activity |)(category|cat|nac) b, residential, b
          C: (activity |)(category|cat|nac) c, c
          D: (activity |)(category|cat|nac) d, d
          E: (activity |)(category|cat|nac) e, e
          F: (activity |)(category|cat|nac) f, f
          G: (activity |)(category|cat|nac) g, g
      other_use: {label: not residential, denied: residential, measure: flag, value: "$category != 'B'", words: "non residential, nonresidential"}
      dwellings:
        label: dwellings
        measure: count
        adds: true
        words: (dwelling|unit) count, equivalent (receptor|unit|dwelling), (dwelling|unit|home|dwelling unit) (does|are at|is at)
      floor: {label: floor, measure: ordinal, groups: true, words: "floor, story, storey, stories", values: {1: "ground (floor|level|story)"}}
      upstairs: {label: above the ground floor, measure: flag, value: $floor > 1, shown: [floor], words: "upper (floor|story|stories|level), upstairs"}
      height: {label: ear height, measure: length, words: "(ear|receptor|receiver) height"}
      z: {label: ground elevation, measure: length, words: "(ground |)elevation"}
      distance:
        label: distance from the road's center line
        measure: length
        words: >-
          setback, distance, how far, how close, (distance|how far|how close) (from|to) the (road|highway|freeway|centerline),
          (from|of|to) the (road|highway|freeway|interstate|centerline)
        most: (farthest|furthest)
        least: (closest|nearest)
        over: (farther|further) than
        under: (closer|nearer) than
      first_row:
        label: first row
        denied: not first row
        measure: flag
        words: (first|front|1 st) row, frontage
        opposite: behind the (first|front) row, back row, non (first|front) row
        column: row, first row (flag|status|column)
      level:
        label: build level with no wall
        measure: level
        value: $build
        when: {after: with_barrier, behind: with_barrier, before: build, existing: existing, now: existing}
        shown: [existing, build, with_barrier]
        words: (noise |sound |)level, leq, laeq, how (loud|noisy), loudness, hear
        most: loudest, noisiest, worst (off|hit|case|), most exposed
        least: quietest
        over: (louder|noisier) than
        under: quieter than
      existing: {label: existing level, measure: level, words: "existing, (existing|current|present|baseline|todays) (noise |sound |)(level|noise)"}
      no_build:
        label: no-build level
        measure: level
        words: (future |)(no build|nobuild|no action|do nothing)( noise| sound|)( level| case| condition|)
      build:
        label: build level with no wall
        measure: level
        when: {after: with_barrier, behind: with_barrier}
        words: (future |design year |)build( noise| sound|)( level|), (future|design year|unabated|unmitigated) (noise |sound |)(level|noise)
      with_barrier:
        label: level with the wall
        measure: level
        needs_wall: true
        words: (abated|mitigated|residual|with barrier|with wall) (noise |sound |)level
      indoors:
        label: interior level with no wall
        measure: level
        value: $build - $interior_reduction
        when: {after: indoors_with_barrier}
        words: (interior|indoor|inside) (noise |sound |)(level|noise|leq), (level|how loud is it) (inside|indoors)
        note: Only category D is judged indoors, at the outdoor level less the building's reduction.
      indoors_with_barrier: {label: interior level with the wall, measure: level, value: $with_barrier - $interior_reduction, needs_wall: true}
      reduction:
        label: reduction
        measure: change
        needs_wall: true
        words: (noise |sound |)reduction, insertion (loss|losses), il, attenuation, drop, decrease, relief, reduced, quieter
        most: (benefit|benefited|helped|gain) (the |)most, best protected, (most|biggest|greatest|largest) benefit
        least: (benefit|benefited|helped|gain) (the |)least, (least|worst) protected, (least|smallest) benefit
      increase:
        label: increase over existing
        measure: change
        words: >-
          (noise |level |)(increase|rise|change|jump)( over| from| above|)( existing| today|), go up, goes up, how much louder,
          louder
      substantial:
        label: substantially increased
        measure: flag
        value: $compared_increase >= $substantial_increase
        shown: [increase]
        words: (impacted by |impacted by a |)substantial (noise |)increase( impact|)
      criterion: {label: criterion, measure: level, words: "criterion, criteria, nac, noise abatement (criterion|criteria)"}
      threshold: {label: level at which an impact starts, measure: level, words: "(impact|approach) (threshold|level)"}
      at_criterion:
        label: at or near the criterion
        measure: flag
        value: $build - $facade >= $threshold
        shown: [build, criterion]
        words: approach (or exceed |)(the |their |)(nac|criterion|criteria)
      over_criterion:
        label: above the criterion
        measure: flag
        value: $build - $facade > $criterion
        shown: [build, criterion]
        when: {after: still_over_criterion}
        words: (exceed|above|over) (the |their |its |)(nac|criterion|criteria)
      still_over_criterion: {label: above the criterion with the wall, measure: flag, value: $heard - $facade > $criterion, needs_wall: true}
      from_impact:
        label: distance from the level at which an impact starts
        measure: change
        value: abs($build - $facade - $threshold)
        shown: [build, threshold, impacted]
        words: of (being impacted|an impact|the impact threshold)
        least: (closest|nearest) to (being impacted|an impact|the impact threshold)
      from_criterion:
        label: distance from the criterion
        measure: change
        value: abs($build - $facade - $criterion)
        shown: [build, criterion]
        words: of the (nac|criterion)
      from_benefit:
        label: distance from the reduction that counts as a benefit
        measure: change
        value: abs($reduction - $benefit)
        needs_wall: true
        shown: [reduction, benefited]
        words: of (being benefited|a benefit|the benefit threshold)
        least: (closest|nearest) to (being benefited|a benefit|benefiting|the benefit threshold)
      impacted:
        label: impacted
        measure: flag
        when: {after: still_impacted, before: impacted, existing: impacted_today}
        words: impacted, impact, affected
        opposite: unimpacted, non impacted, nonimpacted, unaffected
        column: impact status
      still_impacted:
        label: impacted even with the wall
        measure: flag
        value: $severity_with_barrier != 'none'
        needs_wall: true
      impacted_today:
        label: at or near the criterion today
        measure: flag
        value: $existing - $facade >= $threshold
        shown: [existing, threshold]
      severity:
        label: severity
        groups: true
        when: {after: severity_with_barrier}
        words: (impact |)severity
        values: {severe: "severe, severely", moderate: "moderate, moderately"}
      severity_with_barrier: {label: severity with the wall, groups: true, needs_wall: true}
      benefited:
        label: benefited
        measure: flag
        needs_wall: true
        words: benefited, benefitted, benefit, benefiting, helped, protected, beneficiaries
        opposite: unbenefited, non benefited, unbenefitted
        column: benefit status
      reaches_goal:
        label: at the design goal's reduction
        denied: short of the design goal's reduction
        measure: flag
        value: $compared_reduction >= $design_goal
        needs_wall: true
        shown: [reduction]
        words: (meet|reach|achieve|hit|get|make|attain) (the |)((noise reduction |)design goal|nrdg)
      goal: {label: own goal, measure: change, words: own goal}
      close_call:
        label: within the model's error of a threshold
        measure: flag
        words: borderline, marginal, close call, on the (edge|bubble|margin)
      sees_stacks:
        label: in sight of truck stacks over the wall
        denied: hidden from truck stacks
        measure: flag
        value: $sight_gap > 0
        needs_wall: true
        words: (still |)see (the |)(truck|stack|truck stack|exhaust stack)( over the wall|), (have|has) (a |)line of sight
        opposite: hidden from (the |)(truck|stack|truck stack)
        note: Lines of sight are drawn square to the road, for receptors behind a built panel.
      votes_for: {label: ballots for, measure: count, adds: true, words: "(yes|favorable) (vote|ballot), (vote|ballot) (for|in favor)"}
      votes_against: {label: ballots against, measure: count, adds: true, words: "no (vote|ballot), (vote|ballot) against"}
      opposed: {label: with a ballot against, measure: flag, value: $votes_against > 0, words: "voted (no|against|against it), opposed"}
      in_favor: {label: with a ballot in favor, measure: flag, value: $votes_for > 0, words: "voted (yes|for it|in favor)"}
      voted: {label: heard from, measure: flag, value: $votes_for + $votes_against > 0, words: "voted, responded, returned (a|their) ballot"}

  areas:
    noun: area
    words: area, nsa, cne, neighborhood, (noise |)study area, noise sensitive area
    idle: (noise |sound |)(wall|barrier), wall system, (the|this|our) design, noise, estimated, dwelling, home, receptor, house, receiver
    shown: [verdict, impacted, benefited, cost]
    bare: {money: cost, area: face}
    fields:
      area: {label: area}
      scenario: *scenario
      verdict:
        label: verdict
        groups: true
        words: verdict, outcome, status, result, recommendation
        values:
          not_feasible: not feasible, infeasible, fail feasibility
          not_reasonable: not reasonable, unreasonable, fail reasonableness, not cost effective
          no_impact: no impact
          undecided: undecided
      passes:
        label: recommended for a wall
        measure: flag
        value: $verdict == 'recommended'
        shown: [verdict]
        words: >-
          recommended, pass, passes, qualify, qualifies, feasible and reasonable, reasonable and feasible,
          (get|getting|gets) (a |)(wall|barrier), likely to be built
      fails: {label: failing a test, measure: flag, value: "$verdict in ['not_feasible', 'not_reasonable']", shown: [verdict], words: "fail, rejected"}
      impacted: &impacted {label: impacted dwellings, measure: count, adds: true, words: "impact, impacted, affected"}
      benefited: &benefited {label: benefited dwellings, measure: count, adds: true, needs_wall: true, words: "benefit, benefited, benefitted, protected"}
      impacted_benefited: &both {label: impacted dwellings benefited, measure: count, adds: true, needs_wall: true, words: impacted and benefited}
      loudest: &loudest {label: highest build level, measure: level, most: "loudest, noisiest", least: quietest}
      cost: &cost
        label: cost
        measure: money
        adds: true
        needs_wall: true
        words: cost, price, price tag, spend, spending, cost estimate, construction cost
        most: most expensive, costliest, priciest
        least: cheapest, least expensive, cheaper
        over: more expensive than
        under: cheaper than
      cost_per_benefited: &cost_per_benefited
        label: cost per benefited dwelling
        measure: money
        value: $cost / $per_benefited
        needs_wall: true
        words: >-
          (cost|price|dollar|spend|spending) (per|for each|/) (benefited|benefitted|benefit)( receptor| dwelling| home| receiver| residence| unit| house| household|),
          (cost|price) (per|for each|/) (receptor|dwelling|home|receiver|residence|house|household), cpbr, cost effectiveness
        most: least cost effective, worst value
        least: most cost effective, best value
      face_per_benefited:
        label: wall area per benefited dwelling
        measure: area
        value: $face / $per_benefited
        needs_wall: true
        words: >-
          (area|square footage|square (feet|foot|meter)|sq ft|sf|sqft|ft2|m2)( of wall|) (per|for each|/) (benefited |benefitted |)(receptor|dwelling|home|receiver|residence|unit|benefit|benefited)
      cost_limit: {label: cost limit per benefited dwelling, measure: money, needs_wall: true}
      allowance:
        label: cost that the policy allows
        measure: money
        value: $cost_limit * $benefited
        adds: true
        needs_wall: true
        words: allowance, allowable cost, (allowed|afford) to spend, (can|could) we spend
      headroom:
        label: room under the cost limit
        measure: money
        value: $cost_limit * $benefited - $cost
        needs_wall: true
        shown: [headroom, cost, allowance]
        words: (cost |)headroom, cost margin
      length: &length
        {label: length, measure: length, adds: true, needs_wall: true, words: "length, long, how long, linear (feet|foot|footage), (feet|meter) of (wall|barrier)",
         most: longest, least: shortest, over: longer than}
      face: &face
        label: wall area
        measure: area
        adds: true
        needs_wall: true
        words: (wall|barrier|surface|face|total) area, area of (the |)(wall|barrier), square footage, square (feet|foot|meter), sq ft, how big
      cost_per_length: &cost_per_length
        {label: cost per unit of length, measure: rate, value: "$cost / $length if $length else None", needs_wall: true,
         words: "(cost|price) (per|/) (linear |lineal |running |)(foot|ft|meter|m|lf)"}

  walls:
    noun: wall
    words: (noise |sound |)(wall|barrier)
    idle: (the|this|our) design, estimated, proposed
    shown: [length, shortest, tallest, face, cost, verdict]
    bare: {money: cost, area: face}
    phrases:
      "field:start_station field:end_station": (start|begin) and (end|stop), station (limit|range), stationing, station
      "field:shortest field:tallest field:mean_height": how (tall|high), height, height range, range of (wall |)height
      "field:length field:shortest field:tallest field:face": dimension, size, how big
    fields:
      barrier: {label: wall}
      area: *area
      scenario: *scenario
      verdict: {label: verdict on its area, groups: true, words: "verdict, status"}
      passes:
        label: recommended
        measure: flag
        value: $verdict == 'recommended' and $face > 0
        words: recommended, pass, passes, qualify, feasible and reasonable, (be|get|being) built, (we|are we) building
      fails: {label: failing a test, measure: flag, value: "$verdict in ['not_feasible', 'not_reasonable']", shown: [verdict], words: "fail, rejected"}
      length: *length
      face: {<<: *face, words: "(wall|barrier|surface|face|total) area, area of (the |)(wall|barrier), square footage, square (feet|foot|meter), sq ft"}
      cost: *cost
      cost_per_length: *cost_per_length
      unit_cost: {label: unit cost, measure: rate, words: "unit (cost|price|rate), (cost|price) per (square|sq) (foot|ft|meter)"}
      tallest: {label: greatest height, measure: length, needs_wall: true, words: "(max|maximum) (wall |)height", most: "tallest, highest", over: "(taller|higher) than"}
      shortest: {label: least height, measure: length, needs_wall: true, words: "(min|minimum) (wall |)height"}
      mean_height: {label: average height, measure: length, needs_wall: true, words: "(average|mean|avg) (wall |barrier |)height"}
      panels: {label: built panels, measure: count, adds: true}
      material: {label: material, groups: true, words: "material, made of, built of"}
      kind: {label: kind, groups: true}
      start_station: {label: start station, measure: station, needs_wall: true, words: "(start|begin|beginning|starting)( station|)"}
      end_station: {label: end station, measure: station, needs_wall: true, words: "(end|ending|stop)( station|)"}

  panels:
    noun: panel
    words: panel, segment, section
    idle: (noise |)(wall|barrier), (the|this|our) design
    shown: [height, length, face, cost]
    weight: length
    implied: built
    bare: {length: height, money: cost, area: face, number: number}
    fields:
      number: {label: panel, measure: ordinal}
      from_last: {label: place from the end, measure: ordinal}
      barrier: {label: wall, groups: true}
      area: *area
      scenario: *scenario
      built: {label: built, measure: flag, value: $height > 0, words: built, opposite: "unbuilt, open, empty, omitted, left (out|open)"}
      height:
        label: height
        measure: length
        groups: true
        words: height, how (tall|high), tall, high
        most: tallest, highest
        least: shortest, lowest
        over: (taller|higher) than
        under: (shorter|lower) than
      length: {<<: *length, least: narrowest}
      face: {<<: *face, words: "(wall|surface|face|total|panel) area, area of, square footage, square (feet|foot|meter), sq ft"}
      cost: {<<: *cost, note: Lump sums are in no panel.}
      step: {label: step to the next panel, measure: length, words: "step, step (size|height), height change"}
      start_station: {label: start station, measure: station, words: "(start |starting |)station, sta, stationing"}
      end_station: {label: end station, measure: station, words: end station}
      top: {label: highest top elevation, measure: position, value: "max($start_top, $end_top)", words: "top (of wall |of the wall |)elevation, elevation of the top"}
      ground: {label: ground elevation at its start, measure: position, value: $start_ground, words: (ground|base) elevation}
      limits: {label: site limits, words: "(site |)(limit|restriction)"}
      limited: {label: under a site limit, measure: flag, value: "$limits != ''", shown: [limits, height], words: "limited, restricted, constrained, capped"}

  scenarios:
    noun: alternative
    words: scenario, alternative, alt, build alternative, option
    idle: noise, estimated, dwelling, home, receptor, house, receiver, abatement, mitigation, (of|for) (the |)(wall|barrier)
    shown: [impacted, benefited, walls, cost]
    bare: {money: cost}
    fields:
      scenario: {label: scenario}
      impacted: *impacted
      benefited: {<<: *benefited, note: &built An alternative's benefits and costs are those of its recommended walls; they are not known until each of its areas is designed.}
      impacted_benefited: *both
      loudest: *loudest
      walls: {label: recommended walls, measure: count, needs_wall: true, words: "(recommended |)(wall|barrier)"}
      cost: {<<: *cost, adds: false, note: *built}
      cost_per_benefited: *cost_per_benefited
      length: {<<: *length, adds: false, note: *built}
      face: {<<: *face, adds: false, note: *built}

  roadways:
    noun: roadway
    words: roadway, road, highway, direction
    idle: traffic, peak hour, design hour, assumed, used, modeled, (in|for) the model
    shown: [volume, trucks, speed]
    bare: {speed: speed}
    fields:
      roadway: {label: roadway}
      scenario: *scenario
      volume: {label: vehicles an hour, measure: count, adds: true, words: "volume, vehicle, vph", most: busiest}
      auto: {label: autos an hour, measure: count, adds: true, words: "(auto|car|automobile)( volume|)"}
      trucks: {label: medium and heavy trucks an hour, measure: count, adds: true, words: truck( volume|)}
      heavy_truck: {label: heavy trucks an hour, measure: count, adds: true, words: heavy truck( volume|)}
      medium_truck: {label: medium trucks an hour, measure: count, adds: true, words: medium truck( volume|)}
      truck_share:
        label: share of medium and heavy trucks
        measure: percent
        value: 100 * $trucks / $volume
        words: truck (percent|percentage|share|mix|%), (percent|percentage|share|%) (of |)(the traffic is |traffic is |)truck
      heavy_share:
        label: share of heavy trucks
        measure: percent
        value: 100 * $heavy_truck / $volume
        words: heavy truck (percent|percentage|share|%), (percent|percentage|share|%) (of |)heavy truck
      speed: {label: highest speed, measure: speed, words: "speed, how fast", most: fastest}
      width: {label: width, measure: length, words: "width, how wide"}
      pavement: {label: pavement, groups: true, words: pavement( type|)}
