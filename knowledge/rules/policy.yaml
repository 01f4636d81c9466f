# Whether a policy keeps within the federal rule, whether a wall could pass it, and what was assumed for it.
- fact: policy_terms
  says: "the policy under review is {name}"
  fields:
    name: its name
    approach: the margin below the criterion at which an impact starts
    substantial_increase: the increase that is an impact at any level
    benefit: the reduction at which a dwelling is benefited
    cost_limits: the number of limits it sets on cost or area

- fact: policy_tests
  says: "the policy has {number} {key} {number:test|tests}"
  fields:
    key: feasibility or design_goal
    number: how many tests it has of this kind
    highest: the greatest reduction that they ask for, or 0

- fact: policy_share
  says: "the policy's {key} sets a share of {share:.0%}"
  fields:
    key: feasibility, design_goal or vote
    share: the share that is asked for
    more_than: whether the share must be exceeded

- fact: policy_category
  says: "the policy's criterion for category {category} is {level:g} dBA, and the federal one is {federal:g}"

- fact: policy_assumed
  says: "the policy leaves out {keys}"
  fields:
    keys: the keys that were taken from the typical policy
    terms: their values, in words

- id: policy.approach-too-small
  when:
    - policy_terms: {name: $name, approach: $margin}
    - test: $margin < 1
  then:
    - finding: {level: warning, subject: approach, remedy: "For a federal-aid project, set approach to 1 or more."}
  because: "Policy {name} has an approach of {margin:g} dB. The federal rule asks for at least 1 dB, so it would find impacts that this policy misses."
  source: 23 CFR 772.11(e)
  cases:
    - {given: {policy_terms: {name: ours, approach: 0.9}}, fires: true}
    - {given: {policy_terms: {name: ours, approach: 1}}, fires: false}

- id: policy.increase-out-of-range
  when:
    - policy_terms: {name: $name, substantial_increase: $increase}
    - test: $increase < 5 or $increase > 15
  then:
    - finding: {level: warning, subject: substantial_increase, remedy: "Check substantial_increase against the agency's manual."}
  because: "Policy {name} calls an increase substantial at {increase:g} dB, outside the federal range of 5 to 15 dB."
  source: 23 CFR 772.11(f)
  cases:
    - {given: {policy_terms: {name: ours, substantial_increase: 4.9}}, fires: true}
    - {given: {policy_terms: {name: ours, substantial_increase: 5}}, fires: false}
    - {given: {policy_terms: {name: ours, substantial_increase: 15}}, fires: false}
    - {given: {policy_terms: {name: ours, substantial_increase: 15.1}}, fires: true}

- id: policy.criterion-above-federal
  when:
    - policy_terms: {name: $name}
    - policy_category: {category: $category, level: $level, federal: $federal}
    - test: $level > $federal
  then:
    - finding: {level: warning, subject: "criteria.{category}", remedy: "For a federal-aid project, use {federal:g} dBA."}
  because: "Policy {name} sets category {category} at {level:g} dBA, above the federal criterion of {federal:g}, so it misses impacts."
  source: 23 CFR 772, Table 1
  cases:
    - {given: {policy_terms: {name: ours}, policy_category: {category: B, level: 68, federal: 67}}, fires: true}
    - {given: {policy_terms: {name: ours}, policy_category: {category: B, level: 67, federal: 67}}, fires: false}

- id: policy.benefit-too-small
  when:
    - policy_terms: {name: $name, benefit: $benefit}
    - test: $benefit < 5
  then:
    - finding: {level: warning, subject: benefit, remedy: "For a federal-aid project, set benefit to 5 or more."}
  because: "Policy {name} counts a dwelling as benefited at {benefit:g} dB, below the federal minimum of 5 dB."
  source: 23 CFR 772.13(e)
  cases:
    - {given: {policy_terms: {name: ours, benefit: 4.9}}, fires: true}
    - {given: {policy_terms: {name: ours, benefit: 5}}, fires: false}

- id: policy.benefit-above-goal
  when:
    - policy_terms: {name: $name, benefit: $benefit}
    - policy_tests: {key: design_goal, highest: $goal}
    - test: $goal > 0 and $benefit > $goal
  then:
    - finding: {level: warning, subject: benefit, remedy: "Lower benefit, or raise the design goal."}
  because: "Policy {name} requires {benefit:g} dB for a benefit, more than its design goal of {goal:g} dB. The federal rule does not allow that."
  source: 23 CFR 772.13(e)
  cases:
    - {given: {policy_terms: {name: ours, benefit: 8}, policy_tests: {key: design_goal, highest: 7}}, fires: true}
    - {given: {policy_terms: {name: ours, benefit: 7}, policy_tests: {key: design_goal, highest: 7}}, fires: false}
    - {given: {policy_terms: {name: ours, benefit: 5}, policy_tests: {key: design_goal, highest: 0}}, fires: false}

