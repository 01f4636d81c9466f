# How a line is matched to the topics of topics/, and the sentences that their answers share. See docs/topics.md.

# A topic's score, from 0 to 1, is the sum of three parts. Each word counts by how few topics use it.
weights:
  cover: 0.6        # the share of the line's words that the topic uses anywhere
  line: 0.17        # the cosine with the nearest of its example lines
  key: 0.23         # the rarest of its key words that the line holds
  pair: 0.55        # two words together, against one word
  unknown: 0.6      # a word that no topic uses, against the rarest that one does
  apart: 0.75       # a key of several words that the line holds apart, against together
  other_kind: 0.7   # what is left of a score if the line asks why, who or when and the topic never does
  saturation: 1.2   # a word in n of a topic's lines covers n / (n + this)

# Words that tell more, or less, than their rarity among the topics suggests.
emphasis:
  - {by: 1.8, words: "why, who, when"}
  - by: 0.45
    words: >-
      get, go, much, many, make, up, out, from, one, two, three, over, off, down, more, most, only, other, they, them, take, give,
      put, let, say, tell, know, think, want, need, like, use, way, come, see, look, show, now, new, next, last, still, same, into,
      again, back, because, before, after, between, each, every, anything, something, anyone, someone, somebody, he, she, his, her,
      should, may, might, good, big, bit, lot, kind, sort, right, sure, part, case, happen, mean, explain, seem, keep, try, find,
      around, through, without, under, both, such, yet, already, since, while, whether, which, time, day, week, year, number,
      job, project, study, site, result, given, based, treat, consider, apply, help, work, matter, real, whole, instead

settings:
  # The least score at which a topic answers, by how the other forms read the line.
  least:
    lost: 0.24      # not at all
    told: 0.33      # not whole, and it is an order or a statement
    declined: 0.27  # far enough to say what stopped them
    partial: 0.3    # with words ignored, or a piece missing
    outdone: 0.42   # whole, as one of the requests in the topic's `over`
    whole: 0.5      # whole, as one of `open_to_topics`
    query: 0.6      # whole, as a query that does not ask how or why
    one_question: 0.36   # as several parts, none of which is another topic
    sure: 0.28      # below this the best topic must also lead the next by the margin
    margin: 0.02
    rival: 0.88     # a second topic with this share of the best's score is answered too
    offered: 0.16   # for its title to be suggested
  offered: 3
  open_to_topics:
    [advice, define, explain, explain_benefit, explain_impact, explain_panel, explain_verdict, summary, classify, sensitivity,
     show_levels, show_verdict, show_benefited, show_traffic, show_policy, suggest_change, policy_figures, reflections, vote,
     test_margins, validation, compare_designs, show_plan, show_cost, show_heights, likelihood, line_of_sight, distances]
  of_a_full_query: [where, among, whether, fields]   # a query with one of these slots stands, unless the line asks for reasons
  open_if_over: [define, compare_designs]   # only to a topic that lists them in its `over`
  open_if_asked: [query, edit, suppose]   # only for a question that does not ask for a figure or a what-if
  # Replies that stand as a part after "and", or for a line that `names_a_figure`.
  figures: [query, show_cost, show_heights, show_levels, check_feasible, check_reasonable, policy_figures, test_margins]
  joints: '[.?!;,]| (?:and|but|so) (?=(?:who|when|why|how|what|will|can|do|does|is) )'
  sentence_share: 0.6          # how far one sentence's score lifts the whole line's
  shortest_sentence: 3         # words
  # The grammar keeps a line that it read whole, up to so many words.
  longest_plain: {explain: 4, explain_verdict: 7, explain_impact: 7, explain_benefit: 7, others: 5}   
  never_plain: \b(my|our|who|still hear)\b
  supposes: ^\W*(what if|suppose|say|try)\b
  asks_to_be_told: >-
    \?|(^|[,.;:!] )(what|whats|who|whos|when|whens|where|wheres|how|hows|is|are|was|were|isnt|arent|does|doesnt|did|didnt|has|
    will|wont|would|wouldnt|should|may|(do|can|cant|could|must|have|am) (i|we|they|the|a|it|this|that|these|you (just|even|really|actually|hear|notice)))\b|
    \b(why|whys|how come|explain|justify|describe|clarify|demonstrate|walk me|take me through|talk me|tell me|help me understand|
    account for|show (me )?(how|the (calculation|math|work))|confirm (that|whether)|brief me|catch me up|sum (it )?up|vs|versus|
    (talking|key|main|bullet) points|bullets|takeaways|pitch|plain (english|language|words|terms)|jargon|next steps|bottom line)\b
  asks_why: ^\W*((so|ok|and|but) )?(why(?! not| dont we)|whys|how come|explain|justify|on what|account for)\b
  names_a_figure: ^(whats|(what|how) (is|are)) (the|our|my)\b|^(how (many|much)|total)\b
  asks_whether: ^(does|do|is|are)\b
  asks_for_reasons: >-
    \b(why|whys|how come|justify|explain|on what (basis|grounds)|reasoning|rationale|allowed to|supposed to|required to|cite|citation|come from|a bug|the difference)\b|
    ^how (is|are|was|were|do|does|did|can|should|would)\b(?!.*\b(compare|cost)\b)|^(should|must|may|do|can) (i|we)\b|^when\b
  # "When it is loud" asks for no time.
  joining_words: (?<=[a-z0-9] )(?<!and )(?<!know )(?<!me )(?<!so )(?<!but )(?<!or )(?<!ok )(when|who)\b|^when(?= (the|it|they|we|i) )
  named_bonus: 0.05            # for a topic that tells of a receptor, when the line names one
  asks_for_a_figure: ^(how (many|much|tall|high|long|loud|far)|which|list|count|what (percent|share|fraction)|show|give|what (did|does|will) .* cost)\b
  least_level: 25              # dB; a smaller figure is a change, and not a level
  known: {receptors: for_resident, barriers: wall_story, areas: wall_story}

