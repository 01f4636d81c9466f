# What holds for every request. docs/language.md explains the notation.

groups:
  LENGTH: "$length|$number"
  LEVEL: "$level|$number"
  MONEY: "$money|$number"
  AMOUNT: "$number|$percent|$factor|$hourly|$speed|factor"
  PANELS: "$panels|that_panel"
  WALL: "wall|$barrier|scheme"
  TARGET: "$panels|that_panel|wall|$barrier|it|all|panel|height"
  RECEPTOR: "$receptors|that_one"
  SOMEONE: "$receptors|that_one|$number|it|receptor"
  WH: "what|which|how|how_much|how_many"
  ASKING: "ask|what|which|how|how_much|how_many|show|check|if|question_mark"
  WHY: "why|explain"
  UP: "raise|more"
  DOWN: "lower|less"
  URGING: "$order|urge|want|ensure"

sets:
  # Any request may hold these.
  free: >-
    filler the a it be does want get and to by from of at onto with comma stop colon dash now thanks hello agree praise
    wall scheme study $barrier inclusive number_sign may then therefore stakeholder $one
  # A request that changes nothing may also hold these.
  free_when_asking: >-
    ask what which how how_much how_many show check calculate if or all design noise much result describe so_much existing
    that_one agency ones should do help slash what_about unsure
  # And a line that continues the last request, these.
  free_when_continuing: what_about again more suppose receptor do
  # A request that changes nothing may leave a few words unexplained if it holds one of the anchors, which belong to our field,
  anchors: >-
    $receptors $panels wall scheme feasible reasonable impact benefit receptor panel criterion reduction topic
    frontier sensitivity $file vehicle speed $speed traffic
  # and speaks of one of these,
  subjects: $receptors $panels $file wall scheme receptor panel it that_one study topic suppose if
  # but never one of these.
  weighty: >-
    not decline except off_topic raise lower remove extend shorten max over undo redo restart bye saving suppose $panels $receptors
    $unknown $file $policy $quantity $list feasible reasonable impact benefit why compare summary vehicle speed kind:berm $strange_policy min past panel
    $command condition forbid
  # The reply names the words that were left, unless they are of these, which narrow nothing.
  idle: set nudge person start pass
  # Nor may a supposition leave one of these.
  parts: end middle land_use ground pavement
  # It may also leave two of our own words unexplained if it holds one of these.
  keywords: summary explain compare improve suggest contribute feasible reasonable cost impact classify why
  never_stray: $order person disapproval
  # Phrases with these are never read word by word.
  indivisible: forbid beside off_topic past ask not except suppose unsure may replacing because min that_panel condition later might pause was as_is road_part period by_at_most level_top
  # A line with one of these verbs is a request of its own, and no answer to a question of ours.
  doing: raise lower remove extend shorten set max ensure save open keep design ban
  urging: URGING
  # A level given with one of these is not the one that a classification asks for.
  other_levels: period ldn other_metric
  # These fill no slot, since the request is the same without them, but its handler is told of them.
  cues: raise lower take_off as_well any_truck all design redesign again aim $from_end
  # A doubtful word is never read as one of these, which would either hide it or make up a figure.
  never_guessed: filler stakeholder agree praise hello thanks study cardinal ordinal scale denominator
  # A change that names what it changes may also hold these.
  free_when_changing: nudge goes

  # A remark is a clause that may stand beside a request. It holds none of these,
  not_in_remarks: if suppose except condition $list $strange_policy $unknown
  # nor, beside a change, these,
  not_beside_changes: ask off_topic $policy undo discard unsure might
  # nor, after a change, these.
  second_thoughts: not decline disapproval later
  # Without "so" or "because", these may make a second request, and so are no remark beside a change.
  changing: raise lower remove extend shorten max saving ban
  wishing: want ensure should
  # A last clause of these alone only presses the change before it.
  echoing: set do keep hold ensure create
  # It may be a statement, which has one of these verbs or opens with its subject,
  stating: be is was seem is_not
  not_subjects: ask what which how how_much how_many why not preposition
  # and which after a change speaks of one of these.
  remarked_on: >-
    $receptors $panels wall scheme receptor panel cost noise level tall short long height policy stakeholder praise
    outlook
  # Or it may be a few words with none of these, which could narrow the request or put it off.
  narrowing: >-
    $receptors $panels $barrier $roadway $file $policy end side middle land_use vehicle material kind:berm unit later not
    decline aim max min direction period road_part
  # "It" may stand for one of these in a remark before it.
  antecedents: $panels $receptors $barrier $file criterion
  purposes: help benefit improve saving pass ensure lower reduction check blocking  # "… to help R2" is a reason

