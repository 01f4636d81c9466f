title: TNM 3 import table
source: The headers of the receiver and roadway tables that FHWA's DANA tool writes for TNM 3.

columns:
  type:
    type: text
    meanings:
      receiver: []
      roadway: []
      barrier: []
      terrain line: [terrainline]
      building row: [buildingrow]
      tree zone: [treezone]
      ground zone: [groundzone]
      contour zone: [contourzone]
  name: {type: id, ranked: true, headers: [receiver name, roadway name, barrier name, name]}
  x: {type: number, required: true, units: [ft, m]}
  y: {type: number, required: true, units: [ft, m]}
  z: {type: number, units: [ft, m]}
  height: {type: number, units: [ft, m]}
  width: {type: number, units: [ft, m]}
  dwellings: {type: number, headers: [dwelling units]}
  existing: {type: level, headers: [existing level]}
  goal: {type: number, headers: [noise reduction goal]}
  absolute_criterion: {type: number, headers: [absolute criterion]}
  relative_criterion: {type: number, headers: [relative criterion]}
  pavement: {type: text, headers: [pavement type]}
  on_structure: {type: yes/no, headers: [on structure]}
  control: {type: text, headers: [control device]}
  auto: {type: number, headers: [auto volume]}
  medium_truck: {type: number, headers: [medium truck volume]}
  heavy_truck: {type: number, headers: [heavy truck volume]}
  bus: {type: number, headers: [bus volume]}
  motorcycle: {type: number, headers: [motorcycle volume]}
  auto_speed: {type: number, units: [mph, km/h], headers: [auto speed]}
  medium_truck_speed: {type: number, units: [mph, km/h], headers: [medium truck speed]}
  heavy_truck_speed: {type: number, units: [mph, km/h], headers: [heavy truck speed]}
  bus_speed: {type: number, units: [mph, km/h], headers: [bus speed]}
  motorcycle_speed: {type: number, units: [mph, km/h], headers: [motorcycle speed]}
