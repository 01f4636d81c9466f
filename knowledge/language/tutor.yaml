# The tutor's own words. Lessons are in lessons/, and diagnoses and the coach's comments in rules/tutor/.
# Slots are written as in a rule's `because`. Your own copy of this file need hold only what it changes.

# A whole line is a command when, without its filler words, it is one of these phrases. Tab completes the first.
commands:
  hint: [hint, hints, clue, nudge, tip, next hint, more hints, stuck, help me out, help with this, dont understand,
         dont get it, do not understand, do not get it, confused, lost, how do i start]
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
  offering: [what about, how about, should be, should it be, do nothing, do not raise, when it]

# The words that tell how an answer is meant, separated by commas.
cues:
  # Dropped before anything else is read.
  hedge: >-
    not sure, not certain, not really sure, dont know, do not know, no idea, no doubt, if im not mistaken, if not mistaken,
    almost certainly, more or less, or so, or thereabouts, about, around, roughly, approximately, approx ., approx, circa,
    exactly, maybe, perhaps, probably, possibly, definitely, clearly, obviously, just over, just under, just above,
    just below, a little over, a little under, a bit over, a bit under, slightly over, slightly under, close to, at first,
    of course, ~, thats all, that is all, no clue, no answer, no problem with that, isnt it, is it not, let me think, just barely
  filler: >-
    i, id, im, ill, it, its, that, thats, they, theyre, this, those, there, we, you, my, the, a, an, is, are, be, was, will,
    would, should, must, think, guess, say, reckon, believe, get, got, make, makes, gives, answer, final, result, total, in,
    of, them, now, then, and, or, only, just, also, too, both, do, does, ok, okay, well, um, hmm, oh, yes, please, what, how,
    sure, pretty, nearly, almost, level, hears, hear, comes, to, out, together, each, per, dwelling, dwellings, homes, =
  link: the, a, is, of, be, it, to, was, would, will, for, at
  reason: because, since, as it, as they, as the, as its, as there, given that, due to, cause, cos, coz, assuming, if, when
  result: >-
    so, therefore, hence, thus, giving, making, leaving, which gives, which makes, which leaves, which is, i . e ., ie,
    actually, i mean, no wait, wait no, sorry, make that, or rather, rounds to, call it
  correction: actually, i mean, no wait, wait no, sorry, make that, or rather, rounds to, call it
  pause: "., ;, :, ?, !, but, while, whereas, though, although, however, and then, then"
  not: >-
    not, no, never, isnt, arent, wasnt, dont, doesnt, didnt, cant, cannot, wont, wouldnt, shouldnt, couldnt, neither, hardly,
    barely, doubt, rather than, instead of, other than, rule out, exclude, excluding, nowhere near
  nothing: nothing, none, far from, avoid, skip, forget, ignore, less
  rules_out: anything but, any but, anywhere but, anything except
  denies_at_most: no more than, not more than, no greater than, no higher than
  denies_at_least: no less than, not less than, no lower than, no closer than
  why_not: why not, why is it not, why isnt it, why is not it, why cant it be, why is the answer not, why isnt the answer

  # Numbers
  gives: >-
    =, is, are, equals, equal, make, makes, gives, give, gives me, gives you, gives us, leaves, comes to, come to, add up to,
    adds up to, totals, yields, becomes, get, gets, got, would be, will be, should be
  goes_on: +, plus, minus, add, and add, subtract, subtracting, adding, take off, take away, less, that and, that plus, ÷, ∗
  rejected: is wrong, is not, isnt, is too, would be wrong, would be too, cant be, cannot be, was wrong, is incorrect
  at_least: more than, greater than, higher than, louder than, over, above, at least, beyond, exceeds, minimum, >, > =, ≥
  at_most: less than, lower than, quieter than, fewer than, under, below, at most, up to, within, maximum, <, <=
  or_least: or more, or higher, or above, or over, or louder, or further, or farther, and up, and above, at least, minimum, +
  or_most: or less, or lower, or below, or under, or fewer, at most, maximum, max, tops
  changes_by: >-
    by, +, plus, minus, add, adds, added, adding, subtract, subtracted, take off, takes off, took off, lose, loses, gain,
    gains, another, extra, gap, difference, increase of, increase is, drop of, drop is, rise of, reduction, loss, goes up,
    goes down, up by, down by, up, down, drop, drops, dropped, fall, falls, fell, rise, rises, rose, increases, decreases
  moves: goes, go, going, rise, rises, climbs, drop, drops, fall, falls, brings it, takes it
  changed: >-
    more, less, louder, quieter, softer, higher, lower, up, down, extra, further, farther, longer, shorter, taller, above,
    below, over the, under, off, increase, decrease, drop, rise, reduction, loss, gain, change, difference, gap, per doubling,
    for each doubling, added, apart
  a_change: reduction, insertion loss, loss, drop, difference
  roughly: somewhere, anywhere, range, ranges
  unchanged: over the hour, over the wall, over an hour, above the road, above the ground, above ground, off the road
  beside: by, from, at, with, for, than, of, was, using, after, past, on
  down_to: to
  formula: log, lg, sqrt, ^, ∗, ÷, -, +, plus, minus, take away, something, half, twice, double, squared
  label: panel, panels, row, rows, run, runs, receptor, receptors, home, house, number, no ., lesson, question, step
  counted: >-
    lane, lanes, road, roads, source, sources, sounds, questions, vehicles, cars, trucks, heavy, doubling, doublings, halves, hour, hours,
    minutes, years, generators, air, equal, panels, rows, runs, readings, levels, steps
  homes: dwelling, dwellings, home, homes, houses, households, benefited dwellings

  # Names and options. An exercise adds its own `it_is` and `others_are`, which come first.
  it_is: help, helps, works, best, better, right, correct, the one, the answer
  others_are: wrong, incorrect, worse, worst, bad, useless, pointless, a waste, a mistake, out, fine, agree with, is ok, are ok, is okay, are okay
  choosing: row, rows, panel, panels, home, receptor, increase, looks, seems, sounds, call, me, at, put, pick, choose, go, with, for, vote, select, option, place, end, side, one, ones, verdict, wall, lengthen, extend
  tallied: >-
    error, errors, mistake, mistakes, fault, faults, slip, slips, people, residents, families, units, apartments, more,
    fewer, less, extra, too many, too few, too much, too high, too low, short, in all, in total, altogether
  everyday: >-
    no, none, nothing, neither, both, pass, passes, first, second, third, last, top, right, fine, correct, sound, number, total,
    rows, points, count, height, higher
  before_one: is, its, be, and, or, to, say, raise, pick, choose, think, only, just, not, but, except
  isnt: isnt, is not, its not, aint
  verb: is, are, isnt, arent, does, do, doesnt, dont, looks, look, seems, seem
  likewise: dont, do not, doesnt, does not, arent, are not, isnt, is not, too, as well, also
  taken_back: no, nope, not really, no way
  compared: beats, than, unlike, compared to, compared with, versus, vs
  figure_after: >-
    be, is, are, by, at, of, gets, get, has, have, only, says, say, said, claims, shows, gives, than, from, with, =
  all: all, all of them, every one, everyone, everything, every row, every panel, every home, every receptor, each of them
  rest: the rest, the others, others, all the others, all others, all the rest, everything else, everyone else, the other ones
  none: >-
    none, none of them, nobody, no one, nothing, neither, not one, not any, no homes, no home, no receptors, no receptor,
    no rows, no row, no panels, no panel, no impacts, no impact, no faults, no errors
  except: except, except for, apart from, other than, besides, excluding, but not

  # Questions in the studio
  asks_place: >-
    how far, distance, distances, setback, setbacks, set back, in front of, opposite, facing, faces, nearest to, closest to,
    where is, where are, ground, elevation, elevations, ear, ears, slope
  asks_sight: line of sight, lines of sight, sight line, sight lines, sightline, stack, stacks, see the trucks, in sight
  asks_name: what is, whats, who is

