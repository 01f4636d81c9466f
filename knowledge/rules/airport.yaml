# Aircraft noise: compatibility, rises, treatment, and advice on modeling and monitoring.
# A fact with `names` and `count` lists the rows that the remark applies to.
- id: airport.incompatible
  about: {incompatible: {}}
  say: "Homes are not compatible with the aircraft noise at {names}."
  level: warning
  remedy: "Check their rooms with china2 insulation --program faa."
  source: "14 CFR 150, at second hand"
  cases:
    - {given: {incompatible: {names: [A], count: 1}}, fires: true}

- id: airport.significant
  about: {rise_significant: {}}
  say: "The rise at {names} is significant."
  level: warning
  source: "FAA Order 1050.1 (unconfirmed)"
  cases:
    - {given: {rise_significant: {names: [A], count: 1}}, fires: true}

- id: airport.reportable
  about: {rise_reportable: {}}
  say: "The rise at {names} should be reported."
  level: warning
  source: "FAA Order 1050.1 (unconfirmed)"
  cases:
    - {given: {rise_reportable: {names: [A], count: 1}}, fires: true}

- id: airport.rises-unconfirmed
  about: {compared: {}}
  say: "The thresholds for a significant or reportable rise are unconfirmed, and they decide the answer at {names}."
  level: note
  remedy: "Check them against the current order."
  source: "FAA Order 1050.1"
  cases:
    - {given: {compared: {names: [A], count: 1}}, fires: true}

- id: airport.evening
  about: {evening_flights: {}}
  say: >-
    Evening flights disturbed about 80% of people, against 20% at other times, so read CNEL beside DNL at {names}.
    CNEL's evening weight is unconfirmed.
  level: note
  source: "Stoddard and Fisher, TRR 1033"
  cases:
    - {given: {evening_flights: {names: [A], count: 1}}, fires: true}

- id: airport.period-missing
  about: {period_missing: {}}
  say: "The table has no column for {names}, so no flights were counted then."
  level: warning
  source: "Practice"
  cases:
    - {given: {period_missing: {names: [A], count: 1}}, fires: true}

- id: airport.undated-log
  about: {undated_log: {}}
  say: "The log has no dates, so it was taken for one day."
  level: warning
  remedy: "Give its length with --days."
  source: "Practice"
  cases:
    - {given: {undated_log: {names: [A], count: 1}}, fires: true}

- id: airport.silent-days
  about: {silent_days: {}}
  say: "Some days between the log's first and last have no flights. They were counted as silent."
  level: warning
  remedy: "If the monitor was off, give the days that it ran with --days."
  source: "Practice"
  cases:
    - {given: {silent_days: {names: [A], count: 1}}, fires: true}

- id: airport.annoyance
  about: {airport_basis: {}}
  say: >-
    The share highly annoyed is FICON's curve of 1992. FAA's survey of 2021 found about five times as many at 65 dB
    (unconfirmed).
  level: note
  source: "FICON 1992, at second hand"
  cases:
    - {given: {airport_basis: {}}, fires: true}

- id: airport.modeling
  about: {airport_basis: {days: null}}
  say: >-
    This adds up the levels given. It is not INM, or AEDT, which replaced it (unconfirmed). In such a model, engine type
    matters most, and stage length moves only departures.
  level: note
  source: "Roberts, TRR 1058"
  cases:
    - {given: {airport_basis: {}}, fires: true}
    - {given: {airport_basis: {days: 3}}, fires: false}

- id: airport.monitoring
  about: {airport_basis: {days: $days}}
  say: "The log was averaged over {days:g} {days:day|days}, each taken as whole."
  level: note
  remedy: "Match its events with radar tracks, to be sure that they are aircraft."
  source: "Bragdon, TRR 1033"
  cases:
    - {given: {airport_basis: {days: 3}}, fires: true}
    - {given: {airport_basis: {days: null}}, fires: false}

- id: airport.zoning
  about: {airport_zoning: {zoning: $zoning}}
  when:
    - let: {rule: "'no sensitive use is allowed' if $zoning > 75 else 'no new homes are allowed' if $zoning >= 65 else 'the developer insulates sensitive uses' if $zoning >= 60 else 'no use is restricted'"}
  say: "Ben-Gurion's zoning maps weight forecast flights, which would give {zoning:.1f} dB at {site}. There, {rule}."
  level: note
  remedy: "Pay for treatment on measured noise, and zone on forecasts."
  source: "Feitelson, TRR 1240"
  cases:
    - {given: {airport_zoning: {zoning: 66, site: A}}, fires: true}
    - {given: {airport_zoning: {zoning: 59, site: A}}, fires: true}

- id: airport.due-now
  about: {due_now: {}}
  say: "Treatment is due now at {names}."
  level: warning
  source: "Feitelson, TRR 1240"
  cases:
    - {given: {due_now: {names: [A], count: 1}}, fires: true}

- id: airport.due-if-still-loud
  about: {due_if_still_loud: {}}
  say: "Treatment at {names} waits on a later year's level."
  level: note
  remedy: "Keep monitoring."
  source: "Feitelson, TRR 1240"
  cases:
    - {given: {due_if_still_loud: {names: [A], count: 1}}, fires: true}

- id: airport.due-after-waiting
  about: {due_after_waiting: {}}
  say: "Treatment at {names} is due after the wait, unless the level falls."
  level: note
  remedy: "Keep monitoring."
  source: "Feitelson, TRR 1240"
  cases:
    - {given: {due_after_waiting: {names: [A], count: 1}}, fires: true}

- id: airport.new-development
  about: {new_development: {}}
  say: "{names} {count:is|are} new development, which is not the airport's to treat."
  level: note
  source: "Feitelson, TRR 1240"
  cases:
    - {given: {new_development: {names: [A], count: 1}}, fires: true}

- id: airport.part-year
  about: {part_year: {}}
  say: "A year that lacks months was left out at {names}."
  level: warning
  source: "Feitelson, TRR 1240"
  cases:
    - {given: {part_year: {names: [A], count: 1}}, fires: true}

- id: airport.treatment-basis
  about: {treatment_basis: {}}
  say: >-
    This is Ben-Gurion Airport's rule, not FAA's. Tier 2 is treated once any of the next {years} years is above
    {floor:g} dB. Tier 3 is treated after {years} years, unless it is then below {floor:g}. Averaging the noisiest
    months by energy is our choice.
  level: note
  source: "Feitelson, TRR 1240"
  cases:
    - {given: {treatment_basis: {years: 5, floor: 68}}, fires: true}

- id: airport.evening-in-day
  about: {evening_in_day: {}}
  say: >-
    The evening's flights are counted with the day's. That suits DNL, but leaves CNEL unknown.
  level: note
  source: "Practice"
  cases:
    - {given: {evening_in_day: {names: [A], count: 1}}, fires: true}
