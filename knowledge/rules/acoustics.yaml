# Warnings for a study that is outside the range of the acoustic model.
- fact: acoustic_model
  says: "the levels come from the {name} model"

- fact: emission_speed
  says: "the {end} {vehicles} run at {speed:g} {unit}, and the {set} curves were measured from {low:.0f} to {high:.0f}"
  fields:
    set: the emission set
    vehicles: the classes, in words
    end: slowest or fastest
    speed: their speed at that end, in the study's unit
    low: the lowest speed at which their curves were measured
    high: the highest
    unit: mph or km/h
    roadway: a roadway on which they run at that speed

- fact: emission_curve
  says: "{vehicles} take the {from_set} curve for {curve_of}"
  fields:
    set: the study's emission set
    vehicles: a class that has traffic, in words
    curve_of: the class whose curve it takes
    from_set: the set that holds that curve

- fact: emission_pavement
  says: "{roadway} has {pavement} pavement"
  fields:
    set: the study's emission set
    pavement: average, dgac, ogac or pcc
    has_curve: whether the set has levels of its own for it
    roadway: a roadway that has it

- fact: graded_roadway
  says: "{roadway} has the grade adjustment on, and climbs {climb:.1f}% at most"
  fields:
    roadway: a roadway with heavy trucks and the grade adjustment
    climb: its steepest climb in percent, in the order of its points
    descent: its steepest descent
    free: the climb up to which nothing is added

- fact: grade_off_curve
  says: "{roadway} climbs {climb:.1f}%, outside the {low:g} to {high:g}% of the {set} curve for grades"

- fact: steepest_ungraded_roadway
  says: "{roadway} climbs {climb:.1f}%, the most of those that carry heavy trucks without the grade adjustment"

- fact: unsized_roadways
  says: "{names} {count:has|have} no width"

- fact: spectral_features
  says: "the study has {features}"

- fact: sparsest_building_row
  says: "the most open building row, {row}, covers {cover:.0%} of its line"

- fact: farthest_receptor
  says: "the farthest receptor, {receptor}, is {distance:,.0f} {unit} from the main road"

- fact: lowest_receptor
  says: "the lowest receptor, {receptor}, is {distance:,.0f} {unit} below the main road"

- fact: site_edges
  says: "the study has {terrain_lines} terrain {terrain_lines:line|lines}"

- fact: most_walled_receptor
  says: "{barriers} {barriers:barrier stands|barriers stand} between {receptor} and the main road"

- fact: level_calibration
  says: "the study's calibration is {decibels:+.1f} dB"

- id: acoustics.faster-than-measured
  when:
    - emission_speed: {end: fastest, set: $set, vehicles: $vehicles, speed: $speed, low: $low, high: $high, unit: $unit, roadway: $roadway}
    - test: $speed > $high
  then:
    - finding: {level: warning, subject: $roadway, remedy: "Check the speed and its unit, or choose an emission set that covers it."}
  because: "On {roadway}, {vehicles} run at {speed:g} {unit}, outside the {low:.0f} to {high:.0f} {unit} at which the {set} emission levels were measured. Their curves are extrapolated upward."
  source: The measured range in each file of knowledge/emissions
  cases:
    - given: {emission_speed: {end: fastest, set: colorado, vehicles: [autos], speed: 75, low: 22, high: 70, unit: mph, roadway: EB}}
      fires: true
      says: 22 to 70 mph
    - given: {emission_speed: {end: fastest, set: colorado, vehicles: [autos], speed: 70, low: 22, high: 70, unit: mph, roadway: EB}}
      fires: false

