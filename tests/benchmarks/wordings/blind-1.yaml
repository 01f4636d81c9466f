# Model-labelled, and written without sight of the grammar. Each key is a request; the lines under it reword it.
"classify the impact at R3": |
  what kind of impact do we have at R3?
  R3 impact classification
  Could you classify receiver 3 for noise impact, please?
  which impact category does r3 fall into
  clasify impact for receptor R3
  I need the impact determination for the third receptor
  categorise the impact at home number three
  for R3, tell me the class of impact
  how would the impact at R-3 be classed
  Please make classification of the impact in receiver R3
"show the impacted receptors": |
  which homes are impacted?
  list impacted receivers
  who's got a noise impact
  Can I see all the receptors that come out as impacted?
  show impcated receptors
  impacted residences pls
  pull up the houses with traffic noise impacts
  which receivers approach or exceed the NAC or are otherwise impacted
  give me a table of the impacted dwellings
  Please show to me which receptors have the impact
"change the criterion to 64": |
  set the NAC to 64
  criterion = 64 dBA
  Let's use 64 dB as the impact threshold.
  make the noise abatement criterion sixty-four
  chnage the criteria to 64
  64 dBA criterion please
  could you update the impact criterion so it reads 64
  the criterion should be 64 from here on
  switch the threshold for impacts over to 64 decibels
  I want to put the criterion value equal to 64
"use the kentucky policy": |
  switch to Kentucky's noise policy
  apply KYTC rules
  This job is in Kentucky, so use their policy.
  policy: KY
  use the kentuky policy
  load the Kentucky Transportation Cabinet noise policy
  can we go by Kentucky's guidelines please
  set state policy to kentucky
  run this study under the Kentucky DOT policy
  Kindly apply the policy of Kentucky state
"design a barrier": |
  design a noise wall
  come up with a barrier for these homes
  Could you work up a wall design for me?
  barrier design please
  desing a barrier
  size a sound wall for this site
  let's get a noise barrier designed
  take a crack at designing the wall
  I need you to lay out a barrier
  Please make the design of one noise barrier
"design the cheapest barrier": |
  find the least expensive wall design
  minimum-cost barrier please
  Design me a wall that costs as little as possible.
  optimise the barrier for lowest cost
  design the cheepest wall
  what's the cheapest wall you can come up with? go design it
  give me the least-cost noise barrier
  size the wall to minimize cost
  money's tight so design the lowest priced barrier
  I want the design of barrier with the most low cost
"what should I change": |
  any suggestions?
  what would you tweak here
  What changes do you recommend for this design?
  how can I improve the wall
  what shoud i change
  I'm stuck, what should I adjust?
  recommend a modification
  where would you make changes if you were me
  got any advice on what to alter
  Which thing I must change, in your opinion?
"which panel contributes most at R2": |
  which segment is the biggest contributor at R2
  dominant panel for receiver 2?
  At R2, which wall section contributes the most?
  top contributing segment r2
  which pannel contributes most to R2
  tell me the panel with the largest contribution at the second receptor
  R2 gets its biggest contribution from which panel
  can you find the number one contributing section for home two
  what piece of the barrier contributes the most noise at R2
  From which panel is coming the highest contribution in R2?
"raise panel 4 by 2 ft": |
  bump panel 4 up 2'
  add two feet to segment 4
  Could you make the fourth panel 2 ft taller?
  panel 4 +2 ft
  riase panel 4 by 2 feet
  increase the height of section four by 24 in
  go up another 2 ft on panel #4
  segment 4 needs to be two feet higher
  lift wall section 4 by 2ft thanks
  Please to increase panel number 4 with 2 feet
"lower panel 6 by 2 ft": |
  drop panel 6 by 2'
  take two feet off segment 6
  Please bring the sixth panel down 2 ft.
  panel 6 -2 ft
  lower pannel 6 by 2 feet
  reduce section six's height by 24 inches
  shave 2 ft off the top of panel #6
  segment 6 should be 2 feet lower than it is now
  knock 2ft off wall section 6
  Decrease please the height of panel 6 by 2 feet
