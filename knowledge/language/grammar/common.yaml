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

sets:
  # Any request may hold these.
  free: >-
    filler the a it be does want get and to by from of at onto with comma stop colon dash now thanks hello agree praise
    wall scheme study $barrier inclusive number_sign may then therefore stakeholder $one
  # A request that changes nothing may also hold these.
  free_when_asking: >-
    ask what which how how_much how_many show check calculate if or all design noise much result describe so_much existing
    that_one agency ones should do help slash what_about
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
  # A clause that holds none of these is a remark or a reason, and may stand beside a request.
  not_in_remarks: if suppose ask except past off_topic $file $policy $list undo discard
  # Phrases with these are never read word by word.
  indivisible: off_topic past ask not except suppose unsure may replacing because min that_panel
  # Without "because" or "so" to mark it, a remark must state something and order nothing.
  stating: be seem is_not
  doing: raise lower remove extend shorten set max ensure save open keep design ban
  remarked_on: $receptors $panels wall scheme receptor panel cost noise level tall short height policy stakeholder praise
  purposes: help benefit improve saving pass ensure lower reduction check  # "… to help R2" is a reason

frames:
  supposing:
    when: [suppose, if, may, ask effect, ask changed kind:berm|material, what effect, how effect, what impact, how_much be, what be>cost, what|how be $speed, check vehicle|speed, what|how|ask vehicle|speed $quantity]
    also: >-
      suppose if ask what how how_much effect impact show check calculate cost level noise feasible reasonable pass benefit
      how_many receptor or set much result define sensitivity model changed
  following:  # "and R4?", "another foot", "same for panel 5"
    when: [what_about|again|more]
  # The last two are tried on what is left when a glossary term is taken out of the line.
  defining:
    when: [define]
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

never_bare_terms: [impacted, benefited, cost, summary, impacts, verdict]  # "what is impacted" asks for a list

messages:
  empty: "Type a request, or list to see what I can do."
  too_long: "That line is over {limit:,} characters. Please say it more briefly."
  negated: "That says what not to do, so I have done nothing."
  question: "That sounds like a question, so I have changed nothing. Start with \"what if\" to try it without keeping it."
  several: "That is more than one request. Please give them one at a time."
  unclear: "I could not place {words}, so I have done nothing."
  off_topic: "I did not understand that."
  unknown: "I know of no {name} here."
  choices: "({choices})"
  panel_range: "The panels run from 1 to {count}."

when_lost: [list, design, classify]
