name: ontario
description: Ontario's own curves, which also split heavy trucks into short and long.
source: Transportation Research Record 1058
speed_unit: km/h
classes:
  auto: {intercept: 13.59, slope: 30.41, measured: [40, 130]}
  medium_truck: {intercept: 34.90, slope: 24.06, measured: [40, 130]}
  heavy_truck: {intercept: 60.64, slope: 12.59, measured: [40, 130]}
  short_truck: {intercept: 54.69, slope: 14.60, measured: [40, 130]}
  long_truck: {intercept: 63.98, slope: 10.88, measured: [40, 130]}