# Words that the glossary lacks and no one lesson introduces.
meanings:
  gap: >-
    Between two levels, the gap is their difference in decibels. In a wall it is an opening, as for a driveway, and sound
    comes through it unreduced.

# Other names for terms, where a lesson or a column heading uses them.
aliases:
  build level: [build]
  existing level: [existing]
  reference microphone: [reference]
  dwelling: [home]
  allowance: [area limit, cost limit, limit]
  23 CFR 772: [CFR]
  activity category: [category A, category B, category C, category D, category E, category F, category G, use, land use]

general:
  title: The CHINA-II tutor
  setting: "Lengths are in {unit}, the policy is {policy}, and the seed is {seed}."
  how: >-
    Answer in your own words. At any time you can say "hint", "show", "why" or "skip", or ask what a word means; none of
    those counts as wrong. "help" lists the rest, and "bye" leaves.
  builds_on: 'This lesson builds on those before it. If the subject is new to you, start with "china2 tutor {first}".'
  where: "{title}, question {place}"
  keys: hint, show, why, skip, help; bye leaves
  help: |-
    hint: Get a hint. Ask again for a stronger one, up to the worked solution.
    show: Reveal the answer and move on.
    why: Why this matters, and which rule made the last comment.
    skip: Leave this question. "next lesson" leaves the whole lesson.
    what is...: Explain a word, as in "what is a decibel".
    again: Repeat the question.
    teach: Repeat the lesson's explanation.
    done: In the design studio, submit your wall.
    progress: Show what you have mastered.
    bye: Leave. Your progress is saved as you go.
  back: 'The question is still open: "again" repeats it.'
  too_long: "That line is over {limit:,} characters. Please say it more briefly."
  more: Press Enter to read on.
  stopped: 'Stopped. "bye" or Ctrl-D leaves.'
  bye: 'Goodbye. "china2 tutor" resumes the course where you left off.'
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
    You had {right} of {asked} right on the first try. Whatever you missed, skipped or were shown comes back in "china2
    tutor".
  over_next: 'You had {right} of {asked} right on the first try. Next: "china2 tutor {next}".'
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

