# A first wall, and building it up until it gives what the tests ask.
- id: design.break-line-of-sight
  when:
    - draft: {bare: true, short: true}
    - design_job: {unit: $unit, foot: $foot}
    - not: {settled: {}}
    - let: {stack: 11.5 * $foot}
    - ask: {sight_line: {stack: $stack, panels: $panels, heights: $heights, needed: $needed, ears: $ears, who: $who}}
  then:
    - move: {do: rebuild, to: $panels, amount: $heights, after: []}
  because: >-
    Start by breaking the line of sight from a truck stack {stack:.3g} {unit} above the road to ears {ears} above the
    ground at {who}. That takes {needed} of wall, and a wall that just grazes the line gives about 5 dB.
  source: CHINA-I (TRR 1033)

- id: design.cover-loud-stretch
  when:
    - draft: {bare: true, short: true}
    - not: {settled: {}}
    - let: {share: 0.8, cut: 5}
    - ask: {loud_stretch: {share: $share, cut: $cut, panels: $panels, heights: $heights, names: $names, who: $who}}
  then:
    - move: {do: rebuild, to: $panels, amount: $heights, after: []}
  because: >-
    With no line of sight to go by, start from the contributions. Of the sound that crosses the line on its way to
    {who}, {share:.0%} comes through {names}: build each high enough to cut its part by {cut:g} dB, as a wall that
    grazes the line of sight would.
  source: Practice

- id: design.lengthen-leaking-end
  when:
    - draft: {short: true}
    - not: {settled: {}}
    - let: {setbacks: 4}
    - ask: {open_end: {setbacks: $setbacks, leak: $leak, panels: $panels, height: $height, end: $end}}
    - test: $leak >= 0.5
    - open_end: {panels: $panels, receptor: $receptor, level: $level}
  then:
    - move: {do: set, to: $panels, amount: $height, after: []}
  because: >-
    {receptor} hears {level:.1f} dBA round the end at {end}, which no added height can stop. Lengthen the wall, towards
    {setbacks:g} times the receptor's distance behind it.
  source: Practice

- id: design.raise-loudest
  when:
    - draft: {short: true}
    - not: {settled: {}}
    - ask: {loudest: {within: 0.6, panels: $panels, best: $best, heard_at: $receptor, level: $level}}
    - loudest: {panels: $panels, who: $who, count: $count, short_by: $short}
  then:
    - move: {do: step, to: $panels, amount: 1, after: []}
  because: >-
    {who} {count:is|are} short by {count:|up to }{short:.1f} dB. Raise the panels where a step cuts most sound for its
    price, led by {best}, which lets {level:.1f} dBA through to {receptor}.
  source: CHINA-I (TRR 1033)

- id: design.close-the-gap
  when:
    - draft: {short: true}
    - not: {settled: {}}
    - ask: {still_short: {receptors: $receptors, wanted: $wanted, who: $who, short_by: $short}}
  then:
    - move: {do: pick_up, to: $receptors, amount: $wanted, after: [raise]}
  because: >-
    No single step helps {who}, still up to {short:.1f} dB short. Add height or length wherever it does most for its
    price, until the gap is closed.
  source: Practice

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

- id: design.lower-idle
  when:
    - draft: {short: false, bare: false}
    - not: {settled: {}}
    - let: {under: 10}
    - ask: {idle_panels: {under: $under, panels: $panels, names: $names}}
  then:
    - move: {do: trim, to: $panels, amount: 0, after: []}
  because: >-
    The sound through {names} is at least {under:g} dB under the total at every receptor that the wall is for. Lower
    {panels:it|them} as far as those receptors allow.
  source: CHINA-I (TRR 1033)

- id: design.trim-surplus
  when:
    - draft: {short: false, bare: false}
    - not: {settled: {}}
    - ask: {wall_run: {panels: $panels, names: $names}}
  then:
    - move: {do: trim, to: $panels, amount: 0, after: []}
  because: "The wall gives more than is needed. Along {names}, take off the steps that do least for their price."
  source: Practice
