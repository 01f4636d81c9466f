# Model-labelled, and written without sight of the grammar. Each key is a request; the lines under it reword it.
"classify the impact at R3": |
  impact type at receiver three?
  Tell me how R3 is classified in terms of noise impact.
  do an impact determination on r3
  what's R3's impact status
  classify the imapct at receiver 3
  receptor #3: what sort of impact is it
  Would you mind categorizing the noise impact for house 3?
  need the impact class for R3 for my report
  evaluate R3 and give its impact category
  Which is the type of impact for the 3rd receiver?
"show the impacted receptors": |
  display all receivers with an impact
  What are the impacted receptors?
  impacted list
  let me see which houses are noise-impacted
  list the impacted recievers
  I'd like to know which properties are impacted, please
  where do we have impacts? list the homes
  print out every receptor flagged as impacted
  run down the impacted sites for me
  Which ones of the houses are being impacted by noise?
"change the criterion to 64": |
  NAC 64
  Please revise the noise criterion to 64 dB(A).
  use 64 for the criterion
  impact threshold -> 64
  set critereon to 64
  the client wants a criterion of 64, so change it
  we're going with sixty four decibels as the criterion
  can you put the abatement criterion at 64 dBA
  adjust the impact criteria level to 64
  Modify please the criterion for be 64 dB
"use the kentucky policy": |
  kentucky rules please
  Change the governing policy to Kentucky.
  follow the KYTC noise policy
  we need to be on the KY policy for this one
  switch to the Kentucky polcy
  select Kentucky as the state policy
  go with Kentucky's abatement standards
  Would you apply the Commonwealth of Kentucky's noise policy?
  evaluate everything per Kentucky policy from now on
  We must utilise the regulation from Kentucky
"design a barrier": |
  design the wall
  Please develop a noise barrier design.
  can you figure out a wall for this neighbourhood
  run the barrier design
  design a noise barier for me
  put together a sound barrier design
  ok time to design some kind of noise wall
  generate a wall design
  I'd like a barrier designed for these receivers
  Can you to design a wall against the noise?
"design the cheapest barrier": |
  cheapest wall design, go
  Please develop the lowest-cost barrier design.
  design a wall as cheaply as you can
  minimise barrier cost in a new design
  design the least expensve barrier
  work out the most inexpensive wall
  I'm after the rock-bottom cost design for the wall
  can you get me the cheapest possible noise wall
  run a least cost barrier optimization
  Design the wall which is costing the minimum
"what should I change": |
  what needs changing
  Do you have any recommendations for the design?
  suggest some improvements
  what would you do differently with this wall
  any sugestions on what to change
  what's my best next tweak
  point me to what I ought to modify
  not sure what to adjust next, ideas?
  tell me what's worth changing
  What do you advise me to modify?
"which panel contributes most at R2": |
  R2 biggest contributor panel
  Which barrier segment has the greatest contribution at receptor 2?
  what section dominates at r2
  for house 2, which panel's contribution is highest
  which segment contibutes the most at R2
  name the panel that adds the most to the level at R2
  I'm trying to see which wall segment is the main contributor for receiver two
  of the panels, which ranks first for contribution at R2
  show me the most contributing section at the 2nd receiver
  Which is the panel that more contributes at receptor R2?
"raise panel 4 by 2 ft": |
  section 4 up two feet
  Please increase segment 4's height by 2 ft.
  put another 2' on panel four
  raise the 4th panel 24 inches
  raise segmnet 4 by 2 ft
  can we tack 2 feet onto the top of panel 4
  give panel 4 an extra two feet of height
  by 2 ft, heighten section 4
  I think panel 4 should come up 2 ft, do that
  Make more high the panel 4 by 2 feet
"lower panel 6 by 2 ft": |
  section 6 down two feet
  Please decrease segment 6's height by 2 ft.
  trim 2' from the height of panel six
  lower the 6th panel 24"
  lowr panel 6 by 2ft
  can we cut panel 6 down by 2 feet
  subtract two feet from the height of section 6
  make panel 6 2 ft less tall
  panel 6 can come down 2 ft, go ahead
  Make more low the panel number 6 by 2 feet
