# What people talk about.

concepts:
  wall: >-
    wall, barrier, (noise|sound|acoustic|acoustical) (wall|barrier|fence|screen), soundwall, noisewall, fence, screen,
    structure, (noise |)(abatement|mitigation), (abatement|mitigation) measure, (barrier|barriers|wall|walls) limits
  scheme: >-
    (the|this|that|my|our|your|current|new|present|proposed|latest|whole|entire|final) design, scheme, proposal,
    proposed, layout, configuration, solution, option, version, alternative, iteration, attempt, setup, arrangement
  study: >-
    study, project, site, job, case, model, work, session, file, data, analysis, area, neighbourhood, neighborhood,
    progress, community, corridor, consultation, program, situation, disk, copy, name, filename, workspace,
    what (we|i|weve|ive) (have|got|have got|done|have done|did), state of the study, everything so far, homework,
    assignment, coursework
  panel: >-
    panels, sections, segments, segs, bays, pieces, spans, panel, section, segment, seg, sec, pnl, bay, piece, span,
    part, portion, element, (bit|chunk|stretch|length|portion) of (the |)(wall|barrier), chunk, slab, module,
    (wall|barrier) (panel|section|segment), stretch from, post bay
  panels: panels, sections, segments, segs, bays, pieces, spans
  height: >-
    height, ht, hgt, top elevation, top, vertically, dimensions, tallness, how high up, vertical extent, average height,
    wall top, crest, top of (the |)wall, tops of
  tall: tall, high, big, large, huge, towering
  short: short, low, small
  long: >-
    long, length, horizontally, coverage, run, reach, distance, extent, footage, linear feet, lengthwise,
    longitudinally, laterally,
    (along|down|up) the (road|highway|roadway|freeway|corridor|alignment|line|shoulder|right of way), ground covered,
    (past|beyond) the (last|end|final|first|outer|outermost) (house|home|receptor|receiver), longitude, sideways,
    (along|down|up) the (street|block|lane|interstate|motorway), side to side, in length,
    (barrier|barriers|wall|walls) limits
  side: end, side, ends, direction, way, tip, terminus, flank, toward, towards, (at|on|from) the ends, extents, termini
  middle: middle, centre, center, central
  receptor: >-
    receptor, receiver, rec, rcvr, recv, rcv, house, home, dwelling, residence, property, resident, household, location,
    point, site, address, neighbour, neighbor, people, family, building, unit, nsr, spot, place, listener,
    (those|these) (receptor|receiver|house|home|location|property) (that|which|who|with|where), parcel,
    (which|who) of (these|those) (receptor|receiver|house|home|location|property), premises, habitation, homeowner,
    occupant, tenant, street address
  ones: ones, others
  noise: noise, sound, acoustic, acoustically, acoustical, energy, din, racket, traffic noise
  level: >-
    level, db, dba, decibel, leq, laeq, loud, noisy, loudness, how (loud|noisy|quiet), hear, spl, exposure, reading,
    quiet
  reduction: >-
    reduction, insertion loss, il, attenuation, (noise|sound) reduction, quieter, nr, attenuate, shielding, relief
  impact: >-
    impact, impacted, affected, exceedance, (get|gets|getting|be|are|is|hardest|badly) hit, hit by, adversely, adverse,
    (too|overly) (loud|noisy), suffer,
    (over|above|exceed|exceeds|exceeding|approach or exceed|approaching or exceeding|approaches or exceeds) (the |)(noise |)(criterion|criteria|nac|limit|threshold),
    too much noise, (noise|sound) problem, problem with noise, trigger (abatement|mitigation), hammered, blasted,
    slammed, (too much|excessive|excess) (noise|sound), exceedances, in exceedance, (over|above) the line, impactee,
    bothered, disturbed, harmed, afflicted, impinged, noise affected, noise impacted,
    (trip|trips|tripping|break|breaks|breach|breaches|violate|violates|bust|busts|hit|hits|reach|reaches) the (nac|criterion|threshold|criteria),
    substantial increase, by (level|increase)
  impacted: impacted, affected
  benefit: >-
    benefit, benefited, benefitted, benefitting, beneficiary, protect, protected, protection, helped, shielded, covered,
    cover, served, (taken care of|looked after)
  miss: >-
    miss, miss out, misses out, missing out, left out, fail, (fall|falls|falling|fell|come up|comes up) short, lack,
    excluded, unbenefited, unprotected, lose out, loses out, stopping, stops, prevent, keeping, keeps, blocking,
    holding back, short of, wrong, leave, missing, make it as, not make the cut, short, denied, skipped, ignored,
    overlooked, uncovered, (doesnt|didnt|does not|did not) make the cut, miss the (cut|mark|boat|bar), lose,
    get nothing, gets nothing, left behind, left off, passed over, shut out, out in the cold, non benefited,
    nonbenefited, not benefiting from, (hold|holding|held|keeping|keep) back, back from, left without, go without,
    goes without, kept
  count_as: >-
    count, qualify, considered, classed, classified, deemed, regarded, listed, counted, treated, rated, flagged, marked,
    among, included, come out, make the cut, status, threshold, list, fall (into|in|under), belong, consider,
    fall (on|within), scale, bucket, band, tier, bracket, call, register, show up, turn out, end up as, make the list,
    column, group, club, coming (up|out)
  existing: >-
    existing, current, present, today, todays, now, baseline, ambient, currently, presently, measured, before,
    at present, base year
  predicted: >-
    predicted, future, build, projected, forecast, forecasted, design year, modelled, modeled, prediction, predict,
    expected, after, anticipated, will be
  criterion: >-
    criterion, criteria, nac, (noise |)abatement (criterion|criteria), threshold,
    (impact|noise|db|dba|decibel) (threshold|limit|standard|cutoff), cutoff, cut off, trigger, crit,
    impact (line|bar|level threshold|trigger|point), limit for (an |)(impact|impacts), (noise|impact) bar, action level,
    trigger level, limit value, approach level
  policy: >-
    policy, rules, guideline, guidance, standard, regulation, regs, criteria, requirement, manual, protocol, procedure,
    preset, spec, ruleset, rule set, rulebook, framework, design goal,
    (cost |)allowance per (benefit|benefited receptor), directive, noise policy, playbook, book, way of doing things,
    methodology, code, norm, norms, legislation, law, normative, specification, provisions, directives
  policies: policies, presets, states, agencies, jurisdictions, dots
  agency: >-
    state, dot, agency, department of transportation, transportation cabinet, commonwealth, under, noise, highway,
    jurisdiction, governing, govern, active, in (force|use|effect), judge, applicable, state of
  other: other, another, different, various, else, alternative, several
  cost: >-
    cost, price, expense, expensive, pricey, costly, dear, price tag, bill, spend, spending, spent, pay, money, dollar,
    dollars, budget, outlay, expenditure, set (us|me) back, (the|whats the) damage, costing, pricing, afford, tab,
    funds, funding, quote, investment, bucks, capex, run us, run me, cost (it|this|that) (up|out),
    price (it|this|that) (up|out), (the|whats the) total,
    what (would|will|does) (it|this|that|the wall|the barrier) run, spendy, financial, pricetag, damage, cost estimate,
    ticket price, fork out, shell out, on the hook for, cash, sticker price, sticker, $, how many (dollars|bucks),
    what (will|would|does) (it|this|that) (come to|take|total), dollar (figure|amount|value), capital cost,
    estimate of cost, engineers estimate, opinion of (probable |)cost, pay for, charge, fee, invoice, hit to the budget,
    out of pocket, dough, moolah, price point, total up to, lump sum, spendings, costings,
    what (would|will|does) (this|that|the|my|our) (wall|barrier|design|thing) (run|come to|take|total), the estimate,
    an estimate, (going|gonna) to run, gonna run, what (it|this|that) (runs|comes to)
  budget: >-
    budget, spend, afford, funds, funding, to play with, to work with, only have, only got, spending,
    all we (have|have got|can afford|can spend), allowance, allocated, allocation, appropriation,
    in the (pot|kitty|bank), purse, pot, all (i|we|ive|weve) (have|got|have got),
    (all|most) (i|we) can (afford|spend|pay), earmarked, programmed, set aside, war chest, envelope, wallet, grant,
    available funds, to burn, to our name, pockets
  construction: >-
    build, construction, construct, built, put up, install, erect, come to, run to, add up to, looking at, talking,
    estimated, projected, expected, likely, grand total, bottom line, taxpayer, building
  unit_cost: >-
    unit (cost|price|rate), (cost|price|rate) per (square|sq) (foot|ft|metre|meter|m),
    (cost|price|rate) per (ft2|m2|sf|sqft|unit area), (square foot|square metre|square meter|sq ft) (cost|price|rate),
    bid (price|cost|rate), going rate, unit bid, (cost|price) per unit
  area: area, square (footage|feet|metres|meters), surface area, quantity
  feasible: >-
    feasible, feasibility, infeasible, unfeasible, viable, viability, doable, achievable, practicable, buildable,
    constructible, workable, feasibly, (acoustically|technically|physically) (possible|effective), be done,
    engineering feasibility,
    (can|could) (it|this|that|the wall|the barrier) (actually |even |really |physically |)be (built|constructed),
    constructability, constructibility, constructable, buildability, feasable, technically sound, physically possible,
    acoustically viable, feasibility (wise|check|test)
  reasonable: >-
    reasonable, reasonableness, reasonability, unreasonable,
    cost (effective|effectiveness|efficient|reasonable|reasonableness|benefit), value for money, good value,
    worth (it|the money|the cost|building|the expense|the price), worthwhile, economical, justified, justifiable,
    cost (test|criterion|criteria|allowance), affordable, reasonably, cost justified,
    economically (justified|viable|sound|sensible),
    worth (doing|paying for|the spend|the investment|the outlay|its cost|what it costs), bang for buck test, pencil out,
    pencils out, (cost|price) per benefit (test|check|limit), sensible, good use of (money|funds|public money),
    (justify|defend) (it|this|the wall|the barrier) as reasonable
  pass: >-
    pass, meet, met, satisfy, comply, compliant, compliance, qualify, clear, work, acceptable, fulfil, fulfill, hold up,
    good enough, make the grade, up to (scratch|standard|snuff), check out, succeed, approved, conform, achieve,
    does the job, do the job, approve, match, agree with, fare, tick, box, make it through, get through, get past,
    squeak by, squeak through, stand up, measure up to, hit, cut it, cut the mustard, pass muster, in the clear,
    (are|am) (we|i) (good|ok|okay|fine|all set), get built, green light, greenlight, sign off on, fly,
    thatll do the job, that will do the job, thatll work
  fail: fail, failure, flunk, rejected, infeasible, unfeasible, unreasonable, turned down, ruled out
  verdict: verdict, recommended, warranted, go or no go, pass or fail, ruling
  test_word: >-
    test, criterion, criteria, requirement, standard, check, threshold, condition, bar, engineering, perspective,
    standpoint, point of view, wise
  result: result, finding, outcome, numbers, figures, answer, conclusion
  goal: goal, target, objective, aim, wanted, desired
  constraint_word: >-
    constraint, restriction, limit, cap, ceiling, limitation, condition, wish, requirement, bound, maximum, constraints
  profile: profile, elevation, side view, from the side, side on, silhouette, skyline, top line, shape, long section
  plan: >-
    plan, map, plan view, from above, birds eye, top down, overhead, aerial, site layout, top view,
    where (are|is) (the |)(homes|houses|receptors|receivers|everything|things), lay of the site, site map, footprint,
    aerial view
  traffic: traffic, volume, vehicle, flow, vph, aadt, adt, traffic count
  volume: >-
    volume, count, number, numbers, share, percentage, proportion, mix, flow, demand, use, load, level, hourly,
    peak hour, forecast, projection
  speed: speed, speed limit, velocity, fast, posted (speed|limit), (operating|design|average|travel|running) speed, pace
  road: road, roadway, highway, freeway, motorway, interstate, carriageway, lane, street, expressway, mainline, turnpike
  ground_word: ground, terrain, soil, ground (type|cover|surface), surface, land
  pavement_word: pavement, paving, road surface, surfacing, surface, resurface, repave, pave, overlay, wearing course
  material_word: material, made (of|from|out of), out of
  kind_word: type, kind
  land_use_word: land use, landuse, category, activity category, cat, zoned, zoning, use, activity
  frontier: >-
    frontier, pareto, trade off, tradeoff, cost curve,
    (cost|costs|dollars|money) (versus|vs|against) (benefit|benefits|homes|dwellings|protection), diminishing returns,
    (more|extra) money buy, each (extra |)dollar, bang for (the|our|my) buck, marginal cost,
    (another|an extra|one more|the next) dollar, more money (get|gets|buys), spending more (buy|get)
  efficient: efficient, curve
  sensitivity: >-
    sensitivity, sensitive, robust, robustness, how (sure|certain|confident|firm|solid|close|safe|reliable|stable),
    uncertainty, margin, flip, stress test, borderline, fragile, close call, confidence
  example: example, sample, demo, demonstration
  report: report, write up, writeup, write (it|this|that) up, workbook, spreadsheet, memo, documentation
  format: html, excel, xlsx, web page, yaml, csv, format, document
  supposition: >-
    supposition, scenario, assumption, hypothetical, hypothesis, experiment, trial, (that|the|this|last) what if,
    change, edit, modification, step, action, move, adjustment, alteration, tweak, operation, result, numbers, figures,
    values, settings, idea, command, did, done, changes, one, ones
  leq: >-
    leq, laeq, (equivalent|energy average|average) (continuous |)(sound |noise |)level, l 10, l 90, l 50, percentile,
    (meter|metre|noise|sound) log
  ldn: ldn, dnl, day night, day and night
  emissions: emission, remel, pass by, passby, pass bys, drive by
  haul: haul, hauling, haulage, ldwp, construction (truck|traffic|route)
  route: route, plan, link, scenario, alternative, option
  measurement: >-
    measurement, measured, measure, field, reading, monitoring, monitored, observed, survey, log, meter, run, sample,
    hourly, hours
  model: model, prediction, predicted, modelled, modeled, calculated
  goes: go, goes, went, going, doing
  stakeholder: >-
    client, city, county, council, town, dot, agency, manager, engineer, expert, acoustician, consultant, team, owner,
    reviewer, fhwa, contractor, analyst, designer, management, leadership, board, mayor, commissioner, hoa, committee,
    legal, planner, structures, structural, geotech, maintenance, district, headquarters, hq, ordinance,
    (local|city|county|zoning|building) (ordinance|code|law|bylaw|rule), bylaw, customer, developer, sponsor, taxpayers,
    folks, everybody here, the public, the state,
    (boss|supervisor|colleague|coworker|professor|instructor|teacher|mentor|director|pm|project manager|lead|senior engineer|partner) (says|said|wants|asked|asks|needs|insists|thinks|suggests|suggested|recommends|would like|told me|is asking),
    for (my|the|our) (boss|supervisor|colleague|coworker|professor|instructor|teacher|mentor|director|pm|project manager|lead|senior engineer|partner)
  is_not: isnt, arent, doesnt, wasnt
  min: at least, minimum of, (no|not) (shorter|lower|less|smaller|cheaper) than
  up_to: up
  against: against
  would: would, could, might
  add: add, added, tack, tack on, append, attach, put (on|in), plus
  take_off: off, less, fewer
  manner: >-
    simple, real, brief, plain, nice, flat, straight, general, basic, true, quick, rough, proper, full, cool, look,
    think, guess, going, out, happy, together, coming, running, turning, away, fine tuning
  some: some, any, few, certain
  person: >-
    boss, supervisor, colleague, coworker, professor, instructor, teacher, mentor, director, pm, mom, mum, dad, mother,
    father, wife, husband, grandma, aunt, uncle, sister, brother
  outlook: view, views, shade, shadow, sunlight, eyesore, aesthetics, skyline, scenery
