# Transit noise from measured pass-bys.
# A fact with `names` and `count` lists the receptors or sources that the remark applies to.
- id: transit.service-assumed
  about: {passby_service: {assumed: true}}
  say: "No service was given, so the trains' Leq is as in Vancouver's study: about 500 meters of train an hour."
  level: warning
  remedy: "Give --trains and --length."
  source: "Pendakur and McLean, TRR 1240"
  cases:
    - {given: {passby_service: {assumed: true}}, fires: true}
    - {given: {passby_service: {assumed: false}}, fires: false}

- id: transit.high-by-background
  about: {high_by_background: {}}
  say: "The total is high at {names}, but the background makes more of it than the trains do."
  level: note
  source: "Pendakur and McLean, TRR 1240"
  cases:
    - {given: {high_by_background: {names: [A], count: 1}}, fires: true}

- id: transit.too-few-to-fit
  about: {too_few_to_fit: {}}
  say: "No line was fitted: that needs sites at two distances where the trains are louder than the background."
  level: note
  source: "Pendakur and McLean, TRR 1240"
  cases:
    - {given: {too_few_to_fit: {names: [A], count: 1}}, fires: true}

- id: transit.fit-extrapolated
  about: {fit_extrapolated: {}}
  say: "The line does not fall to {names} dBA within the distances that were measured, so do not rely on its reach."
  level: warning
  source: "Practice"
  cases:
    - {given: {fit_extrapolated: {names: [A], count: 1}}, fires: true}

- id: transit.outside-the-zone
  about: {passby_service: {}}
  say: >-
    People outside the zone may still be disturbed. In Vancouver, 7 of 12 such households reported noise throughout the
    house, or lost sleep.
  level: note
  source: "Pendakur and McLean, TRR 1240"
  cases:
    - {given: {passby_service: {assumed: false}}, fires: true}
