title: table of monitored hours
strict_units: true
source: Model-written, after air monitors' hourly exports.

columns:
  date: {type: raw, required: true, blank: true, headers: [day], filler: [local, sample]}
  hour: {type: raw, required: true, headers: [time, hr], filler: [local, start, beginning, end, ending]}
  ppm:
    type: number
    required: true
    blank: true
    units: [ppm]
    range: [0, 1000]
    headers: [co, concentration, carbon monoxide, sample measurement]
    filler: [co, ppm, concentration]
    no_value: [gap, missing]
