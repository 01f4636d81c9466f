# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
classify the impact at R3: |
  how severe is the impact at R3? · rate the noise impact for receiver R3 · R3 impact class please · what's the impact at r3
  is R3 impacted · could you rank the impact at receptor 3 · assess R3 · how badly is R3 affected · clasify the imapct at R3
  what kind of impact does R3 have · I'd like an impact classification for R-3 · tell me how bad things are at R3
  categorize the impact on R3 · what impact category does R3 fall into? · evaluate receptor R3 for noise impact · severity at R3
show the impacted receptors: |
  which receptors are impacted · list impacted receivers · who's impacted? · which homes are affected by the noise
  impacted receptors · give me a list of all the houses that are impacted · display the impacts · what receivers exceed the NAC?
  how many homes are impacted · where do we have noise impacts · show me wich recievers are impacted · I want to see the affected properties
  can you pull up the receptors with impacts · are there any impacted dwellings · which receivers approach or exceed the criteria
change the criterion to 64: |
  set the criterion to 64 dBA · criterion 64 · use a criterion of sixty-four · make the NAC 64 dB · let's use 64 as the criterion
  criterion = 64 · lower the noise abatement criterion to 64 · the threshold should be 64 decibels · chnage criteria to 64
  update the impact threshold to 64 dB(A) · I want the criterion at 64 · change the criterion from 67 to 64 · 64 dBA criterion please
  switch the criterion level over to 64 · set noise limit to 64
use the kentucky policy: |
  switch to Kentucky · apply Kentucky's noise policy · policy kentucky · go with the KYTC rules · use kentuky policy
  we're in Kentucky, so use their policy · change the policy to kentucky · load the Kentucky DOT guidelines · judge it by Kentucky's rules
  please follow the state of Kentucky's criteria · kentucky policy please · let's work under the Kentucky standards · evaluate this under kentucky policy
design a barrier: |
  design a wall · design me a noise barrier please · can you come up with a wall · optimise it · optimize the barrier · build a sound wall
  I need a barrier designed · work out the best wall · find me a barrier design · size a wall for this site · desgin a barier
  let's design the wall · run the optimiser · propose a noise wall · create a barrier for these homes · what's the best wall for this site?
  go ahead and lay out a barrier · generate a wall design · give me a wall · barrier design · design · recommend a barrier
design the cheapest barrier: |
  find the least expensive wall · cheapest wall please · design a wall at minimum cost · what's the cheapest barrier that passes?
  give me the lowest-cost design · design the barrier as cheaply as possible · minimise the cost of the wall · least cost barrier
  optimize for cost · I want the most economical wall that meets the policy · design the cheepest wall · build the wall that costs the least
  come up with the lowest priced noise wall you can · find the cheapest wall that still works
what should I change: |
  what would you change · any suggestions? · how can I improve this design · what do you recommend · what should I do next
  give me a hint · how do I make it better? · suggest an improvement · what needs changing · where should I make changes
  what would you tweak · which panel should I raise · what's my next move · wat shoud i change · advise me on what to change
  what can be improved · got any tips for improving the wall? · what changes do you suggest · what ought I to alter
which panel contributes most at R2: |
  which section is loudest at R2 · what's the dominant panel for R2 · which segment lets the most noise through to R2
  biggest contributor at R2 · where is most of R2's noise coming from · show the panel contributions at receiver 2 · worst panel for r2
  which part of the wall leaks the most at R2 · R2: which panel matters most? · top contributing panel at R2 · which pannel contibutes most at R2
  what panel is responsible for the most sound at R2 · which panel has the largest contribution to the level at R2 · weakest panel for R2
raise panel 4 by 2 ft: |
  raise panel four by two feet · panel 4 up 2' · bump up section 4 by 2 ft · add 2 feet to panel 4 · make the fourth panel 2 ft taller
  increase the height of segment 4 by 24 inches · could you please lift panel #4 a couple of feet · panel 4 +2 ft · raise 4 by 2
  rasie panle 4 by 2ft · put another 2 ft on panel 4 · I'd like panel 4 to be two feet higher · give panel 4 an extra 2 ft · heighten the 4th section by 2 feet
  by 2 ft, raise panel 4 · raise panel 4 by 0.6096 m · take panel 4 up by 2 ft · panel 4 needs to go up 2 feet · P4 up 2 · raise panel no. 4 two feet
  panel 4 looks a bit low, so raise it by 2 ft · raise panel 4 by 2 ft because it leaks · let's go 2 ft higher on panel 4 · extend panel 4 upward by 2 ft
lower panel 6 by 2 ft: |
  drop panel 6 by 2 feet · take 2 ft off panel 6 · panel 6 down 2' · make the sixth section two feet shorter · shorten panel 6 by 2 ft
  reduce the height of panel 6 by 2 ft · knock two feet off segment six · cut panel 6 down by 2 · panel 6 -2 ft · bring panel 6 down 2 feet
  lowr pannel 6 by 2 ft · trim 2 ft from the top of panel 6 · subtract 2 ft from panel 6 · remove 2 ft from panel 6 · panel 6 should be 2 ft lower
