# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
# The model wrote in the voices of people fond of idiom.
classify the impact at R3: |
  Counsel has asked for the impact finding at R3. · hey what's the verdict on R3 impact-wise
  what tier of impact does receiver three land in · can I get an impact read on R3 · how hard is R3 hit · r3 impact??
  what's the damage at R3, impact-wise · give R3 an impact rating · which impact category would you put house 3 in
  tell me the nature of the impact at R3 · is the impact at R3 a substantial increase or an exceedance
  characterize R3's noise impact · label the impact at rcvr 3 · I'm on my phone, just tell me R3's impact class
  figure out how impacted R3 is · determine whether R3 is impacted and to what degree · how do you rate R3 for impact
  R3 falls in which impact class
show the impacted receptors: |
  give me the rundown on who's impacted · which homes trip the impact criteria · can you pull the impacted receivers
  I'd like to review the impacted dwellings · what's our list of impacted homes · show everything that's impacted
  who gets impacted here · which lots are impacted · impacted parcels · dump the impacted receptors
  return all impacted receivers · which of these receivers are actually impacted · let's look at who is impacted
  where do impacts occur · show me the homes with noise impacts, all of them · which units have an impact
change the criterion to 64: |
  criterion should read 64, fix it · let's run with 64 as the NAC · call the criterion 64
  make the threshold sixty-four from here on · dial the criterion to 64 · our state uses 64, change the criterion
  the NAC for this project is 64 dBA · knock the NAC to 64 · please have the criterion set at 64 dBA
  go ahead and enter 64 for the criterion · criterion: sixty four · I need a 64 dBA criterion · take the criterion to 64
  establish 64 dB as the criterion · correct the criterion to 64 · shift the impact threshold to 64 dBA
use the kentucky policy: |
  go Kentucky · judge it by Kentucky's standards · pick the Kentucky policy · I need Kentucky's version of the policy
  have it follow the KYTC manual · Kentucky is the governing policy · put us under Kentucky's rules
  make the policy Kentucky · let's play by Kentucky rules · use the current KYTC policy · from now on use Kentucky
  bring in the Kentucky policy · set it up for Kentucky · hook up the Kentucky policy
  reference the Kentucky noise policy · use the policy that Kentucky uses
design a barrier: |
  get me a wall design · could you rough in a noise wall · let's put a barrier together
  I'm ready for the barrier design · take a first pass at a wall · run a design · design us a sound barrier please
  we need to mitigate, so design a barrier · crank out a wall design · see what wall you can come up with
  develop a noise barrier concept · prepare a conceptual barrier design · model a noise wall for the site
  it's time for a wall design · spec a barrier · propose a wall to protect the neighborhood · design the abatement
  do the wall design
design the cheapest barrier: |
  get me the wall that's lightest on the wallet · design a barrier at the lowest possible cost
  cost is king, design the cheapest wall · what's the minimum we could spend on a working wall
  design the barrier to minimize dollars · find the least-expensive design that qualifies
  I want the bottom-dollar wall · cheapest design that still passes · make it as inexpensive as it can be
  optimize for price · shoot for the cheapest barrier · come up with the thriftiest wall · design the lowest-cost option
  aim for the cheapest wall · cheapest one you can design
what should I change: |
  what would you suggest adjusting · how would you improve on this · where's the room to improve
  what's the first thing you'd change · if you had to change one thing what would it be · what tweaks make sense
  any changes you'd make · what should be different · give me some pointers · I need some direction on what to change
  what do I need to do to make this work · what are my options for improving it · what would help
  recommend a next step · where should I focus · what deserves a change · got suggestions?
which panel contributes most at R2: |
  which panel is the biggest noise path to R2 · what segment accounts for the most sound at R2
  at R2 what's the number one panel · which panel does R2 hear the most from · which wall segment is most to blame at R2
  find R2's dominant segment · which section is R2's main problem · which panel's contribution is highest at R2
  who's the worst offender for receiver 2 · which panel sends the most noise R2's way
  sort the panels by contribution to R2 · what's the leading contributor at R2 · which panel weighs most at R2
  which panel plays the biggest role at R2
raise panel 4 by 2 ft: |
  throw another 2 ft on panel 4 · panel 4 gets 2 more feet · go 2 feet taller at section 4 · bring the top of 4 up 2 ft
  let's give the fourth panel an additional 24 inches · two feet more on number four · make panel 4 stand 2 ft higher
  pad panel 4 by 2 ft · need panel 4 up by 2 · kick panel 4 up a couple feet · can you get panel 4 two feet higher
  adjust panel 4 upward 2 ft · change panel 4's height by +2 ft · extend panel 4 vertically by 2 feet
  top panel 4 up with 2 ft · build 2 more feet onto panel 4 · raise only panel 4, by 2 ft · raise just the 4th one 2 ft
