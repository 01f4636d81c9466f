# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
# The model wrote in the voices of British acousticians and consultants.
classify the impact at R3: |
  Could you categorise the impact at R3, please? · how would you class the impact on dwelling 3 · r3 - impact category
  what sort of impact is R3 getting · classify the imapct at reciever 3
  I'd like the noise impact at the third receptor classified. · which impact class applies to R3
  assess R3 and tell me its impact category · impact classification rec 3
  Right, for the report: what type of impact is it at receptor no. 3?
show the impacted receptors: |
  Which dwellings are impacted, please? · bring up the impacted properties · table of impacted receivers
  might I see the receptors that are impacted · list the impacted recpetors · which of the houses suffer a noise impact
  just the impacted ones, list them · identify all impacted noise-sensitive receptors
  at which receivers do we have impacts? · The client wants to know which homes are impacted, can you show me?
change the criterion to 64: |
  Please amend the criterion to 64 dB. · criterion -> 64 · adopt a criterion of 64 dBA
  pop the criterion to 64, would you · set the critereon to 64 · we're working to a 64 dB criterion now
  revise the noise criterion level to sixty four · impact threshold to 64 please · 64 dB(A) for the NAC
  I'd like the abatement criterion altered to 64.
use the kentucky policy: |
  Please adopt the Kentucky policy. · kentucky rules please · work to Kentucky's noise policy
  assess it against the KYTC policy instead · swich to the Kentucky polcy
  we ought to be using Kentucky's policy, change to that · select Kentucky as the policy · load KY noise policy
  Would you mind applying the Kentucky state guidance? · policy should be kentucky
design a barrier: |
  Could you design an acoustic barrier, please? · draw up a noise barrier · have a go at designing the wall
  produce a barrier design · design a noise barrer · we need a barrier scheme, please design one
  sort out a design for the noise wall · work out a barrier for this site · generate wall design
  Right then, let's design the barrier.
design the cheapest barrier: |
  Design a barrier that minimises the cost. · optimise the wall for lowest cost · cheapest barrier design, please
  draw up the least costly acoustic barrier · design the cheapset barrier
  The client wants the cheapest wall possible, can you design it? · produce a minimum-cost wall
  work out the lowest-priced barrier · design a wall for as little money as you can
  go for the cheapest possible barrier
what should I change: |
  What ought I to alter? · what changes would you advise · any recommendations for changes? · what's worth changing here
  what sould I alter · Have you any thoughts on what I should amend? · suggested tweaks? · point me at what to change
  what would you do differently with this design · advise me on what to adjust next
which panel contributes most at R2: |
  Which section of the barrier contributes most at dwelling 2? · largest panel contribution at r2
  which panel dominates at R2 · R2: which segment contributes the most? · which segement contributes most at reciever 2
  Could you identify the panel making the greatest contribution at R2?
  what's the highest-contributing section for the second receptor
  name the panel that's the chief contributor to R2's level · biggest contributor among the panels at rec 2
  looking at receptor two, which bit of the wall contributes most
raise panel 4 by 2 ft: |
  Put panel 4 up by two feet, please. · heighten section 4 by 2ft · pop an extra 2 ft on panel 4 · seg 4 up 2'
  raise panle 4 by 2ft · Would you mind making the 4th section two foot higher? · lift panel no. 4 by 24"
  a further 2 feet on segment four · by 2 ft, raise the fourth panel · nudge the top of panel 4 up 2 feet
lower panel 6 by 2 ft: |
  Take panel 6 down by two feet, please. · trim section 6 by 2ft in height · lop 2 ft off panel 6 · seg 6 down 2'
  lower segmnet 6 by 2 feet · Would you mind making the 6th section two foot lower? · drop panel no. 6 by 24"
  2 feet less height on segment six · cut the height of the sixth panel by 2 ft
  panel 6 can come down by 2 feet, do that
set panels 3 to 6 to 14 ft: |
  Make sections 3 to 6 inclusive 14 ft high, please. · panels 3–6 to 14ft · segs 3-6 @ 14'
  have the third to sixth panels at fourteen feet · set secitons 3 to 6 at 14 ft
  Could panels 3, 4, 5 & 6 all be made 14 foot? · height 14 ft on panels 3..6
  bring every panel from 3 to 6 to a height of 14 feet · specify 14' for segments three to six
  level off panels 3 through 6 at 14 ft
