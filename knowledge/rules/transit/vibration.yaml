# Ground-borne vibration and noise from transit.
# A fact with `names` and `count` lists the receptors or sources that the remark applies to.
- id: transit.vibration-probable
  about: {vibration_probable: {}}
  say: "Impact from vibration or rumble is probable at {names}."
  level: warning
  remedy: "Make a detailed analysis, and plan to treat the track."
  source: "FTA 2018, section 6.4"
  cases:
    - {given: {vibration_probable: {names: [A], count: 1}}, fires: true}

- id: transit.vibration-possible
  about: {vibration_possible: {}}
  say: >-
    Vibration or rumble is over the limit at {names}. FTA's curves are cautious, so impact is possible but not certain.
  level: warning
  remedy: "Measure the site's propagation before paying for treatment."
  source: "FTA 2018, section 6.4"
  cases:
    - {given: {vibration_possible: {names: [A], count: 1}}, fires: true}

- id: transit.outside-curves
  about: {outside_curves: {}}
  say: >-
    FTA's curves hold from 10 to 300 ft only, so no level is given for {names}. A verdict is given only where the level
    at the curve's end settles it.
  level: warning
  source: "FTA 2018, section 6.4"
  cases:
    - {given: {outside_curves: {names: [A], count: 1}}, fires: true}

- id: transit.beyond-curves
  about: {impact_beyond_curves: {}}
  say: "For the case of {names}, the level is still over the limit where the curves end, so no distance is given."
  level: note
  source: "FTA 2018, section 6.4"
  cases:
    - {given: {impact_beyond_curves: {names: [A], count: 1}}, fires: true}

- id: transit.already-shaken
  about: {already_shaken: {}}
  say: >-
    At {names} a busy line is already over the limit. The project neither doubles its events nor adds 3 VdB, so it has
    no impact of its own.
  level: note
  source: "FTA 2006, chapter 8"
  cases:
    - {given: {already_shaken: {names: [A], count: 1}}, fires: true}

- id: transit.no-building
  about: {no_building: {}}
  say: "No building was given for {names}, so no loss was taken for a foundation."
  level: note
  source: "FTA 2018, section 6.4"
  cases:
    - {given: {no_building: {names: [A], count: 1}}, fires: true}

- id: transit.spectrum-decides
  about: {spectrum_decides: {}}
  say: "At {names} the usual spectrum for the structure was assumed, and another would change the verdict on rumble."
  level: note
  remedy: "Give the spectrum: in rock or very stiff soil it may be high."
  source: "FTA 2018, section 6.4"
  cases:
    - {given: {spectrum_decides: {names: [A], count: 1}}, fires: true}

- id: transit.entry-assumed
  about: {entry_assumed: {}}
  say: "The worst case was taken where an entry is vague: {names}."
  level: note
  remedy: "If it is farther off, write crossover within 200 ft, or leave it out."
  source: "Our choice"
  cases:
    - {given: {entry_assumed: {names: [A], count: 1}}, fires: true}

- id: transit.fasteners
  about: {track_treatment: {names: $names}}
  when:
    - test: "'resilient fasteners' in $names"
  say: >-
    On a steel aerial structure only very soft fasteners, of 9 to 18 MN/m, helped much, and from 63 to about 400 Hz.
    Its airborne noise peaks at 500 Hz, so take no credit for them there.
  level: note
  remedy: "Ask for a top-plate resonance above 1,000 Hz."
  source: "Nelson, TRR 1240"
  cases:
    - {given: {track_treatment: {names: [resilient fasteners], count: 1}}, fires: true}
    - {given: {track_treatment: {names: [ballast mat], count: 1}}, fires: false}
