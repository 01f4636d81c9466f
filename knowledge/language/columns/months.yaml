title: table of months
strict_units: true
strict_columns: true
source: Model-written, after Feitelson (TRR 1240).
apart: [otherlevel]

columns:
  site: {type: id, headers: [location, receptor, monitor, station, nmt], filler: [name, id, monitoring]}
  year: {type: number, range: [1, 3000]}
  month: {type: raw, required: true, otherwise: [date, period]}
  dnl: {type: level, required: true, headers: [ldn], otherwise: [level], filler: [monthly, measured, aircraft, average]}
  new: {type: yes/no, headers: [new development]}
