title: table of transit service
source: Model-written, after FTA's manual.

columns:
  source: {type: id, required: true, headers: [vehicle], otherwise: [type], filler: [type, name]}
  day:
    type: number
    required: true
    range: [0, 1.0e+7]
    headers: [daytime]
    never: [hour, hourly, hr, h]
    filler: &events [event, train, trip, count, total, am, pm, to, "07", "22", "10", "00"]
  night: {type: number, required: true, range: [0, 1.0e+7], never: [hour, hourly, hr, h], filler: *events}
  peak: {type: number, range: [0, 1.0e+6], filler: *events}
  speed: {type: number, units: [mph, km/h], range: [0, 700], otherwise: [mph], filler: [average, train]}
  units: {type: number, range: [0, 3600], headers: [car, consist], filler: [count, train]}
  track: {type: id, filler: [type]}
  sel: {type: level, filler: [reference, ref, "50"]}
