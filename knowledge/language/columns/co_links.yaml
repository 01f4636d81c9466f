title: table of road links
strict_units: true
strict_columns: true
source: Model-written, after CALINE3's input.
has_totals: false   # a row may have no name, and a receptor may be called Maximum
summaries: [total, subtotal, sum]

columns:
  name: {type: id, headers: [link, id, description, segment], filler: [name, id, description], otherwise: [road, roadway, street]}
  receptor: {type: id, filler: [name, id]}
  x1: {type: number, required: true, blank: true, units: &length [m, ft], headers: [start x, from x, xl1, begin x]}
  y1: {type: number, required: true, blank: true, units: *length, headers: [start y, from y, yl1, begin y]}
  x2: {type: number, required: true, blank: true, units: *length, headers: [end x, to x, xl2]}
  y2: {type: number, required: true, blank: true, units: *length, headers: [end y, to y, yl2]}
  type: {type: text, headers: [link type, section type, typ]}
  volume: {type: number, required: true, blank: true, units: [/h], thousands: true, headers: [vph, traffic, flow], filler: [veh, vehicle, vph, traffic, peak, am, pm]}
  emission: {type: number, units: [g/mi], headers: [ef], filler: [factor, rate, co, moves, emfac]}
  height: {type: number, units: *length, otherwise: [h], filler: [link, source]}
  width: {type: number, required: true, blank: true, units: *length, otherwise: [w, wl], filler: [link, mixing, zone]}
  x: {type: number, units: *length, never: ["1", "2"], filler: [receptor]}
  "y": {type: number, units: *length, never: ["1", "2"], filler: [receptor]}
  z: {type: number, units: *length, never: ["1", "2"], filler: [receptor]}
  measured: {type: number, units: [ppm], range: [0, 1000], headers: [observed], filler: [ppm, co]}
