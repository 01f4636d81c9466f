# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
# The model wrote in the voices of very formal and very terse writers.
classify the impact at R3: |
  Good morning. I am reviewing a noise study and would like to know the impact classification at receptor R3.
  need impact call on R3 · how does R3 get classified · R3 - is it an impact? what type?
  Is R3 an impact by level or by increase? · classify receiver no. 3
  hey can u tell me how bad the noise impact is at r3 · whats the impact look like over at R3
  is the third house impacted, and how severely · could you assess R3 for impacts · check R3 for an impact
  I live at R3, how impacted am I · impact @ R3 · the family at R3 keeps calling. what's their impact class?
  for R3, severity of impact please · what level of impact is R3 looking at · how would the impact at R3 be categorised
  grade the noise impact for dwelling 3 · is R3's impact minor, moderate or severe · which class of impact has R3
  tell me what kind of impact we've got at R3 · whether R3 is impacted · does R3 qualify as impacted
  size up the impact at R3
show the impacted receptors: |
  I'd be grateful for a list of the impacted dwellings. · which addresses will be impacted by the project
  show me everybody with an impact · impacts? · who all's gonna be impacted · table of impacted receivers please
  enumerate receivers having impact · which homes get too much noise · can you highlight the impacted ones
  what are the impacted locations · I have to send letters to the impacted homes, which are they
  just the impacted ones, please · which receptors are flagged as impacted · run me through the impacted houses
  identify noise-impacted properties · what receivers have impact · print out impacted recs
  who is affected by this road · names of the impacted receptors · show only those receptors that are impacted
change the criterion to 64: |
  Would you be so kind as to amend the criterion to 64 dB(A)? · nac 64 · go with a 64 dBA criterion
  I'd like to evaluate impacts against 64 dBA · set the impact threshold at sixty four decibels · criterion's 64 now
  FHWA wants the criterion at 64 · move the criterion to 64 for me would you · let the criterion be 64
  override the NAC with 64 · the limit for impacts should be 64 dB · make it 64 for the noise criterion
  use a criterion of 64 from now on · reset the criterion to 64 · criterion is to be 64
  we need the criterion changed to 64 · change noise criteria level to 64 dba pls
  revise the abatement criterion downward to 64
use the kentucky policy: |
  Kindly apply the Commonwealth of Kentucky's noise policy. · kentucky pls · we should be on the Kentucky policy
  wrong state, use Kentucky · put it on Kentucky rules · I work for KYTC so use our policy
  Kentucky's the state, switch to its policy · let's follow what Kentucky does · select the Kentucky preset
  change the agency to Kentucky · use the policy for the state of Kentucky · analyse this using Kentucky's guidance
  can we run under Kentucky instead · make Kentucky the active policy
  the site is in Kentucky, so go with their criteria · use the Bluegrass State's policy
  adopt KYTC's noise analysis and abatement policy · policy = kentucky · switch policies to Kentucky
design a barrier: |
  I would like you to prepare a noise barrier design for this site. · wall design go · need a barrier here
  can u design a wall 4 me · let's see a wall design · make a noise barrier for the neighborhood
  work out what wall we need · design noise abatement for the impacted homes · propose a sound barrier
  we have impacts, so design a wall · generate a barrier layout · get started on a barrier design · design one for me
  figure out the barrier · would you design a wall along the highway · optimise a barrier
  come up with a noise wall for this stretch of road · engineer a barrier to shield the houses
  I guess we need a wall. Design one. · build me a wall · do a barrier design
  sketch out a noise wall for these receivers
design the cheapest barrier: |
  Please determine the barrier design of least cost. · cheapest wall go
  whats the cheapest barrier we can get away with · design a wall but keep it as cheap as possible
  find a barrier that meets the requirements at the lowest cost · minimise the cost of the barrier
  I need the absolute cheapest wall that still works · design for minimum cost
  low cost is the goal, design the cheapest wall · give me the least pricey barrier
  go as cheap as you can on the wall design · optimise for cost · what's the most affordable wall you can come up with
  design the wall that's easiest on the budget · lowest-dollar barrier please · make me the cheapest noise wall there is
  cheapest compliant barrier · design the less expensive barrier possible
