# What a meter's log can and cannot support.
- fact: meter_log
  says: "the log keeps {samples} samples, {minutes:g} minutes in all"
  # interval: the usual seconds from one row to the next
  # settled: whether the running Leq settled
  # drift: how far the running Leq was from its last value in the closing minutes
  # excluded_share: the share of the rows that were excluded
  # intrusions: how many events stand out
  # unlisted: how many of them are not named one by one
  # leq_without: the Leq with every such event left out

- fact: log_intrusion
  says: "{rows} stood {excess:.1f} dB above the samples around"

- fact: log_breaks
  says: "the log's times show {kind} in {count} places, first at row {row}"

- id: field.short-sample
  when:
    - meter_log: {minutes: $minutes}
    - let: {wanted: 15, shown: "round($minutes, 1)"}
    - test: $minutes < $wanted
  then:
    - finding: {level: warning, remedy: "Measure for longer, and longer still where traffic is light or uneven."}
  because: "The sample is too short to represent an hour of traffic: {shown:g} min, where {wanted} is the usual minimum."
  source: Practice
  cases:
    - {given: {meter_log: {minutes: 14}}, fires: true}
    - {given: {meter_log: {minutes: 15}}, fires: false}

- id: field.not-settled
  when:
    - meter_log: {settled: false, drift: $drift}
    - test: $drift >= 0.05
  then:
    - finding: {level: warning, remedy: "Keep measuring until more samples no longer move it."}
  because: "The running Leq did not settle: it moved by {drift:.1f} dB in the closing minutes."
  source: TRR 1033 (one-minute Leq method)
  cases:
    - {given: {meter_log: {settled: false, drift: 1.2}}, fires: true}
    - {given: {meter_log: {settled: true, drift: 0.2}}, fires: false}

- id: field.intrusion
  when:
    - log_intrusion: {rows: $rows, time: $time, level: $level, excess: $excess, effect: $effect}
    - test: $effect >= 0.05
  then:
    - finding:
        level: warning
        subject: $rows
        remedy: "Check the field notes. If it was not traffic, write the reason in the exclude column."
  because: >-
    The {level:.1f} dBA at {time} ({rows}) looks like an intrusion: it is {excess:.1f} dB above the samples around it.
    It was kept, and raises the Leq by {effect:.1f} dB.
  source: TRR 1033 (one-minute Leq method)
  cases:
    - given: {log_intrusion: {rows: row 9, time: "08:07", level: 80, excess: 15, effect: 4.8}}
      fires: true
      says: It was kept
    - {given: {log_intrusion: {rows: row 9, time: "08:07", level: 80, excess: 15, effect: 0.01}}, fires: false}

- id: field.more-intrusions
  when:
    - meter_log: {intrusions: $all, unlisted: $more, leq_without: $without}
    - test: $more > 0
  then:
    - finding: {level: note, remedy: "On a quiet road single vehicles stand out in this way, and belong in the Leq."}
  because: "In all, {all:,} events stand out from their surroundings. Without any of them the Leq is {without:.1f} dBA."
  source: Practice
  cases:
    - {given: {meter_log: {intrusions: 9, unlisted: 4, leq_without: 60}}, fires: true}
    - {given: {meter_log: {intrusions: 2, unlisted: 0, leq_without: 60}}, fires: false}

- id: field.intrusions-together
  when:
    - meter_log: {intrusions: $all, unlisted: 0, leq_without: $without, added: $added}
    - test: $all > 1 and $added >= 1
  then:
    - finding: {level: warning, remedy: "Exclude those that were not traffic, such as a calibrator's tone."}
  because: "Together the {all} intrusions raise the Leq by {added:.1f} dB. Without them it is {without:.1f} dBA."
  source: Practice
  cases:
    - {given: {meter_log: {intrusions: 2, unlisted: 0, leq_without: 62.4, added: 22.9}}, fires: true}
    - {given: {meter_log: {intrusions: 1, unlisted: 0, leq_without: 62.4, added: 20}}, fires: false}

- id: field.much-excluded
  when:
    - meter_log: {excluded_share: $share}
    - test: $share > 0.25
  then:
    - finding: {level: warning, remedy: "Measure again at a calmer time, or report the other sources as part of the site."}
  because: "{share:.0%} of the rows were excluded, so the Leq is not what people at this place usually hear."
  source: Practice
  cases:
    - {given: {meter_log: {excluded_share: 0.4}}, fires: true}
    - {given: {meter_log: {excluded_share: 0.25}}, fires: false}

- id: field.percentiles-of-averages
  when:
    - meter_log: {interval: $seconds}
    - test: $seconds > 1.5
  then:
    - finding: {level: warning, remedy: "For true percentiles, take the meter's own, or log once a second."}
  because: >-
    Percentiles of averages over {seconds:g} s understate the spread: the true L10 is likely higher and the true L90
    lower, so Lnp and TNI read low. The Leq is not affected.
  source: TRR 1033 (one-minute Leq method)
  cases:
    - {given: {meter_log: {interval: 60}}, fires: true}
    - {given: {meter_log: {interval: 1}}, fires: false}

