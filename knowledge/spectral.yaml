# The constants of the spectral model, in meters, hertz and decibels. docs/acoustics.md gives the equations.
# `confirmed: false` marks figures that were recalled, or chosen by us, and not checked against their source.

air:
  source: ISO 9613-1, at the temperature and humidity that TNM assumes
  confirmed: true
  speed_of_sound: 343.2
  celsius: 20
  humidity_percent: 50

reference_site:
  source: >-
    The site at which emission levels are taken to have been measured. The width of its pavement was chosen with TNM's
    results for I-16 in view, and acts as an offset: half of it would add 1.8 dB to every level.
  confirmed: false
  distance: 15
  ear_height: 1.5
  pavement: 3.66
  ground: lawn
  hourly_factor: 0.0476   # the hour's energy, for each unit of pass-by energy and of vehicles an hour over km/h

# Each class sounds from two heights. L to Q give the upper source's share of each band.
sources:
  source: >-
    After the TNM Technical Manual (FHWA-PD-96-010), from memory. The heavy trucks' row was chosen with TNM's results
    for I-16 in view. The manual's may be L 0.85, M -0.33, N 163.021, P -492.451, Q -58.005, which adds 0.6 dB to
    reductions there.
  confirmed: false
  lower_height: 0.1
  classes:
    auto: {upper_height: 1.524, L: 0.373239, M: 0.976378, N: -13.195596, P: 39.491299, Q: -2.583128}
    medium_truck: {upper_height: 1.524, L: 0.566933, M: 0.93352, N: -25.497631, P: 80.239979, Q: -0.234435}
    heavy_truck: {upper_height: 3.658, L: 0.594848, M: 0.643317, N: -36.503587, P: 102.627995, Q: -132.679357}
    bus: {upper_height: 1.524, L: 0.563097, M: 0.928086, N: -31.517739, P: 99.099777, Q: -0.263459}
    motorcycle: {upper_height: 1.524, L: 0.391352, M: 0.978407, N: -19.278172, P: 60.404841, Q: -0.614295}

grades:
  source: After the TNM Technical Manual, from memory
  confirmed: false
  classes: [heavy_truck]
  full_throttle_from: 1.5   # percent, uphill

ground:
  source: Effective flow resistivities in cgs rayls, after the TNM Technical Manual, from memory
  confirmed: false
  resistivity:
    pavement: 20000
    water: 20000
    hard_soil: 5000
    loose_soil: 500
    lawn: 300
    field_grass: 150
    granular_snow: 40
    powder_snow: 10
  soft: lawn
  hard: pavement
  fresnel_zone: 0.1144   # a third of a wavelength at 1 kHz

roadways:
  source: Our choice. A 12 ft lane with 6 ft shoulders puts the pavement's edge where the reference site has it.
  confirmed: false
  default_width: 7.3152   # 24 ft

edges:
  source: >-
    The factor A is after the TNM Technical Manual, from memory. The rest is ours: a barrier takes effect gradually
    over its first 6 ft, and a berm's sides run 2 across for each 1 up.
  confirmed: false
  diffraction_factor: 1.2
  full_effect_height: 1.8288
  berm_slope: 2

thin_wall:
  source: Kurze and Anderson's curve, as FHWA-RD-77-108 gives it. It serves for second edges and building rows.
  confirmed: true
  grazing: 5
  cap: 20

second_edge:
  source: >-
    Foss's double-barrier formula, from memory. Small detours and the edges of pavement are left out. Both choices
    were made with I-16 in view, where counting them put levels below TNM's.
  confirmed: false
  near: 6
  near_rate: 2
  far: 1.3
  far_rate: 35
  least_detour: 0.05   # a second edge counts from this detour, and in full from twice it

building_rows:
  source: After the TNM Technical Manual, from memory
  confirmed: false
  further_row: 1.5
  full_cover: 0.4   # a further row with less cover than this counts in proportion
  cap: 10

trees:
  source: ISO 9613-2's dense foliage, from memory
  confirmed: false
  per_meter: {63: 0.02, 125: 0.03, 250: 0.04, 500: 0.05, 1000: 0.06, 2000: 0.08, 4000: 0.09, 8000: 0.12}
  longest: 200
