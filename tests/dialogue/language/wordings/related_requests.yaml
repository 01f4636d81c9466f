# Model-labelled. Each key is a request, and each wording under it must give the same intent and slots.
# The model wrote in the voices of people who ask for the less common things.
what are the levels at R3: |
  how loud is it at R3 · what will R3 hear · noise level at receiver 3 · R3 dBA? · how much reduction does R3 get
  what's the insertion loss at R3 · give me the numbers for R3 · how quiet does R3 get with the wall · tell me about R3
  what's the build level at R3 · how many decibels at house 3 · how is R3 doing
show the benefited receptors: |
  who benefits · how many homes are benefited · which receivers get a benefit · who does the wall help
  list the benefited dwellings · who's protected · how many benefits do we have · number of benefited receptors
show the profile: |
  draw the wall · what does the wall look like · side view · let me see the wall · plot the barrier profile
  wall elevation please
show the heights: |
  how tall is the wall · list the panel heights · what are the heights now · how high is each panel
  how long is the wall · what's the average height · what are the wall's dimensions · how many panels are there
show the plan: |
  show me a map · where are the homes · draw the site · site plan · bird's eye view · where is everything
show the traffic: |
  how many trucks are there · what's the speed · what traffic are we assuming · what are the volumes
  how fast is the traffic · traffic data please
show the policy: |
  which policy are we using · what's the criterion · what rules apply · what is the NAC here · what's the design goal
list the policies: |
  what policies do you have · which states do you support · what other policies are there · what states do you know
set the existing level at R3 to 61: |
  R3's existing level is 61 · we measured 61 dBA at R3 · existing at R3 = 61 · today R3 hears 61 dB
  ambient at receiver 3 is 61
R3 is a school: |
  treat R3 as a school · change R3's land use to school · R3 is actually a school · receiver 3 should be a school
  mark R3 as a school · R3 isn't a house, it's a school
set the goal at R2 to 7 dB: |
  R2 needs 7 dB of reduction · I want 7 dB at R2 · aim for 7 dB at R2 · get R2 a 7 dB reduction
  target 7 dBA insertion loss at R2 · make sure R2 gets at least 7 dB
show the frontier: |
  what does more money buy · show the cost versus benefit curve · what's the tradeoff between cost and homes
  what would another dollar get us
how sensitive is the result: |
  how close is the verdict · how sure are you · how much margin do we have · could the verdict flip · is it borderline
raise the wall by 2 ft: |
  make the whole wall 2 ft taller · add two feet to every panel · raise everything 2 ft · all panels up 2
  go two feet higher across the board · bump the entire barrier up two feet
raise panel 4 by 0.6 m: |
  raise panel 4 by 60 cm · add 600 mm to section 4 · panel 4 up 0.6m · heighten panel four by point six metres
  make panel 4 0,6 m taller · raise panel 4 by .6 meters · raise panel 4 by zero point six of a metre
raise panels 4 and 5 by 2 ft: |
  raise 4 and 5 by 2 ft · add 2 ft to panels 4 & 5 · raise panel 4 and panel 5 by 2 ft each
  bump both panel 4 and 5 up 2 ft · panels 4, 5 up two feet · raise panels 4-5 2 ft
set all panels to 12 ft: |
  make the wall 12 ft tall · try a uniform 12 ft wall · 12 ft all the way along · flat 12 feet for the whole wall
  a 12 foot wall · try 12 ft everywhere · every panel at 12 · constant height of 12 ft
remove panel 1: |
  get rid of the first panel · delete segment 1 · we don't need panel 1, remove it · take panel 1 out
  drop the first section · lose panel 1
extend the wall by 100 ft at the east end: |
  add 100 ft to the east end · run the wall 100 feet further east · make it 100 ft longer on the east side
  extend east by 100'
shorten the wall: |
  make the wall shorter in length · the wall is too long, shorten it · cut the length down · reduce the wall's length
  trim the ends
use concrete: |
  make it concrete · build it out of precast · switch the material to concrete · concrete panels please
  let's go with a concrete wall
set the unit cost to $35: |
  walls cost $35 a square foot · use $35/sf · our bid price is 35 dollars per square foot · unit price 35
  figure $35 per sq ft
