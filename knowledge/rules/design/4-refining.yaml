# The same job for less.
- id: design.strides
  when:
    - draft: {short: false, bare: false, sweep: $sweep}
    - test: $sweep <= 4
  then:
    - refining: {}
    - stride: {panels: 3}
    - stride: {panels: 1}
  because: "The wall gives what it can be asked for, so look for a cheaper shape: in long strides first, then short."
  source: Practice

- id: design.lower-and-longer
  when:
    - refining: {}
    - not: {settled: {}}
    - ask: {wall_run: {panels: $panels, names: $names}}
  then:
    - move: {do: step, to: $panels, amount: -1, after: [raise, raise, ease]}
  because: "Try a lower and longer wall: take a step off {names}, and make up the loss at the ends first."
  source: Practice

- id: design.higher-and-shorter
  when:
    - refining: {}
    - not: {settled: {}}
    - ask: {wall_run: {panels: $panels, names: $names}}
  then:
    - move: {do: step, to: $panels, amount: 1, after: [raise, ease]}
  because: "Try a higher and shorter wall: add a step to {names}, then take off whatever does least."
  source: Practice

- id: design.slide
  when:
    - stride: {panels: $by}
    - not: {settled: {}}
    - ask: {slid_run: {by: $by, panels: $panels, heights: $heights, names: $names}}
  then:
    - move: {do: rebuild, to: $panels, amount: $heights, after: [raise, ease]}
  because: "The wall may sit better {by:g} {by:panel|panels} along. Slide it to {names}, and fit its top again."
  source: Practice

- id: design.shorten-end
  when:
    - stride: {panels: $count}
    - not: {settled: {}}
    - ask: {wall_end: {panels: $count, last: $panels, last_names: $names}}
  then:
    - move: {do: set, to: $panels, amount: 0, after: [raise, ease]}
  because: "An end does least for its price. Drop {names}, and make up the loss with height."
  source: Practice

- id: design.extend-end
  when:
    - stride: {panels: $count}
    - not: {settled: {}}
    - ask: {wall_end: {panels: $count, next: $panels, next_names: $names, height: $height}}
    - test: len($panels) > 0
  then:
    - move: {do: set, to: $panels, amount: $height, after: [ease, ease]}
  because: "Length can be cheaper than height. Carry the wall on over {names}, and lower it where that allows."
  source: Practice

- id: design.trade-step-up
  when:
    - refining: {}
    - not: {settled: {}}
    - ask: {uneven_value: {tight: 0.1, count: 8, way: 1, panels: $panels, names: $names}}
  then:
    - move: {do: step, to: $panels, amount: 1, after: [ease]}
  because: "A step up at {names} does much for the receptors with least to spare. Trade it for steps that do less."
  source: Practice

- id: design.trade-step-down
  when:
    - refining: {}
    - not: {settled: {}}
    - ask: {uneven_value: {tight: 0.1, count: 8, way: -1, panels: $panels, names: $names}}
  then:
    - move: {do: step, to: $panels, amount: -1, after: [raise, ease]}
  because: "The top step of {names} does little for its price. Trade it for one that does more."
  source: Practice

- id: design.level-tooth
  when:
    - refining: {}
    - design_job: {unit: $unit}
    - not: {settled: {}}
    - ask: {saw_tooth: {panels: $panels, names: $names, height: $height, level_at: $level}}
  then:
    - move: {do: set, to: $panels, amount: $level, after: [raise, ease]}
  because: "At {height:g} {unit}, {names} makes a tooth in the top. Level it with a neighbour, at {level:g} {unit}."
  source: Practice
