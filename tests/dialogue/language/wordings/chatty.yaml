# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
# The model wrote in the voices of people who give their reasons.
classify the impact at R3: |
  I'm curious how R3 fares, impact-wise · what sort of impact are the folks at R3 in for · is R3 going to be impacted
  how badly does R3 get it · would R3 be considered an impact under the policy
  Hi, new here. Could you classify the impact for receiver R3 for me? · please to classify impact of R3
  impact level for R3 · R3: impacted or not? · does R3 approach or exceed the NAC
  tell me if house number three has an impact · what impact bucket is R3 in · run an impact check on R3
  where does R3 fall on the impact scale · how is R3 affected · what's the impact situation at R3
  my supervisor wants the impact category for R3 · R3 impact rating please and thank you · put R3 in an impact class
  make an impact determination for R3
show the impacted receptors: |
  who's getting hammered by the noise · which houses have a noise problem · I need the impacted receivers for my report
  spit out the impacted homes · what receivers exceed the NAC · which of the homes are going to be impacted
  impacted list · gimme all impacts · are there any impacted receptors? show them · bring up everyone who is impacted
  which properties are affected by the highway noise · Before we go on, list the impacted receptors.
  where are the impacts · I want see the impacted receivers · which ones are impacted
  let's start with the impacted receptors · what dwellings experience an impact
  kindly furnish the list of impacted receptors · point me to the impacted homes · roll call of impacted receivers
  filter to the impacted receptors only
change the criterion to 64: |
  The state just lowered the NAC, so set it to 64 · drop the criterion down to 64 · I think the criterion ought to be 64
  criterion -> 64 · let's tighten the criterion to 64 dBA · plug 64 in for the NAC
  we're using 64 dBA as the criterion on this job · the criterion is wrong, it should be 64
  please to change criterion on 64 · make 64 the new threshold · knock the criterion down to 64
  change the noise limit to 64 decibels · I'd like the criterion value to read 64 · can we bring the threshold to 64
  criterion needs to be 64 not 67 · change the criterion from 67 to 64 · define the criterion as 64
  set impact level to 64 dBA
use the kentucky policy: |
  we're in Kentucky, so use their rules · this job is in Kentucky, apply that policy · Kentucky policy please
  flip it to Kentucky · I need this judged by Kentucky standards · kentucky rules apply here
  let's do it the Kentucky way · load up the KYTC noise policy · the project is in Kentucky so switch the policy
  please work to Kentucky's guidelines · swap the policy for Kentucky's · go by what Kentucky says
  set jurisdiction to Kentucky · I would like that you use the policy of Kentucky · stick to the Kentucky policy
  default to Kentucky policy · the client is KYTC, use their policy
design a barrier: |
  we need a wall here, can you design one · I need a noise wall · let's get a barrier designed
  figure out a wall for these folks · go ahead and design the thing · could you take a crack at designing a barrier
  take a stab at a wall design · put a barrier in · design something to block the noise · please make design of barrier
  time to design the wall · kick off the barrier design · whip up a sound wall · have a go at designing a barrier
  draw me up a noise barrier · start designing the wall · The homes are too loud. Design a barrier.
  design a wall to protect these homes · give me a first-cut barrier design
design the cheapest barrier: |
  money's tight, design the cheapest wall you can · what's the least expensive wall that'll do the job
  design a barrier that costs the least · go for the cheapest design · cheapest wall that passes please
  I want to spend as little as possible on the wall · design a wall and minimize cost
  give me the bargain-basement barrier · design the wall with cost as the priority
  find me the lowest-priced barrier option · design the most economical noise wall possible
  make the barrier as cheap as you can · we're broke, so design the cheapest barrier · get the cost as low as possible
  design a rock-bottom cost wall · design the barrier with smallest price
what should I change: |
  what would you do differently · where do I go from here · what's my best move · I'm out of ideas, what should I try
  how can I make this better · got any tips for improving it · what do you advise me to change
  what is wrong with my design and how do I fix it · which knobs should I turn · what can be improved
  point me in the right direction · is there anything I should change · what would you change if it were yours
  what I should change · tell me what to fix · what's the next thing to try · any room for improvement?
  what adjustments do you recommend · help me out here, what do I tweak · give me a hint