drop the constraints: |
  remove all the limits · forget my constraints · clear the restrictions · no more constraints · lift all restrictions
drop the height limit: |
  forget the height cap · no height limit · height doesn't matter any more · get rid of the maximum height
does it pass: |
  will it get approved · what's the verdict · is it feasible and reasonable · is the wall recommended
  does this design work · is the wall justified under the policy or not? is it feasible too · are we good
  does it meet all the criteria · will the wall get built
compare the policies: |
  how would other states judge this · would it pass in other states · try it under every policy
  how does it fare under the other policies
audit the design: |
  check my design for mistakes · anything wrong with this wall · review the design · look it over for errors
  did I miss anything
why is R3 impacted: |
  how come R3 is impacted · what makes R3 an impact · explain R3's impact · why does R3 count as impacted
why is it not reasonable: |
  why does it fail reasonableness · what makes it unreasonable · how come it isn't cost effective
  reason it's not reasonable
what if traffic doubles: |
  suppose twice the traffic · what if volumes double · what happens with 2x traffic · what if traffic goes up 100%
  what if there's twice as much traffic
what if the speed is 90 km/h: |
  suppose 90 kph · what if traffic does 90 km/h · what about 90 kilometres per hour
what if I raise panel 4 by 2 ft: |
  would raising panel 4 by 2 ft help · what would 2 more feet on panel 4 do · suppose panel 4 were 2 ft taller
  what happens if panel 4 goes up 2 ft · how much would it cost to raise panel 4 by 2 ft
  what would it do to raise panel 4 two feet
discard that: |
  never mind · forget that · scrap that scenario · no, throw that away · drop that what-if · that's no good, discard it
write a report to wall.html: |
  export the report as wall.html · make a report called wall.html · write it up in wall.html
  I need a report, put it in wall.html
redo: |
  redo that · put that change back again · actually redo it · undo the undo
start the interview: |
  I don't have a file · ask me some questions · help me set up a new study · let's build a study from scratch
  walk me through setting up a site
open the maple-street example: |
  load the maple street sample · show me the Maple Street example · try maple-street
nothing: |
  keep my seat · raise the issue with the client · lower expectations · extend a hand · design review is at 3
  the summary was wrong · I restart my computer every day · my desk is too low, raise it by 2 ft
  my laptop froze, restart it · the essay is finished, save it · the shelf is wobbly, keep it under 6 ft
  once the council approves, extend the wall · don't do this: raise panel 4 by 2 ft · bad idea: make it a berm
  for the school, set the criterion to 52 · next week, extend the wall · extend the wall, said no one ever
  make it a berm, but not yet · raise panel 4 by 2 ft, provided it stays reasonable
  extend the wall, as long as it's cheap · make it a berm, ha, no · lower panel 6 by 2 ft - cancel
  extend the wall, that's a terrible idea · I was told not to extend the wall · nobody wants a berm
  far be it from me to extend the wall · the last thing I want is a berm · no way are we using the Kentucky policy
  I'm against extending the wall · there is zero need to extend the wall · let's skip the berm
  I'd hate to extend the wall · pass on the berm · forget the berm · berm? no thanks · extend the wall? never
  Kentucky policy? nah · raise panel 4 by 2 ft? I think not · enough with the berm · stay away from Kentucky's policy
  steer clear of a berm · resist the urge to extend the wall · the wall has been extended
  the criterion has been changed to 64 · panel 6 got lowered by 2 ft · he wants to know if you can extend the wall
  it was saved as plan.yaml · plan.yaml is corrupt · plan.yaml is missing · where is plan.yaml · is plan.yaml saved
  trucks are loud · I drive 55 · I got a ticket for doing 55 mph · I saw 20 trucks today · my car is 16 ft long
  I owe $500,000 · my house cost $500,000 · I'm 64 · the tree is under 16 ft · keep the ladder under 16 ft
  a berm would be worse · a berm costs too much · berm sounds bad · the berm is fine · concrete is ugly · wood rots
  I like concrete better than my cooking · the wall is long · the wall is longer · the wall got longer
  a longer wall is useless · undo is broken · restart failed · save failed
