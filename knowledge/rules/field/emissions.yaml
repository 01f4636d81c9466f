# Whether there are enough pass-bys to support an emission curve.
- fact: fitted_curve
  says: "the {vehicle} curve is based on {samples:g} pass-bys"
  # slowest: the least speed, in `unit`
  # fastest: the greatest
  # slope: dB for each tenfold speed
  # scatter_known: false when rows are group means that came without their own standard deviations
  # above_national: dB above the national curve, averaged over the pass-bys

- fact: unfitted_class
  says: "no {vehicle} curve was fitted"

- id: field.few-passbys
  when:
    - fitted_curve: {vehicle: $vehicle, samples: $samples}
    - let: {wanted: 30}
    - test: $samples < $wanted
  then:
    - finding: {level: warning, subject: $vehicle, remedy: "Measure more before a study relies on this curve."}
  because: "The {vehicle} curve is based on too few pass-bys: {samples:g}, where at least {wanted} are needed."
  source: Practice
  cases:
    - {given: {fitted_curve: {vehicle: auto, samples: 29}}, fires: true}
    - {given: {fitted_curve: {vehicle: auto, samples: 30}}, fires: false}

- id: field.narrow-speeds
  when:
    - fitted_curve: {vehicle: $vehicle, slowest: $slowest, fastest: $fastest, unit: $unit}
    - test: $fastest < 1.4 * $slowest
  then:
    - finding: {level: warning, subject: $vehicle, remedy: "Add a site with other speeds, or use the curve only at these."}
  because: "The {vehicle} speeds, {slowest:g} to {fastest:g} {unit}, are too narrow a range to determine the slope."
  source: Practice
  cases:
    - {given: {fitted_curve: {vehicle: auto, slowest: 55, fastest: 65, unit: mph}}, fires: true}
    - {given: {fitted_curve: {vehicle: auto, slowest: 25, fastest: 67, unit: mph}}, fires: false}

- id: field.odd-slope
  when:
    - fitted_curve: {vehicle: $vehicle, slope: $slope}
    - test: not 5 <= $slope <= 50
  then:
    - finding: {level: warning, subject: $vehicle, remedy: "Look for mixed classes, a grade, or accelerating vehicles."}
  because: "The {vehicle} slope is {slope:.1f} dB for a tenfold speed; published curves lie between about 11 and 42."
  source: FHWA-RD-77-108; TRR 1033 (California); TRR 1058 (Ontario)
  cases:
    - {given: {fitted_curve: {vehicle: auto, slope: -3}}, fires: true}
    - {given: {fitted_curve: {vehicle: auto, slope: 28.7}}, fires: false}

- id: field.grouped-scatter
  about: {fitted_curve: {scatter_known: false}}
  say: >-
    The {vehicle} rows are group means, so their sigma of {sigma:.1f} dB leaves out the scatter between vehicles.
    With a usual scatter of 3 dB, the energy mean would be about 1 dB higher.
  level: warning
  subject: $vehicle
  remedy: "Add a sigma column with each group's standard deviation."
  source: CDOT-R-TG-95-6
  cases:
    - {given: {fitted_curve: {vehicle: auto, scatter_known: false, sigma: 0.6}}, fires: true}
    - {given: {fitted_curve: {vehicle: auto, scatter_known: true, sigma: 3}}, fires: false}

- id: field.far-from-national
  when:
    - fitted_curve: {vehicle: $vehicle, above_national: $above, unit: $unit}
    - test: abs($above) > 5
    - let: {size: abs($above), side: "'above' if $above > 0 else 'below'"}
  then:
    - finding:
        level: warning
        subject: $vehicle
        remedy: "Check the unit of speed, and that each level is a pass-by's maximum at 15 m (50 ft)."
  because: "With speeds read as {unit}, the {vehicle} curve is {size:.1f} dB {side} the national one."
  source: Practice
  cases:
    - {given: {fitted_curve: {vehicle: auto, above_national: -8, unit: mph}}, fires: true, says: 8.0 dB below}
    - {given: {fitted_curve: {vehicle: auto, above_national: -2, unit: mph}}, fires: false}

- id: field.one-speed
  about: {unfitted_class: {measured: true}}
  say: "The {vehicle} rows have one speed only, so they give no curve and were left out."
  level: warning
  subject: $vehicle
  remedy: "Measure this class at more speeds."
  source: Practice
  cases:
    - {given: {unfitted_class: {vehicle: bus, measured: true}}, fires: true}
    - {given: {unfitted_class: {vehicle: bus, measured: false}}, fires: false}

- id: field.class-not-measured
  about: {unfitted_class: {measured: false, stand_in: $national}}
  say: "No {vehicle} was measured. A study that uses this set takes that class from {national}."
  level: note
  subject: $vehicle
  source: Practice
  cases:
    - {given: {unfitted_class: {vehicle: heavy truck, measured: false, stand_in: tnm}}, fires: true}

- id: field.own-emissions-need-approval
  about: {passby_fit: {}}
  say: "Federal-aid studies must use TNM, or a method that FHWA finds consistent with it; local curves are a departure."
  level: note
  remedy: "Ask FHWA before using them in a federal-aid study."
  source: 23 CFR 772.9(a)
  cases:
    - {given: {passby_fit: {classes: 1}}, fires: true}

- fact: passby_fit
  says: "curves were fitted for {classes} classes"
