# The edit form: every change to a study beyond those of requests.yaml. The concepts are in edit_words.yaml.
#
#   of        what it changes: receptors (which it needs), barriers (all, unless named), a stretch of one, or the study
#   when      patterns: "a b" needs both concepts, "a|b" either, "!a" neither; "+a" is allowed; "$length" is a value
#   also      concepts that any of its patterns may leave unused. Any other word or figure in the clause stops the edit
#   takes     slots, each with its kind of value. A slot named for a field of the study sets that field
#   optional  slots that are not asked for; `defaults` fills some, and `set` gives fixed values
#   do        the operation, from china2/dialogue/editing/form.py; or `cannot`, the sentence that declines
#   refines   requests of the grammar that this edit serves more fully, when both read the line;
#             `refines_for_several` does so only in a study with several barriers
#   inferred  the line states a fact and no order, so another change in the same line stops it
# The first entry that fits, and lacks nothing, is the one meant.

free:
  always: filler party polite suppose be must and
  receptors: receptor set
  barriers: wall all set
  stretch: wall part there all bridge obstacle overhead lies tall has from
  study: set

edits:
  drop_receptor:
    of: receptors
    when: ["gone +drop +take_out +out !set", "gone take_out out", "drop $receptors|$number|receptor|land_use +gone !set", "take_out out $receptors|$number|land_use", "gone drop"]
    also: buyer has dwellings lately row_line was they
    do: drop_receptors
    example: R3 is being acquired, take it out
    says: "Take {receptors} out of {where}."
  add_floor:
    of: receptors
    when: ["add floor|floor_word !$point"]
    also: dwellings
    takes: {floor: floor, dwellings: count}
    defaults: {dwellings: 1}
    do: add_floor
    example: add a second floor receptor above R3
    says: "Add {ids} on floor {floor}, above {receptors}, with {dwellings:g} {dwellings:dwelling|dwellings} at each."
  add_receptor:
    of: study
    when: ["add receptor|dwellings|land_use|count !direction !wall"]
    also: named has dwellings receptor floor_word
    takes: {point: point, id: unknown, floor: named_floor, dwellings: count, land_use: land_use}
    optional: [id, floor, dwellings, land_use]
    do: add_receptor
    example: add a receptor at (100, 200)
    says: &added "Add {id} at ({x:,.10g}, {y:,.10g}), with {dwellings:g} {dwellings:dwelling|dwellings}."
  add_receptor_beside:
    of: receptors
    when: ["add receptor|dwellings|land_use|count direction"]
    also: named has dwellings
    takes: {distance: length, direction: direction, id: unknown, floor: named_floor, dwellings: count, land_use: land_use}
    optional: [id, floor, dwellings, land_use]
    do: add_receptor
    example: add a home 50 ft behind R3
    says: *added
  place_receptor:
    of: receptors
    when: ["$point $receptors|$number +move"]
    takes: {point: point}
    do: move_receptors
    example: move R3 to (100, 200)
    says: "Move {receptors} to the point given."
  move_receptor:
    of: receptors
    when: ["move $receptors|receptor"]
    also: by
    takes: {distance: length, direction: direction}
    do: move_receptors
    example: move R3 20 ft away from the road
    says: "Move {receptors} {distance:,.4g} {length} {direction}."
  dwellings:
    of: receptors
    when: ["count $receptors|$number +dwellings +as +counting", "dwellings $number $receptors|land_use|has|as|be +as +counting", "counting as $number"]
    also: has land_use:apartment land_use:building
    takes: {dwellings: count}
    refines: set_land_use
    do: set_receptors
    example: R3 is a duplex
    says: "Count {receptors} as {dwellings:g} {dwellings:dwelling|dwellings}{receptors:| each}."
  floor:
    of: receptors
    when: ["floor|floor_word $receptors be|set !has !counting"]
    also: dwellings as
    takes: {floor: floor}
    do: set_receptors
    example: R3 is on the third floor
    says: "Put {receptors} on floor {floor}."
  ear_height:
    of: receptors
    when: ["ear $length|$number"]
    also: tall
    takes: {height: length}
    do: set_receptors
    example: set the ear height at R3 to 15 ft
    says: "Put the ear at {receptors} {height:g} {length} above the ground."
  not_first_row:
    of: receptors
    when: ["isnot|not first_row $receptors|$number", "back_row be|set $receptors|$number"]
    also: as dwellings
    set: {first_row: false}
    do: set_receptors
    example: R5 is not in the first row
    says: "Count {receptors} as behind the first row."
  first_row:
    of: receptors
    when: ["first_row be|set|counting $receptors|$number"]
    also: as dwellings
    set: {first_row: true}
    do: set_receptors
    example: R5 is in the first row
    says: "Count {receptors} in the first row."
  category:
    of: receptors
    when: ["category be|set|category_word $receptors|$number|land_use"]
    also: as category_word
    takes: {category: category}
    do: set_receptors
    example: reclassify R3 as category C
    says: "Put {receptors} in activity category {category}."
  land_use:
    of: receptors
    when: ["land_use be|category_word|as $receptors|$number !dwellings"]
    also: as category_word
    takes: {land_use: land_use}
    do: set_receptors
    example: reclassify R3 as a church
    says: "Give {receptors} the land use {land_use}."
  frontage:
    of: receptors
    when: [frontage $length|$number]
    also: has road
    takes: {frontage: length}
    do: set_receptors
    example: R3 has 400 ft of frontage
    says: "Give {receptors} a frontage of {frontage:g} {length}."
  interior_reduction:
    of: receptors
    when: [interior $level|$number]
    also: has
    takes: {interior_reduction: level}
    do: set_receptors
    example: the building reduction at R3 is 25 dB
    says: "Take {interior_reduction:g} dB off the level indoors at {receptors}."
  no_build_level:
    of: receptors
    when: [no_build $level]
    takes: {no_build: level}
    do: set_receptors
    example: the no-build level at R3 is 65 dBA
    says: "Set the no-build level at {receptors} to {no_build:g} dBA."

  max_step:
    of: barriers
    when: ["step not over +allow +keep", "step cap|under +keep +limit_word", "step set $length !lower !raise", "step lower $length set"]
    also: between joint tall
    takes: {max_step: length}
    ask: {max_step: "No step greater than what, in {length}?"}
    do: set_barriers
    example: no steps bigger than 2 ft
    says: "Keep each step in the top of {barriers} to {max_step:g} {length} at most, joints included."
  min_run:
    of: barriers
    when: ["min_run least +keep", "min_run not under", "min_run set|be $length !$panels", "smooth +least +min_run"]
    also: long top tall part
    takes: {min_run: length}
    ask: {min_run: "How long must each stretch at one height be, in {length}?"}
    do: set_barriers
    example: hold each height for at least 200 ft
    says: "Keep each stretch of {barriers} at one height for {min_run:g} {length} at least."
  end_height:
    of: barriers
    when: ["ends cap|under +keep +taper", "ends not over +keep", "taper +ends +lower !by", "step ends lower !by"]
    also: tall
    takes: {end_height: length}
    ask: {end_height: "Down to what height at the ends, in {length}?"}
    do: set_barriers
    example: taper the ends to 8 ft
    says: "Keep the ends of {barriers} to {end_height:g} {length} at most."
  least_option:
    of: barriers
    when: ["least tall $length !$panels !$barrier", "nobuild under $length !$panels"]
    takes: {least: length}
    do: set_least_option
    example: no panels shorter than 8 ft
    says: "Offer no height under {least:g} {length} for {barriers}."
  stepped_top:
    of: barriers
    when: ["stepped set|must +top"]
    also: has
    set: {top: stepped}
    do: set_barriers
    example: use a stepped top
    says: "Give {barriers} level-topped panels at even elevations."
  sloped_top:
    of: barriers
    when: ["sloped set|must +top"]
    set: {top: sloped}
    do: set_barriers
    example: use a sloped top
    says: "Let the top of {barriers} follow the ground."
  no_line_of_sight:
    of: barriers
    when: ["sight drop +limit_word"]
    set: {line_of_sight: false}
    do: set_barriers
    example: drop the line of sight requirement
    says: "Do not require {barriers} to hide truck stacks."
  line_of_sight:
    of: barriers
    when: ["sight block must|set", "sight add limit_word"]
    also: first_row vehicle:heavy_truck from
    set: {line_of_sight: true}
    do: set_barriers
    example: the wall must break the line of sight
    says: "Require {barriers} to hide truck stacks from the benefited first row."
  no_gaps:
    of: barriers
    when: ["not gaps +allow", "continuous must|keep|set"]
    set: {gaps: false}
    do: set_barriers
    example: the wall must be continuous
    says: "Keep {barriers} in one unbroken run, apart from forced openings."
  gaps:
    of: barriers
    when: ["allow gaps +has"]
    set: {gaps: true}
    do: set_barriers
    example: allow gaps
    says: "Allow gaps in {barriers}."

  berm_price:
    of: barriers
    when: ["berm $unit_cost +cost"]
    takes: {berm_unit_cost: unit_cost}
    refines: set_unit_cost
    do: set_barriers
    example: the berm costs $12 a square foot
    says: "Price a berm under {barriers} at ${berm_unit_cost:,.5g}/{area}."
  absorptive_price:
    of: barriers
    when: ["absorptive premium $unit_cost +cost +face"]
    takes: {absorptive_premium: unit_cost}
    do: set_barriers
    example: the absorptive premium is $4 a square foot
    says: "Add ${absorptive_premium:,.5g}/{area} for an absorptive face on {barriers}."
  demolition_price:
    of: barriers
    when: ["demolition $unit_cost +cost"]
    takes: {demolition_unit_cost: unit_cost}
    do: set_barriers
    example: demolition costs $8 a square foot
    says: "Price the demolition of a wall that {barriers} {barriers:replaces|replace} at ${demolition_unit_cost:,.5g}/{area}."
  height_premium:
    of: barriers
    when: ["premium over $unit_cost +cost +tall"]
    takes: {add: unit_cost, above: length}
    do: add_premium
    example: panels over 16 ft cost $5 a square foot more
    says: "Add ${add:,.5g}/{area} for each panel of {barriers} above {above:g} {length}."
  prices_up:
    of: barriers
    when: ["cost raise $percent +by +has +goods +lately"]
    takes: {percent: percent}
    set: {sign: 1}
    do: scale_prices
    example: what if prices go up 15%
    says: "Raise every price of {barriers} by {percent:g}%."
  prices_down:
    of: barriers
    when: ["cost lower $percent +by +has +goods +lately"]
    takes: {percent: percent}
    set: {sign: -1}
    do: scale_prices
    example: what if prices fall 10%
    says: "Cut every price of {barriers} by {percent:g}%."
  price:
    of: barriers
    when: ["$unit_cost cost set|be|suppose|came_in +came_in +lately"]
    takes: {unit_cost: unit_cost}
    set: {request: set_unit_cost}
    do: pass_on
    example: bids came in at $42 a square foot
    says: "{understood}"
  budget:
    of: study
    when: ["budget $money +lower +was +only +has +lately +cap +wall"]
    takes: {cost: money}
    set: {request: limit_cost}
    do: pass_on
    example: the budget got cut to $200,000
    says: "{understood}"
  no_lump_sums:
    of: barriers
    when: [drop lump]
    set: {extra_costs: []}
    do: set_barriers
    example: remove the lump sums
    says: "Take the lump sums off {barriers}."
  lump_sum:
    of: barriers
    when: ["add|lump $money", "works $money will_cost", "lump add"]
    also: cost will_cost works obstacle overhead add lump has as
    takes: {what: label, cost: money}
    ask: {what: 'Is that a cost to add? If so, say what for, as in "for drainage".'}
    do: add_lump_sum
    example: add $150,000 for utility relocation
    says: "Add a lump sum of ${cost:,.0f} to {barriers} ({what})."
  no_berm:
    of: barriers
    when: ["drop berm +from"]
    set: {berm: 0}
    do: set_barriers
    example: remove the berm
    says: "Stand {barriers} on the ground, with no berm."
  berm:
    of: barriers
    when: ["berm add|atop !$unit_cost", "berm build wall|$barrier $length", "berm suppose wall|$barrier $length !set"]
    also: tall atop build add
    takes: {berm: length}
    ask: {berm: "How high a berm, in {length}?"}
    do: set_barriers
    example: put the wall on a 6 ft berm
    says: "Put {barriers} on a {berm:g} {length} berm."
    note: The panels keep their heights, on top of the berm.
  reflective:
    of: barriers
    when: ["reflective set|suppose", "drop absorptive"]
    also: face
    set: {nrc: 0, material: null}
    do: set_barriers
    example: make the wall reflective
    says: "Give {barriers} a reflective face."
  absorptive:
    of: barriers
    when: ["absorptive set|add|suppose|must|build|be +nrc", "nrc $number +absorptive"]
    also: face has add cost
    takes: {nrc: number}
    defaults: {nrc: 0.8}
    set: {material: absorptive}
    refines: set_material
    do: set_barriers
    example: make the wall absorptive
    says: "Give {barriers} an absorptive face, with an NRC of {nrc:g}."
    note: It lessens only the sound that the wall reflects, not the sound that passes over it.
  uniform:
    of: barriers
    when: ["uniform $length +all"]
    also: tall build
    takes: {height: length}
    refines_for_several: set_panels
    do: level_walls
    example: make the whole wall a uniform 16 ft
    says: "Set {barriers} to a uniform {height:g} {length}."
  all_walls:
    of: barriers
    when: ["all wall set|suppose $length"]
    also: tall
    takes: {height: length}
    refines_for_several: set_panels
    do: level_walls
    example: set every wall to 16 ft
    says: "Set {barriers} to a uniform {height:g} {length}."
  to_a_line:
    of: barriers
    when: ["move|add|set row_line !$length !$money"]
    also: direction:back out
    example: move the wall to the right-of-way line
    cannot: >-
      I cannot move the wall there, because the study does not say where that line is. I can shift it by a distance:
      "shift the wall 20 {length} away from the road".
  shift:
    of: barriers
    when: ["move wall|$barrier|direction", "direction wall $length suppose"]
    also: by add
    takes: {distance: length, direction: direction}
    do: shift_walls
    example: shift the wall 20 ft toward the homes
    says: "Shift {barriers} {distance:,.4g} {length} {direction}."
  shift_part:
    of: stretch
    when: ["move direction $panels|$station +by"]
    takes: {distance: length}
    optional: [distance]
    example: move panels 3 to 5 back 10 ft
    cannot: 'I cannot move part of a line. I can move all of it: "shift the wall 10 {length} away from the road".'
  add_wall:
    of: study
    when: ["add wall !$money !berm !$station !$panels !$length", "add|build wall $point"]
    also: from range named tall other_side build
    takes: {start: point, end: point, id: unknown, height: length}
    optional: [id]
    defaults: {height: 0}
    do: add_wall
    example: add a 12 ft wall from (0, -60) to (500, -60)
    says: "Add {id}, {size:,.0f} {length} long, in {count} {count:panel|panels}."

  lift_opening:
    of: stretch
    when: ["drop gap !take_out", "allow build $panels|$station|there"]
    also: limit_word
    set: {kinds: [height, max_height], openings: true}
    do: lift_limits
    example: we can build on panel 8 after all
    says: "Allow a wall on {where}."
  lift_cap:
    of: stretch
    when: ["drop cap $panels|$station|$barrier|bridge !$length"]
    set: {kinds: [max_height], openings: false}
    do: lift_limits
    example: lift the cap on panel 3
    says: "Lift the cap on {where}."
  lift_limits:
    of: stretch
    when: ["drop limit_word $panels|$station|$barrier|bridge !$length"]
    set: {kinds: [height, min_height, max_height], openings: null}
    do: lift_limits
    example: drop the restrictions on panel 3
    says: "Lift the limits on the height of {where}."
  cap:
    of: stretch
    when:
      - "cap $panels|$station|$barrier|bridge|there|part|overhead +keep +set +limit_word +add +only !$money"
      - "under keep|must $panels|$station|$barrier|bridge|there|part|overhead"
      - "not over $panels|$station|$barrier|bridge|there|part|overhead +build +keep +set +allow"
      - "only allow $length $panels|$station|$barrier|bridge"
      - "nobuild over $length"
    takes: {max_height: length}
    ask: {max_height: "No taller than what, in {length}?"}
    do: add_limit
    refines_for_several: limit_height
    example: cap panels 3 to 5 at 12 ft
    says: "Keep {where} to {max_height:g} {length} at most."
  least:
    of: stretch
    when: ["least $panels|$station|$barrier|bridge|there|part +keep +set +build", "not under $panels|$station|$barrier|bridge"]
    takes: {min_height: length}
    ask: {min_height: "No lower than what, in {length}?"}
    do: add_limit
    example: panel 3 must be at least 10 ft
    says: "Build {where} to {min_height:g} {length} at least."
  must_build:
    of: stretch
    when: ["must build $panels|$station !$length !allow"]
    set: {built: true}
    do: add_limit
    example: panel 7 has to be built
    says: "Build {where} in every design."
  fixed:
    of: stretch
    when: ["fix $panels|$station|bridge $length +keep", "keep $panels|$station $length !gap !wide !obstacle"]
    takes: {height: length}
    refines: set_panels
    do: add_limit
    example: lock panel 4 at 14 ft
    says: "Fix {where} at {height:g} {length}."
  stretch_price:
    of: stretch
    when: ["$unit_cost $panels|$station|bridge +cost +set"]
    takes: {unit_cost: unit_cost}
    do: add_limit
    example: panels 3 to 5 cost $60 a square foot
    says: "Price {where} at ${unit_cost:,.5g}/{area}."
  gap:
    of: stretch
    when: ["gap $length keep|must|add|set|obstacle !$panels"]
    also: wide
    takes: {width: length}
    set: &open {height: 0, local: true}
    do: add_limit
    example: leave a 40 ft gap for the driveway at station 6+00
    says: &opened "Leave {where} open."
  opening:
    of: stretch
    when: ["nobuild +gap +keep +drop", "gap keep|must|add|set|suppose", "drop $panels obstacle", "take_out out $panels obstacle", "designing drop $panels",  "drop $barrier !$panels !$station !bridge !tall !part"]
    set: *open
    refines: remove_panels
    do: add_limit
    example: we can't build on panel 8
    says: *opened
  obstacle:
    of: stretch
    when: ["obstacle $panels|$station !$length !overhead"]
    set: *open
    inferred: true
    do: add_limit
    example: there's a gas main under panel 8
    says: *opened
    note: I took that to rule out a wall there. If one can be built, say "undo", and add any cost as a lump sum.
  obstacle_width:
    of: stretch
    when: ["obstacle $station $length wide !overhead !tall", "obstacle $station $length !from !overhead !tall !lies"]
    takes: {width: length}
    set: *open
    inferred: true
    do: add_limit
    example: there's a 30 ft driveway at station 6+00
    says: *opened
  overhead:
    of: stretch
    when: ["overhead $panels|$station !$length"]
    takes: {max_height: length}
    ask: {max_height: 'How tall may the wall be there? Say, for example, "at most 12 {length}".'}
    do: add_limit
    example: there's a power line over panel 8
    says: "Keep {where} to {max_height:g} {length} at most."
  on_structure:
    of: stretch
    when: ["bridge be|set $panels|$station +as"]
    set: {on_structure: true}
    do: add_limit
    example: panels 3 to 5 are on the bridge
    says: "Price {where} as on structure."

  growth:
    of: study
    when: ["$percent yearly growth|raise !cost", "$percent growth $number years !by !cost", "$percent growth $number suppose !by !raise", "$percent yearly traffic $number"]
    also: traffic years by from range raise growth
    takes: {percent: percent, first: year, last: year, years: count, vehicle: vehicle, roadway: roadway}
    optional: [first, last, years, vehicle, roadway]
    always_supposed: true
    do: grow_traffic
    example: what if traffic grows 2% a year from 2025 to 2045
    says: "Grow the traffic by {percent:g}% a year for {years:g} years, to {factor:.3f} times as much."
  future_traffic:
    of: study
    when: ["future_year traffic +years +wall"]
    example: use 2050 traffic
    cannot: >-
      I cannot look up another year's traffic. I can grow this study's by a rate: "what if traffic grows 2% a year from
      2030 to 2050".
  one_floor:
    of: study
    when: ["only floor counting"]
    also: dwellings receptor
    takes: {floor: floor}
    do: count_floors
    example: only count the ground floor units
    says: "Count only the dwellings on floor {floor} in the policy's tests."
  all_floors:
    of: study
    when: ["counting all floor_word"]
    also: dwellings
    do: count_floors
    example: count all floors
    says: Count the dwellings on every floor in the policy's tests.
  no_margin:
    of: study
    when: ["margin drop|not"]
    set: {margin: 0}
    do: set_study
    example: drop the margin
    says: Design with no margin.
  margin:
    of: study
    when: ["margin set|add|must|keep|build", "margin $level|$number"]
    also: wall level_word add keep build all
    takes: {margin: level}
    ask: {margin: "How many dB to spare?"}
    do: set_study
    example: use a 1 dB margin
    says: "Design with {margin:g} dB to spare on each reduction."
  model:
    of: study
    when: ["model set|suppose +model_word"]
    takes: {model: model}
    do: set_study
    example: use the spectral model
    says: "Compute the levels with the {model} model."
  background:
    of: study
    when: ["background $level|$number +level_word"]
    takes: {background: level}
    do: set_study
    example: the background level is 50 dBA
    says: "Take the background level as {background:g} dBA."
  homes_predate_road:
    of: study
    when: [dwellings predate road]
    set: {homes_predate_road: true}
    do: set_study
    example: the homes predate the road
    says: Record that the homes were there before the road.
  allowance:
    of: study
    when: ["per_benefited $money allowance|cap +cost"]
    takes: {max_cost_per_benefited: money}
    do: set_policy
    example: the allowance is $50,000 per benefited receptor
    says: "Allow ${max_cost_per_benefited:,.0f} for each benefited dwelling."
  benefit_threshold:
    of: study
    when: [benefit_word $level|$number]
    takes: {benefit: level}
    do: set_policy
    example: set the benefit threshold to 7 dB
    says: "Count a dwelling as benefited from {benefit:g} dB."
  aim:
    of: study
    when: [aim_word aim set|be]
    also: wall
    takes: {aim: aim}
    do: set_aim
    example: set the aim to cheapest
    says: "Make the study's aim {aim}."
  to_a_goal:
    of: receptors
    when: ["smallest wall $level $receptors|$number +what", "what wall reach $level $receptors !suppose !be"]
    also: reach level_word least
    takes: {goal: level}
    asked: true
    always_supposed: true
    do: design_to_goal
    example: what's the shortest wall that gets 7 dB at R3
    says: "Design the cheapest wall that gives {goal:g} dB at {receptors}."
  own_home:
    of: study
    when: ["my_home raise|lower|move|over|add|drop|gap|extend +wall +tall +by +direction +long +near"]
    example: make the wall taller by my house
    cannot: >-
      I cannot tell which part of the wall that is. Ask "which panel contributes most at R3", with your receptor's id,
      and then try "what if I raise that one by 2 {length}".
  objection:
    of: study
    when: ["unwanted wall +my_home +direction +near", "vote +wall +not +unwanted"]
    example: I don't want a wall
    cannot: >-
      I cannot take a vote here. The agency polls the benefited owners and tenants, and their ballots can stop a wall.
      I can count a file of ballots, or show "what if we remove panel 4".
  trees:
    of: study
    when: ["trees add|suppose"]
    also: wall
    example: add a row of trees
    cannot: I cannot add trees here. Dense woods go in the study file as `tree_zones`; I can add a wall or a berm.

