# Advice on the wall: its gaps, what it faces, whom it misses, and what it might be made of.
- id: advice.gap
  priority: 68
  when:
    - advising: {about: $about}
    - test: $about in ["site", "gap"]
    - site_outline: {unit: $unit, foot: $foot}
    - let: {widest: 200 * $foot}
    - ask: {opening: {widest: $widest, where: $where, width: $width, overlap: $overlap, loss: $loss, receptor: $receptor, kept_for: $kept}}
    - test: $loss >= 0.5
    - let: {first: "'It must stay open: ' + $kept + '. If there is room,' if $kept else 'Close it if you can. Where a way through is needed,'"}
    - let: {wanted: $OVERLAP_RATIO * $width}
    - test: $overlap < $wanted
  then:
    - finding:
        level: note
        subject: $where
        remedy: >-
          {first} overlap the ends by four times the space
          between them: {wanted:,.0f} {unit} for a passage this wide.
    - advised: {about: gap}
  because: "The {width:,.0f} {unit} gap {where} costs {loss:.1f} dB at {receptor}."
  source: Practice
  cases:
    - given:
        advising: {about: site}
        site_outline: &us {unit: ft, foot: 1}
        opening: {widest: 200, where: between W1 and W2, width: 20, overlap: 0, loss: 2.5, receptor: R1, kept_for: ""}
      fires: true
      says: costs 2.5 dB
    - given: &lapped
        advising: {about: gap}
        site_outline: *us
        opening: {widest: 200, where: between W1 and W2, width: 20, overlap: 80, loss: 0.6, receptor: R1, kept_for: ""}
      fires: false
    - given:
        advising: {about: site}
        site_outline: *us
        opening: {widest: 200, where: between W1 and W2, width: 20, overlap: 0, loss: 0.4, receptor: R1, kept_for: ""}
      fires: false

- id: advice.harmless-gap
  priority: 14
  when:
    - advising: {about: gap}
    - site_outline: {unit: $unit}
    - opening: {where: $where, width: $width, overlap: $overlap, loss: $loss}
    - test: $loss < 0.5 and $overlap < $OVERLAP_RATIO * $width
  then:
    - finding: {level: note, subject: $where}
    - advised: {about: gap}
  because: "The {width:,.0f} {unit} gap {where} matters little: closing it would give the homes near it {loss:.1f} dB at most."
  source: Practice
  cases:
    - {given: {advising: {about: gap}, site_outline: *us, opening: {where: here, width: 20, overlap: 0, loss: 0.4}}, fires: true}
    - {given: *lapped, fires: false}

- id: advice.gap-of-unknown-cost
  priority: 62
  when:
    - advising: {about: $about}
    - test: $about in ["site", "gap"]
    - site_outline: {unit: $unit, foot: $foot}
    - let: {widest: 200 * $foot}
    - ask: {opening: {widest: $widest, where: $where, width: $width, overlap: $overlap, loss: null}}
    - let: {wanted: $OVERLAP_RATIO * $width}
    - test: $overlap < $wanted and $width <= $widest
  then:
    - finding:
        level: note
        subject: $where
        remedy: "If it must stay open, overlap the ends by four times the space between them: {wanted:,.0f} {unit} here."
    - advised: {about: gap}
  because: "There is a {width:,.0f} {unit} gap {where}. The levels that were given do not tell me what closing it would gain."
  source: Practice
  cases:
    - given: {advising: {about: site}, site_outline: *us, opening: {widest: 200, where: between A and B, width: 30, overlap: 0}}
      fires: true
    - {given: *lapped, fires: false}

- id: advice.gap-overlapped
  priority: 15
  when:
    - advising: {about: gap}
    - site_outline: {unit: $unit, foot: $foot}
    - let: {widest: 200 * $foot}
    - ask: {opening: {widest: $widest, where: $where, width: $width, overlap: $overlap}}
    - test: $overlap >= $OVERLAP_RATIO * $width
  then:
    - finding: {level: note, subject: $where, remedy: "An absorptive face inside the passage stops sound from bouncing along it."}
    - advised: {about: gap}
  because: >-
    The {width:,.0f} {unit} passage {where} is overlapped by {overlap:,.0f} {unit}, which meets the usual four times its
    width.
  source: Practice
  cases:
    - {given: *lapped, fires: true}
    - {given: {advising: {about: gap}, site_outline: *us, opening: {widest: 200, where: here, width: 20, overlap: 79}}, fires: false}

