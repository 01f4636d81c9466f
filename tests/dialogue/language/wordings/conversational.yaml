# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
classify the impact at R3: |
  What sort of impact will the folks at R3 experience? · R3: classify · impact classification, R3 · pls rate R3's impact · how significant is the impact on receiver #3
  where does R3 rank impact-wise · would you mind classifying the noise impact for R3? · tell me if R3 is impacted and how badly · impact @ R3 · what class of impact applies to R3
  classify receptor R 3 · at R3, how would you characterize the impact · I need the impact severity for R3, thanks · is there an impact at R3 · check the impact at R3
show the impacted receptors: |
  Which receivers are considered impacted under the policy? · gimme the impacted ones · show which houses will be impacted by traffic noise · impacted list
  let's see who is impacted · receptors with an impact, please · can I have the impacted receivers · list out all the impacted homes · tell me which receptors have noise impacts
  bring up the impacted residences · who gets hit by the noise · which dwellings count as impacted · what are the impacted receptors · show impacted · display all receivers that exceed the criterion
change the criterion to 64: |
  The criterion ought to be 64 dBA. · set NAC to 64 · alter the criterion value to 64 · I'd like to work with a 64 dB criterion · criterion to sixty four please · reset the criterion to 64
  make the noise criterion 64 instead · use 64 for the criterion · let the criterion be 64 · apply a 64 dBA threshold · move the criterion to 64 · criteria should be 64 not 67 · override the criterion with 64 · 64 criterion
use the kentucky policy: |
  Apply the Kentucky DOT noise policy to this study. · change over to kentucky · policy: Kentucky · I want Kentucky's policy · let's use the rules for Kentucky · use the policy from Kentucky
  set the state to Kentucky · switch policies to kentucky · kentucky · use KENTUCKY · please assess everything against the Kentucky policy · we should be using Kentucky's guidelines · base it on Kentucky's policy · adopt kentucky's standards from here on
design a barrier: |
  Design a noise barrier for the site, please. · can you design me a wall? · I'd like a barrier design · draw up a wall for us · engineer a sound wall · run barrier design
  let's see a wall design · get started on a barrier design · produce a barrier layout · put up a wall · plan a noise barrier · would you kindly devise a barrier · design wall · help me design a barrier · design a noise fence · time to design the barrier
design the cheapest barrier: |
  Design the lowest cost wall possible. · I want the wall that costs least · cheapest barrier · find a wall for the least money · design for minimum cost · build me the cheapest wall you can
  what's the cheapest way to build a barrier that qualifies · design a barrier that minimizes cost · come up with the most affordable noise wall · give me the least-cost option · design a wall and make it as cheap as possible · cheapest passing design · the least pricey barrier, please
what should I change: |
  What changes would you recommend? · how should I modify the wall · what would make this better · any advice on what to change? · what should be changed · give me a suggestion
  what do I need to fix · how would you improve it · where should I focus · what to change? · what's worth changing · recommend a change · what's the next thing to try · is there something I should change? · what adjustments should I make to the barrier
which panel contributes most at R2: |
  Which panel is the largest contributor at receiver R2? · loudest panel at R2 · which segment contributes the most noise to R2 · what's the top panel for R2
  for R2, which section dominates · which panel has the biggest effect on R2 · where's the noise at R2 mostly getting through · who's the biggest contributor at R2 · dominant segment R2
  which panel is R2 hearing the most through · which panel passes the most sound to R2 · show the highest contributing section for R2 · which panel is driving the level at R2 · which wall section gives R2 the most noise
raise panel 4 by 2 ft: |
  Raise the fourth panel by two feet, please. · panel four: two feet taller · increase panel 4 by 2' · I want to add 2 ft to section 4 · lift the 4th segment 2 feet · make panel 4 2ft higher
  panel 4 needs another two feet · elevate panel #4 by 2 ft · let's bump panel 4 two feet · plus 2 ft on panel 4 · raise p4 2' · grow panel 4 by 2 feet · can you make panel 4 taller by 2 ft? · move panel 4 up 2 ft
  2 ft up on panel 4 · tack 2 more feet onto panel 4 · raise the top of panel 4 by 2 ft · add a further 2 ft to panel 4's height · kick panel 4 up 2 feet · raise panel4 by 2feet
lower panel 6 by 2 ft: |
  Lower the sixth panel by two feet. · panel six: 2 ft shorter · bring section 6 down by 2' · I'd like 2 feet taken off panel 6 · cut 2 ft from panel 6 · drop the height of panel #6 two feet
  move panel 6 down 2 ft · panel 6 can lose 2 feet · make segment 6 less tall by 2 ft · reduce panel 6's height by 24" · go 2 ft lower on panel 6 · slice two feet off panel 6 · pull panel 6 down a couple feet