- id: acoustics.slower-than-measured
  when:
    - emission_speed: {end: slowest, set: $set, vehicles: $vehicles, speed: $speed, low: $low, high: $high, unit: $unit, roadway: $roadway}
    - test: $speed < $low
  then:
    - finding: {level: warning, subject: $roadway, remedy: "Check the speed and its unit, or use the tnm set, which includes engine noise."}
  because: "On {roadway}, {vehicles} run at {speed:g} {unit}, outside the {low:.0f} to {high:.0f} {unit} at which the {set} emission levels were measured. Their curves are extrapolated downward, and may understate the noise."
  source: The measured range in each file of knowledge/emissions
  cases:
    - given: {emission_speed: {end: slowest, set: colorado, vehicles: [autos], speed: 21, low: 22, high: 70, unit: mph, roadway: EB}}
      fires: true
    - given: {emission_speed: {end: slowest, set: colorado, vehicles: [autos], speed: 22, low: 22, high: 70, unit: mph, roadway: EB}}
      fires: false

- id: acoustics.class-stands-in
  when:
    - emission_curve: {set: $set, vehicles: $vehicles, curve_of: $other}
    - test: $vehicles != $other
  then:
    - finding: {level: note, subject: emissions}
  because: "The {set} emission set has no curve for {vehicles}, so they are treated as {other}."
  source: Practice; FHWA-RD-77-108 has three vehicle classes
  cases:
    - given: {emission_curve: {set: colorado, vehicles: buses, curve_of: medium trucks}}
      fires: true
      says: treated as medium trucks
    - {given: {emission_curve: {set: tnm, vehicles: buses, curve_of: buses}}, fires: false}

- id: acoustics.curve-borrowed
  when:
    - emission_curve: {set: $set, vehicles: $vehicles, from_set: $other}
    - test: $set != $other
  then:
    - finding: {level: note, subject: emissions}
  because: "The {set} emission set takes its levels for {vehicles} from {other}."
  source: The emission file's `otherwise` key
  cases:
    - {given: {emission_curve: {set: ours, vehicles: buses, from_set: tnm}}, fires: true}
    - {given: {emission_curve: {set: tnm, vehicles: buses, from_set: tnm}}, fires: false}

- id: acoustics.pavement-ignored
  when:
    - emission_pavement: {set: $set, pavement: $pavement, has_curve: false, roadway: $roadway}
    - test: $pavement != 'average'
  then:
    - finding: {level: warning, subject: $roadway, remedy: "Use the tnm set to tell pavements apart."}
  because: "{roadway} has {pavement} pavement, for which the {set} emission set has no levels. Its usual levels are used."
  source: FHWA Traffic Noise Model, whose emission levels alone vary with pavement
  cases:
    - {given: {emission_pavement: {set: ontario, pavement: pcc, has_curve: false, roadway: EB}}, fires: true}
    - {given: {emission_pavement: {set: ontario, pavement: average, has_curve: false, roadway: EB}}, fires: false}

- id: acoustics.grade-off-curve
  when:
    - grade_off_curve: {roadway: $roadway, set: $set, climb: $climb, low: $low, high: $high}
    - graded_roadway: {roadway: $roadway, free: $free}
    - test: $climb > $free
  then:
    - finding: {level: note, subject: $roadway}
  because: "{roadway} climbs {climb:.1f}% in places, outside the {low:g} to {high:g}% of the {set} curve for heavy trucks on grades. There they take the general adjustment instead."
  source: Transportation Research Record 1058; NCHRP Report 117
  cases:
    - given:
        grade_off_curve: {roadway: NB, set: california, climb: 8, low: 3, high: 7}
        graded_roadway: {roadway: NB, free: 2}
      fires: true
    - given:
        grade_off_curve: {roadway: NB, set: california, climb: 1, low: 3, high: 7}
        graded_roadway: {roadway: NB, free: 2}
      fires: false

- id: acoustics.grade-only-descends
  when:
    - graded_roadway: {roadway: $roadway, climb: $climb, descent: $descent, free: $free}
    - test: $climb <= $free < $descent
  then:
    - finding: {level: note, subject: $roadway, remedy: "If its trucks do climb, list its points in the direction of travel."}
  because: "{roadway} has the grade adjustment on, but its only steep stretches run downhill, at up to {descent:.1f}%, so nothing is added."
  source: NCHRP Report 117
  cases:
    - {given: {graded_roadway: {roadway: SB, climb: -4, descent: 4, free: 2}}, fires: true}
    - {given: {graded_roadway: {roadway: NB, climb: 4, descent: -4, free: 2}}, fires: false}

