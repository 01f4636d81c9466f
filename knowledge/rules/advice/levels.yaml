# Advice on whether the levels are right: tunnels, grades, old emission levels and aircraft.
- id: advice.near-portal
  priority: 95
  when:
    - advising: {about: $about}
    - test: $about in ["site", "tunnel"]
    - site_outline: {unit: $unit, foot: $foot}
    - let: {reach: 100 * $foot}  # the 70 ft of the source, and half a wide mouth, since a portal is given as a point
    - ask: {neighbour: {kind: tunnel_portal, reach: $reach, name: $name, who: $who, nearest: $nearest, distance: $distance}}
    - test: $distance <= $reach
    - let: {front: 70 * $foot, behind: 40 * $foot}
  then:
    - finding:
        level: warning
        subject: $name
        remedy: >-
          The excess dies out within {front:.0f} {unit} in front of the mouth, and within {behind:.0f} {unit} behind it on
          top of the tunnel. Measure there, or allow for it in the build level.
    - advised: {about: tunnel}
  because: >-
    {who} {who:is|are} close to a tunnel portal, {nearest} only {distance:,.0f} {unit} away. At the mouth the level can be
    7 dB higher than this model shows.
  source: Transportation Research Record 1058
  cases:
    - given:
        advising: {about: site}
        site_outline: &us {unit: ft, foot: 1}
        neighbour: {kind: tunnel_portal, reach: 100, name: P, who: [R1], nearest: R1, distance: 40}
      fires: true
      says: only 40 ft away
    - given: &far
        advising: {about: tunnel}
        site_outline: *us
        neighbour: {kind: tunnel_portal, reach: 100, name: P, who: [], nearest: R1, distance: 101}
      fires: false

- id: advice.far-portal
  priority: 15
  when:
    - advising: {about: tunnel}
    - site_outline: {unit: $unit, foot: $foot}
    - let: {reach: 100 * $foot}
    - ask: {neighbour: {kind: tunnel_portal, reach: $reach, name: $name, nearest: $nearest, distance: $distance}}
    - test: $distance > $reach
    - let: {front: 70 * $foot}
  then:
    - finding: {level: note, subject: $name}
    - advised: {about: tunnel}
  because: >-
    The nearest home to the portal, {nearest}, is {distance:,.0f} {unit} from it. A portal adds up to 7 dB at its mouth but
    nothing beyond about {front:.0f} {unit}, so no allowance is needed.
  source: Transportation Research Record 1058
  cases:
    - {given: *far, fires: true, says: no allowance}
    - {given: {advising: {about: site}, site_outline: *us}, fires: false}

- id: advice.unplaced-portal
  priority: 92
  when:
    - advising: {about: $about}
    - test: $about in ["site", "tunnel"]
    - site_outline: {unit: $unit, foot: $foot}
    - let: {reach: 100 * $foot}
    - ask: {neighbour: {kind: tunnel_portal, reach: $reach, name: $name, distance: null}}
    - let: {front: 70 * $foot, behind: 40 * $foot}
  then:
    - finding:
        level: note
        subject: $name
        remedy: >-
          Check for homes within {front:.0f} {unit} in front of the mouth, or {behind:.0f} {unit} behind it on top. With x
          and y for the portal and the receptors, I can do that.
    - advised: {about: tunnel}
  because: "I cannot tell how near the tunnel portal is to the homes. At its mouth the level can be 7 dB higher than modeled."
  source: Transportation Research Record 1058
  cases:
    - {given: {advising: {about: site}, site_outline: *us, neighbour: {kind: tunnel_portal, reach: 100, name: P}}, fires: true}
    - {given: *far, fires: false}

