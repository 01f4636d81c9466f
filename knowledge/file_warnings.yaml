# What each of a study's `warnings` makes doubtful. They are saved as text, so they are known by their words.
# The first entry with a phrase that the warning holds gives its subject, and its doubt as in rules/plan/doubts.yaml.
source: Practice
kinds:
  - {subject: ballots, doubt: wall, says: ["--column count="]}
  - {subject: unread file, doubt: all, says: [gave nothing but ids]}
  - {subject: no-build levels, doubt: "", says: [no_build run, "If it is no_build,"]}
  - {subject: existing levels, doubt: missed, says: [existing run has no level, "If it is existing"]}
  - {subject: scenarios, doubt: all, says: [but were taken as the build levels, was not applied to TNM's tables]}
  - {subject: scenarios, doubt: missed, says: [point to different scenarios, differ from the existing run's]}
  - {subject: traffic, doubt: high, says: [taken as heavy]}
  - {subject: traffic, doubt: "", says: [own traffic is kept, so there is none in that scenario, is always under 1]}
  - {subject: traffic, doubt: levels, says: [is blank for some roads, has no speed, may be fractions]}
  - {subject: shielding, doubt: high, says: ["was left out, for lack of"]}
  - {subject: layers, doubt: low, says: [lines of unknown type]}
  - {subject: columns, doubt: wall, says: ["--column with_barrier=", "--column reduction=", "--column dwellings=", "--column first_row="]}
  - {subject: columns, doubt: missed, says: [looks like levels, "--column category=", "--column land_use="]}
  - {subject: columns, doubt: levels, says: [and was not read]}
otherwise: {subject: files, doubt: ""}
