name: fhwa-1977
description: The national curves of the 1978 FHWA model and STAMINA 2.0.
source: FHWA-RD-77-108
speed_unit: km/h
classes:   # measured from about 30 to 60 mph
  auto: {intercept: -2.4, slope: 38.1, measured: [48, 97]}
  medium_truck: {intercept: 16.4, slope: 33.9, measured: [48, 97]}
  heavy_truck: {intercept: 38.5, slope: 24.6, measured: [48, 97]}
