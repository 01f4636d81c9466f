# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
classify the impact at R3: |
  how would you rate the impact on R3? · R3 impact severity · Can you tell me how severe the noise impact is at receiver R3? · clasify impact r3 · what impact does receptor 3 have
  give me the impact class of R3 · is the impact at R3 severe? · rank R3 · I'd appreciate a classification of the impact at R3 · how big is the impact at R3
show the impacted receptors: |
  which receivers have impacts? · list the homes that are impacted · show me who's affected · impacted recievers pls · Could you display all of the impacted receptors?
  what houses are over the criterion · which locations are impacted by noise · let me have the list of impacted dwellings · who all is impacted · print impacted
change the criterion to 64: |
  make the criterion sixty-four dBA · set criteria to 64dB · I'd like the NAC changed to 64 · criterion should now be 64 · use 64 decibels as our criterion
  please lower the criterion to 64 · new criterion: 64 · 64 for the criterion · adjust the critereon to 64 · put the noise threshold at 64
use the kentucky policy: |
  switch over to the Kentucky policy please · apply kentucky · let's follow Kentucky DOT's policy · use Kentucky's noise rules · policy to Kentucky
  go with kentucky · I need the Kentucky criteria applied · change state policy to Kentucky · use the kentukcy policy · run this with the Kentucky guidelines
design a barrier: |
  design me a wall please · can you work out a noise barrier · I want you to design a sound wall · come up with a barrier design · let's design a barrier for these houses
  create a noise wall · desing a wall · lay out a barrier for me · give me a barrier design · build a barrier
design the cheapest barrier: |
  design the least expensive noise wall · find the cheapest barrier that works · lowest cost wall please · design a wall for as little money as possible · what is the cheapest wall you can design
  cheapest possible barrier · minimum cost design · design the barrier with the lowest cost · I'd like the cheapest wall · desgin cheapest barier
what should I change: |
  what do you suggest I change? · what would you adjust · how do I improve the barrier · any recommendations for changes · what should we tweak
  suggestions please · what needs to be changed · tell me how to improve it · which change would help most · what can I do to make it better
which panel contributes most at R2: |
  which section contributes the most at receiver 2 · what's the loudest panel for R2 · at R2 which panel lets through most noise · main contributing panel at R2 · which segment is dominant at r2
  which panel is the biggest problem for R2 · tell me the panel with the highest contribution at R2 · R2 worst panel · wich panel contributes most to R2 · which panel adds the most noise at R2
raise panel 4 by 2 ft: |
  raise section four two feet · increase panel 4 height by 2ft · add 2' to the fourth panel · could you make panel 4 two feet higher · panel 4 up by two feet please
  bump segment 4 up 2 ft · lift panel number four by 2 feet · make panel 4 taller by 24 in · riase panel 4 by 2 ft · I want 2 more feet on panel 4
lower panel 6 by 2 ft: |
  lower section six two feet · take two feet off the sixth panel · drop panel 6 2ft · reduce panel 6 by 2' please · panel 6 down by two feet
  make panel 6 2 feet shorter · decrease the height of segment 6 by 2 ft · could you bring the 6th panel down 2 ft · lwoer panel 6 by 2 ft · cut panel six by two feet
set panels 3 to 6 to 14 ft: |
  make panels 3 through 6 14 ft · set sections 3-6 at 14 feet · panels three to six should be fourteen feet tall · change panels 3 to 6 to a height of 14' · put panels 3 thru 6 at 14ft
  third through sixth panels: 14 feet · set the heights of panels 3, 4, 5, and 6 to 14 ft · 14 feet for sections 3 through 6 please · set pannels 3-6 to 14 ft · I'd like panels 3–6 at 14 ft high
extend the wall: |
  lengthen the wall please · make the noise barrier longer · extend the barrier a bit · can you stretch the wall · add more length to the barrier
  the wall should go further · let's extend it · extned the wall · I'd like a longer wall · increase the wall's length
make it a berm: |
  change it to a berm · use an earth berm instead · switch the wall to a berm please · can we make it an earthen berm · berm instead
  turn the barrier into a berm · let's use a mound instead of a wall · convert it to a berm · I'd like it to be a berm
keep it under 16 ft: |
  no more than 16 feet high · don't let it go above 16 ft · maximum height of sixteen feet · cap the wall at 16' · keep the height below 16 ft please
  limit all panels to 16 ft · it must stay under 16 feet · nothing higher than 16ft · height can't exceed 16 ft · keep it undr 16 ft
keep it under $500,000: |
  keep the cost under half a million · budget of $500k · don't spend over $500,000 · limit the cost to five hundred thousand dollars · it must cost less than 500K
  max budget 500000 · stay under $500k please · cap spending at $0.5M · no more than half a million dollars · we can spend up to $500,000
make sure R5 is benefited: |
  ensure R5 gets a benefit · R5 has to be benefitted · make sure receiver 5 benefits · I want R5 to benefit · guarantee that R5 is benefited
  please see that R5 is protected · R5 must get the benefit · require R5 to be benefited · make shure R5 is benifited · the wall must benefit R5
what does it cost: |
  how much will it cost? · what's the price · total cost? · what is the cost of this wall · how much money will the barrier take
  tell me the cost please · what would this set us back · cost estimate · how expensive would that be · whats the cost of the design
