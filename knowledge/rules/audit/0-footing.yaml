# The severity of a disagreement depends on where the levels came from.
- fact: basis
  says: "some figures rest on {of} levels"

- fact: footing
  says: "a disagreement with {basis} levels is reported as: {level}"

- id: audit.firm-footing
  when:
    - basis: {of: given}
  then:
    - footing: {basis: given, level: error, caveat: ""}
  because: "The levels are the study's own, so a figure that disagrees with them is an error."
  source: Practice
  cases:
    - {given: {basis: {of: given}}, fires: true}
    - {given: {basis: {of: screening}}, fires: false}

- id: audit.screening-footing
  when:
    - basis: {of: screening}
  then:
    - footing: {basis: screening, level: warning, caveat: " That is by the screening model, which may differ from the study's."}
  because: "The study gives no levels of its own here, and the screening model cannot overrule the one that it used."
  source: 23 CFR 772.9
  cases:
    - {given: {basis: {of: screening}}, fires: true, then: {footing: {level: warning}}}
    - {given: {basis: {of: given}}, fires: false}

- id: audit.assumed-footing
  when:
    - basis: {of: assumed}
  then:
    - footing: {basis: assumed, level: warning, caveat: " That is if it is a home, which the file does not say."}
  because: "The file gives no land use here, and its criterion is not that of a home."
  source: 23 CFR 772, table 1
  cases:
    - {given: {basis: {of: assumed}}, fires: true, then: {footing: {level: warning}}}
    - {given: {basis: {of: given}}, fires: false}
