# Averaging the cost of several areas' walls. `times` is a wall's cost divided by its limit.
- fact: area_cost
  says: "the wall of {study} costs {times:.2f} times its limit"

- fact: pooled_cost
  says: "the {count} areas together cost {times:.2f} times their limit"

- fact: area_test
  says: "an area's wall was given the {name} test"

- id: audit.test-bars-averaging
  when:
    - area_test: {name: $name, passed: false, made: $made}
    # The vote and the height may be settled later.
    - test: $name != 'cost' and ($made or ($name != 'vote' and $name != 'height'))
  then:
    - bars_averaging: {name: $name}
  because: "An average settles only the cost, and this wall has not passed the {name} test."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {area_test: {name: vote, passed: false, made: true}}, fires: true}
    - {given: {area_test: {name: feasibility, passed: false, made: false}}, fires: true}
    - {given: {area_test: {name: vote, passed: false, made: false}}, fires: false}
    - {given: {area_test: {name: cost, passed: false, made: true}}, fires: false}

- id: audit.area-over-limit
  when:
    - area_cost: {study: $study, times: $times}
    - test: $times > 1
  then:
    - needs_average: {study: $study}
  because: "Alone, {study} costs {times:.2f} times its limit."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {area_cost: {study: A, times: 1.01}}, fires: true}
    - {given: {area_cost: {study: A, times: 1}}, fires: false}

- id: audit.area-averaged
  when:
    - area_cost: {study: $study, times: $times, others_pass: true}
    - test: $times <= 2
  then:
    - in_average: {study: $study}
  because: "{study} may be averaged: it costs {times:.2f} times its limit."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {area_cost: &area {study: A, times: 2, others_pass: true}}, fires: true}
    - {given: {area_cost: {<<: *area, times: 2.01}}, fires: false}

- id: audit.area-left-out
  when:
    - area_cost: {study: $study, times: $times, others_pass: $others}
    - not: {in_average: {study: $study}}
    - let: {why: "'more than twice is too much to average' if $others else 'it does not pass the other tests'"}
  then:
    - average_says: {study: $study}
  because: "{study} is left out of the average: it costs {times:.2f} times its limit, and {why}."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {area_cost: {<<: *area, others_pass: false}}, fires: true, says: other tests}
    - {given: {area_cost: *area, in_average: {study: A}}, fires: false}

- id: audit.average-holds
  when:
    - pooled_cost: {policy: $policy, count: $count, times: $times, over: $over}
    - test: $times <= 1
    - let: {so: "'and none needs' if len($over) == 0 else 'so the cost is reasonable at'"}
    - let: {names: "['the average'] if len($over) == 0 else $over"}
  then:
    - average_holds: {policy: $policy}
    - average_says: {policy: $policy}
  because: "Averaged, {count} {count:area|areas} under the {policy} policy {count:is|are} at {times:.1%} of the cost limit, {so} {names}."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {pooled_cost: &pool {policy: typical, count: 3, times: 0.9, over: [B]}}, fires: true, says: reasonable at B}
    - {given: {pooled_cost: {<<: *pool, over: []}}, fires: true, says: none needs the average.}
    - {given: {pooled_cost: {<<: *pool, times: 1.01}}, fires: false}

- id: audit.average-fails
  when:
    - pooled_cost: {policy: $policy, count: $count, times: $times}
    - test: $times > 1
  then:
    - average_says: {policy: $policy}
  because: "Averaged, {count} {count:area|areas} under the {policy} policy {count:is|are} at {times:.1%} of the cost limit, so each is judged on its own cost."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {pooled_cost: {<<: *pool, times: 1.2}}, fires: true}
    - {given: {pooled_cost: *pool}, fires: false}

- id: audit.passes-by-averaging
  when:
    - averaged_wall: {own: $own, count: $count, times: $times}
  then:
    - averaged_verdict: {verdict: recommended}
    - finding: {level: note, subject: cost, remedy: "Check that the agency's policy adopts cost averaging."}
  because: >-
    Recommended by cost averaging: alone this wall costs {own:.2f} times the limit, and the {count} areas together
    are at {times:.1%} of theirs.
  source: 23 CFR 772.13(k)
  cases:
    - {given: {averaged_wall: {own: 1.4, count: 3, times: 0.9}}, fires: true, says: 1.40 times}
    - {given: {pooled_cost: *pool}, fires: false}

- id: audit.areas-uncosted
  when:
    - uncosted_areas: {count: $count}
    - test: $count > 0
  then:
    - average_says: {count: $count}
  because: "{count} {count:study has|studies have} no cost per benefited dwelling, and cannot be averaged."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {uncosted_areas: {count: 1}}, fires: true}
    - {given: {uncosted_areas: {count: 0}}, fires: false}
