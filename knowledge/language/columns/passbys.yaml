title: table of pass-bys
strict_units: true
also: [conditions]
source: Model-written, after the emission studies of California, Ontario and Colorado.

columns:
  class:
    type: id
    required: true
    blank: true
    headers: [vehicle class, vehicle type, type, category, classification]
    otherwise: [vehicle]
    filler: [vehicle, veh]
  speed:
    type: number
    required: true
    units: [mph, km/h]
    range: [0, 300]
    headers: [velocity]
    otherwise: [mph, km h, kmh, kph]
    filler: [vehicle, mean, average, avg, radar, pass, by, passby, measured]
  level:
    type: level
    required: true
    headers: [lamax, lafmax, lasmax, max level, maximum level, emission level, remel]
    otherwise: [otherlevel, db, spl]
    filler: [pass, by, passby, max, maximum, mean, average, avg, measured, "15", "50"]
  count:
    type: number
    range: [0, 1.0e+7]
    headers: [n, sample, sample size, count vehicle, count sample]
    filler: [vehicle]
  sigma:
    type: number
    units: [dB]
    range: [0, 20]
    headers: [standard deviation, std dev, stdev, std, sd]
    never: [speed]
  distance:
    type: number
    units: [ft, m]
    range: [0, 1000]
    headers: [offset]
    filler: [mic, microphone, from, to, lane, centre, center, centerline]
