title: table of flights
source: Model-written, after Roberts (TRR 1058) and airport monitors' logs.
apart: [otherlevel]

columns:
  site: {type: id, headers: [location, receptor, monitor, station], filler: [name, id]}
  scenario: {type: id, headers: [alternative, case]}
  aircraft: {type: id, headers: [aircraft type], otherwise: [type]}
  sel: {type: level, required: true, headers: [lae, senel, exposure]}
  day: {type: number, range: &daily [0, 1.0e+5], headers: [daytime, day 7am 7pm, day 7am 10pm], filler: &flights [flight, operation, ops, count, event]}
  evening: {type: number, range: *daily, headers: [eve, evening 7pm 10pm, eve 7pm 10pm], filler: *flights}
  night: {type: number, range: *daily, headers: [nighttime, night 10pm 7am], filler: *flights}
  time: {type: raw, headers: [date time, timestamp], filler: [event, local, start]}
  date: {type: raw}
  baseline: {type: level, range: [1, 160], headers: [existing, no build], filler: [dnl, ldn]}
