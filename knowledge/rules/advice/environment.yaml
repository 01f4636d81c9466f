# Advice on wetlands, parks and historic sites near a wall, and on rising water. Nothing here is computed.
- id: advice.protected-place
  priority: 78
  when:
    - advising: {about: $about}
    - test: $about in ["site", "environment"]
    - ask: {neighbour: {kind: protected_place, reach: 0}}
  then:
    - finding:
        level: note
        subject: environment
        remedy: &review >-
          Consult the reviewing agencies before the draft and after approval, put commitments in a signed agreement, and
          survey archaeology in phases, in the order of construction.
    - advised: {about: environment}
  because: "A wetland, park or historic site is near. Test each wall or alignment for the harm that it would do there."
  source: &trenton Weck, Hotopp, Crossan and Zahn, Transportation Research Record 1033
  cases:
    - {given: {advising: {about: site}, neighbour: {kind: protected_place, reach: 0}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}

- id: advice.on-environment
  priority: 19
  when:
    - advising: {about: environment}
    - not: {advised: {about: environment}}
  then:
    - finding: {level: note, remedy: *review}
  because: >-
    Near wetlands, parks or historic sites, test each remedy for harm to the other resources. At Trenton, comparing 125
    alternatives cut the tidal wetland lost from 40 acres to 1, and a depressed roadway kept the river view. Where levels
    would rise only slightly, and both the neighbors and the city opposed walls, none was built, by a recorded exception.
  source: *trenton
  cases:
    - {given: {advising: {about: environment}}, fires: true}
    - {given: {advising: {about: environment}, advised: {about: environment}}, fires: false}

- id: advice.high-water
  priority: 78
  when:
    - advising: {about: $about}
    - test: $about in ["site", "climate"]
    - ask: {neighbour: {kind: high_water, reach: 0}}
  then:
    - finding:
        level: note
        subject: climate
        remedy: &adapt >-
          Check drainage, foundations and expansion joints against the design life, with today's projections, and adapt
          during reconstruction.
    - advised: {about: climate}
  because: "Tidal water or the water table is close below the site, and may rise within a wall's life."
  source: &miami Hyman, Miller and Walker, Transportation Research Record 1240
  cases:
    - {given: {advising: {about: site}, neighbour: {kind: high_water, reach: 0}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}

- id: advice.on-climate
  priority: 19
  when:
    - advising: {about: climate}
    - not: {advised: {about: climate}}
  then:
    - finding: {level: note, remedy: *adapt}
  because: >-
    A wall or road within 5 ft of tidal water or the water table is at risk from a rising sea. A study of Miami assumed 5 to
    9 °F of warming and 2 to 5 ft of sea by 2080, both now dated. Raising streets 3 ft then added $25 to $150 a foot.
  source: *miami
  cases:
    - {given: {advising: {about: climate}}, fires: true}
    - {given: {advising: {about: climate}, advised: {about: climate}}, fires: false}
