# Refinement rules: the same benefit at lower cost.
- id: design.strides
  when:
    - draft: {short: false, bare: false, sweep: $sweep}
    - test: $sweep <= 4
  then:
    - refining: {}
    - stride: {panels: 3}
    - stride: {panels: 1}
  because: "The wall gives as much of the required reduction as it can, so look for a cheaper shape: large changes first, then small ones."
  source: Practice
  cases:
    - given:
        draft: {short: false, bare: false, sweep: 1}
      fires: true
    - given:
        draft: {short: false, bare: false, sweep: 5}
      fires: false

- id: design.lower-and-longer
  when:
    - refining: {}
    - not: {settled: {}}
    - ask: {stretched_run: {steps: -1, by: 2, panels: $panels, heights: $heights, names: $names}}
  then:
    - move: {do: rebuild, to: $panels, amount: $heights, after: [raise, ease]}
  because: "Try a lower and longer wall: a step lower, along {names}, with height put back only where it is needed."
  source: Practice
  cases:
    - given:
        refining: {}
        stretched_run: {steps: -1, by: 2, panels: [1, 2], heights: [8, 8], names: panels 1 and 2}
      fires: true

- id: design.higher-and-shorter
  when:
    - refining: {}
    - not: {settled: {}}
    - ask: {stretched_run: {steps: 1, by: -1, panels: $panels, heights: $heights, names: $names}}
  then:
    - move: {do: rebuild, to: $panels, amount: $heights, after: [raise, ease]}
  because: "Try a higher and shorter wall: a step higher, along {names}, then remove the height that helps least."
  source: Practice
  cases:
    - given:
        refining: {}
        stretched_run: {steps: 1, by: -1, panels: [2], heights: [14], names: panel 2}
      fires: true

- id: design.slide
  when:
    - stride: {panels: $by}
    - not: {settled: {}}
    - ask: {slid_run: {by: $by, panels: $panels, heights: $heights, names: $names}}
  then:
    - move: {do: rebuild, to: $panels, amount: $heights, after: [raise, ease]}
  because: "The wall may work better shifted by {by:g} {by:panel|panels}. Slide it to {names}, and fit its top again."
  source: Practice
  cases:
    - given:
        stride: {panels: 2}
        slid_run: {by: 2, panels: [3], heights: [10], names: panel 3}
      fires: true
      says: shifted by 2 panels

- id: design.shorten-end
  when:
    - stride: {panels: $count}
    - not: {settled: {}}
    - ask: {wall_end: {panels: $count, last: $panels, last_names: $names}}
  then:
    - move: {do: set, to: $panels, amount: 0, after: [raise, ease]}
  because: "An end does least for its price. Drop {names}, and make up the loss with height."
  source: Practice
  cases:
    - given:
        stride: {panels: 2}
        wall_end: {panels: 2, last: [1, 2], last_names: panels 1 and 2}
      fires: true
      then: {move: {to: [1, 2], amount: 0}}

- id: design.taper-end
  when:
    - stride: {panels: $count}
    - not: {settled: {}}
    - ask: {wall_end: {panels: $count, last: $panels, last_names: $names}}
    - test: len($panels) > 1
  then:
    - move: {do: step, to: $panels, amount: -1, after: [raise, ease]}
  because: "An end need not be as high as the middle. Taper {names}, and make up the loss where that is cheaper."
  source: Practice
  cases:
    - given:
        stride: {panels: 2}
        wall_end: {panels: 2, last: [1, 2], last_names: panels 1 and 2}
      fires: true
      then: {move: {amount: -1}}

- id: design.extend-end
  when:
    - stride: {panels: $count}
    - not: {settled: {}}
    - ask: {wall_end: {panels: $count, next: $panels, next_names: $names, height: $height}}
    - test: len($panels) > 0
  then:
    - move: {do: set, to: $panels, amount: $height, after: [ease, ease]}
  because: "Length can be cheaper than height. Extend the wall over {names}, and lower it where that allows."
  source: Practice
  cases:
    - given:
        stride: {panels: 2}
        wall_end: {panels: 2, next: [7], next_names: panel 7, height: 12}
      fires: true
    - given:
        stride: {panels: 2}
        wall_end: {panels: 2, next: [], next_names: no panel, height: 12}
      fires: false

- id: design.trade-step-up
  when:
    - refining: {}
    - not: {settled: {}}
    - ask: {uneven_value: {tight: 0.1, count: 8, way: 1, panels: $panels, names: $names}}
  then:
    - move: {do: step, to: $panels, amount: 1, after: [ease]}
  because: "A step up at {names} does much for the receptors with least to spare. Trade it for steps that do less."
  source: Practice
  cases:
    - given:
        refining: {}
        uneven_value: {tight: 0.1, count: 8, way: 1, panels: [4], names: panel 4}
      fires: true
      then: {move: {to: [4], amount: 1}}

- id: design.trade-step-down
  when:
    - refining: {}
    - not: {settled: {}}
    - ask: {uneven_value: {tight: 0.1, count: 8, way: -1, panels: $panels, names: $names}}
  then:
    - move: {do: step, to: $panels, amount: -1, after: [raise, ease]}
  because: "The top step of {names} does little for its price. Trade it for one that does more."
  source: Practice
  cases:
    - given:
        refining: {}
        uneven_value: {tight: 0.1, count: 8, way: -1, panels: [4], names: panel 4}
      fires: true
      then: {move: {to: [4], amount: -1}}

- id: design.level-tooth
  when:
    - refining: {}
    - design_job: {unit: $unit}
    - not: {settled: {}}
    - ask: {saw_tooth: {panels: $panels, names: $names, height: $height, level_at: $level}}
  then:
    - move: {do: set, to: $panels, amount: $level, after: [raise, ease]}
  because: "At {height:g} {unit}, {names} makes a peak or dip in the top. Level it with a neighbor, at {level:g} {unit}."
  source: Practice
  cases:
    - given:
        refining: {}
        design_job: {unit: ft}
        saw_tooth: {panels: [4], names: panel 4, height: 16, level_at: 14}
      fires: true
      then: {move: {amount: 14}}
