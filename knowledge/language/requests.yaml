# Everything that can be asked in a consultation. `list` and completion show these; grammar/ says how each is worded.
#
#   needs      slots that are asked for when the line lacks them
#   takes      slots that are present only when the line gives them
#   defaults   slots that are always present
#   acts       always:      it changes the study, a file or the conversation
#              or_supposed: it changes the study, and after "what if" arrives as intent `suppose` instead
#              supposed:    it only ever arrives as intent `suppose`, since traffic and ground are facts, not choices
#
# A supposition's slots are those of its change, and `request`, the change's intent.

# Lengths, speeds and unit costs are in the study's units; whole numbers are integers. A number typed without its unit
# is taken for a slot only inside its `bare` range, which is how "under 16" is told from "under 500000".
# A length above `most` is no height, which is how "shorten it by 200 ft" is told from "shorten it by 2 ft".
slots:
  receptors: {holds: "ids as the study spells them, in its order", ask: "Which receptor?"}
  panels: {holds: 'panel numbers from 1, ascending, or "all" for the whole wall', ask: "Which panel?"}
  barrier: {holds: "an id; only in a study with several proposed barriers", ask: "Which barrier?"}
  roadway: {holds: "an id, or a list if several are meant; absent for every roadway", ask: "Which roadway?"}
  by: {holds: "a length, above zero", ask: "By how much, in {length}?", measure: length, bare: [0, 60], most: {us: 30, metric: 10}}
  height: {holds: a length, ask: "What height, in {length}?", measure: length, bare: [0, 60], most: {us: 100, metric: 30}}
  heights: {holds: "one length a panel", ask: "What height for each panel, in {length}?"}
  length: {holds: a length along the wall, ask: "How far, in {length}?", measure: length, bare: [0, 100000]}
  count: {holds: a number of panels, ask: "How many panels?"}
  end: {holds: "start (panel 1, the left of the profile), end, both, north, south, east or west", ask: "At which end?"}
  kind: {holds: wall or berm, ask: "A wall or a berm?"}
  material: {holds: "concrete, masonry, wood, metal, plastic, transparent or absorptive", ask: "Which material?"}
  cost: {holds: dollars, ask: "How many dollars?", measure: money, bare: [1000, .inf]}
  unit_cost: {holds: dollars for a unit of area, ask: "How many dollars for each {area}?", measure: unit_cost, bare: [0, 10000]}
  level: {holds: dBA, ask: "What level, in dBA?", measure: level, bare: [20, 130]}
  existing: {holds: dBA, ask: "What is the existing level, in dBA?", measure: level, bare: [20, 130]}
  predicted: {holds: dBA, ask: "What is the predicted level, in dBA?", measure: level, bare: [20, 130]}
  criterion: {holds: dBA, ask: "What is the criterion, in dBA?", measure: level, bare: [20, 130]}
  reduction: {holds: dB, ask: "How many dB of reduction?", measure: level, bare: [0, 30]}
  land_use: {holds: 'an everyday land use such as "residential" or "school", or the letter of a category', ask: "Which land use?"}
  policy: {holds: "a policy's name, or a file", ask: "Which policy?"}
  policies: {holds: "names, in alphabetical order; absent for all", ask: "Which policies?"}
  aim: {holds: "protect, cheapest or goals", ask: "To protect the most dwellings, for the least cost, or to goals?"}
  method: {holds: exact or rules, ask: "By the optimizer or by the rules?"}
  max_height: {holds: a length, ask: "No taller than what, in {length}?", measure: length, bare: [0, 60]}
  max_cost: {holds: dollars, ask: "For no more than how many dollars?", measure: money, bare: [1000, .inf]}
  constraint: {holds: "height, cost or benefit; absent for all", ask: "Which constraint?"}
  test: {holds: feasible or reasonable, ask: "Feasible, or reasonable?"}
  term: {holds: "a glossary term", ask: "Which term?"}
  topic:
    holds: >-
      property_value, taking, airport, tunnel, other_measures, undeveloped_land, gap, reflections, berm, material,
      upper_floors, grade, emissions, environment, climate or public
    ask: "On what?"
  vehicle:
    holds: "auto, medium_truck, heavy_truck, bus or motorcycle; a list if several are named; absent for all. Plain trucks are heavy trucks"
    ask: "Which vehicles?"
  change: {holds: 'exactly one of {"factor": 1.2}, {"by": -10}, {"to": 55} and {"share": 0.2}', ask: "By how much, or to what?"}
  least: {holds: "true, to rank from the least", ask: "The most, or the least?"}
  original: {holds: "true, for the study as it was opened", ask: "With the original, or the last design?"}
  stature: {holds: tallest or shortest, ask: "The tallest, or the shortest?"}
  loudness: {holds: loudest or quietest, ask: "The loudest, or the quietest?"}
  ground: {holds: soft or hard, ask: "Soft ground or hard?"}
  pavement: {holds: "average, dgac, ogac or pcc", ask: "Which pavement: average, dense asphalt, open asphalt or concrete?"}
  file: {holds: "a path as typed, without its quotes", ask: "Which file?"}
  example: {holds: "an example's name", ask: "Which example?"}

