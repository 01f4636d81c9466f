name: tnm
description: The cruising curves of FHWA's Traffic Noise Model, for four pavements.
source: FHWA Traffic Noise Model; coefficients as published in the Volpe Center's FHWA-DANATool
speed_unit: mph
classes:   # TNM's A is the slope, B the intercept and C the engine's level. TNM takes speeds up to 80 mph.
  auto:
    slope: 41.740807
    intercept: 1.148546
    engine: 50.128316
    pavements: {dgac: 0.494698, ogac: -1.065026, pcc: 3.520004}
    measured: [0, 80]
  medium_truck:
    slope: 33.918713
    intercept: 20.591046
    engine: 68.002978
    pavements: {dgac: 19.903775, ogac: 19.345214, pcc: 22.141611}
    measured: [0, 80]
  heavy_truck:
    slope: 35.879850
    intercept: 21.019665
    engine: 74.298135
    pavements: {dgac: 20.358498, ogac: 19.107151, pcc: 21.822818}
    measured: [0, 80]
  bus:
    slope: 23.479530
    intercept: 38.006238
    engine: 68.002978
    pavements: {dgac: 37.318967, ogac: 36.760406, pcc: 39.556803}
    measured: [0, 80]
  motorcycle:
    slope: 41.022542
    intercept: 10.013879
    engine: 56.086099
    pavements: {dgac: 10.013879, ogac: 10.013879, pcc: 10.013879}
    measured: [0, 80]
