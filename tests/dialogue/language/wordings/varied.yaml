# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
classify the impact at R3: |
  Would R3 count as an impacted receptor, and if so how severely? · what level of impact are we seeing at R3 · R3 - impact? · give R3 an impact rating
  is the impact at R3 moderate or severe · determine the impact classification of receptor three · how does R3 fare in terms of impact · tell me the impact status of R3
  I was hoping you could grade the noise impact at R3 for me · run the impact assessment on R3 · what's the degree of impact at the R3 house · how serious is the noise at R3
show the impacted receptors: |
  which of the receivers end up impacted · name the properties that suffer a noise impact · impacts · print out a table of impacted receptors
  who is going to be affected by the project · what homes have an impact under the build condition · let me see every receptor that has an impact
  which ones are impacted · I'd like to know which residences are over the threshold · show all noise-impacted locations · identify impacted sites · which receptors are getting too much noise
change the criterion to 64: |
  drop the criterion down to 64 dB · NAC of 64, please · from now on the criterion is 64 · can we use 64 dBA for the impact criterion instead
  please revise the criterion so that it is 64 · bump the threshold to 64 · criterion: 64 · take the criterion as 64 dBA · make 64 the new criterion
  our criterion here is actually 64 · set the abatement criteria level at sixty four decibels · criterion -> 64
use the kentucky policy: |
  this project is in Kentucky · swap the policy for Kentucky's · select Kentucky as the state · let's do it the Kentucky way · Kentucky rules
  I'd like to adopt the kentucky noise abatement policy · set policy = kentucky · can we switch over to the KY guidelines? · use kentucky instead · pick the Kentucky preset
  rerun it using Kentucky policy · the applicable policy is Kentucky · go by Kentucky Transportation Cabinet policy
design a barrier: |
  please design a noise wall for me · could you put together a barrier design for this neighbourhood · figure out what wall we need · do the design
  optimise the wall heights · I'd like you to design some abatement · let's get a wall designed · design a barrier to protect the impacted homes · auto-design the barrier
  find the optimal barrier · work up a sound barrier design · make me a wall · start designing a barrier · can you size the barrier for me? · have a go at designing a wall
  we need a noise barrier here · come up with a barrier that works · solve for the barrier
design the cheapest barrier: |
  what is the least costly wall we can get away with · design a barrier, keeping the cost as low as possible · cheapest option please · find me the minimum-cost solution
  design the wall for the lowest possible price · I need the cheapest design that still passes · design the most inexpensive barrier · go for the cheapest wall
  get me a wall that's as cheap as it can be · do a least-cost design · optimise for lowest cost · design a wall, cheapest possible · show me the cheapest compliant barrier
what should I change: |
  what would you do differently? · how could the wall be improved · anything I should adjust? · what's the best change I could make · recommendations?
  where can this design be improved · what do you advise changing · I'm stuck, what now? · tell me what to change · what should I try next · any ideas on how to make this better
  is there anything you'd alter · suggest a change · what modifications would you propose · help me improve the wall · what would an expert change here
which panel contributes most at R2: |
  at R2, which panel is the biggest source of noise? · which wall segment dominates the level at receiver R2 · what's the main contributor to R2
  through which panel does R2 get the most sound · which panel is the worst offender for R2 · find the loudest panel for R2 · which section is letting the most through at R2
  which panel affects R2 the most · tell me which panel is most to blame at R2 · what panel is the weak link for R2 · rank the panels by contribution at R2 · which bit of the wall is noisiest for R2
raise panel 4 by 2 ft: |
  Could you add two feet of height to the fourth panel? · jack panel 4 up 2ft · increase panel 4's height by 2 feet · 2 more feet on panel 4 · make section four higher by two feet
  let's try panel 4 two feet taller · I think panel 4 should go up by 2 ft · panel 4: +2' · build panel 4 up another two feet · up panel 4 by 2 · nudge segment #4 up by 2 ft
  stick an extra 2 feet on top of panel 4 · raise the height of wall panel number 4 by 2.0 ft · go up two feet on panel four · boost pnl 4 2ft · Raise Panel 4 By 2 Feet, Thanks
  hey, can we get panel 4 raised by 2 ft? · the client wants panel 4 raised by 2 feet
lower panel 6 by 2 ft: |
  take panel six down a couple of feet · decrease section 6 by 2' · shave 2 feet off the sixth panel · panel 6 is too tall, drop it 2 ft · 2 ft less on panel 6
  make panel 6 lower by two feet · chop two feet off of panel 6 · can panel 6 come down by 2 ft · reduce panel 6 2 ft · lose 2 ft from panel 6 · take away 2 feet of height from segment 6 · panel 6 minus 2 feet
