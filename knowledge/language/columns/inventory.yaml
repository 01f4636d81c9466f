title: table of emission sources
source: Model-written, after Wayson and Bowlby (TRR 1240).

columns:
  scenario: {type: id, headers: [alternative, case]}
  group: {type: id, headers: [category, source group]}
  source: {type: id, filler: [name]}
  pollutant: {type: id, required: true, blank: true}
  cycles: {type: number, range: &amount [0, 1.0e+14], headers: [lto], filler: [lto, annual]}
  operations: {type: number, range: *amount, filler: [annual]}
  engines: {type: number, range: [0, 12], filler: [count, number]}
  mode: {type: text}
  minutes: {type: number, range: [0, 1.0e+6], filler: [idle, idling]}
  rate: {type: number, range: *amount, filler: &unit [emission, g, kg, lb, mi, mile, min, gal, gallon]}
  fuel: {type: number, range: *amount, headers: [fuel flow, gallons], filler: [kg, s, gal, gallon, used]}
  index: {type: number, range: [0, 1.0e+4], headers: [ei], filler: [emission, g, kg]}
  miles: {type: number, range: *amount, headers: [vmt, vehicle miles], filler: [annual]}
  kilometers: {type: number, range: *amount, headers: [km, vkt, kilometres], filler: [annual]}
  factor: {type: number, range: *amount, filler: *unit}
  unit: {type: text}
  mpg: {type: number, range: [0, 1000]}
  fuel_type: {type: text}
  vehicles: {type: number, range: *amount}
  share: {type: number, range: [0, 100], units: ["%"], filler: [percent]}
  transfers: {type: number, range: [0, 100], meanings: {3: [truck], 1: [hydrant]}}
  recovery: {type: number, range: [0, 100], units: ["%"], filler: [percent, vapor, vapour]}
  tons: {type: number, range: *amount, filler: [short]}
  cost: {type: number, range: *amount, filler: &money [dollar, usd, annual, added]}
  cost_low: {type: number, range: *amount, filler: *money}
  cost_high: {type: number, range: *amount, filler: *money}
