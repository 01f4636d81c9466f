# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
# The model wrote in the voices of trainees and hurried engineers, many with English as a second language.
classify the impact at R3: |
  please make classification of impact for R3 · R3 has which type of impact? · classify r3
  hey can u tell me what impact category house 3 is in · clasification of the impact in receptor 3
  Kindly classify the noise impact at receiver number three. · which is the class of impact in R3 · CLASSIFY IMPACT R3
  my supervisor asked what kind of impact R3 has, can you check · the impact on R 3, how is it classified?
show the impacted receptors: |
  please show me which are the receptors impacted · impacted homes list · what houses have impact?
  can u show who all is impacted · show the impacted receptros
  Kindly display the receivers which are having noise impact. · i want to see the homes impacted by the noise
  SHOW IMPACTED · ok so which receptors ended up being impacted · print impacted rcvrs
change the criterion to 64: |
  please put the criterion in 64 · criterion=64 · new criterion is 64 dB · can u make the criteria 64
  change the criterium to 64 · Kindly modify the noise criterion value to 64 dBA. · i want 64 as criterion · NAC 64
  my supervisor says to use 64 for the impact criterion · replace the current criterion with 64dB
use the kentucky policy: |
  please use the policy of Kentucky · KY policy · i want to work with Kentucky state policy
  can u switch us to kentucky rules · use the kentcky policy · Kindly apply the noise regulation of Kentucky.
  change policy for the Kentucky one · USE KYTC · turns out we're supposed to follow Kentucky's policy, so set that
  take the kentucky noise policy for this study
design a barrier: |
  please make the design of a barrier · design wall · i want that you design one noise barrier
  can u design a sound wall for me · dessign a noise wall · Kindly prepare a design for the noise barrier.
  create a barrier design for the houses · DESIGN BARRIER · ok i guess we need a wall, could you design one
  propose a noise barrier
design the cheapest barrier: |
  please design the barrier with the minimum cost · cheapest wall · i want the design of the most cheap barrier
  can u design whatever wall costs the least · design the chepest barier
  Kindly design the most economical noise barrier. · make a wall design with lowest possible price · LOWEST COST BARRIER
  ok now try designing the wall so it's the cheapest it can be · propose the less expensive barrier of all
what should I change: |
  what I should change? · what to change · which modification do you recommend me · idk what to change, any ideas
  wat should i chang · Kindly suggest what changes I should make. · give me advice about what to modify
  what is better to change in the design? · not sure what to fix next, what do you suggest · which things must I adjust
which panel contributes most at R2: |
  which panel has more contribution of all in R2? · r2 top panel contribution
  what is the segment that contributes the most to receptor 2 · can u tell which panel adds the most noise at house 2
  which pannel contribuites most at R2 · Kindly tell which section is contributing maximum at R2.
  for receiver number two, the most contributing panel is which? · MAIN CONTRIBUTING SEGMENT R2
  trying to figure out which panel is the #1 contributor at R2 · from which panel comes the biggest contribution at R2
raise panel 4 by 2 ft: |
  please make the panel 4 more high by 2 feet · p4 up 2ft · add 2 ft to the height of panel number 4
  can u make the 4th panel two feet taller · increse panel 4 by 2 ft · Kindly elevate segment 4 by 2 feet.
  section 4, 24 inches higher · RAISE SEG 4 2 FT · i think panel 4 should go up by 2 ft, can you do that
  give to panel four 2 feet more of height
lower panel 6 by 2 ft: |
  please make the panel 6 more low by 2 feet · p6 down 2ft · remove 2 ft from the height of panel number 6
  can u make the 6th panel two feet shorter · decrese panel 6 by 2 ft · Kindly reduce segment 6 by 2 feet.
  section 6, 24 inches lower · LOWER SEG 6 2 FT · i think panel 6 should go down by 2 ft, can you do that
  subtract 2.0 feet from panel six
