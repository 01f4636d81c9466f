# The small words of a question about the tables, and the wording of its answer. fields.yaml has the tables.
rows_listed: 60

examples: [how many get at least 7 dB, average reduction of the benefited, impacts by category, which first-row homes miss 5 dB]

# Each key is one or more terms, as kind or kind:value.
words:
  filler: >-
    the, a, an, this, that, that (are|is), which (are|is) also, it, its, we, our, us, i, me, you, your, please, pls, just, only,
    also, both, there, here, in, at, on, for, with, so, ok, okay, hey, hi, now then, then, actually, really, about, roughly,
    (can|could|would|will) you, can i (see|get|have), i (want|need|would like)( to (see|know)|), id like( to (see|know)|), let me (see|know),
    do (you|we) know, remind me, tell me, all, any, their, as, be, been, being, going to, end up, up, value, figure, result, data, either,
    (in|for) (this|the|our) (study|design|model|analysis), currently, right now, at the moment, thanks, thank you, quick question, again,
    located, flagged, marked, classified, counted, represent, expected, compare, comparison, side by side, where, whose, exactly how, away, #, :, policy
  if: if, what if, suppose, assuming
  stop: ["?", ".", "!", ";"]
  ask: what, whats, which, who, whos, how much, what (is|are|was|were), what about, how about
  verb: >-
    is, are, was, were, do, does, did, will, would, can, have, has, having, get, gets, getting, got, receive, achieve, reach, see,
    experience, meet, hit, attain, provide, give, gives, gain, come to, need, with a, with an, that (get|have|receive), who (get|have|receive)
  verb not: isnt, arent, dont, doesnt, wont, didnt, cant, havent, hasnt, wouldnt, fail to, lack
  not: not, no, non, never, without, except, excluding, other than, outside
  of: of, among, out of, amongst, across
  and: [and, but, ",", yet, "&", vs, versus, "/"]
  or: or
  to: [to, through, thru, "-", ".."]
  by: by, per, (broken|break|split|grouped|group) (down |it down |out |)by, breakdown by
  by:each: each, every, (for|in|on|at|of) (each|every)
  those: those, these, them, they
  mine: my (house|home|place|property|yard|backyard|apartment)
  everywhere: >-
    (whole|entire) (project|corridor), (project|corridor) wide, (in|across|for|on|of) the (project|corridor), project, corridor, overall,
    (all|all the|all of the) (area|nsa), everywhere
  operation:list: list, show, show me, give me, display, print, table, table of, tabulate, name, identify, find, pull up, breakdown, summary
  operation:count: how many, count, number of, tally, (total|the total) number of, count of
  operation:share: ["%", percent, percentage, share, fraction, proportion, portion]
  operation:mean: average, mean, avg, on average, typical
  operation:median: median
  operation:sum: total, sum, combined, altogether, in total, all together, in all, add up, added up
  operation:max: max, maximum, most, highest, greatest, largest, biggest, top, peak, (highest|largest|high) (first|to lowest|to low), descending
  operation:min: min, minimum, least, lowest, smallest, fewest, (lowest|smallest|low) (first|to highest|to high), ascending, fewer
  operation:range: range, spread, (min|minimum) and (max|maximum)
  operation:sort: sort, sorted, rank, ranked, order, ordered, ranking
  "compare:>=": ["at least", "at or (above|over)", "no less than", "a minimum of", "> ="]
  "compare:>": ["(more|greater|higher|bigger|larger|better) than", over, above, exceed, exceeding, beyond, "in excess of", ">"]
  "compare:<": ["(less|lower|fewer|smaller) than", under, below, miss, misses, "(fall |)short of", "<"]
  "compare:<=": ["at most", "no more than", "at or (below|under)", "up to", within, "<="]
  "compare:=": [exactly, equal to, "="]
  compare:between: between
  "or_beyond:>=": ["(or|and) (more|above|over|higher|greater|better|louder|taller|up)", plus]
  "or_beyond:<=": (or|and) (less|below|under|lower|fewer|quieter|shorter)
  when:after: >-
    (with|after) (the |a |this |)(wall|barrier|abatement|mitigation|design)( in place| is built| built| goes up|), still, remain,
    after, once the (wall|barrier) is (built|up), even with the (wall|barrier)
  when:before: (without|before) (the |a |any |)(wall|barrier|abatement|mitigation), with no (wall|barrier), before, in the (future|design year)
  when:behind: behind the (wall|barrier)
  when:existing: today, already, (under|in) existing condition, existing condition
  when:now: now

