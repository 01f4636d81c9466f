title: table of emission sources
strict_units: true
strict_columns: true
source: Model-written, after Wayson and Bowlby (TRR 1240).

columns:
  scenario: {type: id, headers: [alternative, case]}
  group: {type: id, headers: [category, source group, source category]}
  source: {type: id, filler: [name, emission], otherwise: [aircraft type, equipment]}
  pollutant: {type: id, required: true, blank: true, headers: [species]}
  cycles: &yearly {type: number, range: &amount [0, 1.0e+14], thousands: true, units: [/yr], headers: [lto], filler: [lto]}
  operations: {<<: *yearly, headers: []}
  engines: {type: number, range: [0, 12], filler: [count, number]}
  mode: {type: text}
  minutes: {type: number, range: [0, 1.0e+6], units: [min], headers: [time mode, idle time, idling time], filler: [idle, idling, time]}
  # What these three are per depends on each row's activity, so the method converts them.
  rate: &factor {type: number, range: *amount, as_stated: true, units: [g, g/mi, g/min, g/gal, g/kg], filler: [emission]}
  factor: {<<: *factor, headers: [ef]}
  fuel: {type: number, range: *amount, as_stated: true, units: [kg/s, gal, kg, /yr], headers: [fuel flow, gallons], filler: [used, use]}
  index: {type: number, range: [0, 1.0e+4], units: [g/kg], headers: [ei], filler: [emission]}
  miles: {<<: *yearly, units: [mi, /yr], headers: [vmt, vehicle miles], filler: [annual]}
  kilometers: {<<: *yearly, units: [km, /yr], headers: [km, vkt, kilometres], filler: [annual]}
  unit: {type: text}
  mpg: {type: number, range: [0, 1000], units: [mi/gal]}
  fuel_type: {type: text}
  vehicles: {<<: *yearly, headers: [], filler: []}
  share: {type: number, range: [0, 100], units: ["%"], filler: [percent]}
  transfers: {type: number, range: [0, 100], meanings: {3: [truck], 1: [hydrant]}}
  recovery: {type: number, range: [0, 100], units: ["%"], filler: [percent, vapor, vapour]}
  tons: {type: number, range: *amount, units: [ton, /yr], headers: [tonnes], filler: [short, metric, annual]}
  cost: &cost {<<: *yearly, units: [$, /yr], headers: [], filler: [added]}
  cost_low: *cost
  cost_high: *cost
