# A project: how its areas are proposed, what is doubtful in its layout, and what was decided across its areas.
- fact: to_group
  says: "receptors are to be grouped into areas"

- fact: to_average
  says: "an area's wall is not reasonable alone"

- fact: left_over
  says: "{count} receptors are in no area"

- fact: empty_area
  says: "{area} has no receptors"

- fact: baseline_typed
  says: "receptors give levels that the scenario {scenario} gives too"

- fact: scenario
  says: "{id} is a scenario"

- fact: area_failed
  says: "area {area} has no result"

- fact: not_averaged
  says: "{area} is not in the cost average"

- fact: averaging_choice
  says: "walls were chosen for a cost average"

- fact: stored_budget
  says: "the file gives a budget"

- fact: standing_budget
  says: "the file's walls were chosen for a budget"

- fact: stored_average
  says: "the file averages its walls' costs"

- fact: budget_check
  says: "the walls of {scenario} cost ${cost:,.0f}"

- fact: spending
  says: "the budget is ${budget:,.0f}"

- fact: area_funding
  says: "area {area} has a wall that passes"

- fact: area_matched
  says: "an import matched receptors to {area}"

- fact: total_differs
  says: "the file's total for {words} differs"

- fact: areas_pooled
  says: "{count} areas are judged as one"

- fact: walls_pooled
  says: "{count} separate walls are judged as one"

- fact: wall_alone
  says: "{walls} was judged on its own receptors"

- id: project.area-geometry
  when:
    - to_group: {}
    - let: {gap: 800, joint: 200}
  then:
    - area_geometry: {gap: $gap, joint: $joint}
  because: >-
    An area ends at the road, and where {gap:g} ft along it have no receptor. Barriers whose ends are within
    {joint:g} ft are one system.
  source: Practice; at a 100 ft setback, the walls of two such groups would just meet
  cases:
    - {given: {to_group: {}}, fires: true, says: 800 ft}
    - {given: {to_average: {}}, fires: false}

- id: project.averaging-trials
  when:
    - to_average: {}
  then:
    - averaging_trials: {multiples: [2, 1.75, 1.5, 1.25, 1.1]}
  because: "A wall may be averaged at up to twice its cost limit, so walls are designed at several limits up to that."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {to_average: {}}, fires: true}
    - {given: {to_group: {}}, fires: false}

- id: project.receptors-left-over
  when:
    - left_over: {names: $names, count: $count, area: $area}
    - test: $count > 0
  then:
    - finding: {level: warning, subject: $area, remedy: "Give each an area, or widen a polygon to hold it."}
  because: "{names} {count:is|are} in no area, and so {count:is|are} judged as an area called {area}."
  source: Practice
  cases:
    - {given: {left_over: {names: [R9], count: 1, area: Other}}, fires: true, says: R9 is in no area}
    - {given: {left_over: {names: [], count: 0, area: Other}}, fires: false}

- id: project.empty-area
  when:
    - empty_area: {area: $area, cost: 0}
  then:
    - finding: {level: warning, subject: $area, remedy: "Check its polygon, or list its receptors under includes."}
  because: "The area {area} holds no receptor, so it has no result."
  source: Practice
  cases:
    - {given: {empty_area: {area: C, cost: 0}}, fires: true}
    - {given: {empty_area: {area: C, cost: 5000}}, fires: false}

- id: project.wall-without-receptors
  when:
    - empty_area: {area: $area, cost: $cost}
    - test: $cost > 0
  then:
    - finding: {level: warning, subject: $area, remedy: "Convert the files to a project, and list its receptors or their groups under includes."}
  because: "I cannot judge {area}, at ${cost:,.0f}, because nothing says which receptors it serves."
  source: Practice
  cases:
    - {given: {empty_area: {area: C, cost: 5000}}, fires: true, says: "$5,000"}
    - {given: {empty_area: {area: C, cost: 0}}, fires: false}

- id: project.matched-by-guess
  when:
    - area_matched: {area: $area, by: $by}
    - let: {how: "'whose names are like its own' if $by == 'name' else 'that no other wall was matched to'"}
  then:
    - finding: {level: warning, subject: $area, remedy: "Check it. To settle it, convert the files to a project, correct the receptors' areas and remove matched_by."}
  because: "The files do not say which receptors {area} serves, so I gave it the benefited groups {how}."
  source: Practice
  cases:
    - {given: {area_matched: {area: Oak wall, by: name}}, fires: true, says: whose names}
    - {given: {to_group: {}}, fires: false}

