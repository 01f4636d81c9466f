# The units' standard dimensions, the road and its speeds. Questions are put in the order of these files and their rules.
- id: interview.us-standards
  when:
    - in_units: {system: us}
  then:
    - standards: {unit: ft, speed: mph, lane: 12, median: 20, verge: 20, yard: 30, panel: 50, row: 150, roof: 20, reach: 2000,
                  step: 4, options: [0, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24]}
  because: Lengths are in feet.
  source: Practice
  cases:
    - {given: {in_units: {system: us}}, fires: true, then: {standards: {lane: 12}}}
    - {given: {in_units: {system: metric}}, fires: false}

- id: interview.metric-standards
  when:
    - in_units: {system: metric}
  then:
    - standards: {unit: m, speed: km/h, lane: 3.6, median: 6, verge: 6, yard: 9, panel: 15, row: 45, roof: 6, reach: 600,
                  step: 1, options: [0, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7]}
  because: Lengths are in meters.
  source: Practice
  cases:
    - {given: {in_units: {system: metric}}, fires: true, then: {standards: {lane: 3.6}}}
    - {given: {in_units: {system: us}}, fires: false}

- id: interview.road
  when:
    - standards: {unit: $unit, lane: $lane, median: $median, reach: $reach}
    - ask: {lanes: {value: $lanes}}
    - let: {gap: $median if $lanes >= 4 else 0}
    - let: {between: "'a median' if $gap > 0 else 'no median'"}
  then:
    - road: {width: = $lanes * $lane / 2, edge: = ($lanes * $lane + $gap) / 2, reach: $reach}
    - assumption: {of: road}
  because: "The road is straight and level, with {lane:g} {unit} lanes and {between}, and the two directions share the traffic equally."
  source: Practice
  cases:
    - {given: {standards: &feet {unit: ft, speed: mph, lane: 12, median: 20, verge: 20, yard: 30, panel: 50, row: 150, roof: 20, reach: 2000}, lanes: {value: 6}},
       fires: true, then: {road: {width: 36, edge: 46}}}
    - {given: {standards: *feet, lanes: {value: 2}}, fires: true, then: {road: {width: 12, edge: 12}}}
    - {given: {standards: *feet}, fires: false}

- id: interview.one-speed
  when:
    - standards: {speed: $unit}
    - not: {truck_speed: {}}
    - ask: {speed: {unit: $unit, value: $speed}}
  then:
    - pace: {autos: $speed, trucks: $speed}
  because: All the traffic moves at one speed.
  source: FHWA-RD-77-108, whose emission levels depend on speed
  cases:
    - {given: {standards: *feet, speed: {unit: mph, value: 60}}, fires: true, then: {pace: {trucks: 60}}}
    - {given: {standards: *feet, speed: {unit: mph, value: 60}, truck_speed: {value: 55}}, fires: false}

- id: interview.two-speeds
  when:
    - truck_speed: {unit: $unit, value: $trucks}
    - ask: {speed: {unit: $unit, value: $speed}}
  then:
    - pace: {autos: $speed, trucks: $trucks}
  because: Trucks have a speed of their own.
  source: FHWA-RD-77-108, whose emission levels depend on speed
  cases:
    - {given: {speed: {unit: mph, value: 65}, truck_speed: {unit: mph, value: 55}}, fires: true, then: {pace: {autos: 65, trucks: 55}}}
    - {given: {speed: {unit: mph, value: 65}}, fires: false}
