# Construction noise: FHWA, Roadway Construction Noise Model User's Guide (RCNM 1, 2006), and FTA, Transit Noise and
# Vibration Impact Assessment Manual (2018), section 7.1. Distances are in feet.
construction:
  l10_above_leq: 3
  general_machines: 2  # FTA's general form sums this many, at full usage
  shift_hours: 8       # our assumption for the 30-day Ldn: one shift in each period worked, every day
  night_penalty: 10
  close_call: 3        # ours: within this many dB of a limit, an unconfirmed figure may decide the result
  nearest: 50          # the machines were measured here, and nearer they are not points
  farthest: 1000       # ours: beyond this, air and weather matter

  # Day is 07:00 to 22:00.
  daytime: [7, 22]
  periods:
    day: {names: [daytime, d, evening, day shift]}
    night: {names: [nighttime, "n", overnight, nightly, night time, night shift, night work, nightwork]}
    both: {names: [day and night, day night, 24 hours, 24 h, all]}

  # FTA 2018 tables 7-2 (one hour) and 7-3 (eight hours), as public works cite them. The first is the default.
  # FTA lists only these three uses. Judging schools, parks and the like as homes is our choice, as is the reading
  # of a study's activity categories.
  land_uses:
    residential:
      general: {day: 90, night: 80}
      detailed: {day: 80, night: 70}
      ldn: 75
      categories: [A, B, C, D]
      names: [home, house, residence, dwelling, apartment, quiet place, recreation area, cemetery, school,
              medical facility, place of worship, public building, indoor use]
      words: [hotel, motel, inn]  # people sleep there
    commercial:
      general: {day: 100, night: 100}
      detailed: {day: 85, night: 85}
      categories: [E]
      names: [commerce, business, shop, retail]
    industrial:
      general: {day: 100, night: 100}
      detailed: {day: 90, night: 90}
      categories: [F, G]
      names: [industry, farm, undeveloped land]

  # RCNM 1's table: usage in percent, and the specification and measured Lmax in dBA at 50 ft.
  # It is from memory. `confirmed` marks a usage and a spec that agree with New York City's copy of the table.
  # No measured level has been checked: set `actual_confirmed: true` on those that you check.
  equipment:
    auger drill rig: {usage: 20, spec: 85, actual: 84, confirmed: true, names: [auger]}
    backhoe: {usage: 40, spec: 80, actual: 78}
    bar bender: {usage: 20, spec: 80, confirmed: true, names: [rebar bender]}
    blasting: {spec: 94, impact: true, names: [blast]}
    boring jack power unit: {usage: 50, spec: 80, actual: 83}
    chain saw: {usage: 20, spec: 85, actual: 84}
    clam shovel: {usage: 20, spec: 93, actual: 87, impact: true, names: [clam shovel dropping, clam shovel drop]}
    ground compactor: {usage: 20, spec: 80, actual: 83, names: [compactor]}
    air compressor: {usage: 40, spec: 80, actual: 78, confirmed: true, names: [compressor]}
    concrete batch plant: {usage: 15, spec: 83, names: [batch plant]}
    concrete mixer truck: {usage: 40, spec: 85, actual: 79, confirmed: true,
      names: [mixer truck, concrete truck, concrete mixer, cement truck]}
    concrete pump truck: {usage: 20, spec: 82, actual: 81, confirmed: true, names: [pump truck, concrete pump]}
    concrete saw: {usage: 20, spec: 90, actual: 90}
    crane: {usage: 16, spec: 85, actual: 81, confirmed: true, names: [mobile crane]}
    dozer: {usage: 40, spec: 85, actual: 82, names: [bulldozer]}
    drill rig truck: {usage: 20, spec: 84, actual: 79, confirmed: true}
    drum mixer: {usage: 50, spec: 80, actual: 80}
    dump truck: {usage: 40, spec: 84, actual: 76}
    excavator: {usage: 40, spec: 85, actual: 81, confirmed: true, names: [trackhoe]}
    flatbed truck: {usage: 40, spec: 84, actual: 74, names: [flatbed]}
    front end loader: {usage: 40, spec: 80, actual: 79, names: [loader, front loader, wheel loader]}
    generator: {usage: 50, spec: 82, actual: 81, confirmed: true}
    generator under 25 kVA: {usage: 50, spec: 70, actual: 73,
      names: [small generator, "generator <25 kVA", "generator (<25KVA, VMS signs)"]}
    gradall: {usage: 40, spec: 85, actual: 83}
    grader: {usage: 40, spec: 85, names: [motor grader]}
    grapple: {usage: 40, spec: 85, actual: 87, names: [grapple on backhoe]}
    horizontal boring jack: {usage: 25, spec: 80, actual: 82,
      names: [horizontal boring hydraulic jack, horizontal boring hydr jack]}
    hydra break ram: {usage: 10, spec: 90, impact: true}
    impact pile driver: {usage: 20, spec: 95, actual: 101, impact: true}
    jackhammer: {usage: 20, spec: 85, actual: 89, impact: true, confirmed: true}
    man lift: {usage: 20, spec: 85, actual: 75, names: [aerial lift]}
    hoe ram: {usage: 20, spec: 90, actual: 90, impact: true, confirmed: true,
      names: [mounted impact hammer, mounted impact hammer hoe ram, hydraulic breaker]}
    pavement scarifier: {usage: 20, spec: 85, actual: 90, names: [scarifier]}
    paver: {usage: 50, spec: 85, actual: 77, names: [asphalt paver]}
    pickup truck: {usage: 40, spec: 55, actual: 75, names: [pickup]}
    pneumatic tools: {usage: 50, spec: 85, actual: 85}
    pumps: {usage: 50, spec: 77, actual: 81}
    refrigerator unit: {usage: 100, spec: 82, actual: 73}
    rivet buster: {usage: 20, spec: 85, actual: 79, impact: true, names: [chipping gun, rivet buster chipping gun]}
    rock drill: {usage: 20, spec: 85, actual: 81}
    roller: {usage: 20, spec: 85, actual: 80, names: [vibratory roller]}
    sand blasting: {usage: 20, spec: 85, actual: 96, names: [sand blasting single nozzle, sandblaster]}
    scraper: {usage: 40, spec: 85, actual: 84}
    shears: {usage: 40, spec: 85, actual: 96, names: [shears on backhoe]}
    slurry plant: {usage: 100, spec: 78, actual: 78}
    slurry trenching machine: {usage: 50, spec: 82, actual: 80}
    soil mix drill rig: {usage: 50, spec: 80}
    tractor: {usage: 40, spec: 84}
    vacuum excavator: {usage: 40, spec: 85, actual: 85, names: [vac truck, vacuum excavator vac truck]}
    street sweeper: {usage: 10, spec: 80, actual: 82, names: [vacuum street sweeper, sweeper]}
    ventilation fan: {usage: 100, spec: 85, actual: 79}
    vibrating hopper: {usage: 50, spec: 85, actual: 87}
    vibratory concrete mixer: {usage: 20, spec: 80, actual: 80}
    vibratory pile driver: {usage: 20, spec: 95, actual: 101, names: [sonic pile driver]}
    warning horn: {usage: 5, spec: 85, actual: 83}
    welder or torch: {usage: 40, spec: 73, actual: 74, confirmed: true, names: [welder, torch, welder torch]}
    anything else over 5 hp: {usage: 50, spec: 85,
      names: [other, other equipment, all other equipment, "all other equipment > 5 hp"]}

