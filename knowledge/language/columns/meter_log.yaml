title: meter's log
source: Model-written, after the exports of sound level meters.

same:
  min: [minute, mn]
  sec: [second, secs]

summaries: [leq, laeq, ldn, l10, l50, l90, lmax, lmin]

columns:
  time:
    type: raw
    required: true
    ranked: true
    headers: [start time, time, date time, timestamp, time stamp, start, clock, elapsed, period start]
    otherwise: [end time, stop time, min, sec, t, period, interval]
    filler: [date, day, local, utc, elapsed, min, sec, s, hh, mm, ss, dd, yy, yyyy, am, pm, period, stamp, and]
    never: [duration, run, leq, db]
  date:
    type: raw
    ranked: true
    headers: [start date, date]
    otherwise: [end date]
    filler: [dd, mm, yy, yyyy, local]
  level:
    type: level
    required: true
    blank: true
    ranked: true
    range: [-1000, 1000]   # so that a meter's code for "no reading" may stand in an excluded row
    no_value: [over, under, overload, ol, ur, ovld]
    headers: [leq dt, leq, level, spl, sound pressure level]
    otherwise: [db, las, laf, la, lpa, reading, measured, value, noise]
    filler: [min, sec, s, t, dt, one, "10", "15", "30", "60", measured, slow, fast, spl, equivalent, p, ch, channel, profile, main]
    never: [max, maximum, minimum, peak, otherlevel, running, cumulative, c, z]
  duration:
    type: raw
    ranked: true
    headers: [duration, sample length, sample duration, measurement duration]
    filler: [min, sec, s, hh, mm, ss, time]
  exclude:
    type: raw
    ranked: true
    headers: [exclude, excluded, exclusion, omit, omitted, discard, reject]
    otherwise: [reason]
    filler: [reason, for, why]
  event:   # a meter's own entries, such as Run and Stop, which carry no level
    type: raw
    ranked: true
    headers: [record type]