what should I change: |
  What modifications would you recommend? · what now · it fails, what do I do · what would make it better · any ideas
  what do you think I should alter · how should I adjust the wall · what's worth changing
  give me some advice on what to change · which panels should I adjust · I don't know what to change
  where can this be improved · what would an expert change here · what changes do you propose · suggest improvements
  what to change? · how could we do better · what ought I to alter · tell me what you'd do next
which panel contributes most at R2: |
  Which barrier segment is the dominant contributor at receptor R2? · worst panel for r2
  what's the noisiest section as heard from R2 · which panel leaks the most at R2
  at receiver two which segment matters the most · who's the top contributor at R2
  which panel is responsible for most of the sound at R2 · which panel affects R2 the most
  where along the wall does R2's noise mostly come from · show panel contributions at R2
  which section is driving the level at R2 · R2 - which panel dominates · which segment has the greatest effect on R2
  identify the controlling panel for R2 · which one of the panels adds the most noise at house 2
  what part of the barrier is letting the most through for R2 · most important panel for R2
raise panel 4 by 2 ft: |
  Kindly increase the height of panel no. 4 by two (2) feet. · p4 +2 · yo bump 4 up 2 ft · panel 4 could use 2 more feet
  make the fourth segment two feet higher than it is now · raise panel 5, sorry, panel 4 by 2 ft
  raise panel 4 by 3 ft, I mean 2 ft · R2 is still over, so let's put another 2 feet on panel 4
  I want to see panel 4 raised 2 ft · have panel 4 go up by two feet · panel 4 should be 2 ft higher
  build panel 4 up another two feet · 2 ft more on panel 4 · up panel 4 by 2 · grow section four by two feet
  add a two-foot extension on top of panel 4 · give segment 4 a 2 ft boost · lift #4 two feet
  increase by 2 ft the height of panel 4 · the client wants panel 4 two feet taller · panel 4 is low. add 2 ft.
  tack 2 feet onto the 4th panel · let's go up 2' at panel 4
lower panel 6 by 2 ft: |
  Kindly reduce panel no. 6 in height by two feet. · p6 -2 · drop 6 two feet · panel 6 could stand to lose 2 ft
  make the sixth segment two feet lower than it is now · 2 ft less on panel 6 · I want to see panel 6 lowered 2 ft
  have panel 6 come down by two feet · panel 6 should be 2 ft shorter · cut panel 6 down by 2'
  subtract two feet from section 6 · give segment 6 a 2 ft haircut · sink panel six 2 feet · let's go down 2' at panel 6
  we're over budget so trim panel 6 by 2 ft · panel 6 blocks the view. lower it 2 ft
  take panel 6 down a couple of feet · reduce by 2 feet the height of the panel 6 · dial panel 6 back two feet
  chop 24 inches off panel 6
set panels 3 to 6 to 14 ft: |
  Please assign a height of 14 feet to panels 3 through 6 inclusive. · 3-6 at 14' · panels 3 4 5 6 to 14 ft
  make panels three, four, five and six fourteen feet · I want 14-ft panels from 3 to 6
  from panel 3 up to panel 6 go 14 feet · let sections 3 thru 6 be 14 ft
  fourteen feet for the third to the sixth panel · set segs 3–6 = 14 · change panels 3 to 6 so they're 14 ft
  each of panels 3 to 6 needs to be 14 feet high · run panels 3 through 6 at 14 ft · make 3 through 6 all 14 footers
  use 14 ft as the height for panels 3-6 · panels 3 to 6: height 14 · get panels 3-6 to 14 ft
  fix the heights of panels 3 to 6 at exactly 14 ft · put the tops of panels 3-6 at 14 feet above ground
