# General advice on each topic, given when no site-specific advice applies.
# Each rule here whose id starts "advice.on-" makes a topic that can be asked about.
- id: advice.on-gap
  priority: 19
  when:
    - advising: {about: gap}
    - not: {advised: {about: gap}}
  then:
    - finding:
        level: note
        remedy: >-
          For a driveway or a path, overlap the ends by four times the space between them.
  because: >-
    A gap lets sound straight through: if a tenth of the road's sound reaches a home that way, the wall can give it 10
    dB at the very most, and usually gives far less.
  source: Practice
  cases:
    - {given: {advising: {about: gap}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: gap}, advised: {about: gap}}, fires: false}

- id: advice.on-reflections
  priority: 19
  when:
    - advising: {about: reflections}
    - not: {advised: {about: reflections}}
  then:
    - finding:
        level: note
        remedy: >-
          Where they do, give them an absorptive face or lean them outward.
  because: >-
    Walls that face each other across a road, closer than 10 times their height, bounce sound between them and lose part
    of their reduction. The levels leave that out, and an estimate of one bounce is given beside them.
  source: Practice
  cases:
    - {given: {advising: {about: reflections}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: reflections}, advised: {about: reflections}}, fires: false}

- id: advice.on-berm
  priority: 19
  when:
    - advising: {about: berm}
    - not: {advised: {about: berm}}
  then:
    - finding:
        level: note
        remedy: >-
          It needs room: with sides of 2 to 1, a strip four times as wide as it is high.
  because: >-
    By the 1978 model's rule, an earth berm gives up to 3 dB more than a wall of the same height. The spectral model
    goes by its shape, and may give it less.
  source: FHWA-RD-77-108 for the gain; practice for the slope
  cases:
    - {given: {advising: {about: berm}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: berm}, advised: {about: berm}}, fires: false}

- id: advice.on-material
  priority: 19
  when:
    - advising: {about: material}
    - not: {advised: {about: material}}
  then:
    - finding:
        level: note
        remedy: >-
          Concrete and masonry have that to spare. With wood, metal or plastic, check the weight and seal the joints.
  because: >-
    Any solid wall of about 20 kg/m2 (4 lb/ft2) stops enough traffic noise, so long as its transmission loss is 10 dB
    more than the reduction wanted.
  source: Practice
  cases:
    - {given: {advising: {about: material}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: material}, advised: {about: material}}, fires: false}

- id: advice.on-upper-floors
  priority: 19
  when:
    - advising: {about: upper_floors}
    - not: {advised: {about: upper_floors}}
  then:
    - finding:
        level: note
        remedy: >-
          Give each balcony its own receptor at its real height, so that the count of benefited dwellings is accurate.
  because: >-
    A wall cannot help an upper floor, or a home on a hill, that looks over its top at the traffic.
  source: Practice
  cases:
    - {given: {advising: {about: upper_floors}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: upper_floors}, advised: {about: upper_floors}}, fires: false}

- id: advice.on-other-measures
  priority: 79
  when:
    - advising: {about: other_measures}
  then:
    - finding:
        level: note
        remedy: >-
          Planting and quiet pavement do not count as abatement.
    - other_measures_due: {}
  because: >-
    Besides a barrier, federal money can pay for managing the traffic, moving the road sideways or up or down, buying
    open land as a buffer, and insulating public buildings in category D.
  source: 23 CFR 772.15(c)
  cases:
    - {given: {advising: {about: other_measures}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}

- id: advice.on-tunnel
  priority: 19
  when:
    - advising: {about: tunnel}
    - not: {advised: {about: tunnel}}
  then:
    - finding:
        level: note
        remedy: >-
          List a portal under the study's features, with its x and y, and I will look for homes near it.
  because: >-
    A tunnel's mouth can be 7 dB louder than the open road. The excess is gone 60 to 70 ft (about 20 m) in front, and 30
    to 40 ft (about 10 m) behind the mouth on top of the tunnel.
  source: Transportation Research Record 1058
  cases:
    - {given: {advising: {about: tunnel}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: tunnel}, advised: {about: tunnel}}, fires: false}

