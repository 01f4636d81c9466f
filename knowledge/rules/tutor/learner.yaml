# The model of the learner. A skill is what one exercise practices.

- fact: skill
  says: "the record of {id} has {missed} misses, and {streak} right answers since the last"
  fields:
    id: the exercise
    missed: the questions, in all sessions, that drew a wrong answer
    streak: the unaided right answers since the last of those
    long: whether the exercise is a whole design

- fact: standing
  says: "the skill {id} is {is}"

- fact: exercise
  says: "exercise {number} is in this session"
  fields:
    number: its place in the session
    lesson: its lesson
    standing: new, seen, shaky or mastered, when the session began
    asked: whether it has been asked in this session
    missed: whether it has drawn a wrong answer in this session
    clear: its questions since then that drew none
    long: whether it is a whole design

- fact: next
  says: "exercise {number} may come next"
  fields: {number: the exercise, tell: whether the learner is told the reason}

- id: tutor.skill-mastered
  when:
    - skill: {id: $id, missed: $missed, streak: $streak, long: $long}
    - test: $streak >= (1 if $missed == 0 or $long else 2)
  then:
    - standing: {id: $id, is: mastered}
  because: One right answer shows a skill; after a miss it takes two in a row, or one whole design.
  source: &ours CHINA-II's own teaching practice
  cases:
    - {given: {skill: {id: a, missed: 0, streak: 1, long: false}}, fires: true}
    - {given: {skill: {id: a, missed: 3, streak: 2, long: false}}, fires: true}
    - {given: {skill: {id: a, missed: 1, streak: 1, long: true}}, fires: true}
    - {given: {skill: {id: a, missed: 1, streak: 1, long: false}}, fires: false}

- id: tutor.skill-unsure
  when:
    - skill: {id: $id, missed: $missed}
    - not: {standing: {id: $id, is: mastered}}
  then:
    - standing: {id: $id, is: "= 'shaky' if $missed else 'seen'"}
  because: A skill that was missed is shaky, and one that was only shown or skipped has been seen.
  source: *ours
  cases:
    - {given: {skill: {id: a, missed: 1}}, fires: true, then: {standing: {is: shaky}}}
    - {given: {skill: {id: a, missed: 0}}, fires: true, then: {standing: {is: seen}}}
    - {given: {skill: {id: a, missed: 1}, standing: {id: a, is: mastered}}, fires: false}

# The first `next` to be concluded is taken, so the priorities are the order of teaching.

- id: tutor.next-try-again
  priority: 40
  when:
    - exercise: {number: $number, missed: true, clear: 0}
  then:
    - next: {number: $number, tell: true}
  because: Here is another of the same kind, while it is fresh.
  source: *ours
  cases:
    - {given: {exercise: {number: 1, missed: true, clear: 0}}, fires: true}
    - {given: {exercise: {number: 1, missed: true, clear: 1}}, fires: false}

- id: tutor.next-review
  priority: 30
  when:
    - exercise: {number: $number, standing: $standing, asked: false, long: $long}
    - test: $standing in ['shaky', 'seen'] and not $long
  then:
    - next: {number: $number, tell: true}
  because: This one comes back from an earlier session. "teach" repeats its lesson.
  source: *ours
  cases:
    - {given: {exercise: {number: 1, standing: shaky, asked: false, long: false}}, fires: true}
    - {given: {exercise: {number: 1, standing: mastered, asked: false, long: false}}, fires: false}
    - {given: {exercise: {number: 1, standing: seen, asked: false, long: true}}, fires: false}

- id: tutor.next-bring-back
  priority: 20
  when:
    - exercise: {number: $number, lesson: $lesson, missed: true, clear: 1, long: false}
    - not: {exercise: {lesson: $lesson, standing: new, asked: false}}
  then:
    - next: {number: $number, tell: true}
  because: You missed this kind earlier, so here is one more for practice.
  source: *ours
  cases:
    - {given: {exercise: {number: 1, lesson: a, missed: true, clear: 1, long: false}}, fires: true}
    - {given: {exercise: {number: 1, lesson: a, missed: true, clear: 2, long: false}}, fires: false}
    - given:
        exercise:
          - {number: 1, lesson: a, missed: true, clear: 1, long: false}
          - {number: 2, lesson: a, standing: new, asked: false}
      fires: false

- id: tutor.next-step-up
  priority: 10
  when:
    - exercise: {number: $number, standing: new, asked: false}
  then:
    - next: {number: $number, tell: false}
  because: With nothing to review, go on to the first exercise that is new.
  source: *ours
  cases:
    - {given: {exercise: {number: 1, standing: new, asked: false}}, fires: true}
    - {given: {exercise: {number: 1, standing: new, asked: true}}, fires: false}

- id: tutor.next-design-again
  when:
    - exercise: {number: $number, standing: $standing, asked: false, long: true}
    - test: $standing in ['shaky', 'seen']
  then:
    - next: {number: $number, tell: true}
  because: A design takes time, so this one from an earlier session has waited until last. "teach" repeats its lesson.
  source: *ours
  cases:
    - {given: {exercise: {number: 1, standing: seen, asked: false, long: true}}, fires: true}
    - {given: {exercise: {number: 1, standing: mastered, asked: false, long: true}}, fires: false}
