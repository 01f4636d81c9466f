# What sound reflected from walls would change. The levels and the verdict leave it out, as TNM's main levels do.
- fact: reflections
  says: "reflections from {barriers} add up to {added:.1f} dB, at {receptor}"
  fields:
    barriers: the walls that reflect sound to some receptor
    receptor: the receptor to which they add most
    added: the decibels that they add there, with the faces as the study gives them
    if_hard: the same, if no proposed wall absorbed any sound
    if_absorptive: the same, if every proposed wall had at least the coefficient `nrc`
    nrc: the noise reduction coefficient that is tried
    verdict: the verdict without reflections, in words
    reflected_verdict: the verdict with them
    absorptive_verdict: the verdict with them, and with absorptive faces

- fact: reflected_change
  says: "reflections would change the standing of {names}"
  fields:
    change: loses_benefit, gains_benefit or impact
    names: the receptors
    count: how many those are

- id: reflections.added
  about: {reflections: {added: $added, if_absorptive: $if_absorptive}}
  when:
    - test: $added - $if_absorptive >= 0.1
  say: "Reflections from {barriers} would add up to {added:.1f} dB, at {receptor}. The levels leave them out. With an nrc of {nrc:g} on the proposed walls it would be {if_absorptive:.1f} dB."
  level: note
  source: &images First-order image sources, in reflections.yaml
  cases:
    - given:
        reflections: &hard {barriers: [N], receptor: S1, added: 1.8, if_hard: 1.8, if_absorptive: 0.4, nrc: 0.8,
                            verdict: recommended, reflected_verdict: recommended, absorptive_verdict: recommended}
      fires: true
      says: would be 0.4 dB
    - {given: {reflections: {<<: *hard, added: 0.4}}, fires: false}

- id: reflections.bought-back
  about: {reflections: {added: $added, if_hard: $if_hard}}
  when:
    - test: $if_hard - $added >= 0.1
  say: "The absorptive face holds what reflections add at {receptor} to {added:.1f} dB, where a hard one would add {if_hard:.1f}."
  level: note
  source: *images
  cases:
    - {given: {reflections: {<<: *hard, added: 0.4}}, fires: true, says: would add 1.8}
    - {given: {reflections: *hard}, fires: false}

- id: reflections.from-standing-wall
  about: {reflections: {added: $added, if_absorptive: $if_absorptive}}
  when:
    - test: $added >= 0.5 and $added - $if_absorptive < 0.1
  say: "Reflections from {barriers} would still add {added:.1f} dB at {receptor} with an nrc of {nrc:g} on the proposed walls. The levels leave them out."
  level: note
  source: *images
  cases:
    - {given: {reflections: {<<: *hard, if_absorptive: 1.8}}, fires: true}
    - {given: {reflections: *hard}, fires: false}

- id: reflections.benefit-lost
  about: {reflected_change: {change: loses_benefit}}
  say: "With reflections counted, {names} would not be benefited."
  level: warning
  remedy: "Give the wall across the road an absorptive face (nrc), or design with a margin. Confirm with TNM's parallel-barrier analysis."
  source: *images
  cases:
    - {given: {reflected_change: {change: loses_benefit, names: [R1], count: 1}}, fires: true, says: R1 would not}
    - {given: {reflected_change: {change: impact, names: [R1], count: 1}}, fires: false}

- id: reflections.benefit-gained
  about: {reflected_change: {change: gains_benefit}}
  say: "With reflections counted, {names} would be benefited too, since the design also stops sound that a standing wall reflects."
  level: warning
  source: *images
  cases:
    - {given: {reflected_change: {change: gains_benefit, names: [R1], count: 1}}, fires: true}

- id: reflections.new-impact
  about: {reflected_change: {change: impact}}
  say: "{names} {count:is|are} not impacted, but sound reflected across the road would bring {count:it|them} to the level of an impact."
  level: warning
  remedy: "Consider an absorptive face (nrc) toward the road."
  source: *images
  cases:
    - {given: {reflected_change: {change: impact, names: [S1, S2], count: 2}}, fires: true, says: S2 are not}

- id: reflections.verdict-changes
  about: {reflections: {verdict: $verdict, reflected_verdict: $reflected_verdict}}
  when:
    - test: $verdict != $reflected_verdict
  say: "With reflections counted, this wall's verdict would be \"{reflected_verdict}\" in place of \"{verdict}\". With an nrc of {nrc:g} on the proposed walls, at the same price, it would be \"{absorptive_verdict}\"."
  level: warning
  remedy: "Check whether the agency counts reflections, and confirm with TNM's parallel-barrier analysis."
  source: *images
  cases:
    - {given: {reflections: {<<: *hard, reflected_verdict: not feasible}}, fires: true, says: not feasible}
    - {given: {reflections: *hard}, fires: false}
