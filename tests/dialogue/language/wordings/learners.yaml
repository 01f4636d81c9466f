# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
# The model wrote in the voices of students, residents and learners of English.
classify the impact at R3: |
  sir please tell the impact class for R3 receptor · how is the impact in R3
  I want know which is the impact of the receptor 3 · make the classification of impact in point R3
  R3 have impact? which type? · impact on R3 is what kind · for my homework I need the impact class at R3
  how bad is it gonna be at house 3 · is my house (R3) impacted, and how badly · imp class R3
  do the impact thing for R3 · what does R3 count as, impact wise · can u classify r3 plz
  kindly do the needful and classify impact at R3 · what degree of impact is there at location 3 · ok next: impact at R3
  work out the impact category for R3 · how serious is the noise for the people at R3 · what's R3's impact status
  type of impact, R3
show the impacted receptors: |
  which are the receptors with impact · show to me the houses impacted · give list of impacted receptor
  who all are impacted · what houses r impacted · which of my neighbors are impacted
  which families are going to be affected · I wanna see the impacted homes · imp receptors · ls impacted
  impacted receivers, go · could I get a look at the impacted receptors · tell me who is impacted by the noise
  let me know which homes have impacts · I need to see where the impacts are · all impacted dwellings on screen please
change the criterion to 64: |
  put criterion in 64 · the criterion must be of 64 dB · change to 64 the criterion · modify criterion as 64
  criterion 64 please sir · I want that the criterion is 64 · crit=64 · set nac 64dba · make the cutoff 64
  our professor said to use 64 for the criterion · can the criterion be 64 instead · try a criterion of 64
  lower the noise limit to 64 dB · change the impact line to 64 decibels · new NAC is 64 · criterion value 64
  switch the threshold level to 64 dB
use the kentucky policy: |
  use policy of Kentucky state · apply the norms of Kentucky · I want to work with Kentucky regulation
  put Kentucky policy · policy ky · we are in Kentucky so apply their standard · go with KY rules
  change for the Kentucky policy · the assignment says to use the Kentucky policy · Kentucky guidelines should be used
  do this by Kentucky's book · use kentucky's noise abatement policy please · set policy kentucky
  take the Kentucky criteria · run it under Kentucky rules
design a barrier: |
  make one barrier design · I want you design a wall · please design the noise barrier for me sir · do design of wall
  dimension the barrier · can you make us a wall to block the highway noise · we want a sound wall · design barrier now
  I need help designing a barrier · help me design a noise wall · let's build a wall · calculate a barrier
  start the barrier design process · give a design for barrier · new wall design please
  plan out a sound barrier for our street
design the cheapest barrier: |
  design the more cheap barrier · I want the barrier most economic · design barrier with less cost
  make wall with minimum price · what's the cheapest wall we could build
  design a wall that won't break the bank, the cheapest one · cheapest wall plz
  design the wall that costs taxpayers the least · make the design as inexpensive as possible
  I need the lowest budget barrier · find the wall with the smallest cost · design for lowest $
  cost-minimizing barrier design · design cheap wall · get me the cheapest design you can find
what should I change: |
  what I must change · what I need to modify · which changes you suggest · what is your suggestion for change
  tell me what can I improve · what should i do now · idk what to change · what do I fix first · help what do I change
  what would you have me change · is there something that should be different · what are your recommended changes
  what might I do to improve this · any advice on changes · how do I make the wall work better
  what's your recommendation · suggest me some modification
which panel contributes most at R2: |
  which panel gives more contribution in R2 · what is the panel that more contributes at R2
  which panel is contributing maximum at R2 · in R2 which section is the most contributing
  what piece of the wall lets the most noise reach house 2 · max contribution panel R2
  which panel is the biggest problem for R2 · from which panel comes most noise to R2 · top panel for r2
  which panel has the highest share of the noise at R2 · what panel contributes the most to the level at receiver 2
  which panel number is dominant at R2
raise panel 4 by 2 ft: |
  increase panel 4 in 2 feet · make more high the panel 4 by 2 ft · panel 4 increase 2 feet
  put panel 4 two feet more high · up the panel four two feets · rise panel 4 by 2 ft · elevate in 2 ft the panel 4
  add 2 foot to the panel number 4 · can panel 4 be like 2 ft taller · make the 4th piece 2 feet bigger
  put 2 ft on panel 4 · raise panel number four by two feet period · +2ft p4 · panel 4 height plus 2 feet
  I want two more feet on the fourth wall section · increase height of 4th panel with 2 feet
lower panel 6 by 2 ft: |
  decrease panel 6 in 2 feet · make more low the panel 6 by 2 ft · panel 6 reduce 2 feet · put panel 6 two feet more low
  down the panel six two feets · reduce in 2 ft the panel 6 · take 2 ft from panel 6 · can panel 6 be like 2 ft shorter
  make the 6th piece 2 feet smaller · -2ft p6 · panel 6 height minus 2 feet
  I want two fewer feet on the sixth wall section · take away 2 feet from panel six · make panel 6 not as tall by 2 feet