set panels 3 to 6 to 14 ft: |
  please put the panels from 3 until 6 at 14 feet · p3-6 14ft · the height of segments 3,4,5,6 must be 14 ft
  can u make panels 3 through 6 fourteen feet · set panles 3 to 6 to 14 fet
  Kindly set 14 feet height for section nos. 3 to 6. · from the 3rd to the 6th panel, height 14' · SET SEG 3-6 HT 14 FT
  ok so panels 3 to 6 should each be 14 ft tall, please update them · assign 14.0 ft to panels 3 - 6
extend the wall: |
  please make the wall more long · extend wall · prolong the barrier · can u make the noise wall go further
  extand the barrier · Kindly increase the length of the wall. · i want a longer barrier · LENGTHEN WALL
  the wall doesn't run far enough, can you extend it · do an extension of the barrier
make it a berm: |
  please transform the wall in a berm · use berm · i want berm in place of wall · can u change it into a dirt berm
  make it a burm · Kindly convert the barrier into an earthen berm. · the barrier should be a berm, not a wall
  WALL TO BERM · my boss wants this as a berm so switch it · set the type of barrier as earth berm
keep it under 16 ft: |
  please the height must be less than 16 feet · max ht 16ft · the wall cannot pass 16 ft of height
  can u keep the wall shorter than sixteen feet · maximun height 16 ft · Kindly maintain the barrier below 16 feet.
  not more high than 16' · UNDER 16 FT · i was told it has to stay under 16 ft so please limit it
  put a limit of 16 feet for the height
keep it under $500,000: |
  please the cost must be less than 500,000 dollars · max $500k · the price cannot pass 500000 USD
  can u keep it cheaper than half a million bucks · maximun budjet $500,000
  Kindly maintain the total cost below $500,000. · not more expensive than 500 thousand dollars · UNDER $500K
  i was told it has to come in below $500,000 so please limit it · put a limit of 500,000$ for the cost
make sure R5 is benefited: |
  please assure that R5 is benefited · benefit r5 · it is necessary that receptor 5 gets benefited
  can u make sure house 5 gets a benefit · make shure R5 is benefited
  Kindly ensure receiver number five is getting benefited. · R5 should be benefited, this is obligatory
  R5 NEEDS TO BE BENEFITED · my boss really wants R5 benefited so please make it so · force the design to benefit R5
what does it cost: |
  how much it costs? · price · which is the cost of the barrier · how much $ is this wall · what dose the wall cost
  Kindly tell the total cost of this design. · how much money is needed for the wall · SHOW COST
  just curious what this thing would cost to build · calculate the cost please
is it feasible: |
  it is feasible? · feasibility · the barrier is feasible or no · can u check if the wall's feasible · is it fesible
  Kindly verify the feasibility of this design. · does it comply with the feasibility criterion · IS WALL FEASIBLE
  so did we end up with a feasible wall · i want to know if this barrier is feasible
is it reasonable: |
  it is reasonable? · reasonableness · the barrier is reasonable or no · can u check if the wall's reasonable
  is it reasonnable · Kindly verify the reasonableness of this design.
  does it comply with the reasonableness criterion · IS WALL REASONABLE · so did we end up with a reasonable wall
  i want to know if this barrier is reasonable
compare with the last design: |
  please make comparison with the previous design · vs last design
  which is the difference between this design and the last · can u compare this to the one before
  compare with the previus design · Kindly compare the present design with the previous one.
  show how the new design is respect to the last design · COMPARE LAST
  wait how does this wall compare to what we had right before · check this design versus the prior version
summary: |
  please make a summary · recap · i want the summary of the study · can u sum things up · summmary
  Kindly provide a brief overview of the results. · tell me in short the main results · SHOW SUMMARY
  i lost track, can you give me a quick summary of everything · short summary of the project pls
explain that: |
  please explain me that · meaning? · what means this? · can u explain what that means · explane that
  Kindly elaborate on the above. · i don't understand this, explain please · EXPLAIN THIS
  sorry i'm lost, can you go over that for me · give more explanation about the last answer
why is R5 not benefited: |
  why R5 is not benefited? · r5 no benefit why · for which reason receptor 5 has no benefit
  can u tell me why house 5 isn't benefited · why is R5 not benifitted
  Kindly explain why receiver number five is not getting benefited. · what is the cause that R5 is not benefited
  WHY R5 UNBENEFITED · i don't get why R5 doesn't count as benefited · why the barrier does not give benefit to R5
