# The tutor's own words. Lessons are in lessons/, and diagnoses and the coach's comments in rules/tutor/.
# Slots are written as in a rule's `because`. Your own copy of this file need hold only what it changes.

# A whole line is a command when, without its idle words, it is one of these phrases. Tab completes the first.
commands:
  hint: [hint, hints, clue, nudge, tip, next hint, more hints, stuck, help me out, help with this, dont understand,
         dont get it, lost, how do i start]
  show:
    [show, show answer, show solution, show right answer, show correct answer, show how, answer, solution, reveal,
     reveal answer, tell, tell answer, what is the answer, whats the answer, give up, solve, show best wall,
     show optimum]
  why: [why, why not, why is that, why so, how come, explain, explain why, so what]
  skip: [skip, skip question, skip this one, skip exercise, next, next question, next one, move on]
  skip_lesson: [next lesson, skip lesson]
  again:
    [again, repeat, question, repeat question, question again, say again, show question, show question again,
     what was the question, what is the question]
  teach: [teach, lesson, teach again, show lesson, repeat lesson, explain again, read lesson, example, show example]
  done: [done, finished, finish, submit, hand in, all done, final answer, thats my wall, submit wall, submit design]
  progress: [progress, show progress, score, how am i doing]
  help: [help, list, commands, what can i say, what can i do, what can i type]
  bye: [bye, goodbye, good bye, quit, exit, stop, leave, q]

language:
  idle:
    [please, pls, a, an, the, me, my, i, im, am, can, could, would, you, may, give, get, have, need, want, like, to,
     just, ok, okay, now, lets, another, this, that, it, thanks, but, and, um, hmm, sorry, wait, of]
  # A line that opens so is a question, and a number in it is not marked, unless it opens as an offer.
  asking:
    [what, whats, why, how, which, where, who, when, define, explain, meaning, describe, tell, remind, do, does, should,
     hint, dont understand, dont know what]
  offering: [what about, how about, should be, do nothing]

general:
  title: The CHINA-II tutor
  setting: "Lengths are in {unit}, the policy is {policy}, and the seed is {seed}."
  how: >-
    Answer in your own words. At any time you can say "hint", "show", "why" or "skip", or ask what a word means; none of
    those counts as wrong. "help" lists the rest, and "bye" leaves.
  builds_on: 'This lesson builds on those before it. If the subject is new to you, start with "china2 tutor {first}".'
  where: "{title}, question {place}"
  keys: hint, show, why, skip, help, bye
  help: |-
    hint: A nudge. Ask again for a stronger one, up to the worked step.
    show: Reveal the answer and move on.
    why: Why this matters, and which rule made the last comment.
    skip: Leave this question. "next lesson" leaves the whole lesson.
    what is...: Explain a word, as in "what is a decibel".
    again: Repeat the question.
    teach: Repeat the lesson's explanation.
    done: In the design studio, hand your wall in.
    progress: Show what you have mastered.
    bye: Leave. Your progress is saved as you go.
  back: 'The question is still open: "again" repeats it.'
  too_long: "That line is over {limit:,} characters. Please say it more briefly."
  more: Press Enter to read on.
  stopped: Stopped.
  bye: 'Goodbye. "china2 tutor" takes up the course where you left it.'
  ended: 'The lesson is over. "china2 tutor --list" names the others.'
  checked: "{lessons:This lesson passes|These lessons pass} over {seeds} seeds: {lessons}."

sitting:
  lesson: "Lesson {number}: {title}"
  example: A worked example
  place: "{number} of {count}"
  question: "Question {place}: {skill}"
  lesson_over: 'That is the end of "{title}".'
  source: "Sources: {source}"
  over: >-
    You had {right} of {asked} right first time. Whatever you missed, skipped or were shown comes back in "china2
    tutor".
  over_next: 'You had {right} of {asked} right first time. Next: "china2 tutor {next}".'
  all_known: 'You have mastered every skill. For more practice name a lesson, as in "china2 tutor studio".'

