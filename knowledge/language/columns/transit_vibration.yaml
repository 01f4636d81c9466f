title: table of transit vibration receptors
strict_units: true
strict_columns: true
source: Model-written, after FTA's manual.

columns:
  receptor: {type: id, required: true, headers: [site], otherwise: [id, name, location], filler: [name, id, number]}
  vehicle: {type: id, required: true, headers: [mode], filler: [type]}
  distance: {type: number, required: true, units: [ft, m], range: [0, 1.0e+6], filler: [to, from, track, centerline]}
  speed: {type: number, required: true, units: [mph, km/h], range: [0, 700], filler: [train, vehicle]}
  events: {type: number, required: true, range: [0, 1.0e+6], units: [/day], never: &other_spans [hour, hr, h, year, yr], headers: [train], filler: [day, daily, count]}
  category: {type: id, required: true, headers: [land use, cat], filler: [fta, land, use]}
  wheels: {type: text, filler: [condition]}
  track: {type: text, filler: [type, condition]}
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
