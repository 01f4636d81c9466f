# What a day-night level means for a wall, alone and beside aircraft.
- fact: day_night
  says: "the road's Ldn is {ldn:.1f} dBA"
  # peak: the level of the loudest hour
  # night_share: the night's share of the Ldn's energy, with its penalty
  # from_volumes: whether hourly levels were scaled from volumes

- fact: hours_from_one
  says: "the hours are numbered 1 to 24"

- fact: aircraft_noise
  says: "the aircraft's Ldn is {aircraft:.1f} dBA, and the road's {road:.1f}"
  # limit: how far the combined level would fall if the road were silent

- fact: ruling_source
  says: "the dominant source is: {source}"

- fact: wall_heard
  says: "whether a wall would make a noticeable difference: {audible}"

- id: field.road-rules
  when:
    - aircraft_noise: {road: $road, aircraft: $aircraft}
    - let: {lead: "round($road - $aircraft, 1)"}
    - test: $lead > 0
  then:
    - ruling_source: {source: highway}
    - finding: {level: note}
  because: "The highway dominates: its Ldn is {lead:.1f} dB above the aircraft's."
  source: TRR 1058 (highways near airports)
  cases:
    - {given: {aircraft_noise: {road: 70, aircraft: 60}}, fires: true}
    - {given: {aircraft_noise: {road: 60, aircraft: 70}}, fires: false}

- id: field.aircraft-rule
  when:
    - aircraft_noise: {road: $road, aircraft: $aircraft}
    - let: {lead: "round($aircraft - $road, 1)"}
    - test: $lead > 0
  then:
    - ruling_source: {source: aircraft}
    - finding: {level: note}
  because: "The aircraft dominate: their Ldn is {lead:.1f} dB above the highway's."
  source: TRR 1058 (highways near airports)
  cases:
    - {given: {aircraft_noise: {road: 60, aircraft: 70}}, fires: true}
    - {given: {aircraft_noise: {road: 70, aircraft: 70}}, fires: false}

- id: field.neither-rules
  when:
    - aircraft_noise: {road: $road, aircraft: $aircraft}
    - test: round($aircraft - $road, 1) == 0
  then:
    - ruling_source: {source: neither}
    - finding: {level: note}
  because: "Neither source dominates: the highway and the aircraft have the same Ldn."
  source: TRR 1058 (highways near airports)
  cases:
    - {given: {aircraft_noise: {road: 70, aircraft: 70}}, fires: true}
    - {given: {aircraft_noise: {road: 70, aircraft: 71}}, fires: false}

- id: field.wall-unheard
  priority: 10
  when:
    - aircraft_noise: {limit: $limit}
    - let: {noticed: 3}
    - test: $limit < $noticed
  then:
    - wall_heard: {audible: false}
    - finding: {level: warning, remedy: "A wall does nothing for aircraft. Consider insulating the buildings instead."}
  because: >-
    A wall would make no noticeable difference. Even a silent highway would lower the combined level by only
    {limit:.1f} dB, and people notice about {noticed}.
  source: TRR 1058 (highways near airports); practice (the least change noticed)
  cases:
    - {given: {aircraft_noise: {limit: 1.2}}, fires: true}
    - {given: {aircraft_noise: {limit: 3.1}}, fires: false}

- id: field.wall-heard
  when:
    - aircraft_noise: {limit: $limit, road: $road, aircraft: $aircraft, combined: $combined}
    - not: {wall_heard: {audible: false}}
    - let: {wall: 10}
    - let: {gain: "$combined - 10 * log10(10 ** (($road - $wall) / 10) + 10 ** ($aircraft / 10))"}
  then:
    - wall_heard: {audible: true}
    - finding: {level: note, remedy: "Judge the wall by the fall in the combined level, not the highway's alone."}
  because: >-
    A wall could make a noticeable difference, up to a limit of {limit:.1f} dB that the aircraft set. One that takes
    {wall} dB off the highway lowers the combined level by {gain:.1f} dB.
  source: TRR 1058 (highways near airports)
  cases:
    - {given: {aircraft_noise: {limit: 10.41, road: 70, aircraft: 60, combined: 70.41}}, fires: true, says: by 7.4 dB}
    - given: {aircraft_noise: {limit: 1, road: 64, aircraft: 70, combined: 71}, wall_heard: {audible: false}}
      fires: false

- id: field.loud-nights
  when:
    - day_night: {ldn: $ldn, peak: $peak, night_share: $share}
    - let: {above: $ldn - $peak}
    - test: $above > 2
  then:
    - finding: {level: note, remedy: "Consider sleep as well: criteria for the loudest hour understate this site."}
  because: "The Ldn is {above:.1f} dB above the loudest hour, because the night makes up {share:.0%} of it."
  source: Practice
  cases:
    - {given: {day_night: {ldn: 74, peak: 70, night_share: 0.8}}, fires: true}
    - {given: {day_night: {ldn: 68.6, peak: 70, night_share: 0.4}}, fires: false}

- id: field.ldn-from-volumes
  about: {day_night: {from_volumes: true}}
  say: "Levels were scaled from volumes, which takes the speed and the share of trucks to be the same in every hour."
  level: note
  remedy: "Where trucks make up more of the night's traffic, measure the night hours."
  source: TRR 1058 (highways near airports)
  cases:
    - {given: {day_night: {from_volumes: true}}, fires: true}
    - {given: {day_night: {from_volumes: false}}, fires: false}

- id: field.hours-from-one
  about: {hours_from_one: {}}
  say: >-
    The hours run from 1 to 24, so each was taken to end at its number. If each begins at its number, the Ldn is
    {otherwise:.1f} dBA.
  level: warning
  remedy: "Head the column Hour ending or Hour beginning, or number the hours 0 to 23."
  source: Practice
  cases:
    - {given: {hours_from_one: {otherwise: 68.2}}, fires: true}
