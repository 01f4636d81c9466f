number: 3
title: Traffic, speed and trucks
source: FHWA-RD-77-108 (1978), with the vehicles' levels from FHWA's Traffic Noise Model.

given:
  away: {by_units: [100, 30]}
  speeds: {by_units: [[35, 45, 55, 65], [60, 75, 90, 105]]}
  cars: {traffic_level: [auto, 1000, $speeds, $away, soft]}
  trucks: {traffic_level: [heavy_truck, 1000, $speeds, $away, soft]}
  v3: {item: [$speeds, 3]}
  car3: {item: [$cars, 3]}
  truck3: {item: [$trucks, 3]}
  worth: = 10 ** (($truck3 - $car3) / 10)
  cars_2000: {traffic_level: [auto, 2000, $v3, $away, soft]}
  trucks_100: {traffic_level: [heavy_truck, 100, $v3, $away, soft]}
  mixed: {add: [$cars_2000, $trucks_100]}

teach:
  - >-
    Three things set how loud a road is. The first is its *volume*: the number of vehicles that pass in an hour. Twice
    the vehicles bring twice the energy, so 3 dB more. Half as many give 3 dB less, and a tenth 10 dB less.
  - >-
    The second is speed, since tires roar more as they turn faster. The third is the number of *heavy trucks*, those
    with three axles or more. This table gives the level from 1,000 vehicles an hour, heard {away} {unit} away across
    grass.
  - &levels
    table: {"Speed, {speed_unit}": $speeds, "1,000 cars, dBA": $cars, "1,000 heavy trucks, dBA": $trucks}
  - >-
    At {v3} {speed_unit}, one heavy truck brings as much energy as {worth:.0f} cars. For mixed traffic, work out each
    kind by itself, and add the two as decibels are added.

example:
  - >-
    Take 2,000 cars and 100 heavy trucks an hour at {v3} {speed_unit}. The cars are twice the table's thousand:
    {car3:.1f} + 3 = {cars_2000:.1f} dBA. The trucks are a tenth of it: {truck3:.1f} - 10 = {trucks_100:.1f} dBA.
    Together they make {mixed:.1f} dBA.

exercises:
  - id: volume
    skill: changing the volume
    given:
      now: {between: [400, 1500, 100]}
      doublings: {between: [1, 2]}
      later: = $now * 2 ** $doublings
      level: {between: [57, 70]}
      before: {traffic_level: [auto, $now, $v3, $away, soft]}
      after: {traffic_level: [auto, $later, $v3, $away, soft]}
      there: = $level + $after - $before
    question: >-
      A road carries {now:,} vehicles an hour, and a home beside it hears {level} dBA. In twenty years it will carry
      {later:,.0f}, of the same kinds and at the same speed. What will the home hear?
    answer: &level {number: $there, unit: dBA, within: 0.5}
    facts:
      growing: {level: $level, doublings: $doublings}
      doubling: {level: $level, doublings: $doublings}
    hints:
      - Count how many times the volume doubles.
      - "It doubles {doublings} {doublings:time|times}, and each doubling adds 3 dB."
    worked: >-
      {doublings} {doublings:doubling|doublings} of the volume, at 3 dB each, {doublings:takes|take} {level} dBA to
      {there:.0f}.
    why: Traffic forecasts are rough, but it takes a very large error in the volume to move a level by much.

  - id: speed
    skill: changing the speed
    given:
      slow_row: {between: [1, 3]}
      fast_row: {between: [= $slow_row + 1, 4]}
      slow: {item: [$speeds, $slow_row]}
      fast: {item: [$speeds, $fast_row]}
      at_slow: {item: [$cars, $slow_row]}
      at_fast: {item: [$cars, $fast_row]}
      drop: = round($at_fast, 1) - round($at_slow, 1)
      level: {between: [62, 75]}
      there: = $level - $drop
    question:
      - *levels
      - >-
        A parkway carries only cars, at {fast} {speed_unit}, and a home beside it hears {level} dBA. What would the home
        hear if the same cars went at {slow} {speed_unit}?
    answer: *level
    facts:
      slowing: {table_level: $at_slow}
    hints:
      - The table is for another road and another home, but the change from one speed to another is the same anywhere.
      - "In the table, cars fall from {at_fast:.1f} to {at_slow:.1f} dBA."
    worked: "Slowing takes off {drop:.1f} dB, as in the table: {level} - {drop:.1f} = {there:.1f} dBA."
    why: A lower speed limit is one of the few measures that need no construction.

  - id: mix
    skill: mixing cars and trucks
    given:
      row: {between: [1, 4]}
      speed: {item: [$speeds, $row]}
      car_count: {one_of: [1000, 2000, 4000]}
      truck_count: {one_of: [100, 250, 500]}
      all_count: = $car_count + $truck_count
      from_cars: {traffic_level: [auto, $car_count, $speed, $away, soft]}
      from_trucks: {traffic_level: [heavy_truck, $truck_count, $speed, $away, soft]}
      as_cars: {traffic_level: [auto, $all_count, $speed, $away, soft]}
      there: {add: [$from_cars, $from_trucks]}
    question:
      - *levels
      - >-
        A road carries {car_count:,} cars and {truck_count} heavy trucks an hour, at {speed} {speed_unit}. What is the
        level {away} {unit} away across grass, as in the table?
    answer: *level
    facts:
      mixing: {as_cars: $as_cars}
      adding: {sum: = $from_cars + $from_trucks, count: 2}
    hints:
      - Take the cars and the trucks one at a time. Scale each from the table's 1,000, and then add the two levels.
      - "The cars give {from_cars:.1f} dBA, and the trucks {from_trucks:.1f}."
    worked: >-
      The cars give {from_cars:.1f} dBA and the trucks {from_trucks:.1f}. Added as energies, they make {there:.1f} dBA.
    why: >-
      Trucks are few, yet they often bring half of a highway's sound. A study that miscounts them is wrong everywhere.

summary: "Remember: twice the traffic is 3 dB more, and one heavy truck is as loud as about {worth:.0f} cars."
