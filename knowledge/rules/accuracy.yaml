# How far a result can be trusted: mixed models, anchors, and what lies within the model's error of a threshold.
- fact: increases
  says: "{names} have both an existing and a build level"
  fields:
    names: the receptors
    existing_model: the model of this program that the study says gave its existing levels, or "another"
    build_model: the model of this program that gave their build levels, or "another" where the study gives them
    named: whether the study names its model
    resting: those that are impacted by the increase alone
    resting_count: how many those are

- fact: anchoring
  says: "reductions at {receptors} {receptors:receptor|receptors} are anchored to {walls} {walls:wall|walls}"
  fields:
    walls: how many different walls another model has run
    receptors: how many receptors have its levels
    moved: the greatest difference, in dB, between a given reduction and the uncorrected one
    moved_at: the receptor that has it
    missed: the greatest difference that is left after correction
    missed_at: the receptor that has it
    unanchored: the counted receptors that no anchor has levels for
    unanchored_count: how many those are

- fact: unusable_anchor
  says: "an anchor cannot be used, because {cause}"

- fact: close_receptors
  says: "the {of} at {names} is within {error:g} dB of a threshold"

- fact: close_tests
  says: "the model's error could turn the {names} {names:test|tests}"

- id: accuracy.existing-from-elsewhere
  when:
    - increases: {names: $names, existing_model: $existing, build_model: $build, named: $named, resting_count: $resting}
    - test: $build != "another" and $existing != $build
  then:
    - finding:
        # A study that names neither model, and has no impact that rests on the gap, still passes a strict audit.
        level: "= 'warning' if $named or $resting or $existing != 'another' else 'note'"
        remedy: "Give build levels from the same source as the existing ones. If this model gave the existing levels, say so with existing_model."
  because: "The increase at {names} is this program's {build} build level less an existing level that is not known to come from that model, so it may be only the gap between two models."
  source: Practice; on one TNM run of I-16 the gap alone made 71 homes impacted under the 1978 model
  cases:
    - given: {increases: &mixed {names: [R1, R2], existing_model: another, build_model: spectral, named: true, resting: [R2], resting_count: 1}}
      fires: true
      says: gap between two models
    - {given: {increases: {<<: *mixed, resting_count: 0}}, fires: true, then: {finding: {level: warning}}}
    - {given: {increases: {<<: *mixed, resting_count: 0, named: false}}, fires: true, then: {finding: {level: note}}}
    - {given: {increases: {<<: *mixed, existing_model: fhwa-1978}}, fires: true}
    - {given: {increases: {<<: *mixed, existing_model: spectral}}, fires: false}
    - {given: {increases: {<<: *mixed, build_model: another}}, fires: false}

- id: accuracy.build-from-elsewhere
  about: {increases: {names: $names, existing_model: $existing, build_model: another}}
  when:
    - test: $existing != "another"
  say: "The increase at {names} is another model's build level less an existing level from this program's {existing} model, so it may be only the gap between the two."
  level: warning
  remedy: "Give existing levels from the same model as the build levels, and remove existing_model."
  source: Practice
  cases:
    - {given: {increases: {<<: *mixed, existing_model: spectral, build_model: another}}, fires: true}
    - {given: {increases: {<<: *mixed, build_model: another}}, fires: false}

- id: accuracy.impact-rests-on-mixed-models
  about: {increases: {existing_model: $existing, build_model: $build, resting: $resting, resting_count: $count}}
  when:
    - test: $existing != $build and $count > 0
  say: "{resting} {count:is|are} impacted only by an increase between levels that may come from two models."
  level: warning
  source: 23 CFR 772.11(f)
  cases:
    - {given: {increases: *mixed}, fires: true, says: R2 is impacted only}
    - {given: {increases: {<<: *mixed, existing_model: spectral}}, fires: false}

- id: accuracy.anchored
  about: {anchoring: {walls: $walls, receptors: $receptors, moved: $moved}}
  say: "Reductions at {receptors} {receptors:receptor|receptors} are anchored to the study's own levels for {walls} {walls:wall|walls}, which moved them by up to {moved:.1f} dB."
  level: note
  remedy: "To confirm a new wall, run it in TNM, give its levels as with_barrier, and design again."
  source: The study's `anchors`, and its `build` and `with_barrier` levels
  cases:
    - given: {anchoring: &anchored {walls: 1, receptors: 2, moved: 0.6, moved_at: R1, missed: 0, missed_at: R1, unanchored: [], unanchored_count: 0}}
      fires: true
      says: for 1 wall

