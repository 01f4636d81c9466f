title: table of transit receptors
strict_units: true
strict_columns: true
apart: [otherlevel]
source: Model-written, after FTA's manual.

same:
  dwelling: [dwelling unit, du, residence, home, household]
  railway: [railroad]

columns:
  receptor: {type: id, required: true, headers: [site], otherwise: [id, name, location, cluster], filler: [name, id, number]}
  distance:
    type: number
    required: true
    units: [ft, m]
    range: [0, 1.0e+6]
    headers: [dist, offset, setback]
    filler: [to, from, track, source, centerline, near, nearest, closest]
  category: {type: id, required: true, headers: [land use, cat], filler: [fta, land, use]}
  existing: {type: level, headers: [ambient], filler: [ldn, dnl, or, measured, exposure]}
  existing_peak: {type: level, headers: [existing leq, ambient leq, ambient peak], filler: [peak, day, daytime, measured]}
  remaining: {type: level, filler: [ldn, dnl]}
  rows: {type: number, range: [0, 100], filler: [building, house, count, intervening]}
  barrier: {type: yes/no}
  dwellings: {type: number, range: [0, 1.0e+6], counted: true, filler: [count], otherwise: [count unit]}
  height: &length {type: number, units: [ft, m], range: [0, 1.0e+6], filler: [receptor, to, from]}
  barrier_height: *length
  barrier_distance: {type: number, units: [ft, m], range: [0, 1.0e+6], filler: [from, source, track]}
  absorptive: {type: yes/no, filler: [barrier]}
  ground: {type: text, meanings: {hard: [paved, pavement, water], soft: [grass, lawn]}, filler: [type]}
  crossing_distance: *length
  interstate_distance: *length
  road_distance: *length
  railway_distance: *length
  density: {type: number, range: [0, 1.0e+7], units: [/mi2], thousands: true, filler: [population, people]}
