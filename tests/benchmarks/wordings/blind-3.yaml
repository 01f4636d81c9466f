# Model-labelled, and written without sight of the grammar. Each key is a request; the lines under it reword it.
"classify the impact at R3": |
  classify r3
  What level of impact does receptor three come under?
  give R3 an impact rating
  hey, what category of noise impact is the home at R3
  impact clasification for R3 please
  determine the type of impact at receiver no. 3
  R3 - how's it classed for impact?
  Kindly characterise the noise impact at Receptor 3.
  I'm filling in the impact table, what classification does R3 get
  How it is classified the impact of R3?
"show the impacted receptors": |
  impacted receivers?
  Identify the residences that are impacted.
  which of our receptors have impacts
  bring up the list of noise-impacted homes
  show me the impacted recepters
  who all is impacted
  just the impacted ones, list them please
  Kindly report the receivers at which an impact occurs.
  before we go on I want a look at the impacted houses
  I need see the receptors with impact
"change the criterion to 64": |
  criterion 64
  Make 64 dBA the impact criterion.
  move the NAC to 64 dB
  let's have the noise threshold be 64
  change the criterium to 64
  new criterion: sixty-four dBA
  swap the current criterion for 64
  Kindly amend the noise abatement criterion to 64.
  I just checked and the criterion needs to be 64, can you fix that
  Criterion is to be changed on 64 decibel
"use the kentucky policy": |
  KYTC policy
  Adopt Kentucky's highway noise policy for this study.
  put us on Kentucky rules
  let's work to the Kentucky guidance
  use Kentuckey's noise policy
  make the policy Kentucky
  ky dot policy pls
  Kindly base the analysis on the Kentucky policy.
  turns out it's a KYTC project so switch to their policy
  I want use the Kentucky norms
"design a barrier": |
  new barrier design
  Propose a noise wall design.
  draw up a wall for us
  go ahead and size the barrier
  desgin a sound wall
  have a go at a barrier design
  could you engineer a noise wall here
  Kindly prepare a design for an acoustic barrier.
  we're going to need a wall, so design one
  Help me please, design the noise barrier
"design the cheapest barrier": |
  lowest cost wall design
  Propose the least costly noise wall.
  draw up the cheapest wall you can
  design a barrier for the fewest dollars possible
  design the chepest barier
  find me the minimum price barrier
  could you design the wall with cost as low as it'll go
  Kindly prepare the most economical barrier design.
  the client wants the cheapest wall there is, so design that
  Please design the most cheap barrier
"what should I change": |
  recommendations?
  What adjustments would you propose?
  what ought I to change
  how do I make this design better
  what do you reccomend changing
  anything I should be tweaking?
  give me some pointers on what to revise
  Kindly advise which changes I should make.
  I've been staring at this for an hour, what would you change
  What is better to change here?
"which panel contributes most at R2": |
  largest panel contribution at R2?
  Identify the segment contributing most at receiver 2.
  which bit of the wall contributes most at r2
  at home #2 what's the top contributing panel
  wich panel contributes the most at R2
  R2: which section is the leading contributor
  which one of the segments accounts for the biggest share at R2
  Kindly indicate the panel whose contribution at Receptor 2 is greatest.
  looking at receptor two, I want to know which panel contributes more than any other
  What panel gives the most big contribution for R2?
"raise panel 4 by 2 ft": |
  raise seg 4 2ft
  Add 24 inches to the height of panel 4.
  take section four up by two feet
  nudge the fourth segment 2' higher
  increse panel 4 by 2 ft
  2 more feet of height on panel 4
  could panel no. 4 go up by 2 feet please
  Kindly elevate the top of Panel 4 by 2.0 ft.
  let's boost panel 4 by two foot
  Panel 4 to be raised with 2 ft
"lower panel 6 by 2 ft": |
  lower seg 6 2ft
  Remove 24 in from the height of panel 6.
  take section six down by two feet
  nudge the sixth segment 2' lower
  decrese panel 6 by 2 ft
  2 feet less height on panel 6
  could panel no. 6 go down by 2 feet please
  Kindly reduce the top of Panel 6 by 2.0 ft.
  let's chop two foot off the top of panel 6
  Panel 6 to be lowered with 2 ft
"set panels 3 to 6 to 14 ft": |
  segs 3-6 to 14'
  Give panels 3 through 6 a height of 14 feet.
  bring sections 3 to 6 to 14 ft
  fourteen feet on panels three thru six
  set pannels 3 to 6 at 14ft
  make 3, 4, 5 and 6 each 14 ft tall
  could panels #3-#6 all be 14 foot please
  Kindly specify 14.0 ft for Segments 3 to 6.
  for the stretch from the third panel to the sixth, set the height to 14 ft
  Height of the sections 3 till 6 shall be 14 feet
