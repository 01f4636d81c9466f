- id: bread.no-fault-found
  when:
    - loaf: {name: $loaf, crumb: dense}
    - not: {fault: {loaf: $loaf}}
  then:
    - advice: {loaf: $loaf, text: "Try fresh yeast for {loaf}."}
  because: Nothing else explains why {loaf} is dense.
  source: Kitchen practice
  cases:
    - {given: {loaf: {name: rye, crumb: dense}}, fires: true, then: {advice: {text: Try fresh yeast for rye.}}}
    - {given: {loaf: {name: rye, crumb: dense}, fault: {loaf: rye}}, fires: false}

- id: bread.hydration
  when:
    - loaf: {name: $loaf, flour: $flour, water: $water}
    - let: {percent: 100 * $water / $flour}
  then:
    - hydration: {loaf: $loaf, percent: $percent}
  because: "The water is {percent:.0f}% of the flour."
  source: Baker's percentages
  cases:
    - {given: {loaf: {name: rye, flour: 500, water: 350}}, fires: true, then: {hydration: {percent: 70}}, says: 70%}

- id: bread.too-dry
  when:
    - loaf: {name: $loaf, crumb: dense}
    - hydration: {loaf: $loaf, percent: $percent}
    - test: $percent < 55
  then:
    - fault: {loaf: $loaf, cause: too dry}
  because: A stiff dough cannot stretch.
  source: Kitchen practice
  cases:
    - {given: {loaf: {name: rye, crumb: dense}, hydration: {loaf: rye, percent: 54}}, fires: true}
    - {given: {loaf: {name: rye, crumb: dense}, hydration: {loaf: rye, percent: 55}}, fires: false}

- id: bread.underproofed
  when:
    - loaf: {name: $loaf, crumb: dense}
    - not: {fault: {loaf: $loaf, cause: too dry}}
    - ask: {kitchen: {loaf: $loaf, hours: $hours, degrees: $degrees}}
    - ask: {rise: {degrees: $degrees, hours: $needed}}
    - test: $hours < $needed
  then:
    - fault: {loaf: $loaf, cause: underproofed, short: = $needed - $hours}
  because: "It rose for {hours:g} {hours:hour|hours} and needed {needed:g}."
  source: Kitchen practice
  cases:
    - given:
        loaf: {name: rye, crumb: dense}
        kitchen: {loaf: rye, hours: 1, degrees: 20}
        rise: [{degrees: 20, hours: 3}, {degrees: 28, hours: 1}]
      fires: true
      then: {fault: {short: 2}}
    - {given: {loaf: {name: rye, crumb: dense}, kitchen: {loaf: rye, hours: 1, degrees: 20}}, fires: false}