- id: policy.feasibility-too-small
  when:
    - policy_terms: {name: $name}
    - policy_tests: {key: feasibility, highest: $reduction}
    - test: $reduction > 0 and $reduction < 5
  then:
    - finding: {level: warning, subject: feasibility, remedy: "For a federal-aid project, test for a reduction of 5 dB."}
  because: "Policy {name} calls a wall feasible at {reduction:g} dB, below the federal minimum of 5 dB."
  source: 23 CFR 772.13(d)(1)
  cases:
    - {given: {policy_terms: {name: ours}, policy_tests: {key: feasibility, highest: 4.9}}, fires: true}
    - {given: {policy_terms: {name: ours}, policy_tests: {key: feasibility, highest: 5}}, fires: false}

- id: policy.goal-out-of-range
  when:
    - policy_terms: {name: $name}
    - policy_tests: {key: design_goal, highest: $goal}
    - test: $goal > 0 and ($goal < 7 or $goal > 10)
  then:
    - finding: {level: warning, subject: design_goal, remedy: "Check design_goal against the agency's manual."}
  because: "Policy {name} has a design goal of {goal:g} dB, outside the federal range of 7 to 10 dB."
  source: 23 CFR 772.13(d)(2)
  cases:
    - {given: {policy_terms: {name: ours}, policy_tests: {key: design_goal, highest: 6.9}}, fires: true}
    - {given: {policy_terms: {name: ours}, policy_tests: {key: design_goal, highest: 7}}, fires: false}
    - {given: {policy_terms: {name: ours}, policy_tests: {key: design_goal, highest: 10}}, fires: false}
    - {given: {policy_terms: {name: ours}, policy_tests: {key: design_goal, highest: 10.1}}, fires: true}

- id: policy.test-missing
  when:
    - policy_terms: {name: $name}
    - policy_tests: {key: $key, number: 0}
  then:
    - finding: {level: warning, subject: $key, remedy: "Add the agency's test under {key}."}
  because: "Policy {name} has no {key} test, though the federal rule requires one."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {policy_terms: {name: ours}, policy_tests: {key: feasibility, number: 0}}, fires: true}
    - {given: {policy_terms: {name: ours}, policy_tests: {key: feasibility, number: 1}}, fires: false}

- id: policy.cost-limit-missing
  about: {policy_terms: {cost_limits: 0}}
  say: "Policy {name} sets no limit on cost, so no wall is too expensive. The federal rule requires a limit."
  level: warning
  subject: cost
  remedy: "Add max_cost_per_benefited or max_area_per_benefited under cost."
  source: 23 CFR 772.13(d)(2)
  cases:
    - {given: {policy_terms: {name: ours, cost_limits: 0}}, fires: true}
    - {given: {policy_terms: {name: ours, cost_limits: 1}}, fires: false}

- id: policy.share-beyond-reach
  when:
    - policy_terms: {name: $name}
    - policy_share: {key: $key, share: $share, more_than: true}
    - test: $share >= 1
  then:
    - finding: {level: warning, subject: $key, remedy: "Remove more_than, or lower the share."}
  because: "Policy {name} asks for more than 100% in its {key}, which no wall can meet."
  source: Arithmetic
  cases:
    - {given: {policy_terms: {name: ours}, policy_share: {key: vote, share: 1, more_than: true}}, fires: true}
    - {given: {policy_terms: {name: ours}, policy_share: {key: vote, share: 1, more_than: false}}, fires: false}
    - {given: {policy_terms: {name: ours}, policy_share: {key: vote, share: 0.5, more_than: true}}, fires: false}

- id: policy.values-assumed
  priority: -1
  when:
    - policy_terms: {name: $name}
    - policy_assumed: {keys: $keys, terms: $terms}
  then:
    - finding: {level: note, subject: policy, remedy: "If the agency's manual differs, state {keys:it|them} in the policy."}
  because: "Policy {name} leaves out {keys}, so the typical policy's {keys:was|were} assumed. {terms}"
  source: CHINA-II's typical policy
  cases:
    - given:
        policy_terms: {name: ours}
        policy_assumed: {keys: [cost.unit_cost], terms: "Unit cost: $30 per ft2."}
      fires: true
      says: "leaves out cost.unit_cost, so the typical policy's was assumed"
    - {given: {policy_terms: {name: ours}}, fires: false}