- id: advice.on-grade
  priority: 19
  when:
    - advising: {about: grade}
    - not: {advised: {about: grade}}
  then:
    - finding:
        level: note
        remedy: >-
          On such a roadway list the points in the direction of travel, with their elevations, and set "grade: true".
  because: >-
    Heavy trucks are louder when they climb 3% or more.
  source: Transportation Research Record 1058
  cases:
    - {given: {advising: {about: grade}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: grade}, advised: {about: grade}}, fires: false}

- id: advice.on-emissions
  priority: 19
  when:
    - advising: {about: emissions}
    - not: {advised: {about: emissions}}
  then:
    - finding:
        level: note
        remedy: >-
          Use the tnm set or your state's own, or fit one to local pass-bys with china2 field emissions.
  because: >-
    Every level starts from the emission set. Predictions with the oldest, fhwa-1977, ran 4 dB above measurements in
    Colorado.
  source: CDOT-R-TG-95-6
  cases:
    - {given: {advising: {about: emissions}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: emissions}, advised: {about: emissions}}, fires: false}

- id: advice.on-airport
  priority: 19
  when:
    - advising: {about: airport}
    - not: {advised: {about: airport}}
  then:
    - finding:
        level: note
        remedy: >-
          Compare the two in Ldn first: china2 field ldn gives the road's Ldn.
  because: >-
    A wall does nothing against aircraft. Where they are the louder source, it may change little of what people hear.
  source: Transportation Research Record 1058
  cases:
    - {given: {advising: {about: airport}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: airport}, advised: {about: airport}}, fires: false}

- id: advice.on-undeveloped-land
  priority: 49
  when:
    - advising: {about: undeveloped_land}
    - not: {advised: {about: undeveloped_land}}
  then:
    - finding:
        level: note
        remedy: >-
          Look for permits when the study starts and when it ends, and again 12 and 6 months before the plans are final.
    - distances_due: {}
  because: >-
    Undeveloped land is never impacted, unless it gets a building permit in time. Local officials must be given the distances
    from the road at which each criterion will be approached.
  source: New Jersey's practice, Transportation Research Record 1240; 23 CFR 772.17
  cases:
    - {given: {advising: {about: undeveloped_land}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: undeveloped_land}, advised: {about: undeveloped_land}}, fires: false}

- id: advice.on-property-value
  priority: 19
  about: {advising: {about: property_value}}
  say: >-
    Studies of house sales put the cost of traffic noise at about 0.4% of the price for each decibel.
  level: note
  remedy: >-
    That is an average over many markets, and neither an appraisal nor legal advice.
  source: Transportation Research Record 1033
  cases:
    - {given: {advising: {about: property_value}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}

- id: advice.on-taking
  priority: 19
  about: {advising: {about: taking}}
  say: >-
    In Florida, noise has counted in severance damages where part of a parcel was taken for the road, but noise alone
    has not been a taking.
  level: note
  remedy: >-
    That was reported in 1986, and the law differs by state. This is not legal advice: ask the agency's counsel.
  source: Transportation Research Record 1058
  cases:
    - {given: {advising: {about: taking}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}

- id: advice.on-public
  priority: 19
  when:
    - advising: {about: public}
    - not: {advised: {about: public}}
  then:
    - finding:
        level: note
        remedy: >-
          Ask them early, with pictures of it from their own side, while its line and finish can still change.
  because: >-
    The owners and tenants whom a barrier would benefit have a say in whether it is built.
  source: Transportation Research Record 1033; 23 CFR 772.13(d)
  cases:
    - {given: {advising: {about: public}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}
    - {given: {advising: {about: public}, advised: {about: public}}, fires: false}
