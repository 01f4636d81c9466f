# Figures that are probably mistyped, and what the study's files left in doubt.
- id: plan.file-warning
  when:
    - file_warning: {text: $text, subject: $subject, doubt: $doubt}
  then:
    - finding: {level: warning, subject: $subject, doubt: $doubt}
  because: "{text}"
  source: The study's own files
  cases:
    - {given: {file_warning: {text: The field AADT was not read., subject: columns, doubt: levels}}, fires: true, then: {finding: {doubt: levels}}}

- id: plan.share-as-volume
  when:
    - vehicle_mix: {roadway: $roadway, total: $total, auto: $auto, medium_truck: $medium, heavy_truck: $heavy}
    # A quiet street may have a truck every few hours.
    - test: 0 < $heavy < 1 and $medium < 1 and ($total >= 500 or 0 < $auto < 1)
  then:
    - finding: {level: warning, subject: $roadway, doubt: levels, remedy: "Give each class in vehicles an hour."}
  because: "{roadway} has {heavy:g} heavy trucks an hour beside {auto:,g} autos, which looks like a share typed as a volume."
  source: Practice
  cases:
    - {given: {vehicle_mix: &mix {roadway: EB, total: 3600.1, auto: 3600, medium_truck: 0.03, heavy_truck: 0.07}}, fires: true}
    - {given: {vehicle_mix: {<<: *mix, total: 1, auto: 0.9}}, fires: true}
    - {given: {vehicle_mix: {<<: *mix, total: 40, auto: 40}}, fires: false}
    - {given: {vehicle_mix: {<<: *mix, heavy_truck: 0}}, fires: false}

- id: plan.classes-swapped
  when:
    - vehicle_mix: {roadway: $roadway, total: $total, auto: $auto, medium_truck: $medium, heavy_truck: $heavy}
    # Busy freight routes reach about half trucks. A line with no autos is drawn for its trucks alone.
    - test: $auto > 0 and max($medium, $heavy) >= max(500, 3 * $auto)
    - let: {share: 100 * ($medium + $heavy) / $total}
  then:
    - finding: {level: warning, subject: $roadway, doubt: impacts, remedy: "Check whether the volumes of autos and trucks are swapped."}
  because: "Trucks are {share:.0f}% of the traffic on {roadway}."
  source: Practice
  cases:
    - {given: {vehicle_mix: {roadway: EB, total: 4000, auto: 280, medium_truck: 120, heavy_truck: 3600}}, fires: true, says: 93%}
    - {given: {vehicle_mix: {roadway: EB, total: 2000, auto: 900, medium_truck: 100, heavy_truck: 1000}}, fires: false}
    - {given: {vehicle_mix: {roadway: EB, total: 900, auto: 0, medium_truck: 0, heavy_truck: 900}}, fires: false}

- id: plan.dwellings-code
  when:
    - most_dwellings: {receptor: $receptor, dwellings: $count}
    - test: $count >= 888
  then:
    - finding: {level: warning, subject: $receptor, doubt: wall, remedy: "Give its real count, or split it among receptors that hear different levels."}
  because: "{receptor} stands for {count:,g} dwellings, which looks like a code for no data."
  source: Practice
  cases:
    - {given: {most_dwellings: {receptor: R1, dwellings: 999}}, fires: true}
    - {given: {most_dwellings: {receptor: R1, dwellings: 120}}, fires: false}

- id: plan.level-already-indoors
  when:
    - indoor_level: {receptor: $receptor, level: $level, words: $words}
    # Few rooms are as loud as 65 dBA, and one under 50 is not impacted on either reading.
    - test: $level < 65 and ('interior' in $words or 'indoor' in $words or 'indoors' in $words or 'inside' in $words)
  then:
    - finding:
        level: warning
        subject: $receptor
        doubt: "= 'missed' if $level >= 50 else ''"
        remedy: "Give its interior_reduction: 0 for an indoor level, or else the building's own."
  because: "{receptor} is described as indoors, but its {level:.1f} dBA is taken as an outdoor level, and the building's reduction is subtracted."
  source: 23 CFR 772.11(c)(2)(iv)
  cases:
    - {given: {indoor_level: &room {receptor: S1, level: 54, words: [school, interior]}}, fires: true, then: {finding: {doubt: missed}}}
    - {given: {indoor_level: {<<: *room, level: 72}}, fires: false}
    - {given: {indoor_level: {<<: *room, words: [school]}}, fires: false}

- id: plan.below-existing
  when:
    - quiet_receptor: {receptor: $receptor, level: $level, existing: $existing, counts: true}
    - test: $level >= 0 and 10 <= $existing - $level < 20
    - not: {misplaced: {receptor: $receptor}}
    - not: {off_datum: {all: true}}
    - let: {fall: $existing - $level}
  then:
    - finding: {level: warning, subject: $receptor, remedy: "Check both levels, unless the project moves or shields the road."}
  because: "The build level at {receptor}, {level:.1f} dBA, is {fall:.0f} dB below its existing level."
  source: Practice
  cases:
    - {given: {quiet_receptor: &lower {receptor: R1, level: 72, existing: 85, counts: true}}, fires: true}
    - {given: {quiet_receptor: {<<: *lower, level: 78}}, fires: false}
