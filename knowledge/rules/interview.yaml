# The interview: what must be known to sketch a site, and what is assumed in place of the rest.
# Figures are in the study's units. A `default` is offered with its question; `expects` holds the plain reason for asking,
# and the default's other fields. knowledge/language/interview.yaml says how answers are worded.
#
# The rules conclude `road`, `flow`, `homes_drawn`, `wall_line` and `judged_by`, from which the study is drawn.
# The `because` of an `assumption` is told to the user and saved with the study; that of an `objection` turns an answer down.
- fact: standards
  says: "lengths are in {unit}"

- fact: lanes
  says: "the road has {value:g} lanes"
  key: []
  question: How many lanes has the road, counting both directions?
  default: 4
  expects: {why: "The lanes give the road's width, and so how far away the far traffic is. A wall does less against it."}

- fact: speed
  says: "traffic moves at {value:.4g} {unit}"
  key: [unit]
  question: "How fast does the traffic move, in {unit}?"
  default: {us: 60, metric: 100}
  expects: {why: "Tyre noise climbs steeply with speed. Give the speed when traffic flows freely, which is when it is loudest."}

- fact: truck_speed
  says: "trucks move at {value:.4g} {unit}"

- fact: volume
  says: "the road carries {value:,.0f} {of} {unit}"
  key: []
  question: How many vehicles will it carry, both directions together? Give the busiest hour, or say "a day".
  default: 3000
  expects:
    why: Twice the traffic is 3 dB more. Impacts are judged in the loudest hour of the design year, some 20 years on.
    with: {unit: an hour, of: vehicles}

- fact: busiest_hour
  says: "the busiest hour has {value:g}% of the day's traffic"
  key: []
  question: What percentage of the day's traffic comes in the busiest hour?
  default: 10
  expects: {why: "You gave traffic by the day, and impacts are judged on one hour."}

- fact: heavy
  says: "heavy trucks come to {value:,g} {unit}"
  key: []
  question: How much of the traffic is trucks, in percent?
  default: 8
  expects:
    why: A heavy truck is as loud as ten cars or so, and its exhaust stack is high enough to be heard over a low wall.
    with: {unit: percent}

- fact: medium
  says: "medium trucks come to {value:,g} {unit}"

- fact: homes
  says: "there {value:is|are} {value:,g} {value:dwelling|dwellings}"
  key: []
  question: How many homes face the road? If it is a school, a park or the like, say which.
  default: 10
  expects: {why: "A policy allows so much wall for each benefited dwelling, so the number decides what can be afforded."}

- fact: use
  says: "the land use is \"{value}\""

- fact: rows
  says: "the dwellings stand in {value:g} {value:row|rows}"

- fact: setback
  says: "the nearest listeners are {value:,.4g} {unit} from the road's edge"
  key: [unit]
  question: "How far is it from the near edge of the road to where people spend time outdoors, in {unit}?"
  default: {us: 100, metric: 30}
  expects: {why: "A road is 3 to 4.5 dB quieter at twice the distance, and the farther back the homes, the longer the wall must run."}

- fact: from_centre
  says: "the nearest listeners are {value:,.4g} {unit} from the road's centre line"

- fact: spacing
  says: "the homes are {value:,.4g} {unit} apart"
  key: [unit]
  question: "How far apart are the homes along the road, in {unit}?"
  default: {us: 70, metric: 20}
  expects: {why: "That gives the length of wall that each home needs. Scattered homes seldom pass the cost test."}

- fact: frontage
  says: "the homes line {value:,.5g} {unit} of road"

- fact: ground
  says: "the ground is {value}"
  key: []
  question: Is the ground between soft (grass, crops) or hard (paving, water)? Say too if it rises or falls from the road, and by how much.
  default: soft
  expects: {why: "Soft ground takes a further 1.5 dB for each doubling of distance, and a wall gives some of that up."}

- fact: rise
  says: "the ground at the homes is {size:.3g} {unit} {side} the road"

