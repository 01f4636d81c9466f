# The usual mistakes about pitch. mistakes_sound.yaml says how these rules are used.

- id: tutor.wavelength-upside-down
  when:
    - waving: {upside_down: $upside_down}
  then:
    - mistake: {gives: $upside_down}
  because: You divided the frequency by the speed. Divide the other way, since a lower pitch has a longer wave.
  source: Practice
  cases:
    - {given: {waving: {upside_down: 0.1}}, fires: true, then: {mistake: {gives: 0.1}}}
    - {given: {waving: {}}, fires: false}

- id: tutor.one-detour-for-every-pitch
  when:
    - pitching: {same: $same}
  then:
    - mistake: {gives: $same}
  because: The same detour is fewer wavelengths to a low sound, so it takes less off.
  source: FHWA-RD-77-108
  cases:
    - {given: {pitching: {same: 0.5}}, fires: true, then: {mistake: {gives: 0.5}}}
    - {given: {pitching: {}}, fires: false}
