# Cautions about the reliability of a result.
- id: caution.screening
  about: {levels: {screening: true, model: $model}}
  when:
    - let:
        accuracy:
          look_up: $model
          in:
            spectral: expect levels within about 2 dB of TNM
            fhwa-1978: it can run about 5 dB above TNM
          else: it is not TNM
  say: "These levels come from this program's own model and are for screening only: {accuracy}, which a federal-aid study must use."
  level: note
  remedy: "For TNM's numbers, give each receptor its build and with_barrier levels, or use TNM's own contributions."
  source: 23 CFR 772.9
  cases:
    - {given: {levels: {screening: true, model: fhwa-1978}}, fires: true, says: 5 dB above}
    - {given: {levels: {screening: true, model: spectral}}, fires: true, says: within about 2 dB}
    - {given: {levels: {screening: false, model: spectral}}, fires: false}

- id: caution.model-not-named
  about: {levels: {screening: true, named: false}}
  say: "This study names no model, so it keeps the 1978 model and its numbers."
  level: note
  remedy: "For levels closer to TNM's, add the line \"model: spectral\" to the study, or try --model spectral."
  source: The study's `model` key
  cases:
    - {given: {levels: {screening: true, named: false}}, fires: true, says: 1978}
    - {given: {levels: {screening: true, named: true}}, fires: false}

- id: caution.group-in-words
  priority: 10
  when:
    - receptor_group: {key: $key, names: $names, count: $count, all: $all}
    - let:
        that:
          look_up: $key
          in:
            no_build_level: lack a build level
            no_dwellings: are impacted but have no dwellings
            no_reduction: lack a reduction
            mixed_models: mix models
            no_existing_level: lack an existing level
            first_row_inferred: are inferred to be in the first row
            address_for_use: have an address for a land use
            exempt_by_word: are exempt by a word of their description
          else: $key
  then:
    - receptors: {that: $that, names: $names, count: $count, all: $all}
  because: "The receptors that {that}: {names}."
  source: The study's receptors. A rule may match a group by its key or by these words
  cases:
    - {given: {receptor_group: {key: mixed_models, names: [R1], count: 1, all: false}}, fires: true, says: mix models}

- id: caution.no-build-level
  about: {receptor_group: {key: no_build_level}}
  say: "I cannot tell the level at {names}, so {count:it is|they are} counted as neither impacted nor benefited."
  level: warning
  remedy: "Give a build level, contributions, or a position near a roadway with traffic."
  source: 23 CFR 772.11(b)
  cases:
    - {given: {receptor_group: {key: no_build_level, names: [R1, R2], count: 2}}, fires: true, says: R1 and R2}

- id: caution.no-dwellings
  about: {receptor_group: {key: no_dwellings}}
  say: "{names} {count:is|are} impacted but {count:has|have} 0 dwellings, and so {count:counts|count} in no test."
  level: warning
  remedy: "Give the number of dwellings, or for a park or school its equivalent."
  source: 23 CFR 772.5
  cases:
    - {given: {receptor_group: {key: no_dwellings, names: [P1], count: 1}}, fires: true, says: P1 is impacted}

- id: caution.no-reduction
  about: {receptor_group: {key: no_reduction}}
  say: "I cannot tell what the wall does at {names}, so {count:it is|they are} not counted as benefited."
  level: warning
  remedy: "Give a with_barrier level or contributions. The built-in model needs both a position and the wall's heights."
  source: 23 CFR 772.13(e)
  cases:
    - {given: {receptor_group: {key: no_reduction, names: [R1], count: 1}}, fires: true, says: it is not}

- id: caution.mixed-levels
  about: {receptor_group: {key: mixed_models}}
  say: "At {names} the level with the wall is given but the build level is computed here, so the reduction compares two different models."
  level: warning
  remedy: "Give the build level from the same model too."
  source: Practice
  cases:
    - {given: {receptor_group: {key: mixed_models, names: [R1]}}, fires: true}