before_a_name:
  receptor: [receptor, receiver, house, home]
  barrier: [wall, barrier]
  area: [area, nsa, cne, neighborhood]
  scenario: [scenario, alternative, alt]
  roadway: [roadway, road]
before_a_numbered_name: [at, for, does, is, to, about, "did", will]
spelled_out: {alt: alternative}
opens_a_remark: [i, im, ive, my, we, our, the, sorry, hi, hello, hey, thanks, one, quick, just, fhwa, she, he, they, its]
of_this_study: [the, our, my, its, their, each, all, many, much]
of_a_meaning: [mean, means, meaning, define, definition, term, stand, explain, difference]

# The grammar's requests that a query may outdo, each with the fields, and operations on them, that its own answer covers.
answered_by:
  define: []
  advice: []
  summary: []
  show_levels: [receptor, level, existing, build, with_barrier, reduction, max level, min level]
  show_impacted: [impacted]
  show_unimpacted: [impacted]
  show_benefited: [benefited]
  show_unbenefited: [benefited]
  classify: [receptor, impacted, severity, uses, category, criterion, level, build, existing, with_barrier]
  show_heights: [height, number, from_last, barrier, built, max height, min height, max tallest, tallest, shortest, mean_height]
  show_cost: [cost, number, from_last, barrier, built, sum cost]
  show_traffic: [roadway, volume, speed, auto, trucks, heavy_truck, medium_truck]
  show_verdict: [verdict, passes, fails, reaches_goal]
# Those that would give a wrong list or count if they passed over a word.
never_loosely: [show_levels, show_impacted, show_unimpacted, show_benefited, show_unbenefited]

operations:
  {list: list, count: count, share: share of, sort: rank by, mean: average, median: median, sum: total, min: least, max: greatest, range: range of}
tests:
  {">": over, ">=": at least, "<": under, "<=": at most, "=": "", "!=": not, in: "", not in: not, between: between, outside: not between}

reply:
  reading: "Read as: {reading}."
  scope: "; {scenarios}, {areas:area|areas} {areas}"
  areas: "; {areas:area|areas} {areas}"
  dwellings: "{size} dwellings, at {count:,} {count:receptor|receptors}."
  dwellings_of: "{size} of {whole} dwellings ({share:.1f}%), at {count:,} of {of:,} {nouns}."
  things: "{count:,} {nouns}."
  things_of: "{count:,} of {of:,} {nouns} ({share:.1f}%)."
  which: "That is {names}."
  whether_true: "Yes."
  whether_false: "No."
  whether_none: I cannot tell.
  none_such: "There are no such {nouns}."
  statistic: "{operation} {field}: {value}, over {count:,} {nouns}."
  weighted: "That is weighted by {weight}; counting each {noun} once gives {value}."
  extreme: "{operation} {field}: {value} ({names})."
  all: All
  more: "That is the first {count} of {of:,}. Narrow the question, or write a report, for the rest."
  absent: "I cannot tell: the study gives no {fields} for these."
  untold: "Left out, because it is not known for them: {names}."
  floors_inferred: Where the study gives no floor, I took it from the height of the ear above the ground.
  rounded_whole: Figures are rounded to whole decibels before they are compared, as the policy does.
  rounded_tenth: Figures are rounded to a tenth of a decibel before they are compared, as the policy does.
  not_homes: "{size} of those dwellings stand for places that are not homes: {names}."
  not_recommended: "What follows also counts the {areas:wall|walls} in {areas:area|areas} {areas}, which {areas:is|are} not recommended."
  without_them: "From the recommended walls: {value}."
  declined: "I cannot answer that, because I did not understand {words} here. The nearest thing I can do is: {reading}."
