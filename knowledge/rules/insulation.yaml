# Sound insulation: which rooms fall short, and what to try.
# A fact with `names` and `count` lists the rows that the remark applies to.
- id: insulation.falls-short
  about: {room_fails: {}}
  say: "{names} {count:falls|fall} short of the goal."
  level: warning
  remedy: >-
    Start with the weakest element: usually the windows, then doors, then the attic. At San Jose an added storm window
    beat a replacement for less money, and weather stripping gave 2 to 3 dB.
  source: "Hogan and Ravnkilde, TRR 1033"
  cases:
    - {given: {room_fails: {names: [A], count: 1}}, fires: true}

- id: insulation.short-of-hud
  about: {short_of_hud: {}}
  say: "{names} {count:meets|meet} the indoor goal, but {count:gives|give} less than the reduction that HUD requires at that outdoor level."
  level: warning
  remedy: "For a HUD project, give that figure with --required to see what would reach it."
  source: "24 CFR 51.104, at second hand"
  cases:
    - {given: {short_of_hud: {names: [A], count: 1}}, fires: true}

- id: insulation.hud-case-by-case
  about: {hud_case_by_case: {}}
  say: "HUD holds the outdoor level at {names} unacceptable, whatever the level indoors, and decides case by case."
  level: warning
  source: "24 CFR 51.104, at second hand"
  cases:
    - {given: {hud_case_by_case: {names: [A], count: 1}}, fires: true}

- id: insulation.stc-as-oitc
  about: {stc_as_oitc: {}}
  say: "The ratings are headed STC, but the estimate for {names} needs OITC, which is lower. It overstates the reduction."
  level: warning
  remedy: "Give OITC ratings, or leave out the volume to compare STC as HUD does."
  source: "Canada's National Research Council, at second hand"
  cases:
    - {given: {stc_as_oitc: {names: [A], count: 1}}, fires: true}

- id: insulation.no-one-element
  about: {no_one_element: {}}
  say: "In {names} no rating of any one element will do. Two or more must improve."
  level: warning
  source: "Hogan and Ravnkilde, TRR 1033"
  cases:
    - {given: {no_one_element: {names: [A], count: 1}}, fires: true}

- id: insulation.no-options-pass
  about: {no_options_pass: {}}
  say: "No set of the priced options brings {names} to the goal."
  level: warning
  source: "Our choice"
  cases:
    - {given: {no_options_pass: {names: [A], count: 1}}, fires: true}

- id: insulation.missed-design
  about: {missed_design: {}}
  say: "{names} measured well short of the design."
  level: warning
  remedy: "Look for a path around the facade. At San Jose, a patio roof fixed to the wall carried sound in."
  source: "Hogan and Ravnkilde, TRR 1033"
  cases:
    - {given: {missed_design: {names: [A], count: 1}}, fires: true}

- id: insulation.beyond-insulation
  about: {beyond_insulation: {}}
  say: >-
    The outdoor level at {names} is above that at which San Jose held any home or school compatible with its airport,
    however well insulated.
  level: note
  source: "Hogan and Ravnkilde, TRR 1033"
  cases:
    - {given: {beyond_insulation: {names: [A], count: 1}}, fires: true}

- id: insulation.field-ratings
  about: {room_fails: {}}
  say: >-
    Ratings in the field fall 3 dB or more short of the laboratory's. San Jose's package was STC 26 windows, sealed
    solid doors (STC 20) and 5 in. of attic insulation.
  level: note
  source: "Hogan and Ravnkilde, TRR 1033"
  cases:
    - {given: {room_fails: {names: [A], count: 1}}, fires: true}

- id: insulation.faa
  about: {room_fails: {}}
  say: "Near an airport, FAA pays where the interior is 45 or more, and aims below 45 with a gain of at least 5 dB."
  level: note
  remedy: "For that goal, give --program faa."
  source: "FAA AC 150/5000-9B, at second hand"
  cases:
    - {given: {room_fails: {names: [A], count: 1}}, fires: true}

- id: insulation.rating-as-reduction
  about: {rating_as_reduction: {}}
  say: >-
    For {names} the composite rating is taken as the reduction, as HUD does with STC. STC flatters traffic noise by
    about 3 dB. Both points are unconfirmed.
  level: note
  remedy: "For a physical estimate, give OITC ratings and the room's volume."
  source: "HUD, The Noise Guidebook (unconfirmed)"
  cases:
    - {given: {rating_as_reduction: {names: [A], count: 1}}, fires: true}

- id: insulation.physical-estimate
  about: {physical_estimate: {}}
  say: "The reduction of {names} allows for the room's absorption, and takes the ratings to be OITC."
  level: note
  source: "Canada's National Research Council, at second hand"
  cases:
    - {given: {physical_estimate: {names: [A], count: 1}}, fires: true}

- id: insulation.usual-reverberation
  about: {usual_reverberation: {}}
  say: >-
    {names} {count:has|have} no reverberation time, so a furnished room's was assumed. The ratings are taken to be OITC.
  level: note
  remedy: "Give it for a bare room. Kitchens read 2 to 4 dB above bedrooms."
  source: "Our choice"
  cases:
    - {given: {usual_reverberation: {names: [A], count: 1}}, fires: true}

- id: insulation.measured
  about: {measured_room: {}}
  say: >-
    {names} {count:is|are} judged by the measured reduction. The ratings needed assume that its gap from the design
    stays the same.
  level: note
  source: "Hogan and Ravnkilde, TRR 1033"
  cases:
    - {given: {measured_room: {names: [A], count: 1}}, fires: true}

- id: insulation.typical-rating
  about: {typical_rating: {}}
  say: "Typical figures were used for {names}."
  level: note
  remedy: "Prefer the maker's tested rating."
  source: "Canada's National Research Council; FHWA-HEP-10-025, table 6; both at second hand"
  cases:
    - {given: {typical_rating: {names: [A], count: 1}}, fires: true}

- id: insulation.policy-reduction
  about: {policy_reduction: {}}
  say: "{names} {count:has|have} no rating, so the policy's interior reduction was used."
  level: note
  source: "The study's policy"
  cases:
    - {given: {policy_reduction: {names: [A], count: 1}}, fires: true}

- id: insulation.no-goal
  about: {no_goal: {}}
  say: "{names} {count:has|have} no outdoor level or required reduction, and {count:was|were} not judged."
  level: note
  remedy: "Give --exterior or --required."
  source: "Practice"
  cases:
    - {given: {no_goal: {names: [A], count: 1}}, fires: true}

- id: insulation.no-receptor
  about: {no_receptor: {}}
  say: "No receptor of the study is named by {names}."
  level: warning
  remedy: "Add a receptor column."
  source: "Practice"
  cases:
    - {given: {no_receptor: {names: [A], count: 1}}, fires: true}

- id: insulation.category-d
  about: {category_d: {}}
  say: >-
    {names} {count:is|are} in category D. Unless another goal is given, a room there must be below the level at which
    the policy finds an impact.
  level: note
  remedy: "--out writes the study with the least reduction of each receptor's rooms."
  source: "23 CFR 772.11(c)(2)(iv)"
  cases:
    - {given: {category_d: {names: [A], count: 1}}, fires: true}
