# How answers in the interview are worded. The questions and their defaults are in rules/interview/.

# What can be told. `range` is in feet and miles an hour; `what` names the figure when it is out of range.
# A bare number in `bare_percent` is a percentage, and one over 100 a count; any other is queried.
# A bare number answers its question only if the word after it is one of its `nouns` or of the cue `after_a_figure`.
# `instead_of` is another way of giving the same thing, which this one replaces.
items:
  lanes: {what: a number of lanes, range: [2, 20], whole: true, two_way: true}
  speed: {what: a speed, measure: speed, range: [15, 85], nouns: [speed]}
  truck_speed: {what: a speed, measure: speed, range: [15, 85]}
  volume: {what: a volume of traffic, measure: count, range: [1, 500000], two_way: true, nouns: [daily, hourly, busiest, one_way]}
  busiest_hour: {what: a share of the day's traffic, measure: percent, range: [4, 30], nouns: [busiest, hourly]}
  heavy: {what: a number of trucks, bare_percent: [1, 40], measure: count_or_percent, range: [0, 100000], two_way: true, nouns: [daily, hourly, one_way]}
  medium: {what: a number of trucks, measure: count_or_percent, range: [0, 100000], two_way: true}
  homes: {what: a number of homes, range: [1, 1000], whole: true, nouns: [land_use, plots]}
  worth: {what: a number of dwellings, range: [1, 1000], whole: true, nouns: [equivalent]}
  rows: {what: a number of rows, range: [1, 5], whole: true}
  setback: {what: a distance from the road, measure: length, range: [12, 1500], instead_of: from_centre}
  from_centre: {what: a distance from the road, measure: length, range: [20, 1500], instead_of: setback}
  spacing: {what: a distance between homes, measure: length, range: [10, 1000], instead_of: frontage}
  frontage: {what: a length of road, measure: length, range: [20, 20000], instead_of: spacing}
  rise: {what: a rise or fall, measure: length, range: [-100, 100], instead_of: flat}
  flat: {instead_of: rise}
  car_share: {what: a share of cars, measure: percent, range: [0, 100]}
  unit_cost: {what: a unit cost, measure: unit_cost, range: [1, 5000]}
  existing: {what: a level, measure: level, range: [20, 100]}
  build: {what: a level, measure: level, range: [30, 100]}

# Sets of words, that may stand beside a number. "=name" is any word of that concept in words/.
cues:
  lane: [lane, lanes, laned]
  speed: ["=speed", posted, limit, do, does, go, doing, going, moving, travelling, traveling]
  at: [at]
  for: [for]
  heavy: ["=vehicle:heavy_truck"]
  medium: ["=vehicle:medium_truck", medium]
  cars: ["=vehicle:auto"]
  vehicles: [vehicle, vehicles, veh, traffic, volume, aadt, adt, dhv, vph, vpd]
  daily: ["=unit:per_day", aadt, adt, day, daily, vpd]
  hourly: ["=unit:per_hour", hour, hourly, dhv, vph]
  busiest: [peak, busiest, rush, k, factor]
  one_way: ["=end:both", "=direction", direction]
  together: [both, together, total, combined]
  row: [row, rows, deep]
  home: [home, homes, house, houses, dwelling, dwellings, residence, residences, apartments, units, families, receptors, receivers, "=land_use:residential"]
  centre: [centre, center, centreline, centerline, middle, median]
  away: [from, away, back, setback, off, distance]
  apart: [apart, spacing, spaced, every, lots, lot, intervals]
  frontage: [frontage, along, stretch, over, spread, long, cover, covering, span, spanning, total, altogether]
  homes_above: [above, higher, rises, rise, rising, up, uphill, cut, cutting, depressed]
  homes_below: [below, lower, falls, fall, falling, drops, down, downhill, fill, embankment, elevated]
  level_words: [above, higher, below, lower]
  existing: ["=existing"]
  predicted: ["=predicted"]
  land_use: ["=land_use"]
  per_lane: ["=per_lane"]
  other_hours: ["=period"]
  plots: ["=receptor", lots, plots]
  level: ["=level"]
  equivalent: [equivalent, equivalents]
  occupants: [pupils, students, children, kids, seats, beds, rooms, visitors, users, people, persons, residents, members, patients, worshippers, graves, staff, employees, acres]
  later_row: [second, third, 2nd, 3rd, back, rear, next, other]
  behind: [behind]
  them: [them, those, these, that, more, another]
  not_the_site: ["=panel", "=wall", "=criterion", "=cost", "=not", "=except", "=vehicle:bus", "=vehicle:motorcycle", shoulder, wide, width, grade]
  after_a_figure: ["=filler", "=be", "=and", "=or", "=of", "=if", "=all", "=both", "=praise", "=thanks", "=because", "=max", "=end", "=then", "=direction", "=existing", "=predicted", "=beside", usually, typically, mostly, generally, during, when, while, at, on, for, the, a, an, with, from, by, to, facing, face]
  filler: [about, around, roughly, approximately, approx, maybe, say, some, is, its, it, or, so, just, only, the, a, i, think, "~"]

# The first of these that fits a number says what it is. `in` lists the units it may have, `bare` being none at all, and
# each of `with` must have a word beside it. A number that fits none answers the question that was put, if it can.
# One that is `left_out` is not used, and `says` has the reason.
readings:
  - {left_out: occupants, in: [bare, hourly, daily], with: [occupants], without: [home, vehicles, cars, heavy, lane, speed, at]}
  - {left_out: back_row, in: [bare], with: [row, later_row]}
  - {left_out: back_row, in: [bare], with: [behind, them]}
  - {left_out: per_lane, in: [bare, hourly, daily], with: [per_lane]}
  - {left_out: other_hours, in: [bare, percent, speed, hourly, daily], with: [other_hours]}
  - {item: unit_cost, in: [unit_cost]}
  - {item: lanes, in: [bare], with: [lane]}
  - {item: rows, in: [bare], with: [row], without: [home]}
  - {item: truck_speed, in: [speed], with: [heavy], without: [cars]}
  - {item: truck_speed, in: [bare], with: [heavy, speed]}
  - {item: truck_speed, in: [bare], with: [heavy, at], without: [daily, hourly]}
  - {item: truck_speed, in: [bare], with: [heavy, for], without: [daily, hourly], if_asked: [speed]}
  - {item: speed, in: [speed]}
  - {item: speed, in: [bare], with: [speed], without: [daily, hourly, vehicles]}
  - {item: speed, in: [bare], with: [at], without: [daily, hourly, vehicles, home, existing, predicted]}
  - {item: medium, in: [bare, percent, hourly, daily], with: [medium]}
  - {item: heavy, in: [bare, percent, hourly, daily], with: [heavy]}
  - {item: car_share, in: [percent], with: [cars]}
  - {item: busiest_hour, in: [percent], with: [busiest]}
  - {item: volume, in: [bare], with: [vehicles]}
  - {item: volume, in: [bare, hourly, daily], with: [cars]}
  - {item: existing, in: [level], with: [existing]}
  - {item: build, in: [level], with: [predicted]}
  - {item: from_centre, in: [length, bare], with: [centre]}
  - {item: spacing, in: [length], with: [apart]}
  - {item: rise, in: [length], with: [homes_above]}
  - {item: rise, in: [length], with: [homes_below]}
  - {item: setback, in: [length], with: [away]}
  - {item: frontage, in: [length], with: [frontage]}
  - {item: homes, in: [bare], with: [home], without: [away, apart]}
  - {item: spacing, in: [bare], with: [apart], without: [home], unless_asked: [homes]}
  - {item: setback, in: [bare], with: [away], without: [home]}
  - {item: existing, in: [bare], with: [existing, level]}
  - {item: build, in: [bare], with: [predicted, level]}
  - {item: existing, in: [bare], with: [existing], unless_asked: &may_change [lanes, speed, volume, heavy, homes]}
  - {item: build, in: [bare], with: [predicted], unless_asked: *may_change}
  - {item: volume, in: [hourly, daily], unless_asked: [heavy]}

# Answers that hold no number.
phrases:
  units:
    metric: [metric, si units, in metres, in meters]
    us: [us units, imperial, customary, english units, in feet]
  ground:  # when another question was put
    soft: [soft, grass, grassy, lawn, lawns, crops, meadow, pasture]
    hard: [hard ground, ground is hard, paved ground, ground is paved, across water, over water]
  new_clause: [along, over, 'at(?! night| the weekend| weekends)', posted, speed, carrying, carries, doing, going, travelling, traveling, spaced, spread, set, located, standing, sitting, where, which, that]
  supposing: [what if, what happens, increase, increases, decrease, decreases, doubles, grows]
  ground_when_asked:  # as well as the words for the ground in words/values.yaml
    soft: [trees, woods, woodland, forest, scrub, brush, gardens, yards, farms, weeds]
    hard: [lake, river, pond, canal, pavement, paving, rock]
  no_trucks: [no trucks, no heavy trucks, no lorries, cars only, only cars, all cars, trucks are banned]
  none: [none, hardly any]
  single: [a, an, single, lone, my, our, the]
  before_the_homes: [lanes, speed, volume, busiest_hour, heavy]  # questions at which one of these may be named in passing:
  places: [school, place of worship, recreation area, medical facility, business, cemetery, public building]
  flat: [flat, level]
  names_a_state: [in, state, policy, under, dot]
  for_each_row: '\brows? (of|with)\b|\b(each|per|a) row\b(?! of)|\b(homes|houses) each\b'
  road_is_subject: '\b(road|roadway|highway|freeway|motorway|interstate|traffic)\b(?:(?!homes?\b|houses?\b|ground\b|land\b)[^,;])*\b(above|higher|below|lower)\b'
  no_place: '\b(school (zone|bus|buses|run|traffic))\b'
  of_vehicles: '\b(trucks?|lorry|lorries|cars?|hgvs?)\b'
  one_in: '\b(\w+) (?:\w+ )??(?:in|out of) (?:every )?([\w-]+)\b'  # "one in ten", "two vehicles out of every 25"
  all_defaults: [all the defaults, all defaults, defaults for the rest, defaults for everything, use the defaults, use defaults, skip the rest, assume the rest]

# What the sketch cannot hold. An answer that matches is told so, if it gave the item in `with` and not that in `unless`.
beyond_the_sketch:
  - match: '\b(home|house|dwelling|residence|apartment)s?\b.*\b(both sides|(each|either|other|far|opposite) side|across the (road|street|highway))\b'
    says: I sketch only one side of the road. The other side needs its own study.
  - match: '\b(stor(e?y|eys|ies)|floors?|balcon(y|ies)|upstairs|high.rise)\b'
    says: I put every receptor at ground level. Upper floors need receptors of their own in the study file.
  - match: '\b((existing|old|a|an) (\w+ )?(fence|berm|embankment wall)|(existing|old) (\w+ )?(wall|barrier)|buildings? (in )?between)\b'
    says: The sketch has no obstacles between the road and the receptors. Add any to the study file.
  - match: '\b(curves?|curved|bends?|bridge|viaduct|ramps?|interchange|junction|intersection|tunnel|steep|one.way)\b'
    says: I sketch one straight, level, two-way road. Anything else must be drawn in the study file.
  - match: '\b(rises?|rising|falls?|falling|drops?|slopes?|sloping|uphill|downhill|hill|hilly|hillside|embankment|cutting|elevated|depressed)\b'
    unless: rise
    says: 'Without a height I assume the ground is level. You may give one, as in "the homes are 8 ft above the road".'
  - match: '\b(today|now|currently|at present|existing)\b'
    with: volume
    says: Impacts are judged on the design year's traffic. If that is today's, give the forecast too, and it will replace this.
  - match: '\b(at least|at most|up to|(more|less|fewer) than|under|upwards of|or (more|less)) \$?\d|\d \w* ?or (more|less)\b'
    with: a figure
    says: I used that limit as the value.
  - match: '\b(right.of.way|property line|sidewalk|kerb|curb|far (lane|side|edge))\b'
    with: setback
    says: I have taken that as the distance from the near edge of the traffic lanes. If it is not, give that too, and it will replace this.
  - match: '\b(duplex|triplex|fourplex|semi.detached|building|block)(e?s)?\b'
    with: homes
    says: I count dwellings, and not buildings. If a building holds several, give their total.
  - match: '\b(trees|woods|woodland|forest)\b'
    says: I count trees as soft ground, and give them no extra reduction.
  - match: '\b(half|mostly|partly|some|mix|mixed|mixture)\b'
    with: ground
    says: The whole site has one kind of ground. Hard ground is louder, so it is the conservative choice.

says:
  occupants: "I have not used {figures:,.10g}: a policy counts dwellings, and not the people or the seats in a place."
  back_row: 'I have not used {figures:,.10g}: I can draw only rows that are alike. For those, say "two rows of ten homes".'
  per_lane: "I have not used {figures:,.10g}: I need the traffic of all the lanes together."
  other_hours: "I have not used {figures:,.10g}: I need the traffic of the busiest hour, or of a whole day."
  unused_words: "I did not use {words}."
  shares: "Those shares come to {total:g}%, and not to 100."
  name: New site
  offer: "{question} [{default}]"
  other_units: ' For metric units, say so, as in "100 km/h".'
  noted: "Noted: {facts}."
  taken: "I will assume that {facts}."
  no_default: Then I will do without it.
  units: "the study is in {units} units"
  another_state: I do not have that state's policy, so I will use the typical one. Check its figures against the state's own manual.
  first: 'This is the first question. Say "cancel" to stop the interview.'
  unplaced: "I could not tell what {figures:,.10g} {figures:is|are}, so I have left {figures:it|them} out."
  two_figures: "That gives more than one figure for {what}. Please give one."
  out_of_range: "I cannot use {value:,g}{unit} for {what}: it must be from {low:,.4g} to {high:,.6g}{unit}."
  share_or_count: 'Is {value:g} a percentage or a count? Say "{percent:g}%" or "{value:g} an hour".'
  not_whole: "{value:g} cannot be {what}: it must be a whole number."
  mixed_uses: "I can sketch one land use at a time, and that names {uses}. Give the one that matters most."
  note: "This site was sketched from an interview. {assumptions}"
  assumed: "By default, {facts}."