which panel contributes most at R2: |
  where is most of the noise at R2 coming from · which panel is the weak link for R2 · R2's worst panel?
  which section matters most for R2 · which part of the wall lets the most sound through to R2
  what panel is hurting R2 the most · which segment should I blame for R2's level · biggest offender at R2
  rank the panels by contribution at R2 · which panel has the biggest influence on R2 · for R2 which panel is loudest
  which bit of the wall is R2 getting the most noise over · which panel gives most contribution to receiver 2
  break down R2's noise by panel · through which panel does R2 get the most noise
  which panel is the main source for R2
raise panel 4 by 2 ft: |
  panel 4 looks a little short, bump it 2 ft · give panel 4 two more feet · can we get another couple feet on panel 4
  I'd like panel 4 to be two feet taller · put 2 more ft on section 4 · panel 4 up 2 · let's try panel 4 two feet higher
  the fourth section needs to come up 2 feet · stick an extra 2 ft on top of panel 4
  please to raise the panel 4 with 2 feet · R2 is still loud so raise panel 4 by 2 ft · go up two feet on the 4th panel
  My boss says to raise panel 4 by 2 ft · raise panel 4 by 2 ft and let's see · raise panel 4 by 2 ft, that should do it
  okay, um, raise panel four by, like, two feet · nudge number 4 up 2 ft · heighten the 4th bay 2 foot
  boost panel 4's height 2 feet · panel 4: add 2ft · I need two additional feet of height at panel 4
  raise the top of panel 4 two feet · extend panel 4 upward by 2 ft · raise the top elevation of segment 4 by 2.0 ft
lower panel 6 by 2 ft: |
  panel 6 is too tall, drop it two feet · take a couple feet off panel 6 · we can lose 2 ft on panel 6
  panel 6 can come down 2 feet · cut 2' off the top of section 6 · panel 6 down 2 · I want panel 6 two feet lower
  lop two feet from the sixth section · make panel 6 less tall by 2 ft · to save money, lower panel 6 by 2 ft
  remove 2 ft from panel 6 · step panel 6 down by two feet · panel 6 is overbuilt; trim 2 ft · let panel 6 down 2 ft
  the neighbors want their view, so lower panel 6 by 2 ft · reduce panel six by two · back panel 6 off by 2 ft
  shorten segment 6 by 2 feet
set panels 3 to 6 to 14 ft: |
  panels 3 through 6 should all be 14 feet · make everything from panel 3 to panel 6 fourteen feet
  14 footers for panels 3-6 · go with 14 ft on sections 3 to 6 · level panels 3-6 at 14 ft
  give panels 3 to 6 a height of 14 ft · bring panels three to six up to 14 ft · have panels 3-6 stand 14 ft tall
  I need 14 ft across panels 3, 4, 5, 6 · set 3-6 to 14 · third through sixth panels, 14 feet each
  set the height to 14 ft for panels 3 to 6 · for panels between 3 and 6 use 14 ft · panels 3..6 14ft
  make the stretch from panel 3 to 6 14 ft high · starting at panel 3 and ending at panel 6, make them 14 ft
  set the run of panels 3-6 at 14 feet · standardize panels 3 to 6 at 14'
extend the wall: |
  the wall's too short, make it longer · can you run the barrier a bit further · add more wall
  tack some more length on · noise is getting around the ends, extend the wall · I want a longer wall
  keep the wall going a bit farther · make the barrier cover more distance · please prolong the barrier
  push the ends out · give the wall more length · build the wall out further · continue the barrier down the road
  we need more length on this wall · wall extension please · grow the wall lengthwise · let's go longer
  add on to the wall · extend it a bit · the barrier isn't long enough, extend it
make it a berm: |
  let's do a berm instead · ditch the wall and use a berm · can we go with dirt instead of concrete
  I'd prefer an earth mound · we have spare fill, so make it a berm · replace the wall with an earthen embankment
  berm it · change it into a bund · make the barrier out of earth · I want berm not wall · barrier type: berm
  build it as a berm rather than a wall · go the berm route · redo it as a berm · try it as a berm
  let's have a grassy mound in place of the wall · scrap the wall, make it a berm
