# Whether the model agrees with the meter, and if not, why not. A difference is predicted minus measured.
- fact: model_check
  says: "the model was checked at {receptors} receptors"
  # mean: the mean difference
  # least: the lowest difference
  # most: the highest difference
  # worst: the size of the greatest difference
  # given: how many of the predicted levels were given as build levels
  # calibration: the dB already added to the model

- fact: checked_receptor
  says: "the model differs from the meter by {difference:+.1f} dB at {receptor}"

- fact: model_trial
  says: "with another {change}, the worst difference is {worst:.1f} dB"

- fact: model_miss
  says: "the model misses at {receptor}"

- fact: model_bias
  says: "the model is too {side} everywhere"

- id: field.model-misses
  priority: 20
  when:
    - checked_receptor: {receptor: $receptor, difference: $difference, within: false, tolerance: $tolerance}
    - let: {size: abs($difference), side: "'above' if $difference > 0 else 'below'"}
  then:
    - model_miss: {receptor: $receptor, side: $side}
    - finding: {level: warning, subject: $receptor}
  because: "At {receptor} the model is {size:.2f} dB {side} the measurement; it should be within {tolerance:g}."
  source: TRR 1240 (Pennsylvania Turnpike); 23 CFR 772.11(d)(2)
  cases:
    - {given: {checked_receptor: {receptor: R1, difference: -3.4, within: false, tolerance: 3}}, fires: true, says: below}
    - {given: {checked_receptor: {receptor: R1, difference: 2, within: true, tolerance: 3}}, fires: false}

- id: field.model-agrees
  about: {model_check: {valid: true}}
  say: "The model is within {tolerance:g} dB of the meter at every receptor measured; the worst is {worst:.1f} dB."
  level: note
  source: TRR 1240 (Pennsylvania Turnpike); 23 CFR 772.11(d)(2)
  cases:
    - {given: {model_check: {valid: true, worst: 1.2, tolerance: 3}}, fires: true}
    - {given: {model_check: {valid: false, worst: 4, tolerance: 3}}, fires: false}

- id: field.model-high-everywhere
  priority: 10
  when:
    - model_check: {receptors: $receptors, mean: $mean, least: $least}
    - test: $receptors >= 2 and $least > 0 and $mean > 1.5
    - let: {factor: 10 ** (-$mean / 10)}
  then:
    - model_bias: {side: high}
    - finding:
        level: warning
        remedy: >-
          Model the traffic counted during the measurement, not the design year's. Then check speeds, ground and
          pavement. Calibrate only for what is left.
  because: >-
    The model misses in one direction: it is high at every receptor, by {mean:.1f} dB on average. That points to one
    shared cause, such as traffic only {factor:.0%} of the study's.
  source: TRR 1240 (Pennsylvania Turnpike)
  cases:
    - {given: {model_check: {receptors: 3, mean: 3.01, least: 2}}, fires: true, says: 50%}
    - {given: {model_check: {receptors: 3, mean: 2, least: -1}}, fires: false}

- id: field.model-low-everywhere
  priority: 10
  when:
    - model_check: {receptors: $receptors, mean: $mean, most: $most}
    - test: $receptors >= 2 and $most < 0 and $mean < -1.5
    - let: {size: -$mean, factor: 10 ** (-$mean / 10)}
  then:
    - model_bias: {side: low}
    - finding:
        level: warning
        remedy: >-
          Check truck counts and speeds. Then look for a road left out, worn, tined or wet pavement, and wind from
          the road. Calibrate only for what is left.
  because: >-
    The model misses in one direction: it is low at every receptor, by {size:.1f} dB on average, and may miss impacts.
    That points to one shared cause, such as traffic {factor:.1f} times the study's.
  source: TRR 1240 (Pennsylvania Turnpike)
  cases:
    - {given: {model_check: {receptors: 3, mean: -3.01, most: -2}}, fires: true, says: 2.0 times}
    - {given: {model_check: {receptors: 3, mean: -1, most: -0.5}}, fires: false}

- id: field.local-shielding
  when:
    - model_miss: {receptor: $receptor, side: above}
    - not: {model_bias: {side: high}}
  then:
    - finding: {level: note, subject: $receptor, remedy: "Check its position, and add what stands between it and the road."}
  because: "A likely cause at {receptor} is shielding that the study lacks: a house, a fence, a cut or a rise in the ground."
  source: Practice
  cases:
    - {given: {model_miss: {receptor: R1, side: above}}, fires: true}
    - {given: {model_miss: {receptor: R1, side: above}, model_bias: {side: high}}, fires: false}

- id: field.local-source
  when:
    - model_miss: {receptor: $receptor, side: below}
    - not: {model_bias: {side: low}}
  then:
    - finding: {level: note, subject: $receptor, remedy: "Check its log for intrusions, and the meter's distance from walls."}
  because: "A likely cause at {receptor} is sound that the study lacks: a local street, a machine, or a reflection."
  source: Practice
  cases:
    - {given: {model_miss: {receptor: R1, side: below}}, fires: true}
    - {given: {model_miss: {receptor: R1, side: below}, model_bias: {side: low}}, fires: false}

