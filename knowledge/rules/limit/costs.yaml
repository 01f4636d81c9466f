# What a limit costs, from a second search without it. Each rule says no more than that search proved.
- fact: limit_trial
  says: "the wall was searched for again without {limit}"

- fact: limit_told
  says: "the cost of a limit is told"

- id: limit.loses-dwellings
  when:
    - limit_trial: {outcome: loses, proven: true, Limit: $Limit, more: $more, gained: $gained, wall: $wall, margin: $margin}
    - let: &spare {spare: "' with the margin' if $margin else ''"}
  then: [{limit_told: {}}]
  because: "{Limit} loses {more:g} impacted {more:dwelling|dwellings}. Without it, {wall} passes and benefits {gained}{spare}."
  source: &search A second search, without the limit
  cases:
    - given:
        limit_trial: &lost {outcome: loses, proven: true, kind: max_height, limit: the 12 ft cap, Limit: The 12 ft cap, more: 2,
                            gained: [R4], margin: 0, saving: "$9,000", wall: a wall, unit: ft}
      fires: true
      says: loses 2 impacted dwellings
    - {given: {limit_trial: {<<: *lost, proven: false}}, fires: false}

- id: limit.may-lose-dwellings
  when:
    - limit_trial: {outcome: loses, proven: false, limit: $limit, more: $more, gained: $gained, wall: $wall, margin: $margin}
    - let: *spare
  then: [{limit_told: {}}]
  because: >-
    Without {limit}, I found {wall} that passes and benefits {more:g} more impacted {more:dwelling|dwellings}{spare} ({gained}).
    The exact loss is not proven.
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, proven: false}}, fires: true}
    - {given: {limit_trial: *lost}, fires: false}

- id: limit.adds-cost
  when:
    - limit_trial: {outcome: adds, proven: true, Limit: $Limit, saving: $saving}
  then: [{limit_told: {}}]
  because: "{Limit} adds {saving}."
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: adds}}, fires: true, says: "adds $9,000"}
    - {given: {limit_trial: {<<: *lost, outcome: adds, proven: false}}, fires: false}

- id: limit.may-add-cost
  when:
    - limit_trial: {outcome: adds, proven: false, limit: $limit, saving: $saving}
  then: [{limit_told: {}}]
  because: "Without {limit}, I found a wall that does as well for {saving} less. The exact cost is not proven."
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: adds, proven: false}}, fires: true}
    - {given: {limit_trial: {<<: *lost, outcome: adds}}, fires: false}

- id: limit.costs-nothing
  when:
    - limit_trial: {outcome: free, proven: true, Limit: $Limit}
  then: [{limit_told: {}}]
  because: "{Limit} costs nothing: no wall does better without it."
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: free}}, fires: true}
    - {given: {limit_trial: {<<: *lost, outcome: free, proven: false}}, fires: false}

- id: limit.cost-not-found
  when:
    - limit_trial: {outcome: free, proven: false, limit: $limit}
  then: [{limit_told: {}}]
  because: "I found no better wall without {limit} in the time that I had, but there may be one."
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: free, proven: false}}, fires: true}
    - {given: {limit_trial: {<<: *lost, outcome: free}}, fires: false}

- id: limit.cost-bounded
  when:
    - limit_trial: {outcome: little, Limit: $Limit, most: $most}
  then: [{limit_told: {}}]
  because: "{Limit} loses no dwelling, and adds ${most:,.0f} at most."
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: little, most: 4000}}, fires: true, says: "$4,000 at most"}
    - {given: {limit_trial: *lost}, fires: false}

- id: limit.cost-untried
  when:
    - limit_trial: {outcome: untried}
  then: [{limit_told: {}}]
  because: "Time ran out before I could work out what every limit costs. A longer --time-limit will tell."
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: untried}}, fires: true}
    - {given: {limit_trial: *lost}, fires: false}

- id: limit.relax-budget
  priority: 2
  when:
    - limit_trial: {outcome: relax, kind: max_cost, limit: $limit, to: $to, proven: $proven, wall: $wall}
    - let: {least: "'No less will do.' if $proven else 'Less might do; I could not prove it in the time.'"}
  then: [{limit_told: {}}]
  because: "Raise {limit} to ${to:,.0f}, and {wall} passes. {least}"
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: relax, kind: max_cost, to: 412000}}, fires: true, says: "to $412,000"}
    - {given: {limit_trial: {<<: *lost, outcome: relax, to: 16}}, fires: false}

- id: limit.relax
  priority: 1
  when:
    - limit_trial: {outcome: relax, kind: $kind, limit: $limit, to: $to, unit: $unit, proven: $proven, wall: $wall}
    - test: $kind != 'max_cost' and $to >= 0
    - let:
        way: "'Lower' if $kind in ['min_height', 'min_run'] else 'Raise'"
        least: "'No smaller change will do.' if $proven else 'A smaller change might do; I could not prove it in the time.'"
  then: [{limit_told: {}}]
  because: "{way} {limit} to {to:,g} {unit}, and {wall} passes. {least}"
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: relax, to: 16}}, fires: true, says: Raise the 12 ft cap to 16 ft}
    - {given: {limit_trial: {<<: *lost, outcome: relax}}, fires: false}

- id: limit.lift
  when:
    - limit_trial: {outcome: relax, limit: $limit, wall: $wall}
    - not: {limit_told: {}}
  then: [{limit_told: {}}]
  because: "Drop {limit}, and {wall} passes."
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: relax}}, fires: true}
    - {given: {limit_trial: *lost}, fires: false}

- id: limit.lift-several
  when:
    - limit_trial: {outcome: together, limit: $limit, wall: $wall, proven: $proven}
    - let: {alone: "'Dropping any one limit is not enough.' if $proven else 'I found no one limit that is enough.'"}
  then: [{limit_told: {}}]
  because: "{alone} Drop {limit}, and {wall} passes."
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: together}}, fires: true}
    - {given: {limit_trial: *lost}, fires: false}

- id: limit.not-the-cause
  when:
    - limit_trial: {outcome: blameless, limit: $limit}
  then: [{limit_told: {}}]
  because: "The limits are not the cause: no wall passes even without {limit}."
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: blameless}}, fires: true}
    - {given: {limit_trial: *lost}, fires: false}

- id: limit.cause-unknown
  when:
    - limit_trial: {outcome: unknown}
  then: [{limit_told: {}}]
  because: "I cannot tell whether relaxing a limit would let a wall pass, because time ran out. A longer --time-limit may tell."
  source: *search
  cases:
    - {given: {limit_trial: {<<: *lost, outcome: unknown}}, fires: true}
    - {given: {limit_trial: *lost}, fires: false}