keep it under 16 ft: |
  nothing over 16 feet · 16 ft max · the wall can't be taller than 16 ft · structures says 16 ft is the max
  sixteen feet is the limit · don't go above 16 ft · I don't want any panel higher than 16 feet · height cap of 16 ft
  we're restricted to 16 feet in height · no panel should exceed 16' · make sure it stays below 16 feet
  the tallest it can be is 16 ft · 16 feet is as high as we can go · top out at 16 ft
  local ordinance limits walls to 16 ft · keep the height to 16 ft or less · please not more high than 16 feet
  wall must be shorter than sixteen feet · put a 16 ft lid on it · anything over 16 ft is a no-go
  add a height constraint of 16 ft · hold it to 16 ft
keep it under $500,000: |
  we've got half a million to spend · don't spend more than 500k · 500 grand tops · I can't go over $500,000
  our budget tops out at $500k · the most we can spend is $500,000 · cost must not exceed $500,000
  bring it in under half a mil · the county gave us $500,000, don't exceed it · keep the price tag below 500 thousand
  $500k is all we have · stay within a $500,000 budget · add a cost constraint of $500,000
  it has to come in at less than $500k · anything over $500,000 is too much · half a million is the ceiling
  we can afford up to $500,000 · funding is capped at $500,000 · please the cost not more than 500000 dollars
  not a penny over $500,000
make sure R5 is benefited: |
  R5 absolutely must get a benefit · don't leave R5 out · I promised the owner of R5 a benefit, so make sure they get it
  R5 needs to be one of the benefited receptors · guarantee a benefit for receiver 5 · protect R5
  whatever you do, benefit R5 · it's important that R5 benefits · make R5 a benefited receiver
  force R5 to be benefited · I want R5 covered · R5 being benefited is non-negotiable
  be sure house five gets its benefit · design so that R5 benefits · adjust the wall so R5 is benefited
  make sure the wall helps R5 · R5 should end up benefited · add R5 to the benefited list · the design has to benefit R5
  please take care that R5 is benefited · constraint: R5 benefited
what does it cost: |
  what's this going to set us back · how much money are we talking · what's the bill · ballpark the cost for me
  how much would it be to build · what will the taxpayers pay for this · cost of wall? · give me a number on cost
  how much it costs · what's the price come to · how many dollars is this wall · I need the cost for the budget meeting
  run the numbers on cost · is it expensive? how much? · what kind of money is this · total $? · price it out
  what are we on the hook for
is it feasible: |
  can it actually be built · does it pass feasibility · is this thing even feasible · does it clear the feasibility bar
  feasibility-wise, are we ok · would the DOT call this feasible · it is feasible? · is the wall feasible or not
  do we meet the acoustic feasibility requirement · where do we stand on feasibility · tell me straight, is it feasible
  I need to know if it's feasible before the meeting · feasibility status · does it tick the feasibility box
  how does it do on feasibility
is it reasonable: |
  is it cost-effective · is it worth the money · does it pass reasonableness · would FHWA consider this reasonable
  does it clear the reasonableness bar · where do we stand on reasonableness
  is the cost per benefited receptor reasonable · it is reasonable? · reasonable or not?
  can we justify it as reasonable · does it tick the reasonableness box
  I need to know if it's reasonable before the meeting · how does it do on reasonableness
  is the wall within the cost allowance
compare with the last design: |
  is this better than what we had · how's it different from before · what changed since the last design · old versus new
  did that make it better or worse · show me before and after · compare the two designs
  how does this one measure up to the earlier one · put this next to the previous version
  what did we gain over the last design · compare against what I had a minute ago
  is this an improvement over the last try · make comparison with last design · contrast it with the prior iteration
  run a comparison against the previous run
summary: |
  where are we at · give me the short version · sum it all up · I need a recap for my boss · what have we got so far
  boil it down for me · give me the highlights · executive summary please · wrap it up for me · tl;dr
  can I get an overview of the whole thing · summary of findings · what's the story so far · one-paragraph summary
  run through the main results · lay out where we stand · give me the cliff notes
