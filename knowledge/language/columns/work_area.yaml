title: table of a work area's corners
strict_units: true
source: Model-written.

columns:
  x: {type: number, required: true, units: [ft, m], headers: [easting, east], filler: [coordinate]}
  y: {type: number, required: true, units: [ft, m], headers: [northing, north], filler: [coordinate]}
