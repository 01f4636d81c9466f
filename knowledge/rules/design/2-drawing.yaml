# A first wall, and building it up until it gives what the tests ask.
- id: design.break-line-of-sight
  when:
    - draft: {bare: true, short: true}
    - design_job: {unit: $unit, foot: $foot}
    - not: {settled: {}}
    - let: {stack: $STACK_FT * $foot}
    - ask: {sight_line: {stack: $stack, panels: $panels, heights: $heights, needed: $needed, ears: $ears, who: $who}}
  then:
    - move: {do: rebuild, to: $panels, amount: $heights, after: []}
  because: >-
    Start by breaking the line of sight from a truck stack {stack:.3g} {unit} above the road to ears {ears} above the
    ground at {who}. That takes {needed} of wall, and a wall that just grazes the line gives about 5 dB.
  source: CHINA-I (TRR 1033)
  cases:
    - given:
        draft: {bare: true, short: true}
        design_job: {unit: ft, foot: 1}
        sight_line: {stack: 11.5, panels: [1, 2], heights: [9, 10], needed: 9 to 10 ft, ears: 5 ft, who: R1}
      fires: true
      says: a truck stack 11.5 ft
      then: {move: {to: [1, 2], amount: [9, 10]}}

- id: design.cover-loud-stretch
  when:
    - draft: {bare: true, short: true}
    - not: {sight_line: {}}
    - let: {share: 0.8, cut: 5}
    - ask: {loud_stretch: {share: $share, cut: $cut, panels: $panels, heights: $heights, names: $names, who: $who}}
  then:
    - move: {do: rebuild, to: $panels, amount: $heights, after: []}
  because: >-
    With no line of sight to check, start from the contributions. Of the sound that crosses the line on its way to
    {who}, {share:.0%} comes through {names}: build each high enough to cut its part by {cut:g} dB, as a wall that
    grazes the line of sight would.
  source: Practice
  cases:
    - given:
        draft: {bare: true, short: true}
        loud_stretch: {share: 0.8, cut: 5, panels: [2], heights: [10], names: panel 2, who: R1}
      fires: true
      says: 80% comes through panel 2

- id: design.lengthen-leaking-end
  when:
    - draft: {short: true}
    - not: {settled: {}}
    - let: {setbacks: 4}
    - ask: {open_end: {setbacks: $setbacks, leak: $leak, worth: $worth, panels: $panels, height: $height, end: $end}}
    - test: $leak >= 0.5 or $worth >= 1
    - open_end: {panels: $panels, receptor: $receptor, level: $level}
  then:
    - move: {do: set, to: $panels, amount: $height, after: []}
  because: >-
    Around the end at {end}, {level:.1f} dBA reaches {receptor}, and no added height can stop that. Lengthen the wall,
    toward {setbacks:g} times that receptor's distance behind it.
  source: Practice
  cases:
    - given:
        draft: {short: true}
        open_end: {setbacks: 4, leak: 0.7, worth: 0.2, panels: [5, 6], height: 12, end: panel 4, receptor: R1, level: 60}
      fires: true
      then: {move: {to: [5, 6], amount: 12}}
    - given:
        draft: {short: true}
        open_end: {setbacks: 4, leak: 0.1, worth: 1.5, panels: [5, 6], height: 12, end: panel 4, receptor: R1, level: 60}
      fires: true
    - given:
        draft: {short: true}
        open_end: {setbacks: 4, leak: 0.1, worth: 0.2, panels: [5, 6], height: 12, end: panel 4, receptor: R1, level: 60}
      fires: false