- id: acoustics.climb-not-counted
  when:
    - acoustic_model: {name: spectral}
    - steepest_ungraded_roadway: {roadway: $roadway, climb: $climb, free: $free}
    - test: $climb >= $free
  then:
    - finding: {level: note, subject: $roadway, remedy: "Give `grade: true` to each roadway that is drawn in its direction of travel."}
  because: "{roadway} climbs {climb:.1f}% in places, but its heavy trucks are taken to be cruising. From {free:g}% uphill they are louder."
  source: The unconfirmed constants under grades, in spectral.yaml
  cases:
    - {given: {acoustic_model: {name: spectral}, steepest_ungraded_roadway: {roadway: NB, climb: 3, free: 1.5}}, fires: true}
    - {given: {acoustic_model: {name: spectral}, steepest_ungraded_roadway: {roadway: NB, climb: 1, free: 1.5}}, fires: false}

- id: acoustics.width-assumed
  when:
    - acoustic_model: {name: spectral}
    - unsized_roadways: {names: $names, count: $count, width: $width, unit: $unit}
  then:
    - finding: {level: note, subject: roadways, remedy: "Give each roadway its paved `width`, shoulders included."}
  because: "{names} {count:has|have} no width, so {width:.3g} {unit} of pavement is assumed. The pavement's width can move a level by 1 or 2 dB."
  source: This program's default, under roadways in spectral.yaml
  cases:
    - given: {acoustic_model: {name: spectral}, unsized_roadways: &unsized {names: NB, count: 1, width: 24, unit: ft}}
      fires: true
      says: NB has no width, so 24 ft
    - {given: {acoustic_model: {name: fhwa-1978}, unsized_roadways: *unsized}, fires: false}

- id: acoustics.features-ignored
  when:
    - spectral_features: {features: $features}
    - not: {acoustic_model: {name: spectral}}
  then:
    - finding: {level: warning, subject: model, remedy: "Write `model: spectral` in the study to use them."}
  because: "The 1978 model does not use the study's {features}."
  source: FHWA-RD-77-108
  cases:
    - {given: {spectral_features: {features: [tree zones]}}, fires: true, says: tree zones}
    - {given: {spectral_features: {features: [tree zones]}, acoustic_model: {name: spectral}}, fires: false}

- id: acoustics.row-too-open
  when:
    - sparsest_building_row: {row: $row, cover: $cover, least: $least}
    - not: {acoustic_model: {name: spectral}}
    - test: $cover < $least
  then:
    - finding: {level: note, subject: $row}
  because: "Building row {row} covers {cover:.0%} of its line. A row that covers less than {least:.0%} shields nothing in this model."
  source: FHWA-RD-77-108
  cases:
    - {given: {sparsest_building_row: {row: B1, cover: 0.3, least: 0.4}}, fires: true}
    - {given: {sparsest_building_row: {row: B1, cover: 0.4, least: 0.4}}, fires: false}

- id: acoustics.far-from-road
  when:
    - farthest_receptor: {receptor: $receptor, metres: $metres, distance: $distance, unit: $unit}
    - not: {acoustic_model: {name: spectral}}
    - test: $metres > 152.4
    - let: {limit: "500 if $unit == 'ft' else 150"}
  then:
    - finding: {level: note, subject: $receptor}
  because: "Receptors are up to {distance:,.0f} {unit} from the main road. Beyond about {limit} {unit}, wind and air absorption, which are not modeled, can move a level by several dB."
  source: Practice
  cases:
    - {given: {farthest_receptor: {receptor: R9, metres: 244, distance: 800, unit: ft}}, fires: true, says: 500 ft}
    - {given: {farthest_receptor: {receptor: R9, metres: 150, distance: 150, unit: m}}, fires: false}

