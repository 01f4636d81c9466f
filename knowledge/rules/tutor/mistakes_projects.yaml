# The usual mistakes about buildable walls and whole projects. mistakes_sound.yaml says how these rules are used.

- id: tutor.taper-without-its-end
  when:
    - tapering: {without_end: $given}
  then:
    - mistake: {gives: $given}
  because: You left out the end itself. Every step down, the last one too, is followed by a full run.
  source: Practice
  cases:
    - {given: {tapering: {without_end: 8}}, fires: true, then: {mistake: {gives: 8}}}
    - {given: {tapering: {}}, fires: false}

- id: tutor.limit-charged-for-needed-wall
  when:
    - lengthening: {whole_run: $given}
  then:
    - mistake: {gives: $given}
  because: You priced the whole run. The one tall panel was needed anyway, so the limit adds only the rest.
  source: Practice
  cases:
    - {given: {lengthening: {whole_run: 8}}, fires: true, then: {mistake: {gives: 8}}}
    - {given: {lengthening: {}}, fires: false}

- id: tutor.increase-over-no-build
  when:
    - increasing: {over_no_build: $given}
  then:
    - mistake: {gives: $given}
  because: You started from the design year without the project. An increase is measured from today's level.
  source: 23 CFR 772.5
  cases:
    - {given: {increasing: {over_no_build: 8}}, fires: true, then: {mistake: {gives: 8}}}
    - {given: {increasing: {}}, fires: false}

- id: tutor.failing-wall-counted
  when:
    - totaling: {every_wall: $given}
  then:
    - mistake: {gives: $given}
  because: You added every wall. Each area is judged by itself, and a wall that fails is not built.
  source: 23 CFR 772.13
  cases:
    - {given: {totaling: {every_wall: 8}}, fires: true, then: {mistake: {gives: 8}}}
    - {given: {totaling: {}}, fires: false}