# Patterns that show a line to be about something else than the request that the grammar reads in it.
rules_out:
  limit_height: [step|berm|gap|ear]
  set_panels: [step|gap|ear|surcharge]
  raise_panels: ["step !$panels", "move direction !raise !tall"]
  lower_panels: ["move direction !lower !tall"]
  limit_cost: [lump|per_benefited]
  set_unit_cost: [surcharge|demolition, "premium !cost"]
  remove_panels: [limit_word|gap]
  change_volume: [future_year]

# The edits whose examples `list` shows.
listed: [dwellings, drop_receptor, add_receptor, opening, cap, max_step, shift, berm, lump_sum, growth, margin]

ask:
  receptors: Which receptor?
  barrier: "On which barrier? ({barriers})"
  stretch: On which panels, or between which stations?
  structure: The study marks no panel as on a structure. Which panels, or between which stations?
  width: "How wide a gap, in {length}?"
  distance: "How far, in {length}?"
  direction: Toward the road, away from the road, or north, south, east or west?
  point: Where? Give its coordinates, as (x, y).
  start: From where to where? Give both ends, as (x, y) to (x, y).
  end: To where? Give the other end, as (x, y).
  floor: Which floor?
  dwellings: How many dwellings?
  land_use: Which land use?
  category: Which category, A to G?
  cost: How many dollars?
  unit_cost: "How many dollars for each {area}?"
  above: "Above what height, in {length}?"
  percent: By what percentage?
  model: The spectral model, or fhwa-1978?
  aim: To protect the most dwellings, the cheapest, or to goals?
  years: For how many years?
  first_year: From which year? The study does not say which year its traffic is for.

