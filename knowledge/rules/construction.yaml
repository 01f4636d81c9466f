# Construction noise: what is over its limit, what would help, and how far the figures can be trusted.
# A fact with `names` and `count` lists the receptors or sources that the remark applies to.
- id: construction.one-machine-leads
  about: {phase_over: {share: $share, machine: $machine}}
  when:
    - test: $share >= 0.5
  say: >-
    {phase} is over the limit at {receptors}, by up to {excess:.1f} dB. The {machine} makes {share:.0%} of the
    sound at {worst}. The limit is met at {distance:,g} {unit}.
  level: warning
  remedy: "Start with the {machine}: shield it, move it, run it less or use a quieter one."
  source: "FTA 2018, section 7.1"
  cases:
    - given:
        phase_over: {phase: A, receptors: [R], worst: R, excess: 4, machine: saw, distance: 90, unit: ft, share: 0.7}
      fires: true
    - given:
        phase_over: {phase: A, receptors: [R], worst: R, excess: 4, machine: saw, distance: 90, unit: ft, share: 0.4}
      fires: false

- id: construction.several-machines
  about: {phase_over: {share: $share}}
  when:
    - test: $share < 0.5
  say: >-
    {phase} is over the limit at {receptors}, by up to {excess:.1f} dB, and no one machine makes half the sound.
    The limit is met at {distance:,g} {unit}.
  level: warning
  remedy: "Shield the whole work area, or run fewer machines at once."
  source: "FTA 2018, section 7.1"
  cases:
    - given:
        phase_over: {phase: A, receptors: [R], worst: R, excess: 4, machine: saw, distance: 90, unit: ft, share: 0.4}
      fires: true
    - given:
        phase_over: {phase: A, receptors: [R], worst: R, excess: 4, machine: saw, distance: 90, unit: ft, share: 0.7}
      fires: false

- id: construction.thirty-days
  about: {over_month_guideline: {}}
  say: "A phase that worked a full shift every day for 30 days would be over the guideline for Ldn at {names}."
  level: note
  source: "FTA 2018, table 7-3"
  cases:
    - {given: {over_month_guideline: {names: [A], count: 1}}, fires: true}

- id: construction.guidelines
  about: {construction_basis: {guidelines: true}}
  say: "The limits are FTA's guidelines for a {assessment} assessment, not law. A local ordinance governs."
  level: note
  remedy: "Give a local limit with --limit and --night-limit."
  source: "FTA 2018, tables 7-2 and 7-3"
  cases:
    - {given: {construction_basis: {guidelines: true, assessment: general}}, fires: true}
    - {given: {construction_basis: {guidelines: false, assessment: general}}, fires: false}

- id: construction.unconfirmed-decides
  about: {unconfirmed_decides: {}}
  say: "The result at {names} is close to the limit, so unconfirmed equipment figures decide it."
  level: warning
  remedy: "Check them against RCNM's table, or give your own in the lmax and usage columns."
  source: "FHWA, RCNM User's Guide (2006)"
  cases:
    - {given: {unconfirmed_decides: {names: [A], count: 1}}, fires: true}

- id: construction.unconfirmed
  about: {unconfirmed_machine: {}}
  say: "The level or usage of {names} is unconfirmed: it has not been checked against RCNM's table."
  level: note
  source: "FHWA, RCNM User's Guide (2006)"
  cases:
    - {given: {unconfirmed_machine: {names: [A], count: 1}}, fires: true}

- id: construction.unconfirmed-lmax
  about: {construction_basis: {}}
  say: "A total Lmax is that of the loudest single machine. That RCNM does the same is unconfirmed."
  level: note
  source: "FHWA, RCNM User's Guide (2006)"
  cases:
    - {given: {construction_basis: {guidelines: true}}, fires: true}

- id: construction.unconfirmed-ground
  about: {unconfirmed_ground_factor: {}}
  say: "The ground factor of {names} comes from an unconfirmed equation, and it lowers the levels beyond 50 ft."
  level: warning
  remedy: "Check it against FTA's manual, and give it with --ground-factor."
  source: "FTA 2006, chapter 6"
  cases:
    - {given: {unconfirmed_ground_factor: {names: [A], count: 1}}, fires: true}

