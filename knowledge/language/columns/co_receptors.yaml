title: table of air quality receptors
strict_units: true
strict_columns: true
source: Model-written, after CALINE3's input.
has_totals: false   # a row may have no name, and a receptor may be called Maximum
summaries: [total, subtotal, sum]

columns:
  receptor: {type: id, headers: [name, id, site], filler: [name, id, number]}
  x: {type: number, required: true, units: &length [m, ft], headers: [easting], never: ["1", "2"], filler: [receptor]}
  "y": {type: number, required: true, units: *length, headers: [northing], never: ["1", "2"], filler: [receptor]}
  z: {type: number, units: *length, headers: [height], filler: [receptor]}
  measured: {type: number, units: [ppm], range: [0, 1000], headers: [observed], filler: [ppm, co]}
