title: table of distances from the work
source: Model-written. The tables of construction noise and vibration share these columns.

columns:
  receptor: {type: id, headers: [site, location], filler: [name, id, number, description]}
  distance:
    type: number
    units: [ft, m]
    range: [0, 1.0e+6]
    headers: [dist]
    filler: [receptor, to, from, source, work, equipment, nearest]
  work_area: {type: id, headers: [work zone, work site], filler: [name, id]}
