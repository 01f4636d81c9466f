title: receptor table
source: Model-written, after the vocabulary of 23 CFR 772, TNM's tables and state noise reports.

same:
  address: [house number, home number, street number, apt number, apartment number]
  abated: [abated number]
  build: [build number]
  alternative: [alternative number, alt number, alt]
  reduction: [nr]
  dwelling: [dwelling unit, du, d u, residence, home, household, house, housing unit, residential unit, dwell, eru, er,
             due, apartment, residential equivalent]
  flat: [unit number]
  storycount: [number of floor, number floor, no of floor, no floor, count of floor, floor count]
  count receptor: [number receptor, nb r r, nb rr]
  firstrow: [first row, front row, 1st row, frontrow, front line, first line, first tier, row 1]
  landuse: [land use, lu]
  category: [cat, categories]
  activity: [act]
  receptor: [receptor s, nsr, por]
  elevation: [elev, altitude]
  height: [ht, hgt]
  ground: [grade]
  coordinate: [coord]
  modelled: [modeled, model, calculated, calc, computed, tnm]
  difference: [diff, change, delta, minus, less, v, vs, versus, over, above, below, relative]

# What makes a column something other than an outdoor level.
not_a_level: &not_a_level
  [nobuild, nb, impact, increase, reduction, difference, benefit, criterion, nac, threshold, limit, goal, exceed,
   exceedance, approach, compared, otherlevel, interior, indoor, dwelling, count, height, length, area, cost, dollar,
   distance, volume, speed, percent, elevation, id, name, landuse, category, rank, station, offset, adt, aadt, vph,
   mph, width, floor, age, top, construction, minimum, min, latitude, longitude, lat, lon, address,
   auto, truck, bus, motorcycle]
of_a_level: &of_a_level [modelled, predicted, traffic, peak, worst, loudest, exterior, condition, receptor]