- id: advice.gap-supposed
  priority: 5
  when:
    - advising: {about: gap}
    - not: {advised: {about: gap}}
    - site_outline: {unit: $unit}
    - ask: {panel_left_out: {barrier: $barrier, panel: $panel, width: $width, receptor: $receptor, loss: $loss}}
  then:
    - finding: {level: note, subject: $barrier}
  because: "Here, leaving out the {width:,.0f} {unit} of panel {panel} in {barrier} would cost {loss:.1f} dB at {receptor}."
  source: This program's model
  cases:
    - given: {advising: {about: gap}, site_outline: *us, panel_left_out: &left {barrier: W1, panel: 3, width: 50, receptor: R1, loss: 3}}
      fires: true
    - {given: {advising: {about: gap}, advised: {about: gap}, site_outline: *us, panel_left_out: *left}, fires: false}

- id: advice.facing-walls
  priority: 66
  when:
    - advising: {about: $about}
    - test: $about in ["site", "reflections"]
    - site_outline: {unit: $unit}
    - ask: {facing_walls: {skew: 30, quiet: [absorptive, absorbent, absorbing], barriers: $barriers, apart: $apart, height: $height, ratio: $ratio}}
    - test: $ratio < 10
  then:
    - finding: {level: warning, subject: "{barriers}", remedy: "Give the sides toward the road an absorptive face (nrc), or lean the walls outward."}
    - advised: {about: reflections}
  because: >-
    {barriers} {barriers:faces itself|face each other} across the road, {apart:,.0f} {unit} apart and {height:.3g} {unit}
    high: a ratio of {ratio:.1f} to 1. Below 10 to 1, sound bouncing between walls lowers their reduction, and the levels
    leave that out. The estimate beside them counts only the first bounce.
  source: Practice
  cases:
    - given:
        advising: {about: site}
        site_outline: *us
        facing_walls: {skew: 30, quiet: &quiet [absorptive, absorbent, absorbing], barriers: [N, S], apart: 120, height: 16, ratio: 7.5}
      fires: true
      says: 7.5 to 1
    - given: &wide
        advising: {about: reflections}
        site_outline: *us
        facing_walls: {skew: 30, quiet: *quiet, barriers: [N, S], apart: 160, height: 16, ratio: 10}
      fires: false

- id: advice.facing-walls-far-apart
  priority: 15
  when:
    - advising: {about: reflections}
    - site_outline: {unit: $unit}
    - ask: {facing_walls: {skew: 30, quiet: [absorptive, absorbent, absorbing], barriers: $barriers, apart: $apart, ratio: $ratio}}
    - test: $ratio >= 10
  then:
    - finding: {level: note, subject: "{barriers}"}
    - advised: {about: reflections}
  because: >-
    The walls of {barriers} stand {apart:,.0f} {unit} apart across the road, which is {ratio:.1f} times their height. From
    10 times up, reflections between them cost little.
  source: Practice
  cases:
    - {given: *wide, fires: true}
    - {given: {advising: {about: reflections}, site_outline: *us}, fires: false}

