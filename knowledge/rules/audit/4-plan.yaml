# A plan that cannot be measured. The other checks of a plan are in the topic `plan`, and run with every job.
- id: audit.degrees
  about: {plan_unusable: {because: degrees, remedy: $remedy}}
  say: "The study cannot be measured, because {cause}."
  level: warning
  subject: coordinates
  remedy: "{remedy} Until then, computed lengths and costs are not valid."
  source: Practice
  cases:
    - {given: {plan_unusable: {because: degrees, cause: its coordinates look like degrees, remedy: Project them.}}, fires: true}
    - {given: {audited: {wall: true}}, fires: false}