# Said when a line cannot be marked. None of these counts as an attempt.
unclear:
  several: I cannot tell which of those is your answer, so that does not count. Give the answer by itself.
  denied: That tells me what the answer is not, so it does not count. What is it?
  bound: That is a limit, not a value, so it does not count. What is your best estimate?
  change: That is the change, so it does not count yet. What is the final value?
  sign: I am not sure what the minus sign means, so that does not count. Give the final value, without a sign.
  unfinished: That is an unfinished calculation, so it does not count yet. What does it come to?
  outside: That names something that is not in the list, so it does not count.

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
  last: "The last hint is the worked solution."

why:
  not: "Suppose that you had answered {given}. {cause}"
  diagnosis: "Your answer is the one that a usual mistake gives. {idea} Source: {source}."
  comment: "The coach's reason: {idea} Source: {source}."
  untold: 'This exercise gives no reason of its own. "teach" repeats the explanation.'

terms:
  taught: 'From the lesson "{title}":'
  unknown: 'I have no answer to that. Try "what is" and a single term, or "teach" to read the lesson again.'

progress:
  heading: "{learner} has mastered {part} of {whole} skills."
  share: "{part} of {whole}"
  to_revisit: "Skills to review:"
  mistaken: "{skill} ({mistakes})"
  kept: "Saved in {file}"
  exported: "Exported to {file}"
  not_here: 'A script with a seed must repeat exactly, so it shows no stored progress. Use "china2 tutor --progress".'

studio:
  line: >-
    The wall is named {barrier}. Its line is {length} {unit} long, in {count} {count:panel|panels}. The heights allowed are {options}
    {unit}, and built neighbors may differ by {step} {unit}.
  more_receptors: 'And {count} more: "show the levels" lists them.'
  columns: >-
    Panel is the one opposite, counted from the start of the line. Behind is measured from that line, and Ear is the
    height above the road.
  from_road: "The wall's line is {distance} {unit} from the road."
  sight: "Straight across to a truck's stack {stack:g} {unit} above the road:"
  no_sight: I cannot draw a line of sight over the wall for that.
  short: "Short of the {benefit:g} dB needed to be benefited: {receptors}."
  none_short: Every impacted dwelling is benefited.
  no_room: That would run past the end of the wall's line. In the studio only the panels' heights may change.
  aim: >-
    Find the wall that passes every test and benefits the most impacted dwellings, for the least cost. Within
    {within:.0%} of the best wall's cost counts as right.
  how: >-
    Shape it with lines such as "set panels 1 to {count} to {height:g} {unit}", "remove panel 1" and "undo", or type
    "heights" and a number for every panel. Ask "who falls short", "which panel is loudest at {receptor}" or "does it
    break the line of sight". "done" submits it.
  own: "The site is {name}, with no wall yet."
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
  nothing_yet: 'There is no wall to submit yet. Build one, or say "show" or "skip".'
  coach: "Coach:"
  try: "To make that move, type: {line}"
  rules_spent: "The design rules find no better move from here. The optimizer suggests: {line}"
  matched: Right. Your wall is as good as the best.
  unmatched: A better wall exists. Here are the two side by side.
  yours: Your wall
  best: The best wall
  found: The best found
  same: The two cost the same.
  dearer: "Yours takes {difference} more, or {share:.1%}."
  cheaper: "Yours takes {difference} less, or {share:.1%}."
  left_out: "It benefits {count:g} impacted {count:dwelling|dwellings} fewer, which matters more than cost."
  proven: The optimizer has proved that no allowed wall is better than its design.
  unproven: The search ran out of time before it could prove its wall the best. A longer --time-limit may improve on it.
  no_wall: "The studio needs a site where some wall passes. {summary}"
  no_wall_remedy: Choose another --policy, or leave the study out to be given a site.