- id: design.raise-loudest
  when:
    - draft: {short: true}
    - not: {settled: {}}
    - ask: {loudest: {within: 0.6, panels: $panels, best: $best, heard_at: $receptor, level: $level}}
    - loudest: {panels: $panels, who: $who, count: $count, short_by: $short}
    - test: $short > 0.2
  then:
    - move: {do: step, to: $panels, amount: 1, after: []}
  because: >-
    The wall falls short by {count:|up to }{short:.1f} dB at {who}. Raise the panels where a step cuts most sound for its
    price, led by {best}, which lets {level:.1f} dBA through to {receptor}.
  source: CHINA-I (TRR 1033)
  cases:
    - given:
        draft: {short: true}
        loudest: {within: 0.6, panels: [2], best: panel 2, heard_at: R1, level: 57.3, who: R1, count: 1, short_by: 2.9}
      fires: true
      says: lets 57.3 dBA through
      then: {move: {do: step, to: [2], amount: 1}}
    - given:
        draft: {short: true}
        loudest: {within: 0.6, panels: [2], best: panel 2, heard_at: R1, level: 57.3, who: R1, count: 1, short_by: 0.1}
      fires: false

- id: design.close-the-gap
  when:
    - draft: {short: true}
    - not: {kept: {}}
    - ask: {still_short: {receptors: $receptors, wanted: $wanted, who: $who, short_by: $exactly}}
    - let: {short: ceil($exactly * 100) / 100}
  then:
    - move: {do: pick_up, to: $receptors, amount: $wanted, after: [raise]}
  because: >-
    Up to {short:.2f} dB is still needed at {who}. Add height or length wherever it does most for its price, one panel
    at a time, until that is met.
  source: Practice
  cases:
    - given:
        draft: {short: true}
        still_short: {receptors: [R1], wanted: [5], who: R1, short_by: 0.1}
      fires: true

- id: design.pick-up-impacted
  when:
    - design_job: {aim: protect}
    - draft: {short: false, passes: true}
    - not: {settled: {}}
    - ask: {near_misses: {impacted_only: true, within: 20, receptors: $receptors, benefit: $benefit, who: $who}}
    - near_misses: {receptors: $receptors, dwellings: $dwellings, short_by: $short}
  then:
    - move: {do: pick_up, to: $receptors, amount: $benefit, after: [raise]}
  because: >-
    {dwellings:g} impacted {dwellings:dwelling|dwellings} at {who} still {dwellings:misses|miss} a benefit, by up to
    {short:.1f} dB. Raise and extend the wall where it is loudest for them.
  source: Practice
  cases:
    - given:
        design_job: {aim: protect}
        draft: {short: false, passes: true}
        near_misses: {impacted_only: true, within: 20, receptors: [R1], benefit: 5, who: R1, dwellings: 1, short_by: 2}
      fires: true
      says: still misses a benefit

- id: design.lower-idle
  when:
    - draft: {short: false, bare: false}
    - not: {settled: {}}
    - let: {under: 10}
    - ask: {idle_panels: {under: $under, panels: $panels, names: $names}}
  then:
    - move: {do: trim, to: $panels, amount: 0, after: []}
  because: >-
    All the sound through {names} is {under:g} dB or more under the total at every receptor that the wall is for. Lower
    {panels:it|them} as far as those receptors allow.
  source: CHINA-I (TRR 1033)
  cases:
    - given:
        draft: {short: false, bare: false}
        idle_panels: {under: 10, panels: [1], names: panel 1}
      fires: true
      says: Lower it
    - given:
        draft: {short: true, bare: false}
        idle_panels: {under: 10, panels: [1], names: panel 1}
      fires: false

- id: design.trim-surplus
  when:
    - draft: {short: false, bare: false}
    - not: {settled: {}}
    - ask: {wall_run: {panels: $panels, names: $names}}
  then:
    - move: {do: trim, to: $panels, amount: 0, after: []}
  because: "The wall gives more than is needed. Along {names}, take off the steps that do least for their price."
  source: Practice
  cases:
    - given:
        draft: {short: false, bare: false}
        wall_run: {panels: [1, 2], names: panels 1 and 2}
      fires: true
      then: {move: {do: trim}}
