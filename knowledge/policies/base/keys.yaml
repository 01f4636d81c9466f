# What each key of a policy file means. `china2 policies --out` writes these as comments.
preface: >-
  A noise policy for CHINA-II. Give it a name of your own, check each figure against your agency's current manual, and
  use it with --policy FILE. To see how it is understood, run: china2 policies FILE
marks:
  unconfirmed: UNCONFIRMED. Check it, then take it off the unconfirmed list.
  assumed: ASSUMED from the typical policy. Check it.
keys:
  name: "What results call this policy, and where it comes from."
  notes: Remarks that are shown with the policy.
  unconfirmed: Keys whose values have not been checked. Results say so wherever one of them decides.
  units: "us (ft, ft2, $/ft2) or metric (m, m2, $/m2), for this file alone."
  criteria: >-
    The hourly Leq in dBA for each category. A: land where quiet is essential. B: homes. C: parks, schools, hospitals,
    places of worship and the like. D: the inside of category C buildings. E: hotels, offices and restaurants.
  interior_reduction: The dB taken off an outdoor level to get the indoor level of category D.
  approach: A receptor is impacted when its build level is no more than this many dB below its criterion.
  substantial_increase: It is also impacted when its build level is this many dB above its existing level.
  severity: "An impact is severe this many dB above the criterion, or beyond the substantial increase."
  benefit: "A dwelling is benefited by a reduction of this many dB, whether it is impacted or not."
  rounding: "none, tenth or whole: levels and differences are each rounded half up before they are compared."
  feasibility: >-
    A wall is feasible when it passes every test. A test takes the dwellings that are in all the groups of `among`
    (impacted, benefited, first_row). The number that get `reduction` must reach both `share` and `count`,
    and zero never passes. `more_than: true` makes the share strict, or the count if there is no share.
    `floors: [1]` counts only the ground floor.
  design_goal: "A reasonable wall passes these tests too, which have the same form."
  cost: >-
    Every limit given must hold: max_area_per_benefited, max_cost_per_benefited, max_cost_per_db_per_benefited.
    max_cost_if_homes_predate_road and allowances adjust max_cost_per_benefited. unit_cost prices a unit of wall
    area (null leaves that to each barrier); berm_unit_cost and structure_unit_cost price berms and walls on structures.
    max_cost_per_length, such as {C: 360}, gives dollars for a unit of wall length in place of max_cost_per_benefited
    in those categories. floors names the floors that earn an allowance.
  max_height: The tallest panel allowed; null for no limit.
  min_height: The lowest panel that may be built; null for no limit.
  equivalent_receptors: >-
    How a park, trail or school is counted, such as [{frontage: 100}]. Each entry gives the frontage, lot_area or
    person_hours a day that make one receptor. Optional: categories, rounding (none, up, nearest), at_least.
  replacement_baseline: "old_wall or no_wall: what the benefit of a wall that replaces another is measured from."
  vote: >-
    How the ballots of benefited dwellings are counted; with null, a simple majority is assumed. in_favour is the share
    that must say yes. Optional: weights (owner, tenant, impacted, not_impacted, first_row, not_first_row), quorum,
    more_than, among (cast or benefited), silence_is_consent.
