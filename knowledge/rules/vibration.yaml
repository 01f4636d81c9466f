# Vibration from construction and traffic: the risk of damage, what was assumed, and advice.
# A fact with `names` and `count` lists the receptors or sources that the remark applies to.
- id: vibration.damage
  about: {damage_risk: {}}
  say: "Vibration from the {source} risks damage at {receptors}. It is under the limit beyond {distance:,g} {unit}."
  level: warning
  remedy: "Keep it that far away, lower its energy or use another method, and monitor the building."
  source: "Caltrans, Transportation and Construction Vibration Guidance Manual"
  cases:
    - {given: {damage_risk: {source: ram, receptors: [R], distance: 90, unit: ft}}, fires: true}

- id: vibration.annoyance
  about: {vibration_annoys: {}}
  say: "Vibration is over FTA's limit for annoyance at {names}."
  level: warning
  remedy: "Tell the occupants beforehand, and keep the work to the daytime."
  source: "FTA 2018, section 7.2"
  cases:
    - {given: {vibration_annoys: {names: [A], count: 1}}, fires: true}

- id: vibration.caltrans
  about: {vibration_method: {method: caltrans}}
  say: "This is Caltrans's method. FTA's has a faster decay and other limits, so the two disagree."
  level: note
  source: "Caltrans, Transportation and Construction Vibration Guidance Manual"
  cases:
    - {given: {vibration_method: {method: caltrans}}, fires: true}
    - {given: {vibration_method: {method: fta}}, fires: false}

- id: vibration.fta
  about: {vibration_method: {method: fta}}
  say: >-
    This is FTA's method, with Caltrans's classes of perception. Caltrans's has a slower decay and other limits, so the
    two disagree.
  level: note
  source: "FTA 2018, section 7.2"
  cases:
    - {given: {vibration_method: {method: fta}}, fires: true}
    - {given: {vibration_method: {method: caltrans}}, fires: false}

- id: vibration.piling
  about: {vibration_source: {name: $name}}
  when:
    - test: "'pile' in $name"
  say: "Pile driving may crack plaster. Survey the cracks in nearby buildings before it starts, and monitor it."
  level: note
  source: "Hatano and Hendriks, TRR 1033; Hendriks, Caltrans advisory TAV-04-01-R0201"
  cases:
    - {given: {vibration_source: {name: impact pile driver}}, fires: true}
    - {given: {vibration_source: {name: jackhammer}}, fires: false}

- id: vibration.breakers
  about: {vibration_source: {name: $name}}
  when:
    - test: "'breaker' in $name or $name in ['crack-and-seat', 'hoe ram', 'drop ball']"
  say: >-
    In over 40 of Caltrans's studies, ordinary plant stayed under the limit for plaster, but pavement breakers exceeded
    it. Monitor them.
  level: note
  source: "Hatano and Hendriks, TRR 1033"
  cases:
    - {given: {vibration_source: {name: crack-and-seat}}, fires: true}
    - {given: {vibration_source: {name: train}}, fires: false}

- id: vibration.traffic
  about: {traffic_vibration: {}}
  say: >-
    In over 40 of Caltrans's studies, traffic and trains stayed under the limit for plaster. More trucks make more
    peaks, not higher ones. For scale, a closing door makes 0.010 to 0.056 in/s, and jumping 0.219 to 5.
  level: note
  remedy: "If people complain of traffic, look for potholes and stepped joints."
  source: "Hatano and Hendriks, TRR 1033; Hendriks, Caltrans advisory TAV-04-01-R0201"
  cases:
    - {given: {traffic_vibration: {names: [A], count: 1}}, fires: true}

- id: vibration.unconfirmed-soil
  about: {unconfirmed_soil: {}}
  say: "The exponent for {names} soil is unconfirmed, and it decides the PPV and the safe distance."
  level: warning
  remedy: "Check it against Caltrans's manual, and give it in the exponent column."
  source: "Caltrans, Transportation and Construction Vibration Guidance Manual"
  cases:
    - {given: {unconfirmed_soil: {names: [A], count: 1}}, fires: true}

- id: vibration.soil-unused
  about: {soil_unused: {}}
  say: "FTA's method has one exponent for all soils, so the soil column was not used."
  level: note
  remedy: "To use another, give it in the exponent column."
  source: "FTA 2018, section 7.2"
  cases:
    - {given: {soil_unused: {names: [A], count: 1}}, fires: true}

- id: vibration.damping-assumed
  about: {damping_assumed: {}}
  say: "The decay of {names} uses the damping of one site in California. Soils differ."
  level: note
  remedy: "Give alpha, or readings at two or more distances."
  source: "Hatano and Hendriks, TRR 1033"
  cases:
    - {given: {damping_assumed: {names: [A], count: 1}}, fires: true}