set panels 3 to 6 to 14 ft: |
  make sections three through six fourteen feet high · panels 3 to 6 should all be 14 feet · change the height of panels 3 - 6 to 14 ft · go with 14 ft on panels 3 to 6
  let panels 3, 4, 5, 6 be 14' · give panels 3-6 a height of 14 ft · 3rd through 6th panels at 14 ft · level panels 3 to 6 off at 14 ft · bring segments 3 thru 6 to 14 feet
  set panel heights 3-6 to 14ft · for panels 3 through 6 use 14 feet · I'd like 14-foot panels from 3 to 6 · panels 3 to 6, 14 ft each · set panels #3-#6 to 14 ft
extend the wall: |
  make the barrier a bit longer · could you extend the noise wall please · the wall is too short, lengthen it · add length · let's prolong the wall · extend barrier · give the wall more length
  push the ends of the wall out · stretch the barrier · I think we should lengthen the sound wall · expand the wall lengthwise · continue the wall a little further
make it a berm: |
  swap the wall for a berm · let's do an earth mound instead · can it be a berm? · change it into a berm · go for a berm rather than a wall · use an earthen berm in place of the wall
  I want a berm · make the barrier an earth bund · berm it · try a berm · barrier type: berm · make this a brem · model it as a berm
keep it under 16 ft: |
  the wall can't be more than 16 ft high · don't let any panel exceed 16 feet · 16 ft is the max · set a height cap of 16 ft · keep the barrier shorter than sixteen feet
  we're limited to 16 feet · do not build higher than 16' · max 16ft · heights should stay below 16 ft · constrain the height to 16 ft max · nothing taller than 16 feet please
  the city won't allow anything over 16 ft · keep the height to no more than 16 ft · hold it to 16 ft or lower · height <= 16 ft · never go above sixteen feet · up to 16 ft and no higher
keep it under $500,000: |
  the budget's half a million · don't let the cost go over $500k · we have $500,000 to spend · spend at most 500 thousand dollars · keep the price below 500k · cost must be less than $500,000
  maximum budget of $500K · our limit is $500,000 · I can't go above half a million bucks · bring it in under $500k · nothing more expensive than $500,000 · cost < 500000 · $500k tops
  put a $500,000 cap on it · we've got a budget of 0.5 million · make sure it costs no more than 500,000 USD
make sure R5 is benefited: |
  R5 needs to get a benefit · it's essential that R5 benefits · I want R5 benefited no matter what · force R5 to be benefited · ensure that the wall protects receiver R5
  please make sure receptor five ends up benefited · R5 should be one of the benefited receptors · add a constraint that R5 is benefited · whatever you do, benefit R5
  make sure R5 isn't left out · we have to benefit R5 · insist on R5 being benefited · make sure the house at R5 receives a benefit
what does it cost: |
  how much would that be · what's this going to cost us · price? · what is the estimated construction cost · how many dollars is that · cost of the barrier
  what'll it run us · how pricey is this wall · can you cost it up for me · what's the total come to · how much are we spending · give me the dollar figure · how much?
is it feasible: |
  does this wall qualify as feasible · is feasibility met · are we feasible · will it pass feasibility? · is the barrier feasible or not · can you confirm that it's feasible
  run the feasibility test · how does it do on feasibility · is that a feasible design? · does it achieve the required feasibility · I wonder if it's feasible · feasibility?
is it reasonable: |
  does it count as reasonable · is reasonableness satisfied · would this be deemed reasonable by the state · check whether the barrier is reasonable · reasonableness test please
  is this thing cost effective · are we within the cost-reasonableness limit · does it clear the reasonableness bar · is that a reasonable wall · how does it fare on reasonableness
compare with the last design: |
  how is this different from the previous design · compare against the one before · what's the difference between this and the last wall · is it better or worse than before
  contrast this with the earlier design · show me a before and after · compare the current and previous designs · did that improve on the last design? · what's changed
  how does this one measure up to the last · comparison with prior version · current vs previous · compare the last two designs · give me a comparison to my previous attempt
summary: |
  give me the short version · could you summarise everything · overall summary please · what's the current status · sum up the design for me · let's have a recap
  summary of results · brief me on where things stand · I'd like an overview of the project · print a summary · in a nutshell? · give me the highlights · summerize it
explain that: |
  why's that? · how so · what's the reasoning behind that · can you explain your answer · I don't follow · show me your reasoning · how did you work that out
  explain how you got there · on what basis? · tell me more about that · what led you to that conclusion · why though · please elaborate on that result · talk me through it
  how do you know · give me your reasons · explain yourself · what does that mean · and why is that the case? · where did that come from · but why