requests:
  assess:
    classify: {does: Classify an impact, example: classify the impact at R3, takes: [receptors, existing, predicted, criterion, land_use]}
    show_levels: {does: Show levels and reductions, example: what are the levels at R3, takes: [receptors, loudness]}
    show_impacted: {does: List the impacted receptors, example: show the impacted receptors}
    show_benefited: {does: List the benefited receptors, example: show the benefited receptors}
    show_unimpacted: {does: List the receptors with no impact, example: which receptors are not impacted}
    show_unbenefited: {does: List the receptors with no benefit, example: which receptors are not benefited}
    show_profile: {does: Draw the wall's profile, example: show the profile, takes: [barrier]}
    show_heights: {does: List the panels' heights, example: show the heights, takes: [panels, barrier, stature]}
    show_plan: {does: Draw the site plan, example: show the plan}
    show_traffic: {does: Show the volumes and speeds, example: show the traffic, takes: [roadway]}
    show_policy: {does: Show the policy in use or another, example: show the policy, takes: [policy]}
    list_policies: {does: List the policies, example: list the policies}
    use_policy: {does: Switch to another policy, example: use the kentucky policy, needs: [policy], acts: or_supposed}
    set_criterion: {does: Change the criterion, example: change the criterion to 64, needs: [level], acts: or_supposed}
    set_existing: {does: Give an existing level, example: set the existing level at R3 to 61, needs: [level], takes: [receptors], acts: or_supposed}
    set_predicted: {does: Give a build level, example: set the predicted level at R3 to 68, needs: [level], takes: [receptors], acts: or_supposed}
    set_land_use: {does: Give a land use, example: R3 is a school, needs: [land_use], takes: [receptors], acts: or_supposed}

  design:
    design:
      does: Design the best wall, the cheapest, or one that meets the goals; by the optimizer or the rules alone
      example: design a barrier
      defaults: {aim: protect, method: exact}
      takes: [max_height, max_cost]
      acts: or_supposed
    suggest_change: {does: Say what to change next, example: what should I change, takes: [receptors]}
    show_contributions: {does: Rank the panels by the sound they let through, example: which panel contributes most at R2, takes: [receptors, least]}
    set_goal: {does: Set a reduction goal for receptors, example: set the goal at R2 to 7 dB, needs: [reduction], takes: [receptors], acts: or_supposed}
    frontier: {does: Show cost versus dwellings benefited, example: show the frontier}
    sensitivity: {does: Show how sensitive the verdict is to the inputs, example: how sensitive is the result}
    advice: {does: Advise on the site or on a topic, example: any advice about property values, takes: [topic]}

  change:
    raise_panels: {does: Raise panels or the whole wall, example: raise panel 4 by 2 ft, needs: [panels, by], takes: [barrier], acts: or_supposed}
    lower_panels: {does: Lower panels or the whole wall, example: lower panel 6 by 2 ft, needs: [panels, by], takes: [barrier], acts: or_supposed}
    set_panels: {does: Give panels one height, example: set panels 3 to 6 to 14 ft, needs: [panels, height], takes: [barrier, material], acts: or_supposed}
    set_heights: {does: Give every panel its height, example: heights 10 10 12 10, needs: [heights], takes: [barrier, material], acts: or_supposed}
    remove_panels: {does: Leave panels out, example: remove panel 1, needs: [panels], takes: [barrier], acts: or_supposed}
    extend_wall: {does: Lengthen the wall, example: extend the wall, takes: [end, count, length, barrier], acts: or_supposed}
    shorten_wall: {does: Take panels off an end, example: shorten the wall at the east end, takes: [end, count, length, barrier], acts: or_supposed}
    set_kind: {does: Make it a berm or a wall, example: make it a berm, needs: [kind], takes: [barrier], acts: or_supposed}
    set_material: {does: Choose a material, example: use concrete, needs: [material], takes: [barrier], acts: or_supposed}
    set_unit_cost: {does: Change the unit cost, example: set the unit cost to $35, needs: [unit_cost], takes: [barrier], acts: or_supposed}

  constrain:
    limit_height: {does: Limit the height, example: keep it under 16 ft, needs: [height], acts: or_supposed}
    limit_cost: {does: Limit the cost, example: "keep it under $500,000", needs: [cost], acts: or_supposed}
    require_benefit: {does: Require that receptors be benefited, example: make sure R5 is benefited, needs: [receptors], acts: or_supposed}
    show_constraints: {does: List the constraints, example: show the constraints}
    drop_constraints: {does: Drop the constraints or one of them, example: drop the constraints, takes: [constraint], acts: or_supposed}

  judge:
    show_cost: {does: Give the cost, example: what does it cost, takes: [panels, barrier]}
    check_feasible: {does: Test feasibility, example: is it feasible}
    check_reasonable: {does: Test reasonableness, example: is it reasonable}
    show_verdict: {does: Give the verdict with every test, example: does it pass}
    compare_designs: {does: Compare with the design before or the original, example: compare with the last design, takes: [original]}
    compare_policies: {does: Evaluate the wall under other policies, example: compare the policies, takes: [policies]}
    audit: {does: Check for errors and for a cheaper wall, example: audit the design, takes: [file]}
    summary: {does: Summarize the design, example: summary}

  explain:
    explain: {does: Give the reasons for the last answer, example: explain that}
    explain_benefit: {does: Say why a receptor is or is not benefited, example: why is R5 not benefited, needs: [receptors]}
    explain_impact: {does: Say why a receptor is or is not impacted, example: why is R3 impacted, takes: [receptors]}
    explain_panel: {does: Say why a panel has its height, example: why is panel 7 so tall, needs: [panels], takes: [barrier]}
    explain_verdict: {does: Say why the wall passes or fails, example: why is it not reasonable, takes: [test]}
    define: {does: Explain a term, example: what is insertion loss, needs: [term]}

  suppose:
    change_volume: {does: Try other traffic volumes, example: what if heavy trucks increase 20%, needs: [change], takes: [vehicle, roadway], acts: supposed}
    change_speed: {does: Try another speed, example: what if the speed is 55, needs: [change], takes: [vehicle, roadway], acts: supposed}
    set_ground: {does: Try other ground, example: what if the ground is hard, needs: [ground], acts: supposed}
    set_pavement: {does: Try another pavement, example: what if the pavement is open-graded, needs: [pavement], takes: [roadway], acts: supposed}
    suppose: {does: Try any change without making it, example: what if I raise panel 4 by 2 ft}
    keep: {does: Keep the what-if, example: keep that, acts: always}
    discard: {does: Discard the what-if, example: discard that, acts: always}

  field:
    field_leq: {does: Calculate Leq from a meter's log, example: work out the Leq from log.csv, needs: [file]}
    field_insertion_loss: {does: Calculate a built wall's insertion loss, example: work out the insertion loss from runs.csv, needs: [file]}
    field_emissions: {does: Fit emission levels to pass-bys, example: fit emissions to passbys.csv, needs: [file]}
    field_ldn: {does: Calculate Ldn from hourly levels, example: work out the Ldn from hours.csv, needs: [file]}
    field_validate: {does: Check the model against measurements, example: check the model against measured.csv, needs: [file]}
    haul: {does: Compare hauling plans, example: compare the haul routes in links.csv, needs: [file]}

  manage:
    open: {does: Open a study, example: open study.yaml, needs: [file], acts: always}
    open_example: {does: Open an example, example: open the maple-street example, needs: [example], acts: always}
    interview: {does: Build a study from a few questions, example: start the interview, acts: always}
    save: {does: Save the study, example: save study.yaml, takes: [file], acts: always}
    report: {does: Write a report, example: write a report to wall.html, takes: [file], acts: always}
    undo: {does: Undo the last change, example: undo, acts: always}
    redo: {does: Redo the undone change, example: redo, acts: always}
    list: {does: List what can be asked, example: list}
    restart: {does: Start over, example: restart, acts: always}
    bye: {does: Exit, example: bye, acts: always}

  courtesy:
    "yes": {does: Agree, example: "yes", acts: always}
    "no": {does: Decline, example: "no", acts: always}
    thanks: {does: Say thanks, example: thanks}
    hello: {does: Say hello, example: hello}
