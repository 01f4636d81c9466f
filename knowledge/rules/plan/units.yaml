# A coordinate system or a policy in other units than the study's.
- fact: map_units
  says: "the unit of {crs} is the {map_unit}, and the study is in {unit}"
  fields:
    crs: the coordinate system
    map_unit: the name of its unit
    stated: whether the study states its units
    fits_as_map: whether x and y lie in the system's area of use when read in its unit
    fits_as_study: whether they do when read in the study's unit
    unit: ft or m
    foot: one foot in that unit

- fact: policy_figure
  says: "the policy's {key} is {value:g} {read_as}"
  fields:
    key: a key of the policy that holds a length, an area or a unit cost
    value: its figure
    read_as: the unit that it is read in
    other: the study's unit for it
    bare: whether the study file itself gives it, with no unit

- id: plan.crs-units
  when:
    - map_units: {crs: $crs, map_unit: $theirs, stated: $stated, fits_as_map: $as_map, fits_as_study: $as_study, unit: $unit}
    - test: ($as_map and not $as_study) or (not $stated and $as_map == $as_study)
    - let: {other: "'metric' if $unit == 'ft' else 'us'"}
  then:
    - finding: {level: warning, subject: crs, doubt: plan, remedy: "If x and y are in the map's unit, write units: {other}. If not, correct or remove crs."}
  because: "The unit of the crs, {crs}, is the {theirs}, but the study's coordinates are read in {unit}."
  source: Practice
  cases:
    - given: {map_units: &map {crs: "EPSG:26917", map_unit: meter, stated: true, fits_as_map: true, fits_as_study: false, unit: ft}}
      fires: true
    - {given: {map_units: {<<: *map, fits_as_map: false, fits_as_study: true}}, fires: false}

- id: plan.policy-units
  when:
    - policy_figure: {key: $key, value: $value, read_as: $unit, other: $other, bare: $bare}
    # Far from any agency's figure in this unit, and usual in the other.
    - let:
        unlikely: >-
          0 < $value < (4 if $key == 'min_height' else 10) if $unit == 'ft' else $value >= 12 if $unit == 'm'
          else 0 < $value < 400 if $unit == 'ft2' else $value > 500 if $unit == 'm2'
          else $value > 200 if $unit == '$/ft2' else $value < (10 if $key == 'cost.berm_unit_cost' else 100)
    - test: $bare or $unlikely
  then:
    - finding:
        level: warning
        subject: $key
        doubt: "= 'wall' if $unlikely else ''"
        remedy: "Give the policy its own units key, or write the unit after the figure."
  because: "The policy's {key} is read as {value:,g} {unit}, though the study is in {other}."
  source: Practice
  cases:
    - {given: {policy_figure: &cap {key: max_height, value: 6, read_as: ft, other: m, bare: false}}, fires: true, then: {finding: {doubt: wall}}}
    - {given: {policy_figure: {<<: *cap, value: 20, bare: true}}, fires: true, then: {finding: {doubt: ""}}}
    - {given: {policy_figure: {<<: *cap, value: 20}}, fires: false}
