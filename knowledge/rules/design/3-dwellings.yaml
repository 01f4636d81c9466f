# Which dwellings the wall is for.
- id: design.choose-dwellings
  when:
    - draft: {short: false, passes: $passes, strain: $strain}
    - design_job: {aim: $aim}
    - test: $aim == "cheapest" or $aim == "protect" and ($strain > 0.9 or not $passes)
  then:
    - choosing_dwellings: {}
    - cluster_size: {times: 1, least: 0, first_row: true}
    - cluster_size: {times: 1, least: 6, first_row: true}
    - cluster_size: {times: 1, least: 6, first_row: false}
    - cluster_size: {times: 1.4, least: 15, first_row: false}
  because: "The wall may not need to benefit every dwelling, or be able to, so choose which to design for."
  source: Practice
  cases:
    - given:
        design_job: {aim: protect}
        draft: {short: false, passes: false, strain: 1.2}
      fires: true
    - given:
        design_job: {aim: protect}
        draft: {short: false, passes: true, strain: 0.5}
      fires: false

- id: design.serve-cluster
  when:
    - draft: {sweep: 1}
    - cluster_size: {times: $times, least: $least, first_row: $first}
    - not: {settled: {}}
    - ask: {cluster: {times: $times, least: $least, first_row: $first, count: 4, receptors: $receptors}}
    - cluster: {receptors: $receptors, benefit: $benefit, names: $names, dwellings: $dwellings}
  then:
    - move: {do: serve, to: $receptors, amount: $benefit, after: [raise, ease]}
  because: >-
    A wall is most cost-effective where homes are closest together. Draw a new one for the {dwellings:g} impacted
    {dwellings:dwelling|dwellings} behind {names}.
  source: Practice
  cases:
    - given:
        draft: {sweep: 1}
        cluster_size: {times: 1, least: 0, first_row: true}
        cluster: {times: 1, least: 0, first_row: true, count: 4, receptors: [R1], benefit: 5, names: panel 3, dwellings: 4}
      fires: true
      then: {move: {do: serve, to: [R1]}}

- id: design.pick-up-near-misses
  when:
    - draft: {short: false, passes: false, stopped_by: $test}
    - test: $test != "feasibility" and $test != "goals"
    - not: {settled: {}}
    - ask: {near_misses: {impacted_only: false, within: 1, receptors: $receptors, benefit: $benefit, who: $who}}
    - near_misses: {receptors: $receptors, dwellings: $dwellings, short_by: $short}
  then:
    - move: {do: pick_up, to: $receptors, amount: $benefit, after: [raise, ease]}
  because: >-
    {dwellings:g} {dwellings:dwelling|dwellings} at {who} {dwellings:is|are} within {short:.1f} dB of a benefit, and each
    one benefited adds to the allowance. Try to benefit {dwellings:it|them}.
  source: Practice
  cases:
    - given:
        draft: {short: false, passes: false, stopped_by: cost}
        near_misses: {impacted_only: false, within: 1, receptors: [R1], benefit: 5, who: R1, dwellings: 2, short_by: 0.4}
      fires: true
      says: are within 0.4 dB

- id: design.give-up-outliers
  when:
    - choosing_dwellings: {}
    - not: {settled: {}}
    - ask: {outliers: {share: 0.25, receptors: $receptors, who: $who}}
  then:
    - move: {do: give_up, to: $receptors, amount: 0, after: [raise, ease]}
  because: "One end of the wall is there for {who} alone. See whether it does better without {receptors:that receptor|them}."
  source: Practice
  cases:
    - given:
        choosing_dwellings: {}
        outliers: {share: 0.25, receptors: [R9], who: R9}
      fires: true
      then: {move: {do: give_up, to: [R9]}}

- id: design.pick-up-one
  when:
    - design_job: {aim: $aim}
    - draft: {short: false, passes: $passes, strain: $strain}
    - test: $aim != "goals"
    - not: {settled: {}}
    - let: {impacted_only: $passes and $strain < 0.9}
    - ask: {near_miss: {impacted_only: $impacted_only, count: 8, receptors: $receptors, benefit: $benefit, who: $who, short_by: $short}}
  then:
    - move: {do: pick_up, to: $receptors, amount: $benefit, after: [raise, ease]}
  because: "A benefit is missed by {short:.2f} dB at {who}. Add that reduction if the wall still passes at the higher cost."
  source: Practice
  cases:
    - given:
        design_job: {aim: protect}
        draft: {short: false, passes: true, strain: 0.5}
        near_miss: {impacted_only: true, count: 8, receptors: [R1], benefit: 5, who: R1, short_by: 0.2}
      fires: true
      then: {move: {do: pick_up, amount: 5}}

- id: design.give-up-one
  when:
    - choosing_dwellings: {}
    - not: {settled: {}}
    - ask: {tight_spot: {count: 8, receptors: $receptors, who: $who, spare: $spare}}
    - test: $spare < 1
  then:
    - move: {do: give_up, to: $receptors, amount: 0, after: [raise, ease]}
  because: "With {spare:.2f} dB to spare, {who} sets the wall's height. Try meeting the goal at another receptor."
  source: Practice
  cases:
    - given:
        choosing_dwellings: {}
        tight_spot: {count: 8, receptors: [R1], who: R1, spare: 0.01, wanted: 5, benefit: 5}
      fires: true
      then: {move: {do: give_up, amount: 0}}

- id: design.move-design-goal
  when:
    - design_job: {aim: $aim}
    - draft: {short: false}
    - test: $aim != "goals"
    - not: {settled: {}}
    - ask: {tight_spot: {count: 8, receptors: $receptors, who: $who, wanted: $wanted, benefit: $benefit}}
    - test: $wanted > $benefit
  then:
    - move: {do: give_up, to: $receptors, amount: $benefit, after: [raise, ease]}
  because: "The wall's height is set by the need to give {who} {wanted:g} dB. Another receptor may reach that for less."
  source: Practice
  cases:
    - given:
        design_job: {aim: protect}
        draft: {short: false}
        tight_spot: {count: 8, receptors: [R1], who: R1, spare: 0.01, wanted: 7, benefit: 5}
      fires: true
      then: {move: {amount: 5}}
    - given:
        design_job: {aim: protect}
        draft: {short: false}
        tight_spot: {count: 8, receptors: [R1], who: R1, spare: 0.01, wanted: 5, benefit: 5}
      fires: false
