# The words of the edit form, by concept. edits.yaml says which concepts make which edit. Model-written.
# Phrases are written as in words/: lower case, no apostrophes, "(a|b)" for choices, and endings matched automatically.
# A word that is in no concept stops an edit, so list as `filler` only words that can never change what is meant.

# What starts a reason, which runs to the end of its clause. These three lists hold regular expressions.
reasons: [because of, because, since, due to, owing to, on account of, so that, so as to, in order to, given that, "as per", "per the",
  "to(?= (?:avoid|clear|preserve|miss|stay (?:in|within|inside|out of|off)) )", "for(?= (?:aesthetics|safety|looks|\\w+ reasons))"]
# A remark or a reason that holds one of these may set a condition or take the request back, so nothing is changed.
hedges:
  [if, unless, except, but, whether, once, until, when, after, before, provided, providing, assuming, as long as, in case,
   otherwise, or, only, maybe, perhaps, might, possibly, wait, yet, later, tomorrow, never ?mind, scratch, kidding, joking, forget,
   ignore, cancel, disregard, hold (off|on), on second thought, actually no, nope, wrong, mistake, bad idea, reject\w*, disagree\w*,
   suggest\w*, propos(ed|es|al) (that|to|we), wonder\w*, thinking, consider\w*, not sure, unsure, doubt\w*, rumor\w*, claim\w*, hypothetical\w*,
   curious, i mean\w*, last time, used to, instead, (dont|do not|not|never) (do|change|apply|touch|mean|make|save|think|believe|agree|true|so|now|really)]
# A remark is a statement: it holds one of these. A fragment such as "on the east side" narrows a request instead.
statements:
  [is, are, was, were, am, im, its, thats, theres, theyre, weve, ive, isnt, arent, wasnt, has, have, had, wants?, wanted, needs?, says?, said, told,
   asked, called, \w+ed, got, came, sold, bought, found, sent, took, went, made, gave, left, met, heard, saw, wrote, built, lost, came back, shows?, will, wont, cant, cannot, keeps, runs?, lives?, thinks?, likes?, hates?, requires?, objects?, insists?, looks?, seems?,
   i, we, they, he, she, thanks, thank you, hi, hello, hey, ok, okay, good (morning|afternoon|news), bad news, sorry, fyi, heads up, quick question, great, fine, alright, all right]
# Names that hold a figure, and what each is read as.
names: {'(?:fhwa[- ]?)?1978(?= model| method)|fhwa[- ]?1978': fhwa,
  '\b20[2-9]\d(?= (?:design year )?(?:traffic|volumes?)\b)': future year,
  '\b\d+[- ]?(?:inch|in\.?|") (?=gas|water|sewer|storm|force|pipe|high)': ''}
# A question about a supposed change.
question_if: '(?P<question>(?:how|what|whats|what.s|which|who|would|will|does|do|is|are)\b.{4,}?),? (?:if|with|assuming) (?P<change>.+)'
# Where a line may be cut into requests and remarks.
joints: '(?:[.;!?:]+\s+|,\s+|\s+[-–—]+\s+|—)(?:(?:and then|and also|and|then|so|also|plus)\s+)?|\s+(?:and then|and also|and|then|so)\s+'

