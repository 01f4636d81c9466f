# The constants of china2 housing and china2 insulation. docs/housing.md explains the methods.
housing:
  source: 24 CFR 51.101 to 51.106, and appendix I
  # reach: the feet within which a source is counted. penalty: the dB added first.
  kinds:
    road: {reach: 1000, names: [highway, roadway, street, traffic, freeway]}
    rail: {reach: 3000, names: [railway, railroad, train, transit]}
    aircraft: {reach: 79200, names: [airport, air, aviation]}
    impulsive: {penalty: 8, names: [impulse, loud impulsive, blasting]}
  # to_dnl: the dB added to get DNL. An hourly metric is a highway's design hour.
  metrics:
    dnl: {to_dnl: 0, names: [ldn]}
    cnel: {to_dnl: 0}
    nef: {to_dnl: 35}
    leq: {to_dnl: 0, hourly: true, confirmed: false, names: [laeq, leq h, design hour leq, peak hour leq, peak leq, hourly leq, leq 1 h]}
    l10: {to_dnl: -3, hourly: true, confirmed: false, names: [l10 h, peak hour l10, design hour l10]}
  # The most of the day's traffic, in percent, for which an hour may stand for the day. The night's is unconfirmed.
  most_percent: {heavy_trucks: 10, night: 15}
  # In rising order, with the reduction that the building must give. An ordinary one is credited with 20 dB.
  zones:
    - {up_to: 65, zone: acceptable, reduction: 20}
    - {up_to: 70, zone: normally_unacceptable, reduction: 25}
    - {up_to: 75, zone: normally_unacceptable, reduction: 30}
    - {zone: unacceptable}  # decided case by case
  near_boundary: 0.5  # dB; our choice

insulation:
  source: Hogan and Ravnkilde, TRR 1033; 24 CFR 51.101; FAA AC 150/5000-9B
  # The indoor goal, whether a room must be below it, and the least gain of a treatment. The first is the default.
  programs:
    hud: {goal: 45, by_zone: true}  # the zones above also ask for a reduction
    faa: {goal: 45, below: true, gain: 5}
  reverberation: 0.5  # s, for a room with a volume and no time; our choice
  good_within: 2      # dB between a measured reduction and its design, at San Jose
  most_exterior: 76   # CNEL above which San Jose held that no insulation makes a home compatible
  constructions:
    # OITC, mostly after Canada's National Research Council
    opening: {rating: 0, names: [open, gap, hole]}
    sided stud wall: {rating: 25, names: [stud wall, siding]}
    cement stucco: {rating: 29, names: [stucco, stucco wall]}
    brick veneer: {rating: 40, names: [brick veneer wall]}
    ordinary window: {rating: 22, names: [single window, double window]}
    storm window at 1 in: {rating: 25, names: [storm window 1 in, storm window 1 inch]}  # the low end of 25 to 27
    storm window at 3 in: {rating: 30, names: [storm window 3 in, storm window 3 inch]}
    # A whole building's reduction, after FHWA-HEP-10-025, table 6
    open windows: {rating: 10, whole: true}
    light frame: {rating: 20, whole: true}
    light frame with storm windows: {rating: 25, whole: true, names: [light frame storm windows]}
    masonry: {rating: 25, whole: true, names: [masonry single glazed]}
    masonry double glazed: {rating: 35, whole: true, names: [masonry with double glazing]}
