# The traffic in the busiest hour, by class.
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
  because: "Your predicted level of {level:g} dBA holds along one row of receptors. The study's 1,000 vehicles an hour serve only to divide that sound among the panels."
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
    - {given: {standards: {unit: ft, speed: mph, lane: 12, median: 20, verge: 20, yard: 30, panel: 50, row: 150, roof: 20, reach: 2000}}, fires: true}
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
  because: All the trucks are heavy trucks, which is conservative (louder).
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
