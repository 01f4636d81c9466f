# What the design rules can be told and can ask. The files of this folder are numbered because rules are tried in order.
# Panels count from 1 through all the proposed barriers. Lengths are in the study's units.
- fact: design_job
  says: "the aim is {aim}"
  fields: {aim: "protect, cheapest or goals", unit: the study's unit of length, foot: one foot in that unit}

- fact: draft
  says: "a wall is drawn"
  fields:
    bare: whether nothing is built that need not be
    passes: whether it meets every test
    short: whether the tests need more reduction and a wall could give them
    stopped_by: the first test that it fails, or "nothing"
    strain: its cost as a multiple of the limit, or 0 if unknown
    sweep: how many times the list of heuristics has been begun
    one_move: whether to stop at the first move that is kept

- fact: settled
  says: "a move has been chosen"

- fact: move
  says: "the move {do} is proposed for {to}"
  fields:
    do: set, step, rebuild, trim, pick_up, give_up or serve
    to: the panels or the receptors
    amount: a height, a number of steps or a reduction; one for all, or one for each
    after: what follows it, in order, out of raise and ease

- fact: trial
  says: "the move would leave {change}"
  key: [do, to, amount, after]
  service: trial
  fields:
    do: the move's action
    to: its panels or receptors
    amount: its amount
    after: what follows it
    number: which trial this is
    change: the panels that change, in words
    passed: whether the wall passed before
    passes: whether it passes after
    stopped_by: the first test that it fails after, or "nothing"
    nearer: 1 if it is nearer to passing, -1 if further and 0 if neither
    lacked: the reduction that the tests still needed before, summed over dwellings
    lacks: the same after
    strained: its cost as a multiple of the limit, before
    strain: the same after
    benefited: the dwellings benefited after
    protected: the impacted dwellings benefited after
    gained: how many more that is
    saving: "the fall in price, as a share of the costlier wall's"
    difference: the size of that fall or rise, in words
    price: the price after, in words
    smoother: how many fewer peaks and dips its top has

- fact: kept
  says: "trial {number} is kept"

- fact: dropped
  says: "trial {number} is dropped"

- fact: sight_line
  says: "a source {stack:g} above the road is hidden from {who} by {names} at {needed}"
  key: [stack]
  service: sight_line

- fact: loud_stretch
  says: "{share:.0%} of the sound at {who} crosses {names}"
  key: [share, cut]
  service: loud_stretch

- fact: loudest
  says: "a step up does most for its price at {names}"
  key: [within]
  service: loudest

- fact: open_end
  says: "{level:.1f} dBA reaches {receptor} around the end at {end}"
  key: [setbacks]
  service: open_end

- fact: idle_panels
  says: "the sound through {names} is {under:g} dB under the total everywhere"
  key: [under]
  service: idle_panels

- fact: wall_end
  says: "the wall ends at {end}"
  key: [panels]
  service: wall_end

- fact: wall_run
  says: "the wall runs along {names}"
  key: []
  service: wall_run

- fact: stretched_run
  says: "reshaped, the wall would run along {names}"
  key: [steps, by]
  service: stretched_run

- fact: slid_run
  says: "moved by {by:g}, the wall would run along {names}"
  key: [by]
  service: slid_run

- fact: uneven_value
  says: "a step at {names} is out of line with its price"
  key: [tight, count]
  service: uneven_value

- fact: saw_tooth
  says: "{names} makes a peak or dip in the top"
  key: []
  service: saw_tooth

- fact: still_short
  says: "up to {short_by:.1f} dB more is needed at {who}"
  key: []
  service: still_short

- fact: near_misses
  says: "a benefit is missed by up to {short_by:.1f} dB at {who}"
  key: [impacted_only, within]
  service: near_misses

- fact: near_miss
  says: "{who} misses a benefit by {short_by:.1f} dB"
  key: [impacted_only, count]
  service: near_miss

- fact: tight_spot
  says: "{who} has only {spare:.2f} dB to spare"
  key: [count]
  service: tight_spot

- fact: outliers
  says: "one end of the wall serves {who}"
  key: [share]
  service: outliers

- fact: cluster
  says: "{dwellings:g} impacted dwellings stand close together behind {names}"
  key: [times, least, first_row, count]
  service: cluster
