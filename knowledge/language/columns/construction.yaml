title: construction plan
strict_units: true
strict_columns: true
apart: [otherlevel]
labels: [nsa]
also: [work_site]
source: Model-written, after the input screens of RCNM 1.

columns:
  phase:
    type: id
    required: true
    blank: true
    headers: [stage, activity]
    filler: [construction, work, name, id]
  equipment:
    type: id
    required: true
    headers: [machine, plant]
    otherwise: [description, source]
    filler: [construction, type, name, description, item]
  count: {type: number, range: [0, 10000], headers: [number, unit], filler: [equipment, machine, piece, unit]}
  shielding: {type: number, units: [dB], range: [0, 60], headers: [reduction, barrier db, screening], filler: [estimated, barrier]}
  usage: {type: number, units: ["%"], range: [0, 100], headers: [use factor, utilization, duty cycle, on time], filler: [factor, percent, acoustical]}
  lmax: {type: level, at_feet: [50], headers: [reference level, lamax], filler: [reference, ref, spec, actual, measured, "50"]}
  land_use: {type: id, headers: [receptor type], filler: [type]}
  period: {type: id, headers: [time day, shift, day night, day or night], filler: [time, work]}
  hours: {type: text, headers: [work hours, working hours, schedule], filler: [work, construction, operation, operating]}
  night: {type: yes/no, headers: [nighttime], filler: [work, shift, time]}
  limit: {type: level, range: [1, 160], headers: [criterion, threshold], never: &other_metrics [lmax, l10, ldn, dnl], filler: &limit [local, ordinance, project, applicable, allowable, fta]}
  day_limit: {type: level, range: [1, 160], headers: [daytime limit, day criterion, daytime criterion], never: *other_metrics, filler: *limit}
  night_limit: {type: level, range: [1, 160], headers: [nighttime limit, night criterion, nighttime criterion], never: *other_metrics, filler: *limit}