"set panels 3 to 6 to 14 ft": |
  sections 3-6: 14 ft
  Please make segments three through six 14 feet tall.
  use 14' for panels 3 thru 6
  level panels 3 to 6 at fourteen feet
  set segements 3-6 to 14 ft
  panels 3 4 5 6 all to 14 feet
  can we have the 3rd to 6th sections at 14 ft high
  height 14 ft, panels 3..6
  from segment 3 to segment 6 inclusive, go with 14 feet
  Put please 14 ft of height for panels 3 to 6
"extend the wall": |
  extend barrier
  Please add to the length of the noise wall.
  the wall isn't long enough, lengthen it
  can you continue the wall further
  lenghten the barrier
  make it run longer
  I'd like an extension on the end of the wall
  push the barrier out so it's longer
  we need more wall length
  Prolong the wall please
"make it a berm": |
  berm instead
  Please change the barrier type to an earth berm.
  replace the wall with a berm
  can we do this as an earthen berm
  chagne it to a berm
  ditch the wall and build it as a berm
  I'd rather it were a berm, switch it
  wall -> berm
  have the barrier be a soil mound
  Transform the barrier in a berm of earth
"keep it under 16 ft": |
  height limit 16 ft
  Please restrict the wall height to under 16 feet.
  nothing over 16'
  the barrier can't exceed sixteen feet
  keep it undr 16ft
  hold all the segments below 16 ft
  16 feet is as tall as we can go
  set a maximum wall height of 16 ft
  height < 16 ft
  The wall should not be more high than 16 feet
"keep it under $500,000": |
  cost limit $500,000
  Please hold the total below $500,000.
  nothing over 500k dollars
  the barrier can't cost more than half a million
  keep it under 500 thousnad dollars
  set a budget ceiling of $500k
  five hundred grand is the most we can spend
  cost < $500,000
  bring it in for less than $500 000
  We have budget of maximum 500000 dollars, respect it please
"make sure R5 is benefited": |
  benefit R5
  Please guarantee that receptor 5 is benefited.
  R5 needs to qualify as a benefited receiver
  can you make the wall benefit house 5
  ensure reciever 5 is benefited
  add a requirement that r5 be benefited
  don't leave R5 without a benefit
  we promised R5 a benefit so make it happen
  make certain the 5th home gets benefited
  Assure that the receptor five receives the benefit
"what does it cost": |
  barrier price
  What is the estimated cost of the current design?
  how expensive is it
  what's this wall going to run us
  how mcuh does it cost
  show me the cost
  what's the damage, in dollars
  I need a dollar figure for the wall
  price this design out for me
  Which is the cost of the wall?
"is it feasible": |
  feasible?
  Does the current design satisfy the feasibility requirements?
  check if the wall is feasible
  will it clear the feasibility bar
  is the barrier feasbile
  what's the feasibility verdict
  can I call this wall feasible in the report
  pass or fail on feasibility
  tell me if what we have is feasible
  Is it fulfilled the feasibility for this wall?
"is it reasonable": |
  reasonable?
  Does the current design satisfy the reasonableness requirements?
  check if the wall is reasonable
  will it clear the reasonableness bar
  is the barrier reasonble
  what's the verdict on reasonableness
  can I write this up as a reasonable barrier
  reasonableness: pass/fail?
  tell me if what we've got meets the reasonable test
  The wall complies with reasonability?
"compare with the last design": |
  compare to previous
  How does the current design differ from the last one?
  old design vs new design
  put this next to the previous wall and show the differences
  compare with the previos design
  what changed since the last design
  I'd like a before-and-after against the prior layout
  check this against my last design
  contrast it with the design just before
  Can you compare it respect to the last design?
"summary": |
  recap
  Please provide a summary of the study.
  where are we at overall
  give me the highlights
  summery please
  overview
  can you summarise what we've got
  brief me on the results so far
  the short version of the whole study, please
  I want to see the general summary
"explain that": |
  explain
  Could you clarify that last result?
  huh? what does that mean
  unpack that a bit
  can you expain that
  talk me through it
  what's the reasoning behind that
  you lost me, go over that in more detail
  help me understand what you just said
  Explain me this please
"why is R5 not benefited": |
  why no benefit at R5
  What is the reason receptor 5 does not qualify as benefited?
  R5 isn't benefited, how come
  why did house 5 miss out on the benefit
  why is R5 not benefitted by the barier
  what stops receiver five from benefiting
  explain the lack of benefit at r5
  the owner at R5 is asking why they aren't benefited
  why isn't the 5th receiver on the benefited list
  For which reason is not benefited the R5?
