title: table of flights
strict_units: true
strict_columns: true
source: Model-written, after Roberts (TRR 1058) and airport monitors' logs.
labels: [runway]
apart: [otherlevel]

columns:
  site: {type: id, headers: [location, receptor, monitor, station, grid point, nmt], filler: [name, id, monitoring]}
  scenario: {type: id, headers: [alternative, case]}
  aircraft: {type: id, headers: [aircraft type, fleet type, ac type], otherwise: [type]}
  sel: {type: level, required: true, headers: [lae, senel, exposure]}
  day: &period
    type: number
    range: [0, 1.0e+5]
    units: [/day]
    hours: [[7, 19], [7, 22]]
    converts: {/yr: 0.0027397260273972603}   # 1/365
    unconverted_under: [average, avg, mean, daily, aad]   # an average annual day is a day
    headers: [daytime]
    filler: [flight, operation, ops, count, event, number, average]
    never: [hour, hr, h, year, yr]
  evening: {<<: *period, hours: [[19, 22]], headers: [eve]}
  night: {<<: *period, hours: [[22, 7]], headers: [nighttime]}
  time: {type: raw, headers: [date time, timestamp], filler: [event, local, start]}
  date: {type: raw}
  baseline: {type: level, range: [1, 160], headers: [existing, no build], filler: [dnl, ldn]}