extend the wall: |
  Could you lengthen the acoustic barrier? · longer wall please · continue the barrier further along
  add an extension to the wall · lenghten the barrier · I think the barrier wants extending, please do so.
  make the barrier a bit longer · give the wall more length · extend the noise barrier, would you
  let's have a longer run of wall
make it a berm: |
  Make it an earth bund, please. · change the wall to a bund · use an earth mound rather than a wall
  barrier type: berm · chnage it to an earth berm · I'd rather have a berm than a wall, please swap it.
  replace the barrier with a berm · do it as a berm · let's have a bund instead · redo the wall as an earthwork berm
keep it under 16 ft: |
  Nothing higher than 16 ft, please. · restrict the barrier height to 16 feet · 16 ft maximum
  it mustn't be taller than sixteen foot · keep the hieght below 16ft
  The planners won't allow anything above 16 ft, so stick to that. · height < 16' · impose a 16 ft height cap
  all sections to stay under 16 feet · 16' is the ceiling for the wall height
keep it under $500,000: |
  Please keep the spend below $500,000. · cost cap $500k · it mustn't cost more than 500,000 dollars
  bring it in under half a million dollars · buget limit $500,000
  The client won't pay over $500k, so keep within that. · cost < $500000 · restrict the budget to USD 500,000
  500 grand tops · $500,000 is the most we can spend on it
make sure R5 is benefited: |
  Please ensure dwelling 5 is benefitted. · R5 must benefit · we need r5 among the benefited receptors
  guarantee a benefit for receiver five · ensure R5 is benefted
  It's essential that R5 ends up benefited, so make that happen. · make the barrier benefit the fifth receptor
  constraint: R5 benefited · be certain that R5 receives a benefit · I want rec 5 benefited
what does it cost: |
  How much would it come to? · barrier cost please · what's the price of the wall · what will this set us back
  whats the cots of the barrier · Could you give me a costing for the current design? · total cost
  how dear is this barrier · price it up for me · what's the overall cost of building it
is it feasible: |
  Does the barrier satisfy the feasibility requirements? · feasibility check · is this scheme feasible or not
  do we pass on feasibility · is the barrier feasibile · Could you confirm whether the design counts as feasible?
  feasible, yes or no · how does it fare on the feasibility test · assess the wall's feasibility
  I wonder if this design is actually feasible
is it reasonable: |
  Does the barrier satisfy the reasonableness requirements? · reasonableness check · is this scheme reasonable or not
  do we pass on reasonableness · is the barrier reasonble · Could you confirm whether the design counts as reasonable?
  reasonable, yes or no · how does it fare on the reasonableness test · assess the wall's reasonableness
  I wonder if this design is actually deemed reasonable
compare with the last design: |
  How does this differ from the previous scheme? · this design v the last one · set it alongside the previous design
  comparison with last design please · comapre to the previous design
  Is this better or worse than the design we had just before? · contrast it with the preceding design
  show the differences between this and the last version · old design vs new design
  what's changed since the previous design
summary: |
  Summarise, please. · brief summary · give us an overview of the study · headline results please · summery please
  Could you summarise where we've got to? · sum it all up · a quick recap, if you would · results summary
  what's the overall picture, in brief
explain that: |
  Sorry, could you explain that? · how do you mean? · talk me through that · expand on that, please
  expalin that please · I'm afraid I don't follow, what does that mean? · unpack that a bit · explanation please
  spell that out for me · what's the reasoning behind that
why is R5 not benefited: |
  Why does dwelling 5 not benefit? · why's r5 missing out on a benefit · what stops R5 counting as benefited
  R5 isn't benefitted - how come? · why is reciever 5 not benefitted
  I'd have expected R5 to be benefited. Why isn't it? · explain the lack of benefit at R5
  why does the fifth receptor fall short of being benefited · why is R5 not on the benefited list
  any idea why rec 5 gets no benefit
