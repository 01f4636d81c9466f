# The constants of china2 air. docs/air.md explains the methods.
co:
  source: Benson, CALINE3, FHWA/CA/TL-79/23 (1979); Benson, Nokes and Cramer, TRR 1058 (1986)
  # By stability class, in meters: the horizontal spread at 1 m and at 10 km, and the vertical spread at 10 km.
  spreads:
    A: [0.46, 1831, 1112]
    B: [0.29, 1155, 556]
    C: [0.18, 717, 353]
    D: [0.11, 438, 219]
    E: [0.087, 346, 124]
    F: [0.057, 227, 56]
  types:
    AG: {names: [at grade, grade]}
    BR: {names: [bridge, viaduct]}
    FL: {names: [fill, embankment]}
    DP: {names: [depressed, cut]}
  # Our choice where nothing is stated: the weather of EPA's first example.
  stability: F
  defaults:
    speed: 1             # m/s
    step: 10             # degrees between the bearings searched
    mixing_height: 1000  # m
    roughness: 10        # cm
    averaging_time: 60   # minutes
    background: 0        # ppm
    persistence: 0.7
    z: 1.8               # m, a receptor's height
  # What is refused. The rules warn well inside some of these.
  ranges:
    speed: [0.1, 50]
    bearing: [0, 360]
    step: [0.5, 180]
    mixing_height: [1, 100000]
    roughness: [0.01, 1000]
    averaging_time: [1, 1440]
    background: [0, 1000]
    background_8h: [0, 1000]
    persistence: [0.01, 1]
    altitude: [-500, 6000]
    temperature: [200, 340]
    volume: [0, 1000000]
    emission: [0, 100000]
    height: [-10, 10]
    width: [1, 1000]
    z: [0, 500]
    scale: [0.0001, 10000]
  # In ppm. The first is the default.
  standards:
    federal: {one_hour: 35, eight_hour: 9, confirmed: false}
    california: {one_hour: 20, eight_hour: 9.0, confirmed: false}
  mixing_margin: 3       # m added to each side of a study's roadway; unconfirmed
  roadside: 190          # m; in rough terrain, results farther from a road were mostly too low
  factor_of_two: 33.334  # as 100 (P - M)/(P + M)

monitor:
  source: Benson, Nokes and Cramer, TRR 1058 (1986)
  day: [7, 19]           # the hours that decide whether a day counts
  missing_in_a_row: 2
  missing_in_all: 3

inventory:
  source: Wayson and Bowlby, TRR 1240; Saricks and Singh, TRR 1033; EPA; 40 CFR 93.153
  # An aircraft's minutes in one landing and take-off, below 3,000 ft.
  modes:
    idle: {minutes: 26, names: [idling, taxi, taxi idle]}
    take-off: {minutes: 0.7, confirmed: false, names: [taking off]}
    climb: {minutes: 2.2, names: [climb out, climbing]}
    approach: {minutes: 4.0, names: [landing]}
  sulfur_index: 1  # g of SOx in a kg of fuel
  # Grams of CO2 from a gallon; for jet fuel, from a kg.
  fuels:
    gasoline: {co2: 8887, names: [gas, petrol]}
    diesel: {co2: 10180}
    jet fuel: {co2: 3160, per: kg, confirmed: false, names: [jet, jet a, kerosene]}
  # What an airport's inventory should hold.
  groups:
    aircraft: {}
    ground equipment: {names: [gse, ground support equipment, ground service equipment]}
    boilers: {names: [heating plant]}
    vehicles: {names: [motor vehicles, traffic, access vehicles]}
    fuel storage: {names: [tanks, storage]}
    fueling: {names: [fuelling, refueling, fuel handling]}
  pollutants:
    CO: {names: [carbon monoxide]}
    CO2: {names: [carbon dioxide]}
    NOx: {names: [nitrogen oxides, nox]}
    SOx: {names: [sulfur oxides, so2, sox]}
    HC: {names: [hydrocarbons]}
    VOC: {}
    PM: {names: [particulates]}
    PM10: {}
    PM2.5: {names: [pm25]}
  # The added tons a year at which a federal action needs a conformity finding, and the classes with less. Unconfirmed.
  conformity_tons: 100
  areas:
    nonattainment: {tons: {}}
    serious ozone: {tons: {NOx: 50, HC: 50, VOC: 50}}
    severe ozone: {tons: {NOx: 25, HC: 25, VOC: 25}}
    extreme ozone: {tons: {NOx: 10, HC: 10, VOC: 10}}
    serious particulates: {tons: {PM: 70, PM10: 70, PM2.5: 70}, names: [serious pm]}