frames:
  supposing:
    when: [suppose, if, may, ask effect, what would do $quantity, ask changed kind:berm|material, sensitivity $quantity, what effect, how effect, effect>of, what|show impact, how_much be, what be>cost, what|how be $speed, check vehicle|speed, how would, what|how|ask vehicle|speed $quantity]
    also: >-
      suppose if ask what how how_much effect impact show check calculate cost level noise feasible reasonable pass benefit
      how_many receptor or set much result define sensitivity model changed do
  # No change is made by a line that only wonders about it, reports it or describes it.
  wondering:
    when: [what|how>does !$order !set]
  doubting:
    when: [might]
  reporting:
    when:
      - was !URGING
      - speaker|stakeholder|person>$done !URGING !max
      - speaker|stakeholder|person>done !URGING
      - got>$done|comparative !URGING
      - is>praise|agree|out !URGING !max !keep
      - is>under !URGING !constraint_word !budget !allow !not !most
  describing:
    when: [is !URGING !to !not]
  following:  # "and R4?", "another foot", "same for panel 5"
    when: [what_about|again|more]
  # The last two are tried on what is left when a glossary term is taken out of the line.
  defining:
    when: [define, in_plain_words]
    also: define what explain describe show how ask help noise if should not unsure receptor
  asking_about:  # "what is a berm", but not "what is the cost"
    when: [what, explain, describe, how does, question_mark]
    also: what explain describe show how ask help noise pass unsure
  # What is said to a question in place of an answer.
  aside_unknown:
    when: [unsure !default, skip]
    also: unsure skip asking
  aside_default:
    when: [default, keep|leave it, discard it]
    also: default unsure set keep suppose hold best discard
  aside_back:
    when: [undo, previous asking|conclude, previous]
    also: undo previous asking conclude set again supposition $one
  aside_why:
    when: [why, what|how|ask asking, explain, what>it at]
    also: why what how ask asking explain ensure effect should

# Changes that a plain statement may make: "the criterion is 64", but not "the wall is longer".
may_be_stated:
  [set_criterion, set_existing, set_predicted, set_land_use, set_unit_cost, set_goal, set_panels, set_heights, set_kind,
   set_material, use_policy, limit_height, limit_cost, drop_constraints, keep, open, open_example, interview, bye]
may_be_asked: [design, open_example]  # "what does the cheapest wall look like"
withdrawing: [undo, discard, restart, bye]  # a complaint after one of these is its reason

never_bare_terms: [impacted, benefited, cost, summary, impacts, verdict]  # "what is impacted" asks for a list

# A word of one of these concepts changes what is asked. Unless a slot takes it or the pattern names it, a change is
# refused with its sentence, and the answer to a question starts with it. One with `of` matters to those requests
# alone, and there only a slot can take it.
qualifiers:
  $barrier: "I design, limit and judge all the barriers together, so I cannot do that for {words} alone."
  $roadway: &one_road "I cannot do that for {words} alone."
  direction: *one_road
  road_part: "The study gives traffic only by roadway, so I cannot single out {words}."
  period: "The study covers one hour of one year, so I cannot account for {words}."
  original: 'I cannot do that for {words}. "compare with the original" shows the study as it was opened, and "restart" returns to it.'
  least: "I cannot rank these by {words}."
  averaged: "I work with each panel's own height, so I cannot account for {words}."
  except: {of: [change_volume, change_speed], says: 'I cannot account for {words}: name the vehicles that change.'}
  vehicle: {of: [change_volume, change_speed], says: 'I make one change at a time, so I cannot account for {words} too.'}
  level_top: {of: [design], says: 'I cannot limit a design to {words}. "set all panels to 14" tries one height.'}
  only: {of: [require_benefit, keep], says: "I cannot leave the rest out, as {words} asks."}
  nearby: {of: [set_land_use], says: "A receptor takes its own land use, and not that of what it is {words}."}
  previous:
    of: [show_cost, check_feasible, check_reasonable, show_verdict, summary]
    says: 'This is the current wall. If {words} meant an earlier one, "compare" shows it.'
  still: &unwalled {of: [show_impacted], says: "I count impacts on the predicted level with no wall, and not by {words}."}
  present_day: *unwalled

messages:
  narrowed: "{reason} Nothing changed."
  passed_over: "I ignored {words}, which I did not understand."
  empty: "Type a request, or list to see what I can do."
  too_long: "That line is over {limit:,} characters. Please say it more briefly."
  negated: "That says what not to do, so nothing changed."
  question: "That sounds like a question, so nothing changed. Start with \"what if\" to try it without keeping it."
  statement: "That sounds like a remark, so nothing changed. To make a change, phrase it as a command."
  several: "That is more than one request. Please give them one at a time."
  unclear: "I did not understand {words} here, so nothing changed."
  off_topic: "I did not understand that."
  unknown: "I know of no {name} here."
  choices: "({choices})"
  panel_range: "The panels run from 1 to {count}."

when_lost: [list, design, classify]
