# Columns that every table of field measurements may have. A kind takes them with `also: [conditions]`.
title: table of conditions
source: Model-written, after field data sheets.

columns:
  wind:
    type: raw
    lenient: true
    ranked: true
    headers: [wind speed, windspeed, wind velocity, wind spd]
    qualified: [wind speed]
    otherwise: [gust, wind gust, gust speed]
    filler: [s, sec, mps, knot, kt, kn, avg, average, mean, max, maximum]
    never: [direction, dir, screen, barrier]
  drift:
    type: number
    lenient: true
    units: [dB]
    range: [-160, 160]
    headers: [calibration drift, cal drift, calibration deviation, calibration change]
  calibration_before:
    type: level
    lenient: true
    headers: [cal before, pre cal, precal, pre calibration, initial cal, initial calibration, start cal, start calibration]
    filler: [check, reading]
  calibration_after:
    type: level
    lenient: true
    headers: [cal after, post cal, postcal, post calibration, final cal, final calibration, end cal, end calibration]
    filler: [check, reading]