names: {receptor: home, barrier: wall, area: area, scenario: alternative, roadway: road, policy: policy}

ignored: >-
  a, an, the, is, are, was, were, be, been, being, am, of, to, it, its, that, thats, this, these, those, do, does, did, and, or, for,
  in, on, at, as, by, with, please, just, really, actually, even, will, would, can, could, there, theres, here, have, has, had, s,
  you, your, ok, okay, hi, hello, hey, thanks, hmm, well, um, some, any, about, than, then, if, but, so, thing, exactly, ever,
  also, very, too, all, going, gonna, their, them, wondering, quick, question, kindly, anyway, doing, things, theyre, youre,
  itll, thatll, well, ill, theyll, weve, youve, id, anywhere, everywhere, somewhere, maybe, probably, basically, honestly

# Each word stands for the words and phrases after it, in any of their forms.
synonyms:
  wall: barrier, noise wall, sound wall, soundwall, noise barrier, sound barrier
  home: house, receptor, receiver, residence, dwelling, apartment, condo, address
  me: i, my, im, mine, ive, myself
  we: us, our, ours, weve
  resident: homeowner, neighbor, neighbour, people, folks, community
  road: highway, freeway, interstate, roadway, parkway, expressway, motorway
  noise: sound, racket
  db: decibel, dba, dbs
  tall: height
  why: how come, whys, what reason, on what basis, on what grounds, justify, rationale, reasoning, justification, basis for, what drives, what is driving, whats driving, what explains, what accounts for, reason for, reason why
  what: whats, which, remind me what, remind me
  who: whos, whom
  when: whens, how soon, what date
  where: wheres
  not: no, dont, doesnt, didnt, isnt, arent, wasnt, wont, cant, cannot, couldnt, wouldnt, never, nobody, nothing
  must: have to, has to, required, require, obligated, obliged, on the hook, need to, needs to
  reduction: insertion loss, il, attenuation, reduce
  criterion: criteria, nac
  impact: affected
  benefit: benefitted
  reasonable: reasonableness
  feasible: feasibility
  pass: qualify
  cost: price, expensive, dollars, pricey
  cheap: cheaper, cheapest
  kid: child, children, son, daughter, grandkids, student, toddler
  state: dot, agency, department, government
  build: built, erect, install
  measure: measurement, reading, monitoring
  validate: validation
  include: account for, accounted for, factor in, factored in, allow for, taken into account, take into account, captured
  calculate: compute, work out, worked out, derive, arrive at, figure out, figured, calculation, come up with, determine
  assume: assumption
  vote: ballot, poll
  yard: backyard, back yard, garden, patio
  far: farther, further
  near: close, closer, nearer
  bounce: reflect, reflection, echo
  flank: round the end, around the end
  alternative: alt, scenario, option
  upstairs: upper floor, upper story, upper stories, second floor, third floor, fourth floor, top floor, 2nd floor, 3rd floor
  opposite: across the road, across the highway, across the freeway, across the street, other side, far side
  boss: director, commissioner, mayor, manager, secretary, supervisor, councilman, councilwoman
  nepa: ea, eis, fonsi, environmental document, record of decision
  pay: paid
  buy: bought, purchase
  take: taken, took
  maintain: maintenance
  accurate: accuracy
  comply: compliant, compliance
  type1: type i, type 1, type one
  type2: type ii, type 2, type two
  cfr: 23 cfr 772, 772, federal rule, federal regulation, reg, regs
  color: colour
  feet: ft, foot, meters, metres
  unitcost: per square foot, a square foot, per sf, unit cost, unit price, per square meter
  bridge: on structure, on the structure, structure mounted
  go: goes, went, gone
  get: got, gotten
  make: made
  choose: chose, chosen, pick, select
  hear: heard
  send: sent
  lose: lost
  loud: noisy
  louder: noisier
  quiet: peaceful
  limit: cap, capped
  increase: go up, goes up, rise
  wrong: mistake, bug, incorrect
  fail: reject, unreasonable, not reasonable, not feasible, infeasible, not recommended, ruled out, turned down, denied, flunk
  nobuild: no build, do nothing
  row1: first row, front row, 1st row
  meeting: public hearing, open house, town hall
  rightofway: right of way
  field: ballfield, ball field
  little: less, small, smaller, tiny

