# The constants of the acoustic model, in meters and decibels. docs/acoustics.md gives the equations that use them.

sources:
  source: FHWA-RD-77-108, FHWA Highway Traffic Noise Prediction Model (1978)
  reference_distance: 15
  # The minimum distance to a source, so that a receptor on a center line has a finite level. Our choice.
  nearest_distance: 0.5
  heights: {auto: 0, motorcycle: 0, medium_truck: 0.7, bus: 0.7, heavy_truck: 2.44, short_truck: 2.44, long_truck: 2.44}
  # The curve that a class borrows from an emission set that has none for it.
  stand_ins: {bus: medium_truck, motorcycle: medium_truck, short_truck: heavy_truck, long_truck: heavy_truck}

ground:
  source: FHWA-RD-77-108
  alpha: {soft: 0.5, hard: 0}

edges:
  source: FHWA-RD-77-108
  fresnel_per_metre: 3.21   # half-wavelengths in a meter at 550 Hz
  wall: {grazing: 5, cap: 20}
  berm: {grazing: 8, cap: 23}
  # Sound passes under a wall on a structure only from a source more than this far below its base.
  structure_depth: 2

building_rows:
  source: FHWA-RD-77-108
  least_cover: 0.40
  dense_cover: 0.65
  first_row: 3
  first_dense_row: 5
  further_row: 1.5
  cap: 10

grades:
  source: NCHRP Report 117
  classes: [heavy_truck, short_truck, long_truck]
  free_percent: 2
  per_percent: 1
  cap: 5

# How the first row is read from a plan, where a study does not say.
plan:
  source: >-
    Practice: the first row is the one next to the highway, with no other between. The figures are ours, sized to
    suburban lots.
  main_road_within: 6   # dB: a main road's corridor emits no less than this below the loudest corridor,
  corridor_within: 60   # which is all the traffic that runs alongside it this near
  main_lanes_within: 9  # dB: and its lanes emit no less than this below that loudest corridor, unlike a ramp,
  lanes_within: 7.5     # counting the roadways alongside it this near as its lanes
  hide_nobody: [F, G]   # categories whose receptors put no home out of the first row
  same_building: 5      # receptors this close in plan are floors of one building,
  storey: 2             # if one ear is this much above the other
  least_depth: 6        # a neighbor hides a receptor only from at least this much nearer the road,
  spread: 1.0           # from no farther aside than this many times that depth,
  widest_offset: 40     # and never from farther aside than this
  row_depth: 20         # two neighbors this much nearer the road, one on each side, are a row in front,
  widest_gap: 75        # unless the gap between them is wider than this
  sight_reach: 4        # lines of sight are checked to sources within this many setbacks of a receptor
  neighbors: 4          # an ear's depth is set against the ground at this many of the nearest receptors
  same_direction: 0.5   # two roads run the same way when the cosine between them passes this: within 60 degrees
  merges_within: 6.096  # a roadway that ends this near another's line merges with it (20 ft),
  carries_on_within: 30.48  # and one that ends this near another's end is continued by it (100 ft)