directions: {back: away from the road, forward: toward the road, north: north, south: south, east: east, west: west}

notes:
  by_station: "{barrier} from station {first} to {last}"
  binds: Every design from now on keeps to that. Say "redesign" for the best wall that does.
  freed: The heights are unchanged. Say "redesign" to make use of that.
  unread: "I did not understand {unread} here, so nothing changed."
  nearest: 'The nearest change that I can make is like this: "{example}".'
  split: I put a post at each end of that stretch, so the later panels have new numbers.
  ear: "The ear is {ear:g} {length} above the ground."
  ear_stays: The ear's height is unchanged.
  added: "It stands at the ground elevation of {nearest}, and has no existing level."
  moved: Its ground elevation and any existing level are unchanged.
  levels_go: The build levels given for the old place no longer apply, so I model them.
  the_study: the study
  only_acquired: "Nothing is deleted: I marked {receptors} as acquired in {where} only. The other scenarios are unchanged."
  ballots_go: Its ballots go with it.
  same_ground: The ground elevations are those of the old line. Check them against the survey.
  new_line: Its ground is that of the nearest known points. Check it against the survey.
  unbuilt: No panel of it is built yet. Give heights, or say "redesign".
  sum_replaced: That replaces the earlier sum for the same thing.
  own_policy: That changes this study's copy of the policy, which now differs from the published one.
  other_goals: "The goals at {others} bind it too."
  why_asked: 'I change nothing on a guess. A whole request looks like this: "{example}".'
  set_aside: 'I took "{remark}" as background.'
  part_unread: 'I did not understand "{part}", so nothing changed. I can do "{known}" if you ask for it alone.'
  part_lacking: 'For "{part}" I need more: {question} Nothing changed; ask for that part alone.'

refusals:
  no_options: That would leave no height to choose from.
  last_receptor: I cannot take out every receptor, because a study needs one.
  one_at_a_point: I can move only one receptor to a point.
  no_position: I cannot measure from that receptor, because the study gives it no position.
  no_side: I cannot tell which side of the road that is on. Say north, south, east or west.
  no_site: >-
    I cannot work out the levels after that change, because this study's levels come from another model. Make the change
    there and open its results. I can still change counts, prices and limits.
  floor_there: "{receptor} already has a receptor on floor {floor}."
  no_floors: 'I cannot count by floor, because the study gives no floors. Give them first, as in "{receptor} is on the second floor".'
  no_such_line: "I cannot draw that wall: its ends must differ, and a study may have {limit:,} panels at most."
  contradiction: 'No height on {panels} could keep both that and the limits already there. Say "drop the restrictions on {panels}" first.'
  no_limit: "There is no such limit on {where}."
  off_the_line: "That is not all on the wall. The stations are: {lines}."
  growth: I can grow traffic by up to 100% a year, for 1 to 100 years.

# The longest panel of a new wall.
panel_ft: 100
