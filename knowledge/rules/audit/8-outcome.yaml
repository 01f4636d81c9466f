# From the findings to the outcome. A waiver applies to findings only, not to a design that fails the policy.
- fact: audit_tally
  says: "the audit leaves {errors} errors and {warnings} warnings"
  fields:
    verdict: the verdict on the wall under review
    settled: verdict, proof or no
    errors: the errors that are not waived
    warnings: the warnings that are not waived
    waived: the findings that are
    unchecked: the checks that could not be made
    screening: whether levels came from the screening model
    averaged: whether the wall passes by cost averaging
    strict: whether a warning fails the audit

- fact: audit_outcome
  says: "the audit has {outcome}"

- id: audit.tally-in-words
  priority: 10
  when:
    - audit_tally: {errors: $errors, warnings: $warnings, waived: $waived, unchecked: $unchecked}
  then:
    - tally_words:
        words: "{errors:,} {errors:error|errors}, {warnings:,} {warnings:warning|warnings}"
        waived: ", {waived:,} waived"
        open: "; {unchecked} {unchecked:check|checks} not made"
  because: "There are {errors} errors and {warnings} warnings."
  source: Practice
  cases:
    - given: {audit_tally: &clean {verdict: recommended, settled: verdict, errors: 0, warnings: 1, waived: 0, unchecked: 2, screening: false, averaged: false, strict: false}}
      fires: true
      then: {tally_words: {words: "0 errors, 1 warning"}}
    - {given: {audited: {wall: true}}, fires: false}

- id: audit.tally-phrase
  priority: 10
  when:
    - audit_tally: {waived: $waived, unchecked: $unchecked, screening: $screening}
    - tally_words: {words: $words, waived: $some_waived, open: $some_open}
    - let: {model: "'; by the screening model' if $screening else ''"}
  then:
    - tally_phrase: {words: "= $words + ($some_waived if $waived > 0 else '') + ($some_open if $unchecked > 0 else '') + $model"}
  because: "Waivers, checks not made and the screening model are always named with the outcome."
  source: Practice
  cases:
    - given: {audit_tally: *clean, tally_words: {words: 0 errors, waived: ", 0 waived", open: "; 2 checks not made"}}
      fires: true
      then: {tally_phrase: {words: "0 errors; 2 checks not made"}}
    - {given: {audit_tally: *clean}, fires: false}

- id: audit.design-fails
  priority: 4
  when:
    - audit_tally: {verdict: $verdict}
    - test: $verdict in ['not_feasible', 'not_reasonable']
    - tally_phrase: {words: $tally}
    - let: {what: "'feasible' if $verdict == 'not_feasible' else 'reasonable'"}
  then:
    - audit_outcome: {outcome: failed}
  because: "Audit failed: the wall is not {what} ({tally})."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {audit_tally: {<<: *clean, verdict: not_feasible}, tally_phrase: &phrase {words: 0 errors}}, fires: true}
    - {given: {audit_tally: *clean, tally_phrase: *phrase}, fires: false}

- id: audit.study-fails
  priority: 3
  when:
    - audit_tally: {verdict: $verdict, settled: $settled, errors: $errors, warnings: $warnings, strict: $strict}
    - test: $errors > 0 or ($strict and $warnings > 0)
    - tally_phrase: {words: $tally}
    - not: {audit_outcome: {}}
    - let: {wall: "'the wall passes, but ' if $verdict == 'recommended' and $settled != 'no' else ''"}
    - let: {fault: "'the study has errors' if $errors > 0 else 'a strict audit allows no warning'"}
  then:
    - audit_outcome: {outcome: failed}
  because: "Audit failed: {wall}{fault} ({tally})."
  source: Practice
  cases:
    - {given: {audit_tally: {<<: *clean, errors: 2}, tally_phrase: *phrase}, fires: true, says: "the wall passes, but"}
    - {given: {audit_tally: {<<: *clean, strict: true}, tally_phrase: *phrase}, fires: true, says: strict}
    - {given: {audit_tally: *clean, tally_phrase: *phrase}, fires: false}

- id: audit.cannot-tell
  priority: 2
  when:
    - audit_tally: {settled: "no"}
    - tally_phrase: {words: $tally}
    - not: {audit_outcome: {}}
  then:
    - audit_outcome: {outcome: incomplete}
  because: "Audit incomplete: I cannot tell whether this study meets the policy ({tally})."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {audit_tally: {<<: *clean, settled: "no"}, tally_phrase: *phrase}, fires: true}
    - {given: {audit_tally: *clean, tally_phrase: *phrase}, fires: false}

- id: audit.study-passes
  priority: 1
  when:
    - audit_tally: {verdict: $verdict, settled: $settled, averaged: $averaged}
    - tally_phrase: {words: $tally}
    - not: {audit_outcome: {}}
    - let:
        what: >-
          'no wall on its line can pass the policy' if $settled == 'proof'
          else 'no dwelling is impacted' if $verdict == 'no_impact'
          else 'the wall meets the policy by cost averaging' if $averaged else 'the wall meets the policy'
  then:
    - audit_outcome: {outcome: passed}
  because: "Audit passed: {what} ({tally})."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {audit_tally: *clean, tally_phrase: *phrase}, fires: true, says: meets the policy}
    - {given: {audit_tally: *clean, tally_phrase: *phrase, audit_outcome: {outcome: failed}}, fires: false}

- id: audit.waiver-unused
  about: {unused_waiver: {subject: $subject}}
  when:
    - let: {at: "'' if $subject == '' else ' at ' + $subject"}
  say: "The waiver of {rule}{at} matches no finding."
  level: note
  subject: $rule
  remedy: "Remove the waiver, or check its subject."
  source: Practice
  cases:
    - {given: {unused_waiver: {rule: audit.near-flip, subject: ""}}, fires: true}
    - {given: {audit_tally: *clean}, fires: false}

- id: audit.waiver-refused
  about: {refused_waiver: {}}
  say: "The study's own waiver of {rule} has no effect: a study can waive only checks of its site."
  level: note
  subject: $rule
  remedy: "A reviewer who accepts the finding can waive it with --waive or --waivers."
  source: Practice
  cases:
    - {given: {refused_waiver: {rule: audit.near-flip, subject: ""}}, fires: true}
