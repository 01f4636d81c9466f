# What the search for a better wall showed. A claim about all walls needs a proof.
- fact: wall_search
  says: "a search for {sought} wall ended with the status {status}"
  fields:
    sought: a cheaper, where the audited wall passes; otherwise a passing
    found: whether such a wall was found
    status: optimal, bounded, impossible or none
    percent: the proven gap, where the status is bounded
    doubt: why there is no proof, as a clause
    assuming: the limits on a wall's shape that the study left unstated, and its margin, as words that can follow "wall"
    margin: the decibels that the study asks a wall to have to spare
    drawn: whether the study had no line, so that the search drew its own
    screening: whether its levels came from the screening model
    denied: whether the file says that no wall is feasible and reasonable, or builds none of its line
    wall: whether the file has a wall to judge

- fact: found_wall
  says: "the wall found is {words}"

- id: audit.cheaper-wall
  when:
    - wall_search: {sought: a cheaper, found: true}
    - found_wall: {words: $words, difference: $saving, percent: $percent, protected: $protected, benefited: $benefited, before: $before}
    - let: {others: "'as before' if $benefited == $before else 'more than before' if $benefited > $before else 'fewer than before'"}
  then:
    - better_is: {found: true}
    - search_says: {about: wall}
    - finding: {level: warning, subject: design, remedy: "Ask why it was not chosen. --out writes it as a study."}
  because: >-
    A cheaper wall does as well: {words} passes and saves {saving} ({percent:.1f}%). It benefits {protected:g} impacted
    {protected:dwelling|dwellings}, and {benefited:g} in all, {others}.
  source: The optimizer, with its wall judged by the policy's rules
  cases:
    - given:
        wall_search: &search
          {sought: a cheaper, found: true, status: optimal, doubt: time ran out, drawn: false, screening: false, denied: false, wall: true, assuming: ""}
        found_wall: &wall {words: a wall, difference: "$9,000", dearer: false, percent: 3, protected: 9, benefited: 12, before: 12}
      fires: true
      says: saves $9,000
    - {given: {wall_search: {<<: *search, found: false}}, fires: false}

- id: audit.passing-wall
  when:
    - wall_search: {sought: a passing, found: true, drawn: $drawn, wall: $wall}
    - found_wall: {words: $words, difference: $difference, dearer: $dearer, protected: $protected, benefited: $benefited}
    - let: {where: "', on a line that I drew,' if $drawn else ''"}
    - let: {against: "'' if not $wall or $difference == '' else ', for ' + $difference + (' more' if $dearer else ' less') + ' than this design'"}
  then:
    - better_is: {found: true}
    - search_says: {about: wall}
  because: "A wall can pass: {words}{where} benefits {benefited:g} {benefited:dwelling|dwellings}, {protected:g} of them impacted{against}."
  source: The optimizer, with its wall judged by the policy's rules
  cases:
    - {given: {wall_search: &passing {<<: *search, sought: a passing}, found_wall: *wall}, fires: true, says: "for $9,000 less"}
    - {given: {wall_search: *search, found_wall: *wall}, fires: false}

- id: audit.passing-wall-denied
  when:
    - wall_search: {sought: a passing, found: true, denied: true, drawn: $drawn}
    - found_wall: {words: $words}
    - let: {where: "' on a line that I drew, which may not be buildable' if $drawn else ' on its own line'"}
  then:
    - finding:
        level: "= 'warning' if $drawn else 'error'"
        subject: verdict
        remedy: "Analyze that wall, or record why it cannot be built."
  because: "The study finds no wall to build, but {words} passes every test{where}."
  source: 23 CFR 772.13(a) and (h)
  cases:
    - {given: {wall_search: {<<: *passing, denied: true}, found_wall: *wall}, fires: true, then: {finding: {level: error}}}
    - {given: {wall_search: *passing, found_wall: *wall}, fires: false}

