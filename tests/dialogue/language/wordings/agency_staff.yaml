# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
# The model wrote in the voices of state engineers and reviewers.
classify the impact at R3: |
  what's the impact classification for R3 · R3 impact type? · Is receiver 3 impacted, and if so what kind of impact?
  give me the impact determination at r3 · clasify impact for receptor 3 · what category of impact does R3 fall under
  Please run the impact classification on receiver R3. · what kind of noise impact do we have at home three
  determine impact class, R-3 · I need to know how the impact at R3 is classified
show the impacted receptors: |
  list impacted receivers · which homes are impacted? · who's impacted · pull up the receptors that have a noise impact
  show impcated recievers · Can I get a list of all the impacted residences? · impacted receptors pls
  which receivers come out as impacted in this study · display every receptor with an impact
  let me see which houses have traffic noise impacts
change the criterion to 64: |
  set the NAC to 64 · criterion 64 dBA · make the noise abatement criterion 64 · use 64 dB as the impact threshold
  chnage criteria to 64 · Could you switch the criterion over to 64 dB(A)? · NAC = 64
  let's go with sixty-four for the criterion · update the impact criterion so it's 64
  the criterion should be 64 decibels, please change it
use the kentucky policy: |
  switch to Kentucky's noise policy · apply KYTC policy · policy: KY · go by the Kentucky rules · use kentuky policy
  This is a Kentucky project so please load their policy. · set the state policy to Kentucky
  follow the Kentucky Transportation Cabinet noise policy · change over to the KY DOT policy
  evaluate under kentucky's policy from here on
design a barrier: |
  design a noise wall · lay out a barrier for me · run the barrier design · come up with a wall design · desing a barier
  I need a sound wall designed for these homes. · size the wall · Go ahead and work up a noise barrier design.
  barrier design please · can you put together a design for the wall
design the cheapest barrier: |
  give me the lowest cost wall design · design the least expensive noise wall · optimize the barrier for minimum cost
  find the cheapest wall · desgin the cheepest wall · Budget's tight, so design the wall to be as cheap as possible.
  min cost barrier design · work up the least-cost barrier · can you come up with the most inexpensive barrier
  size the wall for the lowest price
what should I change: |
  what do you recommend changing · any suggestions on what to adjust? · what would you tweak · recommend some changes
  what shoud i chnage · I'm stuck, what should I modify here? · what needs changing · suggest a change to this design
  where should I make adjustments · If you were me, what would you change?
which panel contributes most at R2: |
  which segment is the biggest contributor at R2 · top contributing panel for receiver 2
  what wall section contributes the most noise at r2? · R2 dominant panel · wich panel contributs most at R2
  Tell me which barrier segment has the largest contribution at receptor two.
  at R2, which panel is the main contributor · which section does most of R2's noise come over
  find the panel with the highest contribution to R2 · for home 2 which segment contributes more than any other
raise panel 4 by 2 ft: |
  bump panel 4 up 2' · add two feet to segment 4 · make section 4 2 ft taller · panel 4 +2 ft · rasie panel 4 by 2 feet
  Could you increase the height of the fourth panel by 24 in? · take seg 4 up by 2 feet · go 2 ft higher on panel #4
  panel four needs another two feet on top · increase P4 height 2ft
lower panel 6 by 2 ft: |
  drop panel 6 by 2' · take two feet off segment 6 · make section 6 2 ft shorter · panel 6 -2 ft · lowr pannel 6 by 2 ft
  Please reduce the height of the sixth panel by 24 inches. · knock 2 feet off of panel #6 · bring seg 6 down 2ft
  shave 2' from the top of panel six · decrease P6 height by 2 feet
set panels 3 to 6 to 14 ft: |
  make panels 3-6 14' · segments 3 through 6 at 14 feet · set sections 3, 4, 5 and 6 to 14 ft
  14 ft for panels 3 thru 6 · set pannels 3-6 to 14 feet · I want panels three through six to all be fourteen feet tall.
  panels 3-6 = 14 ft · change the height of segments 3 to 6 to 14' · put P3-P6 at 14ft
  use a 14-foot height from panel 3 to panel 6
extend the wall: |
  make the wall longer · lengthen the barrier · add some length to the noise wall · extend barrier · extned the wall
  Can we run the wall out farther? · the wall needs to be longer · increase the barrier length
  carry the wall further along the road · let's stretch the sound wall out some more
make it a berm: |
  switch to a berm · use an earth berm instead of the wall · change barrier type to berm · convert the wall to a berm
  make it a brem · Let's go with an earthen berm instead. · berm instead · swap the wall for a berm
  model the barrier as a berm · could you turn this into an earth berm please
keep it under 16 ft: |
  cap the height at 16 ft · max height 16' · no taller than 16 feet · limit the wall to sixteen feet high
  keep it undr 16 feet · We can't go over 16 ft on any panel. · height limit: 16 ft · don't let the barrier exceed 16'
  stay below 16 ft tall · hold the wall height under 16 feet please
keep it under $500,000: |
  cap the cost at $500k · budget is $500,000 · no more than half a million dollars · max cost 500000
  keep the cost undre $500,000 · We only have $500K to spend, so stay within that.
  don't let the wall cost more than $500,000 · limit total cost to five hundred thousand dollars · stay below $0.5M
  set a 500k budget ceiling
make sure R5 is benefited: |
  R5 has to be benefited · ensure receiver 5 gets a benefit · require a benefit at r5 · get R5 benefited
  make sure R5 is benifited · Whatever else happens, I need home 5 to be a benefited receptor.
  the wall must benefit R5 · design it so receptor five is benefited · add a requirement that R5 be benefited
  see to it that R-5 counts as benefited
