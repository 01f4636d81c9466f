# Carbon monoxide: what is over a standard, and how far the screening can be trusted.
# A fact with `names` and `count` lists the rows that the remark applies to.
- id: co.over-one-hour
  about: {over_one_hour: {}}
  say: "The one-hour level is over its standard at {names}."
  level: warning
  remedy: "Check the emission factors and the background, then model the site with EPA's current program."
  source: "40 CFR 50.8"
  cases:
    - {given: {over_one_hour: {names: [A], count: 1}}, fires: true}

- id: co.over-eight-hours
  about: {over_eight_hours: {}}
  say: "The eight-hour level is over its standard at {names}."
  level: warning
  remedy: "Check the emission factors and the background, then model the site with EPA's current program."
  source: "40 CFR 50.8"
  cases:
    - {given: {over_eight_hours: {names: [A], count: 1}}, fires: true}

- id: co.screening
  about: {co_basis: {}}
  say: >-
    This is screening, by CALINE3's equations, and queues at signals are not modeled. EPA has replaced CALINE3 with
    AERMOD.
  level: note
  source: "EPA-454/B-16-006"
  cases:
    - {given: {co_basis: {}}, fires: true}

- id: co.standards-unconfirmed
  about: {co_basis: {confirmed: false}}
  say: >-
    The standards, {one_hour:g} ppm for one hour and {eight_hour:g} for eight, are unconfirmed, and they decide what is
    over.
  level: note
  remedy: "Check them against the regulation."
  source: "40 CFR 50.8; 17 CCR 70200"
  cases:
    - {given: {co_basis: {confirmed: false, one_hour: 35, eight_hour: 9}}, fires: true}
    - {given: {co_basis: {confirmed: true}}, fires: false}

- id: co.light-wind
  about: {co_weather: {speed: $speed}}
  when:
    - test: $speed < 1
  say: "The wind of {speed:g} m/s is under 1 m/s, which is outside the model's range. In such winds CALINE3 ran high."
  level: warning
  source: "Benson, Nokes and Cramer, TRR 1058"
  cases:
    - {given: {co_weather: {speed: 0.5}}, fires: true}
    - {given: {co_weather: {speed: 1}}, fires: false}

- id: co.odd-roughness
  about: {co_weather: {roughness: $roughness}}
  when:
    - test: not 3 <= $roughness <= 400
  say: "A roughness of {roughness:g} cm is outside the model's usual range, 3 to 400 cm (unconfirmed)."
  level: warning
  source: "Benson, CALINE3 (1979)"
  cases:
    - {given: {co_weather: {roughness: 1}}, fires: true}
    - {given: {co_weather: {roughness: 10}}, fires: false}

- id: co.not-an-hour
  about: {co_weather: {averaging_time: $averaging_time}}
  when:
    - test: $averaging_time != 60
  say: "The levels given as one hour's are {averaging_time:g}-minute means, so the standards do not apply to them."
  level: warning
  source: "Benson, CALINE3 (1979)"
  cases:
    - {given: {co_weather: {averaging_time: 30}}, fires: true}
    - {given: {co_weather: {averaging_time: 60}}, fires: false}

- id: co.no-background
  about: {co_weather: {stated: $stated}}
  when:
    - test: "'background' not in $stated"
  say: "No one-hour background was given, so that level is the roads' alone. The standards apply to the total."
  level: warning
  remedy: "Give a monitor's level with --background."
  source: "Benson, CALINE3 (1979)"
  cases:
    - {given: {co_weather: {stated: []}}, fires: true}
    - {given: {co_weather: {stated: [background]}}, fires: false}

- id: co.one-background
  about: {co_weather: {stated: $stated, background: $background}}
  when:
    - test: $background > 0 and 'background_8h' not in $stated
  say: "The one-hour background also stands for the eight-hour background, which overstates it."
  level: note
  remedy: "Give it with --background-8h."
  source: "Our choice"
  cases:
    - {given: {co_weather: {stated: [], background: 3}}, fires: true}
    - {given: {co_weather: {stated: [background_8h], background: 3}}, fires: false}

- id: co.usual-persistence
  about: {co_weather: {stated: $stated}}
  when:
    - test: "'persistence' not in $stated"
  say: >-
    Eight-hour levels use the usual persistence factor, {persistence:g}. One mountain town measured about half that.
  level: note
  remedy: "Find a local factor with china2 air monitor, and give it with --persistence."
  source: "Benson, Nokes and Cramer, TRR 1058"
  cases:
    - {given: {co_weather: {stated: [], persistence: 0.7}}, fires: true}
    - {given: {co_weather: {stated: [persistence]}}, fires: false}