extend the wall: |
  Please increase the overall length of the noise barrier. · longer wall · make it go further
  the end houses aren't covered, so extend the wall · can the wall be made longer · add a few more panels
  lengthen it some · I think the barrier should be extended · take the wall farther down the highway · add length
  let's have the wall run longer · extend the ends of the wall · the wall stops too soon, extend it
  expand the barrier's length · stretch it out · need more wall · give it some extra length
  extend the wall past the last house
make it a berm: |
  Please substitute an earthen berm for the wall. · berm pls · go berm · what I really want is a berm
  let's do earth instead of a wall · change from a wall to a berm · turn the barrier into a dirt mound
  we've got lots of spare dirt, so use a berm · I'd rather have a berm · use a landscaped berm in lieu of the wall
  make that a berm instead · can the wall be a berm instead · switch the barrier type over to earth berm
  do it with a berm · walls are ugly. make it a berm · berm rather than wall · the barrier should be a berm
keep it under 16 ft: |
  The barrier height shall not exceed 16 feet. · <16 ft · height ≤ 16' · nothing taller than sixteen feet please
  don't make it any higher than 16 ft · 16 ft tops · restrict all panels to a maximum of 16 feet
  the city won't allow anything over 16 ft · I need it to stay under 16 feet tall · maximum wall height is 16 ft
  no more than 16 feet high · cap it at 16 feet · keep all the panels at or below 16 ft · let's not go past 16 ft
  the wall may be at most 16 ft · there's a 16 ft height limit · make sure no panel is over 16 ft
  we have a height restriction of 16 feet · keep the thing shorter than 16 ft · under 16 ft please
  can't have it taller than 16' · it needs to be less than 16 feet in height · set the max panel height to 16
keep it under $500,000: |
  The total cost shall not exceed $500,000. · <$500k · cost ≤ 500000 · nothing more than half a million
  don't blow past $500,000 · restrict spending to $500,000 · the council won't pay more than $500,000
  I need it to come in under 500K · maximum budget is five hundred grand · cap spending at half a million bucks
  keep the total at or below $500,000 · let's not go past $500k · there's a $500,000 limit
  make sure it doesn't cost over $500,000 · we have $500,000 available · under $500k please
  can't spend more than 500,000 dollars · it needs to cost less than $500,000 · my budget's 500k
  work within a budget of 500,000 USD · hold the cost to $500,000 · I've only got 500 thousand for this
  $500,000 ceiling on the project
make sure R5 is benefited: |
  Please ensure that receptor R5 qualifies as a benefited receptor. · R5 must benefit · gotta benefit r5
  I need R5 to get a benefit no matter what · make certain the fifth house is benefited · see that R5 gets benefited
  include R5 among the benefited receptors · it's a requirement that R5 is benefited · lock in a benefit for R5
  R5 is the mayor's house, so make sure it's benefited · I want the wall to benefit R5
  get receiver 5 over the benefit threshold · bring R5 up to benefited · make it so R5 benefits
  R5 has got to be protected · can you make sure R5 ends up benefiting · treat R5 as a must-benefit
  prioritize getting R5 benefited · don't let R5 go unbenefited · do whatever it takes to benefit R5
  R5 benefited is mandatory
what does it cost: |
  Could you please provide the estimated cost of the barrier? · $? · how much · whats the damage
  what would this wall run · how pricey is it · what's the bottom line on cost · total price · what am I paying for this
  how much money will it take · cost estimate for the current design · tell me the cost · what's it come to in dollars
  how much is all this gonna be · what will it cost to build the wall · what is the expected construction cost
  give me a dollar figure · how big is the bill · what's the wall worth in dollars
is it feasible: |
  Does the proposed barrier satisfy the feasibility requirements? · feasible y/n · so is it feasible or what
  is it doable · does it work from a feasibility standpoint · check if the wall is feasible · will this pass as feasible
  have we met feasibility · is this design acoustically feasible · am I ok on feasibility · would you say it's feasible
  feasibility check · can you confirm it's feasible · is the barrier a feasible one · let me know whether it's feasible
  does it count as feasible · what's the feasibility verdict