- id: project.total-differs
  about: {total_differs: {name: $name}}
  say: "The file's total for {words} is {claimed:,.0f}, but all the areas together give {found:,.0f}."
  level: error
  subject: $name
  remedy: "Correct the total, or the rows that make it up."
  source: The file's own figures
  cases:
    - {given: {total_differs: {name: impacted, words: impacted, claimed: 137, found: 164}}, fires: true, says: "164"}
    - {given: {to_group: {}}, fires: false}

- id: project.areas-pooled
  about: {areas_pooled: {}}
  say: "This verdict pools {count} areas ({areas}), so a wall that fails alone may be carried by the others."
  level: warning
  subject: areas
  remedy: "Judge each on its own: give the command these files alone, or use china2.as_project."
  source: 23 CFR 772.13(d) and (k)
  cases:
    - {given: {areas_pooled: {count: 2, areas: [A, B]}}, fires: true}
    - {given: {to_group: {}}, fires: false}

- id: project.walls-pooled
  priority: 1
  when:
    - walls_pooled: {count: $count, walls: $walls}
  then:
    - finding: {level: warning, subject: areas, remedy: "To judge each on its own, add --areas auto, or give the receptors and barriers an area."}
  because: "This verdict pools {count} walls that serve separate groups of receptors ({walls}), but an agency judges each on its own."
  source: 23 CFR 772.13(d) and (k)
  cases:
    - {given: {walls_pooled: {count: 2, walls: [W1, W2], verdict: recommended}}, fires: true}
    - {given: {to_group: {}}, fires: false}

- id: project.wall-fails-alone
  when:
    - wall_alone: {walls: $walls, first: $first, failed: $failed}
    - test: len($failed) > 0
    - let: {count: len($walls), tests: len($failed)}
  then:
    - finding: {level: warning, subject: $first}
  because: "Judged alone, on the receptors that {count:it serves|they serve}, {walls} {count:fails|fail} the {failed} {tests:test|tests}."
  source: 23 CFR 772.13(d)
  cases:
    - {given: {wall_alone: &alone {walls: [W2], first: W2, verdict: not_reasonable, failed: [cost]}}, fires: true, says: W2 fails the cost test}
    - {given: {wall_alone: {<<: *alone, failed: []}}, fires: false}

- id: project.wall-needless-alone
  when:
    - wall_alone: {walls: $walls, first: $first, verdict: no_impact}
  then:
    - finding: {level: warning, subject: $first}
  because: "No receptor in the group behind {walls} is impacted, so no wall there would be considered alone."
  source: 23 CFR 772.13(a)
  cases:
    - {given: {wall_alone: {<<: *alone, verdict: no_impact, failed: []}}, fires: true}
    - {given: {wall_alone: *alone}, fires: false}

- id: project.baseline-replaced
  about: {baseline_typed: {}}
  say: "The levels of the scenario {scenario} take the place of those that receptors give under {key}."
  level: note
  subject: $scenario
  remedy: "To use the receptors' own, remove the scenario."
  source: Practice
  cases:
    - {given: {baseline_typed: {key: existing, scenario: Now}}, fires: true}
    - {given: {to_group: {}}, fires: false}

- id: project.existing-as-built
  about: {scenario: {kind_of: existing, same: true}}
  say: "The existing scenario {id} has the file's own roads and traffic, so it shows no increase over them."
  level: warning
  subject: $id
  remedy: "Give it traffic_factor, traffic, roadways or levels."
  source: 23 CFR 772.11(a)
  cases:
    - {given: {scenario: &now {id: Now, kind_of: existing, same: true, drops_given: false}}, fires: true}
    - {given: {scenario: {<<: *now, same: false}}, fires: false}

- id: project.mixed-models
  about: {scenario: {drops_given: true}}
  say: "The file's given levels are for its own roads and traffic, so those of {id} come from this program's model. A difference between them may be only the gap between two models."
  level: warning
  subject: $id
  remedy: "Give the scenario levels from the same model."
  source: Practice
  cases:
    - {given: {scenario: {<<: *now, drops_given: true}}, fires: true}
    - {given: {scenario: *now}, fires: false}