set panels 3 to 6 to 14 ft: |
  Set the height of panels 3 through 6 to 14 feet. · panels 3-6 14ft · make 3 through 6 14 feet · sections 3 to 6 -> 14 ft · I need panels three to six at fourteen feet
  adjust panels 3–6 so they are 14 ft tall · 14' on panels 3-6 · have panels 3 to 6 stand 14 feet high · panels 3 up to 6 at 14 ft · set panels from 3 to 6 at 14 ft · change panels 3,4,5,6 to 14 ft · make panel 3 to panel 6 all 14 ft · assign 14 ft to panels 3 through 6 · set the 3rd-6th panels to 14 ft
extend the wall: |
  Please lengthen the wall. · the barrier should be longer · make it longer · extend the barrier some more · can the wall be extended? · let's add to the wall's length
  longer wall please · extend · build the wall out further · I'd like the barrier extended · go longer with the wall · increase wall length · the wall isn't long enough, extend it · make the wall run further
make it a berm: |
  Change the barrier type to an earth berm. · switch it to a berm · a berm instead, please · let's make that a berm · use a berm · convert to berm · I'd rather have a berm
  build a berm instead of the wall · turn the wall into a mound of earth · make the wall a berm · substitute a berm for the wall · do it as a berm · it should be a berm · wall -> berm
keep it under 16 ft: |
  Limit the height to 16 feet. · no higher than 16' · the barrier has to stay under sixteen feet · don't exceed 16 ft in height · maximum wall height is 16 ft · cap it at 16 ft
  let's not go above 16 feet · all panels must be less than 16 ft · under 16 ft please · it shouldn't be taller than 16 ft · 16 ft height limit · keep the wall from going over 16 ft · I want it lower than 16 ft · don't make it more than sixteen feet tall · no section over 16 ft · put a 16-foot ceiling on the wall
keep it under $500,000: |
  Keep the total cost below five hundred thousand dollars. · budget: $500,000 · don't exceed $500k · we can't spend over half a million · cap the budget at $500K · it has to cost less than 500k
  limit the cost to $500,000.00 · stay below 500,000 dollars · my budget is 500 thousand · no more than $500k please · the wall needs to come in below $0.5 million · under $500k · $500,000 is all we have · keep costs down to $500,000 or less · don't blow past $500k
make sure R5 is benefited: |
  Ensure that receptor R5 receives a benefit. · R5 must benefit · make sure the barrier benefits receiver 5 · I need R5 protected · guarantee R5 is benefitted · be certain R5 gets benefited
  R5 is required to be benefited · it is important that R5 is benefited · don't let R5 miss out · make sure that R5 qualifies as benefited · require a benefit at R5 · R5 has got to be benefited · include R5 among the benefited receptors · make it so R5 is benefited · design it so that R5 benefits
what does it cost: |
  How much does the barrier cost? · what's the cost · cost please · what will I have to pay for this · how much is this wall going to be · what is the total price
  estimate the cost · what kind of money is this · show me the cost · how costly is this design · what's it cost · what would the wall run · got a cost figure? · what's the expense · how much for the wall
is it feasible: |
  Is this barrier feasible? · is that feasible · does it pass the feasibility criteria · would it be feasible · tell me if it's feasible · feasibility of the wall · is it acoustically feasible, then?
  does the design meet the feasibility requirement · can this be considered feasible · evaluate feasibility · what about feasibility · do we have a feasible wall · is it feasible to build
is it reasonable: |
  Is this barrier reasonable? · would that be reasonable · does the wall meet the reasonableness test · tell me whether it's reasonable · reasonableness? · and is it reasonable
  assess reasonableness · is the design considered reasonable under the policy · do we pass on reasonableness · is it reasonable to build · how about reasonableness · is it reasonable cost-wise
compare with the last design: |
  Compare this design to the previous one. · how does it compare to what I had before · versus last design · what's different from last time · show the changes since the previous design
  compare with previous · is it an improvement over the last wall · how did that change things compared to before · line this up against the prior design · compare it to the old wall · diff with last · how do the two designs compare · which is better, this one or the last one
summary: |
  Summarize the design. · give me the summary please · summary of the study · can you sum things up · recap · overview please · what's the bottom line · sum up · I want a summary · run me through the summary · status report · show summary · final summary · summarise the results so far
explain that: |
  Explain that, please. · why is that so? · can you explain why · what's behind that answer · how did you reach that · explain your reasoning · say more about that · I didn't get that, explain
  what is that based on · why do you think that · go into more detail · how'd you figure that · could you expand on that? · explain this result · give me the rationale · why so · explain the last response · for what reason?
why is R5 not benefited: |
  Why is receptor R5 not benefiting? · why isn't r5 benefitted by the barrier · how come R5 doesn't qualify as benefited · why R5 not benefited · explain why R5 gets no benefit
  R5 is not benefited. Why? · what's the reason for R5 not being benefited · why does the wall fail to benefit R5 · why can't R5 be benefited · why didn't R5 make it as a benefited receptor · tell me why R5 falls short of a benefit · why is R5 missing from the benefited homes
