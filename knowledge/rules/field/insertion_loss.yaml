# How far a measured insertion loss can be trusted.
- fact: measured_loss
  says: "the measured insertion loss is {loss:.1f} dB"
  # error: its standard error, or null when a phase has one run
  # indirect: whether an equivalent site stood in for the time before the wall
  # without_ambient: how many of the runs used had no ambient level
  # reference_change: the mean reference level after, less the mean before

- fact: run_phase
  says: "{runs} runs were used {phase} the wall"

- fact: masked_run
  says: "{run} is masked by the ambient level"

- id: field.masked-run
  about: {masked_run: {}}
  say: >-
    Masked, and left out: {run}. Its {receiver:.1f} dBA is not more than {within:g} dB above the ambient
    {ambient:.1f}, so the road's contribution cannot be determined.
  level: warning
  subject: $run
  remedy: "Repeat it when traffic is heavier or the neighborhood quieter."
  source: TRR 1033 (Florida)
  cases:
    - {given: {masked_run: {run: row 6, receiver: 52, ambient: 49, within: 4}}, fires: true, says: row 6}

- id: field.few-runs
  when:
    - run_phase: {phase: $phase, runs: $runs}
    - let: {wanted: 3}
    - test: $runs < $wanted
  then:
    - finding: {level: warning, subject: $phase, remedy: "Make more runs, under like wind and traffic."}
  because: "There are too few usable runs {phase} the wall to show that the result repeats: {runs}, where {wanted} are needed."
  source: Practice
  cases:
    - {given: {run_phase: {phase: after, runs: 2}}, fires: true}
    - {given: {run_phase: {phase: after, runs: 3}}, fires: false}

- id: field.scattered-runs
  when:
    - measured_loss: {error: $error}
    - test: $error != null and $error > 1
  then:
    - finding: {level: warning, remedy: "Look for changes of wind, lane use or microphone position, and make more runs."}
  because: "The runs disagree: the insertion loss has a standard error of {error:.1f} dB."
  source: Practice
  cases:
    - {given: {measured_loss: {error: 1.4}}, fires: true}
    - {given: {measured_loss: {error: 0.6}}, fires: false}
    - {given: {measured_loss: {error: null}}, fires: false}

- id: field.negative-loss
  when:
    - measured_loss: {loss: $loss}
    - test: $loss < 0
  then:
    - finding: {level: warning, remedy: "Check that neither the phases nor the two microphones were swapped."}
  because: "The insertion loss is {loss:.1f} dB, which would mean that the wall made the place louder."
  source: Practice
  cases:
    - {given: {measured_loss: {loss: -7}}, fires: true}
    - {given: {measured_loss: {loss: 0}}, fires: false}

- id: field.small-loss
  when:
    - measured_loss: {loss: $loss}
    - let: {usual: 5}
    - test: 0 <= round($loss, 1) < $usual
  then:
    - finding: {level: warning, remedy: "Look for gaps, sound round the ends, other roads and reflections."}
  because: "The reduction is {loss:.1f} dB here, less than the {usual} dB that makes a wall acoustically feasible."
  source: 23 CFR 772.13(d)(1)
  cases:
    - {given: {measured_loss: {loss: 4.2}}, fires: true}
    - {given: {measured_loss: {loss: 5}}, fires: false}

- id: field.source-changed
  when:
    - measured_loss: {reference_change: $change}
    - test: abs($change) > 5
  then:
    - finding: {level: warning, remedy: "Check that the reference microphone clears the wall, and that traffic was alike."}
  because: "The reference level changed by {change:+.1f} dB between the phases, more than similar traffic would explain."
  source: Practice
  cases:
    - {given: {measured_loss: {reference_change: -6}}, fires: true}
    - {given: {measured_loss: {reference_change: -1.9}}, fires: false}

- id: field.no-ambient
  when:
    - measured_loss: {without_ambient: $runs}
    - test: $runs > 0
  then:
    - finding: {level: note, remedy: "Give the level without the road in an ambient column."}
  because: >-
    No ambient level was given for {runs} of the runs. Other sounds matter most behind the wall, so the true
    insertion loss may be greater.
  source: TRR 1033 (Florida)
  cases:
    - {given: {measured_loss: {without_ambient: 8}}, fires: true}
    - {given: {measured_loss: {without_ambient: 0}}, fires: false}

- id: field.indirect-method
  about: {measured_loss: {indirect: true}}
  say: >-
    This is the indirect method, which is only as good as the match between the sites. In Florida's trial it gave
    7.8 dB where the direct method gave 7.5.
  level: note
  remedy: "Record how the two sites compare in ground, terrain and distance from the road."
  source: TRR 1033 (Florida)
  cases:
    - {given: {measured_loss: {indirect: true}}, fires: true}
    - {given: {measured_loss: {indirect: false}}, fires: false}

- id: field.reference-corrected
  about: {reference_correction: {applied: true}}
  say: >-
    The reference levels after the wall were corrected by {size:+g} dB, for sound that the wall reflects and diffracts
    to that microphone. The insertion loss changes by as much.
  level: note
  remedy: "Report the correction, and the repeated runs that justify it."
  source: FHWA Noise Barrier Design Handbook, footnote 4
  cases:
    - {given: {reference_correction: {applied: true, size: -0.5, loss: 7}}, fires: true, says: "-0.5 dB"}
    - {given: {reference_correction: {applied: false, size: -0.5, loss: 7}}, fires: false}

- id: field.reference-correction-matters
  when:
    - reference_correction: {applied: false, size: $size, loss: $loss}
    - let: {usual: 5, corrected: $loss + $size}
    - test: round($corrected, 1) < $usual <= round($loss, 1)
  then:
    - finding: {level: note, remedy: "If like traffic gave steadily higher reference levels after, add --reference-correction."}
  because: "With FHWA's optional correction to the reference microphone, the insertion loss is {corrected:.1f} dB, under {usual}."
  source: FHWA Noise Barrier Design Handbook, footnote 4
  cases:
    - {given: {reference_correction: {applied: false, size: -0.5, loss: 5.2}}, fires: true, says: 4.7 dB}
    - {given: {reference_correction: {applied: false, size: -0.5, loss: 5.5}}, fires: false}

- id: field.unlike-winds
  when:
    - phase_winds: {before: $before, after: $after}
    - test: abs($after - $before) > 4.5
  then:
    - finding: {level: warning, remedy: "Compare runs made in wind of like speed and direction."}
  because: >-
    The wind averaged {before:.1f} mph before the wall and {after:.1f} mph after. Wind bends sound, so some of the
    measured change may be the weather's.
  source: Practice
  cases:
    - {given: {phase_winds: {before: 2, after: 9}}, fires: true}
    - {given: {phase_winds: {before: 2, after: 5}}, fires: false}