- id: advice.turn-on-grade
  priority: 94
  when:
    - advising: {about: $about}
    - test: $about in ["site", "grade"]
    - ask:
        unadjusted_climb:
          {vehicles: [heavy_truck, short_truck, long_truck], steep: 3, roads: $roads, climb: $climb, rise: $rise, receptor: $receptor}
    - test: $rise >= 0.1 or $about == "grade"
  then:
    - finding: {level: "= 'warning' if $rise >= 0.5 else 'note'", remedy: 'Set "grade: true" on {roads:that roadway|those roadways} in the study file.'}
    - advised: {about: grade}
  because: >-
    Heavy trucks climb up to {climb:.1f}% on {roads} with the grade adjustment off. Turning it on would add {rise:.1f} dB at
    {receptor}.
  source: Transportation Research Record 1058
  cases:
    - given:
        advising: {about: site}
        unadjusted_climb: {vehicles: &heavy [heavy_truck, short_truck, long_truck], steep: 3, roads: [NB], climb: 5, rise: 1.2, receptor: R1}
      fires: true
      says: add 1.2 dB
    - given:
        advising: {about: site}
        unadjusted_climb: {vehicles: *heavy, steep: 3, roads: [Ramp], climb: 5, rise: 0.02, receptor: R1}
      fires: false

- id: advice.two-way-slope
  priority: 91
  when:
    - advising: {about: $about}
    - test: $about in ["site", "grade"]
    - ask: {lone_descent: {vehicles: [heavy_truck, short_truck, long_truck], steep: 3, road: $road, descent: $descent, adjusted: false}}
  then:
    - finding: {level: note, subject: $road, remedy: 'If it does, draw each direction as its own roadway, with "grade: true" on the climb.'}
    - advised: {about: grade}
  because: >-
    {road} is the only roadway, and is drawn running down a {descent:.1f}% slope. If it carries both directions, its heavy
    trucks climb too, and are louder than modeled.
  source: Transportation Research Record 1058
  cases:
    - {given: {advising: {about: site}, lone_descent: {vehicles: *heavy, steep: 3, road: US1, descent: 4, adjusted: false}}, fires: true}
    - {given: {advising: {about: site}, lone_descent: {vehicles: *heavy, steep: 3, road: US1, descent: 4, adjusted: true}}, fires: false}

- id: advice.old-emissions
  priority: 90
  when:
    - advising: {about: $about}
    - test: $about in ["site", "emissions"]
    - site_outline: {emissions: fhwa-1977}
    - ask: {other_emissions: {emissions: tnm, receptor: $receptor, fall: $fall}}
    - let: {change: -$fall}
  then:
    - finding: {level: note, subject: emissions, remedy: "Unless you are repeating an old study, use the tnm set or your state's own."}
    - advised: {about: emissions}
  because: >-
    The fhwa-1977 emission levels describe the vehicles of the 1970s, and predictions made with them ran 4 dB above
    measurements in Colorado. The tnm set would change the level at {receptor} by {change:+.1f} dB.
  source: CDOT-R-TG-95-6
  cases:
    - given: {advising: {about: site}, site_outline: {emissions: fhwa-1977}, other_emissions: {emissions: tnm, receptor: R1, fall: 1.5}}
      fires: true
      says: -1.5 dB
    - given: {advising: {about: site}, site_outline: {emissions: tnm}, other_emissions: {emissions: tnm, receptor: R1, fall: 0}}
      fires: false

- id: advice.airport
  priority: 80
  when:
    - advising: {about: $about}
    - test: $about in ["site", "airport"]
    - ask: {neighbour: {kind: airport, reach: 0}}
  then:
    - finding:
        level: note
        subject: airport
        remedy: "Put the road's noise in Ldn with china2 field ldn, and compare it with the airport's contours before promising relief."
    - advised: {about: airport}
  because: "An airport is near. A wall does nothing against aircraft, and these levels leave them out."
  source: Transportation Research Record 1058
  cases:
    - {given: {advising: {about: site}, neighbour: {kind: airport, reach: 0}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}

- id: advice.aircraft-share
  priority: 14
  when:
    - advising: {about: airport}
    - ask: {wall_gain: {most: $most, receptor: $receptor}}
    - let: {heard: "10 * log10(2 / (1 + 10 ** (-$most / 10)))"}
  then:
    - finding: {level: note, subject: $receptor}
  because: >-
    If aircraft were as loud as the road at {receptor}, the wall's {most:.1f} dB would lower the total level there by only
    {heard:.1f} dB.
  source: Transportation Research Record 1058; the sum of energies
  cases:
    - {given: {advising: {about: airport}, wall_gain: {most: 10, receptor: R1}}, fires: true, says: only 2.6 dB}
    - {given: {advising: {about: site}, wall_gain: {most: 10, receptor: R1}}, fires: false}
