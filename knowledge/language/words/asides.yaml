# What people say to a question in place of an answer.

concepts:
  unsure: >-
    (i |we |)(really |honestly |)(dont|do not) (really |)(know|remember|recall), dunno, idk, no (idea|clue),
    not (sure|certain|known), not (really|too|quite|entirely) sure, unsure, unknown, uncertain, beats me, who knows,
    (cant|cannot|couldnt) (say|tell|remember|recall),
    (havent|have not|havent got|dont have) (a clue|the foggiest|the faintest idea|any idea), n / a, hard to say,
    your guess is as good as mine, (i |we |)(dont|do not) have (that|it|one|this|those),
    (i |we |)(havent|have not|didnt|never) (measured|measure), not (measured|available), search me,
    no (data|information)
  hedge: maybe, perhaps, possibly, depends
  skip: skip, pass, move on
  default: >-
    default, usual, standard, typical, normal, as suggested, your (suggestion|guess|choice|call|pick),
    you (choose|pick|decide), up to you, whatever, (whatever|what) you (think|suggest|recommend|like|say), best guess,
    suggested, (no|dont) change, unchanged, (that|thatll|that will) do
  asking: ask, asking, question, matter, important, relevant, purpose, point, care, used, needed, information