- fact: flat
  says: "it is level with the road"

- fact: state
  says: "the policy is {value}"
  key: []
  question: Which state is it in, or whose policy applies?
  default: typical
  expects: {why: "Each state sets its own tests of an impact, and of a feasible and reasonable wall."}

- fact: existing
  says: "the existing level is {value:g} dBA"
  key: []
  question: The predicted level is below the criterion, but a large increase is an impact too. What is the level there today, in dBA?
  expects: {why: "The level alone is no impact here, so only an increase over today's could call for a wall."}

- fact: build
  says: "the predicted level is {value:g} dBA"

- fact: counted
  says: "some traffic is counted as so many {unit}"

- fact: first_look
  says: "on a first look {impacted:g} dwellings are impacted by the level alone"

- fact: road
  says: "each half of the road is {width:g} wide"

- fact: pace
  says: "autos move at {autos:g} and trucks at {trucks:g}"

- fact: hourly
  says: "a count of so many {unit} is multiplied by {factor:g} for the busiest hour"

- fact: traffic_known
  says: "the traffic is known"

- fact: trucks
  says: "the share of the traffic that is of the class {vehicle} is known"

- fact: site_size
  says: "the dwellings number {count:g}"

- fact: front
  says: "the first row stands {distance:g} from the road's edge"

- fact: along
  says: "the receptors stand {spacing:g} apart"

- fact: surface
  says: "sound crosses {ground} ground"

- fact: judged_by
  says: "the wall is judged under the {policy} policy"

- fact: increase_testable
  says: "the increase can be tested"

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
  because: Lengths are in metres.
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

- id: interview.volume
  when:
    - not: {build: {}}
    - ask: {volume: {value: $count, unit: $unit, of: $of}}
  then:
    - traffic_known: {count: $count, unit: $unit, of: $of}
  because: The level is predicted from the traffic.
  source: 23 CFR 772.9
  cases:
    - {given: {volume: &busy {value: 3000, unit: an hour, of: vehicles}}, fires: true}
    - {given: {volume: *busy, build: {value: 64}}, fires: false}

- id: interview.level-given
  when:
    - build: {value: $level}
  then:
    - traffic_known: {count: 1000, unit: an hour, of: vehicles}
    - assumption: {of: level}
  because: "Your predicted level of {level:g} dBA holds along one row of receptors. The study's 1,000 vehicles an hour only share that sound among the panels."
  source: The study file, in which a given build level outranks the model
  cases:
    - {given: {build: {value: 64}}, fires: true, says: 64 dBA}
    - {given: {volume: *busy}, fires: false}

- id: interview.by-the-hour
  when:
    - standards: {}
  then:
    - hourly: {unit: an hour, factor: 1}
  because: A count for the busiest hour is used as it is.
  source: 23 CFR 772.9
  cases:
    - {given: {standards: *feet}, fires: true}
    - {given: {lanes: {value: 4}}, fires: false}

- id: interview.by-the-day
  when:
    - counted: {unit: a day}
    - ask: {busiest_hour: {value: $percent}}
  then:
    - hourly: {unit: a day, factor: = $percent / 100}
  because: "The busiest hour carries {percent:g}% of a day's traffic."
  source: 23 CFR 772.9; a tenth is practice
  cases:
    - {given: {counted: {unit: a day}, busiest_hour: {value: 9}}, fires: true, then: {hourly: {factor: 0.09}}}
    - {given: {counted: {unit: an hour}, busiest_hour: {value: 9}}, fires: false}

- id: interview.heavy-share
  when:
    - ask: {heavy: {value: $percent, unit: percent}}
  then:
    - trucks: {vehicle: heavy_truck, share: = $percent / 100, count: 0}
  because: "Heavy trucks are {percent:g}% of the traffic."
  source: FHWA-RD-77-108, which has an emission level for each class
  cases:
    - {given: {heavy: {value: 8, unit: percent}}, fires: true, then: {trucks: {share: 0.08}}}
    - {given: {heavy: {value: 80, unit: an hour}}, fires: false}