lower panel 6 by 2 ft: |
  pull 2 ft off panel 6 · panel 6 loses 2 feet · go 2 feet shorter at section 6 · bring the top of 6 down 2 ft
  two feet less on number six · make panel 6 stand 2 ft lower · need panel 6 down by 2 · adjust panel 6 downward 2 ft
  change panel 6's height by -2 ft · scale panel 6 back by two feet · slice two feet from the top of the sixth panel
  panel 6 doesn't need to be that tall, lower it 2 ft · cut back segment 6 by 2' · lower only panel 6, by 2 ft
  get rid of 2 ft on panel 6 · ease panel 6 down 2 feet
set panels 3 to 6 to 14 ft: |
  I'd like 14 ft from panel 3 through panel 6 · panels 3 to 6 all go to 14 · make the 3rd, 4th, 5th and 6th panels 14 ft
  let's have segments 3-6 at an even 14 feet · top out panels 3 to 6 at exactly 14 ft
  resize sections 3 through 6 to 14 ft · build panels 3-6 to 14 feet · panels 3 through 6 get 14 ft
  try 14 ft for panels three to six · the heights for 3 to 6 should be 14 ft · dial in 14 ft on panels 3-6
extend the wall: |
  we need to make this wall longer · add to the wall's length · run it longer · carry the barrier on a bit
  the wall ends too early, lengthen it · increase its length · push the wall farther out at the ends · take it further
  could we go longer with the barrier · put more length on the wall · I'd like the wall to stretch farther
  draw the wall out longer · a longer barrier, please · make the wall span more · lengthen · give me a longer wall
  extend the barrier's limits · bump up the length of the wall · the wall needs an extension
make it a berm: |
  go to a berm · let's make this an earth berm · switch from wall to berm · use a mound of earth
  I'd like to see it as a berm · can we do a berm here · berm, not wall · make the barrier a berm instead
  trade the wall in for a berm · rebuild it as a berm · change the barrier material to earth berm · opt for a berm
  we're going with a berm · set it to berm · give me a berm · lose the wall and go with a berm
  let's try an earthen berm instead of the wall · the barrier is going to be a berm
keep it under 16 ft: |
  16 ft is our upper limit · we're capped at 16 feet · hold all panels below 16 ft · don't exceed 16 feet anywhere
  no part of the wall above 16 ft · maximum allowable height is 16 ft · it can't be over 16 feet, per the city
  constrain the height to 16 ft · heights must stay under 16 ft · set an upper bound of 16 ft on height
  never go higher than 16 ft · I won't accept anything taller than 16 ft · keep the top below 16 feet
  sixteen feet, no higher · stay at or under 16 · the wall has to be 16 ft or less · height is limited to 16 ft
keep it under $500,000: |
  $500k is our upper limit · we're capped at $500,000 · don't exceed half a million · maximum allowable cost is $500,000
  constrain the cost to $500k · the cost must stay under 500 grand · set an upper bound of $500,000 on cost
  I won't accept anything pricier than $500,000 · stay at or under $500k · the wall has to be $500,000 or less
  we've budgeted $500,000 · spending is limited to $500,000 · there's only $500k in the budget
  get it done for under $500,000 · we can't afford more than half a million · make it fit a $500k budget
  keep costs south of $500k
make sure R5 is benefited: |
  R5 can't miss out on a benefit · I need R5 in the benefited column · see to it R5 benefits · R5 is a must-benefit
  make benefiting R5 a requirement · the wall needs to protect R5 · ensure that the design provides a benefit to R5
  get a benefit for house 5 · I insist that R5 be benefited · R5 has to come out benefited
  make sure we benefit receptor five · don't let R5 miss out · guarantee R5 · R5 must be among those benefited
  make sure R5 qualifies for a benefit · require that the barrier benefit R5
what does it cost: |
  what's the cost looking like · how much are we spending · what's it going to run · cost me out this wall
  what's the estimate · how much for the wall · dollars? · what would we be paying · what does this design price out at
  what's the all-in cost · how costly is this · give me the price tag · what's the wall going to cost the state
  where are we on cost
is it feasible: |
  are we feasible · does the wall qualify as feasible · did we hit feasibility · is feasibility met
  will it be found feasible · how are we on feasibility · do we have a feasible design · is it technically feasible
  would this be deemed feasible · does the barrier achieve feasibility · run feasibility · any feasibility problems?
  can I report it as feasible
is it reasonable: |
  are we reasonable · does the wall qualify as reasonable · did we hit reasonableness · is reasonableness met
  will it be found reasonable · how are we on reasonableness · do we have a reasonable design · run reasonableness
  can I report it as reasonable · does the cost pass the reasonableness test · is it economically reasonable
compare with the last design: |
  how'd this one do versus the last · stack it against the previous one · what's the delta from the last design
  is this an upgrade from the previous wall · run this against the last iteration · show last design next to this one
  how far did we move from the previous design · what did that change versus before · better or worse than last time?
  weigh this against the earlier design · give me a before-and-after · compare to the prior run
  how do the last two designs compare · what's the improvement over the previous design
  match this up with the last design