is it reasonable: |
  Does the proposed barrier satisfy the reasonableness requirements? · reasonable y/n · so is it reasonable or what
  does it work from a reasonableness standpoint · check if the wall is reasonable · will this pass as reasonable
  have we met reasonableness · is this design cost-reasonable · am I ok on reasonableness
  would you say it's reasonable · does it meet the cost-effectiveness test · is the barrier a reasonable one
  is the expense justified · what's the reasonableness verdict · is it a reasonable wall under the rules
compare with the last design: |
  Please provide a comparison between this design and the preceding one. · vs last · how's this stack up to the old one
  is the new one any better · what's the difference between this and the last one
  show the changes from the previous design · diff · compare it to the one before
  how much better is this than the last design · line this up against the earlier design
  which is better, this or the last one · put them side by side · previous vs current
  how did things change from the last version · check this against my previous attempt
summary: |
  Please provide a summary of the findings. · recap · sum up · gimme the gist · what's the overall status
  bring it all together for me · a brief overview would be nice · can you summarise everything we've done
  the short version, please · where does the design stand · I need the key numbers · wrap-up please
  run down the results for me · status report · overall summary of the design · give me the lowdown
  remind me where we are · in a nutshell? · round up the results · show me the summary page
explain that: |
  Could you kindly elaborate on your previous response? · huh? · wait what · I don't follow
  what's that supposed to mean · explain pls · can you explain that a bit more · go over that again · more detail please
  I'm not sure I understand · help me make sense of that · how did you work that out · what are you basing that on
  spell that out for me · could you clarify what you mean · talk me through it · explain how you got there
  that's confusing, explain it · what did you mean by that · give me an explanation
  I need more of an explanation than that
why is R5 not benefited: |
  Please explain why receptor R5 does not qualify as benefited. · y no benefit r5 · why's R5 missing out
  how come the wall does nothing for R5 · R5 didn't get a benefit, how come? · what prevents R5 from being benefited
  why is house 5 unbenefited · why wasn't R5 counted as benefited
  my client lives at R5 and wants to know why it isn't benefited · what is the reason that R5 is not benefitted
  why does R5 not get enough reduction · how is R5 not benefited · why is R5 excluded from the benefited receptors
  tell me why R5 falls short of a benefit · what's holding R5 back from a benefit · why didn't R5 qualify for a benefit
  R5 shows as not benefited and I'd like to know why
why is panel 7 so tall: |
  Please explain the reason for the height of panel 7. · y is p7 so tall · what's up with panel 7's height
  why's the seventh section so much higher · does panel 7 really need to be that tall, and why
  why did panel 7 end up so high · what's making segment 7 so tall · why is #7 so big
  panel 7 looks way too high, what's the reason · how come 7 is so tall · why does panel 7 stick up so much
  what's the rationale for panel 7's height · why is it so tall at panel 7 · why such a tall panel 7
  explain the height on section seven
what is insertion loss: |
  Could you please define the term "insertion loss"? · insertion loss meaning · whats IL · wtf is insertion loss
  what do they mean by insertion loss · I'm not an engineer, what's insertion loss · explain what insertion loss means
  insertion loss - what is it · the report mentions insertion loss, what does that mean
  can you describe insertion loss · what's the definition of insertion loss
  what does the phrase insertion loss refer to · teach me about insertion loss · I forget what insertion loss is
  in plain English, what's insertion loss
what if heavy trucks increase 20%: |
  What would be the effect of a twenty per cent increase in heavy goods vehicles? · trucks +20%?
  what if we get 20% more semis · suppose the heavy truck count is 20% higher
  how would a 20% jump in heavy trucks change things · let's see what happens with 20% more trucks
  what if truck volumes end up 20% above forecast · assume heavy trucks grow 20 percent
  if heavy trucks went up by 20%, what would happen · does the wall hold up if heavy trucks increase by 20%
  scenario: heavy trucks up 20 pct · what about 20% extra heavy trucks
  the port is expanding, so what if heavy trucks rise 20% · hypothetically, bump heavy trucks 20%
  show me the impact of 20% more heavy trucks · pretend there are 20% more 18-wheelers
  what if the number of heavy trucks climbs by one fifth