- id: accuracy.anchor-far-off
  about: {anchoring: {moved: $moved, moved_at: $receptor}}
  when:
    - test: $moved > 3
  say: "The given reduction at {receptor} is {moved:.1f} dB from the computed one, which is more than two models usually differ. Other walls' reductions there are doubtful."
  level: warning
  remedy: "Check that the heights are those that were run, and that each level is in the right row."
  source: Practice
  cases:
    - {given: {anchoring: {<<: *anchored, moved: 4.2}}, fires: true, says: at R1 is 4.2 dB}
    - {given: {anchoring: *anchored}, fires: false}

- id: accuracy.anchor-not-reproduced
  about: {anchoring: {missed: $missed, missed_at: $receptor}}
  when:
    - test: $missed > 0.3
  say: "No correction of the table gives every anchor's reduction: at {receptor} it is still {missed:.1f} dB off."
  level: warning
  remedy: "Check that every anchor comes from the same site, traffic and model."
  source: This program's anchoring
  cases:
    - {given: {anchoring: {<<: *anchored, missed: 0.8}}, fires: true}
    - {given: {anchoring: *anchored}, fires: false}

- id: accuracy.not-anchored
  about: {anchoring: {unanchored: $names, unanchored_count: $count}}
  when:
    - test: $count > 0
  say: "No anchor has levels at {names}, so {count:its reduction is|their reductions are} this program's own, uncorrected."
  level: note
  source: The study's `anchors`
  cases:
    - {given: {anchoring: {<<: *anchored, unanchored: [R3], unanchored_count: 1}}, fires: true, says: R3}
    - {given: {anchoring: *anchored}, fires: false}

- id: accuracy.anchor-unusable
  about: {unusable_anchor: {}}
  say: "The levels given for one wall do not correct those of other walls, because {cause}."
  level: note
  source: This program's anchoring
  cases:
    - {given: {unusable_anchor: {cause: the contributions lack its height}}, fires: true}

- id: accuracy.close-to-impact
  about: {close_receptors: {of: level}}
  say: "{names} {count:is|are} within the model's error, about {error:g} dB, of the level at which an impact starts."
  level: note
  source: The model's error, in accuracy.yaml
  cases:
    - {given: {close_receptors: {of: level, names: [R1], count: 1, error: 2}}, fires: true, says: R1 is within}
    - {given: {close_receptors: {of: reduction, names: [R1], count: 1, error: 1}}, fires: false}

- id: accuracy.close-to-reduction
  about: {close_receptors: {of: reduction}}
  say: "{names} {count:is|are} within the model's error, about {error:g} dB, of a reduction that counts."
  level: note
  source: The model's error, in accuracy.yaml
  cases:
    - {given: {close_receptors: {of: reduction, names: [R1, R2], count: 2, error: 1}}, fires: true, says: R2 are within}

- id: accuracy.close-tests
  about: {close_tests: {}}
  say: "The model's error could turn the {names} {names:test|tests}."
  level: note
  remedy: "Anchor the study to a TNM run, or design with a margin."
  source: The verdict rules, run again with every level and reduction moved by the model's error
  cases:
    - {given: {close_tests: {names: [design goal, cost]}}, fires: true, says: design goal and cost tests}

- id: accuracy.benefit-in-view-of-road
  when:
    - road_in_view: {receptor: $receptor, share: $share, reduction: $reduction, benefit: $benefit}
    # The model may take about 5 dB, or 0.68 of the energy, off a road in view. This puts it back.
    - test: 10 ** (-$reduction / 10) + 0.68 * $share > 10 ** (-$benefit / 10)
    - let: {percent: 100 * $share}
  then:
    - finding:
        level: warning
        subject: $receptor
        remedy: "Confirm it in TNM, or raise the wall until it breaks the line of sight."
  because: >-
    The benefit at {receptor} is doubtful: roads with about {percent:.0f}% of its sound are in view over the wall. Its
    {reduction:.1f} dB rests on ground reflections that the spectral model has the wall screen, which is untested.
  source: Practice
  cases:
    - {given: {road_in_view: &view {receptor: R3, share: 0.45, reduction: 6.2, benefit: 5}}, fires: true, says: 45%}
    - {given: {road_in_view: {<<: *view, share: 0.1, reduction: 9}}, fires: false}
