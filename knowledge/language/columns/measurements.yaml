title: table of measurements
strict_units: true
also: [conditions]
same:
  mediumtruck: [medium truck, med truck, mtruck, mt]
  heavytruck: [heavy truck, hvy truck, htruck, ht]
  auto: [automobile, passenger car, car]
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
  # The traffic that was counted during the measurement.
  roadway: {type: id, lenient: true, headers: [road], filler: [name, id]}
  minutes:
    type: number
    lenient: true
    units: [min]
    range: [1, 1440]
    headers: [duration min, duration minute, count min, count minute, length min, period min, duration]
  auto: &count {type: number, units: [/h], range: [0, 1.0e+6], filler: [count, counted, volume], never: [speed, percent, pct]}
  medium_truck: *count
  heavy_truck: *count
  bus: {<<: *count, headers: [buses]}
  motorcycle: {<<: *count, headers: [mc]}
  speed: &speed
    {type: number, lenient: true, units: [mph, km/h], range: [0, 300], filler: [traffic, observed, average, avg], never: [wind, limit]}
  auto_speed: *speed
  medium_truck_speed: *speed
  heavy_truck_speed: *speed
  bus_speed: *speed
  motorcycle_speed: *speed