- id: construction.no-usage
  about: {no_usage: {}}
  say: "The Leq leaves out {names}, which has no usage factor. It counts only in Lmax."
  level: warning
  remedy: "Assess it separately, or give its usage."
  source: "FHWA, RCNM User's Guide (2006)"
  cases:
    - {given: {no_usage: {names: [A], count: 1}}, fires: true}

- id: construction.usage-assumed
  about: {usage_assumed: {}}
  say: "The equipment table does not list {names}, so your level was taken to last all the time."
  level: warning
  remedy: "Give the usage, or check the spelling."
  source: "Practice"
  cases:
    - {given: {usage_assumed: {names: [A], count: 1}}, fires: true}

- id: construction.slight-usage
  about: {slight_usage: {}}
  say: "The usage of {names} is 1% or less."
  level: warning
  remedy: "If a fraction was meant, write 40 for 40%."
  source: "Practice"
  cases:
    - {given: {slight_usage: {names: [A], count: 1}}, fires: true}

- id: construction.impact-device
  about: {impact_device: {}}
  say: "Ordinances often set a separate limit on Lmax for impact devices, here {names}."
  level: note
  source: "FHWA, RCNM User's Guide (2006)"
  cases:
    - {given: {impact_device: {names: [A], count: 1}}, fires: true}

- id: construction.land-use-assumed
  about: {land_use_assumed: {}}
  say: "No land use is known for {names}, so the limit is that for homes."
  level: note
  source: "Practice"
  cases:
    - {given: {land_use_assumed: {names: [A], count: 1}}, fires: true}

- id: construction.near
  about: {machine_near: {}}
  say: >-
    At {names} a machine is nearer than the distance at which it was measured. So close it is not a point source, and
    the level is rough.
  level: note
  source: "FHWA, RCNM User's Guide (2006)"
  cases:
    - {given: {machine_near: {names: [A], count: 1}}, fires: true}

- id: construction.far
  about: {machine_far: {}}
  say: >-
    At {names} a machine is so far off that air and weather matter. The equations leave them out, and the level is
    probably high.
  level: note
  source: "Practice"
  cases:
    - {given: {machine_far: {names: [A], count: 1}}, fires: true}

- id: construction.night-by-name
  about: {night_by_name: {}}
  say: >-
    No period is given for {names}. Going by the name, it was judged as night work.
  level: warning
  remedy: "If that is wrong, say day, night or both in a period column."
  source: "FTA 2018, tables 7-2 and 7-3"
  cases:
    - {given: {night_by_name: {names: [A], count: 1}}, fires: true}

- id: construction.night-called-day
  about: {night_called_day: {}}
  say: >-
    The plan gives {names} the day's period and so the day's limit, though the name says night.
  level: warning
  remedy: "Check the period."
  source: "FTA 2018, tables 7-2 and 7-3"
  cases:
    - {given: {night_called_day: {names: [A], count: 1}}, fires: true}

- id: construction.day-assumed
  about: {day_assumed: {}}
  say: >-
    No period is given for {names}, so the day's limit was used. The night's may be lower.
  level: note
  remedy: "Mark any work between 22:00 and 07:00 in a period column."
  source: "FTA 2018, tables 7-2 and 7-3"
  cases:
    - {given: {day_assumed: {names: [A], count: 1}}, fires: true}

- id: construction.night-limit-unused
  about: {night_limit_unused: {}}
  say: >-
    The night limit of {names} was not used, because no work is marked as at night.
  level: warning
  remedy: "Mark the night's work in a period column."
  source: "FTA 2018, tables 7-2 and 7-3"
  cases:
    - {given: {night_limit_unused: {names: [A], count: 1}}, fires: true}

- id: construction.louder-level-decides
  about: {louder_level_decides: {}}
  say: >-
    The list has an actual and a specified level for most machines. With the higher of each, {names} would be over the limit.
  level: warning
  remedy: "Give the machines' own levels in the lmax column, or hold the contractor to those that were used."
  source: "FHWA, RCNM User's Guide (2006)"
  cases:
    - {given: {louder_level_decides: {names: [A], count: 1}}, fires: true}

- id: construction.period-blank
  about: {period_blank: {}}
  say: >-
    Some rows of {names} are at night, and others give no period. A blank was taken to repeat the row above at the
    same receptor, and for the day at another.
  level: warning
  remedy: "Give every row its period."
  source: "Practice"
  cases:
    - {given: {period_blank: {names: [A], count: 1}}, fires: true}
