title: meter's log
strict_units: true
also: [conditions]
source: Model-written, after the exports of sound level meters.

same:
  min: [minute, mn]
  sec: [second, secs]
  end: [stop, finish, ending, ended, stopped]
  start: [begin, beginning, starting, started]
  a: [a lin, a linear]   # Svantek's "(A, Lin)" is the weighting, then the detector
  overload: [ovld, ovl, over load, over range, overrange, overloaded]
  checksum: [check sum]
  underrange: [under range, underload]
  leq: [leqa, lafeq, laseq, laeqt, leqt, lat]

summaries: [leq, laeq, ldn, l10, l50, l90, lmax, lmin]
closers: [whole, checksum]   # as in "Results over whole log period"

columns:
  time:
    type: raw
    required: true
    ranked: true
    headers: [start time, date time, time, timestamp, time stamp, start, clock, period start, datetime]
    qualified: [start time, time, date time, timestamp, time stamp, start, datetime]
    otherwise: [t, from]
    looks_like: clock
    unheaded: true
    instead: [date, end, end_date, elapsed]
    filler: &of_a_time [date, day, local, utc, min, sec, s, ms, hh, mm, ss, dd, yy, yyyy, am, pm, period, stamp, and]
    never: [duration, run, leq, db, end, elapsed, max, lafmax, lasmax, otherlevel, peak, pause, overload, weighting]
  end:
    type: raw
    ranked: true
    headers: [end date time, end time, end timestamp, end, endtime, stoptime, to, until]
    qualified: [end date time, end time]
    looks_like: clock
    instead: [end_date]
    filler: [*of_a_time, time, measurement, interval]
    never: [leq, db]
  date:
    type: raw
    ranked: true
    headers: [start date, date]
    otherwise: [measurement date, sample date]
    looks_like: date
    unheaded: true
    instead: [end_date]
    filler: [dd, mm, yy, yyyy, local]
    never: [end]
  end_date:
    type: raw
    ranked: true
    filler: [dd, mm, yy, yyyy, local]
  level:
    type: level
    required: true
    blank: true
    ranked: true
    range: [-1000, 1000]   # so that a meter's code for "no reading" may stand in an excluded row
    no_value: [over, under, overload, ol, ur, ovld]
    headers: [leq dt, leq, level, spl, sound pressure level]
    qualified: [leq dt, leq, spl]
    broadband: true
    otherwise: [db, las, laf, la, lpa, lp, reading, measured, value, noise, data]
    filler: [min, sec, s, t, dt, one, "10", "15", "30", "60", measured, slow, fast, spl, equivalent, p, ch, channel, profile, main]
    never: [max, maximum, minimum, peak, otherlevel, running, cumulative, c, z, dbc, dbz, lceq, lzeq, lcf, lcs, lzf,
            lzs, lin, linear, flat, unweighted, lafmax, lasmax, lafmin, lasmin, lpeak, limit, threshold, trigger,
            criterion, moving, rolling, gliding, sliding, impulse, difference, ambient, background, time]
  duration:
    type: raw
    ranked: true
    headers: [duration, sample length, sample duration, measurement duration, measurement time, meas time,
              run time, runtime, integration time, averaging time, sample time, measurement period, length, dur]
    qualified: [duration]
    filler: [min, sec, s, d, hh, mm, ss, time, run]
    never: [pause, overload, underrange, leq, db]
    hints: [length, lasted, span, runtime]
  elapsed:   # a row's length, or a timer that keeps counting: the cells tell which
    type: raw
    ranked: true
    headers: [elapsed time, elapsed, timer]
    otherwise: [min, sec, period, interval]
    looks_like: clock
    filler: [min, sec, s, ms, hh, mm, ss, time]
    never: [leq, db, level]
  site:
    type: raw
    ranked: true
    headers: [site, location, position, receptor, station, point, microphone, mic, channel]
    filler: [id, name, number, measurement, monitoring, meas, test, survey]
    never: [leq, db, level]
  weighting:
    type: raw
    ranked: true
    headers: [frequency weighting, freq weighting, weighting, weight, wtg, filter]
    filler: [frequency, freq]
    never: [time, peak, leq, db, level]
  unit: {type: raw, ranked: true}
  overload: {type: raw, ranked: true, lenient: true, headers: [overload, over, ol], qualified: [overload], hints: [clip, clipped, clipping]}
  under_range: {type: raw, ranked: true, lenient: true, headers: [underrange, under, ur], qualified: [underrange]}
  pause: {type: raw, ranked: true, lenient: true, headers: [pause, paused], filler: [time, duration]}
  marker: {type: raw, ranked: true, lenient: true, headers: [marker, flag, invalid, mark], hints: [valid, validity, quality]}
  exclude:
    type: raw
    ranked: true
    headers: [exclude, excluded, exclusion, omit, omitted, discard, reject]
    otherwise: [reason]
    filler: [reason, for, why]
  remark: {type: raw, ranked: true, headers: [comment, note, remark, observation, description, annotation], filler: [field]}
  event:   # a meter's own entries, such as Run and Stop, which carry no level
    type: raw
    ranked: true
    headers: [record type]