# Everyday words, from each figure upward. The changes follow FHWA's Highway Traffic Noise: Analysis and Abatement
# Guidance (2011): 3 dB is barely noticed, 5 is readily noticed, and 10 is twice or half as loud. The likenesses are approximate.
scales:
  level:
    - [0, as quiet as a library]
    - [45, about like a quiet suburban street]
    - [55, a little quieter than a conversation]
    - [60, about as loud as a conversation]
    - [66, loud enough that you raise your voice a little to talk outdoors]
    - [72, loud enough that talking outdoors takes effort]
  fall:
    - [0, a change that most people would not notice]
    - [3, a change that most people would barely notice]
    - [5, clearly quieter]
    - [7, "much quieter, though not yet half as loud"]
    - [9.5, about half as loud]
    - [12, less than half as loud]
  rise:
    - [0, a change that most people would not notice]
    - [3, a change that most people would barely notice]
    - [5, clearly louder]
    - [9.5, about twice as loud]
    - [12, more than twice as loud]

# What may account for the difference between two receptors, with the least difference that is worth naming: the figure at the
# one with more, less the figure at the other. Lengths are in meters.
causes:
  slight: 1   # dB; a smaller difference needs no cause
  reduction: {unshielded: -0.02, ear: -1, to_wall: -6, opposite: 0.5}
  build: {setback: -3, ear: 1, over_road: 1.5}

