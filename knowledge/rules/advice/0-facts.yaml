# What the advice rules are told, and what they may ask to have measured. Lengths and speeds are in the study's units.
#
# A rule's priority is the importance of its advice, which is given in that order:
#   90s  the levels themselves may be wrong       70s  what to do when no wall passes
#   60s  the wall will not do what it seems to    40s  what could be better, and what comes next
#   below 20  said only when asked
# A rule that speaks of the site concludes `advised`, which silences the general advice on its topic.
- fact: advising
  says: "advice is wanted on {about}"
  fields: {about: 'a topic, or "site" for whatever the site calls for'}

- fact: advised
  says: "advice on {about} has been given for this site"

- fact: site_outline
  says: "the verdict is {verdict}"
  fields:
    verdict: the study's verdict
    searched: whether it is about the best wall that a search found, or a proof that none passes
    benefited: the dwellings benefited
    ballots: the number of ballots in the study
    emissions: the emission set
    unit: ft or m
    foot: one foot in that unit
    speed_unit: mph or km/h

- fact: opening
  says: "there is an opening {width:,.0f} wide {where}"
  key: [widest]
  service: openings

- fact: panel_left_out
  says: "leaving out panel {panel} of {barrier} would cost {loss:.1f} dB at {receptor}"
  key: []
  service: panel_left_out

- fact: facing_walls
  says: "{barriers} face each other at {ratio:.1f} times their height"
  key: [skew, quiet]
  service: facing_walls

- fact: berm_room
  says: "beside {barrier} a berm needs {needed:,.0f} and has {room:,.0f}"
  key: [slope, margin]
  service: berm_room

- fact: top_line
  says: "the top of {barrier} turns {turns:g} times in {panels:g} panels"
  key: []
  service: top_line

- fact: as_berm
  says: "a berm in place of {barrier} would add {gain:.1f} dB at {receptor}"
  key: [barrier]
  service: as_berm

- fact: made_of
  says: "the material of {barriers} is one of {words}"
  key: [words, without]
  service: made_of

- fact: overlooking
  says: "the road can be seen over the wall from {who}"
  key: [source_height]
  service: overlooking

- fact: neighbour
  says: "the study has a feature of the kind {kind}"
  key: [kind, reach]
  service: neighbours

- fact: wall_gain
  says: "the benefited dwellings get {mean:.1f} dB on average"
  key: []
  service: wall_gain

- fact: project_rise
  says: "the project changes the level at {receptor} by {increase:+.1f} dB"
  key: []
  service: project_rise

- fact: slower_traffic
  says: "speeds lower by {by:g} would take {fall:.1f} dB off {receptor}"
  key: [by, floor]
  service: slower

- fact: fewer_vehicles
  says: "{share:.0%} fewer of {vehicles} would take {fall:.1f} dB off {receptor}"
  key: [vehicles, share]
  service: fewer

- fact: unadjusted_climb
  says: "trucks climb {climb:.1f}% on {roads} with the grade adjustment off"
  key: [vehicles, steep]
  service: unadjusted_climbs

- fact: lone_descent
  says: "the only roadway, {road}, descends {descent:.1f}%"
  key: [vehicles, steep]
  service: lone_descent

- fact: other_emissions
  says: "the {emissions} set would take {fall:.1f} dB off {receptor}"
  key: [emissions]
  service: other_emissions

- fact: open_land
  says: "category {category} holds {who}"
  key: [category]
  service: open_land

- fact: contours
  says: "on a line through {through} the level falls to {distances}"
  key: [category, uses, ear, reach]
  service: contours
