# Cautions on how the policy was applied: equivalent receptors, ballots, rounding and the age of its limits.
- id: caution.counted-as-one
  about: {equivalent_counts: {how: by_default, names: $names, count: $count, measures: $measures}}
  when:
    - let: {or_else: "', or its ' + $measures if $measures else ', or add equivalent_receptors to the policy'"}
  say: "{names} {count:is not a home, and counts|are not homes, and each counts} as one receptor by default. Agencies count such land by its frontage, area or use, which can change the verdict."
  level: warning
  remedy: "Give its equivalent receptors under the key `dwellings`{or_else}."
  source: 23 CFR 772.11(c)(2)
  cases:
    - {given: {equivalent_counts: {how: by_default, names: [Park], count: 1, measures: ""}}, fires: true, says: Park is not a home}
    - {given: {equivalent_counts: {how: measured, names: [Park], count: 1, measures: frontage}}, fires: false}

- id: caution.equivalent-receptors
  about: {equivalent_counts: {how: measured}}
  say: "In equivalent receptors, the policy counts {names}."
  level: note
  source: The policy's `equivalent_receptors` key
  cases:
    - {given: {equivalent_counts: {how: measured, names: [Park as 6]}}, fires: true, says: Park as 6}

- id: caution.count-overrides-equivalent
  about: {equivalent_counts: {how: overridden}}
  say: "The study's own count was used where the policy's equivalent receptors differ: {names}."
  level: warning
  remedy: "Remove the key `dwellings` there to use the policy's count."
  source: The policy's `equivalent_receptors` key
  cases:
    - {given: {equivalent_counts: {how: overridden, names: ["Park as 9, not 6"]}}, fires: true}

- id: caution.ballots-not-counted
  about: {uncounted_ballots: {}}
  say: "{count:g} {count:ballot|ballots} from {names} {count:was|were} not counted, because only those that this wall benefits have a vote."
  level: note
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - {given: {uncounted_ballots: {names: [R9], count: 2}}, fires: true, says: 2 ballots from R9 were}

- id: caution.ballots-without-a-wall
  about: {waiting_ballots: {}}
  say: "The study's {count:g} {count:ballot was|ballots were} not counted, because there is no wall to say who is benefited."
  level: note
  source: 23 CFR 772.13(d)(2)(i)
  cases:
    - {given: {waiting_ballots: {count: 12}}, fires: true, says: 12 ballots were not counted}

- id: caution.old-limit-decides
  about: {failed_tests: {names: $names, verdict: $verdict, policy: $policy, dated: $dated, age: $age}}
  when:
    - test: len($names) == 1 and "cost" in $names and $verdict != "no_impact"
    # These two belong to no agency.
    - test: $policy not in ["typical", "china-1985"]
    - test: $age > 5 or not $dated
    - let: {how_old: "'is more than five years old' if $dated else 'is undated'"}
  say: "The wall fails only on cost, and the {policy} policy's limit {how_old}. Agencies must revisit their limits every five years, so today's may pass it."
  level: warning
  remedy: "Put the current limit and unit cost, with their date, in a policy of your own."
  source: 23 CFR 772.13(d)(2)(ii)
  cases:
    - {given: {failed_tests: &old {names: [cost], verdict: not_reasonable, policy: utah, dated: true, age: 6}}, fires: true, says: five years old}
    - {given: {failed_tests: {<<: *old, dated: false, age: 0}}, fires: true, says: undated}
    - {given: {failed_tests: {<<: *old, age: 5}}, fires: false}
    - {given: {failed_tests: {<<: *old, names: [design_goal, cost]}}, fires: false}

- id: caution.rounding-decides
  about: {whole_decibels: {policy: $policy, now: $now, then: $then}}
  when:
    - test: $now != $then
    - let:
        outcome:
          look_up: $then
          in:
            recommended: this wall would pass
            not_feasible: this wall would not be feasible
            not_reasonable: this wall would be feasible but not reasonable
            no_impact: there would be no impact
          else: there would be an impact to address
  say: "Rounding decides this verdict: in whole decibels, {outcome}. Some agencies round so, and whether the {policy} policy does is not confirmed."
  level: warning
  remedy: "Check the agency's manual, and set rounding in a policy of your own."
  source: The policy's `rounding` key
  cases:
    - {given: {whole_decibels: &whole {policy: virginia, names: [R1], count: 1, now: not_feasible, then: recommended}}, fires: true, says: would pass}
    - {given: {whole_decibels: {<<: *whole, then: not_feasible}}, fires: false}

- id: caution.rounding-changes-counts
  about: {whole_decibels: {policy: $policy, names: $names, count: $count, now: $now, then: $then}}
  when:
    - test: $now == $then and $count > 0
  say: "Rounding to whole decibels would change the impact or benefit at {names}. Whether the {policy} policy rounds is not confirmed."
  level: note
  source: The policy's `rounding` key
  cases:
    - {given: {whole_decibels: {<<: *whole, then: not_feasible}}, fires: true, says: at R1}
    - {given: {whole_decibels: {<<: *whole, then: not_feasible, count: 0}}, fires: false}