concepts:
  filler: >-
    the, a, an, of, in, on, at, to, for, with, it, its, this, that, thats, these, those, them, our, my, we, i, us, you, please, pls,
    now, just, also, too, actually, really, ok, okay, so, then, well, oh, hey, hi, thanks, thank you, fyi, note, note that, turns out, it turns out,
    lets, let us, go ahead and, (id|wed|i would|we would) like, (i|we) want, theres, there (is|are), weve, ive, got, some, as well, here,
    which, where, right, in fact, already, currently, from now on, going forward, going to, go, do, get, along, into, onto, within, both,
    (in|from|to|of) (the|this|our) (study|analysis|model|design|project|run), anywhere, instead, about, around, roughly, approximately, me, again
  opener: [ok, okay, so, well, oh, hey, hi, and, also, now, then, please, ",", thanks, just]
  asks: is, are, was, were, does, do (we|i|you|they), did, has, have, should, would, will, can, could, which, where, must, isnt, arent
  polite: (can|could|would|will) you, (can|could|would|will) you please
  suppose: >-
    what if, suppose, supposing, imagine, lets say, (how|what) about, try, lets try, what (does|would|will) (that|it|this) (do|change|mean) (to us|to the (cost|verdict|result)|for us|),
    (how does|does|would|will) (that|it|this) (change|affect) (things|anything|the (cost|verdict|result|answer)), what then, what happens (in|with), see what happens (if|when), (can|could|should) (we|i),
    what (happens|changes|would happen|would change) (if|when|with), what (would|does|will) it cost (if|to|with), how much (would|does|will) it cost (if|to|with),
    (would|does|will) (it|that|the wall) (still |)(pass|help|work|be reasonable|be feasible) (if|with), would it help to, as a what if, test,
    whats the (effect|impact) (of|if), what is the (effect|impact) (of|if), what do we (gain|get|lose) (if|by|with), how much more (if|to|with)
  hedge: if, unless, except, but, only, or, maybe, when, once, until
  and: [and, ",", "&", plus]
  range: to, through, thru, between, "-", until
  purpose: for, to, to cover, to pay for, of, in
  they: they, theyre, their
  speaker: i, we, you, they, he, she
  omitted: missed
  was: was, were, used to be
  observed: (theres|there is|there was|there were) no (wall|barrier), (didnt|did not) build
  past: used to
  future_year: future year
  budget: budget, funding
  party: >-
    (the |)(geotech|structures|bridge (engineer|office)|dot|city|county|district|client|utility company),
    (the |a |our |)(field|site) (visit|check|survey|review) (show|found|confirm), (the |our |)survey (show|found|confirm)
  be: is, are, be, being, been, theyre, will be, becomes, become, am, im
  has: has, have, contain, house, hold, represent, serve, stand for
  as: as, equal to, worth, equivalent to
  by: by
  from: from
  must: >-
    must, should, shall, need, need to, (has|have) to, (has|have) got to, require, gotta, ought to, will, would, make sure, ensure, can only, may only, can be,
    (they|city|county|client|dot|agency|state|district|owner|structures|maintenance|geotech|utility company|reviewer) (want|require|need|insist on|asked for|asks for),
    (utilities|structures|maintenance|geotech|the (city|county|client|dot|agency|district|utility company|bridge (engineer|office))) (says|told us|confirmed), structures will
  set: set, make, change, use, put, update, apply, assume, give, treat, mark, call, switch, enter, specify, correct, record, flag, run, rerun, redo, model, take, go with
  keep: keep, hold, stay, remain, leave
  instead_of: instead of, rather than
  same: same, likewise, ditto, same thing, same (goes|again)
  designing: design, redesign, optimize, optimise, reoptimize, reoptimise
  lately: last (spring|summer|fall|winter|year|month|week), recently, yesterday, this (year|morning|week)
  goods: concrete, steel, material, construction
  came_in: came (in|back), coming in, quoted
  surcharge: premium, surcharge, upcharge
  my_home: (my|our) (house|home|yard|backyard|back yard|property|place|bedroom|street)
  near: near, next to, by, outside, beside
  extend: extend, longer, taller, shorter, lengthen
  unwanted: (dont|do not) want, oppose, object to, against
  vote: (i|we) vote, (i|we) vote (yes|for|no), my vote is (yes|no)
  not: (dont|do not) want, (wont|will not) (let us|allow), not, no, cant, cannot, can not, dont, do not, never, mustnt, shouldnt, wont, may not, nothing, none
  isnot: isnt, arent, (is|are) not, (is|are) no longer, doesnt, does not
  raise: raise, increase, bump, bump up, (go|goes|went|are|is) up, up, rise, rose, grow, higher, more expensive, escalate, inflate, jump, climb
  lower: lower, reduce, decrease, cut, (go|goes|went|come|are|is) down, down, fall, cheaper, tighten, bring down
  add: add, include, insert, create, new, another, extra, additional, throw in, tack on, place, put, carry, missed, forgot, left out, figure in, factor in, account for, second
  drop: drop, remove, delete, exclude, omit, take out, take off, leave out, get rid of, strike, eliminate, lose, scrap, lift, clear, cancel, turn off, without, (dont|do not) count, stop counting
  take_out: take, leave, pull
  out: out, off, out of (the|this) (study|analysis|model|count)
  gone: >-
    acquired, bought, bought out, purchased, demolished, torn down, razed, displaced, relocated, condemned, taken, gone, (full |total |)acquisition,
    (full|total) take, relocation, displacement, no longer exists, (doesnt|does not) exist, burned down, (acquiring|buying|demolishing|taking), anymore
  buyer: (by|for) the (state|dot|project|agency|department|widening|county|city), for (the |)(right of way|row), the (state|dot|agency), from the (count|list), receptor list
  move: move, shift, relocate, slide, push, pull, offset, nudge, bring, set back, moved, sit
  all: all, whole, entire, every, everything, everywhere, throughout, each, overall, system, all the way, across the board, full length
  only: only, just, solely
  counting: count, counted, consider, credit

  receptor: receptor, receiver, point, property, parcel, site, location, building
  dwellings: >-
    dwelling, dwelling unit, unit, home, house, household, family, families, residence, apartment, du, dus, equivalent (receptor|residence|dwelling|unit|residential unit),
    receptor, residential unit, dwelling count, unit count, number of (dwellings|units|homes), eru, erus, residential equivalent, equivalent, balcony, balconies
  first_row: (first|front|1 st) row, frontrow
  back_row: (second|back|third|2 nd|3 rd|rear) row
  floor_word: floor, story, storey, stories
  ear: ear, ear height, receiver height, receptor height, microphone, mic, above (the |)ground
  category_word: category, cat, activity category, nac, reclassify, classify, recategorize, land use
  frontage: frontage
  interior: (interior|building|facade|window) (noise |)(reduction|attenuation|loss)
  no_build: no build, nobuild, no build level
  named: called, named, id, name it, call it

  wall: wall, barrier, noise wall, sound wall, noise barrier, soundwall, panel, line, alignment, design
  part: section, stretch, segment, portion, part, piece, span, area
  there: there, that spot, that location, (that|this|those) (panel|one), at that point
  bridge: bridge, structure, overpass, viaduct, bridge deck, deck, on structure, structure mounted, bridge mounted, retaining wall, parapet
  obstacle: >-
    (gas|water|sewer|force|storm) (main|line|pipe), pipeline, sewer, storm (drain|sewer), culvert, (buried |underground |)(utility|utilities), utility (line|conflict|crossing|easement|corridor),
    fiber, fiber optic (line|cable), duct bank, easement, driveway, access (road|drive|gate|point), (emergency|maintenance|fire|pedestrian) access, access, gate, hydrant, fire hydrant, manhole,
    creek, stream, wetland, drainage (ditch|channel|structure), side street, cross street, (bike|foot) path, trail crossing, high pressure, buried, underground
  overhead: (overhead |)(power|transmission|electric|utility) (line|wire), overhead (line|wire|utility|utilities|clearance), powerline, billboard, sign, view, sight distance, clearance, shade, overhead
  lies: run, running, cross, crosses, pass, lie, sit, located, in the way, conflict, through, found, avoid, clear, miss, protect, preserve, room, space
  nobuild: >-
    no (wall|barrier|panel|construction|foundation|post), (cant|cannot|can not|dont|do not|must not|mustnt|wont|not allowed to|unable to|may not) (build|construct|put (a|the|any) (wall|barrier)|put anything|put posts|put (a|any) (post|foundation|footing)|have (a|any) (wall|barrier)),
    (cant|cannot|can not|must not|wont) be built, nothing can (be built|go), (wall|barrier) (cant|cannot) go, off limits, unbuildable, not buildable, rule out, ruled out, no go, build nothing, keep out, stay (out of|off)
  gap: gap, opening, break, open, unbuilt, empty, clear
  wide: wide, width, long, centered
  cap: cap, limit, restrict, max, maximum, at most, ceiling, tops, top out, or (less|lower|shorter|under), up to, limited, capped
  least: (min|minimum) run, at least, min, minimum, or (more|higher|taller|longer)
  over: over, above, exceed, beyond, past, (more|greater|bigger|larger|taller|higher|steeper) than
  under: under, below, (less|lower|shorter|smaller) than
  preposition: over, under, above, below, beneath, underneath, across
  tall: tall, high, height, in height
  fix: fix, lock, pin, freeze, exactly, lock in, fixed
  build: build, built, construct
  allow: allow, permit, allowed, can, may, ok to, fine, free up, unlock, reopen, after all
  limit_word: limit, restriction, constraint, cap, height limit, requirement
  step: increment, step, step size, step height, jump, height (change|difference), (change|difference) in height, stepping, transition
  between: between (adjacent |neighboring |)(panel|section), panel to panel, from (one |)panel to (panel|the next), adjacent, neighboring, top
  joint: (including|even|also) (where|when) it (meets|joins) the (bridge|other wall|next wall), (including|even) (at|across) (the |)(joint|bridge)
  min_run: min run, minimum run, run length, run, stretch, (each|every) height, (one|same|constant) height, between (step|height changes), before (stepping|it steps|changing height), level run
  smooth: smooth, smooth out, smoother, even out, less jagged, fewer steps
  long: long, length
  ends: ends, end (panel|height|section), wall ends, (each|either) end, end of the wall
  taper: taper, step down, taper down, tapered
  stepped: stepped, level (top|topped), flat (top|topped), horizontal top
  sloped: sloped, sloping, follow the (ground|grade|terrain)
  top: top, profile
  sight: line of sight, lines of sight, sight line, sightline, los, (truck |exhaust |truck exhaust )stack
  block: break, block, hide, screen, interrupt, turn on, enforce, require
  gaps: gaps, openings, breaks
  continuous: continuous, unbroken
  uniform: uniform, uniformly, constant, flat, same height
  berm: berm, earth berm, earthen berm, mound, earth mound
  atop: on top of, atop, sit, stand, base, underneath, combination, combo, mount, earth
  absorptive: absorptive, absorbent, absorbing, sound (absorbing|absorptive|absorbent), absorption, absorb
  reflective: reflective, non absorptive, nonabsorptive
  face: face, facing, finish, treatment, surface, material, cladding, lining, (road|highway|traffic) side, faced, coating
  nrc: nrc, noise reduction coefficient
  cost: cost, price, unit (cost|price|rate), rate, priced, pricing, bid, construction cost, estimate, charge
  will_cost: cost, will cost, would cost, run, come to, add, is, will be, costing
  rate: per, each, every, budget, cap, limit, allowance, under, max, maximum
  premium: premium, surcharge, extra, more, adder, additional, upcharge, add
  demolition: demolition, demolish, demo, tear down, removal of the old wall
  lump: lump sum, lump, extra cost, (one time|fixed|additional) cost, line item, contingency
  works: >-
    relocation, relocate, relocating, move, moving, mobilization, drainage, landscaping, guardrail, right of way, traffic control, maintenance of traffic,
    tree (removal|clearing), clearing, aesthetic, aesthetics, foundation, permit, work
  row_line: right of way, right of way line, row line, row, property line, fence line, shoulder, edge of (the |)(pavement|shoulder|road), top of (the |)(cut|slope|hill)
  other_side: (other|opposite|far) side, (other|opposite|far) side of the (road|highway|freeway), across the (road|highway|freeway), median
  trees: tree, vegetation, hedge, shrub, forest, woods, plant, row of trees

  traffic: traffic, volume, traffic volume, aadt, adt, vehicle
  growth: growth, growth rate, grow, compound, compounded, compounding, project, forecast, escalate
  yearly: (a|per|each|every|/) (year|yr|annum), annual, annually, yearly
  years: year, yr, design year, base year, over, until, till, through, out to, out, next, more, between, "-"
  margin: margin, safety margin, design margin, margin of safety, cushion, buffer, to spare, headroom, safety factor
  model_word: model, acoustic model, method, acoustics, engine
  background: background, ambient, background (noise|level), ambient (noise|level)
  level_word: level, noise, reduction, noise reduction, insertion loss
  per_benefited: (per|/|a|for each) (benefited|benefitted) (receptor|residence|dwelling|home|unit|receiver), per benefit, cpbr
  allowance: allowance, allowable, threshold, criterion, cost effectiveness, reasonableness
  benefit_word: benefit threshold, (threshold|criterion) for (a |)benefit, benefited (means|threshold), benefit criterion
  predate: predate, (built|there|came) before, older than
  road: road, highway, freeway, interstate
  smallest: shortest, cheapest, smallest, lowest, least expensive, least cost, minimum
  what: whats, what, find, show, design, give
  reach: get, give, achieve, reach, provide, deliver, hit, meet, still, can
  aim_word: aim, objective, design aim