set panels 3 to 6 to 14 ft: |
  put the panels from 3 until 6 in 14 feet · panels 3 till 6 height 14 ft · make 14 ft the panels 3 to 6
  height of panels 3, 4, 5, 6 should be 14 feet · I want panel 3 to panel 6 with 14 ft height
  keep panels 3 to 6 at 14 feet · p3-6 14ft · all the panels from the third to the sixth need to be 14 ft
  make pieces 3 through 6 each 14 feet tall · 14 feet, panels 3 to 6 · set panels #3-#6 to 14 feet
  change panel 3, panel 4, panel 5 and panel 6 to 14 ft
extend the wall: |
  make the wall more long · prolong the wall please · increase the longitude of the barrier · I want the wall is longer
  enlarge the wall in length · can you make the wall go on for longer · make the wall reach further down the street
  wall longer · more length · extend wall pls · add more sections to the end of the wall
  could the wall be stretched out a little · the wall should cover more of the road · extension of the barrier is needed
  expand the wall sideways · widen the wall
make it a berm: |
  change for a berm · I want berm in place of wall · put berm · transform the wall in a berm · make berm instead of wall
  I prefer a berm to a wall · can it be a dirt hill instead · make it one of those earth mounds · type=berm
  use berm type · we'd like a grassy berm instead of a concrete wall · replace wall by berm · let it be a berm
  convert into earthen embankment · substitute the wall with a berm · choose berm option
  berm instead of the wall please
keep it under 16 ft: |
  the height must not pass 16 feet · not more than 16 ft of height · maximum of height 16 ft
  height should be less then 16 ft · the wall cannot be superior to 16 feet · keep height inferior to 16 ft
  do not cross 16 feet · please don't make it taller than 16 feet, it'll block our view · hmax 16 · max h = 16 ft
  limit 16ft · I don't want a wall over 16 feet tall · it shouldn't be any higher than 16 ft · stay under sixteen feet
  the assignment says it has to be under 16 ft · wall height should be within 16 feet · 16 feet at the very most
keep it under $500,000: |
  the cost must not pass 500000 dollars · not more than 500.000 dollars · maximum of cost $500,000 · budget only 500k
  cost should be less then $500,000 · do not cross $500,000 · we have only 500 thousand dollars
  keep the cost within 5 hundred thousand · max $500k · budget=500000 · I don't want it costing over half a million
  it shouldn't be any more than $500,000 · the assignment gives us a budget of $500,000 · 500000$ maximum
  the price can't be higher than $500,000 · don't spend over 500K of our tax money
make sure R5 is benefited: |
  R5 must to be benefited · assure that R5 has benefit · it is necessary that R5 is benefited
  I want that R5 gets benefit · guarantee R5 will be benefited · please make R5 benefit
  R5 should be benefited compulsorily · my mom lives at R5, make sure she's benefited · must benefit: R5 · require R5
  make sure house number five gets protected · R5 needs benefit · ensure benefit for 5th receptor
  don't forget to benefit R5 · can you make sure the wall actually benefits R5 · keep R5 benefited
  we have to get R5 benefited somehow
what does it cost: |
  how much is costing · what is the price of this · how much cost the wall · which is the cost
  tell me total amount of cost · how much money is needed for this barrier · what will be the expenditure
  how much is this gonna cost us taxpayers · cost pls · $$? · how much $ · what's it cost
  is it pricey? what's the total · how much do we have to pay · what budget does this wall need
  I'm wondering what the wall costs · calculate the cost
is it feasible: |
  the wall is feasible? · this design is feasible or no · it's feasible? · is possible to say it is feasible
  whether it is feasible · feasibility is ok? · does it fulfill the feasibility · can this wall really be done · feas?
  check feas · would my professor say this is feasible · is the wall even feasible tho · did it pass the feasible test
  tell me if feasible · is feasibility satisfied · verify the feasibility please · are the feasibility conditions met
is it reasonable: |
  the wall is reasonable? · this design is reasonable or no · it's reasonable? · whether it is reasonable
  reasonableness is ok? · does it fulfill the reasonableness · would the state think it's reasonable
  did it pass the reasonable test · tell me if reasonable · is reasonableness satisfied
  verify the reasonability please · are the reasonableness conditions met · is the wall reasonable tho
  is the price reasonable for what it does
compare with the last design: |
  compare with anterior design · make a comparation with the last design · what is the difference with the before design
  this one is better than the last? · compare it with the earlier one please
  how does the new wall compare to the old wall · cmp last · compare last · is this one better than my last try
  show me both designs together · difference between now and before · how'd I do compared to last time
  compare to the design from before · did it get better since the last design