explain that: |
  I don't get it · what do you mean · come again? · how did you get that · can you put that in plain English
  you lost me · explain it like I'm five · say that again more simply · what's the reasoning behind that
  unpack that for me · sorry, I'm not following · can you go into more detail · that went over my head, explain
  how did you arrive at that number · tell me more about that · what does all that mean · please explain your answer
  break it down · meaning?
why is R5 not benefited: |
  what's the deal with R5 not being benefited · how come R5 misses out · R5 isn't benefited. Why not?
  why did R5 get left out · the owner of R5 is asking why they aren't benefited
  what's stopping R5 from getting a benefit · why doesn't R5 make the cut · I don't understand why R5 isn't benefited
  why R5 is not benefited · why does R5 come up short · what went wrong with R5's benefit
  why isn't the wall helping R5 · I expected R5 to be benefited, why isn't it
  what's the reason house 5 gets no benefit · why can't R5 get a benefit · explain R5's lack of benefit
  why is receiver five not on the benefited list
why is panel 7 so tall: |
  what's the deal with panel 7 being so tall · panel 7 sticks out like a sore thumb, why
  why does section 7 have to be that high · how come the seventh panel towers over the rest
  justify the height of panel 7 · why panel 7 is so high · what's forcing panel 7 so high · panel 7 is huge. why?
  I don't get why panel 7 is so tall · why did you make panel 7 so tall · is there a reason panel 7 is so high
  why's 7 so tall · why is panel 7 taller than its neighbors · what's the point of panel 7 being that tall
  who needs panel 7 so tall · why the big height on segment 7
what is insertion loss: |
  what's insertion loss · I keep seeing insertion loss, what is that · insertion loss? · never heard of insertion loss
  what do you mean by insertion loss · explain insertion loss in simple terms · ELI5 insertion loss
  what means insertion loss · can you tell me what insertion loss is · I don't know what insertion loss is
  what does IL stand for · give me a definition of insertion loss · help me understand insertion loss
  sorry, dumb question, but what's insertion loss · what is this insertion loss thing · how is insertion loss defined
  tell me about insertion loss · for a layman, what is insertion loss
what if heavy trucks increase 20%: |
  what if there's 20% more trucks · suppose truck traffic goes up by a fifth
  let's say heavy trucks grow by twenty percent · a new warehouse is opening, what if heavy trucks go up 20%
  how bad would it get with 20% more heavy trucks · would it still work if heavy trucks rose 20%
  try 20% more heavy trucks · what happens to the levels if semis increase 20 percent · model a 20% bump in heavy trucks
  what would 20% more heavy trucks do · heavy trucks up 20%, what then? · imagine big rigs jump 20%
  what if heavy trucks are 1.2 times higher · I wonder what happens when heavy trucks increase by 20%
  play out a 20% rise in heavy truck volume · how sensitive is it to 20% more heavy trucks
  what if heavy trucks will increase on 20%
what if the speed is 55: |
  what if they drop the speed limit to 55 · suppose everyone drives 55 · try it at 55 mph · how does it look at 55 mph
  what if the road is posted at 55 · let's say the speed limit were 55 · run it with a speed of 55
  the DOT may post it at 55 mph, what then · what if we slow traffic to 55 · assume 55 mph
  how loud would it be at 55 mph · what if speed will be 55 · would things improve at 55 mph
  what happens when the speed limit becomes 55 · what if the speed limit gets cut to fifty five
keep that: |
  I like that, keep it · let's keep that · yeah go with that · that works, keep it · make it so · save that change
  adopt that scenario · great, lock it in · I'll take it · stick with that one · keep those numbers · that's a keeper
  perfect, make it permanent · good, apply it for real · let's use that going forward · keep the what-if
  nice, let's roll with it · that's better, keep it that way · sounds good, keep it · hang on to that one
undo: |
  oops, undo that · that was a mistake, go back · undo the last thing · put it back · no, revert that
  go back to how it was · that made it worse, undo it · can I take that back · reverse that · undo my last move
  back up a step · I didn't mean to do that · cancel that last change · return to the previous state · undo undo
  whoops wrong panel, undo · never mind, change it back · get rid of that last edit · go back to what we had before
  I liked it better before, go back
