title: table of haul links
strict_units: true
strict_columns: true
source: Model-written, after Bowlby, Harris and Cohn (TRR 1058).

same:
  "25": [10-35, 10 to 35]   # a band may be headed by its range
  "50": [35-70, 35 to 70]
  "100": [70-165, 70 to 165]
  "200": [165-280, 165 to 280]
  "400": [280-560, 280 to 560]
  dwelling: [dwelling unit, du, residence, home, household, house]
  mediumtruck: [medium truck, mt]
  heavytruck: [heavy truck, ht]

columns:
  scenario:
    type: id
    required: true
    blank: true
    headers: [plan, alternative, option]
    filler: [haul, hauling, name, id]
  link:
    type: id
    required: true
    headers: [segment, road, street]
    filler: [name, id, road, route, haul]
  speed:
    type: number
    required: true
    blank: true
    units: [mph, km/h]
    range: [0, 200]
    otherwise: [mph]
    filler: [truck, haul, average, posted, limit]
  trucks:
    type: number
    required: true
    units: [/h]
    range: [0, 1.0e+5]
    headers: [haul volume]
    filler: [haul, count, volume, vph, trip]
  weeks:
    type: number
    required: true
    blank: true
    range: [0, 1.0e+5]
    never: [hour, hr, h, year, yr]
    headers: [duration week, duration wk]
    filler: [haul, hauling, count]
  "dwellings_{n}":
    type: number
    sought: true
    range: [0, 1.0e+7]
    filler: [count]
    never: [m, km]   # the bands are in feet
  "base_{n}":
    type: level
    headers: ["baseline {n}", "existing {n}", "ambient {n}"]
    never: [m, km]
  autos: {type: number, units: [/h], range: [0, 1.0e+5], headers: [car, automobile], filler: &usual [base, existing, volume, vph]}
  medium_trucks: {type: number, units: [/h], range: [0, 1.0e+5], filler: *usual}
  heavy_trucks: {type: number, units: [/h], range: [0, 1.0e+5], filler: *usual}
  traffic_speed: {type: number, units: [mph, km/h], range: [0, 200], headers: [base speed, existing speed]}