summary: |
  hit me with a summary · give me the 30-second version · what's the bottom line · recap where we are
  I need the elevator pitch · lay it all out briefly · summarize the design · can I get the totals
  what are the key takeaways · quick status · sum up the study so far · give me a snapshot · top-line results
  write me a short summary
explain that: |
  what's that mean · I'm not following you · break that down · can you expand · tell me what that means
  go into that a bit · what do you mean by that exactly · that's not clear to me · could you explain further
  explain your last reply · how'd you come up with that · dumb it down for me · help me out, I don't get that
  run through that again
why is R5 not benefited: |
  what's R5's problem, why no benefit · why'd R5 miss · why is R5 coming up unbenefited
  how come there's no benefit at R5 · what kept R5 from benefiting · why does R5 lose out
  tell me why R5 didn't benefit · I thought R5 would benefit. what happened? · why is R5 below the benefit threshold
  why isn't R5 getting 5 dB · explain R5 not being benefited · why is R5 failing to benefit
  what's the explanation for R5 getting no benefit · how did R5 end up not benefited · why won't the wall benefit R5
why is panel 7 so tall: |
  what's with the height of panel 7 · why'd you go so high on panel 7 · why does 7 need so much height
  panel 7 is a monster, why · what drove panel 7 up so high · why is panel 7 the tallest
  what requires panel 7 to be so tall · why the extra height at panel 7 · account for panel 7's height
  how come panel 7 has to be so big · why is panel 7 higher than the rest
what is insertion loss: |
  insertion loss, in a nutshell? · refresh my memory on insertion loss · what's the deal with insertion loss
  can you define IL for me · what is insertion loss anyway · how would you describe insertion loss
  what's meant by the term IL · quick definition of insertion loss · what does insertion loss measure
  I'm fuzzy on insertion loss, explain it
what if heavy trucks increase 20%: |
  what if we see 20% growth in heavy trucks · how does it hold up with 20% more heavy trucks
  run heavy trucks at plus 20 percent · say we add 20% to the heavy trucks
  what if the heavy truck forecast is 20% higher · stress test with 20% more heavy trucks
  rerun with heavy trucks 20% higher just to see · what's the effect if heavy trucks grow by 20%
  what if heavies go up 20 percent · explore a 20% increase in heavy trucks · consider heavy trucks rising 20%
  what would the noise be with heavy trucks up a fifth · let's test 20% additional heavy trucks
  what if truck traffic spikes 20%
what if the speed is 55: |
  what if we post it at 55 · how does it hold up at 55 mph · run it at 55 mph · say the speed drops to 55
  what if the design speed is 55 · rerun at 55 mph just to see · what's the effect of a 55 mph speed limit
  explore a speed of 55 · consider a 55 mph speed · what would the noise be at 55 mph · let's test 55 mph
  what if traffic slows to 55
keep that: |
  yep, that one's good, keep it · lock it down · make that change for real · go with that scenario · let's adopt it
  keep those settings · I'll keep that · commit · that'll work, apply it · hold that change · carry that forward
  save that what-if · let that stand · okay, implement it · sold, keep it · leave that in place
undo: |
  back it out · undo my last edit · scratch that last change · put that back · oops · revert to before · unwind that
  nix that last one · go back to what it was · I take that back · can we reverse the last step · bad move, undo
  restore what we had · get me back to the previous design · roll back one · undo the change I just made
save plan.yaml: |
  stash this in plan.yaml · write everything to plan.yaml · save off to plan.yaml · get this saved as plan.yaml
  I need this saved to plan.yaml · output to plan.yaml · save under the name plan.yaml · back it up to plan.yaml
  put a copy in plan.yaml · save the wall to plan.yaml · send it to plan.yaml · let's get that into plan.yaml
nothing: |
  what's the impact of inflation · classify these emails · show the impacted flights · which player contributes most
  what should I wear · compare the two phones · short summary of the game · explain the rules of chess
  why is the line so long · how much does daycare cost · is a four-day week feasible
  is that price reasonable for a used car · what if the speed of my internet drops · design a better mousetrap
  raise the bar · lower the flag · extend the meeting by 15 minutes · make it a round trip · keep it under 16 pages
  the cost of gas is crazy · summary judgment was denied · good point · that costs nothing · my explanation was bad
  traffic was awful today · I changed my address · the school called · the road is closed · improve my swing
  any suggestions for dinner · I don't think a berm is the answer · not going to extend the wall
  we're not raising panel 4 by 2 ft · let's leave panel 6 as is · I'd never use Kentucky's policy
  don't bother with the summary · no comparison needed · skip the feasibility check · I don't care what it costs
  don't tell me why R5 isn't benefited · extend the wall, no scratch that · make it a berm (just joking)
  raise panel 4 by 2 ft - disregard · set panels 3 to 6 to 14 ft, actually hold off
  keep it under 16 ft, or don't, whatever · I almost made it a berm · I nearly hit undo
  I meant to save plan.yaml but didn't · remind me not to extend the wall
