# FTA's Transit Noise and Vibration Impact Assessment Manual. The noise figures are those of the 2006 edition
# (FTA-VA-90-1003-06), chapters 3 to 6 and appendix B. Distances are in feet and speeds in mph.
# `confirmed: false` marks a figure that is from memory, or our own. It is flagged where it is used.

# Soft ground's G is slope * (1 - H / height), from 0 to `most`. It gives the 0.63 and 0.37 of the manual's example.
ground: {slope: 0.75, height: 42, most: 0.66, confirmed: false}

noise:
  line_decay: 15
  site_decay: 25  # remembered from the 2018 edition
  site_decay_confirmed: false
  other_site_decay: 20  # which the 2006 edition's example follows
  barrier: 5
  first_row: 4.5
  further_row: 1.5
  most_rows: 10
  receptor_height: 5
  trackside: 5   # a barrier this near the track has equations of its own
  close_call: 1  # the manual's table in whole decibels differs from its curves by up to this

  moderate: {line: [11.450, 0.953], start: 42, cubic: [71.662, -1.164, 0.018, -4.088e-5], end: 71, top: 65}
  severe: {line: [17.322, 0.940], start: 44, cubic: [96.725, -1.992, 0.0302, -1.043e-4], end: 77, top: 75}

  categories:
    "1": {metric: leq, names: [category 1, quiet, amphitheater, concert hall, recording studio]}
    "2": {metric: ldn, names: &homes [category 2, residential, residence, home, house, apartment, hotel, hospital,
      single-family, multi-family]}
    "3": {metric: leq, allowance: 5, names: &institutions [category 3, institutional, school, church, library]}

  tracks:
    welded: {names: [cwr, continuous welded, continuous welded rail, welded rail, ballast, ballasted, at grade,
      ballast and tie, tie and ballast, ballasted track]}
    jointed: {db: 5, names: [jointed track, jointed rail]}
    embedded: {db: 3, names: [embedded track]}
    aerial slab: {db: 4, names: [aerial, aerial structure, slab on aerial structure, slab on an aerial structure]}

  # `sel` is at 50 ft and 50 mph, and the level rises by k log(speed / 50). `confirmed` is about k.
  # The detailed assessment uses `ground_from` and `height`. Only the diesel locomotive's height is confirmed, and a
  # horn's, a car's and a fixed site's are our own.
  sources:
    diesel locomotive: {sel: 92, k: -10, ground_from: 29, height: 8, height_confirmed: true,
      names: [diesel electric locomotive, diesel loco]}
    electric locomotive: {sel: 90, k: 10, ground_from: 29, height: 2, names: [electric loco]}
    diesel multiple unit: {sel: 85, ground_from: 29, height: 2, names: [dmu]}
    rail car: {sel: 82, k: 20, ground_from: 42, height: 2, tracks: &rail [jointed, embedded, aerial slab],
      names: [coach, passenger car rail, commuter rail car]}
    transit car: {sel: 82, k: 20, ground_from: 42, height: 2, tracks: *rail,
      names: [light rail, light rail car, light rail vehicle, lrt, lrv, rapid transit, rail transit, streetcar]}
    monorail: {sel: 82, k: 20, ground_from: 42, height: 2, tracks: &guideway [jointed, embedded]}
    automated guideway steel: {sel: 80, k: 20, ground_from: 42, height: 2, tracks: *guideway,
      names: [agt steel, agt steel wheel, guideway steel, automated guideway steel wheel]}
    automated guideway rubber: {sel: 78, k: 20, ground_from: 29, height: 2, tracks: *guideway,
      names: [agt rubber, agt rubber tire, guideway rubber, automated guideway rubber tire]}
    maglev: {sel: 72, k: 20, ground_from: 42, height: 2, confirmed: false}
    locomotive horn: {sel: 110, ground_from: 29, height: 8, within: 1320, names: [train horn]}
    transit horn: {sel: 93, k: -10, ground_from: 29, height: 8, within: 660, names: [transit car horn]}
    car or van: {sel: 74, k: 30, ground_from: 29, height: 0, names: [auto, automobile, van]}
    diesel bus: {sel: 82, k: 15, ground_from: 29, height: 3, names: [bus, diesel buses]}
    electric bus: {sel: 80, k: 28, ground_from: 29, height: 3, names: [trolleybus, electric buses]}
    hybrid bus: {sel: 83, k: 15, ground_from: 29, height: 3, confirmed: false, measure: true, names: [hybrid buses]}
    # Fixed sites. `sel` is for `per` events an hour. A site with two kinds of event takes two rows, which add.
    rail yard: {sel: 118, per: 20, height: 8, names: [yard]}
    layover: {sel: 109, per: 1, height: 8, names: [layover track]}
    crossover: {sel: 100, per: 1, height: 2}
    crossing bell: {sel: 109, per: 3600, height: 8, names: [crossing signal]}  # its events are seconds
    bus storage: {sel: 111, per: 100, height: 3, names: [bus storage yard]}
    bus depot: {sel: 114, per: 200, height: 3, names: [bus operating facility]}
    bus depot servicing: {sel: 114, per: 60, height: 3, names: [buses serviced, bus depot serviced]}
    transit center: {sel: 101, per: 20, height: 3, names: [transit centre]}
    ferry: {sel: 97, per: 4, height: 8, names: [ferry terminal]}
    ferry with fog horn: {sel: 100, per: 4, height: 8, names: [ferry fog horn]}
    garage: {sel: 92, per: 1000, height: 0, names: [parking garage]}
    park and ride: {sel: 101, per: 2000, height: 0, names: [park and ride cars, park and ride lot, park ride]}
    park and ride buses: {sel: 101, per: 24, height: 3, names: [park and ride bus]}

  # Existing Ldn, by the distance to each kind of source, and by people a square mile.
  estimates:
    interstate_distance: {bounds: [50, 100, 200, 400, 800], levels: [75, 70, 65, 60, 55, 50]}
    road_distance: {bounds: [50, 100, 200, 400], levels: [70, 65, 60, 55, 50]}
    railway_distance: {bounds: [30, 60, 120, 240, 500, 800], levels: [75, 70, 65, 60, 55, 50, 45], daytime_too: false}
    density: {bounds: [100, 300, 1000, 3000, 10000, 30000], levels: [35, 40, 45, 50, 55, 60, 65]}

  screening:
    commuter rail: {open: 750, behind_buildings: 375}
    commuter rail with horns: {open: 1600, behind_buildings: 1200}
    rapid transit: {open: 700, behind_buildings: 350}
    light rail: {open: 350, behind_buildings: 175}
    busway: {open: 500, behind_buildings: 250}
    bus rapid transit: {open: 200, behind_buildings: 100, names: [brt]}
    yard: {open: 1000, behind_buildings: 650, names: [rail yard]}
    transit center: {open: 225, behind_buildings: 150, names: [transit centre, park and ride]}