summary: |
  give me a resume of the results · make a summary · summarize all · I want the summary of everything · tell me in short
  can you sum this up for me · just give me the main points · what's the takeaway · summ · summary pls
  I need a summary for my lab report · in short, what did we find · overall results please · brief me on the results
  can I see everything in one place · conclusion please · final summary
explain that: |
  I no understand · explain me that · what it means · please explain again · I didn't understood
  can you explain more better · what does this means · I'm so confused · say that in normal words
  explain that to me like I'm a beginner · wdym · elaborate · pls explain · sorry what
  I don't understand what you just told me · that makes no sense to me · could you explain the last answer
  more explanation please · can you make that clearer
why is R5 not benefited: |
  why R5 don't have benefit · for what reason R5 is not benefited · why R5 no is benefited
  how come my house R5 doesn't benefit · why not R5 benefited · why isn't house 5 getting any help from the wall
  R5 no benefit why · why does R5 not count as benefitted · explain me why R5 is without benefit
  what is the cause that R5 is not benefited · why is there no benefit for receiver 5
  it's not fair, why isn't R5 benefited · why did R5 not make the benefited list
why is panel 7 so tall: |
  why panel 7 is too much high · for what reason the panel 7 is so tall · why the seventh panel has so big height
  panel 7 why so tall · how come piece 7 is so huge · why does panel 7 gotta be so tall
  explain me the height of panel 7 · why is panel 7 way higher than the others · what is the cause of panel 7 height
  why p7 tall · is there any reason for panel 7 being so tall · why's that seventh section so darn high
what is insertion loss: |
  what is the meaning of insertion loss · what means the insertion loss · explain me insertion loss
  what is mean by insertion loss · insertion loss is what · what's this "insertion loss" you keep mentioning
  def insertion loss · what even is insertion loss · I don't understand insertion loss
  can you explain what insertion loss is to a non-engineer · what do you call insertion loss · insertion loss, define it
  what's an insertion loss · my textbook mentions insertion loss, what is it
what if heavy trucks increase 20%: |
  what happen if heavy trucks increase in 20% · if heavy trucks are 20% more what happens
  in case heavy trucks grow 20 percent · what will be if trucks rise by 20%
  what if there are 20 percent more big trucks on the highway · whatif ht +20% · sim 20% more heavy trucks
  what if truck traffic got 20% heavier · and if the heavy trucks augment 20%?
  suppose that heavy vehicles are increased by 20% · what if 20% more semis start using the road
  how much worse if heavy trucks go up 20%
what if the speed is 55: |
  what happen if speed is 55 · if the velocity is 55 mph what happens · in case speed becomes 55
  what will be if speed equals 55 · what if everybody drove at 55 · whatif speed=55 · sim 55 mph
  and if the speed is 55? · what if they made the speed limit 55 · suppose that the speed is changed to 55
  what if traffic only went 55 miles an hour · would it be quieter at 55 mph · what if the highway was 55 mph
  check for speed 55
keep that: |
  keep this one · I want to maintain that · conserve that change · ok I accept · leave it like that
  that's the one, keep it · yes save that scenario · keep keep · k keep it · I like this better, let's keep it
  apply it · confirm that change · we go with this · stay with that
undo: |
  go back please · return back · cancel the last action · undo the previous · I did mistake, undo · oh no undo
  can you un-do that · make it like before · undo it pls · come back to the previous step · remove my last change
  wait no go back · that's wrong, take it back
save plan.yaml: |
  save in the file plan.yaml · keep it in plan.yaml · record as plan.yaml · save with the name plan.yaml
  save file as plan.yaml pls · store the work to plan.yaml · save my homework as plan.yaml
  make a file plan.yaml with this
nothing: |
  I no want berm · no raise panel 4 · not to extend the wall · wall no extend · please no change the criterion
  is not necessary to make a berm · without berm please · I am not wanting to lower panel 6 · no need berm
  don't wanna undo · nah don't save · pls dont extend · do NOT keep that · berm = no
  scrap the idea of raising panel 4 by 2 ft · I take back what I said about the berm · let's hold off on Kentucky
  I'd avoid a berm · raising panel 4 is not needed · extend the wall NOT · when is my homework due
  raise my grade to 64 · lower my rent by 20% · my neighbor built a 16 ft fence · how tall is Shaq
  design my wedding invite · what's the cost of tuition · is my thesis topic feasible · compare python and java
  summarize chapter 4 · save my game · undo my haircut · keep it real · make it a good one · explain the offside rule
  why is 7 afraid of 8 · what if I fail the exam · extend my visa · open youtube · the panel meets at 4
  wall-e is a good movie · R2 is my favorite droid · I lost 2 feet of rope