- id: caution.increase-not-tested
  about: {receptor_group: {key: no_existing_level, names: $names, count: $count, all: $all}}
  when:
    - let: {where: "['any receptor'] if $all else $names"}
  say: "The test for a substantial increase was not made: there is no existing level at {where}."
  level: note
  remedy: "Give existing levels to run this test."
  source: 23 CFR 772.11(f)
  cases:
    - {given: {receptor_group: {key: no_existing_level, names: [R1], count: 1, all: true}}, fires: true, says: any receptor}

- id: caution.first-row-inferred
  about: {receptor_group: {key: first_row_inferred}}
  say: "The policy counts the first row, which I took from the plan to be {names}."
  level: note
  remedy: "Set first_row on a receptor to override it."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {receptor_group: {key: first_row_inferred, names: [R1]}}, fires: true}

- id: caution.address-for-use
  about: {receptor_group: {key: address_for_use}}
  say: "An address does not give the land use, so {names} {count:was assumed to be a home|were assumed to be homes}."
  level: note
  remedy: "Give the category of any that is not."
  source: This program's default
  cases:
    - {given: {receptor_group: {key: address_for_use, names: [R2], count: 1}}, fires: true, says: R2 was assumed}
    - {given: {receptor_group: {key: mixed_models, names: [R2], count: 1}}, fires: false}

- id: caution.exempt-by-a-word
  about: {receptor_group: {key: exempt_by_word}}
  say: "{names} {count:counts|count} in no test, because a word in the description suggests category F or G."
  level: warning
  remedy: "Give the category, since the word may be part of a name."
  source: 23 CFR 772, table 1
  cases:
    - {given: {receptor_group: {key: exempt_by_word, names: [R2], count: 1}}, fires: true}
    - {given: {receptor_group: {key: mixed_models, names: [R2], count: 1}}, fires: false}

- id: caution.too-many-ballots
  when:
    - ballots_cast: {receptor: $receptor, role: $role, count: $count, dwellings: $dwellings}
    - test: $count > ceil($dwellings)
  then:
    - finding: {level: warning, subject: $receptor, remedy: "Give each dwelling one ballot for its owner and one for its tenant, at most."}
  because: "The vote cannot be relied on: {receptor} has {dwellings:g} {dwellings:dwelling|dwellings}, and {count:g} {role}s' ballots were counted there."
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - {given: {ballots_cast: &cast {receptor: A, role: owner, count: 5, dwellings: 4}}, fires: true}
    - {given: {ballots_cast: {<<: *cast, count: 4}}, fires: false}

- id: caution.unconfirmed-impact
  when:
    - unconfirmed_value: {what: $what, names: $names}
    - policy: {name: $policy}
  then:
    - finding: {level: warning, remedy: "Confirm it in the agency's manual."}
  because: "Whether there is an impact at {names} rests on the {policy} policy's {what}, which is unconfirmed."
  source: The policy's own list of unconfirmed values
  cases:
    - {given: {unconfirmed_value: {what: approach of 1 dB, names: [R4]}, policy: {name: utah}}, fires: true}

- id: caution.unconfirmed-test
  when:
    - unconfirmed_tests: {names: $names}
    - policy: {name: $policy}
  then:
    - finding: {level: warning, remedy: "Confirm them in the agency's manual."}
  because: "The verdict rests on unconfirmed values in the {policy} policy's {names} {names:test|tests}."
  source: The policy's own list of unconfirmed values
  cases:
    - {given: {unconfirmed_tests: {names: [feasibility, cost]}, policy: {name: florida}}, fires: true, says: and cost tests}

- id: caution.check-manual
  when:
    - preset: {name: $name, date: $date}
    - test: $name not in ["typical", "china-1985"]
  then:
    - finding: {level: note, remedy: "Check it against the current manual."}
  because: "The {name} preset comes from public pages ({date}), not from the agency's own manual."
  source: The preset's own notes
  cases:
    - {given: {preset: {name: utah, date: "2019"}}, fires: true}
    - {given: {preset: {name: typical, date: undated}}, fires: false}

- id: caution.file-note
  about: {file_note: {}}
  say: "{text}"
  level: note
  source: The study's own files
  cases:
    - {given: {file_note: {text: Tree zones are not modeled.}}, fires: true}