- id: interview.heavy-count
  when:
    - heavy: {value: $count, unit: $unit}
    - hourly: {unit: $unit, factor: $factor}
  then:
    - trucks: {vehicle: heavy_truck, share: 0, count: = $count * $factor}
  because: "Heavy trucks number {count:,g} {unit}."
  source: FHWA-RD-77-108, which has an emission level for each class
  cases:
    - {given: {heavy: {value: 900, unit: a day}, hourly: &tenth {unit: a day, factor: 0.1}}, fires: true, then: {trucks: {count: 90}}}
    - {given: {heavy: {value: 8, unit: percent}, hourly: *tenth}, fires: false}

- id: interview.medium-share
  when:
    - medium: {value: $percent, unit: percent}
  then:
    - trucks: {vehicle: medium_truck, share: = $percent / 100, count: 0}
  because: "Medium trucks are {percent:g}% of the traffic."
  source: FHWA-RD-77-108, which has an emission level for each class
  cases:
    - {given: {medium: {value: 3, unit: percent}}, fires: true, then: {trucks: {share: 0.03}}}
    - {given: {medium: {value: 30, unit: an hour}}, fires: false}

- id: interview.medium-count
  when:
    - medium: {value: $count, unit: $unit}
    - hourly: {unit: $unit, factor: $factor}
  then:
    - trucks: {vehicle: medium_truck, share: 0, count: = $count * $factor}
  because: "Medium trucks number {count:,g} {unit}."
  source: FHWA-RD-77-108, which has an emission level for each class
  cases:
    - {given: {medium: {value: 500, unit: a day}, hourly: *tenth}, fires: true, then: {trucks: {count: 50}}}
    - {given: {medium: {value: 3, unit: percent}, hourly: *tenth}, fires: false}

- id: interview.all-trucks-heavy
  when:
    - trucks: {vehicle: heavy_truck}
    - not: {medium: {}}
  then:
    - trucks: {vehicle: medium_truck, share: 0, count: 0}
  because: No medium trucks were mentioned.
  source: Practice
  cases:
    - {given: {trucks: {vehicle: heavy_truck}}, fires: true}
    - {given: {trucks: {vehicle: heavy_truck}, medium: {value: 3}}, fires: false}

- id: interview.heavy-is-assumed
  when:
    - heavy: {value: $amount}
    - test: $amount > 0
    - not: {medium: {}}
  then:
    - assumption: {of: trucks}
  because: All the trucks are heavy ones, which errs on the loud side.
  source: Practice
  cases:
    - {given: {heavy: {value: 8}}, fires: true}
    - {given: {heavy: {value: 0}}, fires: false}

- id: interview.mix
  when:
    - traffic_known: {count: $given, unit: $unit, of: $of}
    - hourly: {unit: $unit, factor: $factor}
    - trucks: {vehicle: heavy_truck, share: $heavy_share, count: $heavy}
    - trucks: {vehicle: medium_truck, share: $medium_share, count: $medium}
    - let: {rest: "max(1 - $heavy_share - $medium_share, 0.001)"}
    - let: {total: $given * $factor if $of == 'vehicles' else ($given * $factor + $heavy + $medium) / $rest}
  then:
    - mix:
        total: $total
        autos: = $total * (1 - $heavy_share - $medium_share) - $heavy - $medium
        medium: = $total * $medium_share + $medium
        heavy: = $total * $heavy_share + $heavy
  because: "The busiest hour has {total:,.0f} vehicles."
  source: Arithmetic
  cases:
    - given:
        traffic_known: {count: 40000, unit: a day, of: vehicles}
        hourly: *tenth
        trucks: &some [{vehicle: heavy_truck, share: 0.1, count: 0}, {vehicle: medium_truck, share: 0, count: 100}]
      fires: true
      then: {mix: {total: 4000, autos: 3500, medium: 100, heavy: 400}}
    - given: {traffic_known: {count: 35000, unit: a day, of: cars}, hourly: *tenth, trucks: *some}
      fires: true
      then: {mix: {total: 4000, autos: 3500}}
    - {given: {traffic_known: {count: 3000, unit: an hour, of: cars}, hourly: *tenth, trucks: *some}, fires: false}

