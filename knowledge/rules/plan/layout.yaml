# Errors in the drawing and the traffic. `foot` is one foot in the study's unit of length.
- fact: placed_receptor
  says: "{receptor} is {to_road:,.0f} {unit} from the center line of {roadway}"
  fields:
    receptor: its id
    unit: ft or m
    foot: one foot in that unit
    roadway: the roadway whose edge is nearest
    to_road: the distance to its center line
    half_width: half its width; 0 if it has none
    above_road: the receptor's ground above that roadway
    ground: the elevation of its ground
    height: its ear above the ground
    lowest_height: the least such height in the study
    counts: whether it counts in the policy's tests

- fact: road_end
  says: "{roadway} continues {run:,.0f} past {receptor}, which is {setback:,.0f} back"
  key: [within]
  service: road_end

- id: audit.duplicate-position
  about: {shared_position: {}}
  say: "{receptor} is at the same place and height as {first}, so its dwellings may be counted twice."
  level: warning
  subject: $receptor
  remedy: "Remove a receptor that was entered twice, or give an upper floor its height."
  source: Practice
  cases:
    - {given: {shared_position: {receptor: R2, first: R1}}, fires: true}
    - {given: {audited: {wall: true}}, fires: false}

- id: audit.receptor-on-road
  when:
    - placed_receptor: {receptor: $receptor, roadway: $roadway, to_road: $distance, half_width: $half, above_road: $above, counts: $counts, foot: $foot, unit: $unit}
    - test: $distance <= max($half, 6 * $foot) and abs($above) < 14 * $foot
  then:
    - misplaced: {receptor: $receptor}
    - finding: {level: warning, subject: $receptor, doubt: "= 'impacts' if $counts else ''", remedy: "Move it to where people spend time outdoors."}
  because: "{receptor} stands on {roadway}, {distance:.1f} {unit} from its center line."
  source: 23 CFR 772.11(b)
  cases:
    - given: {placed_receptor: &on {receptor: R1, roadway: EB, to_road: 10, half_width: 12, above_road: 0, counts: true, foot: 1, unit: ft}}
      fires: true
    - {given: {placed_receptor: {<<: *on, to_road: 13}}, fires: false}
    - {given: {placed_receptor: {<<: *on, above_road: -30}}, fires: false}

- id: audit.wrong-side
  when:
    - unshielded_receptor: {receptor: $receptor, barrier: $barrier, across: $across}
    - not: {misplaced: {receptor: $receptor}}
    - let: {where: "'across the road from' if $across else 'between the road and'"}
  then:
    - finding: {level: warning, subject: $receptor, remedy: "If it really is there, it needs a barrier line or a study of its own. If not, check the sign of its coordinates."}
  because: "{receptor} is {where} {barrier}, which cannot shield it."
  source: 23 CFR 772.5, common noise environment
  cases:
    - {given: {unshielded_receptor: &front {receptor: R1, barrier: W1, across: false}}, fires: true, says: between the road}
    - {given: {unshielded_receptor: *front, misplaced: {receptor: R1}}, fires: false}

- id: audit.wall-crosses-road
  when:
    - road_crossing: {barrier: $barrier, panel: $panel, roadway: $roadway, above_road: $above, height: $height, foot: $foot}
    # A wall may stand on a bridge over the road, or pass under one.
    - test: 0 - max($height, 14 * $foot) < $above < 14 * $foot
  then:
    - crosses_road: {barrier: $barrier, roadway: $roadway, panel: $panel}
    - finding: {level: warning, subject: $barrier, doubt: wall, remedy: "Leave a gap for the road, or correct the line or its elevations."}
  because: "Panel {panel} of {barrier} crosses {roadway} at the level of its traffic."
  source: 23 CFR 772.13(d)(1)(ii)
  cases:
    - {given: {road_crossing: &across {barrier: W1, panel: 3, roadway: Ramp, above_road: 1, height: 12, foot: 1}}, fires: true}
    - {given: {road_crossing: {<<: *across, above_road: 20}}, fires: false}

- id: audit.road-too-short
  when:
    - drawn_roads: {foot: $foot, unit: $unit}
    - let: {within: 800 * $foot}
    - ask: {road_end: {within: $within, roadway: $roadway, receptor: $receptor, run: $run, setback: $setback}}
    - test: $run < 3 * $setback
    - let: {shown: "max($run, 0)"}
  then:
    - finding: {level: warning, subject: $roadway, remedy: "Extend the roads past the last receptor by at least four times its setback."}
  because: "{roadway} ends {shown:,.0f} {unit} past {receptor}, which is {setback:,.0f} {unit} back. The missing traffic lowers its level, and overstates a wall's reduction."
  source: Practice
  cases:
    - given:
        drawn_roads: &feet {foot: 1, unit: ft}
        road_end: &end {within: 800, roadway: EB, receptor: R1, run: 100, setback: 150}
      fires: true
    - {given: {drawn_roads: *feet, road_end: {<<: *end, run: 600}}, fires: false}

