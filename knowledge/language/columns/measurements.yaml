title: table of measurements
also: [conditions]
columns:
  receptor:
    type: id
    required: true
    ranked: true
    headers: [receptor id, receptor name, receptor, receptor number, id, site id, site, name]
    otherwise: [location, point, position]
    filler: [measurement, monitoring, id, number]
  level:
    type: level
    required: true
    range: [1, 160]
    headers: [measured, measurement, monitored, observed, field]
    otherwise: [level, leq, db]
    filler: [measured, existing]
    never: [predicted, modelled, modeled, difference, site, id]