- id: project.area-failed
  about: {area_failed: {}}
  say: "Area {area} of {scenario} has no result, and is in no total. {error}"
  level: error
  subject: $area
  source: Practice
  cases:
    - {given: {area_failed: {area: A, scenario: Alt 1, error: No room.}}, fires: true, says: No room}
    - {given: {to_group: {}}, fires: false}

- id: project.too-costly-to-average
  when:
    - not_averaged: {area: $area, offered: false}
  then:
    - decided: {area: $area}
  because: "Averaging does not help area {area}: I found no wall there that passes the other tests within twice its cost limit."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {not_averaged: {area: C, offered: false}}, fires: true}
    - {given: {not_averaged: {area: C, offered: true}}, fires: false}

- id: project.left-out-of-average
  when:
    - not_averaged: {area: $area, offered: true}
  then:
    - decided: {area: $area}
  because: "Area {area} has a wall within twice its cost limit, but the best set of walls has no room for it."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {not_averaged: {area: C, offered: true}}, fires: true}
    - {given: {not_averaged: {area: C, offered: false}}, fires: false}

- id: project.average-unproven
  when:
    - averaging_choice: {over: $over, budgeted: $budgeted}
    - test: len($over) > 0 or $budgeted
    - let: {kept: "'' if $budgeted else ' A wall that is reasonable alone was kept as it is.'"}
  then:
    - decided: {proven: false}
  because: >-
    The walls for the cost average are the best set of those that I tried, and are not proven best. Where a wall is
    not reasonable alone, I tried only a few higher cost limits.{kept}
  source: 23 CFR 772.13(k)
  cases:
    - {given: {averaging_choice: {over: [C], budgeted: false}}, fires: true, says: not proven best}
    - {given: {averaging_choice: {over: [], budgeted: false}}, fires: false}

- id: project.budget-spent
  priority: 2
  when:
    - spending: {budget: $budget, cost: $cost, protected: $protected, walls: $walls, whole_cost: $whole, whole_protected: $all}
    - test: $walls > 0 or $whole > 0
  then:
    - decided: {budget: $budget}
  because: >-
    Of ${budget:,.0f}, ${cost:,.0f} builds walls in {walls} {walls:area|areas} and benefits {protected:g} impacted
    {protected:dwelling|dwellings}. Each area's own best wall would benefit {all:g} in all, for ${whole:,.0f}.
  source: The budget given
  cases:
    - given: {spending: &spent {budget: 500000, cost: 480000, protected: 14, walls: 2, whole_cost: 900000, whole_protected: 20, doubtful: [], averaged: false, others: []}}
      fires: true
      says: "$480,000 builds walls in 2 areas"
    - {given: {spending: {<<: *spent, walls: 0, whole_cost: 0}}, fires: false}

- id: project.budget-unspent
  priority: 2
  when:
    - spending: {budget: $budget, walls: 0, whole_cost: 0}
  then:
    - decided: {budget: $budget}
  because: "I found no wall that passes in the areas that were designed, so the ${budget:,.0f} for them is not spent."
  source: The budget given
  cases:
    - {given: {spending: {<<: *spent, walls: 0, whole_cost: 0}}, fires: true, says: "$500,000"}
    - {given: {spending: *spent}, fires: false}

- id: project.average-stored
  when:
    - stored_average: {}
  then:
    - decided: {stored: true}
  because: "The project averages its walls' costs, as its average_cost key asks."
  source: 23 CFR 772.13(k)
  cases:
    - {given: {stored_average: {}}, fires: true}
    - {given: {to_group: {}}, fires: false}

- id: project.budget-standing
  when:
    - standing_budget: {budget: $budget}
  then:
    - decided: {stored: true}
  because: >-
    The project has a budget of ${budget:,.0f}, so an area may have a smaller wall than would pass, or none. Whether
    these walls are the best set for that sum is not checked here.
  source: The study's file
  cases:
    - {given: {standing_budget: {budget: 500000}}, fires: true, says: "$500,000"}
    - {given: {to_group: {}}, fires: false}