- id: field.background-heard
  when:
    - model_miss: {receptor: $receptor, side: below}
    - checked_receptor: {receptor: $receptor, measured: $measured, background: $background}
    - test: $background != null and $measured - $background < $BACKGROUND_MARGIN_DB
  then:
    - finding: {level: note, subject: $receptor, remedy: "Subtract the background by energy, or measure nearer the road."}
  because: "The meter at {receptor} also heard the background of {background:g} dBA, which the model leaves out."
  source: Practice
  cases:
    - given: {model_miss: {receptor: R1, side: below}, checked_receptor: {receptor: R1, measured: 56, background: 53}}
      fires: true
    - given: {model_miss: {receptor: R1, side: below}, checked_receptor: {receptor: R1, measured: 70, background: 53}}
      fires: false

- id: field.weather-at-a-distance
  when:
    - model_miss: {receptor: $receptor}
    - checked_receptor: {receptor: $receptor, setback_m: $meters}
    - test: $meters != null and $meters > 120
    - let: {feet: $meters / 0.3048}
  then:
    - finding: {level: note, subject: $receptor, remedy: "Measure again in calm, overcast weather."}
  because: >-
    {receptor} is {feet:,.0f} ft ({meters:,.0f} m) from the road. That far out, wind and temperature move levels by
    several dB, and the model includes neither.
  source: Practice
  cases:
    - {given: {model_miss: {receptor: R1}, checked_receptor: {receptor: R1, setback_m: 200}}, fires: true}
    - {given: {model_miss: {receptor: R1}, checked_receptor: {receptor: R1, setback_m: 40}}, fires: false}

- id: field.other-setting-fits
  when:
    - model_check: {valid: false, tolerance: $tolerance, worst: $now}
    - model_trial: {change: $change, to: $to, worst: $worst}
    - test: $change != 'wall' and $worst <= $tolerance and $worst <= $now - 1
  then:
    - finding: {level: note, remedy: "Change it only if that is true of the site: a better fit alone is no proof."}
  because: 'With "{change}: {to}" the model would agree, its worst difference falling from {now:.1f} to {worst:.1f} dB.'
  source: TRR 1240 (Pennsylvania Turnpike); CDOT-R-TG-95-6
  cases:
    - given: {model_check: {valid: false, tolerance: 3, worst: 5}, model_trial: {change: ground, to: hard, worst: 1}}
      fires: true
    - given: {model_check: {valid: false, tolerance: 3, worst: 5}, model_trial: {change: ground, to: hard, worst: 4}}
      fires: false

- id: field.wall-may-stand
  when:
    - model_check: {valid: false, tolerance: $tolerance}
    - model_trial: {change: wall, worst: $worst}
    - test: $worst <= $tolerance
  then:
    - finding: {level: note, remedy: "If the wall stood when you measured, mark it existing: true."}
  because: "The measurements fit the levels behind the proposed wall, to {worst:.1f} dB. The check was made without it."
  source: Practice
  cases:
    - {given: {model_check: {valid: false, tolerance: 3}, model_trial: {change: wall, worst: 1}}, fires: true}
    - {given: {model_check: {valid: false, tolerance: 3}, model_trial: {change: wall, worst: 6}}, fires: false}

- id: field.few-checks
  when:
    - model_check: {receptors: $receptors}
    - let: {wanted: 3}
    - test: $receptors < $wanted
  then:
    - finding: {level: note, remedy: "Measure near the road, far from it, and behind any shielding."}
  because: "It takes about {wanted} measured receptors to tell model error from a local effect; this has {receptors}."
  source: Practice
  cases:
    - {given: {model_check: {receptors: 2}}, fires: true}
    - {given: {model_check: {receptors: 3}}, fires: false}

- id: field.checked-against-given-levels
  when:
    - model_check: {given: $given}
    - test: $given > 0
  then:
    - finding: {level: note, remedy: "The check holds only if they were run with the traffic of the day of measurement."}
  because: "At {given} of the receptors, the predicted level is the build level that the study gives."
  source: 23 CFR 772.11(d)(2)
  cases:
    - {given: {model_check: {given: 2}}, fires: true}
    - {given: {model_check: {given: 0}}, fires: false}

- id: field.already-calibrated
  when:
    - model_check: {calibration: $calibration}
    - test: $calibration != 0
  then:
    - finding: {level: note, remedy: "For an independent check, measure at other places or on another day."}
  because: "The model is calibrated by {calibration:+.1f} dB. Agreement with the measurements that set that figure proves little."
  source: Practice
  cases:
    - {given: {model_check: {calibration: -2.5}}, fires: true}
    - {given: {model_check: {calibration: 0}}, fires: false}

- id: field.checked-the-screening-model
  about: {model_check: {screening: true}}
  say: "These levels come from the built-in model, which is for screening. A federal-aid study must validate TNM."
  level: note
  remedy: "To check TNM, give its levels as build levels, or give its contributions."
  source: 23 CFR 772.9(a) and 772.11(d)(2)
  cases:
    - {given: {model_check: {screening: true}}, fires: true}
    - {given: {model_check: {screening: false}}, fires: false}
