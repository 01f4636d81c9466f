title: construction plan
strict_units: true
strict_columns: true
apart: [otherlevel]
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
    filler: [construction, type, name, description]
  count: {type: number, range: [0, 10000], headers: [number, unit], filler: [equipment, machine, piece, unit]}
  shielding: {type: number, units: [dB], range: [0, 60], headers: [reduction, barrier db], filler: [estimated, barrier]}
  usage: {type: number, units: ["%"], range: [0, 100], headers: [use factor, utilization], filler: [factor, percent, acoustical]}
  lmax: {type: level, at_feet: [50], headers: [reference level, lamax], filler: [reference, ref, spec, actual, measured, "50"]}
  land_use: {type: id, headers: [receptor type], filler: [type]}
  period: {type: id, headers: [time day, shift], filler: [time, work]}