- id: audit.no-cheaper-wall
  when:
    - wall_search: {sought: a cheaper, found: false, status: optimal, assuming: $assuming}
  then:
    - search_says: {about: proof}
  because: "No allowed wall on this line{assuming} passes and benefits as many impacted dwellings for less, and that is proven."
  source: The optimizer's proof
  cases:
    - {given: {wall_search: &best {<<: *search, found: false}}, fires: true}
    - {given: {wall_search: {<<: *best, status: bounded}}, fires: false}

- id: audit.better-is-best
  when:
    - wall_search: {found: true, status: optimal, sought: $sought, assuming: $assuming}
    - let: {count: "'as many impacted dwellings' if $sought == 'a cheaper' else 'more impacted dwellings, or as many'"}
  then:
    - search_says: {about: proof}
  because: "It is the best on its line, and that is proven: no allowed wall{assuming} passes and benefits {count} for less."
  source: The optimizer's proof
  cases:
    - {given: {wall_search: *search}, fires: true}
    - {given: {wall_search: *best}, fires: false}

- id: audit.search-bounded
  when:
    - wall_search: {status: bounded, percent: $percent, found: $found, doubt: $doubt}
    - let: {start: "'A wall could be better still, by' if $found else 'I found no cheaper wall. One could save'"}
  then:
    - search_says: {about: proof}
  because: "{start} {percent:.2g}% at most; the proof stops there because {doubt}."
  source: The optimizer's proof
  cases:
    - {given: {wall_search: {<<: *best, status: bounded, percent: 1.5}}, fires: true, says: 1.5% at most}
    - {given: {wall_search: *best}, fires: false}

- id: audit.no-wall-passes
  when:
    - wall_search: {sought: a passing, found: false, status: impossible, drawn: $drawn, assuming: $assuming}
    - let: {line: "'the lines that I drew' if $drawn else 'this line'"}
  then:
    - search_says: {about: proof}
  because: "No allowed wall on {line}{assuming} passes the policy, and that is proven."
  source: The optimizer's proof
  cases:
    - {given: {wall_search: &none {<<: *passing, found: false, status: impossible}}, fires: true}
    - {given: {wall_search: {<<: *none, status: none}}, fires: false}

- id: audit.leaner-miss
  when:
    - wall_search: {found: false, status: impossible}
    - leaner_wall: {words: $words, difference: $saving, protected: $protected}
  then:
    - search_says: {about: miss}
  because: >-
    If a wall is built regardless, {words} benefits {protected:g} impacted {protected:dwelling|dwellings} for {saving}
    less than this design. It fails the policy too.
  source: The optimizer
  cases:
    - {given: {wall_search: *none, leaner_wall: {words: a wall, difference: "$9,000", protected: 2}}, fires: true}
    - {given: {wall_search: *none}, fires: false}

- id: audit.search-unproven
  when:
    - wall_search: {status: none, found: $found, sought: $sought, doubt: $doubt}
    - let: {what: "'that it is the best' if $found else 'that there is none'"}
    - let: {start: "'' if $found else 'I found no ' + ('cheaper' if $sought == 'a cheaper' else 'passing') + ' wall. '"}
  then:
    - search_says: {about: proof}
  because: "{start}It is not proven {what}, because {doubt}."
  source: The optimizer's proof
  cases:
    - {given: {wall_search: {<<: *none, status: none}}, fires: true, says: no passing wall}
    - {given: {wall_search: *none}, fires: false}

- id: audit.search-keeps-margin
  when:
    - wall_search: {margin: $margin}
    - test: $margin > 0
  then:
    - search_says: {about: margin}
  because: "The search covers only walls that keep the study's margin of {margin:g} dB."
  source: The study's margin
  cases:
    - {given: {wall_search: {<<: *search, margin: 0.5}}, fires: true, says: 0.5 dB}
    - {given: {wall_search: {<<: *search, margin: 0}}, fires: false}

- id: audit.better-by-screening
  when:
    - wall_search: {screening: true, found: true}
  then:
    - search_says: {about: model}
  because: "Its reductions come from the screening model: confirm them in TNM before asking for a change."
  source: 23 CFR 772.9
  cases:
    - {given: {wall_search: {<<: *search, screening: true}}, fires: true}
    - {given: {wall_search: *search}, fires: false}