why is R5 not benefited: |
  how come the wall doesn't benefit R5 · what keeps R5 from benefiting · can you tell me why receptor 5 isn't getting a benefit · why is there no benefit for R5
  why was R5 left out of the benefited list · why isn't R5 counted among the benefited · explain R5's lack of benefit · what's the reason R5 is not benefitted
  why does R5 not get 5 dB · why won't R5 benefit · I don't understand why R5 isn't benefited · why no benefit for the house at R5? · what prevents R5 from receiving a benefit
why is panel 7 so tall: |
  why does the 7th section have to be that high · what's the reason for panel 7 being so tall · why such a tall panel 7 · explain why segment seven is so high
  how come panel 7 ended up so tall · why did panel 7 come out that height · what's with the height of panel 7 · does panel 7 really need to be that tall? why? · why so much height on panel 7 · why is #7 so tall
what is insertion loss: |
  what's meant by 'insertion loss' · insertion loss definition · could you explain what insertion loss is · what does the term insertion loss refer to · describe insertion loss
  remind me what insertion loss means · what on earth is insertion loss · glossary insertion loss · help me understand insertion loss · what is an insertion loss · insertion loss - what's that?
what if heavy trucks increase 20%: |
  what if we get 20% more heavy trucks · suppose there's a twenty per cent jump in HGV traffic · what's the effect of 20 percent more heavy trucks · if heavy trucks went up by 20%, what would happen?
  let's say heavy truck counts climb 20% · model a 20% growth in heavy trucks · what about heavy trucks being 20% higher · test heavy trucks up 20 pct · how would things look with 20% extra heavy trucks
  what if the heavy-truck volume were increased by 20% · increase heavy trucks by 20% and see what happens · pretend there are 20% more big rigs · would it still pass if heavy trucks rose 20%
what if the speed is 55: |
  what if the speed limit were 55 mph · suppose traffic moved at 55 mph · what happens if speeds drop to fifty five · what would the levels be at 55 mph · how about 55 miles an hour
  what if vehicles travel at 55 · assume 55 mph on the highway · let's see what happens with a speed of 55 · if the speed was 55, then what? · what if speed = 55 · what if it were posted at 55 mph · run it at 55 mph
keep that: |
  keep those numbers · yes keep that · make that the new baseline · accept the scenario · let's stick with it · I'd like to keep that change · apply it for real · that works, keep it
  retain that · make that change permanent · go ahead and keep it · we'll go with that one · hold on to that · keep · save that scenario · adopt it
open site.yaml: |
  could you open up site.yaml for me · read site.yaml · open study site.yaml · load file: site.yaml · pull up site.yaml · use the study in site.yaml · get site.yaml open · switch to site.yaml · I'd like to look at site.yaml
save out.yaml: |
  save this as out.yaml · write out.yaml · save the current design to out.yaml · please store it as out.yaml · can you save to "out.yaml"? · put the study in out.yaml · save changes to out.yaml · dump it to out.yaml
undo: |
  undo the last thing I did · please revert that · step back · I changed my mind, undo that · go back a step · take back the last change · un-do · that was a mistake, go back · back out that change
  restore the previous design · undo last · no wait, undo that · change it back · rewind one step · can we go back to how it was
list: |
  what can I say · show commands · which requests do you know? · what are you able to do · help me · what kinds of things can I ask you · list everything you can do · commands · what do you understand · give me a list of commands · how do I use this
restart: |
  let's start from the beginning · start afresh · reset everything · can we start all over · scrap everything and begin again · restart please · fresh start · throw it all away and start over · start a new session · back to square one
bye: |
  good bye · I'm finished · exit the program · quit please · that'll be all · ok thanks, goodbye · see ya · we're done · close the session · time to go · I'm done for today, thanks · bye! · signing off · nothing else, bye
classify 61 and 64: |
  classify existing 61 predicted 64 · rate an impact with a future level of 64 and an existing level of 61 · rank the impact from 61 to 64 dBA · 61 existing, 64 build: classify
what are the levels at R3: |
  how loud is it at R3 · noise level at R3 · what reduction does R3 get · R3 levels · what's the insertion loss at R3 · how much noise does R3 get · tell me about R3
show the benefited receptors: |
  who benefits · which homes are benefited · how many dwellings benefit from the wall · list benefitted receivers
show the profile: |
  draw the wall · show me the wall · what does the wall look like · wall elevation · plot the profile
show the heights: |
  how tall are the panels · list the panel heights · how high is the wall · what are the current heights
show the plan: |
  draw the site · map please · show me a plan view
show the policy: |
  what policy are we using · which policy is in force · what are the policy's requirements
