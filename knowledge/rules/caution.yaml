# What the reader of any result must know about how far to trust it.
- id: caution.screening
  when:
    - levels: {screening: true}
  then:
    - finding:
        level: note
        remedy: "For TNM's numbers, give each receptor its build level, or use TNM's own contributions."
  because: "These levels come from this program's own model and are for screening only: it can run some 5 dB above TNM, which a federal-aid study must use."
  source: 23 CFR 772.9
  cases:
    - {given: {levels: {screening: true}}, fires: true, says: screening}
    - {given: {levels: {screening: false}}, fires: false}

- id: caution.no-build-level
  when:
    - receptors: {that: lack a build level, names: $names, count: $count}
  then:
    - finding: {level: warning, remedy: "Give a build level, contributions, or a position within earshot of some traffic."}
  because: "I cannot tell the level at {names}, so {count:it is|they are} counted as neither impacted nor benefited."
  source: 23 CFR 772.11(b)
  cases:
    - {given: {receptors: {that: lack a build level, names: [R1, R2], count: 2}}, fires: true, says: R1 and R2}

- id: caution.no-dwellings
  when:
    - receptors: {that: are impacted but have no dwellings, names: $names, count: $count}
  then:
    - finding: {level: warning, remedy: "Give the number of dwellings, or for a park or school its equivalent."}
  because: "{names} {count:is|are} impacted but {count:has|have} 0 dwellings, and so {count:counts|count} in no test."
  source: 23 CFR 772.5
  cases:
    - {given: {receptors: {that: are impacted but have no dwellings, names: [P1], count: 1}}, fires: true, says: P1 is impacted}

- id: caution.no-reduction
  when:
    - receptors: {that: lack a reduction, names: $names, count: $count}
  then:
    - finding: {level: warning, remedy: "Give a position, contributions or a with_barrier level."}
  because: "I cannot tell what the wall does at {names}, so {count:it is|they are} not counted as benefited."
  source: 23 CFR 772.13(e)
  cases:
    - {given: {receptors: {that: lack a reduction, names: [R1], count: 1}}, fires: true, says: it is not}

- id: caution.mixed-levels
  when:
    - receptors: {that: mix models, names: $names}
  then:
    - finding: {level: warning, remedy: "Give the build level from the same model too."}
  because: "At {names} the level with the wall is given but the build level is computed here, so the reduction compares two different models."
  source: Practice
  cases:
    - {given: {receptors: {that: mix models, names: [R1]}}, fires: true}

- id: caution.increase-not-tested
  when:
    - receptors: {that: lack an existing level, names: $names, count: $count, all: $all}
    - let: {where: "['any receptor'] if $all else $names"}
  then:
    - finding: {level: note, remedy: "Give existing levels to have it made."}
  because: "The test for a substantial increase was not made: there is no existing level at {where}."
  source: 23 CFR 772.11(f)
  cases:
    - {given: {receptors: {that: lack an existing level, names: [R1], count: 1, all: true}}, fires: true, says: any receptor}

- id: caution.first-row-inferred
  when:
    - receptors: {that: are inferred to be in the first row, names: $names}
  then:
    - finding: {level: note, remedy: "Set first_row on a receptor to overrule it."}
  because: "The policy counts the first row, which I took from the plan to be {names}."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {receptors: {that: are inferred to be in the first row, names: [R1]}}, fires: true}

- id: caution.address-for-use
  when:
    - receptors: {that: have an address for a land use, names: $names, count: $count}
  then:
    - finding: {level: note, remedy: "Give the category of any that is not."}
  because: "An address says nothing of the land use, so {names} {count:was taken for a home|were taken for homes}."
  source: This program's default
  cases:
    - {given: {receptors: {that: have an address for a land use, names: [R2], count: 1}}, fires: true, says: R2 was taken}
    - {given: {receptors: {that: mix models, names: [R2], count: 1}}, fires: false}

- id: caution.exempt-by-a-word
  when:
    - receptors: {that: are exempt by a word of their description, names: $names, count: $count}
  then:
    - finding: {level: warning, remedy: "Give the category, since the word may be part of a name."}
  because: "{names} {count:counts|count} in no test, because a word in the description suggests category F or G."
  source: 23 CFR 772, table 1
  cases:
    - {given: {receptors: {that: are exempt by a word of their description, names: [R2], count: 1}}, fires: true}
    - {given: {receptors: {that: mix models, names: [R2], count: 1}}, fires: false}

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
  when:
    - file_note: {text: $text}
  then:
    - finding: {level: note}
  because: "{text}"
  source: The study's own files
  cases:
    - {given: {file_note: {text: Tree zones are not modelled.}}, fires: true}
