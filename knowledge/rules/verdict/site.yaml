# No verdict is given on a site that makes no physical sense, until the finding is corrected or waived.
- id: verdict.site-in-doubt
  priority: 98
  when:
    - site_doubt: {message: $message, more: $more, rules: $rules}
    - not: {verdict: {}}
    - let: {rest: "'' if $more == 0 else ' The findings below name more.'"}
  then:
    - verdict: {verdict: undecided}
  because: "Undecided: the site is in doubt. {message}{rest} Correct the study, or waive {rules} to go on."
  source: Practice
  cases:
    - given: {site_doubt: {message: R1 is 400 miles from the nearest road., more: 0, rules: [plan.receptor-far-away]}}
      fires: true
      says: waive plan.receptor-far-away
