title: table of transit pass-bys
strict_units: true
strict_columns: true
apart: [otherlevel]
source: Model-written, after Pendakur and McLean (TRR 1240).

columns:
  site: {type: id, required: true, headers: [receptor, location], otherwise: [id, name], filler: [name, id, number, measurement, monitoring]}
  lmax: {type: level, required: true, headers: [lamax, max level, maximum level], filler: [train, pass, by, passby]}
  background: {type: level, required: true, headers: [ambient], filler: [day, daytime, l90], otherwise: [l90]}
  distance: {type: number, units: [ft, m], range: [0, 1.0e+6], headers: [dist, offset], filler: [to, from, track, guideway]}
  new: {type: yes/no}
  noisy: {type: yes/no, filler: [district]}
