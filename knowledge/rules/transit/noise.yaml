# Transit noise: the impacts, what was assumed, and the unconfirmed figures that matter.
# A fact with `names` and `count` lists the receptors or sources that the remark applies to.
- id: transit.severe
  about: {noise_severe: {}}
  say: "The impact is severe at {names}."
  level: warning
  remedy: "FTA expects mitigation unless there is no practical way to give it."
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {noise_severe: {names: [A], count: 1}}, fires: true}

- id: transit.moderate
  about: {noise_moderate: {}}
  say: "The impact is moderate at {names}."
  level: warning
  remedy: "Weigh mitigation by the rise in level, the number of people and the cost."
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {noise_moderate: {names: [A], count: 1}}, fires: true}

- id: transit.close-call
  about: {close_to_curve: {}}
  say: >-
    At {names} the level is so close to a curve that the manual's table, in whole decibels, may give another class. The
    curves decided it here.
  level: warning
  source: "FTA 2006, table 3-1 and appendix B"
  cases:
    - {given: {close_to_curve: {names: [A], count: 1}}, fires: true}

- id: transit.site-decay-decides
  about: {site_decay_decides: {}}
  say: >-
    The class at {names} rests on an unconfirmed rate of decay for fixed sites. The rate of the 2006 manual's example
    gives another class.
  level: warning
  remedy: "Check FTA's current manual, and give --site-decay."
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {site_decay_decides: {names: [A], count: 1}}, fires: true}

- id: transit.unconfirmed-site-decay
  about: {unconfirmed_site_decay: {}}
  say: "The rate of decay for fixed sites is unconfirmed, and it sets their levels and distances."
  level: note
  remedy: "Give --site-decay to choose it."
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {unconfirmed_site_decay: {names: [A], count: 1}}, fires: true}

- id: transit.unconfirmed-ground
  about: {unconfirmed_soft_ground: {}}
  say: >-
    The equation for soft ground is unconfirmed, though it reproduces the manual's example. It sets the levels at
    {names}.
  level: warning
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {unconfirmed_soft_ground: {names: [A], count: 1}}, fires: true}

- id: transit.unconfirmed-height
  about: {unconfirmed_source_height: {}}
  say: >-
    Source heights other than a diesel locomotive's are unconfirmed. They set the ground or barrier effect at {names}.
  level: warning
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {unconfirmed_source_height: {names: [A], count: 1}}, fires: true}

- id: transit.unconfirmed-speed
  about: {unconfirmed_speed_term: {}}
  say: "How the level of the {names} varies with speed is this program's assumption, not FTA's."
  level: warning
  source: "Practice"
  cases:
    - {given: {unconfirmed_speed_term: {names: [A], count: 1}}, fires: true}

- id: transit.better-measured
  about: {better_measured: {}}
  say: "The level of the {names} varies by model."
  level: note
  remedy: "Measure it, and give it in the sel column."
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {better_measured: {names: [A], count: 1}}, fires: true}

- id: transit.one-car
  about: {one_car_assumed: {}}
  say: "No units were given for the {names}, so each train was taken to have one car."
  level: warning
  remedy: "Give the cars in a train in the units column."
  source: "Practice"
  cases:
    - {given: {one_car_assumed: {names: [A], count: 1}}, fires: true}

- id: transit.peak-assumed
  about: {peak_assumed: {}}
  say: "The peak hour decides at {names}, but a source has no peak, so its average hour was taken. That is too low."
  level: warning
  remedy: "Give the peak column."
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {peak_assumed: {names: [A], count: 1}}, fires: true}

- id: transit.peak-below-average
  about: {peak_below_average: {}}
  say: "The peak hour of the {names} has fewer events than its average hour by day."
  level: warning
  remedy: "Check that day counts all 15 hours, and peak one."
  source: "Practice"
  cases:
    - {given: {peak_below_average: {names: [A], count: 1}}, fires: true}

- id: transit.horn-assumed
  about: {horn_assumed: {}}
  say: "Horns were counted at {names}. They are sounded only near a crossing."
  level: note
  remedy: "Give each receptor's crossing_distance, along the track."
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {horn_assumed: {names: [A], count: 1}}, fires: true}

- id: transit.line-and-site
  about: {line_and_site: {}}
  say: "The service has both vehicles and a fixed site, and a receptor's one distance was used for both."
  level: warning
  remedy: "If they are at different distances, assess them separately and add the levels."
  source: "Practice"
  cases:
    - {given: {line_and_site: {names: [A], count: 1}}, fires: true}

- id: transit.existing-estimated
  about: {existing_estimated: {}}
  say: >-
    The existing level at {names} is an estimate from FTA's table, in steps of 5 dB. A lower one makes impact likelier.
  level: note
  remedy: "Measure it, or compare with --estimate lowest."
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {existing_estimated: {names: [A], count: 1}}, fires: true}

- id: transit.existing-changes
  about: {existing_changes: {}}
  say: "At {names} the project changes the existing sources, so the rise in the total decided the class."
  level: note
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {existing_changes: {names: [A], count: 1}}, fires: true}

- id: transit.barrier-unmeasured
  about: {barrier_unmeasured: {}}
  say: "The barrier at {names} has no height, so it was given the general assessment's flat credit."
  level: note
  remedy: "Give barrier_height and barrier_distance."
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {barrier_unmeasured: {names: [A], count: 1}}, fires: true}

- id: transit.near
  about: {transit_near: {}}
  say: "At {names} the source is nearer than 50 ft, where FTA's levels are given, so the level is an extrapolation."
  level: note
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {transit_near: {names: [A], count: 1}}, fires: true}

- id: transit.screened-out
  about: {screened_out: {}}
  say: "FTA's screening distance does not reach {names}, so FTA asks for no assessment there."
  level: note
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {screened_out: {names: [A], count: 1}}, fires: true}

- id: transit.other-metric
  about: {other_metric: {}}
  say: "The header of the existing levels names another metric than the one by which {names} {count:is|are} judged."
  level: warning
  remedy: "Give Ldn for category 2, and the peak hour's Leq for categories 1 and 3."
  source: "FTA 2018, chapter 4"
  cases:
    - {given: {other_metric: {names: [A], count: 1}}, fires: true}

- id: transit.estimate-decides
  about: {estimate_decides: {}}
  say: >-
    The existing level at {names} is the highest of FTA's estimates. The lowest would give a greater impact.
  level: warning
  remedy: "Measure it."
  source: "FTA 2006, chapters 3 to 6"
  cases:
    - {given: {estimate_decides: {names: [A], count: 1}}, fires: true}