"why is panel 7 so tall": |
  why so high at panel 7
  What is the reason segment 7 has to be so tall?
  section 7 is really tall, how come
  why does panel seven need all that height
  why is segment 7 so tal
  what makes the 7th section so high
  explain the big height at panel 7
  any idea why panel 7 ended up that tall
  what's the deal with panel 7 being so high
  Why the segment 7 is so much tall?
"what is insertion loss": |
  insertion loss definition
  What does the term "insertion loss" refer to?
  explain insertion loss like I'm a first-year
  what's IL stand for and mean
  whats insertoin loss
  can you tell me what insertion loss means
  never heard of insertion loss, what is it
  how is insertion loss defined
  describe the concept of insertion loss
  What is the signification of insertion loss?
"what if heavy trucks increase 20%": |
  heavy trucks +20%, what happens
  What would be the effect of a 20% increase in heavy trucks?
  what if we get twenty percent more heavy trucks
  imagine heavy truck counts rise by 20 pct
  what if heavy trucks increse 20 percent
  test the case where HT volume is 20% higher
  if heavy lorries went up 20%, where would we be
  what if heavy truck traffic is 1.2 times today's
  run a what-if on 20% growth in heavy trucks
  In case heavy trucks grow 20%, how is the result?
"what if the speed is 55": |
  55 mph, what would happen
  What would be the effect of a 55 mph speed?
  what if traffic moves at fifty five
  imagine the speed's 55
  waht if speed was 55 mph
  test the case where vehicles travel at 55
  if the road ran at 55 mph, where would we be
  how do the numbers change if speed goes to 55
  run a what-if at 55 miles an hour
  In case the speed would be 55, what happens?
"keep that": |
  keep this scenario
  Please retain that change.
  yep, we'll take that
  make that what-if the real thing
  keep taht
  accept it
  that works, let's stick with it
  use those what-if values going forward
  make that the new baseline
  Yes, I want to conserve this scenario
"undo": |
  revert
  Please undo the previous step.
  whoops, back that out
  step back one
  undo teh last change
  cancel the last edit I made
  that was a mistake, change it back
  roll it back
  can you restore what we had just before that
  Make undo please
"save plan.yaml": |
  save to plan.yaml
  Please write the study out to plan.yaml.
  plan.yaml - save it there
  can you store this under the name plan.yaml
  saev as plan.yaml
  save the design into plan.yaml
  before I go, save everything as plan.yaml
  write file plan.yaml
  keep a copy on disk as plan.yaml
  I would like to record the work in plan.yaml file
"nothing": |
  what time is it in London
  how do I reset my email password
  who's the best wide receiver in the NFL
  what's the capital of Kentucky
  how is Wall Street doing today
  where is the control panel on Windows 11
  I need new noise cancelling headphones
  write a haiku about autumn
  what's the speed of light
  is the Great Barrier Reef worth visiting
  what does a Netflix subscription cost
  find me the cheapest flight to Denver
  remind me to pick up the kids
  what's our holiday policy
  why are giraffes so tall
  any tips for weight loss
  the printer on floor 3 is jamed again
  my son wants a monster truck for his birthday
  which impact driver should I buy
  how do I lower my cholesterol
  compare the iPhone with the Pixel
  my feet hurt from these boots
  when should I change the oil in my car
  is the Criterion Channel any good
  happy brithday to Dave in accounts
  do not add 2 ft to segment 4
  don't drop panel 6
  let's not lengthen the wall
  no berm, thanks
  lower panel 6 by 2 ft, no, forget I said that
  don't switch to Kentucky's rules
  we are not changing the NAC to 64
  I don't need a barrier designed
  no saving to plan.yaml for now
  no, don't revert it
  I decided against setting panels 3-6 to 14 ft
  change the criterion to 64... hmm, actually leave it as is
  never mind about finding the cheapest wall
  no recap needed
  don't try it at 55 mph
  I no longer want to see the 20% heavy trucks case
  was about to cap it at 16 ft but let's not
  please do not apply a $500k budget
  don't bother geting R5 benefited
  use the Kentucky policy - sorry, ignore this line
  no need to list the impacted homes
  you needn't explain that
  dont extned anything
  I am not wanting that you make it a berm
  design a barrier, or rather don't, I'm off to a meeting