say:
  read_as: "Read as: {title}"
  read_about: "Read as: {title} ({names})"
  area: area {area}
  in_areas: "{areas:Area|Areas} {areas}: {told}"
  policy: "The {policy} policy. {terms}."
  source: "Source: {source}."
  outside: >-
    I cannot help with that, because I know nothing of {words}: I have only this study's roads, traffic, receptors and walls, and
    the rules for highway noise.
  unanswered: >-
    I cannot answer that, because I find nothing that fits it in what I have: this study's roads, traffic, receptors and walls,
    and the rules for highway noise.
  nothing_near: 'The nearest that I can do is say where the study stands ("summary"), or what can be asked ("list").'
  near: "The nearest that I can answer:"
  rival: "You may also mean this."
  known: "What I know of the place that you named:"
  tests:
    passed: "It passes the {test} test. {message}"
    failed: "It fails the {test} test. {message}"
    open: "The {test} test is open. {message}"
  short:
    not_rejected: "No wall has been rejected here. The verdict is: {verdict}."
    cost: >-
      To pass the cost test, this wall would have to benefit {needed:g} dwellings instead of {have:g}, or give the same benefits
      with {cut:.0%} less.
  roads: "With no wall, the sound at {name} comes from {shares}."
  gap:
    reduction:
      told: "{less} gets {low:.1f} dB from the wall, where {more} gets {high:.1f}."
      most: "{name} does get the most of any receptor here."
    build:
      told: "With no wall, {more} hears {high:.1f} dBA and {less} hears {low:.1f}."
      most: "{name} is the loudest receptor here."
    because: "What differs: {causes}."
    slight: That is too little to hear, and they stand much alike.
    alike: Their distances and heights do not account for it, which leaves the ground, shielding, or levels that the study gives.
    causes:
      unshielded: "{low:.0%} of the road's sound reaches {less} around the wall, against {high:.0%} at {more}"
      to_wall: "{less} is {low:,.0f} {length} from the wall's line, against {high:,.0f}"
      opposite: "the wall is {low:g} {length} high in front of {less}, against {high:g}"
      ear: "the ear is {high:g} {length} above the ground at {more}, against {low:g} at {less}"
      setback: "{more} is {high:,.0f} {length} from the road, against {low:,.0f}"
      over_road: "measured from the pavement, the ear is at {high:+.0f} {length} at {more}, against {low:+.0f}"
  alternative:
    only_one: This study holds one build case, so there is nothing to compare it with.
    traffic: "has {factor:g} times the file's traffic"
    own: has its own {what}
    acquires: "acquires {names}"
    at: "{name} hears {before:.1f} dBA under {first} and {after:.1f} under {other}."
    levels: "From {first} to {other}, levels move by {rise:+.1f} dB on average, and impacts go from {before:g} to {after:g}."
    gained: "Newly impacted: {names}."
    lost: "No longer impacted: {names}."
    wall: "Under {name} the wall costs ${cost:,.0f} and benefits {benefited:g} ({verdict})."
    verdict: "Under {name}: {verdict}."
    undesigned: No wall is designed under {name} yet.
  vote:
    no_wall: No wall is recommended, so there is no vote.
    needed: "If each of the {voters:g} benefited dwellings casts one ballot, it takes {needed:g} in favor."
    weighted: "{voters:g} benefited dwellings vote. Their ballots are weighted, so the number needed depends on who answers."
    assumed: >-
      The policy has no vote rule, so I assume more than half of the ballots cast: a tie fails, a ballot not returned counts
      neither way, and with none returned the vote stays pending.
    cast: A ballot that is not returned counts neither way, and with none returned the vote stays pending.
    consent: A ballot that is not returned counts as in favor, so with none returned the wall goes ahead.
    benefited: A ballot that is not returned counts as not in favor.
  wall:
    none: No wall has been given or designed here.
    heights: "{barrier} is {span} {length} high."
    left_out: "{barrier} runs from station {start} to {end}, and leaves out {count:panel|panels} {panels}."
    other_height: >-
      At {height:g} {length} throughout, {barrier} would benefit {then:g} {then:dwelling|dwellings} against {now:g} now, and its
      area would change by {change:+.0%}. The verdict would be: {verdict}.
    line_starts: It starts where the study's line starts.
    line_ends: It stops where the study's line ends.
    decision: >-
      {verdict}. {impacted:g} {impacted:dwelling is|dwellings are} impacted, and a wall {long:,.0f} {length} long benefits
      {benefited:g}.
    whole_line: >-
      {barrier} runs from station {start} to {end}, the whole line that the study draws for it, so only a longer line could
      extend it.
    height: "Part of {barrier} is fixed at {value:g} {length}: {why}."
    min_height: "Part of {barrier} must be at least {value:g} {length}: {why}."
    max_height: "Part of {barrier} may be no more than {value:g} {length}: {why}."
    unit_cost: "Part of {barrier} is priced at ${value:g} a unit of area: {why}."
    end_height: "A wall's end panels may be no more than {height:g} {length}."
    no_reason: the study gives no reason
    cost: >-
      {barrier} costs {items}: it is {long:,.0f} {length} long and {tall:.1f} {length} high on average, which is {size:,.0f} {unit}
      at an average of ${rate:,.2f}.
  proof:
    optimal: The search proved that no allowed choice of heights on this line does better.
    bounded: "The search ran out of time; a better wall could be at most {gap:.1%} cheaper."
    impossible: The search proved that no allowed choice of heights on this line passes.
    none: No search has proven these heights best; "design the wall" does that.
  lacks:
    tnm: The levels are from my screening model, and must be run in TNM.
    measurements: It holds no measurements, so the model is not validated.
    existing: Some existing levels are missing.
    no_build: Some no-build levels are missing.
    verdict: The wall is not decided yet.
    ballots: No ballots have been counted.
    text: The project's description, the traffic's source and the engineering checks of each wall are for its author to supply.
  plain:
    unknown: "The study has no future noise level for {place}, so I cannot say."
    future: "At {place}, traffic in the loudest hour is expected to reach about {level:g} decibels outdoors with no wall: {like}."
    today: "Today it is about {level:g}, so that is {change}."
    impacted_level: "The agency must consider a wall from {threshold:g} decibels up, so it must here."
    impacted_increase: That is a large enough rise that the agency must consider a wall.
    impacted_indoors: Even indoors, that is loud enough that the agency must consider ways to lower it.
    not_impacted_increase: "That is below the {threshold:g} decibels from which the agency must consider a wall."
    not_impacted_level: That does not call for a wall under the agency's rules.
    not_impacted_indoors: This place is judged indoors, where the noise stays under the agency's limit.
    no_limit: The agency's rules set no noise limit for this kind of land.
    with_wall: "The wall that was studied takes off {reduction:g} decibels, leaving about {level:g}: {change}. The road would still be heard."
    benefited: "That is at least the {needed:g} decibels that the agency counts as real help."
    not_benefited: "That is less than the {needed:g} decibels that the agency counts as real help."
    opposite: "At its nearest, it would stand about {distance:,.0f} {length} away and {height} {length} tall."
    votes: The owners and tenants here get a vote on it.
    no_vote: Only the homes that get that much help vote on it, so this one does not.
    here: the homes here
    levels: "With no wall, traffic in the loudest hour is expected to reach {span} decibels outdoors at {where}."
    rise: "That is up to {rise:.0f} more than today: {change}."
    impacted: "At {count:g} {count:home|homes} or other places, that is enough that the agency must consider a wall."
    none_impacted: That is not enough that the agency must consider a wall for them.
    gains: >-
      The wall that was studied would take {span} decibels off; at best that is {change}. The agency counts {count:g}
      {count:place|places} as really helped.
    size: "The wall that was studied is {long:,.0f} {length} long and {tall} {length} tall."
    cost: "It would cost about ${cost:,.0f}."
    which_home: 'For one home, name its receptor or address: "I live at ...".'
    screening: These are early estimates, which the agency's own model must confirm.
    estimates: These are estimates, and not a promise.
    like_level: "{value:g} decibels is {like}."
    like_fall: "A drop of {value:g} decibels is {like}."
  ends:
    runs: "{barrier} runs {start:,.0f} {length} past the first impacted or benefited receptor, and {end:,.0f} {length} past the last."
    no_overrun: No whole panel stands beyond those receptors, so there is none to cut.
    trial: "I tried it without the panels beyond them. {receptor} loses most, falling from {now:.1f} to {then:.1f} dB of reduction."
    lost: "{names} would no longer be benefited."
    none_lost: Nobody would lose a benefit.
    saves: "It would save ${saving:,.0f}."
    verdict: "The verdict would be: {verdict}."
  trust:
    own: "These figures are from my own {model} model. They are for screening, and are not TNM's."
    mixed: "The levels are the study's own, and my {model} model has a part in the reductions."
    errors: "Allow about {level:g} dB on a level and {reduction:.2g} dB on a reduction. The basis: {source}."
    holds: No test's outcome changes when every level and reduction is moved by that much.
    given: >-
      Every level here comes from the study's own files, and none from my model, so they are as good as the run that made
      them. I only apply the policy to them. "audit the design" checks them against each other.