what does it cost: |
  how much is the wall · cost? · what's the total barrier cost · give me the cost estimate · how much dose it cost
  What's the price tag on this design? · how much will this run us · estimated construction cost please
  what are we looking at cost-wise · tell me how expensive this wall is
is it feasible: |
  does the wall meet feasibility · feasible? · check feasibility · does this design pass the feasibility criteria
  is it feasable · Can you tell me whether the barrier is acoustically feasible? · run the feasibility test
  are we good on feasibility · would this wall be considered feasible · feasibility determination please
is it reasonable: |
  does the wall meet reasonableness · reasonable? · check reasonableness
  does this design pass the reasonableness criteria · is it resonable
  Can you tell me whether the barrier qualifies as reasonable? · run the reasonableness test
  are we good on reasonableness · would this wall be considered reasonable under the policy
  reasonableness determination please
compare with the last design: |
  how does this compare to the previous design · compare to previous · show this one against the last design
  diff vs last design · compair with the last desgin · Put the current wall and the prior one side by side.
  what's different from the design before this · current vs. previous design · how does it stack up against the last one
  give me a comparison with the prior design
summary: |
  summarize · give me a summary · recap the study · overview please · sumary · Can you sum up where things stand?
  quick rundown of the results · show the study summary · summarize the results for me · give me the big picture
explain that: |
  explain · what does that mean? · can you elaborate on that · walk me through that · explian that
  I didn't follow that, could you explain it? · break that down for me · explain that last result · clarify that please
  help me understand what you just said
why is R5 not benefited: |
  why isn't R5 benefited? · how come receiver 5 doesn't get a benefit · R5 not benefited, why
  what's keeping r5 from being benefited · why isnt R5 benefitted by the wal
  Can you explain why home five misses the benefit threshold? · reason R5 isn't benefited
  why doesn't the wall benefit receptor 5 · why does R5 fail to qualify as benefited · why no benefit at R-5
why is panel 7 so tall: |
  why is segment 7 so high? · how come panel 7 is that tall · what's driving the height of section 7
  reason for panel 7's height · why is pannel 7 so tal · Why does the seventh panel need to be so high?
  explain why P7 is so tall · panel 7 seems really tall, why · why so much height on seg 7 · what makes panel #7 so tall
what is insertion loss: |
  define insertion loss · what does insertion loss mean? · insertion loss definition · explain the term insertion loss
  what is insertoin loss · I'm new to this, what do people mean by insertion loss? · what's the meaning of IL
  remind me what insertion loss is · can you explain the concept of insertion loss
  what exactly is meant by "insertion loss"
what if heavy trucks increase 20%: |
  what happens if heavy trucks go up 20% · what if we had 20 percent more heavy trucks
  suppose heavy truck volume rises by 20% · what if HT +20% · what if hevy trucks increse 20%
  How would the results look with twenty percent more heavy trucks? · run a scenario with heavy trucks up 20%
  test the effect of a 20% increase in heavy trucks · say heavy truck traffic grows 20%, then what
  sensitivity check: 20% more heavy trucks
what if the speed is 55: |
  what happens at 55 mph · what if traffic goes 55 · suppose the speed were 55 mph · try a scenario with speed at 55
  what if the speeed is 55mph · How would things change if the speed was fifty-five? · what-if: speed 55
  what would the levels be at 55 miles per hour · say they're driving 55, what then
  just to see, what do we get with a 55 mph speed
keep that: |
  keep it · ok keep that change · make that permanent · apply that scenario · kepp that
  Looks good, let's go with that. · accept that what-if · lock that in · yes, adopt that
  commit that change to the study
undo: |
  undo that · revert the last change · go back one step · take that back · udno · Oops, please reverse what I just did.
  roll back the last edit · put it back the way it was · ctrl-z · back out that last change
save plan.yaml: |
  save as plan.yaml · write it to plan.yaml · save the study to plan.yaml · export to plan.yaml · svae plan.yaml
  Please save my work in a file called plan.yaml. · store this as plan.yaml · write out plan.yaml
  save the current design under plan.yaml · can you save everything to "plan.yaml"
nothing: |
  raise my salary by 2% · what's the weather in Louisville tomorrow · who won the Kentucky Derby
  order a pizza for the design team · lower the thermostat by 2 degrees · extend my vacation through Friday
  design a logo for our softball team · how tall is the Great Wall of China · what does a gallon of diesel cost
  book conference room 4 for 2 pm · my solar panels need cleaning · tell me a joke · save the whales
  is it reasonable to tip 20% · who's the best wide receiver in the NFL · keep my lunch under $15 · set an alarm for 6
  my wisdom tooth is impacted · what if I win the lottery · how do I reset my email pasword · make it a large coffee
  compare the iPhone with the Pixel · why is my brother so tall · when does benefits enrollment open
  change the oil in truck 3 · don't raise panel 4 · do not lower panel 6 by 2 ft · don't extend the wall
  no need to make it a berm · don't change the criterion to 64 · let's not use the Kentucky policy
  don't design a barrier yet · please don't save plan.yaml · don't undo that
  raise panel 4 by 2 ft, actually never mind · I don't want panels 3 to 6 set to 14 ft
  hold off on designing the cheapest wall · do not touch segment 6 · I was going to extend the barrier but forget it
  dont rasie section 4 by 2 feet · no berm, thanks · don't bother running the 55 mph what-if
  skip the comparison with the last design · lower panel 6 by 2 ft... no wait, leave it
  we won't be switching to KYTC policy · there's no need to add 2' to panel 4 · don't increase heavy trucks by 20%
  set the NAC to 64 - scratch that, leave it as is · I'm not asking you to lengthen the wall
  don't save anything right now
