# Answers that cannot be true together with the earlier ones, and those that are merely unlikely.
- id: interview.over-capacity
  when:
    - lanes: {value: $lanes}
    - traffic_known: {count: $count, unit: an hour}
    - test: $count > 2600 * $lanes
  then:
    - objection: {of: volume}
  because: '{lanes:g} lanes cannot carry {count:,.0f} vehicles in an hour. If that is for a day, say "{count:,.0f} a day"; or give the lanes again too.'
  source: Practice; a freely flowing lane carries some 2,400 vehicles an hour at most
  cases:
    - {given: {lanes: {value: 2}, traffic_known: {count: 12000, unit: an hour}}, fires: true}
    - {given: {lanes: {value: 6}, traffic_known: {count: 12000, unit: an hour}}, fires: false}

- id: interview.too-many-trucks
  when:
    - mix: {autos: $autos}
    - test: $autos < -0.001
  then:
    - objection: {of: trucks}
  because: That is more trucks than there are vehicles.
  source: Arithmetic
  cases:
    - {given: {mix: {autos: -5}}, fires: true}
    - {given: {mix: {autos: 0}}, fires: false}

- id: interview.too-many-rows
  when:
    - site_size: {count: $count, rows: $rows}
    - test: $rows > $count
  then:
    - objection: {of: rows}
  because: That is more rows than there are homes.
  source: Arithmetic
  cases:
    - {given: {site_size: {count: 1, rows: 2}}, fires: true}
    - {given: {site_size: {count: 12, rows: 2}}, fires: false}

- id: interview.rows-with-one-level
  when:
    - build: {}
    - rows: {value: $rows}
    - test: $rows > 1
  then:
    - objection: {of: rows}
  because: One predicted level can stand for one row only. Give the homes in the first row.
  source: Practice
  cases:
    - {given: {build: {value: 64}, rows: {value: 2}}, fires: true}
    - {given: {rows: {value: 2}}, fires: false}

- id: interview.on-the-road
  when:
    - standards: {unit: $unit, lane: $lane}
    - road: {edge: $edge}
    - front: {distance: $distance}
    - test: $distance < $lane
  then:
    - objection: {of: setback}
  because: "The road reaches {edge:g} {unit} from its centerline, so that leaves no room for a wall."
  source: Practice
  cases:
    - {given: {standards: &feet {unit: ft, speed: mph, lane: 12, median: 20, verge: 20, yard: 30, panel: 50, row: 150, roof: 20, reach: 2000}, road: {edge: 34}, front: {distance: 6}}, fires: true}
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 40}}, fires: false}

- id: interview.light-traffic
  when:
    - lanes: {value: $lanes}
    - volume: {value: $count, unit: $unit}
    - test: $count < $lanes * (25 if $unit == 'an hour' else 250)
  then:
    - doubt: {of: volume}
  because: 'That is very little traffic for {lanes:g} lanes. If {count:,.0f} {unit} is not what you meant, say "back".'
  source: Practice; a road built with a lane for each 25 vehicles an hour is rare
  cases:
    - {given: {lanes: {value: 4}, volume: {value: 10, unit: an hour}}, fires: true}
    - {given: {lanes: {value: 2}, volume: {value: 300, unit: an hour}}, fires: false}