values:
  direction:
    back: >-
      back, set back, further back, farther back, behind, (further |farther |)(away |)from the (road|highway|freeway|interstate|traffic|roadway),
      (toward|towards|closer to|nearer|nearer to) the (home|house|apartment|receptor|receiver|residence|resident|neighborhood|building|school|right of way|property line)
    forward: >-
      forward, in front of, (toward|towards|closer to|nearer|nearer to) the (road|highway|freeway|interstate|traffic|roadway|shoulder),
      (further |farther |)(away |)from the (home|house|apartment|receptor|receiver|residence|neighborhood)
    north: north, northward
    south: south, southward
    east: east, eastward
    west: west, westward
  floor:
    1: (ground|first|1 st) (floor|story|storey), ground level
    2: (second|2 nd) (floor|story|storey)
    3: (third|3 rd) (floor|story|storey)
    4: (fourth|4 th) (floor|story|storey)
    5: (fifth|5 th) (floor|story|storey)
    6: (sixth|6 th) (floor|story|storey)
  count:
    1: single family, single family (home|house|residence), single (home|house|dwelling|unit)
    2: duplex, duplexes
    3: triplex
    4: fourplex, quadplex, quadruplex
  category:
    a: (category|cat|nac) a
    b: (category|cat|nac) b
    c: (category|cat|nac) c
    d: (category|cat|nac) d
    e: (category|cat|nac) e
    f: (category|cat|nac) f
    g: (category|cat|nac) g
  model:
    spectral: spectral, third octave
    fhwa-1978: fhwa, stamina, old model, older model
  vehicle:
    heavy_truck: truck, heavy truck
    medium_truck: medium truck
    auto: car, auto, automobile
  aim:
    cheapest: cheapest, least cost, lowest cost
    protect: protect, most (home|dwelling|benefit)
    goals: goals

marks:
  ",": [filler]
  ".": [filler]
  "?": [filler]
  "!": [filler]
  ";": [filler]
  ":": [filler]
  "=": [filler]
  "-": [filler]
  beneath: [filler]
