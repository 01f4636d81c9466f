name: california
description: California's own curves, with one for heavy trucks climbing a grade.
source: Hendriks, Transportation Research Record 1033; on grades, Transportation Research Record 1058
speed_unit: mph
classes:
  auto: {intercept: 5.2, slope: 38.8, measured: [25, 65]}
  medium_truck: {intercept: 35.3, slope: 25.6, measured: [25, 65]}
  heavy_truck:
    intercept: 50.4
    slope: 19.2
    measured: [25, 65]
    slow: {intercept: 51.9, slope: 19.2, up_to: 31, joins_at: 35}
    uphill: {grades: [3, 7], energy: [2.0295e+9, -2.6266e+9, 9.3158e+8], offset: 0.8}
