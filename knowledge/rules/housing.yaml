# Housing sites under HUD's standard.
# A fact with `names` and `count` lists the rows that the remark applies to.
- id: housing.unacceptable
  about: {site_unacceptable: {}}
  say: "{names} {count:is|are} unacceptable. HUD decides such a site case by case."
  level: warning
  remedy: "Shield the site or choose another."
  source: "24 CFR 51.103 and 51.104"
  cases:
    - {given: {site_unacceptable: {names: [A], count: 1}}, fires: true}

- id: housing.normally-unacceptable
  about: {site_normally_unacceptable: {}}
  say: "{names} {count:is|are} normally unacceptable, so the building must keep out more sound than an ordinary one."
  level: warning
  remedy: "Shield the site, or check the rooms with china2 insulation --required."
  source: "24 CFR 51.103 and 51.104"
  cases:
    - {given: {site_normally_unacceptable: {names: [A], count: 1}}, fires: true}

- id: housing.only-together
  about: {only_together: {}}
  say: "At {names} each source would pass alone, but their sum does not."
  level: note
  source: "24 CFR 51.106"
  cases:
    - {given: {only_together: {names: [A], count: 1}}, fires: true}

- id: housing.near-boundary
  about: {near_boundary: {}}
  say: "The level is close to a boundary at {names}. A reviewer who rounds may reach another answer."
  level: warning
  source: "Our choice"
  cases:
    - {given: {near_boundary: {names: [A], count: 1}}, fires: true}

- id: housing.hour-for-day
  about: {hour_for_day: {}}
  say: >-
    At {names} a road's design hour stands for its DNL. That rule is unconfirmed. It needs heavy trucks of at most 10%
    of the day's traffic, and night traffic of at most 15% (also unconfirmed).
  level: note
  remedy: "With hourly counts, china2 field ldn gives the DNL itself."
  source: "24 CFR 51.106"
  cases:
    - {given: {hour_for_day: {names: [A], count: 1}}, fires: true}

- id: housing.too-much-heavy-trucks
  about: {too_much_heavy_trucks: {}}
  say: >-
    At {names} the share of heavy trucks is too high for the design hour to stand for the day. The DNL may be higher
    than shown, and the zone worse.
  level: warning
  remedy: "Find the road's DNL with china2 field ldn, and give that."
  source: "24 CFR 51.106"
  cases:
    - {given: {too_much_heavy_trucks: {names: [A], count: 1}}, fires: true}

- id: housing.too-much-night
  about: {too_much_night: {}}
  say: >-
    At {names} the share of night traffic is too high for the design hour to stand for the day. The DNL may be higher
    than shown, and the zone worse.
  level: warning
  remedy: "Find the road's DNL with china2 field ldn, and give that."
  source: "24 CFR 51.106"
  cases:
    - {given: {too_much_night: {names: [A], count: 1}}, fires: true}

- id: housing.modeled-road
  about: {modeled_road: {}}
  say: "The road's level at {names} is the study's build level, without its proposed walls."
  level: note
  remedy: "HUD tests a point 6.5 ft from the building, and counts railways and airports too."
  source: "24 CFR 51.103"
  cases:
    - {given: {modeled_road: {names: [A], count: 1}}, fires: true}

- id: housing.no-road-level
  about: {no_road_level: {}}
  say: "The study has no level for {names}, so no road was counted there."
  level: warning
  source: "Practice"
  cases:
    - {given: {no_road_level: {names: [A], count: 1}}, fires: true}

- id: housing.too-far
  about: {too_far: {}}
  say: "Left out, as farther than HUD counts such a source: {names}."
  level: warning
  remedy: "If it can be heard at the site, leave its distance blank to count it."
  source: "HUD, The Noise Guidebook, at second hand"
  cases:
    - {given: {too_far: {names: [A], count: 1}}, fires: true}

- id: housing.basis
  about: {housing_basis: {}}
  say: "This sums the levels given. It does not reproduce HUD's own calculator."
  level: note
  remedy: "Include main roads within 1,000 ft, railways within 3,000 ft and airports within 15 miles."
  source: "24 CFR 51.106"
  cases:
    - {given: {housing_basis: {}}, fires: true}
