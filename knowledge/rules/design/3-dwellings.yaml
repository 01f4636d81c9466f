# Which dwellings the wall is for.
- id: design.cluster-sizes
  when:
    - draft: {short: false, passes: $passes, strain: $strain}
    - design_job: {aim: $aim}
    - test: $aim == "cheapest" or $aim == "protect" and $strain > 0.9
  then:
    - choosing_dwellings: {}
    - cluster_size: {times: 1}
    - cluster_size: {times: 1.4}
  because: "Not every dwelling need be served, or can be, so it matters which are."
  source: Practice

- id: design.serve-cluster
  when:
    - draft: {sweep: 1}
    - cluster_size: {times: $times}
    - not: {settled: {}}
    - ask: {cluster: {times: $times, count: 4, receptors: $receptors, benefit: $benefit, names: $names, dwellings: $dwellings}}
  then:
    - move: {do: serve, to: $receptors, amount: $benefit, after: [raise, ease]}
  because: >-
    A wall pays best where homes stand closest. Draw one afresh for the {dwellings:g} impacted
    {dwellings:dwelling|dwellings} behind {names}.
  source: Practice

- id: design.pick-up-near-misses
  when:
    - draft: {short: false, passes: false}
    - not: {settled: {}}
    - ask: {near_misses: {impacted_only: false, within: 1, receptors: $receptors, benefit: $benefit, who: $who}}
    - near_misses: {receptors: $receptors, dwellings: $dwellings, short_by: $short}
  then:
    - move: {do: pick_up, to: $receptors, amount: $benefit, after: [raise, ease]}
  because: >-
    {dwellings:g} {dwellings:dwelling|dwellings} at {who} {dwellings:is|are} within {short:.1f} dB of a benefit, and each
    one benefited adds to the allowance. Pick {dwellings:it|them} up.
  source: Practice

- id: design.give-up-outliers
  when:
    - choosing_dwellings: {}
    - not: {settled: {}}
    - ask: {outliers: {share: 0.25, receptors: $receptors, who: $who}}
  then:
    - move: {do: give_up, to: $receptors, amount: 0, after: [raise, ease]}
  because: "One end of the wall is there for {who} alone. See whether it does better without {receptors:that receptor|them}."
  source: Practice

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
  because: "{who} is only {short:.1f} dB short of a benefit. Pick it up, if the wall can bear what that costs."
  source: Practice

- id: design.give-up-one
  when:
    - choosing_dwellings: {}
    - not: {settled: {}}
    - ask: {tight_spot: {count: 8, receptors: $receptors, who: $who, spare: $spare}}
  then:
    - move: {do: give_up, to: $receptors, amount: 0, after: [raise, ease]}
  because: "{who} has only {spare:.2f} dB to spare, so it holds the wall up. Give it up, and count on others."
  source: Practice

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
  because: "The wall is held up to give {who} {wanted:g} dB. Another receptor may reach that for less."
  source: Practice
