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
# `written` spellings are read in any file, and those `in_tables` in the methods' tables too. The first is the symbol.
# Figures convert only within a measure, so a day's count never becomes an hour's.
units:
  foot: {measure: length, size: 0.3048, written: [ft, feet, foot, "'", ′, ’, usft, ftus]}
  inch: {measure: length, size: 0.0254, in_tables: [in, inch, inches]}
  yard: {measure: length, size: 0.9144, in_tables: [yd, yds, yard, yards]}
  mile: {measure: length, size: 1609.344, in_tables: [mi, mile, miles, vmt]}
  metre: {measure: length, size: 1, metric: true, written: [m, meter, meters, metre, metres]}
  centimetre: {measure: length, size: 0.01, metric: true, in_tables: [cm, centimeters, centimetres]}
  millimetre: {measure: length, size: 0.001, metric: true, in_tables: [mm, millimeters, millimetres]}
  kilometre: {measure: length, size: 1000, metric: true, in_tables: [km, kms, kilometer, kilometers, kilometre, kilometres, vkt, vkm]}
  mph: {measure: speed, size: 1.609344, written: [mph, mi/h, mi/hr]}
  kmh: {measure: speed, size: 1, metric: true, written: [km/h, kmh, kph, km/hr, kmph]}
  decibel: {measure: level, size: 1, written: [dB, dba, db(a), decibels, decibel, dbaleq, dbaleq(h)]}
  percent: {measure: percent, size: 1, written: ["%", percent, pct]}
  dollar: {measure: money, size: 1, written: [$, usd, dollars]}
  times: {measure: factor, size: 1}
  square_foot: {measure: area, size: 0.09290304, written: [ft2, sqft, sf, squarefeet, squarefoot]}
  square_metre: {measure: area, size: 1, metric: true, written: [m2, sqm, squaremeters, squaremetres, squaremeter, squaremetre]}
  per_square_foot: {measure: unit_cost, size: 10.76391041671, written: [$/ft2]}
  per_square_metre: {measure: unit_cost, size: 1, written: [$/m2]}
  per_foot: {measure: length_cost, size: 3.280839895013, written: [$/ft]}
  per_metre: {measure: length_cost, size: 1, written: [$/m]}
  per_hour: {measure: hourly, size: 1, written: [/h, /hr, /hour, vph, veh/h, veh/hr, perhour, vehicles/hour, vehicles], in_tables: [hourly]}
  per_day: {measure: daily, size: 1, in_tables: [/day, daily, vpd, adt, aadt]}
  per_year: {measure: yearly, size: 1, in_tables: [/yr, /year, annual, yearly]}
  metre_a_second: {measure: speed, size: 3.6, metric: true, in_tables: [m/s, mps]}
  centimetre_a_second: {measure: speed, size: 0.036, metric: true, in_tables: [cm/s]}
  millimetre_a_second: {measure: speed, size: 0.0036, metric: true, in_tables: [mm/s, mms, mmps]}
  foot_a_second: {measure: speed, size: 1.09728, in_tables: [ft/s, fps]}
  inch_a_second: {measure: speed, size: 0.09144, in_tables: [in/s, ips, in s, in sec]}
  knot: {measure: speed, size: 1.852, in_tables: [kn, kt, kts, knot, knots]}
  c_weighted: {measure: c_level, size: 1, in_tables: [dBC]}
  unweighted: {measure: z_level, size: 1, in_tables: [dBZ, dbl, dblin]}
  velocity_decibel: {measure: velocity_level, size: 1, in_tables: [VdB]}
  square_inch: {measure: area, size: 0.00064516, in_tables: [in2, sq in, square inches]}
  square_mile: {measure: area, size: 2589988.110336, in_tables: [mi2, sq mi, sq mile, square mile]}
  square_kilometre: {measure: area, size: 1000000, metric: true, in_tables: [km2, sq km, square km, square kilometer, square kilometre]}
  cubic_foot: {measure: volume, size: 0.028316846592, in_tables: [ft3, cu ft, cubic ft, cubic feet, cf]}
  cubic_metre: {measure: volume, size: 1, metric: true, in_tables: [m3, cu m, cubic m, cubic meters, cubic metres]}
  gallon: {measure: volume, size: 0.003785411784, in_tables: [gal, gallon, gallons]}
  litre: {measure: volume, size: 0.001, metric: true, in_tables: [liter, liters, litre, litres]}
  gram: {measure: mass, size: 1, metric: true, in_tables: [g, gm, gram, grams]}
  milligram: {measure: mass, size: 0.001, metric: true, in_tables: [mg]}
  microgram: {measure: mass, size: 0.000001, metric: true, in_tables: [µg, ug]}
  kilogram: {measure: mass, size: 1000, metric: true, in_tables: [kg, kilogram, kilograms]}
  pound: {measure: mass, size: 453.59237, in_tables: [lb, lbs, pound, pounds]}
  short_ton: {measure: mass, size: 907184.74, in_tables: [ton, tons, short ton, short tons, tpy]}
  tonne: {measure: mass, size: 1000000, metric: true, in_tables: [tonne, tonnes, metric ton, metric tons]}
  joule: {measure: energy, size: 1, metric: true, in_tables: [J, joule, joules, N-m]}
  kilojoule: {measure: energy, size: 1000, metric: true, in_tables: [kJ, kilojoule, kilojoules, kN-m]}
  foot_pound: {measure: energy, size: 1.3558179483314, in_tables: [ft-lb, ft-lbs, ft-lbf, lb-ft, lbf-ft, foot-pound, foot-pounds]}
  kip_foot: {measure: energy, size: 1355.8179483314, in_tables: [kip-ft, kips-ft, ft-kip, ft-kips, k-ft, kip-feet, foot-kips]}
  second: {measure: time, size: 1, in_tables: [s, sec, secs, second, seconds]}
  millisecond: {measure: time, size: 0.001, in_tables: [ms]}
  minute: {measure: time, size: 60, in_tables: [min, mins, minute, minutes]}
  hour: {measure: time, size: 3600, in_tables: [h, hr, hrs, hour, hours]}
  day: {measure: day, size: 1, in_tables: [day, days]}
  week: {measure: week, size: 1, in_tables: [wk, week, weeks]}
  year: {measure: year, size: 1, in_tables: [yr, year, years]}
  ppm: {measure: concentration, size: 1, in_tables: [ppm]}
  ppb: {measure: concentration, size: 0.001, in_tables: [ppb]}

# Things that a unit may count, which change nothing in it: veh/h, g/vehicle-mile.
counted: [veh, vehicle, vehicles, engine]
