# Words that narrow a request or reverse it. grammar/common.yaml says what happens where no slot takes one.

concepts:
  as_well: too, also, as well, additionally, in addition, on top of that, at the same time
  filler: in addition, on top of that, at the same time
  any_truck: truck, lorry, trucking, freight
  original: >-
    original, originally, (first|initial|starting|opening) (design|wall|version|scheme),
    what (i|we) (started|began) with, (wall|design|one) (i|we) (started|began) with
  previous: >-
    (first|initial|starting|opening) (design|wall|version|scheme), what (i|we) (started|began) with,
    (wall|design|one) (i|we) (started|began) with
  least: least, (lowest|smallest) (share|contribution)
  contribute: (lowest|smallest) (share|contribution)
  period: >-
    (at|by|during the|in the) night, nighttime, night time, overnight, (at|on) (the |)weekend, off peak,
    in (the |)(winter|summer|spring|autumn|rain|wet), (a|per|each|every) (year|month|week), annually, yearly
  road_part: >-
    ramp, slip road, frontage road, service road, (per|each|every) lane,
    (near|far|inside|outside|inner|outer|fast|slow|left|right|middle|hov|truck|one) lane
  effect: hurt, harm
  per_lane: (per|each|every) lane
  other_metric: lmax, lamax, lmin, lpeak, cnel, lden, dbc, indoors, inside, interior
  by_at_most: by up to
  level_top: uniform, constant, (level|flat) topped
  nearby: near, behind, outside, beside, next to
  still: still
  present_day: today, nowadays, existing
  except: (everything|anything) but
  each_one: apiece, each
  averaged: average height, on average
  at: at all (the |)(receptor|receiver|home|house)
  all: at all (the |)(receptor|receiver|home|house)
  receptor: at all (the |)(receptor|receiver|home|house)

values:
  direction:
    north: northbound, north bound, nb, (going|heading|travelling|traveling) north
    south: southbound, south bound, sb, (going|heading|travelling|traveling) south
    east: eastbound, east bound, eb, (going|heading|travelling|traveling) east
    west: westbound, west bound, wb, (going|heading|travelling|traveling) west
    in: inbound
    out: outbound
  stature:
    tallest: tallest, highest
    shortest: shortest, lowest
  loudness:
    loudest: loudest, noisiest
    quietest: quietest
