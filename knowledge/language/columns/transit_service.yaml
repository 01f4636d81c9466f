title: table of transit service
strict_units: true
strict_columns: true
apart: [otherlevel]
source: Model-written, after FTA's manual.

columns:
  source: {type: id, required: true, headers: [vehicle, mode], otherwise: [type], filler: [type, name]}
  day:
    type: number
    required: true
    range: [0, 1.0e+7]
    units: [/day]
    hours: [[7, 22]]
    converts: {/h: 15}
    headers: [daytime]
    never: &other_spans [hour, hourly, hr, h, year, yr]
    filler: &events [event, train, trip, count, total, volume]
  night: {type: number, required: true, range: [0, 1.0e+7], units: [/day], hours: [[22, 7]], converts: {/h: 9}, headers: [nighttime], never: *other_spans, filler: *events}
  peak: {type: number, range: [0, 1.0e+6], units: [/h], filler: *events}
  speed: {type: number, units: [mph, km/h], range: [0, 700], otherwise: [mph], filler: [average, train, operating, design, max, maximum]}
  units: {type: number, range: [0, 3600], headers: [car, consist, car consist, vehicle train], filler: [count, train, length]}
  track: {type: id, filler: [type]}
  sel: {type: level, at_feet: [50], filler: [reference, ref, "50"]}
