title: table of transit vibration receptors
strict_units: true
strict_columns: true
source: Model-written, after FTA's manual.

columns:
  receptor: {type: id, required: true, headers: [site], otherwise: [id, name, location, cluster], filler: [name, id, number]}
  vehicle: {type: id, required: true, headers: [mode, train type], filler: [type]}
  distance: {type: number, required: true, units: [ft, m], range: [0, 1.0e+6], filler: [to, from, track, centerline, near, nearest, closest], headers: [dist, offset, setback]}
  speed: {type: number, required: true, units: [mph, km/h], range: [0, 700], filler: [train, vehicle, operating, design, max, maximum]}
  events: {type: number, required: true, range: [0, 1.0e+6], units: [/day], never: &other_spans [hour, hr, h, year, yr], headers: [train], filler: [day, daily, count]}
  category: {type: id, required: true, headers: [land use, cat], filler: [fta, land, use]}
  wheels: {type: text, filler: [condition]}
  track: {type: text, filler: [type, condition]}
  trackwork:
    type: text
    headers: [special trackwork, special track work, crossover, turnout]
    filler: [special, type, nearby, present]
  limit: {type: number, range: [1, 160], units: [VdB, dB], headers: [criterion, threshold], filler: [vibration, impact, fta, project], never: [noise]}
  treatment: {type: text, filler: [track]}
  structure: {type: text, filler: [type, track]}
  ground: {type: text, headers: [soil, geology], filler: [type]}
  building: {type: text, headers: [foundation], filler: [type]}
  floor:
    type: number
    range: [0, 200]
    meanings: {0: [basement], 1: [ground, first, 1st], 2: [second, 2nd], 3: [third, 3rd], 4: [4th], 5: [5th]}
    filler: [number]
  spectrum: {type: text}
  existing_vdb: {type: number, range: [0, 160], units: [VdB, dB], headers: [existing vibration]}
  existing_events: {type: number, range: [0, 1.0e+6], units: [/day], never: *other_spans, headers: [existing train], filler: [day, daily, count]}