"extend the wall": |
  wall extension please
  Increase the barrier's length.
  take the wall further down the road
  let's make the noise wall a bit longer
  extend the barier
  build the wall out longer
  could you lengthen it
  Kindly extend the length of the noise barrier.
  the wall stops too soon, extend it
  Make the wall more long
"make it a berm": |
  go with a berm
  Convert the wall to an earthen berm.
  let's do a dirt berm in place of the wall
  berm, not wall
  make the barrier an eath berm
  could you redo it as a berm
  set the barrier type to berm
  Kindly substitute an earth bund for the wall.
  the residents prefer a berm so change it to one
  Instead of wall please use the berm
"keep it under 16 ft": |
  16 ft max
  Constrain the barrier to less than 16 ft in height.
  don't go higher than 16'
  top it out at sixteen feet at most
  maximum heigth 16 ft
  make sure no section goes past 16 feet
  could you keep the wall beneath 16 foot
  Kindly observe a height restriction of 16 ft.
  the city won't allow anything above 16 ft so stay under that
  Maintain the height inferior to 16 feet
"keep it under $500,000": |
  $500k max
  Constrain the barrier cost to less than $500,000.
  don't go over 500 grand
  half a million bucks tops
  keep the cost belwo $500,000
  make sure the price stays under five hundred thousand
  could you fit it inside a $500,000 budget
  Kindly observe a spending limit of USD 500,000.
  funding stops at $500k so stay under that
  Maintain the cost inferior to 500000 $
"make sure R5 is benefited": |
  R5 must benefit
  Require receptor 5 to be a benefited receptor.
  see that r5 gets its benefit
  I want receiver five benefited, no matter what
  make shure R5 is benefited
  get home #5 into the benefited column
  could you ensure the fifth house is benefitted
  Kindly ensure that the design provides a benefit at R5.
  benefiting R5 is a must, so make sure we do
  R5 should obligatorily be benefited
"what does it cost": |
  how much $
  State the total cost of the barrier.
  what's the bill for this wall
  what would it cost to build
  whats the cost estmate
  how much money are we talking
  could you give me the price of this design
  Kindly provide the estimated construction cost.
  my PM is asking how much the wall costs
  How many dollars is costing the barrier?
"is it feasible": |
  feasibility?
  Determine whether the barrier is feasible.
  does this thing count as feasible
  have we met feasibility
  is the wall fesible
  so is the design feasible then
  could you see if it passes the feasibility test
  Kindly confirm whether the feasibility criteria are satisfied.
  my reviewer wants to know if the wall's feasible
  It is feasible this design?
"is it reasonable": |
  reasonableness?
  Determine whether the barrier is reasonable.
  does this thing count as reasonable
  have we met reasonableness
  is the wall reasonabel
  so is the design reasonable then
  could you see if it passes the reasonableness test
  Kindly confirm whether the reasonableness criteria are satisfied.
  will the DOT find this wall reasonable
  It is reasonable this design?
"compare with the last design": |
  vs previous design
  Compare the current and prior designs.
  how's this one measure up to the last
  show the deltas from the previous design
  comapre to the last design
  side-by-side with the last wall please
  could you tell me how it compares with the one we had before
  Kindly set out the differences between this design and its predecessor.
  I can't tell if we gained anything over the last design, compare them
  What is the difference of this design with the last?
"summary": |
  summarize
  Give an executive summary.
  sum up where we are
  the gist of the study so far please
  sumarise it all
  study recap
  could I have a quick overall summary
  Kindly summarise the findings.
  I just got back, catch me up on the study
  Make a summary of the results for me
"explain that": |
  meaning what?
  Expand on that, please.
  spell that out for me
  I didn't get that, what are you saying
  explane that please
  more explanation on that
  could you explain what that means
  Kindly elaborate on your previous response.
  that went over my head, can you explain it
  Can you give explanation about this last answer?
"why is R5 not benefited": |
  R5 unbenefited, why?
  Explain why receptor 5 fails to benefit.
  why's r5 not getting a benefit
  what's the reason home #5 isn't benefitted
  why is reciever 5 not benefited
  how is it that R5 doesn't make the benefit cutoff
  could you tell me why the fifth house gets no benefit
  Kindly clarify why R5 is not counted as benefited.
  I expected R5 to be benefited, why isn't it
  Why the receptor 5 does not benefit?
