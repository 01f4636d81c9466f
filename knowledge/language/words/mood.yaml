# Words that tell an order from a report, a doubt or a second thought.

orders: [raise, lower, remove, extend, shorten, set, max, hold, ensure, save, open, keep, design, create, ban, undo, redo,
         restart, discard, nudge, leave, clear, write, further]  # concepts whose verbs give an order when they open a clause

concepts:
  speaker: i, id, im, ive, ill, we, wed, weve, he, she, they, theyre, theyve, you, youve, someone, somebody, everyone
  urge: >-
    please, pls, plz, kindly, lets, let us, let, should, must, ought, shall, need, needs, has to, have to, got to,
    gotta, (can|could|would|will) (you|u|we), (would|do) you mind, can, could, supposed to, meant to, time to, its time,
    (would|is) it (be |)(possible|ok|okay) (to|for you to), why (dont|not) (you|we), like, from now on, going forward,
    go with, go for, id rather, (it would|itd|that would|thatd) be (great|good|nice|helpful|lovely) (if|to), a must,
    may be, (i|we) (was|were|am|are|have been|had been|got) (told|asked|instructed|advised|informed) (that|to|)
  is: is, are, its, thats, theyre, it is, seems, looks, sounds
  was: was, were, (has|have|had) been, used to, became, been
  got: got, gotten
  done: made, built, took, brought, chose, went with, kept, threw, wrote, undid
  might: might, (i|we) may, (thinking|thought) (about|of), considering, toying with, tempted to, debating
  pause: >-
    wait, hang on, hold on, no wait, wait no, on second (thought|thoughts), (i|ive|i have) changed my mind,
    hold (that|the) (thought|phone), hold it a (sec|second|moment|minute), not so fast, one (sec|second|moment),
    never mind, nevermind, nvm, forget it, forget about it, maybe not
  correction: sorry, i mean, i meant, or rather, make that, actually, correction, er, um, oops, whoops, no, nope
  condition: >-
    once (the|we|you|it|they|i|that|its), provided, providing, as long as, so long as, on condition, only if,
    (after|until|till) (we|you|they|i), pending, subject to, depending, as soon as, whenever
  later: tomorrow, someday, some day, next (week|month|year), later, eventually, one day
  disapproval: >-
    bad, terrible, awful, horrible, silly, stupid, dumb, crazy, mad, pointless, useless, ridiculous, absurd, wrong,
    mistake, waste, hate, dislike, oppose, object, against, doubt, regret, refuse, ugly, worse, lied, sarcastic, reject,
    veto, overkill, unwise, foolish, nonsense, impossible, illegal, banned, out of the question,
    too (expensive|costly|pricey|risky|soon|early|late)
  preposition: >-
    for, on, at, in, with, by, from, under, near, behind, along, across, around, between, over, using, within, per
  purpose: >-
    (in order |)to (save|cut|reduce|lower|trim) (some |the |on |)(money|cost|costs|cash|dollars),
    to be (safe|sure|thorough)
  as_is: as is, as it is, as they are, the same, unchanged, as it stands, where it is
  too_much: >-
    too (much|high|tall|expensive|costly|pricey|dear|big), a no go, a non starter, a nonstarter, a deal breaker,
    a dealbreaker, off limits
  all_right: (are|am) (we|i) (good|ok|okay|fine|all set)
  relays: >-
    says, said, says to, said to, (told|tells|asked|asks|wants|needs|instructed|advised) (me|us|you) to, requires,
    requires that, insists, insists that, (says|said) that, specifies, calls for, gives us, gives me
  under: under, below, beneath, within, (less|lower|shorter|smaller|cheaper) than, inside, shy of
  forbid: (dont|do not|no need to|never) (tell|show|explain|give|list|bother|compare|check|ask), (dont|do not) care
  blunder: >-
    (i|we) (messed|screwed|goofed|fouled|mucked) (that |it |)up,
    wrong (one|panel|number|button|way|section|segment|direction|height|value), fat finger, typo