is it feasible: |
  is this wall feasible · does it meet the feasibility test? · check if it is feasible · would the barrier be feasible · feasibility status
  can you tell me if the design is feasible · is it fesible · does this pass feasibility · is the design acoustically feasible · is our wall considered feasible
is it reasonable: |
  is this wall reasonable? · does it meet the reasonableness requirements · check if it's reasonable · is the barrier cost effective · reasonableness check
  would this be considered reasonable · is it reasonble · tell me if the design is reasonable · does it pass the cost-effectiveness test · is that reasonable or not
compare with the last design: |
  compare to the previous design · how does this differ from the last one · compare this with the earlier wall · what changed from the previous version · show a comparison with the last design
  is it better than before? · previous vs current · compair with last design · how does it compare · contrast with the prior barrier
summary: |
  give me a recap · summarise please · can I have a summary · sum it all up · show me an overview of the design · summery · quick summary · summarize where we are · what's the summary · give me the big picture
explain that: |
  please explain · can you explain that to me · why is that? · how did you come up with that · explain that answer · what's your reasoning there · tell me why that is · elaborate please · expalin that · how come?
why is R5 not benefited: |
  why doesn't receiver 5 benefit · how come R5 isn't benefitted? · why is R5 not getting any benefit · explain why R5 isn't benefited · why does R5 not count as benefited
  reason R5 is not benefited · why isnt r5 benifited · what's keeping R5 from being benefited · why is there no benefit at receptor five · why did R5 not benefit from the wall
why is panel 7 so tall: |
  why is section 7 so high? · how come the seventh panel is so tall · explain why panel 7 is that height · why does panel 7 have to be so tall · what's the reason panel seven is so high
  why is panel #7 this tall · why such height at segment 7 · why is pannel 7 so tal · why does panel 7 need that much height · tell me why panel 7 is so big
what is insertion loss: |
  define insertion loss please · what does insertion loss mean? · explain what insertion loss means · what's an insertion loss · can you define insertion loss for me
  insertion loss, what is it · what is insertion los · meaning of the term insertion loss · tell me what insertion loss is · what is meant by IL
what if heavy trucks increase 20%: |
  what if there are 20% more heavy trucks? · suppose heavy truck volumes rise 20 percent · what happens if HGVs go up by 20% · what if heavy trucks grew by twenty per cent · assume 20% more heavy trucks
  how would 20% more heavy trucks change things · imagine heavy truck traffic up 20% · what if heavy trucks increse by 20% · try increasing heavy trucks by 20% · what about a 20 percent increase in heavy trucks
what if the speed is 55: |
  what if the speed was 55mph · suppose speeds are 55 · what happens if the limit is 55 mph · what if traffic is going fifty-five · assume the speed is 55 miles per hour
  try the speed at 55 · what if we drop the speed to 55 · how about a speed of 55 · what if the speeed is 55 · let's say the speed limit becomes 55
keep that: |
  keep this · yes keep it please · accept that change · make that permanent · let's go with it · apply this scenario · keep those settings · I want to keep that · commit to that · keep that one
open site.yaml: |
  load site.yaml please · open the file called site.yaml · can you open site.yaml · read in site.yaml · open up "site.yaml" · laod site.yaml · load my study from site.yaml · import the file site.yaml · let's open site.yaml · bring in site.yaml
save out.yaml: |
  save as out.yaml please · save the design to out.yaml · write this to out.yaml · can you save it as out.yaml? · store the study in out.yaml · export as out.yaml · sav out.yaml · save my changes to out.yaml · save under out.yaml · write everything out to out.yaml
undo: |
  undo it · undo the last change please · go back one step · revert that change · take that change back · can you undo that · roll back the last edit · udno · reverse my last action · back up
list: |
  help? · what commands can I use · list all commands · show me what you can do · what can I ask you · available requests · lsit · what are the commands · give me the menu · what kind of things can you do
restart: |
  start over please · let's restart · begin from the beginning · reset it all · can I start again · start from scratch · restart the consultation · clear everything · strat over · start fresh
bye: |
  goodbye then · quit the program · exit now · I'm done, thanks · that's all · bye bye · see you later! · thanks and goodbye · godbye · finish the session
nothing: |
  don't raise panel 4 by 2 ft · do not make it a berm · I don't want to extend the wall · please don't save · never change the criterion to 64 · don't use the Kentucky policy · let's not restart · don't undo anything
  do not design a barrier · I don't want the cheapest wall · no, don't keep that · don't lower panel six · not panel 4 · don't open site.yaml · we shouldn't set panels 3-6 to 14 ft · don't quit yet · no berm please
  I'm not asking you to raise panel 4 · don't show the impacted receptors · do not keep it under $500,000 · don't assume 20% more trucks · no need to compare · don't explain · I would not extend the wall · don't you dare restart
  what's the weather in Louisville · tell me about your day · who wrote Moby Dick · how do I make pancakes · what's 7 times 8 · sing me a song · raise my allowance by 2 dollars · lower the thermostat by 2 degrees · what is the cost of a new car
  open the pod bay doors · save the rainforest · design me a tattoo · is it reasonable to tip 10% · why is my dog so tall · what if aliens landed · keep it simple · make it fun · extend my lease · compare cats with dogs
  I love this city · where is the nearest station · lorem ipsum dolor · what is photosynthesis · the printer is out of paper · help me move house
