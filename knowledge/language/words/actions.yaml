# What people ask to have done.

concepts:
  show: >-
    show, display, list, print, give, tell, see, view, say, name, identify, find, report, get, fetch, output, present,
    provide, enumerate, (pull|bring|call) up, look at, (have|take) a look, let me (know|have), remind, gimme, point out,
    flag, highlight, indicate, find out, read out, run down, tabulate, table, listing, know, inform, pick out,
    (looking|look) like, reveal, share, breakdown, break down, point me (at|to|toward|towards), flag up, dig out,
    rattle off, spit out, reel off, bring me, send me, fill me in on, clue me in on, let us (see|have), may i see,
    might i see, call out, single out, note down, jot, itemise, catalogue, inventory, query, indicate me, say me,
    (refresh|jog) my memory (on|about|of|)
  calculate: >-
    calculate, calc, compute, work out, figure out, determine, estimate, derive, (add|total|tot) up, crunch, process,
    analyse, analysis, reduce, calculation, computation
  check: >-
    check, test, verify, confirm, double check, see, evaluate, assess, evaluation, assessment, determination, make sure
  classify: >-
    classify, classification, rank, ranking, rate, rating, grade, categorise, categorisation, class, assess, assessment,
    evaluate, evaluation, characterise, gauge, judge, score, appraise, label, severity, severe, moderate,
    how (bad|badly|severe|severely|serious|seriously|significant|hard|heavily), degree, seriousness, extent, classified,
    categorised, categorized, graded, size up
  set: >-
    set, make, change, put, adjust, alter, modify, update, switch, swap, convert, turn, replace, use, apply, adopt,
    select, choose, pick, go with, go for, try, assign, specify, enter, revise, amend, fix, reset, transform,
    substitute, opt for, employ, follow, edit, correct, redefine, level off, level out, even out, resize, treat,
    activate, plug in, give, build, built, construct, made, swap out, (switch|change|swap|move) over, bring, take,
    configure, go by, work (to|with|under), switch to, changed, moved, using, changing, changes, rerun, re run, redo it,
    recalculate, recompute, level, override, overwrite, base, base it, rebase, go to, redesignate, peg, pin, equalise,
    flatten, standardise, establish, define, input, insert, declare, remodel, rebuild, exchange, trade, flip,
    transition, remake, plug, key in, type in, punch in, dial in, default to, mark, tag, flag as, designate, reclassify,
    recode, respecify, reconfigure, retune, tighten, loosen, rework, refashion, recast, morph, swap in, sub in,
    go over to, move to, shift to, revert to, settle on, decide on, stick to, adhere to, abide by, conform to,
    comply with, defer to, to read, should read, model (it|this) as, implement, institute, put in place, enable,
    turn on, engage, invoke, utilise, make use of, roll with, run with, normalise, align, even up, true up, go by what,
    follow what, do what, go with what, make that, redo it as, rejig, rejigger, call the, play by, hook up, reference,
    set (it |this |us |things |)up, lean on, rely on, draw on, key off, run under, work off, wire in, slot in,
    line up with, write in, fill in, redraw, remodel as, switch out, change out, trade in
  raise: >-
    raise, increase, heighten, elevate, lift, boost, bump, hike, jack, up, upward, upwards, add, grow, grew, grown,
    growth, rise, rose, risen, taller, higher, plus, increment,
    (build|top|crank|jack|bump|push|step|pump|beef|ramp|scale) up, tack, tack on, stack, climb, jump, surge, swell,
    uplift, bigger, larger, raising, incr, inc, heavier, busier, uptick, spike, added, hoist, augment, enlarge, balloon,
    escalate, inflate, gain, pick up, picks up, ups, upped, upping, inch up, jumped, upsize, build higher, top off,
    beef, go up, goes up, went up, gone up, come up, shoot up, shot up, tick up, creep up, ratchet up, expand upward,
    heightening, higher up, soar, mushroom, boom, bump in, more (high|tall), augmentation, enhance the height, uprise,
    pad, pad out, bulk up, upraise, crank it up
  lower: >-
    lower, decrease, reduce, drop, cut, trim, shave, down, downward, downwards, shorten, shorter, subtract, minus,
    lessen, shrink, knock, chop, lop, off, fall, fell, fallen, decline, decrement, diminish, deduct, sink, slash,
    smaller, dip, (cut|scale|dial|pare|trim) back, take away, decr, lose, shed, lighter, lowering, slice, snip, clip,
    crop, whittle, pare, hack, dock, curb, downsize, plummet, tumble, ease off, lowered, tighten, back off, ease back,
    taper, squash, shear, skim, strip, lopped, bring lower, come down, go down, goes down, went down, gone down,
    drop off, dwindle, ebb, step down, depress, chopped, knocked, less (tall|high), haircut, more (low|short),
    (not as|not so) (tall|high), diminution
  nudge: >-
    push, nudge, step, scale, crank, dial, tweak, pull, stick, pop, throw, slap, notch, pump, kick, punch, hoist,
    ratchet, wind, pad, bulk, shove, edge, ease, tone, whack, chuck, send, winch, prop, move, moved, moving, shift,
    tighten, loosen, relax, plug, key, type, pencil, bumped, dialed, lay, slide, bang, plop, plonk, toss, drag, haul up,
    crank it, tune, retune, lock, nail, top, bung, shunt
  comparative: >-
    taller, higher, lower, shorter, more, less, fewer, extra, bigger, smaller, larger, faster, slower, longer,
    additional, greater, heavier, lighter, less (tall|high), more (low|short|high|tall), (not as|not so) (tall|high)
  remove: >-
    remove, delete, drop, eliminate, omit, erase, scrap, ditch, get rid of, do away with,
    (take|leave|cut|knock|rip|pull|zero) out, take away, exclude, lose, kill, axe, demolish, tear down, removal, skip
  out: out
  extend: >-
    extend, lengthen, longer, extension, prolong, elongate, stretch, widen, wider, lengthwise, lengthening, lengthways,
    add on to, add onto, add on, elongation, prolongation,
    (more|extra|additional) (wall|barrier|length|distance|coverage|footage|linear feet),
    (run|carry|push|build|take|stretch|draw) (it |the wall |the barrier |)(out |on |)(further|farther),
    keep (it|the wall|the barrier) going, wrap (it |)around,
    make (it|the wall|the barrier) (reach|go|run|stretch|span|cover) (further|farther|more),
    span (further|farther|more), cover more, more long, go on (for |)longer, elongated, elongate it, protract,
    extending, lengthen out, eke out, draw (it|the wall|the barrier) out
  further: further, farther, continue, expand, carry
  shorten: shorten, truncate, curtail, (cut|trim|pull) back, less long, retract, shortening
  design: >-
    design, redesign, optimise, reoptimise, optimisation, optimiser, solve, solver, optima, size, size up, engineer,
    lay out, autodesign, (run|do|start|redo|rerun|begin|perform) (the|a) design, take over, hand (it |)over,
    take it from here, you (do it|decide|finish it), finish (it|the job|the design), do your (thing|best|magic),
    dimension, sizing, auto design, sort (out |)(the|a) (wall|barrier), (work|figure) out the heights, autosize,
    do the (sizing|optimisation|optimization),
    (figure|work|sort|map|rough|spec|flesh|hash) out (a|the) (noise |sound |)(wall|barrier),
    put (in |up |)a (noise |sound |)(wall|barrier) (in|up|together|here|there), draw (me |us |)up, work your magic,
    have at it, run the (optimiser|solver|designer), take the wheel, handle the design, mock up, dream up, architect,
    formulate, do the (noise |sound |)(wall|barrier|abatement) design, (wall|barrier) concept
  create: >-
    create, build, generate, find, work out, figure out, come up with, propose, plan, draw up, produce, develop,
    suggest, recommend, devise, make, give, get, put together, put up, construct, spec, sketch out, compute, calculate,
    determine, draft, search, look for, work up, cook up, whip up, sort out, prepare, pick, choose, select, erect, lay,
    identify, do, building, recommended, install, figure, rough out, put in, throw together, knock up, conceive, invent,
    offer, sketch me, provide, deliver, prescribe, specify, assemble, craft, fashion, rustle up, come up, realise,
    plan out, (take|have|make) a (first |quick |)(crack|stab|shot|go|pass|swing|run|whack|bash) at, rough in, crank out,
    churn out, bang out, model, shoot for, aim for, go after, hunt for, seek, pursue, scope, scope out, conceptualise,
    map out, think up
  redesign: redesign, reoptimise
  best: best, optimal, optimum, ideal, most effective, good, suitable, appropriate, right, decent, proper, effective
  maximise: maximise, as many, as possible, as (you|we) can
  suggest: >-
    suggest, suggestion, recommend, recommendation, propose, hint, tip, idea, pointer, next (step|move), what next,
    whats next, what now, now what ?, stuck, what to do, steer, thoughts, next thing, what (should|do) (i|we) do,
    best (move|next step), room for improvement, (point|steer|nudge) me in the right direction,
    (what|which) (knob|lever|dial|tweak|move), out of ideas, where (do|should|can) (i|we) go from here,
    what would you do, any (thoughts|ideas|pointers), your (take|opinion|two cents|input|thoughts), feedback,
    way forward, course of action, what else, plan of attack, what (can|could) be done, coach me, clue,
    what do (i|we) do (now|next), what (should|can|could|shall) (i|we) (try|do) (now|next), suggested,
    recommended (change|tweak|fix|adjustment|modification|improvement), advised, room to improve,
    (some|a little|any) direction, what (tweaks|changes|adjustments) make sense, deserves a (change|look|tweak),
    worth (a look|trying|tweaking), low hanging fruit, quick win, best bet, next best
  advise: >-
    advise, advice, guidance, guide, counsel, (watch|look) out for, be aware of, (bear|keep) in mind, worry about,
    caveat, concern, consideration, pitfall, should know
  improve: >-
    improve, improvement, better, tweak, adjust, adjustment, change, modify, modification, alter, alteration, fix,
    refine, enhance, revise, differently, different, work on, focus, attention, tune, fine tune, amend, cheaper,
    save money, changes, improved, changed, changing, (whats|what is) wrong with, rectify, remedy, optimise further,
    upgrade, ameliorate, corrections, rework, redo differently, polish, tighten up, shore up, tinker with, fiddle with,
    play with, mess with, vary, switch up, change up, do better, improve on, improve upon
  should: >-
    should, ought, would you, do you, could, can, need, must, needs, might, shall, can (i|we), should (i|we), do (i|we),
    could (i|we), shall i, how (do|can|would|could|should) (i|we|you), how to, have to, youd
  do: do, try, go, proceed
  contribute: >-
    contribute, contribution, contributor, contributing, dominate, dominant, leak, leaky, leakiest, leakage, loudest,
    noisiest, (let|lets|letting) (through|in|past), weakest, weak (link|spot|point), culprit, offender, responsible,
    blame, critical, transmit, (coming|come|comes|getting|get|gets) (from|through|over|in), source, controlling,
    control, govern, share, driving, drives, bottleneck, limiting, hot spot, hotspot, main path, chief source,
    (biggest|main|worst|largest) (share|part|problem|factor|driver), hurting, hurts, bleed, spill, spills, seep,
    sneaking, leaking, (noise|sound|level|levels|energy) (by|per|from each) (panel|section|segment),
    (panel|section|segment) by (panel|section|segment), (panel|section|segment) breakdown,
    breakdown by (panel|section|segment), underperforming, doing the (least|worst), least effective, offending, guilty,
    at fault, trouble spot, troublemaker, achilles heel, controlling (panel|section|segment),
    (# 1|number one|number 1|no 1|no . 1) (contributor|source|culprit|offender|panel|segment|section),
    (is|stands) (first|top) in contribution, weighs, weigh most, weighs (the |)most,
    plays the (biggest|largest|main|greatest) (role|part), counts (the |)most
  passes_sound: >-
    let, send, pass, allow, matter, affect, influence, effect, important, problem, drive, account, add, cause, deliver
  max: >-
    max, maximum, limit, cap, ceiling, under, below, beneath, at most, at the most,
    or (less|lower|under|below|shorter|cheaper), and (under|below), (less|lower|shorter|smaller|cheaper) than, within,
    restrict, restriction, constrain, tops, upper (limit|bound),
    (allow|allowed|only|go only|spend|anything|permit) up to, sub, limitation, top out, tallest, highest, stop at,
    inside, south of, bound, (afford|spend|go) up to, no more than, (and|but) no (higher|taller|more), or so at most,
    not to exceed, lid, upper end, at (the |)(very |)(most|outside|highest|tallest|maximum),
    (the |)most (we|i|you|it) (can|could|may), as (high|tall|much|far) as (we|i|you|it) (can|could|may),
    (or|and) (less|fewer|lower|under|below), not exceeding, nte, hard stop, max out, cut off at,
    (confine|restrain|clamp|bound) (it |)to, shy of, lower then, less then, shorter then, cheaper then,
    up to and including, curb at, draw the line, inferior to, (lower|less|shorter) that, lesser than, maximal, utmost,
    upto, top limit, hmax, max h, (at|as) (a |the |)(max|maximum|limit), upper most, uppermost, topmost, bounded,
    capped, peak at, no greater than, boundary, restricted,
    (no|not any) (higher|taller|more|greater|dearer|further) (than that|please),
    only (go|goes|reach|reaches|come|comes) (up |)to
  over: >-
    over, above, exceed, beyond, past, surpass, (more|taller|higher|greater|bigger|larger|dearer|pricier|costlier) than,
    more expensive than, in excess of, (taller|higher|more) then, north of, top, break, breach, overshoot, bust, blow,
    from exceeding,
    (a|one) (penny|cent|dime|dollar|inch|foot|hair) (over|above|more than|higher than|taller than|past|beyond),
    upwards of, bigger then, greater then, (go|going|run|running) (over|above|past|beyond), overrun, outgrow,
    more (high|tall|expensive|costly) than, superior to, cross, go across, (higher|taller|more) that, overpass,
    overcome, transgress, outstrip, go north of, tip over, creep (over|past|above), climb (over|past|above),
    rise (over|above|past|beyond), higher that, further than, much more than
  hold: >-
    keep, kept, hold, held, stay, remain, maintain, stick, stick to, come in, fit, impose, enforce, place, strict, hard,
    absolute, firm, rule, keeping, keeps, from going, from exceeding, keep down, confine, contain, restrain, retain,
    preserve, respect, observe, honour, honor, abide by, live within, work within, be kept, constrained, stand by
  allow: allow, allowed, permit, permitted, acceptable, allowable, permissible, accept, available, tolerate
  ensure: >-
    ensure, make (sure|certain), be (sure|certain), guarantee, insist, require, must, has to, have to, needs, need,
    force, see to it, see that, assure, mandatory, essential, required, requirement, got to, gotta, should, want,
    demand, important, vital, imperative, critical, priority, prioritise, include, no matter what, at all costs,
    whatever (happens|it takes|you do), compulsory, add a constraint, constraint that, non negotiable, nonnegotiable,
    take care that, take care to, see about, make a point of, (whatever|no matter what) else (happens|you do|changes),
    come what may, at any cost, without fail, one way or another, by any means, whatever the cost,
    (add|set|impose|make it) a (requirement|condition|rule|constraint|priority), crucial, necessary, obligatory, needed,
    promise, commit to, secure, lock in, top priority, non optional, is a must, regardless, at a minimum, above all,
    at the very least, make it so that, arrange for, arrange that, be careful that, mind that, stipulate, mandate,
    indispensable, must have, has got to, have got to, needs must, obligated, bound to, insure
  compare: >-
    compare, comparison, versus, vs, against, contrast, differ, difference, diff, side by side, stack up, measure up,
    relative to, delta, weigh, (better|worse|cheaper) than, different (from|to|than), improvement (on|over), next to,
    benchmark, (better|worse) or (worse|better), before and after, line (it|this|that|them) up, hold (it|this) up,
    relative, in relation to, set (it|this) against, match up, gain over,
    (old|before|previous|then) (and|versus|vs|to|against) (new|after|now|current),
    (new|current|after) (and|versus|vs|against) (old|before), juxtapose, alongside, head to head,
    (win|wins|beat|beats) (over|out|the), step (up|forward|back) from, upgrade (on|over|from), (better|worse) off,
    outperform, stack against, hold up against, fare against, comparative, a b test, v, vs ., cf, compared, comparation,
    compared with, confront, respect to the (last|previous|prior|old|earlier),
    (with|in) (respect|regard|relation|reference) to the (last|previous|prior|old|earlier), vis a vis, compared to,
    stack (it|this|that) (up |)against, match (it|this|that) up,
    (move|moved|come|shift|shifted) from the (last|previous|prior),
    (hold|put|lay|set) (it|this|that) (next to|beside|alongside), pit (it|this) against, size (it|this) up against,
    (does|did) (it|this|that) improve on
  changed: changed, moved, improved, better, worse, different, cheaper, improvement, gained, changes, improved on
  than: than
  summary: >-
    summary, summarise, sum up, sum (it|things|this|that|everything|it all) up, recap, overview, rundown, run down,
    synopsis, digest, status, wrap up, where (are|do) (we|things|i) (stand|at), where (we|things|i) (stand|stands|are),
    where are we, big picture, tldr, tl dr, gist, highlights, key (results|figures|numbers|points|facts|findings),
    recapitulate, round up, roundup, in a nutshell, state of play, lowdown, headline, snapshot, outline, at a glance,
    precis, summing up, short version, main points, wrap (it|this|things) up, tl ; dr, bottom line,
    status (report|update), summary report, takeaway, key takeaways, brief me, fill me in, catch me up,
    bring me up to speed, how are we doing, state of (things|the design), tally up, abstract, sitrep, debrief,
    lay of the land, boil (it|this|that|things|it all) down, cliff notes, cliffs notes, cliffsnotes,
    (the |)story so far, what (have we|do we have|weve|we have) (got |)so far, elevator pitch, in a few lines,
    thumbnail, one pager, exec summary, bullet points, bullets, the basics, the essentials, key (takeaway|stats|info),
    state of affairs, current state, (overall|whole|full|general) picture, birds eye summary, skinny,
    run through (it all|everything), (pull|tie|bring) (it all|everything|it) together, condense, write a recap,
    where (im|were|we are|i am) at, take stock, progress report, scorecard, dashboard, nutshell, upshot, long and short,
    rehash, review what weve done, what (weve|we have) (done|found|decided), overall (results|findings|status),
    where (does|do) (the|this|my|our) (design|wall|barrier|study|project|analysis|results) (stand|sit),
    how (is|are) (the|this|my|our) (design|study|project) (looking|doing|going), resume of, (a|the) resume,
    tell me in short, in short ?, what (did|have) we (find|found|learn|learned|learnt|conclude),
    (everything|it all|all) in one place, resumen, summation, synthesis, synthesise, brief account, short account,
    final (picture|word|tally), all the (key|main) (numbers|figures|results), (summary|results) page,
    top line (results|numbers|figures|findings|summary), topline, (30|thirty|60|sixty|ten|10) (- |)second version,
    (quick|brief|condensed|short and sweet) version, lay it all out, the totals, all the results
  explain: >-
    explain, explanation, elaborate, clarify, clarification, expand on, expound, unpack, spell (it |that |)out,
    (walk|talk|take|run|step) (me|us) through, tell me more, say more, more (detail|details|information|info),
    go into (more |)detail, (i |)(dont|do not) (understand|follow|get it|get that|see why), help me understand,
    understand, confused, show your (work|working|workings), workings, break (that|it|this) down, back (that|it) up,
    huh, thinking, go over, make sense of, lost me, how do you know,
    (i |)(didnt|did not) (get|understand|follow|catch) (that|it), what is (that|this|it) based on,
    whats (that|this|it) based on, come again, (im|i am) not following, shed (some |)light, enlighten, dig into,
    flesh (it|that) out, spell out, more on that, interpret, eli 5,
    (put|say) (that|it|this) (again |)(in plain english|in plain words|in plain terms|in simple terms|in simpler terms|more simply|more clearly|another way|differently|in laymans terms|in other words),
    rephrase, reword, simplify that, translate (that|this|it), dumb (it|that|this) down, over my head,
    (im|i am) (confused|puzzled|baffled|not sure i (follow|understand|get it)),
    (that|this|it) (makes no|doesnt make|does not make) sense,
    what are you (saying|talking about|getting at|telling me), run (that|it) (by|past) me, pardon, say what, go deeper,
    drill (down|into), deep dive, dive (deeper|into), expand (upon|that), more (background|context|color|colour),
    background on that, back story, illuminate, demystify, decode, decipher,
    show (me |)(the|your) (math|maths|steps|logic), how does that (follow|work), where (did|does) (that|this) come from,
    meaning what, unclear, not clear, wait what, (what|whatever) (are|were) you basing (that|this|it) on,
    basis for that, eh ?, sorry ?, excuse me ?, meaning ?, (walk|talk|take|run|step) (me|us) through the,
    (i |)(no|not|didnt|did not|dont|cant|cannot|can not) (understand|understood),
    (say|put|tell me) (that|it|this) in (normal|ordinary|everyday|easy|easier|simple|simpler|plain) (words|language|english|terms),
    make (that|it|this) (clear|clearer|simpler|plainer|easier to understand), sorry what,
    be (clearer|more clear|more specific), clear (that|it|this) up, explain better,
    (im|i am) not getting (it|this|that), not sure what (that|this|you) (mean|means|meant),
    (can|could|would) you expand, go into (that|it|this), (run|go) (through|over) (that|it|this), more details,
    (give|need|want) (me |)(the |some |)details, in more (detail|depth), further details, specifics, particulars,
    (say|tell me|explain) (that|it) again
  conclude: >-
    conclude, conclusion, arrive, reach, decide, decision, get, got, come to, come up with, work (that|it|this) out,
    figure (that|it) out, answer, response, reply, result, say, said, finding, determine, derive, calculate, know,
    outcome, came from, come from, statement, case, happen, output, led, lead, think, how do you know, based on, figure,
    figured, derived, infer, deduce, come by, arrive at, land on, end up with, call, assessment, verdict, claim, remark,
    advice, recommendation, suggestion, number, what you (just |)(said|told me|wrote|showed me), told me,
    that last (bit|part), last (bit|part)
  define: >-
    define, definition, mean, meant, meaning, stand for, stands for, term, glossary, look up, concept, terminology,
    refer to, jargon, phrase, word, expression, understood by, never heard of, (not familiar|unfamiliar) with, denote,
    signify, explain the (term|word|phrase), how (do|would) you define, what do you call, understand by, refresher,
    crash course, (whats|what is) the deal with, the basics of, intro to
  describe: >-
    describe, description, about, info, information, teach, remind, idea, primer, learn,
    (refresh|jog) my memory (on|about|of|)
  keep: >-
    keep, accept, adopt, commit, retain, apply, lock (it |that |this |)in,
    make (it|that|this|the change|that change|those changes) (permanent|real|stick|official|final|so), stick with,
    go with, (ill|well|i will|we will|lets) take, permanent, permanently, (hold|hang) on to, hold onto,
    bake (it |that |)in, use (that|this|those|these), finalise, implement, (new |)baseline, run with, incorporate,
    preserve, keeper, approve, (go|stick) with (that|this) one, leave (it|that) in, let (it|that) stand,
    make (it|that|this) the (default|new normal), carry (it|that) forward, (happy|good) with (that|it|this),
    confirm (that|the) (change|scenario), roll with, make it so, (ill|i will|well|we will) have (it|that),
    (that|it) stays, take (it|that) on board,
    (bank|book|pin|freeze|cement|solidify|ratify|enact|promote|merge) (it|that|this),
    make (it|that|this) (count|the base case|the baseline|the new baseline|stay|last), set (it|that) in stone,
    (proceed|continue|carry on|move forward|go forward|go ahead|press on) with (that|this|it|those),
    (roll|fold|work|build) (it|that) in, leave (it|that) (like that|that way|so|applied|on), ship it, for keeps,
    (take|pick|choose) (that|this) one, maintain (that|it|this), conserve, stay with (that|this|it),
    (continue|go on) with (that|this) one, fix (that|it) in place, remain with (that|this),
    validate (that|this) (change|scenario), definitive,
    make (it|that|this|the change|this change|that change|this scenario|that scenario) (definitive|definite|fixed|effective|actual|current|live|lasting|binding|stay|stick|permanent|final|official|real),
    (turn|convert) (it|that|this) into (the|our|my) (base case|baseline|real thing),
    (thats|that is) (the one|a keeper|a winner), (i|we) (choose|pick|take|prefer) (that|this) one, consolidate,
    formalise, embrace, endorse, lock (it|that|this) down, make (that|this|the) change for real,
    hold (that|this) (change|scenario|result|one), leave (it|that|this) in place, do (it|that) for real,
    (put|write|carry|fold|roll|work) (that|it|this) (in|into) the (study|design|model|base case)
  discard: >-
    discard, forget, scrap, never mind, nevermind, nvm, cancel, dismiss, reject, drop, ditch, abandon, bin, ignore,
    disregard, throw (it |that |this |)(away|out), toss, let (it|that) go,
    leave (it|that|things) (alone|be|as it was|as it is|as is), forget about, throw, forget it
  undo: >-
    undo, revert, (go|step|roll|back) back, back, rollback, reverse, back (up|out), backtrack,
    (take|put|change|roll|set|switch) (it |that |this |things |)back, scratch (that|it), strike that, oops, whoops,
    ctrl z, restore, rewind, retract, unwind, un do, (the way|how|as) it was, my (mistake|bad), (was a |)mistake,
    return to, unmake, bring back, (i |)didnt mean (that|to do that|it), negate, nix, annul, take back,
    last (state|version) back, back (one|a) (step|move), one step back, (previous|prior|last) step, walk (it|that) back,
    wind (it|that) back, turn back, go backwards, backspace, unmove, un change, reverse course, (cmd|command|control) z,
    (ctrl|cmd|control) + z, mulligan, takeback, take backs,
    pretend (i|that) (didnt|never) (do that|happened|did that|happen), (i |)(shouldnt|should not) have done that,
    (like|as) (it was |)before, where (we|i|it) (were|was), rollback that, belay that, (scrub|strike|wipe) that,
    return back, come back, go behind, annul that, revoke that, turn it back, reverse it,
    (a|one|1) (step|move|change|edit) (back|backward|backwards),
    (back|undo|revert) (by |)(1|one) (step|move|change|edit), recover the (previous|last|earlier),
    reinstate the (previous|last|earlier|old), retrace, rescind (that|the last), withdraw (that|the last), recall that,
    unapply, (go|move|step) (backward|backwards),
    (cancel|scrap|delete|drop|erase|remove|discard) (that|the|my) (last|previous) (change|edit|step|move|action|command)
  redo: >-
    redo, re do, reapply, re apply, undo (the|that|my) undo, ctrl y, reinstate, go forward, step forward,
    (put|bring) (it|that|that change|the change) back again, un undo, cmd y
  open: >-
    open, load, read, import, reopen, reload, (pull|bring|call|fire) up, work (on|with), resume, retrieve, switch to,
    look at, start (with|from), fetch, load up, open up, read in, grab, pull in, bring in,
    (pick up|carry on|continue) (where (i|we) left off|with|from), crack open, boot up, spin up, access, ingest,
    restore from, get me, dig (up|out), (go|get) back (to|into) the file, launch, pick up where (i|we) left off
  save: >-
    save, store, write, export, back up, backup, persist, record, dump, write out, output, put, keep a copy, stash,
    file (it|this|that) (as|under|away|in), (call|name) (it|this|the file), jot down, write down, put away,
    squirrel away, archive, serialise, flush, checkpoint, preserve, commit, capture, keep a record, log it,
    safe (as|to|it|this|in|the|my|everything), register, conserve, memorise, deposit, download, spit out, print to,
    emit, drop (it|this) (in|into), back (it|this|that|everything) up, save off
  saving: >-
    save, store, persist, backup, keep a copy, (write|dump) (it |this |)(out|to disk),
    file (it|this|that) (as|under|away|in), archive, checkpoint, serialise
  write: >-
    write, make, create, generate, produce, prepare, export, print, draft, build, save, draw up, put together, output,
    compile, give, send
  restart: >-
    restart, re start, reset, start (over|again|afresh|anew|fresh|all over),
    (start|begin) (it |everything |)(over|again), begin (afresh|anew), from scratch, (clean|blank|fresh) (slate|sheet),
    fresh start, (clear|wipe|erase|scrap|forget) (everything|it all|all), wipe the slate, square one, reboot,
    (new|fresh) (session|consultation|conversation), from the (top|beginning|start),
    (back |)to the (beginning|drawing board), reinitialise, (clear|wipe) the (session|slate|decks), do over,
    wipe the slate clean, throw (it all|everything) (away|out), (go |)back to the (start|beginning|top),
    start the (session|consultation|conversation|interview|whole thing|thing|process) (over|again), (clean|new) start,
    blank (page|canvas), over again, clear all, reset all, start from (zero|nothing|the start),
    wipe (it|this) (clean|all|out), (start|begin) (from|at) (square one|the top|the beginning|zero),
    (scrap|bin|ditch|dump|trash|junk|chuck|nuke|toss|discard|delete|drop) (it all|everything|the lot|the whole thing|all of (it|this)),
    nuke it, (full|hard|total|complete|factory) (reset|restart), re begin, rebegin, start (a|the) (new|fresh) one,
    take it from the top, tabula rasa, (wipe|clear|scrap|ditch|bin) (it|this|that) and start (over|again|fresh|afresh),
    (go|start) all over, new game, clear (it|this) all, clear out everything, zero (it all|everything) out, start clean,
    begin (fresh|clean)
  bye: >-
    bye, goodbye, good bye, bye bye, byebye, quit, exit, q, farewell, cheerio, ciao, adios, so long, see (you|ya), cya,
    good night, goodnight, (see|catch|talk to) (you|ya) (later|tomorrow|soon|around),
    (log|sign|logging|signing) (off|out), logout, logoff, (im|i am|were|we are|all) (all |)(done|finished|through),
    (thats|that is|thatll be|that will be) (all|it|everything), call it a day,
    (end|close|finish|terminate|stop|leave) (the |this |)(session|consultation|program|programme|conversation|app|chat),
    shut down, shutdown, (im|i am) (off|out|leaving|outta here), (gotta|got to|have to|need to|time to) go, ta ta,
    toodles, laters, get me out, take care, have a (good|nice|great) (day|one|evening|night|weekend),
    (lets|we can|ill) stop (here|there), peace out, over and out, until next time, ttyl, gtg, adieu, au revoir,
    hasta la vista, (im|i am) (heading|logging|signing) (off|out), wrap up (here|for today|for the day),
    done for (the day|today|now), that will do, thats enough, (im|i am) good, close (it |)down, pack (it |)up,
    (gotta|got to|have to|need to|must|time to) (run|dash|leave|head out|split|bounce|scoot|jet|fly|be going|get going),
    (im|i am) (heading|going) home, call it (a night|quits),
    (thats|that is) (a wrap|me done|all folks|all i need|all i needed),
    nothing (else|more|further) (for|from) (now|today|me), no (more|further) questions,
    (were|we are|im|i am) (all set|wrapped up|good here), (bye|goodbye) for now, later gator,
    (talk|speak|chat) (soon|later), till next time, nighty night, night night, sayonara, auf wiedersehen, arrivederci,
    toodle oo, pip pip, clocking (off|out), knocking off, exit out, let me out, end of (session|consultation), hang up,
    disconnect, (ill|i will) (leave it|stop) there, enough for (today|now|one day), wq
  leave: done, finished, leave, close, stop, end, finish, terminate
  start: start, begin, launch, kick off, get started, set up, setup, initiate, commence
  interview: >-
    interview, questionnaire, wizard, ask me,
    (guide|walk|talk|take) me through (setting up|creating|building|making|the setup),
    (i |)(dont|do not) have (a|any) (file|study|study file|data), (i |)have no (file|study|study file|data),
    new (study|site|project), (describe|enter) (my|a|the) site, (set up|create|build|make|start) a (study|site|project),
    guided setup, step by step, ask me (some |a few |the |your |)questions, question me, (from|with) no file,
    (build|create|make|start|set up) a (new |)(study|site|project) from scratch,
    help me (set up|create|build|start) a (new |)(study|site|project)
  menu: >-
    menu, commands, command, options, requests, capabilities, instructions, usage, keywords, features, functions,
    vocabulary, manual, choices,
    (what|things) (else |)(you can|can you|can it|can this|can i|i can|can we|could i|are you able to|am i able to|am i allowed to) (do|ask|say|type|enter|request|help|handle|understand|answer),
    what (do |)you (understand|do|support|offer|know), how (does this|does it|do you) work, how (do i|to) use,
    (im|i am) lost, capable of, ls, cheat sheet, know how to do, (what|things) (can|could) (i|you|we) (ask|say|type|do),
    (show|list) (me |)what (i|you) can, on offer, repertoire, syntax, prompts, queries, actions, abilities,
    what (questions|requests|commands) (can|could|may) i (ask|make|type|use), what are you (good for|for|good at),
    what (is|does) this (thing |program |tool |)(do|for),
    what (kind|kinds|sort|sorts|type|types) of (things|questions|requests), where do i (start|begin),
    how do i (start|begin|get started), getting started, things to (ask|say|try|type), available (commands|requests),
    man page, what else is there, skills, tricks
  help: help, assist, assistance, h
  list: list, listing
  supported: >-
    available, supported, valid, support, understand, accept, recognise, possible, know, exist, built in, choose, offer,
    there, pick
  audit: >-
    audit, review, critique, vet, inspect, scrutinise, (sanity|double|quality) check, qa, qc, second opinion, look over,
    proofread, peer review, look (it|this|that|things) over,
    (did|have) (i|we) (miss|missed|overlook|overlooked|forget|forgotten) (anything|something), once over,
    pick (it|this) apart, poke holes
  fault: fault, error, mistake, problem, flaw, issue, wrong, defect, warning, red flag
  validate: validate, validation, calibrate, calibration, ground truth
  fit: fit, regress, regression, curve
  draw: draw, plot, sketch, picture, drawing, diagram, chart, graph, visualise, look like, looks like
  clear: >-
    clear, drop, remove, lift, delete, forget, cancel, reset, relax, release, scrap, ditch, ignore, get rid of, waive,
    unset, undo, disable, turn off, take off, lose, never mind, forget about, no more,
    (doesnt|does not|no longer) (matter|matters|apply|applies) (any more|anymore|), loosen up, do away with, abolish,
    rescind, revoke, withdraw
  ban: >-
    ban, prohibit, eliminate, remove, get rid of, divert, reroute, exclude, disappear, vanish, gone, went away, go away
  faster: faster, speed up, sped up, quicker, accelerate
  slower: slower, slow, slow down, decelerate
  drive: >-
    drive, drove, driven, driver, travel, travelled, travelling, move, moving, ran, run, cruise, flow, post, posted,
    people, motorist, signed, signposted, clocked, doing, barrel, zip, roll, rolling, cruising, tool along,
    everyone drives, flowing, operate, operating, moves, driving, drives
  blocking: >-
    block, stop, screen, shield, muffle, dampen, deaden, knock down, cut down, keep out, quiet down, mitigate, abate,
    deal with, tackle, address
  classified: classified, classed, categorised, categorized, rated, graded, ranked
  tour: (walk|talk|take|run|step) (me|us) through the
  make: make, set, change, reset
  require: require, guarantee, insist on, ensure, assure
  relocate: move, shift, relocate, moved, slide
  alter: change, switch, swap, convert, turn, move, go, alter, transition, flip, shift, trade, exchange
  replace: replace, swap out, switch out, change out, trade in