- id: interview.flows
  when:
    - mix: {autos: $autos, medium: $medium, heavy: $heavy}
    - pace: {autos: $speed, trucks: $truck_speed}
  then:
    - flow: {vehicle: auto, volume: = $autos / 2, speed: $speed}
    - flow: {vehicle: medium_truck, volume: = $medium / 2, speed: $truck_speed}
    - flow: {vehicle: heavy_truck, volume: = $heavy / 2, speed: $truck_speed}
  because: Each direction carries half of the traffic.
  source: Practice
  cases:
    - {given: {mix: {autos: 900, medium: 0, heavy: 100}, pace: {autos: 65, trucks: 55}}, fires: true,
       then: {flow: {vehicle: heavy_truck, volume: 50, speed: 55}}}
    - {given: {pace: {autos: 65, trucks: 55}}, fires: false}

- id: interview.one-row
  when:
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
    - {given: {standards: *feet, setback: {unit: ft, value: 100}}, fires: true}
    - {given: {standards: *feet, setback: {unit: ft, value: 100}, from_centre: {value: 150}}, fires: false}

- id: interview.from-the-centre
  when:
    - from_centre: {value: $distance}
    - road: {edge: $edge}
  then:
    - front: {distance: = $distance - $edge}
  because: The distance from the edge is that from the centre line, less half the road.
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

- id: interview.ground
  when:
    - ask: {ground: {value: $ground}}
  then:
    - surface: {ground: $ground}
  because: "The ground is {ground}."
  source: FHWA-RD-77-108, which has a rate of fall with distance for each kind of ground
  cases:
    - {given: {ground: {value: soft}}, fires: true}
    - {given: {lanes: {value: 4}}, fires: false}

- id: interview.level-ground
  when:
    - surface: {}
    - not: {rise: {}}
  then:
    - slope: {rise: 0}
    - assumption: {of: slope}
  because: The ground is level with the road, and nothing stands between.
  source: Practice
  cases:
    - {given: {surface: {ground: soft}}, fires: true}
    - {given: {surface: {ground: soft}, rise: {value: 8}}, fires: false}

- id: interview.even-slope
  when:
    - rise: {value: $rise}
  then:
    - slope: {rise: $rise}
    - assumption: {of: slope}
  because: The ground runs evenly from the road to the first row, and nothing stands between.
  source: Practice
  cases:
    - {given: {rise: {value: 8}}, fires: true}
    - {given: {surface: {ground: soft}}, fires: false}

- id: interview.homes
  when:
    - standards: {row: $depth, yard: $yard, roof: $roof}
    - road: {edge: $edge}
    - site_size: {count: $count, rows: $rows}
    - front: {distance: $distance}
    - along: {spacing: $spacing}
    - slope: {rise: $rise}
  then:
    - homes_drawn: {count: $count, rows: $rows, y: = $edge + $distance, z: $rise, spacing: $spacing, depth: $depth, yard: $yard,
                    roof: $roof, cover: 0.5, most_in_a_row: 40, span: = (ceil($count / $rows) - 1) * $spacing}
  because: Each receptor stands for one dwelling, or for a few neighbours in a long row.
  source: Practice
  cases:
    - given: {standards: *feet, road: {edge: 34}, site_size: *dozen, front: {distance: 100}, along: {spacing: 70}, slope: {rise: 0}}
      fires: true
      then: {homes_drawn: {y: 134, span: 350}}
    - {given: {standards: *feet, road: {edge: 34}}, fires: false}