# Pendakur and McLean, TRR 1240 (1989), on Vancouver's automated light rail.
passbys:
  constant: 49       # 10 log(1000 * 80 km/h)
  speed_kmh: 80
  usual_offset: -22  # Leq less Lmax in the paper's table, which states no service
  day_to_24_hours: -3
  new_noise: 5
  noisy_district: -5
  high_impact: 55

# FTA 2018 tables 6-2 to 6-4, as public works cite them: for frequent, occasional and infrequent events.
vibration_limits:
  frequent_above: 70
  infrequent_below: 30
  usual_category: "2"
  categories:
    "1": {vdb: [65, 65, 65], names: [category 1, sensitive instruments, laboratory]}
    "2": {vdb: [72, 75, 80], dba: [35, 38, 43], names: *homes}
    "3": {vdb: [75, 78, 83], dba: [40, 43, 48], names: *institutions}
    concert hall: {vdb: [65, 65, 65], dba: [25, 25, 25]}
    studio: {vdb: [65, 65, 65], dba: [25, 25, 25], names: [recording studio, tv studio]}
    auditorium: {vdb: [72, 80, 80], dba: [30, 38, 38]}
    theater: {vdb: [72, 80, 80], dba: [35, 43, 43], names: [theatre]}

# FTA 2018 section 6.4, as public works cite it. The curves agree within 0.6 dB with chapter 10 of the 2006 edition.
vibration:
  nearest: 10  # the curves mislead outside these distances
  farthest: 300
  resonance: 6
  probable_from: 5
  busy_line: 12  # trains a day
  noticeable_rise: 3
  usual_spectrum: low
  floors: [{up_to: 5, db: -2}, {up_to: 10, db: -1}]
  vehicles:
    locomotive: {speed: 50, curve: [92.28, 14.81, -14.17, 1.65],
      names: [diesel locomotive, electric locomotive, commuter rail, freight, freight train]}
    light rail: {speed: 50, curve: [85.88, -1.06, -2.32, -0.87],
      names: [rapid transit, lrt, lrv, light rail vehicle, transit car, streetcar]}
    rubber tires: {speed: 30, curve: [66.08, 34.28, -30.25, 5.40],
      names: [bus, buses, diesel bus, electric bus, hybrid bus, rubber tyres, rubber tired, tires, tyres]}
  adjustments:
    wheels:
      good: {names: [normal, smooth, resilient wheels]}
      stiff suspension: {db: 8, names: [stiff, stiff primary suspension]}
      worn: {db: 10, worn: true, names: [flat, worn wheels, flat wheels, wheel flats, worn or flat]}
    track:
      welded: {names: [cwr, continuous welded, continuous welded rail, good, normal, smooth, ballast,
        ballasted, ballast and tie, tie and ballast]}
      worn: {db: 10, worn: true, names: [corrugated, worn track, corrugated track, worn or corrugated]}
      crossover within 100 ft: {db: 10, names: [crossover 100]}
      crossover: {db: 10, taken_as: a crossover within 100 ft, names: [special trackwork, turnout, switch, frog]}
      crossover within 200 ft: {db: 5, names: [crossover 200]}
      jointed: {db: 5, names: [jointed track, jointed rail]}
      uneven road: {db: 5, names: [uneven, uneven roadway, rough road]}
    treatment:
      untreated: {names: ["no"]}
      floating slab: {db: -15}
      ballast mat: {db: -10}
      resiliently supported ties: {db: -10, names: [resilient ties]}
      resilient fasteners: {db: -5, names: [high-resilience fasteners, fasteners]}
    structure:
      at grade: {names: [surface, open cut]}
      elevated: {db: -10, names: [aerial, elevated structure]}
      bored tunnel: {spectrum: typical, names: [tunnel, subway, bored]}
      subway station: {db: -5, spectrum: typical, names: [station]}
      cut and cover: {db: -3, spectrum: typical}
      tunnel in rock: {db: -15, spectrum: typical, names: [rock, in rock, subway in rock, rock tunnel]}
    ground:
      normal: {names: [soil, normal soil, ordinary]}
      efficient soil: {db: 10, names: [efficient]}
      rock layer: {by_distance: [[50, 2], [100, 4], [150, 6], [200, 9]], names: [rock]}
    building:
      wood frame: {db: -5, names: [wood, wood house, wood frame house, timber]}
      masonry 1-2 stories: {db: -7, names: [masonry 1-2, masonry 1-2 story, masonry 1-2 storeys, low masonry]}
      masonry 3-4 stories: {db: -10, names: [masonry 3-4, masonry 3-4 story, masonry 3-4 storeys]}
      large on piles: {db: -10, names: [piles, large masonry on piles]}
      large on footings: {db: -13, names: [footings, spread footings, large masonry on spread footings]}
      on rock: {names: [rock, foundation in rock]}
    spectrum:
      low: {db: -50, names: [below 30 hz, low frequency]}
      typical: {db: -35, names: [mid, middle, medium, 30 to 60 hz, 30-60 hz]}
      high: {db: -20, names: [above 60 hz, high frequency]}
