title: traffic table
source: Model-written, after TNM's traffic input and the traffic appendices of state noise reports.

columns:
  roadway:
    type: id
    required: true
    headers: [road, roadway id, roadway name, road name, road id, link]
    otherwise: [segment, name, id]
  class:
    type: id
    required: true
    headers: [vehicle, vehicle class, vehicle type]
    otherwise: [type]
  volume:
    type: number
    required: true
    thousands: true
    range: [0, 1.0e+6]
    headers: [vph, dhv, flow]
    otherwise: [count]
    filler: [hourly, hour, hr, peak, design, vehicle, veh, per, h, vph, traffic]
    never: [daily, day, adt, aadt, percent]
  speed:
    type: number
    units: [mph, km/h]
    range: [0, 300]
    filler: [average, posted, operating, vehicle]