"set panels 3 to 6 to 14 ft": |
  make panels 3-6 14 ft
  segments 3 through 6 at 14'
  Could you set sections three to six to fourteen feet?
  panels 3, 4, 5 and 6 = 14 ft
  set panles 3 thru 6 to 14 feet
  I want a 14-foot height on panels 3 to 6
  put the third through sixth panels at 14 ft
  14 ft for segments 3–6 please
  change the height of everything from panel 3 to panel 6 to 14ft
  The panels from 3 until 6 must have height 14 feet
"extend the wall": |
  make the barrier longer
  lengthen the wall
  Can we run the wall out a bit further?
  add some length to the barrier
  extned the wall
  longer wall please
  let's carry the noise wall farther along the road
  the barrier needs extending, go ahead
  stretch the wall out lengthwise
  Please increase the length of barrier
"make it a berm": |
  switch to an earth berm
  use a berm instead of a wall
  Could you convert the barrier into a berm?
  barrier type: berm
  make it a burm
  swap the wall for an earthen mound
  let's go with an earth bund rather than the wall
  turn this into a berm please
  model the barrier as a berm from now on
  I want that the wall becomes a berm
"keep it under 16 ft": |
  cap the height at 16 ft
  max height 16'
  Don't let the wall go above sixteen feet.
  no panel taller than 16 ft
  keep the hieght under 16 feet
  we have a 16-foot height limit, stick to it
  stay below 16ft please
  limit the barrier to 16 feet tall
  put a ceiling of 16 ft on the wall
  Height of the barrier must be less than 16 feet
"keep it under $500,000": |
  cap the cost at $500k
  budget is 500,000 dollars
  Don't spend more than half a million dollars.
  max cost $500000
  keep the buget under $500,000
  the wall has to come in below five hundred thousand dollars
  stay within 500 grand please
  limit total cost to $0.5M
  we've only got $500K so hold it under that
  The price must not pass 500,000 USD
"make sure R5 is benefited": |
  R5 has to be benefited
  ensure receiver 5 gets a benefit
  Please see to it that the fifth receptor is benefitted.
  require benefit at r5
  make sure R5 is benifited
  I need home five to count as benefited
  get R5 up to the benefit threshold
  whatever you do, R5 must end up benefited
  design it so that receptor 5 benefits
  It is necessary that R5 will be a benefited receiver
"what does it cost": |
  how much is the wall?
  cost?
  What's the price tag on this design?
  give me the barrier cost estimate
  waht does the wall cost
  how much will this set us back
  total construction cost please
  what are we looking at in dollars
  could you tell me what the current barrier comes to, cost-wise
  How much it costs this barrier?
"is it feasible": |
  does the wall pass feasibility?
  feasibility check
  Would this barrier be considered feasible?
  do we meet the feasibility criteria
  is it feasable
  feasible or not
  can you tell me whether the design is acoustically feasible
  are we good on feasibility
  run the feasibility test on this wall
  This barrier is feasible, yes or no?
"is it reasonable": |
  does the wall pass reasonableness?
  reasonableness check
  Would this barrier count as reasonable under the policy?
  do we meet the reasonableness criteria
  is it resonable
  reasonable or not
  could you check whether the design qualifies as reasonable
  how do we stand on reasonableness
  run the reasonableness test for me
  This barrier can be considered like reasonable?
"compare with the last design": |
  how does this stack up against the previous design?
  diff vs last design
  Please compare this wall to the one before.
  show current and previous designs side by side
  compair with the last design
  what's different from the prior design
  is this better or worse than the design we just had
  this one versus the last one
  give me a comparison against the preceding version
  Make a comparison between this design and the one previous
"summary": |
  summarise the study
  give me a recap
  Could I get an overview of where things stand?
  sum it up
  sumary
  quick rundown please
  summarize results
  what's the big picture so far
  tl;dr of the study
  Please give a short summary of all
"explain that": |
  what do you mean by that?
  elaborate please
  Can you walk me through that last answer?
  I don't follow, explain
  explian that
  break that down for me
  how did you arrive at that
  say more about what you just told me
  put that in plain English
  Sorry, I did not understand this, can you explain?
"why is R5 not benefited": |
  how come R5 doesn't get a benefit?
  R5 not benefited - why
  Can you explain why receiver 5 misses the benefit threshold?
  what's keeping r5 from being benefited
  why isnt R5 benifitted
  reason the fifth receptor isn't benefited
  why does home five fall short of a benefit
  I don't get why R5 shows as non-benefited
  why doesn't the wall benefit receptor 5
  Why R5 has not the benefit?