why is panel 7 so tall: |
  why panel 7 is so high? · p7 so tall why · for which reason the segment 7 has so much height
  can u tell me why the 7th panel is so tall · why is panel 7 so hihg
  Kindly explain why section number seven is this tall. · what is the cause of the great height of panel 7
  WHY SEG 7 SO TALL · i don't get why panel 7 has to be that high · why it is necessary that panel 7 is so tall
what is insertion loss: |
  what means insertion loss? · insertion loss meaning · which is the definition of insertion loss
  can u explain what insertion loss is · what is insertion los · Kindly define the term insertion loss.
  i don't know the expression insertion loss, what is it · DEFINE IL
  i keep seeing insertion loss everywhere, what does it mean · explain me insertion loss
what if heavy trucks increase 20%: |
  what will happen if the heavy trucks increase in 20%? · heavy trucks +20% what happens
  and if there are 20% more of heavy trucks? · can u see what'd happen with heavy trucks up twenty percent
  what if heavey trucks increase by 20 % · Kindly check the scenario where heavy trucks are increased by 20 percent.
  in case heavy trucks grow 20%, how is the result · WHAT IF HT UP 20%
  just wondering what 20% more heavy trucks would do to the noise · hypothetically, heavy truck volume goes up 20%
what if the speed is 55: |
  what will happen if the speed is 55 mph? · speed 55 what happens · and if the velocity is 55?
  can u see what'd happen if traffic went 55 · what if the sped is 55
  Kindly check the scenario where the speed is 55 miles per hour. · in case the speed is fifty five, how is the result
  WHAT IF 55 MPH · just wondering what a speed of 55 would do to the noise · hypothetically, the speed is 55 mph
keep that: |
  please keep this change · keep · ok i accept this scenario · yeah let's keep that · keeep that
  Kindly retain that change. · i want to stay with this scenario · APPLY IT · cool, i like that, make it stick
  make this change definitive
undo: |
  please undo the last action · undo it · return to the previous state · can u undo what i just did · undoo
  Kindly revert the previous change. · annul the last modification · ROLLBACK
  whoops didn't mean to do that, change it back · go one step backward
save plan.yaml: |
  please save in the file plan.yaml · write plan.yaml · save it with the name plan.yaml · can u save this to plan.yaml
  safe as plan.yaml · Kindly save the study as plan.yaml. · i want to store the project in plan.yaml
  SAVE STUDY plan.yaml · before i lose anything, save it all into plan.yaml · save, filename plan.yaml
nothing: |
  where is the cafeteria · how can I raise my credit score by 20 points · lower my rent by $200
  i need to extend my visa · the language barrier is hard for me · when did the Berlin Wall fall
  how much costs a ticket to Madrid · design a tattoo for me · how do i open the control panel in windows
  what is the capital of Kentucky · tips for weight loss · how to save money as an intern
  is it reasonable to ask for Friday off · my internet speed is terrible today · are the food trucks coming on Tuesday
  what do dopamine receptors do · translate good morning to Korean · give me a summary of Hamlet
  why are giraffes so tall · keep my essay under 500 words · whats a good resturant near here · set the oven to 350
  what if cats could talk · classify this plant for my biology class · happy birthday Priya
  please not raise the panel 4 · do not make panel 6 lower · i don't want to extend the wall · no berm
  Kindly do not change the criterion. · dont use kentucky policy · it is not necessary to design a barrier
  raise p4 2ft, jk don't · DO NOT SAVE · please no undo · don't put panels 3-6 at 14 feet · nvm about the cheapest wall
  panel 6 must not be lowered by 2 ft · extend the barrier, no sorry, cancel this request · do not chnage it to a berm
  i no longer want to raise section 4 · no need of the what-if with heavy trucks · don't show the impacted receptors
  i didn't ask you to lower panel 6 · use the kentucky policy... wait no, don't · better not to save plan.yaml now
  never raise panel 4 by 2 ft · i was gonna ask for criterion 64 but nah · don't add a $500,000 limit
  please ignore my idea to make the wall longer, i don't want it