- id: advice.above-the-wall
  priority: 64
  when:
    - advising: {about: $about}
    - test: $about in ["site", "upper_floors"]
    - site_outline: {unit: $unit, foot: $foot}
    - let: {trucks: 8 * $foot}
    - ask: {overlooking: {source_height: $trucks, who: $who, impacted: $impacted, most: $most, receptor: $receptor, above: $above, short: $short}}
    - test: $impacted or $about == "upper_floors"
  then:
    - finding:
        level: note
        remedy: >-
          It would have to be {short:.1f} {unit} higher just to hide the trucks from {receptor}. Tell these residents early,
          and check whether they have outdoor space lower down that the wall does shield.
    - advised: {about: upper_floors}
  because: >-
    This wall can do little for {who}, which {who:looks|look} over it at the traffic and {who:gets|get} {most:.1f} dB at most. The
    ear at {receptor} is {above:.1f} {unit} above its top.
  source: Practice
  cases:
    - given:
        advising: {about: site}
        site_outline: *us
        overlooking: {source_height: 8, who: [R1c], impacted: true, most: 1.2, receptor: R1c, above: 11, short: 3}
      fires: true
      says: 11.0 ft above
    - given:
        advising: {about: site}
        site_outline: *us
        overlooking: {source_height: 8, who: [R1c], impacted: false, most: 1.2, receptor: R1c, above: 11, short: 3}
      fires: false

- id: advice.light-materials
  when:
    - advising: {about: $about}
    - test: $about in ["site", "material"]
  then:  # densities in kg/m3
    - light_material: {name: softwood, density: 500, words: [wood, wooden, timber, plywood, lumber, cedar, pine]}
    - light_material: {name: steel, density: 7850, words: [metal, steel]}
    - light_material: {name: aluminium, density: 2700, words: [aluminium, aluminum]}
    - light_material: {name: solid plastic, density: 1200, words: [plastic, vinyl, pvc, fiberglass, fibreglass, composite]}
    - light_material: {name: acrylic, density: 1190, words: [transparent, clear, acrylic, polycarbonate, plexiglass]}
    - light_material: {name: glass, density: 2500, words: [glass]}
  because: "Wood, metal, plastic and transparent panels can be too light to stop traffic noise."
  source: Practice; the densities are typical handbook values
  cases:
    - {given: {advising: {about: site}}, fires: true}
    - {given: {advising: {about: gap}}, fires: false}

- id: advice.light-wall
  priority: 60
  when:
    - light_material: {name: $name, density: $density, words: $words}
    - site_outline: {unit: $unit}
    - ask: {made_of: {words: $words, without: [concrete, cement, masonry, brick, stone, earth], barriers: $barriers, reduction: $reduction}}
    - test: $reduction > 0
    - let: {loss: "ceil($reduction + $TRANSMISSION_MARGIN_DB)", millimeters: 20000 / $density}
    - let: {thickness: "$millimeters / 25.4 if $unit == 'ft' else $millimeters", small: "'in' if $unit == 'ft' else 'mm'"}
  then:
    - finding:
        level: note
        subject: "{barriers}"
        remedy: "That weight is about {thickness:.2g} {small} of {name}. Seal every joint and the base."
    - advised: {about: material}
  because: >-
    {barriers} {barriers:is|are} of a light material. To keep the {reduction:.1f} dB shown, the panels need a transmission loss
    of {loss} dB or more, and about 20 kg/m2 (4 lb/ft2).
  source: Practice
  cases:
    - given:
        light_material: &wood {name: softwood, density: 500, words: [wood]}
        site_outline: {unit: m}
        made_of: {words: [wood], without: [concrete, cement, masonry, brick, stone, earth], barriers: [W1], reduction: 8.2}
      fires: true
      says: loss of 19 dB
      then: {finding: {remedy: "That weight is about 40 mm of softwood. Seal every joint and the base."}}
    - {given: {light_material: *wood, site_outline: {unit: m}}, fires: false}