"why is panel 7 so tall": |
  how come segment 7 is so high?
  panel 7 height - why so much
  Can you explain why the seventh panel needs to be that tall?
  what's driving the height of section 7
  why is pannel 7 so high
  reason for panel seven being so tall
  segment 7 looks huge height-wise, why
  justify the height on panel #7
  why does the wall go up so high at section 7
  For what reason the panel 7 has so big height?
"what is insertion loss": |
  define insertion loss
  what does IL mean?
  Could you explain the term insertion loss?
  insertion loss meaning
  what is insersion loss
  I'm new to this, what's meant by insertion loss
  remind me what insertion loss is
  what do people mean when they say a barrier's "insertion loss"
  give me the definition of IL
  What means insertion loss?
"what if heavy trucks increase 20%": |
  suppose heavy trucks go up 20%
  what happens with 20 percent more heavy trucks?
  How would the results look if heavy truck volume grew by twenty percent?
  what-if: HT +20%
  what if heavy truks increase by 20%
  try a scenario with heavy trucks up 20 per cent
  say we had 20% more semis, what then
  what if there were a fifth more HGVs
  sensitivity test, heavy truck traffic 20% higher
  What will happen if the heavy trucks are increasing of 20%?
"what if the speed is 55": |
  suppose traffic runs at 55 mph
  what happens at 55mph?
  How would things look if the speed were fifty-five?
  what-if: speed 55
  what if the speeed is 55
  try a 55 mph scenario
  say everyone's doing 55, what then
  just curious what the levels would be at 55 miles per hour
  hypothetically, speed at 55
  What will be the result if velocity is 55 mph?
"keep that": |
  keep it
  yes, make that permanent
  Let's adopt that scenario.
  apply that what-if
  kepp that
  lock that in
  good, go with that one
  commit that change to the study
  I like it, make it stick
  Ok please maintain this change
"undo": |
  undo that
  revert the last change
  Oops, please take that back.
  go back one step
  udno
  ctrl+z
  roll back what you just did
  put it back how it was before that edit
  reverse my last action
  Please return to the state before the last change
"save plan.yaml": |
  save as plan.yaml
  write this to plan.yaml
  Could you save my work in plan.yaml?
  export to plan.yaml
  svae plan.yaml
  store the study as plan.yaml please
  save it, filename plan.yaml
  put everything in a file called plan.yaml
  dump the current state to plan.yaml
  Please make a save in the file plan.yaml
"nothing": |
  what's the weather going to be tomorrow
  where's a good place for lunch around here
  how much does a solar panel cost
  who won the Kentucky Derby last year
  my wifi receiver keeps dropping out
  tell me a joke
  how tall is the Great Wall of China
  what is hearing loss insurance called in French
  I should really ask my boss for a raise
  book the conference room for 2 pm
  what do dopamine receptors do
  design a logo for my softball team
  is it reasonable to tip 20% on takeout
  recipe for banana bread plese
  the panel discussion starts at 4
  how do I speed up my laptop
  summarise the plot of Hamlet
  are the food trucks coming on Friday
  what colour should I paint my bedroom wall
  extend my hotel stay by one night
  how do I save for retirement
  the langauge barrier in Tokyo was rough
  who played R2-D2
  my neighbour's dog barks all night
  is dental part of our benefits package
  don't raise panel 4
  do not lower panel 6 by 2 ft
  no need to extend the wall
  don't make it a berm
  raise panel 4 by 2 ft... actually never mind
  I don't want to use the Kentucky policy
  please don't change the criterion to 64
  hold off on designing a barrier
  don't save plan.yaml yet
  do not undo anything
  set panels 3 to 6 to 14 ft - no wait, leave them alone
  I was going to ask for a berm but forget it
  let's not design the cheapest barrier right now
  dont bother with the summery
  no need to run the 55 mph what-if
  skip the heavy truck scenario
  we won't be adding a 16 ft cap
  don't put a $500,000 limit on it
  you don't have to make sure R5 is benefited
  lengthen the barrier. on second thoughts, don't
  don't compare it with the last design
  I'm not asking you to classify R3
  do not tuch segment 6
  Please not to increase the panel 4
  save to plan.yaml, oh wait, not yet