set panels 3 to 6 to 14 ft: |
  make panels 3-6 14 feet tall · panels 3 through 6 at 14 ft · set the third to sixth sections to fourteen feet · panels 3, 4, 5 and 6: 14 ft
  change segments 3–6 to 14' · set panel 3 through panel 6 to 14 · I want panels 3 thru 6 to be 14 ft high · 14 ft for panels 3 to 6
  raise panels 3 to 6 to 14 ft · use a height of 14 feet for panels 3..6 · set 3-6 to 14 ft · panels 3-6 = 14 · put all panels from 3 to 6 at 14 ft
  make every panel between 3 and 6 fourteen feet · set panels three to six inclusive to 14ft · from panel 3 to panel 6, set the height to 14 ft
extend the wall: |
  make the wall longer · lengthen the barrier · extend it · can we stretch the wall out a bit · add some length to the wall · extnd the wall
  the wall needs to be longer · increase the length of the barrier · carry the wall further · add more panels · I want a longer barrier · run the wall out farther
make it a berm: |
  use a berm instead · change the wall to a berm · switch to an earth berm · turn it into a berm · berm instead of a wall · convert the barrier into an earthen mound
  let's go with a berm · replace the wall with a berm · I'd prefer a bund · make it a berm, not a wall · berm please · build it as a berm · set the barrier type to berm
keep it under 16 ft: |
  no taller than 16 feet · don't go over 16 ft · max height 16 ft · cap the height at sixteen feet · limit the wall to 16' · nothing above 16 ft
  the wall must not exceed 16 ft · 16 ft maximum · keep all panels below 16 feet · height limit of 16 · stay under 16 ft please · 16 feet or less
  no panel can be higher than 16 ft · I don't want it any taller than 16 ft · restrict the barrier height to 16 feet · at most 16 ft tall · make sure it's under 16 ft
keep it under $500,000: |
  budget is $500k · don't spend more than half a million dollars · cap the cost at 500000 · keep the cost below $0.5M · max cost $500,000
  no more than five hundred thousand dollars · we only have 500 grand · it can't cost more than $500K · stay within a budget of 500,000 dollars
  limit spending to 500k · keep it under half a million · the total must not exceed $500,000 · we can afford up to $500,000 · cost ceiling: 500k · set the budget to $500,000
make sure R5 is benefited: |
  ensure R5 benefits · R5 must be benefited · I need R5 to be benefitted · guarantee a benefit for receiver 5 · make sure r5 gets protected
  R5 has to benefit · require that R5 is benefited · see to it that R5 is a benefited receptor · protect R5 · get R5 benefited · don't leave R5 unprotected
  make certain the wall benefits R5 · be sure to benefit R5 · the design needs to benefit R5 · make R5 benefited
what does it cost: |
  how much is it · what's the price of the wall · cost? · total cost please · how much will this barrier set us back · how expensive is it
  give me a cost estimate · what's the damage · what would it cost to build · wat does it cosst · tell me the price tag · how much money are we talking about
  what are we looking at cost-wise · how much does the wall come to · what's the bill for this design
is it feasible: |
  is the wall feasible? · does it meet feasibility · feasibility check · feasible? · does the barrier pass the feasibility test · is this design acoustically feasible
  check feasibility · is it feasable · would this be considered feasible under the policy · tell me whether the wall is feasible · does it satisfy the feasibility criteria
is it reasonable: |
  is the barrier reasonable · does it pass reasonableness · is it cost-effective? · reasonable? · check the reasonableness · is this wall resonable
  does the design meet the reasonableness criteria · would the DOT call it reasonable · is the cost reasonable · is it worth the money
compare with the last design: |
  compare to previous · how does this compare with the previous wall · what changed since the last design · diff against the last one · compare
  is this better than the last one? · show the difference from before · this versus the prior design · compare it with what we had before
  how does it stack up against the earlier version · old vs new · put this side by side with the last design · comapre with last desing
summary: |
  summarize · give me a summary · sum it up · recap please · summarise the design · where do we stand · overview · sumary · give me the rundown
  can I get a quick summary of the results · show me the summary · wrap it up for me · tl;dr · summarise what we have so far
explain that: |
  explain · why · why? · how come · please explain that response · how did you get that · why is that · what's your reasoning · walk me through that
  can you elaborate · I don't understand · explain your last answer · how did you arrive at that conclusion? · what do you mean · why do you say that
  justify that · tell me why · explian · break that down for me · what's the reason for that · what makes you say so · could you clarify that please