- id: advice.room-for-berm
  priority: 45
  when:
    - advising: {about: $about}
    - site_outline: {verdict: $verdict, unit: $unit, foot: $foot}
    - test: $about == "berm" or ($about == "site" and $verdict != "no_impact")
    - let: {margin: 10 * $foot}
    - ask: {berm_room: {slope: 2, margin: $margin, barrier: $barrier, room: $room, needed: $needed, base: $base}}
    - test: $room >= $needed
    - ask: {as_berm: {barrier: $barrier, gain: $gain, receptor: $receptor}}
    - test: $gain >= 0.5 or $about == "berm"
  then:
    - finding:
        level: note
        subject: $barrier
        remedy: >-
          With sides of 2 to 1 it would be up to {base:,.0f} {unit} wide. I know only the road and the receptors, so check the
          right of way, the drainage and where the earth would come from.
    - advised: {about: berm}
  because: "There seems to be room for a berm in place of {barrier}. At the same heights it would give up to {gain:.1f} dB more, at {receptor}."
  source: FHWA-RD-77-108 for the gain; practice for the slope
  cases:
    - given:
        advising: {about: site}
        site_outline: &passing {verdict: recommended, unit: ft, foot: 1}
        berm_room: {slope: 2, margin: 10, barrier: W1, room: 40, needed: 34, base: 48}
        as_berm: &gain {barrier: W1, gain: 2.1, receptor: R1}
      fires: true
      says: 2.1 dB more
    - given: &tight
        advising: {about: berm}
        site_outline: *passing
        berm_room: {slope: 2, margin: 10, barrier: W1, room: 30, needed: 34, base: 48}
        as_berm: *gain
      fires: false

- id: advice.room-for-berm-of-unknown-gain
  priority: 44
  when:
    - site_outline: {unit: $unit}
    - berm_room: {barrier: $barrier, room: $room, needed: $needed, base: $base}
    - test: $room >= $needed
    - not: {as_berm: {barrier: $barrier}}
  then:
    - finding:
        level: note
        subject: $barrier
        remedy: >-
          With sides of 2 to 1 it would be up to {base:,.0f} {unit} wide. Check the right of way, and try it in the model that
          gave these levels.
    - advised: {about: berm}
  because: "There seems to be room for a berm in place of {barrier}. By rule of thumb a berm gives up to 3 dB more than a wall of the same height."
  source: FHWA-RD-77-108 for the gain; practice for the slope
  cases:
    - given: {site_outline: *passing, berm_room: &roomy {barrier: W1, room: 40, needed: 34, base: 48}}
      fires: true
    - {given: {site_outline: *passing, berm_room: *roomy, as_berm: *gain}, fires: false}

- id: advice.no-room-for-berm
  priority: 15
  when:
    - advising: {about: berm}
    - site_outline: {unit: $unit, foot: $foot}
    - let: {margin: 10 * $foot}
    - ask: {berm_room: {slope: 2, margin: $margin, barrier: $barrier, room: $room, needed: $needed}}
    - test: $room < $needed
  then:
    - finding: {level: note, subject: $barrier, remedy: "A lower berm with a wall on top, or a line farther from the road, may fit."}
    - advised: {about: berm}
  because: >-
    A berm may give more than a wall of the same height, but one will not fit in place of {barrier}. With sides of 2 to 1
    it needs {needed:,.0f} {unit} clear on each side of the line, and at the tightest panel there is {room:,.0f} {unit}.
  source: FHWA-RD-77-108 for the gain; practice for the slope
  cases:
    - {given: *tight, fires: true}
    - {given: {advising: {about: berm}, site_outline: *passing}, fires: false}

- id: advice.ragged-top
  priority: 45
  when:
    - advising: {about: site}
    - site_outline: {verdict: recommended, unit: $unit}
    - ask: {top_line: {barrier: $barrier, turns: $turns, panels: $panels, step: $step}}
    - test: $turns >= 4 and $turns >= $panels / 4
  then:
    - finding:
        level: note
        subject: $barrier
        remedy: >-
          Neighbors and builders dislike a sawtooth top. For a smoother top, at some cost, give the barrier a smaller max_step or
          fewer options, and design again.
  because: "The top of {barrier} changes direction {turns:g} times in {panels:g} panels, in steps of up to {step:.3g} {unit}."
  source: Practice; the count that makes a top ragged is this program's own
  cases:
    - given:
        advising: {about: site}
        site_outline: {verdict: recommended, unit: ft}
        top_line: &ragged {barrier: W1, turns: 5, panels: 12, step: 4}
      fires: true
      says: 5 times in 12 panels
    - given: {advising: {about: site}, site_outline: {verdict: recommended, unit: ft}, top_line: {<<: *ragged, turns: 3}}
      fires: false