columns:
  id:
    type: id
    required: true
    ranked: true
    headers: [receptor id, receptor name, receptor, receptor number, receptor label, receptor site, receptor point,
              receptor location, id, name, site id, site name, site, site number, point id, point name, label]
    otherwise: [location id, map id, point, location, loc, number, address, parcel, property, object id, fid]
    filler: [modelled, modeling, representative, sensitive, prediction, analysis, unique, id, number, code, ref,
             reference, designation, cne, nsa]
  area:
    type: text
    lenient: true
    ranked: true
    numbered: true
    headers: [nsa, cne, study area, sensitive area, analysis area, common environment, nsa cne, cne nsa]
    otherwise: [receptor group, neighborhood]
    filler: [id, name, number, letter]
  x:
    type: number
    units: [ft, m]
    range: [-1.0e+8, 1.0e+8]
    telling: true
    headers: [easting, east, utm e]
    filler: &of_a_position [coordinate, position, location, point, receptor, ground, state, plane, utm, us, survey, x, y]
  y:
    type: number
    units: [ft, m]
    range: [-1.0e+8, 1.0e+8]
    headers: [northing, north, utm n]
    filler: *of_a_position
  z:
    type: number
    units: [ft, m]
    range: [-30000, 30000]
    headers: [elevation, ground, ground elevation]
    filler: [*of_a_position, z, msl, navd, "88", pad, base]
  height:
    type: number
    units: [ft, m]
    range: [0, 3000]
    headers: [ear height, height above ground]
    filler: [receptor, agl, microphone]
    never: [barrier, abated]
  category:
    type: text
    ranked: true
    headers: [activity category, nac category, category, nac, landuse category, nac activity, actcat]
    otherwise: [nac criterion, activity criterion, activity, criterion, class]
    filler: [nac, fhwa, activity, landuse, barrier, receptor, code, letter, and, criterion, type, use, cfr, "23", "772",
             dot, fdot, txdot, ncdot, vdot, odot, state, federal]
    never: [impact]
  land_use:
    type: text
    ranked: true
    headers: [landuse, use, receptor type, property type]
    otherwise: [type, receptor description, description]
    filler: [description, desc, type, existing, receptor, activity]
    never: [impact]
  address:
    type: text
    lenient: true
    ranked: true
    shared: true   # a table with no other names for its receptors has their addresses for ids
    headers: [street address, site address, property address, address]
    otherwise: [addr]
    filler: [receptor, street, site, situs, property, physical, full, location, description]
  dwellings:
    type: number
    open: true
    range: [0, 1.0e+6]
    headers: [dwelling, count receptor, receptor represented, equivalent receptor, count unit, number unit,
              unit represented, equivalent unit, receptor unit, count site, site represented, number site represented,
              count properties, properties represented, count use, use represented, frontage unit, total receptor]
    otherwise: [unit, count, represented, representing, representation, site representation, weight, multiplier]
    counted: true
    hints: [unit, families, family, occupancy, occupant, apt, condo, resident]
    nouns: [dwelling, unit, du, residence, residential, home, house, receptor, apartment, single, family, multi, sfr, mfr]
    filler: [number, count, total, represented, equivalent, receptor, unit, by]
    never: [impact, benefit, cost, dollar, area, type, percent, distance, id, name, firstrow, db, leq, height, floor]
  floor:
    type: number
    lenient: true
    range: [1, 200]
    headers: [floor level, floor number]
    filler: [receptor, building, number]
    meanings: {1: [ground, ground floor, g, first, 1st], 2: [second, 2nd], 3: [third, 3rd], 4: [fourth, 4th], 5: [fifth, 5th]}
  frontage:
    type: number
    lenient: true
    units: [ft, m]
    range: [0, 1.0e+6]
    filler: [length, road, highway, lot, linear]
  lot_area:
    type: number
    lenient: true
    units: [ft2, m2]
    range: [0, 1.0e+10]
    headers: [land area, use area, park area]
    filler: [sq, square, sf, ft, feet, m, meter, "2"]
  person_hours:
    type: number
    lenient: true
    range: [0, 1.0e+8]
    filler: [daily, per, day, use]
    never: [year, yr, annual, month, week]
  first_row:
    type: yes/no
    headers: [firstrow]
    otherwise: [receptor row, tier]
    filler: [receptor, is, "yes", "no", y, n, or, dwelling, unit]
    never: [benefit, impact, goal]
    meanings:
      true: [first, front, 1st, first row, front row, 1st row, fr]
      false: [second, third, 2nd, 3rd, "2", "3", "4", back, rear, second row, third row, 2nd row, 3rd row]
  existing:
    type: level
    open: true
    usual: &usual_level [25, 130]
    sought: true
    otherwise: [baseline, base, base case, ambient, measured]
    filler: [*of_a_level, unabated]
    no_value: &not_modelled [not modeled, not modelled, not calculated, not analyzed, not evaluated, nm, n/m, nc]
    never: [*not_a_level, build, future, abated, barrier, ft]
  no_build:
    type: level
    lenient: true
    usual: *usual_level
    headers: [nobuild]
    filler: [*of_a_level, future, design, unabated, alternative]
    no_value: *not_modelled
  build:
    type: level
    open: true
    usual: *usual_level
    sought: true
    telling: true
    headers: [future, unabated, proposed, preferred alternative, selected alternative, recommended alternative,
              action alternative, predicted]
    not_under: [nobuild]
    no_value: *not_modelled
    meanings: &displaced
      displaced: [acquired, acquisition, relocated, relocation, displacement, take, taken, row take, removed,
                  demolished, to be acquired, potential relocation]
    otherwise: [design, modelled, alternative]
    filler: [*of_a_level, future, design, unabated, build]
    never: [*not_a_level, existing, abated, barrier, baseline, ambient, measured, without, number, not, non,
            "null", dm, unchanged, unimproved, with, ft]
  with_barrier:
    type: level
    open: true
    usual: *usual_level
    headers: [abated, barrier with, barrier level, barrier leq, barrier db, barrier build, barrier future]
    sought: true
    otherwise: [barrier, barrier result, residual]
    no_value: *not_modelled
    meanings: *displaced
    filler: [*of_a_level, future, design, build, proposed]
    never: [*not_a_level, existing, unabated, without, number, before, prior, not, non, end]
  goal:
    type: number
    units: [dB]
    range: [0, 160]
    usual: [0, 25]
    headers: [reduction goal, target reduction, wanted reduction, desired reduction, required reduction, nrdg]
    filler: [design]
    never: [meet, met, achieved, difference]
  interior_reduction:
    type: number
    units: [dB]
    range: [0, 160]
    headers: [building reduction]
  measurement_site:
    type: yes/no
    lenient: true
    headers: [measurement location, monitoring site, monitoring location, measurement point, validation site]
    filler: [is, field, "yes", "no", y, n]

  # What the table itself concludes. Only an audit reads these, so doubt about one does not stop the reading.
  impacted:
    type: yes/no
    lenient: true
    open: true
    ranked: true
    headers: [build impact, future impact, impact, approach exceed, exceed nac, exceed criterion, barrier warranted,
              consider barrier]
    filler: [*of_a_level, build, future, design, unabated, type, is, "yes", "no", y, n, or, nac]
    never: [nobuild, nb, abated, benefit, existing, substantial, increase]
    range: [0, 1.0e+6]
    counts_under: &counts [impacted, benefited, benefitted, dwelling, du, unit, residence, home, receptor, receiver,
                           number, "no", count]
    no_counts_under: &no_counts [db, dba, level, leq, criteria, criterion, threshold, percent, reduction, distance]
    meanings:
      true: [impact, snd lvl, sound level, level, sub inc, sub'l inc, increase, both, a/e, nac, approach, exceed, si]
      false: [none, no impact, not impacted]
  substantial_increase:
    type: yes/no
    lenient: true
    open: true
    never: [nobuild, nb, abated]
    meanings: {false: [none]}
  benefited:
    type: yes/no
    lenient: true
    open: true
    never: [impact, firstrow, cost, area, goal]
    range: [0, 1.0e+6]
    counts_under: *counts
    no_counts_under: *no_counts
    meanings: {true: [benefit, benefited, benefitted], false: [none, not benefited, not benefitted, no benefit]}
  reduction:
    type: number
    lenient: true
    open: true
    units: [dB]
    range: [-160, 160]
    usual: [-30, 30]
    otherwise: [benefit, barrier benefit]
    never: [goal, target, required, interior, building, cost, compared, meet, met, difference, nobuild, nb, count,
            dwelling, increase, existing]
  increase:
    type: number
    lenient: true
    units: [dB]
    range: [-160, 160]
    usual: [-30, 50]
    headers: [increase existing, difference existing]
    filler: [*of_a_level, build, future, design, unabated, difference, from, to]
  criterion:
    type: level
    lenient: true
    ranked: true
    usual: [40, 110]
    headers: [criterion, nac, impact criterion, impact threshold, threshold, absolute criterion]
    otherwise: [goal, approach, limit]
    filler: [*of_a_level, activity, nac, fhwa, design, approach, impact]
    never: [increase, difference]

# A row sums up the others if its label has one of these, and besides only words that headers have: "Number of impacts".
summaries: [impact, benefit, number, number of, nac, criterion, criteria, threshold, highest, lowest, loudest, range,
            all]

# So does a row with one figure, under a label that has one of these and otherwise such words: "Barrier height (ft)".
particulars: [barrier, height, width, elevation, offset, distance, reduction, goal, ft, db, speed, volume, year]

# A header of `impacted` with one of these speaks of the level alone, and leaves the increase to a column of its own.
level_only: [nac, criterion, exceed, approach, absolute, threshold]

# The labels of rows of totals whose figure is a claim about the study. `columns` has a figure under each flag.
totals:
  claims:
    columns: [""]
    impacted: [impacted]
    benefited: [benefited]
    impacted_benefited: [impacted benefited]
    cost: [cost, price]
    area: [area]
  # A label may have these words too. With one of `dwellings`, it says what it counts.
  filler: [total, grand, sum, number, count, of, the, and, receptor, site, estimated, barrier, construction, surface,
           face, dollar, usd, sq, square, sf, sqft, ft, m, "2"]
  dwellings: [dwelling, unit]
