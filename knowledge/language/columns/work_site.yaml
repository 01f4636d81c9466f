title: table of distances from the work
source: Model-written. The tables of construction noise and vibration share these columns.

columns:
  receptor: {type: id, headers: [site, location], filler: [name, id, number, description, sensitive, nearest, closest], otherwise: [nearest building, nearest structure, nearest residence]}
  distance:
    type: number
    units: [ft, m]
    range: [0, 1.0e+6]
    headers: [dist, setback, offset]
    filler: [receptor, to, from, source, work, equipment, nearest, closest, minimum, structure, building]
  work_area: {type: id, headers: [work zone, work site], filler: [name, id]}
