# The constants of the field and hauling methods. TRR is the Transportation Research Record.
# What the results mean is judged in rules/field/ and rules/haul.yaml.

leq:
  source: TRR 1033 (one-minute Leq, SAE level); TRR 1240 (Lnp and TNI); practice (settling and intrusions)
  pollution_factor: 2.56        # Lnp = Leq + this * sigma
  index_factor: 4               # TNI = this * (L10 - L90) + L90 - index_offset
  index_offset: 30
  representative_within: 6      # the SAE level averages the samples within this many dB of the highest
  representative_excess:        # [their share is over, the SAE level is then about this far above Leq]
    [[0.8, 0], [0.7, 1], [0.6, 2], [0.5, 3], [0.4, 4], [0.3, 5], [0.2, 7], [0, 10]]
  settled_within: 0.5           # settled: the running Leq stays this close to its last value,
  settled_minutes: 5            # for at least this long
  intrusion_minutes: 15         # an intrusion stands out from the median of this many minutes around it,
  intrusion_above: 6            # by at least this many dB,
  intrusion_deviations: 3.5     # and by at least this many of the log's own standard deviations
  quietest_tone: 90             # calibrators give 94 or 114 dB; a row this loud is excluded if its remark has one of:
  tone_words: [cal, calib, calibration, calibrator, calibrate, calibrated, calibrating, precal, postcal, tone, pistonphone]

insertion_loss:
  source: TRR 1033 (Florida)
  masked_within: 4              # a run no more than this many dB above the ambient level is left out
  reference_correction: -0.5    # dB added on request to the reference after the wall (FHWA Noise Barrier Design Handbook)

conditions:
  source: The definitions of the units
  wind_units:                   # mph in one of each
    {mph: 1, m/s: 2.236936, m/sec: 2.236936, mps: 2.236936, ms: 2.236936, km/h: 0.621371, km/hr: 0.621371, kmh: 0.621371,
     kph: 0.621371, knot: 1.150779, knots: 1.150779, kt: 1.150779, kts: 1.150779, kn: 1.150779, ft/s: 0.681818}

emissions:
  source: TRR 1033 (California); TRR 1058 (Ontario); CDOT-R-TG-95-6 (Colorado)
  main_classes: [auto, medium_truck, heavy_truck]   # one of these that cannot be fitted is an error; others are left out
  spreading: 20                 # dB for each tenfold distance, to bring a pass-by measured elsewhere to 15 m
  national: tnm                 # the set to compare with, which also stands in for classes that were not measured

ldn:
  source: TRR 1058 (highways near airports)
  night_from: 22
  night_until: 7
  night_penalty: 10

validation:
  source: TRR 1240 (Pennsylvania Turnpike)
  tolerance: 3                  # dB between model and meter, at every receptor

haul:                           # feet, miles per hour and weeks
  source: Bowlby, Harris and Cohn, TRR 1058
  truck_levels:                 # dBA at 50 ft, interpolated
    - {speed: 20, level: 83}
    - {speed: 25, level: 83}
    - {speed: 30, level: 80}
    - {speed: 35, level: 82}
    - {speed: 40, level: 83}
    - {speed: 45, level: 84}
    - {speed: 50, level: 85}
    - {speed: 55, level: 86}
  reference_distance: 50
  near_slope: 10                # dB for each tenfold distance, inside the reference distance
  far_slope: 15                 # and beyond it
  flow_constant: 33.4
  reference_weeks: 315          # seven working years
  threshold: 55                 # a dwelling weighs nothing at this level,
  weight: 0.05                  # and this much more for each dB above it
  bands:                        # each needs its dwellings_ and base_ in language/columns/haul.yaml
    - {distance: 25, nearest: 10, farthest: 35}
    - {distance: 50, nearest: 35, farthest: 70}
    - {distance: 100, nearest: 70, farthest: 165}
    - {distance: 200, nearest: 165, farthest: 280}
    - {distance: 400, nearest: 280, farthest: 560}
  traffic_emissions: fhwa-1977  # for base levels worked out from traffic

# What people write in the phase and class columns. Case, marks and a plural s do not matter, and a cell may say more:
# "after, day 2", "truck (medium)".
words:
  vague: [wall, barrier, truck, lorry, lorries]   # these count only alone, since "wall not built" is no wall
  phases:
    before: [before, pre, b, no wall, no barrier, without, w/o, unshielded, preconstruction, baseline,
             absent, not, not built, unbuilt, not present, not in place, with no, with out]
    equivalent: [equivalent, equiv, control, open site, open field, indirect, before equivalent, before indirect]
    after: [after, post, a, with, wall, barrier, behind, shielded, postconstruction, built, present, in place,
            wall site, barrier site]
  vehicles:
    auto: [auto, automobile, car, passenger car, passenger vehicle, pc, a, light vehicle, lv, light truck, pickup, suv]
    medium_truck: [medium truck, medium, med, mt, m truck, medium duty, 2 axle truck, truck 2 axle, 2 axle 6 tire]
    heavy_truck: [heavy truck, heavy, hvy, ht, h truck, truck, hgv, lorry, lorries, semi, tractor trailer,
                  3 axle truck, 4 axle truck, 5 axle truck]
    bus: [bus, buses, coach, coaches]
    motorcycle: [motorcycle, motor cycle, motorbike, mc, moto]
    short_truck: [short truck, short]
    long_truck: [long truck, long]