- id: co.far-from-road
  about: {far_from_road: {}}
  say: >-
    If the terrain is rough, do not trust the results at {names}, far from any road. In a mountain town, 7 of 9 results
    beyond 190 m were less than half of what was measured.
  level: note
  source: "Benson, Nokes and Cramer, TRR 1058"
  cases:
    - {given: {far_from_road: {names: [A], count: 1}}, fires: true}

- id: co.in-mixing-zone
  about: {in_mixing_zone: {}}
  say: "{names} {count:is|are} over a road or within its mixing zone, where people do not usually stay."
  level: note
  source: "Benson, CALINE3 (1979)"
  cases:
    - {given: {in_mixing_zone: {names: [A], count: 1}}, fires: true}

- id: co.above-lid
  about: {above_lid: {}}
  say: "{names} {count:is|are} above the mixing height, which is outside the model's range."
  level: warning
  source: "Benson, CALINE3 (1979)"
  cases:
    - {given: {above_lid: {names: [A], count: 1}}, fires: true}

- id: co.study-roads
  about: {study_road: {}}
  say: >-
    {names} {count:was|were} taken as level with the receptors' ground, with no walls, and with the noise study's
    traffic. The mixing zone adds an unconfirmed margin to each side of the pavement.
  level: note
  remedy: >-
    The worst hour for CO may be slower and busier. For that, or for a cut, fill or bridge, use a table of links.
  source: "Our choice"
  cases:
    - {given: {study_road: {names: [A], count: 1}}, fires: true}

- id: co.short-link
  about: {short_link: {}}
  say: "{names} {count:is|are} shorter than the road is wide, which is outside the model's range."
  level: warning
  remedy: "Join short segments."
  source: "Benson, CALINE3 (1979)"
  cases:
    - {given: {short_link: {names: [A], count: 1}}, fires: true}

- id: co.unplaced
  about: {unplaced_receptor: {}}
  say: "{names} {count:has|have} no position, and {count:was|were} left out."
  level: warning
  source: "Practice"
  cases:
    - {given: {unplaced_receptor: {names: [A], count: 1}}, fires: true}

- id: co.measured
  about: {co_basis: {agreed: $agreed}}
  say: "{agreed:.0%} of the measured receptors are predicted within a factor of two, which is an error of 33."
  level: note
  source: "Benson, Nokes and Cramer, TRR 1058"
  cases:
    - {given: {co_basis: {agreed: 0.5}}, fires: true}
    - {given: {co_basis: {agreed: null}}, fires: false}

- id: co.mountain-town
  about: {co_basis: {altitude: $altitude}}
  when:
    - test: $altitude >= 1000
  say: >-
    In a mountain town, mornings were worst, with cold starts and a 4% climb, though evenings were 35 to 55% busier. A
    wood stove, at 11 to 44 g/min, gives more than an idling car, at 8.
  level: note
  remedy: "Model the morning, and put stoves in the background."
  source: "Benson, Nokes and Cramer, TRR 1058"
  cases:
    - {given: {co_basis: {altitude: 2499}}, fires: true}
    - {given: {co_basis: {altitude: 50}}, fires: false}

- id: co.credit-the-fleet
  about: {over_eight_hours: {}}
  say: >-
    In one study, better signals halved levels in moderate traffic. Near capacity they did no more than the newer fleet,
    which gave 18%.
  level: note
  remedy: "Credit the newer fleet before crediting a project."
  source: "Benson, Nokes and Cramer, TRR 1058"
  cases:
    - {given: {over_eight_hours: {names: [A], count: 1}}, fires: true}

- id: co.local-persistence
  about: {monitored: {persistence: $persistence}}
  say: >-
    This record of {days} {days:day|days} gives a persistence factor of {persistence:.2f}, where 0.6 to 0.7 is usual.
  level: note
  remedy: "If it covers the worst season, prefer it: give it to china2 air co with --persistence."
  source: "Benson, Nokes and Cramer, TRR 1058"
  cases:
    - {given: {monitored: {persistence: 0.39, days: 40}}, fires: true}

- id: co.day-filled
  about: {day_filled: {}}
  say: "Hours are missing on {names}. Those between two readings were interpolated."
  level: note
  source: "Benson, Nokes and Cramer, TRR 1058"
  cases:
    - {given: {day_filled: {names: [A], count: 1}}, fires: true}

- id: co.day-dropped
  about: {day_dropped: {}}
  say: "{names} {count:lacks|lack} too many hours, and {count:does|do} not count."
  level: warning
  source: "Benson, Nokes and Cramer, TRR 1058"
  cases:
    - {given: {day_dropped: {names: [A], count: 1}}, fires: true}

- id: co.hours-ending
  about: {hours_ending: {}}
  say: "The hours run from 1 to 24, so each was taken as the hour that ends then."
  level: note
  source: "Practice"
  cases:
    - {given: {hours_ending: {names: [A], count: 1}}, fires: true}
