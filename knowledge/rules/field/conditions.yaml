# Whether the weather and the meter allowed a sound measurement.
- fact: wind
  says: "the wind reached {mph:.1f} mph {where}"

- fact: calibration_drift
  says: "the calibration moved by {decibels:+.1f} dB {where}"

- id: field.strong-wind
  when:
    - wind: {mph: $mph, where: $where}
    - let: {most: 12}
    - test: round($mph, 1) > $most
  then:
    - finding: {level: warning, remedy: "Leave out the windy periods, or measure again in calmer air."}
  because: >-
    The wind reached {mph:.1f} mph {where}. Above {most} mph, wind at the microphone adds noise of its own, and the
    levels are not valid.
  source: FHWA-PD-96-046 (Measurement of Highway-Related Noise)
  cases:
    - {given: {wind: {mph: 12.5, where: at row 4}}, fires: true, says: at row 4}
    - {given: {wind: {mph: 12, where: at row 4}}, fires: false}

- id: field.calibration-drift
  when:
    - calibration_drift: {decibels: $drift, where: $where}
    - let: {most: 1}
    - test: abs($drift) > $most
  then:
    - finding: {level: warning, remedy: "Discard these levels, have the meter checked, and measure again."}
  because: "The calibration drifted by {drift:+.2g} dB {where}. With more than {most} dB of drift the levels are not valid."
  source: FHWA-PD-96-046 (Measurement of Highway-Related Noise)
  cases:
    - {given: {calibration_drift: {decibels: -1.2, where: at row 4}}, fires: true}
    - {given: {calibration_drift: {decibels: 1, where: at row 4}}, fires: false}

- id: field.small-drift
  when:
    - calibration_drift: {decibels: $drift, where: $where}
    - test: 0.1 <= abs($drift) <= 1
    - let: {adjustment: -$drift / 2}
  then:
    - finding: {level: note, remedy: "Make that adjustment if your agency asks for it, and report both calibrations."}
  because: >-
    The calibration drifted by {drift:+.2g} dB {where}, which is acceptable. If the first calibration read true, FHWA's
    method adjusts the levels by {adjustment:+.2f} dB. They are not adjusted here.
  source: FHWA-PD-96-046 (Measurement of Highway-Related Noise)
  cases:
    - {given: {calibration_drift: {decibels: 0.4, where: at row 4}}, fires: true, says: "-0.20 dB"}
    - {given: {calibration_drift: {decibels: 0, where: at row 4}}, fires: false}
    - {given: {calibration_drift: {decibels: 1.2, where: at row 4}}, fires: false}

- id: field.unread-column
  about: {unread_column: {}}
  say: "{text}"
  level: warning
  source: The table's own headers
  cases:
    - {given: {unread_column: {text: '"Clip count" looks as if it matters, and was not read.'}}, fires: true}

- id: field.rows-left-out
  about: {rows_left_out: {}}
  say: "{text}"
  level: note
  source: The table's own rows
  cases:
    - {given: {rows_left_out: {text: 'left out as a total, a heading or a remark: row 9 ("Total").'}}, fires: true}