save plan.yaml: |
  save it to plan.yaml · dump it to plan.yaml · put it in plan.yaml · I'm heading out, save to plan.yaml
  save my progress as plan.yaml · write the study out as plan.yaml · save a copy called plan.yaml
  save this to a file named plan.yaml · before I forget, save as plan.yaml · please to save in plan.yaml
  file it as plan.yaml · commit it to plan.yaml · let's save what we have to plan.yaml
  save everything we've done in plan.yaml · call it plan.yaml and save it
open site.yaml: |
  load site.yaml · pull up site.yaml · let's work on site.yaml · my study is in site.yaml, open it · read in site.yaml
  I want to look at site.yaml · open up the file called site.yaml · grab site.yaml · bring in site.yaml
  pick up where I left off in site.yaml · use site.yaml
list: |
  what can you do · help · what are my options · show me the commands · what can I ask you · I'm lost, what can I type
  menu please · what kinds of things can I say · list the requests you understand · how do I use this thing
  what are you good for
restart: |
  start over · let's start from scratch · wipe it and start again · reset everything · this is a mess, start over
  begin again · clean slate please · scrap it all and start fresh · can we start again from the beginning
  restart the session · forget everything and start over
bye: |
  goodbye · that's all for today, thanks · I'm done · quit · thanks, bye · see you tomorrow · exit the program
  we're finished here · ok I'm out · that's it for now · gotta run · thanks for the help, goodbye · close the program
  all done, thanks · signing off for the night
nothing: |
  raise panel 4 by 2 ft? no · I wonder whether to raise panel 4 by 2 ft · is it a good idea to make it a berm
  my boss raised panel 4 by 2 ft · who raised panel 4 by 2 ft · panel 4 was raised by 2 ft
  someone suggested we extend the wall · the old design was a berm · I hate berms · berms are ugly
  a berm is too expensive · it costs $500,000 · the wall is under 16 ft · is it under 16 ft · is it under $500,000?
  R5 is not benefited · I doubt we need to extend the wall · it would be a mistake to extend the wall
  it would be wrong to raise panel 4 by 2 ft · extending the wall is a bad idea · making it a berm would be silly
  we decided against a berm · we ruled out a berm · anything but a berm · a berm is out · a berm is out of the question
  raising panel 4 by 2 ft didn't help · raising panel 4 by 2 ft is pointless · I already saved plan.yaml
  I refuse to use the Kentucky policy · if it fails, raise panel 4 by 2 ft
  raise panel 4 by 2 ft if R2 is still impacted · raise panel 4 by 2 ft only if needed · raise panel 4 or 5 by 2 ft
  raise panel 4 by 2 or 3 ft · wait before you extend the wall · ask me before you save
  extend the wall, on second thought don't · extend the wall. no wait. · make it a berm - not!
  make it a berm, or maybe not · undo, no don't · lower panel 6 by 2 ft, wait, hold that thought
  raise panel 4 by 2 ft, I take that back · raise panel 4 by 2 ft. Actually, leave it.
  the Kentucky policy is too strict · Kentucky is lovely · I used to work in Kentucky
  the Kentucky policy doesn't apply · stop using the Kentucky policy · drop the Kentucky policy · the criterion was 64
  the criterion used to be 64 · why is the criterion 64 · what does undo do · how do I undo · can restart lose my work
  what happens if I restart · what happens when I save · how do I save · do not keep that · I can't keep that
  should we keep that · delete plan.yaml · I'm done with panel 4 · I'm not done · done raising panels
  the design is finished · I like the wall · the barrier design is bad · who designed this wall
  I designed a barrier once · how would you design a barrier · design is hard · leave the wall as it is
  leave panel 4 at its height · keep panel 4 the same · keep the wall as is · keep the criterion · back to work
  go back to sleep · open question · save it for later · save your breath · reset my password · exit 14 is closed
  last year we extended the wall · they want to extend the wall but I don't · the residents oppose extending the wall
  extend the wall over my dead body · as if I'd make it a berm · I regret making it a berm
  instead of raising panel 4 by 2 ft · maybe we should extend the wall, not sure · I might extend the wall
  we may want a berm eventually · thinking about making it a berm · do we need to extend the wall
  does raising panel 4 by 2 ft make sense · it's too early to design a barrier