form:
  number: "Give a number; within {within} counts as right."
  exact: Give the exact number.
  choice: "Say {first} or {last}."
  one: "Name one, from {first} to {last}."
  some: 'Name all that apply, from {first} to {last}, or say "none".'
  none: none

marking:
  right: "Right: {answer}."
  wrong: "Not yet. {cause}"
  again: 'Try again, or say "hint" or "show".'
  unread: I could not read one answer in that, so it does not count.
  not_done: 'This question is still open. Answer it, or say "skip" to move on or "bye" to leave.'
  shown: "The answer: {answer}"
  skipped: Skipped.

miss:
  high: "{given} is too high."
  low: "{given} is too low."
  choice: 'The answer is not "{given}".'
  outside: "The choice is from {first} to {last}."
  just_one: Name only one.
  found: "You are right about {these}."
  extra: "{these} {these:does|do} not belong."
  left: "There {these:is|are} {these} more to find."

hint:
  next: "Hint {number} of {count}"
  last: "The last hint is the working itself."

why:
  diagnosis: "Your answer is the one that this mistake gives, so rule {rule} fired ({source})."
  comment: "The coach's last comment came from rule {rule} ({source})."
  untold: 'This exercise gives no reason of its own. "teach" repeats the explanation.'

terms:
  taught: 'From the lesson "{title}":'
  unknown: 'I have no answer to that. Try "what is" and a single term, or "teach" to read the lesson again.'

progress:
  heading: "{learner} has mastered {part} of {whole} skills."
  share: "{part} of {whole}"
  to_revisit: "These will come back:"
  mistaken: "{skill} ({mistakes})"
  kept: "Kept in {file}"
  exported: "Exported to {file}"
  not_here: 'A script with a seed must repeat exactly, so it shows no stored progress. Use "china2 tutor --progress".'

studio:
  line: >-
    The line of {barrier} is {length} {unit} long, in {count} {count:panel|panels}. The heights allowed are {options}
    {unit}, and built neighbours may differ by {step} {unit}.
  more_receptors: 'And {count} more: "show the levels" lists them.'
  aim: >-
    Find the wall that passes every test and benefits the most impacted dwellings, for the least cost. Within
    {within:.0%} of the best wall's cost counts as right.
  how: >-
    Shape it with lines such as "set panels 1 to {count} to {height:g} {unit}", "remove panel 1" and "undo", or type
    "heights" and a number for every panel. Ask "which panel is loudest at {receptor}" or "does it pass". "done" hands
    it in.
  own: "The site is {name}, with its line bare."
  unnamed: your study
  bare: No wall yet.
  standing: "{price}; {helped} of {of} impacted dwellings benefited; {tests}."
  passes: it passes every test
  fails: "it fails the {tests} {tests:test|tests}"
  reductions: "Reductions in dB: {reductions}."
  barred: >-
    In the studio only the panels' heights may change, and the expert's own design stays hidden until the end. "hint"
    asks the coach, and "show" reveals the best wall.
  back: Back to an earlier wall.
  nothing_yet: 'There is no wall to hand in yet. Build one, or say "show" or "skip".'
  coach: "Coach:"
  try: "To make that move, type: {line}"
  rules_spent: "The design rules find no better move from here. The optimiser does: {line}"
  matched: Right. Your wall stands with the best.
  unmatched: A better wall exists. Here are the two together.
  yours: Your wall
  best: The best wall
  found: The best found
  same: The two cost the same.
  dearer: "Yours takes {difference} more, or {share:.1%}."
  cheaper: "Yours takes {difference} less, or {share:.1%}."
  left_out: "It benefits {count:g} impacted {count:dwelling|dwellings} fewer, and dwellings come before dollars."
  proven: The optimiser has proved that no allowed wall does better than its own.
  unproven: The search ran out of time before it could prove its wall the best. A longer --time-limit may improve on it.
  no_wall: "The studio needs a site where some wall passes. {summary}"
  no_wall_remedy: Choose another --policy, or leave the study out to be given a site.
