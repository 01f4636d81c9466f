name: colorado
description: Colorado's own curves. They are arithmetic means, which sigma turns into energy means.
source: CDOT-R-TG-95-6
speed_unit: mph
classes:
  auto: {intercept: 19.78, slope: 28.68, sigma: 3.02, measured: [22, 70]}
  medium_truck: {intercept: 27.18, slope: 28.74, sigma: 3.21, measured: [22, 70]}
  heavy_truck: {intercept: 31.01, slope: 28.77, sigma: 2.45, measured: [22, 70]}