- id: field.longer-than-an-hour
  when:
    - meter_log: {minutes: $minutes, loudest_hour: $loudest, loudest_from: $start}
    - test: $minutes > 90 and $loudest != null
    - let: {hours: $minutes / 60}
  then:
    - finding: {level: note, remedy: "For a receptor's existing level, cut the log down to its loudest hour of traffic."}
  because: >-
    This Leq averages {hours:,.1f} hours, but impacts are judged on the loudest hour. The loudest 60 minutes of kept
    samples, from {start}, give {loudest:.1f} dBA.
  source: 23 CFR 772.5
  cases:
    - {given: {meter_log: {minutes: 1440, loudest_hour: 70, loudest_from: "07:10"}}, fires: true}
    - {given: {meter_log: {minutes: 60, loudest_hour: 70, loudest_from: "07:10"}}, fires: false}

- id: field.times-out-of-order
  about: {log_breaks: {kind: disorder}}
  say: "The time repeats or runs backward in {count:,} {count:place|places}, first at row {row}. Every row was counted."
  level: warning
  remedy: "Look for rows pasted twice, or for a clock that was reset."
  source: Practice
  cases:
    - {given: {log_breaks: {kind: disorder, count: 1, row: 7}}, fires: true}
    - {given: {log_breaks: {kind: gap, count: 1, row: 7}}, fires: false}

- id: field.unequal-durations
  about: {unequal_rows: {leq: $leq, alike: $alike}}
  say: >-
    The rows last from {shortest:,.4g} to {longest:,.4g} s. The Leq weights each by its length, but L10, L50, L90 and the
    other figures weight them equally.
  level: "= 'warning' if abs($leq - $alike) >= 0.1 else 'note'"
  remedy: "Log equal periods if you need those."
  source: TRR 1033 (one-minute Leq method)
  cases:
    - {given: {unequal_rows: &rows {shortest: 60, longest: 900, leq: 66.2, alike: 75.3}}, fires: true, then: {finding: {level: warning}}}
    - {given: {unequal_rows: {<<: *rows, alike: 66.21}}, fires: true, then: {finding: {level: note}}}
    - {given: {log_breaks: {kind: gap}}, fires: false}

- id: field.uneven-times
  about: {log_breaks: {kind: gap}}
  say: "The step between rows changes in {count:,} {count:place|places}, first at row {row}. Each row was given the same weight."
  level: note
  remedy: "If the rows cover unequal times, give each its length in a column headed Duration."
  source: TRR 1033 (one-minute Leq method)
  cases:
    - {given: {log_breaks: {kind: gap, count: 2, row: 7}}, fires: true}

- id: field.short-steps
  when:
    - short_steps: {count: $count, row: $row, leq: $leq, weighted: $weighted}
    - test: abs($leq - $weighted) >= 0.1
  then:
    - finding: {level: warning, remedy: "Give each row its length in a column headed Duration."}
  because: >-
    The next row starts early after {count:,} {count:row|rows}, first at row {row}. If {count:it was|they were} cut short,
    the Leq is {weighted:.1f} dBA.
  source: TRR 1033 (one-minute Leq method)
  cases:
    - {given: {short_steps: {count: 1, row: 7, leq: 68, weighted: 64}}, fires: true, says: 64.0 dBA}
    - {given: {short_steps: {count: 1, row: 7, leq: 68, weighted: 68.02}}, fires: false}

- id: field.flagged-rows
  when:
    - log_flag: {kind: $kind, column: $column, count: $count, row: $row}
    - let:
        meaning:
          look_up: $kind
          in:
            overload: An overloaded meter reads too low, or was knocked
            under_range: Below its range a meter reads its own noise, which is too high
            pause: The meter was paused, perhaps for a sound that was not traffic
          else: A mark may point to a sound that was not traffic
  then:
    - finding:
        level: warning
        subject: $column
        remedy: 'Check the field notes. To leave those rows out, add --column exclude="{column}".'
  because: 'The column "{column}" flags {count:,} {count:row|rows}, first at row {row}, and the Leq includes {count:it|them}. {meaning}.'
  source: Practice
  cases:
    - {given: {log_flag: {kind: overload, column: OVLD, count: 2, row: 7}}, fires: true, says: reads too low}

- id: field.other-weighting
  about: {log_weighting: {}}
  say: "Row {row} says that the meter was set to {weighting} weighting. If so, these levels are not dBA, and cannot be judged as such."
  level: warning
  remedy: "Export or measure A-weighted levels."
  source: 23 CFR 772, Table 1
  cases:
    - {given: {log_weighting: {weighting: C, row: 3}}, fires: true, says: C weighting}
