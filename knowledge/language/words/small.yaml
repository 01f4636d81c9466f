# The small words: grammar, politeness and padding. docs/language.md explains the notation.

concepts:
  filler: >-
    just, really, simply, actually, basically, quickly, quick, briefly, brief, roughly, approximately, approx, about,
    around, exactly, precisely, honestly, definitely, absolutely, certainly, strictly, kindly, please, pls, plz, pretty,
    very, quite, rather, fairly, somewhat, slightly, bit, little, tad, touch, ever, even, still, already, yet, then, so,
    well, um, uh, er, erm, hmm, oh, ah, right, alright, anyway, anyhow, however, though, maybe, perhaps, possibly,
    probably, i, id, im, ive, ill, me, my, mine, we, wed, weve, us, our, ours, you, youd, your, youre, youve, yourself,
    lets, let, let us, can, could, shall, must, ought, gonna, going, gotta, got, do, doing, have, having, had, been,
    being, some, any, anything, something, one, thing, stuff, here, out, in, into, as, such, like, also, too, as well,
    go, goes, went, come, came, take, bring, turn, run, use, try, look, seem, think, guess, reckon, believe, know, sure,
    way, kind of, sort of, type of, bit of, mate, buddy, pal, folks, sir, man, dude, china 2, china ii, computer,
    go ahead, go on, go for, go with, for me, for us, for now, right now, right away, straight away, at once, asap, today,
    this time, at this point, at this stage, at the moment, at present, for the moment, for the time being, so far,
    from now on, going forward, as it stands, as it is, as is, as things stand, as designed, as proposed, as drawn,
    all told, all in, all in all, in all, altogether, overall, in the end, at all, after all, first of all, next,
    if you (can|could|would|will|please|like|dont mind|wouldnt mind|would be so kind), if possible, if (i|we) (can|may),
    if (thats|its|that is|it is) (ok|okay|alright|all right|possible|not too much trouble),
    (can|could|would|will) (you|u|we), (would|do) you mind, (would|is) it (be |)(possible|ok|okay) (to|for you to),
    do you think you (can|could), do you (know|think|reckon), (i wonder|wondering) if (you|we) (can|could|would|might),
    (it would|itd|that would|thatd) be (great|good|nice|helpful|lovely) (if|to), (appreciate|grateful|love|like) (it |)if,
    (grateful|obliged), be so (kind|good) as to, be (kind|good) enough to, do me a (favor|favour), any chance,
    when you (can|get a chance|have a moment|have a minute|get a moment|get a second|have a second|are ready|get a sec),
    why (dont|not) (you|we), excuse me, sorry, apologies, by the way, btw, fyi, time to, its time, all right,
    on second (thought|thoughts), in that case, while (youre|you are|were|we are) at it, one more thing, out of (interest|curiosity),
    curious, wonder, interested, able, possible, actual, exact, specific, specifically, particular, particularly, itself,
    located, situated, known as, called, named, numbered, given, based, according, regarding, concerning, re, in terms of,
    with (respect|regard) to, as regards, when it comes to, via, through, across, along, throughout, within reason, per,
    full, complete, completely, entirely, totally, fully, proper, properly, nice, simple, plain, plain english,
    (simple|plain|laymans|lay) (terms|words|language), in detail, detail, detailed, whatever, somehow, anywhere, everywhere,
    respectively, apiece, approximate, rough, ballpark, end up, (turn|come|work) out to, wind up, ends up, mind you,
    a (sec|second|moment|minute) please, apparently, currently, presently, indeed, truly, really need, hereby, u, ur,
    there, theres, heres, instead, only, new, value, figure, number of, amount, straight, flat, outright, immediately,
    for (good|real), from (here|there), to be (safe|sure|honest), worth of, sake, (ok|okay) so, supposed to, meant to, wise, say so, using, used, get away with, on earth, the (heck|hell), wait, hang on, hold on, no wait, (i|ive|i have) changed my mind, nothing else, automatically, away,
    normally, effectively, eventually, unfortunately, carefully, obviously, seriously, personally, correctly, merely, initially,
    ultimately, equally, evenly, naturally, potentially, hopefully, essentially, accordingly, additionally, surely, safely, literally,
    technically, officially, formally, manually, ideally, preferably, frankly, clearly, generally, finally, firstly, directly, gently,
    nicely, promptly, purely, thoroughly, accurately, individually, especially, significantly, substantially, considerably, namely,
    alternatively, concisely, succinctly, plainly, realistically, urgently, hope, hoping, feel free, remember to, dont forget to,
    (go|time) and, (id|i would) (say|suggest|recommend), (i|we) (suggest|propose|vote), how about (you|we) just, lemme, together, own,
    taken, takes, seen, felt, actually, please and thank you, in (fact|general|practice|particular|total|short|brief|any case|this case),
    (for|as) a start, to (start|begin) with, for starters, real quick, if (needed|necessary|need be), a must, must be able, individual,
    person, someone, somebody, guy, guys, friend, old chap, dear sir, final answer, basic, general, real, true, itd be, kinda, sorta, lil,
    on (screen|the screen), for (a second|a moment|a minute|a change|once), (good|nice) to, happy, keen, ready, like to, so that, awfully, terribly, ridiculously, incredibly, extremely, unusually, surprisingly, oddly, crazy, damn, darn, bloody, freaking, worth, overly, excessively, (stick|sticks) up, good grief, hereon, here on out, henceforth
  the: the, my, our, your, this, current, these, those
  a: a, an
  it: it, its, itll, itd, them, they, theyre, their, that, thats, this, these, those, it is
  that_one: >-
    (that|this|the same|same) one, there, (that|this|the same|same|those|these) (receptor|receiver|house|home|location|point|spot|property)
  that_panel: (that|this|the same|same) one, (that|this|the same|same|those|these) (panel|section|segment)
  be: be, is, are, was, were, am, become, became, becomes, stand, sit, equal, stay, remain, will, would, should, has, it is
  seem: seem, look, appear, feel, sound, its, thats, theyre, im, complain, say, said
  opener: is, are, was, were, am, does, did, has, will, would, should, might  # these ask a question when they come first
  does: does, did, might
  ask: >-
    should (i|we), shall i, (do|did|have|must|would|will|need) i, (do|did|have|are|were) we, (did|have) you, do (they|any|the),
    ought (i|we), whether, when, how (do|can|would|could|should) (i|we|you), how to, is it (wise|a good idea|worth (raising|lowering|extending|making|changing|adding)), isnt it,
    are you going to, do you (want|have|need), would you ever
  past: (i|we|he|she|they|you) (already |just |)(raised|lowered|extended|removed|changed|saved|opened|designed|shortened), yesterday
  may: (can|could|may) i, am i (allowed|able) to
  want: >-
    want, wanna, need, would like, id like, wed like, wish, prefer, love, require, fancy, after, looking for,
    (can|could|may) i (have|get), id rather, needs, needed, wanted
  get: get, gets, receive, gain, obtain, achieve, enjoy, see, experience, provide, deliver, offer, give, gave, have
  and: and, also, plus, as well, too, along with, together with
  or: or
  to: to, into, onto, until, till, unto, equal, equal to, reach
  by: by
  from: from
  of: of
  at: at, for, near, behind, reaching, outside
  onto: on, onto, on top of, atop
  with: with, using
  through: through, thru, thro, through to, up through, until, till
  between: between
  inclusive: inclusive
  number_sign: number, numbers, num, nos, nr
  now: now, nowadays
  not: >-
    not, no, never, dont, doesnt, didnt, cant, cannot, couldnt, wont, wouldnt, shouldnt, mustnt, isnt, arent, wasnt,
    werent, hasnt, havent, aint, neednt, shant, nothing, none, nobody, nowhere, neither, nor, without, avoid, refrain,
    no need, no longer, no way, hold off, under no circumstances, by no means, on no account, rather not, forbid,
    forbidden, prohibited, unacceptable, no point, hardly, stop short of, from going, from exceeding, prevent, disallow, do not
  except: except, except for, excepting, apart from, other than, but not, all but, excluding, besides, unless
  replacing: instead of, rather than, in place of, in lieu of, as opposed to
  because: because, since, cos, cause, coz, as its, as it is, so (it|we|i) (can|could), so that (we|i|it|they) (can|could), in order to, seeing as, given that, to see (if|whether)
  therefore: so, therefore, hence, so that
  then: then, and then, after that, afterwards, followed by, but
  preamble: ok, okay, so, and, well, now, but, please, then, also, hey, hi, um, oh
  if: if
  suppose: >-
    what if, whatif, suppose, supposing, imagine, assume, assuming, pretend, hypothetically, hypothetical, lets say, say,
    in the event, in case, what would happen, what (happens|will happen), whatd happen, see what happens, scenario,
    simulate, consider, for the sake of argument, as an experiment, just to see, (how|what) about, were to, temporarily,
    sensitivity (test|check|run|case)
  what_about: (how|what) about, same, same (thing|again), ditto, likewise, similarly, do the same, repeat, and
  effect: >-
    happen, effect, affect, result, outcome, difference, help, consequence, implication, matter, look like, things,
    improve, any good, play out, do to
  what: what, whats, whatre, whatd, whatll, wat, wot
  which: which, whichs, where, wheres, who, whos, whom, whose, what ones, anyone, anybody
  how: how, hows, howd
  how_much: how much, howmuch
  how_many: how many, number of, count, tally
  why: >-
    why, whys, how come, how so, reason, reasoning, rationale, justify, justification, logic, basis, grounds,
    what for, how is it that, what (makes|made|causes|caused|drives|drove|led|explains), whats (driving|causing|behind|making),
    what is (driving|causing|behind|making), account for, on what (basis|grounds), cause of, reason for, because of what, whats with, whats up with, what is with
  all: all, every, each, whole, entire, everything, everyone, everybody, total, all of, across the board, uniform, uniformly, throughout, everywhere
  both: both, either
  again: again, once more, one more time, same again, repeat, do over
  more: more, extra, additional, another, further, added, greater
  less: less, fewer
  most: most, main, mainly, biggest, largest, greatest, top, dominant, primary, principal, chief, major, highest, worst, key, mostly, strongest
  so_much: so, such, that, this, as, too, so much, that much
  much: much, many, lot, lots, far
  enough: enough, sufficient, adequate, sufficiently
  last: last, final, latest, most recent, recent
  previous: >-
    previous, prior, earlier, before, former, old, older, preceding, original, last, last time, previously, had before,
    one before, used to, just now, a (moment|minute) ago, previous state
  agree: >-
    yes, y, yeah, yep, yup, yea, aye, ya, sure, ok, okay, k, fine, correct, affirmative, agreed, agree, of course,
    certainly, absolutely, definitely, indeed, exactly, go ahead, go on, go for it, do it, please do, do so, right,
    thats right, alright, all right, sounds (good|great|fine|right), by all means, sure thing, true, confirm, confirmed,
    proceed, you bet, roger, uh huh, very well, i think so, i do, it is, there is, there are, it does, no problem
  decline: >-
    no, n, nope, nah, nay, negative, no way, not (really|now|yet|at all), id rather not, rather not, better not, false,
    (certainly|definitely|absolutely|of course|probably) not, i dont think so, dont, do not, incorrect, none, it (isnt|is not),
    there (isnt|arent|is not|are not|is none|are none), it (doesnt|does not)
  thanks: >-
    thanks, thank you, thankyou, thx, ty, ta, cheers, many thanks, much obliged, (much |)appreciated, appreciate it,
    thanks (a lot|a bunch|a million|so much|very much|in advance), thank you (so much|very much|kindly), for (your|the) help
  praise: >-
    great, good, nice, cool, perfect, excellent, lovely, brilliant, awesome, splendid, super, wonderful, fantastic, helpful,
    (good|nice|great) (job|work|one|stuff), well done, got it, i see, understood, makes sense, i like (it|that|this)
  hello: hello, hi, hey, hiya, howdy, greetings, yo, good (morning|afternoon|evening|day), morning, afternoon, how are you, gday, (hey|hi|hello) there
  off_topic: >-
    weather, joke, recipe, pizza, lunch, dinner, coffee, tea, salary, wages, pay rise, rent, mortgage, taxes, football,
    movie, film, music, song, poem, story, dog, cat, china, berlin, hadrians, great wall, wall street, wall clock,
    solar, control panel, firewall, facebook, email, password, phone, printer, laptop, holiday, vacation, flight, ticket,
    cost of living, meaning of life, president, stock market, bitcoin, homework, logo, website, kitchen, bedroom, garden,
    door, window, fridge, blinds, thermostat, temperature, blood, shopping, grocery, birthday, wedding, sandwich, cake,
    beer, milk, gas, petrol, sky, moon, mars, universe, pink floyd, keep (going|calm|quiet|it up|up|trying), save (me|us|the world),
    whats up, shut up, give up, grow up, hurry up, cheer up, your name, (who|what) are you, what time, speed of (light|sound),
    insurance, refund, return policy, privacy, foreign, kidding, joking, tomorrow, someday, next (week|month|year), later

marks:  # punctuation, which cannot stand in a list of phrases
  ",": [comma]
  ";": [stop]
  ".": [stop]
  "!": [stop]
  "?": [stop, question_mark]
  ":": [colon]
  "-": [dash]
  "..": [through]
  "&": [and]
  "+": [plus, raise]
  "−": [minus, lower]
  "=": [to, set]
  "->": [to, set]
  "@": [at]
  "#": [number_sign]
  "<": [max]
  "<=": [max]
  ">": [over]
  "/": [slash]
  "~": [filler]
