# What people ask to have done.

concepts:
  show: >-
    show, display, list, print, give, tell, see, view, say, name, identify, find, report, get, fetch, output,
    present, provide, enumerate, (pull|bring|call) up, look at, (have|take) a look, let me (know|have), remind, gimme,
    point out, flag, highlight, indicate, find out, read out, run down, tabulate, table, listing, know, inform, pick out,
    (looking|look) like, reveal, share, breakdown, break down
  calculate: >-
    calculate, calc, compute, work out, figure out, determine, estimate, derive, (add|total|tot) up, crunch, process,
    analyse, analysis, reduce, calculation, computation
  check: check, test, verify, confirm, double check, see, evaluate, assess, evaluation, assessment, determination, make sure
  classify: >-
    classify, classification, rank, ranking, rate, rating, grade, categorise, categorisation, class, assess, assessment,
    evaluate, evaluation, characterise, gauge, judge, score, appraise, label, severity, severe, moderate,
    how (bad|badly|severe|severely|serious|seriously|significant|hard|heavily), degree, seriousness, extent
  set: >-
    set, make, change, put, adjust, alter, modify, update, switch, swap, convert, turn, replace, use, apply, adopt, select,
    choose, pick, go with, go for, try, assign, specify, enter, revise, amend, fix, reset, transform, substitute,
    opt for, employ, follow, edit, correct, redefine, level off, level out, even out, resize, treat, activate, plug in, give,
    build, built, construct, made, swap out, (switch|change|swap|move) over, bring, take, configure, go by, work (to|with|under), switch to, changed, moved, using, changing, changes, rerun, re run, redo it, recalculate, recompute, level, override, overwrite, base, base it, rebase, go to, redesignate, peg, pin, equalise, flatten, standardise, establish, define, input, insert, declare, remodel, rebuild, exchange, trade, flip, transition, remake
  raise: >-
    raise, increase, heighten, elevate, lift, boost, bump, hike, jack, up, upward, upwards, add, grow, grew, grown, growth,
    rise, rose, risen, taller, higher, plus, increment, (build|top|crank|jack|bump|push|step|pump|beef|ramp|scale) up,
    tack, tack on, stack, climb, jump, surge, swell, uplift, bigger, larger, raising, incr, inc, heavier, busier, uptick, spike, added, hoist, augment, enlarge, balloon, escalate, inflate, gain, pick up, picks up, ups, upped, upping, inch up, jumped
  lower: >-
    lower, decrease, reduce, drop, cut, trim, shave, down, downward, downwards, shorten, shorter, subtract, minus, lessen,
    shrink, knock, chop, lop, off, fall, fell, fallen, decline, decrement, diminish, deduct, sink, slash, smaller, dip,
    (cut|scale|dial|pare|trim) back, take away, decr, lose, shed, lighter, lowering, slice, snip, clip, crop, whittle, pare, hack, dock, curb, downsize, plummet, tumble, ease off, lowered
  nudge: push, nudge, step, scale, crank, dial, tweak, pull, stick, pop, throw, slap, notch, pump, kick, punch, hoist, ratchet, wind, pad, bulk, shove, edge, ease, tone, whack, chuck, send, winch, prop, move, moved, moving, shift
  comparative: taller, higher, lower, shorter, more, less, fewer, extra, bigger, smaller, larger, faster, slower, longer, additional, greater, heavier, lighter
  remove: >-
    remove, delete, drop, eliminate, omit, erase, scrap, ditch, get rid of, do away with, (take|leave|cut|knock|rip|pull|zero) out,
    take away, exclude, lose, kill, axe, demolish, tear down, removal, skip
  out: out
  extend: >-
    extend, lengthen, longer, extension, prolong, elongate, stretch, widen, wider, lengthwise, lengthening, lengthways
  further: further, farther, continue, expand, carry
  shorten: shorten, truncate, curtail, (cut|trim|pull) back, less long, retract, shortening
  design: >-
    design, redesign, optimise, reoptimise, optimisation, optimiser, solve, solver, optima, size, size up, engineer, lay out,
    autodesign, (run|do|start|redo|rerun|begin|perform) (the|a) design, take over, hand (it |)over, take it from here,
    you (do it|decide|finish it), finish (it|the job|the design), do your (thing|best|magic), dimension, sizing, auto design, sort (out |)(the|a) (wall|barrier), (work|figure) out the heights, autosize, do the (sizing|optimisation|optimization)
  create: >-
    create, build, generate, find, work out, figure out, come up with, propose, plan, draw up, produce, develop, suggest,
    recommend, devise, make, give, get, put together, put up, construct, spec, sketch out, compute, calculate, determine,
    draft, search, look for, work up, cook up, whip up, sort out, prepare, pick, choose, select, erect, lay, identify, do, building, recommended
  best: best, optimal, optimum, ideal, most effective, good, suitable, appropriate, right, decent, proper, effective
  maximise: maximise, as many, as possible, as (you|we) can
  suggest: >-
    suggest, suggestion, recommend, recommendation, propose, hint, tip, idea, pointer, next (step|move), what next,
    whats next, what now, now what ?, stuck, what to do, steer, thoughts, next thing, what (should|do) (i|we) do, best (move|next step)
  advise: advise, advice, guidance, guide, counsel, (watch|look) out for, be aware of, (bear|keep) in mind, worry about, caveat, concern, consideration, pitfall, should know
  improve: >-
    improve, improvement, better, tweak, adjust, adjustment, change, modify, modification, alter, alteration, fix, refine,
    enhance, revise, differently, different, work on, focus, attention, tune, fine tune, amend, cheaper, save money, changes, improved, changed, changing
  should: should, ought, would you, do you, could, can, need, must, needs, might, shall, can (i|we), should (i|we), do (i|we), could (i|we), shall i, how (do|can|would|could|should) (i|we|you), how to, have to, youd
  do: do, try, go, proceed
  contribute: >-
    contribute, contribution, contributor, contributing, dominate, dominant, leak, leaky, leakiest, leakage, loudest, noisiest,
    (let|lets|letting) (through|in|past), weakest, weak (link|spot|point), culprit, offender, responsible, blame, critical,
    transmit, (coming|come|comes|getting|get|gets) (from|through|over|in), source, controlling, control, govern, share, driving, drives, bottleneck, limiting, hot spot, hotspot
  passes_sound: let, send, pass, allow, matter, affect, influence, effect, important, problem, drive, account, add, cause, deliver
  max: >-
    max, maximum, limit, cap, ceiling, under, below, beneath, at most, at the most, or (less|lower|under|below|shorter|cheaper),
    and (under|below), (less|lower|shorter|smaller|cheaper) than, within, restrict, restriction, constrain, tops, upper (limit|bound),
    (allow|allowed|only|go only|spend|anything|permit) up to, sub, limitation, top out, tallest, highest, stop at, inside, south of, bound, (afford|spend|go) up to, no more than, (and|but) no (higher|taller|more), or so at most, not to exceed
  over: >-
    over, above, exceed, beyond, past, surpass, (more|taller|higher|greater|bigger|larger|dearer|pricier|costlier) than,
    more expensive than, in excess of, (taller|higher|more) then, north of, top, break, breach, overshoot, bust, blow, from exceeding
  hold: keep, kept, hold, held, stay, remain, maintain, stick, stick to, come in, fit, impose, enforce, place, strict, hard, absolute, firm, rule, keeping, keeps, from going, from exceeding, keep down
  allow: allow, allowed, permit, permitted, acceptable, allowable, permissible, accept, available, tolerate
  ensure: >-
    ensure, make (sure|certain), be (sure|certain), guarantee, insist, require, must, has to, have to, needs, need, force,
    see to it, see that, assure, mandatory, essential, required, requirement, got to, gotta, should, want, demand, important,
    vital, imperative, critical, priority, prioritise, include, no matter what, at all costs, whatever (happens|it takes|you do), compulsory, add a constraint, constraint that
  compare: >-
    compare, comparison, versus, vs, against, contrast, differ, difference, diff, side by side, stack up, measure up,
    relative to, delta, weigh, (better|worse|cheaper) than, different (from|to|than), improvement (on|over), next to, benchmark,
    (better|worse) or (worse|better), before and after, line (it|this|that|them) up, hold (it|this) up, relative, in relation to, set (it|this) against, improve on, match up
  changed: changed, moved, improved, better, worse, different, cheaper, improvement, gained, changes, changed, improve on, improved on
  than: than
  summary: >-
    summary, summarise, sum up, sum (it|things|this|that|everything|it all) up, recap, overview, rundown, run down, synopsis, digest, status,
    wrap up, where (are|do) (we|things|i) (stand|at), where (we|things|i) (stand|stands|are), where are we, big picture, tldr, tl dr,
    gist, highlights, key (results|figures|numbers|points|facts|findings), recapitulate, round up, roundup, in a nutshell,
    state of play, lowdown, headline, snapshot, outline, at a glance, precis, summing up, short version, main points, wrap (it|this|things) up, tl ; dr, bottom line, status (report|update), summary report, takeaway, key takeaways, brief me, fill me in, catch me up, bring me up to speed, how are we doing, state of (things|the design), tally up, abstract, sitrep, debrief, lay of the land
  explain: >-
    explain, explanation, elaborate, clarify, clarification, expand on, expound, unpack, spell (it |that |)out,
    (walk|talk|take|run|step) (me|us) through, tell me more, say more, more (detail|details|information|info), go into (more |)detail,
    (i |)(dont|do not) (understand|follow|get it|get that|see why), help me understand, understand, confused, show your (work|working|workings),
    workings, break (that|it|this) down, back (that|it) up, huh, thinking, go over, make sense of, lost me, how do you know, (i |)(didnt|did not) (get|understand|follow|catch) (that|it), what is (that|this|it) based on, whats (that|this|it) based on, come again, (im|i am) not following, shed (some |)light, enlighten, dig into, flesh (it|that) out, spell out, more on that, interpret
  conclude: >-
    conclude, conclusion, arrive, reach, decide, decision, get, got, come to, come up with, work (that|it|this) out, figure (that|it) out,
    answer, response, reply, result, say, said, finding, determine, derive, calculate, know, outcome, came from, come from,
    statement, case, happen, output, led, lead, think, how do you know, based on, figure, figured, derived, infer, deduce, come by, arrive at, land on, end up with, call, assessment, verdict, claim, remark, advice, recommendation, suggestion, number
  define: >-
    define, definition, mean, meant, meaning, stand for, stands for, term, glossary, look up, concept, terminology, refer to,
    jargon, phrase, word, expression, understood by, never heard of, (not familiar|unfamiliar) with, denote, signify
  describe: describe, description, about, info, information, teach, remind, idea, primer, learn
  keep: >-
    keep, accept, adopt, commit, retain, apply, lock (it |that |this |)in, make (it|that|this|the change|that change|those changes) (permanent|real|stick|official|final|so),
    stick with, go with, (ill|well|i will|we will|lets) take, permanent, permanently, (hold|hang) on to, hold onto, bake (it |that |)in,
    use (that|this|those|these), finalise, implement, (new |)baseline, run with, incorporate, preserve, keeper, approve, (go|stick) with (that|this) one, leave (it|that) in, let (it|that) stand, make (it|that|this) the (default|new normal), carry (it|that) forward, (happy|good) with (that|it|this), confirm (that|the) (change|scenario), roll with
  discard: >-
    discard, forget, scrap, never mind, nevermind, nvm, cancel, dismiss, reject, drop, ditch, abandon, bin, ignore, disregard,
    throw (it |that |this |)(away|out), toss, let (it|that) go, leave (it|that|things) (alone|be|as it was|as it is|as is), forget about, throw
  undo: >-
    undo, revert, (go|step|roll|back) back, back, rollback, reverse, back (up|out), backtrack, (take|put|change|roll|set|switch) (it |that |this |things |)back,
    scratch (that|it), strike that, oops, whoops, ctrl z, restore, rewind, retract, unwind, un do, (the way|how|as) it was, my (mistake|bad), (was a |)mistake, return to, unmake, bring back, (i |)didnt mean (that|to do that|it), negate, nix, annul, take back, last (state|version) back
  redo: redo, re do, reapply, re apply, undo (the|that|my) undo, ctrl y, reinstate, go forward, step forward
  open: open, load, read, import, reopen, reload, (pull|bring|call|fire) up, work (on|with), resume, retrieve, switch to, look at, start (with|from), fetch, load up, open up, read in
  save: save, store, write, export, back up, backup, persist, record, dump, write out, output, put, keep a copy, stash
  saving: save, store, persist, backup, keep a copy, (write|dump) (it |this |)(out|to disk)
  write: write, make, create, generate, produce, prepare, export, print, draft, build, save, draw up, put together, output, compile, give, send
  restart: >-
    restart, re start, reset, start (over|again|afresh|anew|fresh|all over), (start|begin) (it |everything |)(over|again), begin (afresh|anew),
    from scratch, (clean|blank|fresh) (slate|sheet), fresh start, (clear|wipe|erase|scrap|forget) (everything|it all|all), wipe the slate, square one, reboot,
    (new|fresh) (session|consultation|conversation), from the (top|beginning|start), (back |)to the (beginning|drawing board), reinitialise, (clear|wipe) the (session|slate|decks), do over, wipe the slate clean, throw (it all|everything) (away|out), (go |)back to the (start|beginning|top), start the (session|consultation|conversation|interview|whole thing|thing|process) (over|again), (clean|new) start, blank (page|canvas), over again, clear all, reset all, start from (zero|nothing|the start)
  bye: >-
    bye, goodbye, good bye, bye bye, byebye, quit, exit, q, farewell, cheerio, ciao, adios, so long, see (you|ya), cya, good night, goodnight,
    (see|catch|talk to) (you|ya) (later|tomorrow|soon|around), (log|sign|logging|signing) (off|out), logout, logoff, (im|i am|were|we are|all) (all |)(done|finished|through),
    (thats|that is|thatll be|that will be) (all|it|everything), call it a day, (end|close|finish|terminate|stop|leave) (the |this |)(session|consultation|program|programme|conversation|app|chat),
    shut down, shutdown, (im|i am) (off|out|leaving|outta here), (gotta|got to|have to|need to|time to) go, ta ta, toodles, laters, get me out, take care, have a (good|nice|great) (day|one|evening|night|weekend), (lets|we can|ill) stop (here|there), peace out, over and out, until next time, ttyl, gtg, farewell, adieu, au revoir, hasta la vista, (im|i am) (heading|logging|signing) (off|out), wrap up (here|for today|for the day), done for (the day|today|now), that will do, thats enough, (im|i am) good, close (it |)down, pack (it |)up
  leave: done, finished, leave, close, stop, end, finish, terminate
  start: start, begin, launch, kick off, get started, set up, setup, initiate, commence
  interview: >-
    interview, questionnaire, wizard, ask me, (guide|walk|talk|take) me through (setting up|creating|building|making|the setup),
    (i |)(dont|do not) have (a|any) (file|study|study file|data), (i |)have no (file|study|study file|data), new (study|site|project),
    (describe|enter) (my|a|the) site, (set up|create|build|make|start) a (study|site|project), guided setup, step by step
  menu: >-
    menu, commands, command, options, requests, capabilities, instructions, usage, keywords, features, functions, vocabulary, manual, choices,
    (what|things) (else |)(you can|can you|can it|can this|can i|i can|can we|could i|are you able to|am i able to|am i allowed to) (do|ask|say|type|enter|request|help|handle|understand|answer),
    what (do |)you (understand|do|support|offer|know), how (does this|does it|do you) work, how (do i|to) use, (im|i am) lost, capable of, ls, cheat sheet, know how to do, (what|things) (can|could) (i|you|we) (ask|say|type|do), (show|list) (me |)what (i|you) can, on offer, repertoire, syntax, prompts, queries, actions, abilities, what (questions|requests|commands) (can|could|may) i (ask|make|type|use)
  help: help, assist, assistance, h
  list: list, listing
  supported: available, supported, valid, support, understand, accept, recognise, possible, know, exist, built in, choose, offer, there, pick
  audit: >-
    audit, review, critique, vet, inspect, scrutinise, (sanity|double|quality) check, qa, qc, second opinion, look over, proofread, peer review
  fault: fault, error, mistake, problem, flaw, issue, wrong, defect, warning, red flag
  validate: validate, validation, calibrate, calibration, ground truth
  fit: fit, regress, regression, curve
  draw: draw, plot, sketch, picture, drawing, diagram, chart, graph, visualise, look like, looks like
  clear: clear, drop, remove, lift, delete, forget, cancel, reset, relax, release, scrap, ditch, ignore, get rid of, waive, unset, undo, disable, turn off, take off, lose, never mind, forget about, no more
  ban: ban, prohibit, eliminate, remove, get rid of, divert, reroute, exclude, disappear, vanish, gone, went away, go away
  faster: faster, speed up, sped up, quicker, accelerate
  slower: slower, slow, slow down, decelerate
  drive: drive, drove, driven, driver, travel, travelled, travelling, move, moving, ran, run, cruise, flow, post, posted, people, motorist, signed, signposted, clocked