why is panel 7 so tall: |
  Why has section 7 come out so high? · what's the reason panel 7 is as tall as it is · justify the height of panel 7
  seg 7 - why so high? · why is secton 7 so high · Panel seven looks awfully tall. Why is that?
  why on earth is the 7th panel so tall · what's behind the big height on panel no. 7
  why did you make segment 7 that high · how did panel 7 end up so tall
what is insertion loss: |
  What's meant by insertion loss? · insertion loss - meaning? · give me a definition of insertion loss
  what does the term insertion loss refer to · whats insersion loss · Could you explain insertion loss in plain English?
  insertion loss in layman's terms · how is insertion loss defined · describe what insertion loss is
  Daft question, but what is insertion loss?
what if heavy trucks increase 20%: |
  What if HGVs go up by 20%? · suppose there were 20 per cent more heavy lorries
  what would a 20% uplift in heavy trucks do · scenario: heavy trucks +20% · what if heavy truks rise by 20 percent
  Out of interest, what happens if heavy truck flows grow by a fifth? · effect of 20% more HGVs?
  imagine heavy trucks were 20% higher · if heavy goods vehicles increased by twenty per cent, what would we get
  do a what-if with heavy truck numbers up 20 pct
what if the speed is 55: |
  What if the traffic were doing 55 mph? · supposing the speed was 55 · scenario: 55 mph · how would it look at 55mph
  waht if speed is 55 · Out of interest, what happens with the speed at fifty-five miles an hour?
  effect of a 55 mph speed? · imagine vehicles travelling at 55 · if the speed became 55, what would we get
  sensitivity test at 55 mph
keep that: |
  Yes, keep that one. · we'll stick with that · retain that scenario · make that the new baseline · keep taht change
  Lovely, apply that for real. · go ahead and adopt that scenario · that'll do, keep it · hang on to that change
  make the what-if permanent
undo: |
  Undo the last step, please. · revert · reverse that change · step back one · undo taht
  Sorry, my mistake, put it back as it was. · roll that back · cancel my last change
  return to how it was before that edit · undo last
save plan.yaml: |
  Please save this as plan.yaml. · save to plan.yaml · pop it in a file named plan.yaml
  write the study out to plan.yaml · saev as plan.yaml · Would you save a copy as plan.yaml before I go?
  save -> plan.yaml · plan.yaml - save it there · export the design as plan.yaml · save file plan.yaml
nothing: |
  put the kettle on · what time is the next train to Leeds · raise an invoice for 2 days' work
  lower the blinds by the window · extend my car park ticket · who's on the interview panel on the 4th
  how old is Hadrian's Wall · what does a pint cost in London · design a birthday card for Margaret
  is it feasible to cycle to Brighton before lunch · the ticket barrier at Euston ate my railcard
  renew my home insurance policy · find me a Kentucky Fried Chicken · save me a seat at the pub
  summarise last night's cricket · what's the speed of light · my neighbour's dog has had puppies
  how do I undo a stuck jam jar lid · why is the Shard so tall · keep the Christmas party under £500
  reccomend a good curry house · what if it rains on Saturday · which player contributes most at Arsenal
  change my dentist appointment to the 6th · is R2-D2 in every Star Wars film · Please don't put panel 4 up by 2 ft.
  I'd rather you didn't lower section 6 · let's not extend the barrier after all · don't make it a bund
  no need to amend the criterion to 64 · we shan't be using the Kentucky policy · do not design anything just yet
  make it a berm - on second thoughts, don't · don't write to plan.yaml · no, don't revert it
  best not set sections 3-6 to 14 ft · forget about designing the cheapest barrier · panel 4 shouldn't be raised
  extend the wall... actually, ignore that · dont lenghten the barrier
  I've changed my mind about lowering panel 6, leave it be · never mind the HGV what-if · no need for a summary, thanks
  don't bother classifying R3 · I was about to ask for a 16 ft cap, but don't bother · leave panel 4 alone
  under no circumstances switch to a berm · save plan.yaml - no, hang on, not yet
  please refrain from changing the speed to 55 · we've decided against raising segment 4 by two feet
