# Whether a finding could change the verdict. A finding's `doubt` says what it makes doubtful:
#   levels    our own model's levels and reductions, either way
#   impacts   the same, but it can only raise a level, so that "no impact" stands
#   low       our own model's levels, which may be a few decibels too low
#   high      the same, a few too high
#   wall      the judgment of any wall, whoever gave the levels
#   plan      both the levels and the wall
#   missed    an impact that may have been missed, whoever gave the levels
#   all       the verdict, whatever it rests on
- fact: verdict_basis
  says: "the verdict's basis is known"
  fields:
    impacted: whether any dwelling is impacted
    spared: whether any dwelling is not
    margin: how far the loudest dwelling's build level is above the level at which an impact starts
    modeled_levels: whether our own model gives some dwelling's build level
    modeled_wall: whether it gives some reduction

- id: plan.doubt-matters
  when:
    - doubt_raised: {about: $about}
    - verdict_basis: {impacted: $impacted, modeled_levels: $levels, modeled_wall: $wall}
    - test: $about not in ['low', 'high', 'missed']
    - test: >-
        $about == 'all' or ($levels and $about in ['levels', 'plan'])
        or ($impacted and ($levels or $wall or $about in ['wall', 'plan']))
  then:
    - doubt_matters: {about: $about}
  because: "The verdict rests on what is in doubt."
  source: Practice
  cases:
    - {given: {doubt_raised: {about: levels}, verdict_basis: &quiet {impacted: false, modeled_levels: true, modeled_wall: true}}, fires: true}
    - {given: {doubt_raised: {about: impacts}, verdict_basis: *quiet}, fires: false}
    - {given: {doubt_raised: {about: levels}, verdict_basis: &given {impacted: true, modeled_levels: false, modeled_wall: false}}, fires: false}
    - {given: {doubt_raised: {about: wall}, verdict_basis: *given}, fires: true}

- id: plan.doubt-decides-impact
  when:
    - doubt_raised: {about: $about}
    - verdict_basis: {impacted: $impacted, modeled_levels: true, margin: $margin}
    # Traffic counted twice adds 3 dB. Leaving out the nearer side of a highway takes off up to 5.
    - test: ($about == 'low' and not $impacted and $margin > -5) or ($about == 'high' and $impacted and 0 <= $margin < 3)
  then:
    - doubt_matters: {about: $about}
  because: "A few decibels decide whether anyone is impacted."
  source: Practice
  cases:
    - {given: {doubt_raised: {about: low}, verdict_basis: &near {impacted: false, modeled_levels: true, margin: -1}}, fires: true}
    - {given: {doubt_raised: {about: low}, verdict_basis: {<<: *near, margin: -9}}, fires: false}
    - {given: {doubt_raised: {about: high}, verdict_basis: {<<: *near, impacted: true, margin: 1}}, fires: true}
    - {given: {doubt_raised: {about: high}, verdict_basis: {<<: *near, impacted: true, margin: 6}}, fires: false}

- id: plan.doubt-hides-impact
  when:
    - doubt_raised: {about: missed}
    - verdict_basis: {spared: true}
  then:
    - doubt_matters: {about: missed}
  because: "A dwelling that is counted as not impacted may be impacted."
  source: Practice
  cases:
    - {given: {doubt_raised: {about: missed}, verdict_basis: {spared: true}}, fires: true}
    - {given: {doubt_raised: {about: missed}, verdict_basis: {spared: false}}, fires: false}

- id: plan.opening-left
  about: {road_opening: {}}
  say: "{count:Panel|Panels} {panels} of {barrier} would cross {roadway}, so a design leaves {count:it|them} open."
  level: note
  subject: $barrier
  remedy: "If the road is closed or bridged there, correct the plan or waive audit.wall-crosses-road."
  source: 23 CFR 772.13(d)(1)(ii)
  cases:
    - {given: {road_opening: {barrier: W1, panels: ["7"], count: 1, roadway: Main St}}, fires: true, says: Panel 7 of W1}