why is R5 not benefited: |
  why isn't R5 benefited · why doesn't R5 benefit? · how come R5 gets no benefit · explain why receiver 5 is not benefitted · why no benefit at R5
  what's stopping R5 from being benefited · R5 isn't benefited, why? · why does R5 miss out · why did R5 fail to benefit · why is r5 unbenefited
  what is the reason R5 doesn't count as benefited · why isnt R5 protected by the wall · why doesn't the wall help R5 · R5 not benefited - how come?
why is panel 7 so tall: |
  why is the seventh panel so high · explain the height of panel 7 · how come section 7 is that tall · why does panel 7 need to be so high
  what's driving the height of segment 7 · why's panel seven so tall? · justify panel 7's height · why did you make panel 7 so tall · reason for panel 7 height
  why is panel 7 taller than the others · panel 7 seems really tall, why? · what makes panel 7 so big
what is insertion loss: |
  define insertion loss · what does insertion loss mean · what's insertion loss? · explain insertion loss · meaning of insertion loss · what is IL
  tell me about insertion loss · what do you mean by insertion loss · insertion loss? · wat is insertoin loss · can you explain the term "insertion loss"
  I don't know what insertion loss is · give me the definition of insertion loss · what exactly is meant by insertion loss
what if heavy trucks increase 20%: |
  suppose heavy trucks go up by 20 percent · what happens with 20% more heavy trucks · what if there were twenty percent more HGVs · heavy trucks +20%
  assume heavy truck volume grows 20% · imagine a 20% increase in heavy trucks · what if heavy lorries rise by a fifth · try 20% more heavy trucks
  how would a 20% rise in heavy truck traffic affect things · say heavy trucks are up 20% · what if heavy trucks were 1.2 times today's · wat if hevy truks increse 20%
  what would happen to the levels if the number of heavy trucks went up 20%? · run a scenario with heavy trucks increased by 20 per cent
what if the speed is 55: |
  suppose the speed were 55 mph · what if traffic goes 55 · what happens at 55 mph · what if the speed limit drops to 55 · assume a speed of fifty-five
  try 55 mph · what if we lower the speed to 55 miles per hour · how about a 55 mph limit · what if everyone drove at 55 · say the speed is 55
  what would change if speeds were 55 · imagine the posted speed was 55 · what if we slow traffic to 55
keep that: |
  keep it · accept that · apply that change · make it permanent · let's keep that one · go with that · adopt that scenario · yes, keep it · lock it in
  I'll take it · commit that · keep this what-if · stick with that · ok keep those changes · kepp that · that's good, keep it
open site.yaml: |
  load site.yaml · open the file site.yaml · please read in site.yaml · open "site.yaml" · can you load up the study site.yaml · import site.yaml
  let's work on site.yaml · opne site.yaml · bring up site.yaml please · load the study from site.yaml · I want to open site.yaml.
save out.yaml: |
  save as out.yaml · save it to out.yaml · write the study to out.yaml · store this design in out.yaml · export to out.yaml · save my work as 'out.yaml'
  svae out.yaml · please save everything under the name out.yaml · write it out to a file called out.yaml · save a copy as out.yaml
undo: |
  undo that · go back · revert the last change · take that back · oops, undo · put it back the way it was · roll back · undo my last edit · reverse that · scratch that
  back one step · cancel the last change · go back to the previous design · undoo
list: |
  help · what can you do · list commands · what can I ask? · show me the options · ? · what commands are available · menu · list the requests you understand · what are my options · I need help
restart: |
  start over · start again · reset · let's begin from scratch · clear everything and start over · restart the session · wipe the slate clean · new consultation · restrat · begin again
bye: |
  goodbye · quit · exit · I'm done · that's all, thanks · see you later · bye for now · thanks, bye · end the session · log off · we're finished here · cheerio · that's all for today
nothing: |
  don't raise panel 4 · raise my salary by 20% · what is the cost of living · should I raise panel 4? · do not lower panel 6 by 2 ft · never make it a berm
  don't save · please don't restart · I don't want to use the kentucky policy · no need to extend the wall · don't undo that · let's not design a barrier
  what's the weather like · tell me a joke · order me a pizza · how tall is the Great Wall of China · open the door · save the whales · lower the blinds
  who won the game last night · what is the capital of Kentucky · keep calm and carry on · design a logo for my bakery · raise your hand · extend my deadline
  make it rain · is it raining · why is the sky blue · what if it rains tomorrow · list the planets · compare apples and oranges · summarize Hamlet
  don't keep it under 16 ft · I wouldn't set panels 3 to 6 to 14 ft · did you raise panel 4 by 2 ft? · I raised panel 4 by 2 ft yesterday · don't quit
  asdf qwer · 42 · my solar panel is 4 ft wide · how much is a gallon of milk · explain quantum physics · restart my router · what is love · don't keep that
  raise panel 4 by 2 ft and lower panel 6 by 2 ft · raise all panels except 4 by 2 ft · raise panel 4 by 2 ft, just kidding · avoid changing the criterion to 64