design for the goals: |
  design a wall to meet the goals · find the wall that meets each receptor's goal · optimise for goals
design by the rules alone: |
  design a barrier using the rules · do a rule-based design · design it with heuristics only
set the goal at R2 to 7 dB: |
  R2 needs 7 dB of reduction · give R2 a goal of 7 dB · target 7 dB at R2 · I want a 7 dB reduction at receptor 2
heights 10 10 12 10: |
  10 10 12 10 · 10, 10, 12, 10 ft · set the heights to 10, 10, 12 and 10 feet · try ten ten twelve ten · make the panels 10 10 12 10
four concrete panels of 10 ft: |
  4 panels, 10 ft, concrete · use four 10-foot concrete panels · a concrete wall with four panels of 10 feet · concrete, heights 10 10 10 10
raise the wall by 2 ft: |
  raise everything 2 ft · make the whole barrier two feet taller · add 2 ft to every panel · raise all panels by 2 feet
set all panels to 12 ft: |
  make the wall 12 ft tall · 12 ft everywhere · a uniform height of 12 feet · set the wall height to 12
remove panels 1 and 2: |
  delete the first two panels · get rid of panels 1-2 · take out sections one and two · drop panels 1 and 2
extend the wall by 2 panels at the east end: |
  add two panels to the east end · lengthen it eastward by 2 sections · two more panels on the eastern side
extend the wall by 100 ft: |
  make the wall 100 feet longer · add 100 ft of length · lengthen the barrier 100'
make it a wall: |
  change the berm back to a wall · use a wall instead of a berm · switch to a wall
set the unit cost to $35: |
  the wall costs $35 per square foot · unit price 35 · use $35/sf · cost per square foot is 35 dollars
drop the constraints: |
  remove all constraints · clear the limits · forget the restrictions · no more constraints
drop the height limit: |
  remove the height cap · lift the height restriction · no height limit
compare the policies: |
  how does it do under other states' policies · compare across all policies · which states would approve it
any advice about an airport: |
  there's an airport nearby · what about aircraft noise? · does the airport matter
any advice about property values: |
  how does noise affect house prices · will this hurt property values?
what if traffic doubles: |
  suppose twice the traffic · double the volumes · what if traffic increases 100% · what if there were 2x as many vehicles
what if heavy trucks are halved: |
  what if there were half as many trucks · cut the trucks by 50% · suppose truck volume falls by half
what if the speed drops by 10 mph: |
  what if traffic is 10 mph slower · reduce speeds by 10 · suppose we knock 10 mph off the limit
what if I raise panel 4 by 2 ft: |
  would raising panel 4 by 2 ft help? · suppose panel 4 were 2 ft taller · what would it cost if panel 4 went up two feet · how about adding 2 ft to panel 4
what if the ground is hard: |
  suppose hard ground · what if the ground were paved · assume reflective ground
discard that: |
  forget it · never mind · throw that scenario away · drop the what-if
check the model against measured.csv: |
  validate with measured.csv · compare the predictions to the measurements in measured.csv · how well does the model match measured.csv
write a report to wall.html: |
  report wall.html · generate a report as wall.html · export to wall.html · save the report in wall.html
audit the design: |
  review this design · is anything wrong with the wall · check the design for errors
nothing: |
  don't extend the wall · please do not change the criterion to 64 · I'd rather not make it a berm · don't bother designing a barrier · no, don't undo · never lower panel 6
  panel 4 should not be raised by 2 ft · do NOT open site.yaml · don't save out.yaml · I don't need a summary · stop raising panel 4 · there's no reason to restart · R5 doesn't need to be benefited
  don't use kentucky · leave panel 4 alone · we can't raise panel 4 by 2 ft · hold off on extending the wall · don't set panels 3 to 6 to 14 ft · not a berm · don't say bye · I never said keep it under 16 ft
  what's for dinner · book a flight to Florida · how do I bake bread · turn up the radio · lower my taxes · what's the speed of a cheetah · who is the president
  open a bank account · save 20% on car insurance · make it snappy · is it lunchtime · what time is it · translate this into French · extend my warranty · design a dress
  my truck needs new tires · the wall in my kitchen is blue · how much does a Tesla cost · is time travel feasible · is my boss reasonable · why is my cat so tall · what is a black hole
  undo my shoelaces · list of US presidents · set an alarm for 6 · set the oven to 350 · I live in Kentucky with my wife · keep it under your hat · make sure the kids are asleep · compare iPhone with Android
  is panel 4 raised by 2 ft · would you ever make it a berm · why would I extend the wall · remind me to raise panel 4 by 2 ft · maybe raise panel 4 by 2 ft later · play some jazz · 2 + 2 · rm -rf / · raise the roof
