# What the federal rule and the agency's policy require.
# The example lines are model-written. docs/topics.md describes the keys.
topics:
  federal_duties:
    title: What does the federal rule require?
    keys: 772, regulation, federal rule, law, federal require
    lines: >-
      what does 23 CFR 772 require | which regulation governs this | what are the federal requirements for a noise study | what
      law says that you have to do this | what are the steps of a noise analysis | how does the process work | how do you decide
      whether to build a wall | who makes these rules | explain the whole process to a new hire | what is the agency obligated
      to do once there is an impact | summarize the noise regulation | what's the procedure from start to finish | is abatement
      required by law | cite the authority for this | why was this study done | what law makes us do this | which regulation
      requires this analysis
    over: define
    say: >-
      For a Type I project the agency must predict the design year's levels, find the impacts, and consider abatement for each. A
      measure that is feasible and reasonable must be built. The agency must also inform local officials about undeveloped land,
      and address construction noise.
    policy: feasibility, design_goal
    source: 23 CFR 772.11, 772.13, 772.17 and 772.19

  complete:
    title: Is the study complete, and does it comply?
    keys: >-
      compliant, comply, complete, missing, checklist, ready submit, outstanding, what missing, what left, what still need,
      deliverable, submittal ready
    lines: >-
      is this compliant with 23 CFR 772 | what is missing from the study | what's left to do on the noise study | is it ready to
      submit | will FHWA accept this | what's left before this can go to tender | what does the report need to contain | will
      this survive review | what else do we need for the environmental document | are we done | does this meet the state's
      requirements | what is still needed before final design | what has to happen before we can commit to the wall | what gaps
      remain in the documentation | does the study have everything that the regulation asks for | what do I still owe the
      reviewer | what's needed to finalize it | is this good enough for the EA | what sections does a noise report need | what
      do I still need to do before submitting | what would make this report approvable | what is required in the final report |
      what has to be in the noise report | what should I check reviewing a barrier analysis | what must the noise report contain
      | what should a reviewer check | is anything missing for FHWA | what goes in a noise study report | what do I look for
      when reviewing a study | is this ready to submit
    shows: omissions
    because: >-
      I cannot certify compliance; that is the agency's finding. A complete study holds the project's description, existing,
      no-build and build levels, a validated model, each wall's tests, the residents' views, a statement of likelihood, distances
      for local officials and a word on construction noise.
    then: '"audit the design" checks the figures, and "write the noise study report" drafts it with its gaps marked.'
    source: 23 CFR 772.11, 772.13, 772.17 and 772.19

  type_one:
    title: Which projects need a noise study?
    keys: type i, type 1, type iii, need study, auxiliary lane, aux lane
    lines: >-
      is this a Type I project | why did we need a noise study | does adding a turn lane trigger an analysis | does repaving
      require a noise study | what makes it Type I | does an auxiliary lane count | do the rules apply without federal money |
      does the whole corridor have to be studied | is adding an aux lane Type I | does a bridge replacement need a noise study |
      does restriping for an HOV lane count | what is a substantial alteration | is adding a lane enough to make this type I |
      does this qualify as a type I project | what distinguishes type I from type ii projects | does this project need a noise
      study | does a ramp change make it Type I | what makes a project Type I
    over: define
    say: >-
      A Type I project is a highway on a new location; a change that halves the distance to a receptor or removes its shielding;
      or the addition of a through lane, an auxiliary lane other than a turn lane, or an interchange ramp. With federal money or
      approval, the whole project then needs a study. A Type II project only adds a wall to an existing highway, by the state's
      choice; a Type III is neither, and needs no study. This study does not record the project's type, so the agency must state
      it.
    source: 23 CFR 772.5 and 772.7

  retrofit:
    title: Can a wall be built without a road project?
    keys: type ii, type 2, retrofit, waiting list, future wall
    lines: >-
      is there a retrofit program | can we get a wall later | what if it gets louder in a few years, will you come back | can we
      apply for a wall some other way | will this be looked at again | is there a waiting list for walls | what is the
      difference between Type I and Type II | can we get a wall if the road isn't being widened | does the state have a Type II
      program | can an existing highway get a barrier | how do we apply for a retrofit wall | what is a Type II project
    say: >-
      An agency need not come back unless another Type I project is planned. Federal money can fund a retrofit only along land
      developed before the highway came, and not where a wall was already found not feasible or not reasonable. Ask the agency
      whether it has a program of its own.
    define: Type II project
    source: 23 CFR 772.7 and 772.15(b)

  must_build:
    title: Must a recommended wall be built?
    keys: >-
      must build, mandatory, commitment, optional, binding, back out, legally build, must wall build, not build lose, not build
      happen, drop wall allowed
    lines: >-
      do we have to build the wall | are we obligated to build these once they're in the EA | can we get out of building it | is
      the wall optional | what happens if we don't build it | is this a commitment | is the wall guaranteed | can the wall still
      be canceled | can we drop a wall because we have no money | is this final | can we defer the walls to a later phase |
      could the decision change in final design | can we value engineer it out | is it a done deal | are we legally on the hook
      to build it if it passes | can we say no to a wall that passes | is it for sure | could they change their mind | what if
      the money runs out, do we still get it | can we cut the wall to save the budget | does recommended mean that it will be
      built | are we locked in | can we back out later | what are the consequences of leaving it out | if we don't build the
      wall, do we lose federal funding | are we obligated to build it once its in the report | can the wall still get dropped in
      final design | are we committed to building a wall once its in the report | can the wall be dropped later | are we
      committed to it | is a recommended wall a promise | could the state back out | do we have to build it if it is feasible
      and reasonable | is it definite that we get the wall
    say: >-
      On a federal-aid project it must: FHWA will not approve the plans unless feasible and reasonable abatement is in them, and a
      short budget is no exception. The environmental document says only that it is likely. Until final design a wall can still
      fall if the benefited vote it down, or if it proves unbuildable or no longer meets the tests.
    shows: outcome
    source: 23 CFR 772.13(g) and (h)

  feasible_reasonable:
    title: What do feasible and reasonable mean?
    keys: feasible reasonable, reasonableness criteria, feasibility criteria
    lines: >-
      explain feasible versus reasonable in plain English | what is the difference between feasible and reasonable | how can it
      be feasible but not reasonable | what tests does a wall have to pass | what are the criteria for getting a wall | what
      does not reasonable mean | who says what is reasonable | what is the difference between the design goal and a benefit |
      feasible vs reasonable, what's the difference again | what distinguishes the design goal from the feasibility reduction |
      why are there both a 5 dB and a 7 dB test | what are the three reasonableness factors | does feasible include engineering
      | what does a wall need to qualify | what is the design goal for | what is the consequence if the design goal is not met |
      does the state let you use front row only for the design goal | feasible vs reasonable, in plain english please | what
      makes a wall reasonable | what does it mean they say a wall is not reasonable | what non acoustic factors bear on
      feasibility | what are the policys feasibility requirements | whats feasible mean | feasible vs reasonable, whats the
      difference | does the design goal apply to first row only or all benefited | what is a design goal | what makes a wall
      reasonable in general | what does it mean for a wall to be not reasonable | what is the difference between feasibility and
      reasonableness | what does a wall have to do to qualify | what tests must a barrier pass | what factors go into
      feasibility | how does the design goal differ from the benefit threshold | how do you decide whether a wall is warranted
    over: define, policy_figures, test_margins
    say: A wall that misses any one test is not built.
    define: feasible, reasonable
    policy: benefit, feasibility, design_goal, cost.max_area_per_benefited, cost.max_cost_per_benefited
    source: 23 CFR 772.13(d)

  why_thresholds:
    title: Where do the thresholds come from?
    keys: threshold come, who decided, arbitrary, approach defined
    lines: >-
      why 66 and not 67 | who decided that 67 is the limit | where does the 5 dB come from | why is the design goal 7 dB | how
      is approach defined | what is the basis for the substantial increase threshold | is the criterion a health standard | why
      is the threshold so high | what is the source of these criteria | is approach 1 dB or 2 below the NAC | what counts as
      approaching the criterion | how big must an increase be to be substantial | why is 5 dB the cutoff for a benefit | what's
      magic about 66 | does the policy meet the federal minimums | is 66 or 67 the number that matters | is the threshold 66 or
      67 | why does an impact start below the criterion | why 10 dB for a substantial increase | where does the 1,600 square
      feet come from | what does approach or exceed mean | is there a legal maximum for highway noise
    over: define
    say: >-
      The federal criteria mark where noise interferes with speech; they are neither health limits nor a legal maximum, and only
      say when a wall must be considered. Each agency then sets an approach of at least 1 dB, a substantial increase of 5 to 15
      dB, a benefit of at least 5 dB and a design goal of 7 to 10 dB.
    policy: criteria.B, approach, substantial_increase, benefit, design_goal
    source: 23 CFR 772, table 1, 772.11(e) and (f), and 772.13(d) and (e)

  which_policy:
    title: Which policy applies, and is it current?
    keys: which policy, policy current, unconfirmed, date policy, edition, revision, guidance
    lines: >-
      which policy applies here | is this the latest version of the state manual | where do the policy values come from | what is
      the typical policy | why are some values unconfirmed | is the cost limit up to date | whose rules are these | why do states
      differ | has the policy been checked against the manual | which edition of the state noise policy was followed | what policy
      was this done under | is this our state's policy | what year is the policy from | which criteria were applied
    over: define
    here:
      - >-
        This study is judged under the {policy} policy. Its source: {policy_source}. || This study is judged under the {policy}
        policy.
    fired: caution.check-manual, caution.old-limit
    because: >-
      Each state writes its own policy within the federal rule, and must revisit its cost limit at least every five years. I
      cannot see whether a manual has changed, so check the figures against the current one.
    then: '"show the policy" lists each figure and marks the unconfirmed.'
    source: 23 CFR 772.7(b) and 772.13(d)(2)(ii)

  exceptions:
    title: Can an exception be made for a wall that fails?
    keys: exception, waiver, override, political, discretion
    lines: >-
      can we build it anyway | the senator wants a wall there, can we do it | can the director override the cost limit | is
      there a waiver for a near miss | can we build it with state money | can you make an exception for us | what if the council
      insists on a wall that fails | it only just misses, can't we round in its favor | can politics get them a wall | could we
      build it as a goodwill gesture | what if we build the failing wall regardless | can we build it anyway if it fails | can
      the cost limit be waived | can the commissioner override the result | is there a variance for a near miss | it only just
      fails, can we still build it
    scope: rejected
    say: >-
      Not with federal money: a wall must meet every required test, and the agency must apply its policy uniformly across the
      state. Whether it may build one wholly with other money is a matter for its own policy and counsel.
    shows: decision
    source: 23 CFR 772.7(b), 772.13(d)(2) and 772.15(a)

  third_party:
    title: Can others pay toward a wall that fails?
    keys: third party, chip in, pay difference, contribute, ourselves, hoa, donate
    lines: >-
      what if we neighbors chip in for the wall | can the city pay the difference | can the HOA cover the extra cost | is third
      party funding allowed | could the developer contribute to make it reasonable | can we pay for it ourselves | can the town
      pay for a nicer finish | can the county kick in the rest | could we raise the money among the neighbors | can a local
      match close the gap | can the school district pay to make it taller | can the county pay the difference on the wall that
      failed | can the town chip in to get a failing wall over the line | can we chip in to make up the cost difference | can we
      build a wall that fails the cost test if the city wants it | can the city pay the difference so it passes | can the HOA
      cover the amount over the allowance | could we pay for the wall ourselves | can a developer contribute to make it
      reasonable | can local money rescue a wall that failed | can neighbors raise the extra money
    say: >-
      Neighbors are never asked to pay for a wall that passes, and cannot pay to make one pass: on a federal-aid project, others'
      money may not make a wall feasible or reasonable. It may buy extras, such as a finish or planting.
    source: 23 CFR 772.13(j)

  other_measures:
    title: What can be done besides a wall?
    keys: besides wall, instead wall, other measures, other options, alternatives wall, other abatement
    lines: >-
      were alternatives to walls evaluated | what other abatement measures were considered | is there anything else that you can
      do for us | what are the options if a wall fails | what can we offer the homes with no wall | was traffic management or a
      buffer considered | could the road be lowered or moved instead | is a wall the only choice | what about a tunnel or a lid
      | if no wall then what | what else could reduce the noise | did you look at shifting the alignment | which abatement
      measures are eligible | are there cheaper ways than a wall | so we just have to live with it | what do we owe people are
      impacted but dont get a wall | what alternatives to barriers must be considered | what do we owe impacted homes that get
      no wall | what else can be done if a wall fails | what other abatement has to be considered | are there options other than
      a barrier | what can be offered instead of a wall
    say: This study evaluates barriers only; the report must say why other measures were set aside.
    asks:
      - any advice about other measures

  undeveloped_land:
    title: How is undeveloped land treated?
    keys: undeveloped, vacant, local officials, future development, zoning, planners, empty lot, future land, planned development
    lines: >-
      what information goes to local officials for undeveloped land | do we have to protect vacant lots | what about the
      subdivision that is planned | how far back should new homes be built | what do we tell the county planners | was future
      development considered | I plan to build on my empty lot | what must be sent to local officials about undeveloped land |
      how must undeveloped land be addressed | what information must be given to local officials | do vacant lots need to be
      analyzed | what about the empty field that may be developed | do we abate for future subdivisions | what do we tell the
      planning department | how is permitted but unbuilt land handled
    say: >-
      Land with a building permit by the date of public knowledge is studied as if built. Other undeveloped land gets no
      abatement, but local officials must be told how far from the road each criterion will be approached.
    here:
      - "Marked as undeveloped: {undeveloped}. || This study marks no receptor as undeveloped land."
    then: '"how far is the contour" gives those distances.'
    source: 23 CFR 772.11(c)(2) and 772.17

  public_knowledge:
    title: Does it matter when a home was built?
    keys: public knowledge, permit, cutoff, predate, built after
    lines: >-
      what is the date of public knowledge | do homes permitted after the FONSI count | we were here before the highway | I just
      bought the house, do I still count | does it matter who was there first | what is the cutoff date for new construction |
      were building permits checked | do new houses qualify | why would the date of public knowledge matter for the apartments |
      the subdivision is platted but not built, does it count | I've lived here forty years, doesn't that count | if someone
      builds next year do they get a wall | what is the date of public knowledge and why would it matter for the apartments home
      | define date of public knowledge | if a developer builds new houses next year do we owe them a wall | does it matter that
      the homes were built after the freeway | we moved in after the highway was there, do we still count | our subdivision is
      newer than the road, does that matter
    over: define
    say: >-
      When the owner moved in does not matter, though some policies allow more for homes older than the road. The study records
      neither that date nor any permits.
    define: date of public knowledge
    policy: cost.max_cost_if_homes_predate_road
    source: 23 CFR 772.5 and 772.11(c)(2)

  how_vote:
    title: How does the vote work?
    keys: >-
      vote, viewpoint, majority, solicit, petition, say no, non response, survey, how vote, vote not, when resident asked, ballot
      back, after vote, turnout, quorum, tally
    lines: >-
      how are the residents' viewpoints collected | were the residents' viewpoints solicited | what happens if they vote no |
      what if nobody returns the ballot | how many yes votes do we need | can the residents reject the wall | when do we poll
      the owners | are front row votes weighted more | can one owner veto it | have the neighbors been asked | does a
      non-response count as a yes | what if the vote is a tie | if most of us say no, what happens | how are non-responses
      treated in the viewpoint survey | does the school get one vote or several | who votes for the park or an apartment
      building | how are owner and tenant votes weighed | how do we run the balloting | what if the residents don't want it |
      what response rate is needed | can the vote be redone | what if the landlord and the tenants disagree | does the public
      get a say | when do we have to go out to the residents | what happens after we send the ballot back | how are the ballots
      counted | what if only half respond | what percentage has to agree | how long do we have to vote | how are tenant votes
      weighted against owners | does the school home get one vote or several | when do we poll the residents | how do we go
      about asking residents if they want it | who votes for a public park | how do we ask the residents whether they want it |
      when are the ballots sent | how is the viewpoint survey done | how are owners' and tenants' votes weighted | who votes for
      a park or a school | how are the votes counted | how long do people have to respond | does the front row's vote count more
    over: vote, define
    say: >-
      The owners and tenants of each benefited dwelling are asked, usually by ballot in final design, and a wall that they turn
      down is not built. A park or school is asked through its owner.
    policy: vote
    shows: votes_needed
    here:
      - The study holds {ballots} {ballots:ballot|ballots}.
    tests: vote
    then: '"who gets a ballot" lists the voters.'
    source: 23 CFR 772.13(d)(2)(i)

  likelihood_meaning:
    title: What is a statement of likelihood for?
    keys: likelihood, nepa, fonsi, environmental document
    lines: >-
      what goes in the NEPA document | what do we have to say in the EA | why does it say likely and not will | when is the
      statement of likelihood needed | what commitment language should we use | what must be decided before the FONSI | is a
      statement of likelihood a commitment | what does likely to be built mean | what must a statement of likelihood contain |
      what is a statement of likelihood | why does it say likely and not definitely | what goes in the likelihood statement
    say: >-
      Before the environmental decision, the agency must name the walls that are feasible and reasonable and likely to be built,
      and the impacts with no abatement. It says "likely" because final design and the vote are still to come.
    asks:
      - statement of likelihood
    source: 23 CFR 772.13(g)

  redo_study:
    title: When must the study be redone?
    keys: >-
      reevaluation, redo study, design changes, shelf life, design build, expire, stale, re evaluation, re evaluate, update study,
      reopen
    lines: >-
      do we need to redo the analysis if the design changes | how long is the study valid | what triggers a reevaluation | the
      traffic forecast was updated, do we start over | what happens under design-build | does the contractor get to change the
      wall | do we rerun it in final design | do we need another public hearing if the height changes in final design | if the
      profile shifts do I have to rerun | does a change to the wall reopen the NEPA document | do we have to revote if the wall
      changes | what triggers a re-evaluation after the date of public knowledge | how old can the study be | when does the
      analysis need updating | do we have to redo all this if the alignment shifts | when does a noise study need to be re
      evaluated | what happens if the project is delayed for years | does the study expire | how long is a noise study good for
      | if the design changes do we start over
    say: >-
      Redo it when the alignment, profile, traffic or land use changes enough to move a level or a verdict, and confirm each wall
      in final design. The agency decides that when it re-evaluates the environmental document. Under design-build, the final wall
      must still meet the rule.
    then: '"how sensitive is the result" shows how much change this one can take.'
    source: 23 CFR 771.129 and 772.13(i)

  construction_noise:
    title: What about noise during construction?
    keys: >-
      construction noise, during construction, night work, pile driving, jackhammer, bulldozer, backup alarm, work hours, crews
    lines: >-
      has construction noise been addressed | how loud will the construction be | will they work at night | how bad will it be
      while they build it | can the wall go up first to block the construction | what do we have to say about construction noise
      | will there be dust and noise from the work | how long is the noise from construction going to last | will they be
      hammering outside my window | what hours will the crews work | is construction noise covered in the study | what gets done
      about noise during construction | does the regulation require construction noise to be addressed | will the construction
      be noisy | is construction noise regulated | what will be done about the noise while they build | do we have to analyze
      construction noise
    say: >-
      This study predicts traffic only. The agency must also name the places that construction noise may affect and put measures
      in the plans, such as limits on hours, mufflers, or building walls early. Ask it about working hours.
    then: With a table of the equipment, "run construction on FILE" predicts the levels.
    source: 23 CFR 772.19

  insulation:
    title: Will windows or insulation be paid for?
    keys: window, insulate, soundproof, air conditioning, glazing
    lines: >-
      will the state pay for new windows | can you soundproof my house | could we insulate the homes instead of building a wall
      | is the school eligible for insulation | can I get a grant for double glazing | would new windows be cheaper than the
      wall | do we owe the church air conditioning | can I get new windows paid for instead | is there money for soundproofing |
      can we offer windows to the homes without a wall | will you insulate the classrooms | can I get new windows paid for
      instead, who do I call | will the state pay for new windows if theres no wall | can the state pay for new windows instead
      | will they pay for new windows if there is no wall | can I get soundproofing | will the state insulate the school | can
      we get air conditioning paid for
    say: >-
      Not for homes, as a rule. Federal highway money pays for insulation only at category D buildings, such as schools, churches
      and hospitals, that are impacted indoors. Tight, heavier windows do help indoors, at the owner's cost unless the state has
      its own program.
    here:
      - "Judged indoors in this study: {indoors}."
    source: 23 CFR 772.15(c)

  buyout:
    title: Could the homes be bought instead?
    keys: buyout, buy homes, purchase, buy out
    lines: >-
      would it be cheaper to just buy the two houses | can we buy them out instead of building the wall | will the state buy my
      house because of the noise | is acquisition an abatement option | can I ask for a buyout | would it be cheaper to buy the
      houses | can the state purchase the homes instead of a wall | is acquisition an abatement measure | why not just buy them
      out | can I ask to be bought out
    scope: rejected
    say: >-
      I cannot compare that, since the study holds no property prices. As noise abatement, federal money buys mainly undeveloped
      land as a buffer, and not homes; where a wall fails the tests, the rule requires no purchase in its place.
    here:
      - The wall that was studied would cost ${cost:,.0f} and benefit {benefited:g}.
    source: 23 CFR 772.15(c)

  who_decides:
    title: Who decides whether a wall is built?
    keys: who decides, final say, who approves, authority, who decide, who approve
    lines: >-
      who makes the final decision | who has to approve the walls | does FHWA have to sign off | does the city council get a say
      | is it up to the state or the feds | who signs the noise report | who has to approve this | whose call is it | can the
      town veto the wall | who has the last word | does fhwa have to approve the study | who decides in the end whether we get
      the wall | who has the last word on the wall | does FHWA have to approve it | who signs off on the walls
    over: show_verdict, explain
    say: >-
      The highway agency decides, under its noise policy and with the views of the benefited owners and tenants. FHWA approves the
      policy, and the plans of a federal-aid project. I only apply the policy's tests.
    shows: outcome
    source: 23 CFR 772.7 and 772.13

  who_pays:
    title: Who pays for the wall?
    keys: >-
      who pays, tax, funding, federal share, assessment, reimburse, eligible, who pay, me pay, we pay, federal money, cover cost,
      state pay wall, foot bill
    lines: >-
      do I have to pay anything | who pays for these | will my taxes go up | is it eligible for federal funds | what is the
      federal share | will we be charged for the wall | where does the money come from | does it come out of the project budget
      | is it free for homeowners | do we have to pay anything toward it | is this coming out of my pocket | does the city have
      to contribute | whose money is it | will the feds cover the walls | will there be a bill | does federal money cover this
      or is it on the state | who foots the bill | is the wall federally reimbursable | what is the local match | are noise
      walls eligible for federal money | do we have to chip in for it | whats the federal share on noise walls | is federal
      money available for these walls | who pays for the wall, us or the feds | do I have to pay anything toward it | do we have
      to chip in | will this come out of our pocket | will residents be billed for the wall | is the wall federally funded |
      will my taxes go up to pay for it | is there an assessment on homeowners | what is the state's share
    say: >-
      A wall that is feasible and reasonable is a cost of the highway project, and the neighbors are not asked to pay. Federal aid
      covers the same share as for the rest of the highway, and the agency pays the remainder. This study holds no funding plan.
    source: 23 CFR 772.15(a) and (c)

  other_standards:
    title: How does this relate to HUD's, OSHA's or local limits?
    keys: hud, osha, epa, ordinance, world health, local limit, bylaw, fta, ceqa
    lines: >-
      is this the same as the HUD standard | doesn't this violate the city noise ordinance | the EPA says 55, why do you use 67
      | how does this compare with the WHO guideline | is that level even legal | does OSHA's limit apply | is the highway
      breaking the law | does the park home raise a 4 f constructive use issue | is there a legal limit on highway noise |
      doesn't the city noise ordinance apply | does this meet HUD's standard | isn't that over the EPA limit
    say: >-
      They are different tests. The highway criterion is for the loudest hour, and only says when a wall must be considered; it is
      not a legal limit. HUD and EPA use a 24-hour level (Ldn), OSHA covers workers, and local ordinances seldom reach highway
      traffic. I apply only the agency's policy here.
    policy: criteria.B
    source: 23 CFR 772, table 1; 24 CFR 51, subpart B

  documenting:
    title: How should a finding be documented?
    keys: document, write up, appendix, wording
    lines: >-
      how do I document a wall that's feasible but not reasonable | what would FHWA want to see in the appendix | how should I
      word the conclusion | what tables go in the report | what do I write for the area with no wall | how do I respond to the
      reviewer's comment | what backup do I need to keep | what documentation is required a barrier is found not reasonable |
      how do I write up a wall that fails | what should the report say about the rejected barrier | what wording do I use for
      not reasonable | what has to be on file for the decision | how do I record the finding
    scope: rejected
    say: >-
      For each area, give the impacts, the best wall that was found with its size, cost and benefits, and each test with its
      figure and limit; then name the impacts left unabated. Append the traffic, the measurements and the model's files.
    shows: verdict
    then: '"write the noise study report" drafts all of that.'
    source: 23 CFR 772.13(g)

  citations:
    title: Which section of the rule says so?
    keys: cite, citation, what section, cite section, paragraph, subsection, where written, chapter verse
    lines: >-
      cite the section that requires a noise reduction design goal | which paragraph of 772 covers feasibility | where does the
      regulation say that | give me the citation for the cost test | what is the regulatory basis for that | where is that
      written | which part of the CFR requires validation | what is the citation for that | which paragraph of 772 covers it |
      where in the regulation does it say so | give me the CFR reference | what section sets the design goal | cite the rule
    say: >-
      In 23 CFR 772: definitions and Type I are in 772.5; TNM and the loudest hour in 772.9; validation in 772.11(d); approach and
      substantial increase in 772.11(e) and (f); feasibility in 772.13(d)(1); viewpoints, cost and the design goal in
      772.13(d)(2)(i), (ii) and (iii); benefit in 772.13(e); likelihood in 772.13(g); third-party funds and cost averaging in
      772.13(j) and (k); eligible measures in 772.15; local officials in 772.17; and construction in 772.19.
    then: '"why" after any answer gives the source of each step.'

  sight_required:
    title: Must the wall break the line of sight?
    keys: must line sight, must stack, see trucks
    lines: >-
      is breaking line of sight required | do we have to block the truck stacks | why does it pass when you can still see the
      trucks | is line of sight a federal requirement | will I still see the tops of the trucks | does the wall have to block
      the view of the trucks | is breaking line of sight mandatory | is there a line of sight rule | must the barrier hide the
      exhaust stacks
    say: >-
      The federal rule does not require it. Some agencies do, and a study asks for it with "line_of_sight: true" on the barrier.
    define: line of sight
    asks:
      - does the wall break the line of sight

  votes_needed:
    title: How many votes does it take, and how is silence counted?
    keys: how many vote, yes vote, half vote, tie, nobody return, not return ballot, non response, vote needed
    lines: >-
      how many yes votes does it take | how many have to vote no to kill it | if half vote against it is it dead | what happens
      if nobody returns their ballots | what if the vote is a tie | does not answering count as a no | how are non-responses
      treated | what majority is needed | what percent must be in favor | how many ballots do we need back | how many of my
      neighbors have to say yes | if I dont send the ballot back does that count as a no | is it a simple majority | what
      percent has to agree | what if nobody answers | what if the vote is tied | does not responding count as a yes | if half
      vote no is it dead | what if no one votes | what if people don't send their ballots back | what if only a few respond
    over: vote, advice
    shows: votes_needed
    tests: vote
    policy: vote
    source: 23 CFR 772.13(d)(2)(i)

  reasonableness_factors:
    title: What must a wall meet to be reasonable?
    keys: reasonable factor, three factor, reasonable require, reasonable optional
    lines: >-
      what does 772.13 require for reasonableness | what are the three required reasonableness factors | which reasonableness
      criteria are mandatory | what optional factors may a state use | what goes into reasonableness | must all the
      reasonableness factors be met | what does it mean when a wall is not reasonable | list the tests of reasonableness | which
      factors decide if a wall is reasonable | what are the mandatory reasonableness criteria
    over: define
    say: >-
      Three things, all together: the views of the benefited owners and tenants, a cost within the agency's allowance, and its
      design goal of 7 to 10 dB. Optional factors, such as the date of development, may not alone rule a wall out.
    policy: design_goal, cost.max_area_per_benefited, cost.max_cost_per_benefited, vote
    source: 23 CFR 772.13(d)(2)(iv) and (v)

  approach_meaning:
    title: What counts as "approaching" the criterion?
    keys: approach, approach exceed, approach mean
    lines: >-
      what counts as approach under the federal rule | what does approach mean with respect to the NAC | how close to the
      criterion is approaching it | why 66 and not 67 | is approach always 1 dB | who sets the approach level | how does the
      state define approach | why is 66 an impact when the criterion is 67 | remind me, is approach 1 db or 2 below the nac |
      why is the threshold 66 and not 67 | how close to the NAC counts as approaching | who sets the approach margin
    over: define
    at:
      - "{place} will hear {build:.1f} dBA, where an impact starts at {outdoor_threshold:g}."
    here:
      - >-
        Under the {policy} policy a level within {approach:g} dB of the criterion approaches it, so a home, whose criterion is
        {home_criterion:g} dBA, is impacted from {home_threshold:g}.
    because: The federal rule has each agency set that margin, at no less than 1 dB.
    source: 23 CFR 772.11(e)

  outdoor_use:
    title: What counts as an outdoor place of frequent use?
    keys: balcony count, frequent human use, exterior area, outdoor use, patio count, porch count, deck
    lines: >-
      do balconies count as exterior areas of frequent human use | is a patio an area of frequent human use | what is frequent
      human use | does a front porch count | what if an apartment has no balcony | is a parking lot an outdoor use area | does
      the hotel pool count as outdoor use | where does the receiver go on a townhome with a balcony | do hotels home require
      analysis if there is no outdoor use area | what is an area of frequent human use | does a parking lot count as outdoor use
      | is a porch an exterior use area | what if a building has no outdoor space | do patios and decks count
    over: define
    say: >-
      A home's balcony, patio or yard counts, as a rule, and gets a receptor at its own height; so does a hotel's pool or a
      school's playground. Parking lots and walks do not. Apartments with no such place are usually represented at their shared
      outdoor area; a hotel or office with none needs no receptor, and a school or church is then judged indoors. The agency's
      manual has the last word.
    here:
      - This study's upper-floor receptors are {upstairs}.
    source: 23 CFR 772.5 and 772.11(b)

  no_build_impacts:
    title: What if it is loud even without the project?
    keys: nobuild impact, nobuild abatement, nobuild louder, even nobuild
    lines: >-
      does the rule require abatement for no-build impacts | why do we have impacts even in the no build | why does noise go up
      even if we don't build | do we owe a wall under the no build | why is no build louder than existing | is a no build level
      over the criterion an impact | will it get louder without the project | do we mitigate the do nothing case | does 23 cfr
      772 require abatement for no build impacts | do we have to mitigate the no-build | is abatement required if the project is
      not built | are no-build exceedances impacts
    say: >-
      Traffic grows with or without the project, so no-build levels are usually above today's and may pass the criterion. They
      need no abatement: that is considered only for the build case of a Type I project.
    at:
      - "{place}: {existing:.1f} dBA today, {no_build:.1f} without the project and {build:.1f} with it."
    here:
      - "These scenarios scale the build traffic: {scaled}."
    source: 23 CFR 772.5 and 772.13(a)

  cost_averaging:
    title: May costs be averaged over walls, or walls be judged as one?
    keys: cost averaging, average cost wall, one system, combine wall, pool, lump together
    lines: >-
      is cost averaging across barriers permitted | can adjoining walls be evaluated as one system | can the cheap wall carry
      the expensive one | can we pool the areas so that the failing wall passes | may two walls be combined for the cost test |
      can I lump the barriers together | does the rule allow averaging among common noise environments | should the walls be
      judged together or separately | can I average costs across the wall and the wall | may the wall be cost averaged under the
      federal rule | can a cheap wall carry an expensive one | is it allowed to pool the costs of several walls | what are the
      rules for cost averaging | can two barriers be judged together
    scope: all
    say: >-
      The federal rule allows averaging among areas where the agency's policy provides for it, no area exceeds twice the cost
      limit, and together they meet it. Walls within one area are always judged as one system.
    here:
      - "{averaged} averages its walls' costs."
    tests: cost
    then: In a project, "average the costs" tries it.
    source: 23 CFR 772.13(k)

  isolated_home:
    title: Must a wall be studied for a single home?
    keys: isolated, single home, lone, only one home, one house wall
    lines: >-
      do we have to evaluate a wall for one isolated house | is a single impacted home enough for a barrier | what about a lone
      farmhouse | can one house get a wall | must abatement be considered for an isolated receptor | how many impacted homes
      does it take to study a wall | can I skip the barrier analysis for a single receptor | is there a minimum number of homes
      | how do I treat an isolated impacted home | does a single house ever get a wall | do I have to evaluate a barrier for one
      home | is there a minimum number of homes for a wall
    say: >-
      Abatement must be considered for every impact, even a lone one. The policy sets how many impacted dwellings a feasible wall
      must help, and a wall for one home seldom meets the cost limit; say so in the report, with the figures.
    policy: feasibility, cost.max_area_per_benefited, cost.max_cost_per_benefited
    source: 23 CFR 772.13(a) and (d)

  feasibility_factors:
    title: What besides noise bears on feasibility?
    keys: non acoustic, engineering feasible, constructability, feasible factor
    lines: >-
      what non-acoustic factors bear on feasibility | what engineering factors can make a wall infeasible | can utilities or
      drainage make it not feasible | does sight distance count in feasibility | can driveways rule a wall out | is
      constructability part of feasibility | what makes a wall infeasible besides the decibels | can we reject a wall for safety |
      what does engineering feasibility cover
    say: >-
      Safety, the wall's height, topography, drainage, utilities, maintenance and its access, and access to the properties beside
      it, such as driveways. I test only the noise and the limits that the study states; the rest is for the engineers to judge.
    shows: site_limits
    source: 23 CFR 772.13(d)(1)(ii)

  whom_tests_count:
    title: Which dwellings does each test count?
    keys: design goal apply, design goal row1, feasible count, test apply
    lines: >-
      does the design goal apply to first row only or all benefited | which receptors count toward the design goal | is
      feasibility measured on the front row | how many homes need 7 dB under the policy | who has to get 5 dB for feasibility | do
      back row homes count in the design goal | does the 7 dB have to be at an impacted home | is the feasibility share of
      impacted or of benefited
    tests: feasibility, design_goal
    because: >-
      The federal rule applies feasibility to impacted dwellings and the design goal to benefited ones. Each agency says how many,
      and some count only the first row.
    policy: feasibility, design_goal
    source: 23 CFR 772.13(d)
