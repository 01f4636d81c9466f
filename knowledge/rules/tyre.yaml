# Tire noise: how far a transfer can be trusted.
# A fact with `names` and `count` lists the rows that the remark applies to.
- id: tyre.published
  about: {published_transfer: {}}
  say: "No run has a wayside level, so the published transfer for {vehicle} was used: {transfer:g} dB, to {feet:g} ft."
  level: note
  remedy: >-
    Sound pressure at 55 mph and sound intensity (OBSI) have different transfers. Choose with --vehicle, or calibrate.
  source: "Slutsky, Grealy and McShane, TRR 1033; NCHRP Report 630"
  cases:
    - {given: {published_transfer: {vehicle: car, transfer: 30, feet: 50}}, fires: true}

- id: tyre.unconfirmed
  about: {published_transfer: {confirmed: false}}
  say: "The transfer for {vehicle} is unconfirmed, and it decides the roadside levels."
  level: warning
  source: "Slutsky, Grealy and McShane, TRR 1033"
  cases:
    - {given: {published_transfer: {vehicle: van, confirmed: false}}, fires: true}
    - {given: {published_transfer: {vehicle: car, confirmed: true}}, fires: false}

- id: tyre.low-transfer
  about: {calibrated_transfer: {transfer: $transfer}}
  when:
    - test: $transfer < 28
  say: >-
    The transfer of {transfer:.1f} dB is low for a car, whose tires gave 29.3 to 30.8. Vans and trucks give less, and so
    do new tires that have not cured.
  level: note
  source: "Slutsky, Grealy and McShane, TRR 1033"
  cases:
    - {given: {calibrated_transfer: {transfer: 26}}, fires: true}
    - {given: {calibrated_transfer: {transfer: 29.7}}, fires: false}

- id: tyre.bands-missing
  about: {bands_missing: {}}
  say: "{names} {count:lacks|lack} some bands, so the totals are not comparable."
  level: warning
  source: "Practice"
  cases:
    - {given: {bands_missing: {names: [A], count: 1}}, fires: true}

- id: tyre.no-credit
  about: {tyre_basis: {}}
  say: >-
    The transfer hardly varies with pavement, while tire and pavement together span 6 to 8 dB. A federal-aid study may
    not credit quiet pavement as abatement (unconfirmed).
  level: note
  source: "Slutsky, Grealy and McShane, TRR 1033; 23 CFR 772"
  cases:
    - {given: {tyre_basis: {}}, fires: true}