- id: interview.back-rows
  when:
    - standards: {unit: $unit}
    - homes_drawn: {rows: $rows, depth: $depth, roof: $roof}
    - test: $rows > 1
  then:
    - assumption: {of: rows}
  because: "Each row is {depth:g} {unit} behind the last, whose houses are {roof:g} {unit} high and fill half of its length."
  source: Practice
  cases:
    - {given: {standards: *feet, homes_drawn: {rows: 2, depth: 150, roof: 20}}, fires: true}
    - {given: {standards: *feet, homes_drawn: {rows: 1, depth: 150, roof: 20}}, fires: false}

- id: interview.not-homes
  when:
    - use: {value: $use}
    - test: $use not in ['home', 'B', 'b']
    - site_size: {count: $count}
  then:
    - assumption: {of: dwellings}
  because: "This land use ({use}) counts as {count:g} {count:dwelling|dwellings}. Agencies have their own ways to turn such use into dwellings, and the cost test hangs on it."
  source: 23 CFR 772.13
  cases:
    - {given: {use: {value: school}, site_size: {count: 1}}, fires: true}
    - {given: {use: {value: home}, site_size: {count: 1}}, fires: false}

- id: interview.wall-by-the-road
  when:
    - standards: {unit: $unit, verge: $verge, panel: $panel}
    - road: {edge: $edge}
    - front: {distance: $distance}
    - slope: {rise: $rise}
    - test: $rise <= 0
    - let: {out: "min($verge, $distance / 2)", past: 4 * $distance}
  then:
    - wall_line: {y: = $edge + $out, z: 0, past: $past, panel: $panel, most_panels: 40}
    - assumption: {of: wall}
  because: "A wall may stand {out:.3g} {unit} from the road's edge, at the road's level, and run up to {past:,.0f} {unit} past each end receptor."
  source: Practice; a wall works best close to the road, and runs four times the setback past the last home
  cases:
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 100}, slope: {rise: 0}}, fires: true, then: {wall_line: {y: 54, past: 400}}}
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 100}, slope: {rise: 8}}, fires: false}

- id: interview.wall-on-high-ground
  when:
    - standards: {unit: $unit, yard: $yard, panel: $panel}
    - road: {edge: $edge}
    - front: {distance: $distance}
    - slope: {rise: $rise}
    - test: $rise > 0
    - let: {out: "max($distance - $yard, $distance / 2)", past: 4 * $distance}
  then:
    - wall_line: {y: = $edge + $out, z: = $rise * $out / $distance, past: $past, panel: $panel, most_panels: 40}
    - assumption: {of: wall}
  because: "A wall may stand high on the slope, {out:,.4g} {unit} from the road's edge, and run up to {past:,.0f} {unit} past each end receptor."
  source: Practice; a wall works best on the highest ground, and runs four times the setback past the last home
  cases:
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 100}, slope: {rise: 10}}, fires: true, then: {wall_line: {y: 104, z: 7}}}
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 100}, slope: {rise: 0}}, fires: false}

- id: interview.policy
  when:
    - ask: {state: {value: $policy}}
  then:
    - judged_by: {policy: $policy}
  because: "The {policy} policy applies."
  source: 23 CFR 772.7, which has each state write its own policy
  cases:
    - {given: {state: {value: kentucky}}, fires: true}
    - {given: {lanes: {value: 4}}, fires: false}

- id: interview.existing
  when:
    - first_look: {impacted: 0}
    - ask: {existing: {value: $level}}
  then:
    - increase_testable: {level: $level}
  because: The increase over the existing level decides whether there is an impact.
  source: 23 CFR 772.11
  cases:
    - {given: {first_look: {impacted: 0}, existing: {value: 50}}, fires: true}
    - {given: {first_look: {impacted: 10}, existing: {value: 50}}, fires: false}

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
    - {given: {site_size: *dozen}, fires: false}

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
  because: "The road reaches {edge:g} {unit} from its centre line, so that leaves no room for a wall."
  source: Practice
  cases:
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 6}}, fires: true}
    - {given: {standards: *feet, road: {edge: 34}, front: {distance: 40}}, fires: false}