- id: audit.speed-unit
  when:
    - road_traffic: {roadway: $roadway, speed: $speed, speed_unit: $unit, volume: $volume}
    - let: {too_fast: "$speed > (85 if $unit == 'mph' else 140)"}
    # Limits in km/h are multiples of ten, and a busy road is seldom slow in its loudest hour.
    - let: {too_slow: "$unit == 'km/h' and $speed <= 75 and $volume >= (3000 if $speed % 10 == 0 else 1000)"}
    - test: $too_fast or $too_slow
    - let: {hint: "'which looks like mph' if $too_slow else 'which looks like km/h' if $unit == 'mph' else 'which is too fast'"}
  then:
    - finding: {level: warning, subject: $roadway, doubt: "= 'impacts' if $too_fast else 'low'", remedy: "Check the unit. You can write it after the speed, as in 100 km/h or 60 mph."}
  because: "{roadway} carries {volume:,.0f} vehicles an hour at {speed:g} {unit}, {hint}."
  source: Practice
  cases:
    - given: {road_traffic: &road {roadway: EB, speed: 100, speed_unit: mph, volume: 2600, width: 24, foot: 1, pavement: average}}
      fires: true
    - {given: {road_traffic: {<<: *road, speed: 62, speed_unit: km/h}}, fires: true, says: like mph}
    - {given: {road_traffic: {<<: *road, speed: 60, speed_unit: km/h}}, fires: false}
    - {given: {road_traffic: {<<: *road, speed: 75}}, fires: false}

- id: audit.volume-unit
  when:
    - road_traffic: {roadway: $roadway, volume: $volume, width: $width, foot: $foot}
    # A lane carries about 2,400 an hour at most. Widths are often drawn loosely, so the margin is wide.
    - test: $volume > (max(7000, 4000 * $width / (12 * $foot)) if $width > 0 else 15000)
  then:
    - finding: {level: warning, subject: $roadway, doubt: impacts, remedy: "Give the volume of the loudest hour."}
  because: "{roadway} has {volume:,.0f} vehicles an hour, more than it could carry. That looks like a day's traffic."
  source: 23 CFR 772.9(d)
  cases:
    - {given: {road_traffic: {<<: *road, volume: 26000}}, fires: true}
    - {given: {road_traffic: {<<: *road, volume: 4800}}, fires: false}

- id: audit.pavement
  when:
    - road_traffic: {roadway: $roadway, pavement: $pavement}
    - test: $pavement != 'average'
  then:
    - finding: {level: warning, subject: $roadway, remedy: "Use average pavement, unless FHWA has approved another."}
  because: "{roadway} is modeled with {pavement} pavement."
  source: 23 CFR 772.9(b)
  cases:
    - {given: {road_traffic: {<<: *road, pavement: ogac}}, fires: true}
    - {given: {road_traffic: *road}, fires: false}

- id: audit.height-unit
  when:
    - drawn_height: {of: $of, subject: $subject, height: $height, foot: $foot, unit: $unit}
    - let: {feet: $height / $foot}
    - test: >-
        $feet < 3 if $of == 'ear' else $unit == 'm' and 4.8 <= $height <= 5.5 if $of == 'lowest ear'
        else $feet > (45 if $unit == 'ft' else 33) or ($unit == 'ft' and $feet < 6)
    - let: {what: "'The top of' if $of == 'wall' else 'Receptor'"}
  then:
    - finding: {level: warning, subject: $subject, remedy: "Check the unit. You can write it after the height, as in 1.5 m or 12 ft."}
  because: "{what} {subject} is {height:g} {unit} above the ground, which suggests another unit."
  source: Practice
  cases:
    - {given: {drawn_height: &ear {of: ear, subject: R1, height: 1.5, foot: 1, unit: ft}}, fires: true}
    - {given: {drawn_height: {<<: *ear, of: lowest ear, height: 5, foot: 0.3048, unit: m}}, fires: true}
    - {given: {drawn_height: {of: wall, subject: W1, height: 14, foot: 0.3048, unit: m}}, fires: true}
    - {given: {drawn_height: {<<: *ear, height: 15}}, fires: false}
    - {given: {drawn_height: {of: wall, subject: W1, height: 14, foot: 1, unit: ft}}, fires: false}
