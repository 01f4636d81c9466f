# The dwellings: how many, how far back and how far apart.
- id: interview.other-use
  when:
    - use: {value: $use}
    - test: $use not in ['home', 'B', 'b']
  then:
    - other_use: {value: $use}
  because: "This land use ({use}) has no dwellings of its own to count."
  source: 23 CFR 772.11
  cases:
    - {given: {use: {value: school}}, fires: true}
    - {given: {use: {value: home}}, fires: false}

- id: interview.counts-as
  when:
    - other_use: {}
    - not: {rows: {}}
    - not: {homes: {}}
    - ask: {worth: {value: $count}}
  then:
    - site_size: {count: $count, rows: 1}
  because: "The site counts as {count:g} {count:dwelling|dwellings}."
  source: 23 CFR 772.13, which leaves each agency to say how other uses are counted
  cases:
    - {given: {other_use: &school {value: school}, worth: {value: 8}}, fires: true, then: {site_size: {count: 8}}}
    - {given: {worth: {value: 8}}, fires: false}

- id: interview.counted-already
  when:
    - other_use: {}
    - not: {rows: {}}
    - homes: {value: $count}
  then:
    - site_size: {count: $count, rows: 1}
  because: "The site counts as {count:g} {count:dwelling|dwellings}."
  source: 23 CFR 772.13, which leaves each agency to say how other uses are counted
  cases:
    - {given: {other_use: *school, homes: {value: 8}}, fires: true}
    - {given: {homes: {value: 8}}, fires: false}

- id: interview.one-row
  when:
    - not: {other_use: {}}
    - not: {rows: {}}
    - ask: {homes: {value: $count}}
  then:
    - site_size: {count: $count, rows: 1}
  because: The dwellings stand in one row.
  source: 23 CFR 772.13, which judges a wall by the dwellings that it benefits
  cases:
    - {given: {homes: {value: 12}}, fires: true, then: {site_size: {rows: 1}}}
    - {given: {homes: {value: 12}, rows: {value: 2}}, fires: false}

- id: interview.several-rows
  when:
    - rows: {value: $rows}
    - ask: {homes: {value: $count}}
  then:
    - site_size: {count: $count, rows: $rows}
  because: "The dwellings are shared among {rows:g} {rows:row|rows}."
  source: 23 CFR 772.13, which judges a wall by the dwellings that it benefits
  cases:
    - {given: {homes: {value: 12}, rows: {value: 2}}, fires: true}
    - {given: {homes: {value: 12}}, fires: false}

- id: interview.from-the-edge
  when:
    - standards: {unit: $unit}
    - not: {from_centre: {}}
    - ask: {setback: {unit: $unit, value: $distance}}
  then:
    - front: {distance: $distance}
  because: "The first row is {distance:g} {unit} from the road's edge."
  source: 23 CFR 772.11, which puts receptors where people are often outdoors
  cases:
    - {given: {standards: &feet {unit: ft, speed: mph, lane: 12, median: 20, verge: 20, yard: 30, panel: 50, row: 150, roof: 20, reach: 2000}, setback: {unit: ft, value: 100}}, fires: true}
    - {given: {standards: *feet, setback: {unit: ft, value: 100}, from_centre: {value: 150}}, fires: false}

- id: interview.from-the-centre
  when:
    - from_centre: {value: $distance}
    - road: {edge: $edge}
  then:
    - front: {distance: = $distance - $edge}
  because: The distance from the edge is that from the centerline, less half the road.
  source: Arithmetic
  cases:
    - {given: {from_centre: {value: 150}, road: {edge: 34}}, fires: true, then: {front: {distance: 116}}}
    - {given: {road: {edge: 34}}, fires: false}

- id: interview.no-neighbours
  when:
    - site_size: {count: $count, rows: $rows}
    - test: $count <= $rows
  then:
    - along: {spacing: 0}
  because: With one dwelling in a row there is no spacing to ask about.
  source: Arithmetic
  cases:
    - {given: {site_size: {count: 1, rows: 1}}, fires: true}
    - {given: {site_size: &dozen {count: 12, rows: 2}}, fires: false}

- id: interview.spacing
  when:
    - standards: {unit: $unit}
    - site_size: {count: $count, rows: $rows}
    - test: $count > $rows
    - not: {frontage: {}}
    - not: {other_use: {}}
    - ask: {spacing: {unit: $unit, value: $spacing}}
  then:
    - along: {spacing: $spacing}
  because: The homes are evenly spaced.
  source: Practice
  cases:
    - {given: {standards: *feet, site_size: *dozen, spacing: {unit: ft, value: 70}}, fires: true}
    - {given: {standards: *feet, site_size: {count: 1, rows: 1}, spacing: {unit: ft, value: 70}}, fires: false}

- id: interview.frontage
  when:
    - site_size: {count: $count, rows: $rows}
    - test: $count > $rows
    - frontage: {value: $length}
  then:
    - along: {spacing: = $length / ceil($count / $rows)}
  because: Each home in a row has an equal share of the frontage.
  source: Practice
  cases:
    - {given: {site_size: *dozen, frontage: {value: 600}}, fires: true, then: {along: {spacing: 100}}}
    - {given: {site_size: *dozen}, fires: false}

- id: interview.length-of-site
  when:
    - standards: {unit: $unit}
    - other_use: {}
    - site_size: {count: $count, rows: $rows}
    - test: $count > $rows
    - not: {spacing: {}}
    - ask: {frontage: {unit: $unit, value: $length}}
  then:
    - assumption: {of: frontage}
  because: "The receptors are spread evenly along the site's {length:,.5g} {unit}."
  source: Practice
  cases:
    - {given: {standards: *feet, other_use: *school, site_size: *dozen, frontage: &front {unit: ft, value: 300}}, fires: true}
    - {given: {standards: *feet, site_size: *dozen, frontage: *front}, fires: false}

- id: interview.spacing-of-site
  when:
    - other_use: {}
    - site_size: {count: $count, rows: $rows}
    - test: $count > $rows
    - spacing: {value: $spacing}
  then:
    - along: {spacing: $spacing}
  because: The receptors are evenly spaced.
  source: Practice
  cases:
    - {given: {other_use: *school, site_size: *dozen, spacing: {value: 70}}, fires: true}
    - {given: {site_size: *dozen, spacing: {value: 70}}, fires: false}

- id: interview.one-point
  when:
    - site_size: {count: $count, rows: $rows}
    - test: $count <= $rows
    - frontage: {unit: $unit, value: $length}
  then:
    - assumption: {of: frontage}
  because: "One receptor, in the middle, stands for all {length:,.5g} {unit} of the site, so the wall may not cover its ends."
  source: Practice
  cases:
    - {given: {site_size: {count: 1, rows: 1}, frontage: *front}, fires: true}
    - {given: {site_size: *dozen, frontage: *front}, fires: false}
