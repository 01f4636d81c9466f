title: table of hours
strict_units: true
source: Model-written, after traffic counts and noise monitors' daily summaries.

summaries: [leq, laeq, ldn, dnl, cnel, lden]

columns:
  hour:
    type: raw
    required: true
    ranked: true
    headers: [hour beginning, hour starting, start time, hour, time, hr, hour ending, end time, date time]
    otherwise: [period, interval, start, he]
    filler: [day, start, begin, end, local, hh, mm, to, "23", "24"]
    never: [leq, db, level, volume, vehicle, count, traffic]
  level:
    type: level
    headers: [leq, db]
    broadband: true
    otherwise: [noise]
    filler: [measured, predicted, peak]
    never: [max, maximum, otherlevel, penalty]
  volume:
    type: number
    units: [/h]
    thousands: true
    range: [0, 1.0e+7]
    headers: [vehicle, traffic, count, flow, vph, veh, vol]
    otherwise: [total, combined, both direction, two way]
    filler: [vehicle, traffic, total, all, count, veh, vph]