"why is panel 7 so tall": |
  seg 7 so tall, why?
  Explain why panel 7 is as high as it is.
  why's section seven so high
  what's forcing panel #7 up so high
  wy is panel 7 so tall
  why did you make the seventh segment that tall
  could you tell me why panel 7 has so much height
  Kindly clarify why Panel 7 requires such a height.
  panel 7 seems awfully tall to me, what's the reason
  Why is having panel 7 such big height?
"what is insertion loss": |
  meaning of insertion loss?
  Define the term IL.
  what's insertion loss exactly
  insertion loss - what's that
  what does insertion los mean
  ELI5 insertion loss
  could you give me a simple definition of insertion loss
  Kindly explain what is meant by insertion loss.
  I keep seeing "insertion loss" and don't know what it means
  What it is the insertion loss?
"what if heavy trucks increase 20%": |
  scenario: 20% more heavy trucks
  Show what would happen if heavy trucks rose 20%.
  and if heavy trucks are up twenty per cent?
  what would 20% more big rigs do to the levels
  what if hevy trucks go up 20%
  how about if HTs climb by 20%
  could you see what happens should heavy truck volumes increase by 20 percent
  Kindly assess a hypothetical 20% rise in heavy goods vehicles.
  just for argument's sake, suppose there are 20% more heavy trucks
  If there will be 20% more of heavy trucks, what changes?
"what if the speed is 55": |
  scenario: 55 mph
  Show what would happen if the speed were 55.
  and if they drive at fifty-five?
  what would 55 mph do to the levels
  what if the sped is 55mph
  how about if traffic speed was 55
  could you see what happens should the speed be 55 mph
  Kindly assess a hypothetical operating speed of 55 mph.
  just for argument's sake, suppose the speed is 55
  If the speed will be 55 miles per hour, what changes?
"keep that": |
  keep
  Apply that scenario to the study.
  great, hang on to that change
  let's run with that
  make that permanant
  ok keep those numbers
  could you make that what-if stick
  Kindly adopt that as the working case.
  I'm happy with that result so keep it in
  This is good, we stay with this
"undo": |
  undo last
  Reverse the most recent change.
  scratch that last change
  back up a step
  undoo that
  take back the last thing I did
  could you put it back the way it just was
  Kindly revert to the previous state.
  ugh, I didn't mean to do that, undo it
  Annul the last modification please
"save plan.yaml": |
  save > plan.yaml
  Save the current study as plan.yaml.
  stick this in plan.yaml
  write it out as plan.yaml
  save to flie plan.yaml
  save my progress, call it plan.yaml
  could you export the plan to plan.yaml please
  Kindly save the project under plan.yaml.
  I'm done for today so save it all to plan.yaml
  Save it with the name of plan.yaml
"nothing": |
  is there any coffee left
  how many ounces in a cup
  when did the Berlin Wall come down
  where's the nearest Kentucky Fried Chicken
  the breaker panel in my garage is buzzing
  recommend a good sci-fi novel
  who first broke the sound barrier
  which AV receiver is best for a home theatre
  how do I undo a knot in a shoelace
  what's a fair price for a used pickup truck
  translate good morning into Spanish
  I got a speeding ticket on Saturday
  can I extend my car warranty
  my landlord is raising the rent 20%
  how do I raise chickens
  did the meteor impact really kill the dinosaurs
  is it feasible to learn piano at 55
  play some white noise
  timesheets are due on Wendesday
  how do I get to the airport from here
  what are the benefits of green tea
  our seats are in section 7 for the game
  should I change my hairstyle
  I'm thinking of studying interior design
  whats a good resturant for a team dinner
  panel 4 shouldn't be raised
  please refrain from lowering segment 6
  don't make the wall any longer
  I'd rather not turn it into a berm
  extend the wall - nah, skip it
  there's no need to apply the KYTC policy
  do not set the criterion at 64
  don't design anything yet
  don't write plan.yaml
  I didn't ask you to undo
  don't make sections 3 through 6 14 feet
  make it a berm... wait, no, leave it
  I withdraw my request for the cheapest design
  don't summarise
  forget about checking 55 mph
  let's not model 20% more heavy trucks
  no need to impose a 16 foot limit
  I thought about a $500,000 cap but don't add one
  we aren't going to require a benefit at R5
  bump panel 4 up 2 feet, actually no, don't
  don't tell me the cost
  no need to check feasability
  do not chnage any panel heights
  Please, the Kentucky policy do not use it
  undo - no wait, it's fine as it is
