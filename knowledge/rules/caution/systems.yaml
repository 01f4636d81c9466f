# What is assumed about a wall on a berm, an absorptive face, and a wall that replaces another.
- fact: replacement
  says: "{old} will come down"

- fact: rate_missing
  says: "no {of} rate is given for {barrier}"

- fact: berm_on_structure
  says: "{barrier} has a berm, and is on structure at {panels}"

- id: caution.from-old-wall
  when:
    - replacement: {old: $old, from_old_wall: true, stated: $stated}
    - let:
        level: "'note' if $stated else 'warning'"
        ground: "'as the policy asks' if $stated else 'because the policy does not say, and that claims the least'"
  then:
    - finding: {level: $level, subject: baseline, remedy: "To measure from no wall, set replacement_baseline: no_wall in the policy."}
  because: "Build levels are with {old} standing, and reductions are measured from them, {ground}."
  source: The policy's replacement_baseline
  cases:
    - {given: {replacement: &old {old: [Old1], from_old_wall: true, stated: false, given: false}}, fires: true, says: does not say}
    - {given: {replacement: {<<: *old, from_old_wall: false}}, fires: false}

- id: caution.from-no-wall
  when:
    - replacement: {old: $old, from_old_wall: false, given: $given}
    - let: {check: "' The build levels that the study gives must be with it down too.' if $given else ''"}
  then:
    - finding: {level: note, subject: baseline, remedy: "To see what changes for residents, set replacement_baseline: old_wall in the policy."}
  because: "Build levels, impacts and reductions are taken with {old} already down, as the policy asks.{check}"
  source: The policy's replacement_baseline
  cases:
    - {given: {replacement: {<<: *old, from_old_wall: false}}, fires: true}
    - {given: {replacement: *old}, fires: false}

- id: caution.berm-unpriced
  about: {rate_missing: {of: berm}}
  say: "No rate is given for the berm under {barrier}, so it is priced as wall, which probably overstates the cost."
  level: warning
  subject: $barrier
  remedy: "Give berm_unit_cost on the barrier or in the policy's cost."
  source: Practice
  cases:
    - {given: {rate_missing: {barrier: W1, of: berm}}, fires: true}
    - {given: {rate_missing: {barrier: W1, of: absorptive}}, fires: false}

- id: caution.absorptive-unpriced
  about: {rate_missing: {of: absorptive}}
  say: "No premium is given for the absorptive face of {barrier}, so it is priced as a plain one."
  level: warning
  subject: $barrier
  remedy: "Give absorptive_premium on the barrier or in the policy's cost; 0 if the unit cost covers it."
  source: Practice
  cases:
    - {given: {rate_missing: {barrier: W1, of: absorptive}}, fires: true}
    - {given: {rate_missing: {barrier: W1, of: berm}}, fires: false}

- id: caution.demolition-unpriced
  about: {rate_missing: {of: demolition}}
  say: "The cost of {barrier} has nothing in it for taking down the wall that it replaces."
  level: warning
  subject: $barrier
  remedy: "Give demolition_unit_cost on the barrier or in the policy's cost; 0 if the project pays for it anyway."
  source: Practice
  cases:
    - {given: {rate_missing: {barrier: W1, of: demolition}}, fires: true}
    - {given: {rate_missing: {barrier: W1, of: berm}}, fires: false}

- id: caution.berm-on-structure
  about: {berm_on_structure: {}}
  say: "The berm of {barrier} is counted under {count:panel|panels} {panels} too, which {count:is|are} on structure."
  level: warning
  subject: $barrier
  remedy: "If there is no fill there, make that stretch a barrier of its own, with no berm."
  source: Practice
  cases:
    - {given: {berm_on_structure: {barrier: W1, panels: [5-6], count: 2}}, fires: true, says: panels 5-6}
    - {given: {rate_missing: {barrier: W1, of: berm}}, fires: false}