- id: project.over-budget
  about: {budget_check: {scenario: $scenario, budget: $budget, cost: $cost}}
  when:
    - test: round($cost) > $budget
  say: "The recommended walls of {scenario} cost ${cost:,.0f}, which is more than the budget of ${budget:,.0f}."
  level: warning
  subject: $scenario
  remedy: "Design the walls again, or change the budget."
  source: The study's file
  cases:
    - {given: {budget_check: {scenario: Alt 1, budget: 400000, cost: 456000}}, fires: true, says: "$456,000"}
    - {given: {budget_check: {scenario: Alt 1, budget: 400000, cost: 400000}}, fires: false}

- id: project.budget-stored
  when:
    - stored_budget: {budget: $budget, spent: 0}
  then:
    - decided: {stored: true}
  because: "The file's budget of ${budget:,.0f} applies. Remove its budget key to design without one."
  source: The study's file
  cases:
    - {given: {stored_budget: {budget: 500000, spent: 0, left: 500000}}, fires: true, says: "$500,000"}
    - {given: {stored_budget: {budget: 500000, spent: 1, left: 499999}}, fires: false}

- id: project.budget-left
  when:
    - stored_budget: {budget: $budget, spent: $spent, left: $left}
    - test: $spent > 0
  then:
    - decided: {stored: true}
  because: >-
    The file's budget is ${budget:,.0f}. Its walls in other areas cost ${spent:,.0f}, which leaves ${left:,.0f} for the
    areas that are designed now.
  source: The study's file
  cases:
    - {given: {stored_budget: {budget: 500000, spent: 486000, left: 14000}}, fires: true, says: "leaves $14,000"}
    - {given: {stored_budget: {budget: 500000, spent: 0, left: 500000}}, fires: false}

- id: project.budget-proven
  priority: 1
  when:
    - spending: {doubtful: $doubtful, averaged: false, others: $others}
    - test: len($doubtful) == 0 and len($others) == 0
  then:
    - decided: {proven: true}
  because: "No set of passing walls on these lines benefits more impacted dwellings within the budget."
  source: The optimizer's proofs in each area, and an exact choice among their walls
  cases:
    - {given: {spending: *spent}, fires: true}
    - {given: {spending: {<<: *spent, doubtful: [A]}}, fires: false}
    - {given: {spending: {<<: *spent, others: [A]}}, fires: false}

- id: project.budget-in-part
  priority: 1
  when:
    - spending: {others: $others}
    - test: len($others) > 0
  then:
    - decided: {proven: false}
  because: >-
    {others:Area|Areas} {others} {others:was|were} not designed in this run, so the alternative's walls are not proven to
    be the best set for the budget.
  source: The areas that were searched
  cases:
    - {given: {spending: {<<: *spent, others: [A, B]}}, fires: true, says: Areas A and B were not}
    - {given: {spending: *spent}, fires: false}

- id: project.budget-unproven
  priority: 1
  when:
    - spending: {doubtful: $doubtful}
    - test: len($doubtful) > 0
  then:
    - decided: {proven: false}
  because: "This is the best set of the walls found. It is not proven best, since the search did not settle every wall in {doubtful}; a longer --time-limit may."
  source: The optimizer's proofs in each area
  cases:
    - {given: {spending: {<<: *spent, doubtful: [A]}}, fires: true}
    - {given: {spending: *spent}, fires: false}

- id: project.area-unfunded
  when:
    - area_funding: {area: $area, funded: false, least: $least}
  then:
    - decided: {area: $area}
  because: "Area {area} is not funded. Its cheapest passing wall found costs ${least:,.0f}."
  source: The budget given
  cases:
    - {given: {area_funding: &funding {area: A, funded: false, protected: 0, could: 9, cost: 400000, least: 200000}}, fires: true}
    - {given: {area_funding: {<<: *funding, funded: true}}, fires: false}

- id: project.area-cut-back
  when:
    - area_funding: {area: $area, funded: true, protected: $protected, could: $could, cost: $cost}
    - test: $protected < $could
  then:
    - decided: {area: $area}
  because: "Area {area} gets a smaller wall, which benefits {protected:g} impacted dwellings. Its best wall benefits {could:g}, for ${cost:,.0f}."
  source: The budget given
  cases:
    - {given: {area_funding: {<<: *funding, funded: true, protected: 5}}, fires: true}
    - {given: {area_funding: {<<: *funding, funded: true, protected: 9}}, fires: false}