- id: vibration.readings-unfit
  about: {readings_unfit: {}}
  say: >-
    The readings of {names} fall too slowly with distance to be fitted, so the usual decay was used. It may be too
    hopeful.
  level: warning
  remedy: "Check the readings. If they are of different events, give each its own source name."
  source: "Hatano and Hendriks, TRR 1033"
  cases:
    - {given: {readings_unfit: {names: [A], count: 1}}, fires: true}

- id: vibration.energy-assumed
  about: {energy_assumed: {}}
  say: "No energy was given, so Caltrans's reference was taken: {names}."
  level: note
  remedy: "Give the hammer's rated energy."
  source: "Caltrans, Transportation and Construction Vibration Guidance Manual"
  cases:
    - {given: {energy_assumed: {names: [A], count: 1}}, fires: true}

- id: vibration.energy-unused
  about: {energy_unused: {}}
  say: "This method has no equation for the energy of the {names}, so the energy given was not used."
  level: warning
  source: "Caltrans, Transportation and Construction Vibration Guidance Manual"
  cases:
    - {given: {energy_unused: {names: [A], count: 1}}, fires: true}

- id: vibration.borrowed
  about: {borrowed_reference: {}}
  say: "FTA lists no level for {names}, so Caltrans's was taken."
  level: note
  source: "Caltrans, Transportation and Construction Vibration Guidance Manual"
  cases:
    - {given: {borrowed_reference: {names: [A], count: 1}}, fires: true}

- id: vibration.called-transient
  about: {called_transient: {}}
  say: >-
    The table calls {names} transient, which raises the limit. Caltrans counts only blasts and drop balls as transient.
  level: warning
  source: "Caltrans, Transportation and Construction Vibration Guidance Manual"
  cases:
    - {given: {called_transient: {names: [A], count: 1}}, fires: true}

- id: vibration.building-assumed
  about: {building_assumed: {}}
  say: "No building was given for {names}, so the limit is that for an older home."
  level: warning
  remedy: "Give it in the building column: a fragile or historic building has a lower limit."
  source: "Practice"
  cases:
    - {given: {building_assumed: {names: [A], count: 1}}, fires: true}

- id: vibration.building-translated
  about: {building_translated: {}}
  say: "The two methods class buildings differently. This took {names}."
  level: note
  source: "Practice"
  cases:
    - {given: {building_translated: {names: [A], count: 1}}, fires: true}

- id: vibration.annoyance-assumed
  about: {annoyance_assumed: {}}
  say: "Where no category or events are given, annoyance is judged as for homes and frequent events."
  level: note
  source: "FTA 2018, section 7.2"
  cases:
    - {given: {annoyance_assumed: {names: [A], count: 1}}, fires: true}

- id: vibration.near
  about: {inside_reference: {}}
  say: >-
    At {names} the source is nearer than the distance at which its level is known, so the result is an extrapolation.
  level: warning
  remedy: "Measure it."
  source: "Caltrans, Transportation and Construction Vibration Guidance Manual"
  cases:
    - {given: {inside_reference: {names: [A], count: 1}}, fires: true}

- id: vibration.typical-level
  about: {typical_level: {}}
  say: >-
    FTA lists a typical level at 25 ft and an upper range. The typical one was used for the {names}.
  level: note
  source: "FTA 2018, table 7-4"
  cases:
    - {given: {typical_level: {names: [A], count: 1}}, fires: true}

- id: vibration.upper-range-damages
  about: {upper_range_damages: {}}
  say: >-
    This uses FTA's typical level for pile driving. Its upper range would risk damage at {names}.
  level: warning
  remedy: "Add 'upper range' to the source's name to see it, and monitor the first piles."
  source: "FTA 2018, table 7-4"
  cases:
    - {given: {upper_range_damages: {names: [A], count: 1}}, fires: true}

- id: vibration.upper-range-annoys
  about: {upper_range_annoys: {}}
  say: >-
    This uses FTA's typical level for pile driving. Its upper range would be over the limit for annoyance at {names}.
  level: warning
  remedy: "Add 'upper range' to the source's name to see it."
  source: "FTA 2018, table 7-4"
  cases:
    - {given: {upper_range_annoys: {names: [A], count: 1}}, fires: true}

- id: vibration.own-limit
  about: {own_limit: {}}
  say: >-
    At {names} the limit is the project's own, in place of that for the kind of building.
  level: note
  source: "The table's own limits"
  cases:
    - {given: {own_limit: {names: [A], count: 1}}, fires: true}