what if the speed is 55: |
  What would be the effect of a speed of 55 miles per hour? · 55 mph? · what if it's posted 55
  suppose traffic moves at 55 · how would a 55 mph limit change things · let's see what happens at 55 mph
  if the speed were 55, what would happen · scenario: speed = 55 · what about 55 mph
  hypothetically, set the speed to 55 · show me the results at 55 mph · pretend the speed limit is fifty-five
  what if vehicles travel at 55 mph instead · how would the noise change with traffic at 55
  what if we lowered the speed to 55 · what if people drove 55
keep that: |
  Please retain that change. · keep · yep keep it · that's good, let's keep it · I'm happy with that, make it permanent
  go ahead and apply that · ok let's go with it · hold on to that · we'll keep that one · make that the new baseline
  that looks right, commit it · accept · use that from now on · I want to keep those changes · stick with it
  cool, that stays · yes please keep that scenario · love it, keep it · let's make that official
  put that into the study for real · take that one
undo: |
  Please reverse the most recent modification. · undo pls · nope go back · ugh, undo that
  that's not what I wanted, undo · revert · step back · can we go back one · restore the previous design
  change it back · undo that, I don't like it · take back the last change · I messed up, please undo · roll it back
  that didn't help, revert it · go back to the previous version · back that out · scratch that · undo what you just did
  wrong one, undo it · let's rewind one step · put things back as they were
nothing: |
  I'd like to raise a concern · we extended the deadline · how do I design a deck · set a timer for 14 minutes
  make it a double · keep it under wraps · make sure the door is locked · what does a wedding cost
  is it feasible to walk to Paris · compare prices at the store · summarize the news · explain gravity
  why is my rent so high · what is hearing loss · what if I quit my job · undo my seatbelt · save me a seat
  open a window · restart the router · no, don't extend it · I'd prefer you didn't raise panel 4
  panel 6 must not be lowered · under no circumstances make it a berm · I have no intention of using the Kentucky policy
  there's no way we're changing the criterion to 64 · leave the criterion alone · I don't want to, um, extend the wall
  do not, I repeat, do not extend the wall · never, ever, make it a berm · I would not, at this stage, design a barrier
  we shouldn't, in my view, raise panel 4 by 2 ft · I don't want to lower panel 6 and extend the wall
  I was about to undo but never mind · I thought about a berm but no · we talked about extending the wall, but let's not
  I wanted to raise panel 4 by 2 ft but scratch that · extend the wall - actually no
  make it a berm. on second thought, no · raise panel 4 by 2 ft... nah · I want bamboo, make it 14 ft tall
  east side only, raise the wall by 2 ft · the east end is too low, raise it by 2 ft
  on the other wall, raise panel 4 by 2 ft · raise panel 4, sorry, 5 · after lunch, extend the wall
  later, extend the wall · the county extended the wall · the contractor lowered panel 6 by 2 ft · they made it a berm
  we used the Kentucky policy last time · Ohio made it a berm · the consultant set panels 3 to 6 to 14 ft in 2019
  I've saved plan.yaml · I just undid that · we kept it under 16 ft · is extending the wall wise
  who said to make it a berm · are you going to extend the wall · did I save plan.yaml · has panel 4 been raised by 2 ft
  why not a berm · why extend the wall · how do I make it a berm · when should I extend the wall
  do I have to keep it under 16 ft · stop designing · cancel the berm · quit extending it · no more raising panel 4
  hands off panel 4 · leave the wall the same length · the wall doesn't need extending · R5 need not be benefited
  it needn't be under $500,000 · it can be over 16 ft · forget the Kentucky policy · a berm won't fit
  a berm isn't an option · there's no room for a berm · berms take too much land · I'm not sold on a berm
  I'm unsure about extending the wall · extend the wall? I doubt it · extending the wall is off the table
  Kentucky's policy is irrelevant here
