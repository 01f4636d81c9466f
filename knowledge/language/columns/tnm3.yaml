title: TNM 3 import table
source: The headers of the receiver and roadway tables that FHWA's DANA tool writes for TNM 3.

# Each header is also listed run together, as it reads once its capitals are lost.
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
  name: {type: id, ranked: true,
    headers: [receiver name, roadway name, barrier name, name, receivername, roadwayname, barriername]}
  point: {type: text, headers: [point name, pointname]}
  x: {type: number, required: true, units: [ft, m]}
  y: {type: number, required: true, units: [ft, m]}
  z: {type: number, units: [ft, m]}
  height: {type: number, units: [ft, m], headers: [average height, averageheight]}
  width: {type: number, units: [ft, m]}
  dwellings: {type: number, headers: [dwelling units, dwellingunits]}
  existing: {type: level, headers: [existing level, existinglevel]}
  goal: {type: number, headers: [noise reduction goal, noisereductiongoal]}
  absolute_criterion: {type: number, headers: [absolute criterion, absolutecriterion]}
  relative_criterion: {type: number, headers: [relative criterion, relativecriterion]}
  pavement: {type: text, headers: [pavement type, pavementtype]}
  on_structure: {type: yes/no, headers: [on structure, onstructure]}
  # These five headers are unconfirmed: no public table has barriers, zones or building rows.
  barrier_type: {type: text, headers: [barriertype]}
  nrc: {type: number, headers: [noise reduction coefficient, noisereductioncoefficient]}
  ground: {type: text, headers: [ground type, groundtype]}
  resistivity: {type: number, headers: [flow resistivity, flowresistivity]}
  cover: {type: number, headers: [building percent, buildingpercent]}
  control: {type: text, headers: [control device, controldevice]}
  auto: {type: number, headers: [auto volume, autovolume]}
  medium_truck: {type: number, headers: [medium truck volume, mediumtruckvolume]}
  heavy_truck: {type: number, headers: [heavy truck volume, heavytruckvolume]}
  bus: {type: number, headers: [bus volume, busvolume]}
  motorcycle: {type: number, headers: [motorcycle volume, motorcyclevolume]}
  auto_speed: {type: number, units: [mph, km/h], headers: [auto speed, autospeed, autospeedmph, autospeedkph]}
  medium_truck_speed: {type: number, units: [mph, km/h],
    headers: [medium truck speed, mediumtruckspeed, mediumtruckspeedmph, mediumtruckspeedkph]}
  heavy_truck_speed: {type: number, units: [mph, km/h],
    headers: [heavy truck speed, heavytruckspeed, heavytruckspeedmph, heavytruckspeedkph]}
  bus_speed: {type: number, units: [mph, km/h], headers: [bus speed, busspeed, busspeedmph, busspeedkph]}
  motorcycle_speed: {type: number, units: [mph, km/h],
    headers: [motorcycle speed, motorcyclespeed, motorcyclespeedmph, motorcyclespeedkph]}