- id: acoustics.spectral-far-from-road
  when:
    - acoustic_model: {name: spectral}
    - farthest_receptor: {receptor: $receptor, metres: $metres, distance: $distance, unit: $unit}
    - test: $metres > 152.4
    - let: {limit: "500 if $unit == 'ft' else 150"}
  then:
    - finding: {level: note, subject: $receptor, remedy: "Check a far receptor against a measurement or TNM before ruling out an impact there."}
  because: "Receptors are up to {distance:,.0f} {unit} from the main road. Beyond about {limit} {unit} this model is untested: over level, soft ground it falls off fast, and wind, which is not modeled, can add several dB."
  source: This program's comparisons with TNM and with measurement
  cases:
    - given: {acoustic_model: {name: spectral}, farthest_receptor: &far {receptor: R9, metres: 244, distance: 800, unit: ft}}
      fires: true
      says: untested
    - {given: {acoustic_model: {name: fhwa-1978}, farthest_receptor: *far}, fires: false}

- id: acoustics.pavement-edge
  when:
    - lowest_receptor: {receptor: $receptor, metres: $metres, distance: $depth, unit: $unit}
    - not: {acoustic_model: {name: spectral}}
    - site_edges: {terrain_lines: 0}
    - test: $metres > 3
  then:
    - finding: {level: note, subject: $receptor, remedy: "Draw a terrain line along the top of the fill."}
  because: "{receptor} is {depth:,.0f} {unit} below the road, where the pavement's edge may hide the tires. That edge is not modeled, so the build level, and a wall's reduction, may be overstated."
  source: Practice
  cases:
    - {given: {lowest_receptor: {receptor: R1, metres: 6, distance: 6, unit: m}, site_edges: {terrain_lines: 0}}, fires: true}
    - {given: {lowest_receptor: {receptor: R1, metres: 6, distance: 6, unit: m}, site_edges: {terrain_lines: 1}}, fires: false}

- id: acoustics.second-edge
  when:
    - most_walled_receptor: {receptor: $receptor, barriers: $barriers}
    - not: {acoustic_model: {name: spectral}}
    - test: $barriers > 1
  then:
    - finding: {level: note, subject: $receptor}
  because: "{barriers} barrier lines lie between {receptor} and the road. The model counts only the best edge on each path, so it gives no credit for a second wall."
  source: FHWA-RD-77-108
  cases:
    - {given: {most_walled_receptor: {receptor: R1, barriers: 2}}, fires: true}
    - {given: {most_walled_receptor: {receptor: R1, barriers: 1}}, fires: false}

- id: acoustics.spectral-second-edge
  when:
    - acoustic_model: {name: spectral}
    - most_walled_receptor: {receptor: $receptor, barriers: $barriers}
    - test: $barriers > 1
  then:
    - finding: {level: note, subject: $receptor}
  because: "{barriers} barrier lines lie between {receptor} and the road. What the model credits for a second edge has not been checked against TNM."
  source: The unconfirmed constants under second_edge, in spectral.yaml
  cases:
    - {given: {acoustic_model: {name: spectral}, most_walled_receptor: {receptor: R1, barriers: 2}}, fires: true}
    - {given: {acoustic_model: {name: fhwa-1978}, most_walled_receptor: {receptor: R1, barriers: 2}}, fires: false}

- id: acoustics.calibrated
  when:
    - level_calibration: {decibels: $decibels}
    - test: $decibels != 0
  then:
    - finding: {level: note, subject: calibration}
  because: "Computed levels include the study's calibration of {decibels:+.1f} dB. Given build levels and all reductions are unchanged by it."
  source: The study's `calibration` key
  cases:
    - {given: {level_calibration: {decibels: -2}}, fires: true, says: -2.0 dB}
    - {given: {level_calibration: {decibels: 0}}, fires: false}