why is panel 7 so tall: |
  Why is panel seven that high? · why so tall at panel 7 · what's the justification for the height of panel 7 · why does section 7 have to be so tall · how come panel 7 is so high · explain panel 7's height
  why is the 7th panel as tall as it is · panel 7 is awfully tall - why? · why'd you make segment 7 so high · why must panel 7 be so tall · what is causing panel 7 to be so tall · why does panel 7 stick up so much
what is insertion loss: |
  What does "insertion loss" mean? · define the term insertion loss · whats insertion loss · explain the concept of insertion loss · insertion loss meaning · can you tell me what insertion loss is
  what's the definition of insertion loss · I've never heard of insertion loss · what do people mean by insertion loss · teach me about insertion loss · what is insertion-loss · what does IL stand for
what if heavy trucks increase 20%: |
  What if heavy truck traffic increases by 20%? · suppose we had 20% more heavy trucks · what happens if heavy trucks grow by twenty percent · what if heavy trucks go up 20 %
  heavy trucks up 20%, what then? · assuming a 20% rise in heavy trucks, what happens · what if there's 20% growth in heavy goods vehicles · see what 20% more heavy trucks would do · what would 20% more heavy trucks mean
  what if we bump heavy trucks by 20% · scenario: heavy trucks +20% · let's suppose heavy trucks increased by one fifth · what if the heavy truck count is multiplied by 1.2 · how sensitive is it to 20% more heavy trucks
what if the speed is 55: |
  What if the speed were 55 mph? · suppose the speed limit is 55 · what if traffic runs at 55 · what happens when the speed is 55 · assume everyone is doing 55 · what if speeds are reduced to 55 mph
  try a speed of 55 · what about at 55 mph · let's say traffic travels at fifty-five miles per hour · what if we set the speed to 55 · how would it look at 55 mph · what if the highway were signed at 55 · speed 55?
keep that: |
  Keep that change. · ok, keep it · let's keep this · I'll keep that · accept it · make that stick · apply that · use that from now on · yes let's go with that · keep the what-if · commit it · that's fine, keep that one · please retain those values · make it so
open site.yaml: |
  Open site.yaml, please. · load up site.yaml · open the study file site.yaml · read the file "site.yaml" · can we open site.yaml? · I want to work on site.yaml · open: site.yaml · start from site.yaml · load in site.yaml
save out.yaml: |
  Save to out.yaml. · save the study as out.yaml · write it to out.yaml please · store as out.yaml · save my design in the file out.yaml · could you save this to out.yaml for me · save everything to out.yaml · export the study as out.yaml · keep a copy in out.yaml · save file out.yaml
undo: |
  Undo that change. · undo please · revert · take it back · go back to before · reverse the last step · undo what you just did · never mind, undo it · roll that back · return to the previous state · put it back · can you undo the previous change · revert to the last version
list: |
  List the commands. · what can you help me with · help please · show me what I can ask · what are the available commands · options · what can I type here · list requests · what do you know how to do · show help · what questions can I ask · tell me what you can do
restart: |
  Start over. · restart everything · let's start again · begin afresh · reset the session · clear it all and restart · I want to start from scratch · start the consultation over · can we restart? · wipe everything · go back to the start · let's begin anew
bye: |
  Goodbye! · bye then · I'm all done · quit now · exit please · that's it for now · thanks, that's all I need · I'm leaving · end session · see you · have a good day, bye · let's stop here · I want to quit · done · good night
nothing: |
  Do not raise panel 4 by 2 ft. · please don't lower panel 6 · I do not want a berm · let's not extend the wall · don't change the criterion · never use the Kentucky policy · don't restart · do not exit
  no need to save · don't design anything yet · I don't think we should raise panel 4 by 2 ft · there's no need to keep it under 16 ft · don't make sure R5 is benefited · don't limit it to $500,000 · not now, don't undo
  it doesn't have to be under 16 ft · I don't mind going over 16 ft · it's fine to go over $500,000 · keep it over 16 ft · no shorter than 16 ft · at least 16 ft · we won't be switching to kentucky · skip making it a berm · refrain from extending the wall
  cancel raising panel 4 by 2 ft · forget about making it a berm · stop extending the wall · quit raising panel 4 · neither raise nor lower panel 4 · dont opne site.yaml · rather than raise panel 4 by 2 ft, do nothing
  what's the best pizza in town · how far away is the moon · write me a haiku · can you do my taxes · I like trains · what is the speed limit in Germany · how much does a house cost in Ohio · my neighbour's dog is too loud
  raise awareness · lower your voice · set the table · open sesame · save the date · keep the faith · extend my regards · design is my passion · list my files · exit strategy · make me a sandwich · what if I win the lottery
  the quick brown fox jumps over the lazy dog · good grief · blue · how old are you · what's new · go away · who are you · do you like music · call my mother at 4 · is it going to snow · hit the wall · a panel of 4 judges