# Vibration: Hatano and Hendriks, TRR 1033 (1985); Caltrans, Transportation and Construction Vibration Guidance Manual
# (2013, 2020), with Hendriks's advisory TAV-04-01-R0201; FTA 2006 chapter 12 and FTA 2018 section 7.2. PPV is in in/s.
vibration:
  exponent: {caltrans: 1.1, fta: 1.5}
  alpha: 0.021        # per meter, for the soil at the paper's factory in Lynwood
  traffic_metres: 5   # where `traffic_mm` holds, from the center of the near lane
  traffic_limit: 0.2  # the advisory's limit for plaster. Traffic is held to it or to the building's, whichever is lower
  crest: 12           # dB from the peak down to the rms level
  least_energy: 0.015  # ours: under this share of its reference, a hammer's energy is a slip, such as kJ for ft-lb
  usual_building: older homes

  # Where each class starts: the manual's table 20, and for traffic the advisory's table 2.
  perception:
    transient: {not perceptible: 0, barely perceptible: 0.04, distinctly perceptible: 0.25, strongly perceptible: 0.9,
                severe: 2.0}
    continuous: {not perceptible: 0, barely perceptible: 0.01, distinctly perceptible: 0.04, strongly perceptible: 0.10,
                 severe: 0.4}
    traffic: {not perceptible: 0, barely perceptible: 0.006, perceptible: 0.019, annoying: 0.10}

  soils:
    weak: {exponent: 1.4, confirmed: false, names: [soft, weak soil, soft soil, class i]}
    competent: {exponent: 1.3, confirmed: false, names: [competent soil, class ii]}
    hard: {exponent: 1.1, names: [hard soil, class iii]}
    rock: {exponent: 1.0, names: [hard rock, bedrock, class iv]}

  # Caltrans's classes (table 19), then FTA's. `like`, the other method's nearest class, is our choice.
  buildings:
    ruins: {transient: 0.12, continuous: 0.08, like: extremely susceptible, names: [extremely fragile, ancient monument]}
    fragile: {transient: 0.2, continuous: 0.1, like: extremely susceptible, names: [fragile building]}
    historic: {transient: 0.5, continuous: 0.25, like: extremely susceptible,
      names: [historic building, historic structure, historic church, historic house, historic home]}
    older homes: {transient: 0.5, continuous: 0.3, like: plain timber and masonry,
      names: [older residential, older residential structure, older house, old home, old house, older]}
    new homes: {transient: 1.0, continuous: 0.5, like: plain timber and masonry,
      names: [new residential, new residential structure, new house, newer home, new]}
    modern commercial: {transient: 2.0, continuous: 0.5, like: reinforced,
      names: [modern, commercial, industrial, modern industrial, modern industrial commercial]}
    reinforced: {fta: 0.5, like: modern commercial,
      names: [reinforced concrete, steel, reinforced concrete steel or timber, i]}
    engineered concrete and masonry: {fta: 0.3, like: older homes,
      names: [engineered, engineered concrete, engineered masonry, ii]}
    plain timber and masonry: {fta: 0.2, like: older homes,
      names: [plain, plain timber, plain masonry, non-engineered, non-engineered timber and masonry, iii]}
    extremely susceptible: {fta: 0.12, like: fragile, names: [susceptible, iv]}

  # A measured `buried` source decays by a power law, and any other as a surface wave.
  sources:
    impact pile driver: {ppv: 0.644, vdb: 104, caltrans: 0.65, energy: 36000, kind: buried,
      upper: impact pile driver upper range,
      names: [typical impact pile driver, impact piling]}
    impact pile driver upper range: {ppv: 1.518, vdb: 112, kind: buried, names: [impact pile driver upper]}
    vibratory pile driver: {ppv: 0.170, vdb: 93, caltrans: 0.65, kind: buried,
      upper: vibratory pile driver upper range,
      names: [sonic pile driver, typical sonic pile driver]}
    vibratory pile driver upper range: {ppv: 0.734, vdb: 105, kind: buried,
      names: [sonic pile driver upper range, sonic pile driver upper]}
    clam shovel drop: {ppv: 0.202, vdb: 94, names: [clam shovel]}
    hydromill in soil: {ppv: 0.008, vdb: 66, names: [hydromill soil]}
    hydromill in rock: {ppv: 0.017, vdb: 75, names: [hydromill rock]}
    vibratory roller: {ppv: 0.210, vdb: 94, names: [roller, vibratory compactor]}
    hoe ram: {ppv: 0.089, vdb: 87}
    large dozer: {ppv: 0.089, vdb: 87, names: [large bulldozer]}
    caisson drill: {ppv: 0.089, vdb: 87, names: [caisson drilling]}
    loaded truck: {ppv: 0.076, vdb: 86}
    jackhammer: {ppv: 0.035, vdb: 79}
    small dozer: {ppv: 0.003, vdb: 58, names: [small bulldozer]}
    hydraulic breaker: {caltrans: 0.24, energy: 5000}
    crack-and-seat: {caltrans: 2.4, names: [crack and seat operations]}
    freeway trucks: {traffic_mm: 2.0, kind: traffic, names: [traffic, truck traffic, highway traffic, heavy trucks]}
    freeway cars: {traffic_mm: 0.4, kind: traffic, names: [cars, autos]}  # a fifth of the trucks'; it may be a tenth
    # These need a measurement.
    train: {kind: traffic, names: [railroad, freight train, slow train]}
    pile driver: {kind: buried, names: [piling, pile driving, pile]}
    blasting: {kind: buried, transient: true, names: [blast]}
    drop ball: {transient: true, names: [wrecking ball]}
