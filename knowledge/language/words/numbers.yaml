# Numbers and units.

values:
  cardinal:
    {0: "zero, nought, nil", 1: one, 2: "two, couple, couple of, pair of", 3: three, 4: four, 5: five, 6: "six, half (a |)dozen", 7: seven, 8: eight, 9: nine,
     10: ten, 11: eleven, 12: "twelve, dozen", 13: thirteen, 14: fourteen, 15: fifteen, 16: sixteen, 17: seventeen, 18: eighteen,
     19: nineteen, 20: twenty, 30: thirty, 40: forty, 50: fifty, 60: sixty, 70: seventy, 80: eighty, 90: ninety}
  ordinal:
    {1: first, 2: second, 3: third, 4: "fourth, forth", 5: fifth, 6: sixth, 7: seventh, 8: eighth, 9: ninth, 10: tenth, 11: eleventh,
     12: twelfth, 13: thirteenth, 14: fourteenth, 15: fifteenth, 16: sixteenth, 17: seventeenth, 18: eighteenth, 19: nineteenth,
     20: twentieth, 30: thirtieth, 40: fortieth, 50: fiftieth, 60: sixtieth}
  from_last: {1: "last, final", 2: "penultimate, (second|next) (to |from |)last, last but one"}
  denominator: {2: "half", 3: third, 4: quarter, 5: fifth, 10: tenth}
  scale: {100: hundred, 1000: "thousand, k, grand, thou", 1000000: "million, mil, mill, mn", 1000000000: "billion, bn"}
  factor:
    0.5: halve, halved, halving
    1.5: half (as (many|much) |)again
    2: double, twice, twofold
    3: triple, treble, thrice, threefold
    4: quadruple, fourfold
  unit:
    foot: ft, foot, feet, footer
    inch: inch, inches, ins
    yard: yard, yd, yds
    mile: mile, mi
    metre: m, metre, meter, mtr, mtrs
    centimetre: cm, centimetre, centimeter
    millimetre: mm, millimetre, millimeter
    kilometre: km, kilometre, kilometer
    mph: mph, (mile|mi) (per|an|a|/) (hour|hr|h), m . p . h
    kmh: kmh, kph, kmph, (km|kilometre|kilometer|k) (per|an|/) (hour|hr|h)
    decibel: db, dba, decibel, db a, dbs
    percent: percent, per cent, pct, pc, %
    dollar: dollar, dollars, usd, buck, bucks, us dollar, $
    times: times, x, fold, ×
    square_foot: ft2, sf, sqft, (square|sq|sq .) (foot|feet|ft)
    square_metre: m2, sqm, (square|sq|sq .) (metre|meter|m)
    per_square_foot: psf, (per|a|/|each) (ft2|sf|sqft), (per|a|/|each) (square|sq|sq .) (foot|feet|ft)
    per_square_metre: (per|a|/|each) (m2|sqm), (per|a|/|each) (square|sq|sq .) (metre|meter|m)
    per_hour: vph, (per|an|/|each|every) (hour|hr|h), veh / (h|hr), hourly
    per_day: vpd, (per|a|/|each|every) day, daily

concepts:
  decimal_point: point
  ordinal_ending: st, nd, rd, th
  factor_of: factor of, multiply, multiplied, times, x, ×
  maybe_inch: in
  maybe_million: m, mm

# Meters. A shorter length is likelier a change than a height, so "put 2 ft on panel 4" raises it.
least_height: 1.3

# The one table of units. Sizes are in meters, km/h and square meters. `written` gives the symbol and then the other spellings that
# a study or a table may use, without spaces or dots; only this built-in file's are read.
units:
  foot: {measure: length, size: 0.3048, written: [ft, feet, foot, "'", ′, ’, usft, ftus]}
  inch: {measure: length, size: 0.0254}
  yard: {measure: length, size: 0.9144}
  mile: {measure: length, size: 1609.344}
  metre: {measure: length, size: 1, written: [m, meter, meters, metre, metres]}
  centimetre: {measure: length, size: 0.01}
  millimetre: {measure: length, size: 0.001}
  kilometre: {measure: length, size: 1000}
  mph: {measure: speed, size: 1.609344, written: [mph, mi/h, mi/hr]}
  kmh: {measure: speed, size: 1, written: [km/h, kmh, kph, km/hr, kmph]}
  decibel: {measure: level, size: 1, written: [dB, dba, db(a), decibels, decibel, dbaleq, dbaleq(h)]}
  percent: {measure: percent, size: 1, written: ["%", percent, pct]}
  dollar: {measure: money, size: 1, written: [$, usd, dollars]}
  times: {measure: factor, size: 1}
  square_foot: {measure: area, size: 0.09290304, written: [ft2, sqft, sf, squarefeet, squarefoot]}
  square_metre: {measure: area, size: 1, written: [m2, sqm, squaremeters, squaremetres, squaremeter, squaremetre]}
  per_square_foot: {measure: unit_cost, size: 10.76391041671, written: [$/ft2]}
  per_square_metre: {measure: unit_cost, size: 1, written: [$/m2]}
  per_foot: {measure: length_cost, size: 3.280839895013, written: [$/ft]}
  per_metre: {measure: length_cost, size: 1, written: [$/m]}
  per_hour: {measure: hourly, size: 1, written: [/h, /hr, /hour, vph, veh/h, veh/hr, perhour, vehicles/hour, vehicles]}
  per_day: {measure: daily, size: 1}
