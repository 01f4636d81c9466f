# Emission inventories: what is missing, what looks wrong, and conformity.
# A fact with `names` and `count` lists the rows that the remark applies to.
- id: inventory.conformity
  about: {conformity: {}}
  say: >-
    In a nonattainment area, a federal airport action would need a conformity finding for the rise of {names}. The
    threshold is unconfirmed.
  level: warning
  source: "40 CFR 93.153"
  cases:
    - {given: {conformity: {names: [A], count: 1}}, fires: true}

- id: inventory.conformity-unconfirmed
  about: {inventory_basis: {compared: true}}
  say: >-
    Rises were compared with the thresholds for conformity, which are unconfirmed. They are lower in serious, severe and
    extreme areas.
  level: note
  remedy: "Name such an area with --area."
  source: "40 CFR 93.153"
  cases:
    - {given: {inventory_basis: {compared: true}}, fires: true}
    - {given: {inventory_basis: {compared: false}}, fires: false}

- id: inventory.group-missing
  about: {group_missing: {}}
  say: "An airport's inventory should also have {names}."
  level: warning
  source: "Wayson and Bowlby, TRR 1240"
  cases:
    - {given: {group_missing: {names: [A], count: 1}}, fires: true}

- id: inventory.mode-missing
  about: {mode_missing: {}}
  say: "A cycle has idle, take-off, climb and approach. Some are missing for {names}."
  level: warning
  source: "Wayson and Bowlby, TRR 1240"
  cases:
    - {given: {mode_missing: {names: [A], count: 1}}, fires: true}

- id: inventory.pollutant-missing
  about: {pollutant_missing: {}}
  say: "There are no rows for {names}, so no change is given for that pollutant there."
  level: warning
  source: "Practice"
  cases:
    - {given: {pollutant_missing: {names: [A], count: 1}}, fires: true}

- id: inventory.unlike-groups
  about: {unlike_groups: {}}
  say: "The groups of {names} differ from the first scenario's, and the change counts a missing group as zero."
  level: warning
  remedy: "List the unchanged sources in every scenario."
  source: "Practice"
  cases:
    - {given: {unlike_groups: {names: [A], count: 1}}, fires: true}

- id: inventory.repeated-cost
  about: {repeated_cost: {}}
  say: "The same cost is in several rows of {names}, and the rows' costs were added."
  level: warning
  remedy: "If it is one cost, give it once."
  source: "Practice"
  cases:
    - {given: {repeated_cost: {names: [A], count: 1}}, fires: true}

- id: inventory.nox-reversed
  about: {nox_reversed: {}}
  say: >-
    {names} {count:gives|give} more NOx from a kg of fuel at idle than at take-off. The two are probably swapped, as
    they are in the paper's own JT8D-7 row.
  level: warning
  source: "Wayson and Bowlby, TRR 1240"
  cases:
    - {given: {nox_reversed: {names: [A], count: 1}}, fires: true}

- id: inventory.usual-minutes
  about: {usual_minutes: {}}
  say: "The usual minutes were taken for {names}."
  level: note
  remedy: "Measure the taxi time: Nashville's was 17 minutes, not 26."
  source: "Wayson and Bowlby, TRR 1240"
  cases:
    - {given: {usual_minutes: {names: [A], count: 1}}, fires: true}

- id: inventory.unconfirmed-minutes
  about: {unconfirmed_minutes: {}}
  say: "The usual minutes for {names} are unconfirmed."
  level: note
  remedy: "Give them in the minutes column."
  source: "Wayson and Bowlby, TRR 1240"
  cases:
    - {given: {unconfirmed_minutes: {names: [A], count: 1}}, fires: true}

- id: inventory.unconfirmed-fuel
  about: {unconfirmed_fuel: {}}
  say: "The carbon dioxide factor of {names} is unconfirmed."
  level: note
  remedy: "Give your own."
  source: "ICAO (unconfirmed)"
  cases:
    - {given: {unconfirmed_fuel: {names: [A], count: 1}}, fires: true}

- id: inventory.engines
  about: {has_aircraft: {}}
  say: "Where an aircraft's engine is not known, take the dirtiest."
  level: note
  source: "Wayson and Bowlby, TRR 1240"
  cases:
    - {given: {has_aircraft: {names: [A], count: 1}}, fires: true}

- id: inventory.diesel-equipment
  about: {has_ground_equipment: {}}
  say: "Check the fuel of {names}: taking diesel equipment for gasoline overstates CO 6.7 times."
  level: note
  source: "Wayson and Bowlby, TRR 1240"
  cases:
    - {given: {has_ground_equipment: {names: [A], count: 1}}, fires: true}

- id: inventory.access-trips
  about: {has_vehicles: {}}
  say: "Do not count the trips of {names} here and again in the region's traffic."
  level: note
  source: "Wayson and Bowlby, TRR 1240"
  cases:
    - {given: {has_vehicles: {names: [A], count: 1}}, fires: true}

- id: inventory.no-concentration
  about: {inventory_basis: {}}
  say: "An inventory shows no concentration. In one study a 45% cut in tons was at most 35% at the roadside."
  level: note
  remedy: "For carbon monoxide beside a road, use china2 air co."
  source: "Wayson and Bowlby, TRR 1240; Saricks and Singh, TRR 1033"
  cases:
    - {given: {inventory_basis: {}}, fires: true}
