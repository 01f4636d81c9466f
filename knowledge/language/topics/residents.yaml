# What the people who live beside the road ask. Where a line names a home, the answer is about that home.
# The example lines are model-written. docs/topics.md describes the keys.
topics:
  for_resident:
    title: What does the study mean for my home?
    keys: me live, me get
    lines: >-
      will I get a wall | I live at the home | how loud is it going to be at my house | are we getting a wall on our street | what
      does this mean for me | am I affected | will the wall help me | is my house impacted | do we qualify for a wall | my mom
      lives at the home, is she getting a wall | what is going to happen at our place | will there be a wall behind my house | is
      anything being done for us | tell me about my address | how bad will it be in my back yard | habra un muro para mi casa | so
      do I get one or not | is my street covered | what's planned for our building | are you doing anything about the noise at my
      place | what about us at the home | does the wall protect my house | am I one of the benefited
    over: show_levels, classify, explain, summary, show_verdict, show_benefited
    personal: true
    shows: home

  how_much_louder:
    title: How much louder will it get?
    keys: get louder, get worse, noisier, much louder, how louder
    lines: >-
      how much louder will it get at my house | is it going to be worse than now | will I notice the extra lanes | will the
      project make it noisier | will it be twice as loud | how does the future compare with today | how loud is it right now at
      my house | will it be quieter than it is today | how much more noise will we get | is it going to get a lot worse | will I
      hear the difference when the road is widened | how loud will it be compared to now | will I notice the extra noise | will
      the widening make it much louder at my house | how much worse will it be for us | will it be twice as loud as now
    personal: true
    shows: levels_nearby
    because: Most people barely notice a change of 3 decibels, clearly notice 5, and hear 10 as twice or half as loud.

  still_hear:
    title: Will I still hear the road with the wall?
    keys: still hear, much quieter, notice difference, silent, make difference, how quieter, will quiet, hear wall
    lines: >-
      will I still hear the highway after the wall goes up | how much quieter will it be | will we notice any difference | will
      it block all the noise | will the wall really make a difference | will it be quiet enough to sit outside | can we have a
      conversation on the patio | is it worth having | will it sound half as loud | will I be able to open my windows | will it
      be peaceful in my yard afterwards | how much good will it do me | will the noise be gone | what will it sound like with
      the wall | can I enjoy my deck again | will it cut the noise in half | is it going to be a big improvement | so the wall
      won't actually make it quiet | will it help at all | does it get rid of the truck noise | what difference will it make for
      me | will my dog still hear the trucks | will I still hear the freeway after | why will I still hear traffic at the home
      with a wall there | why doesnt the wall get rid of all the noise | why doesn't the wall block all the noise | will the
      wall make it silent | will I still hear the trucks once it is built | will the highway noise go away | why will I hear
      traffic even with a wall | is it going to be quiet after
    over: show_levels, query
    personal: true
    shows: levels_nearby
    because: "A wall lowers traffic noise but does not remove it: the road is still heard, softer and duller."

  sounds_like:
    title: What does a level sound like?
    keys: sound like, everyday, vacuum, lawnmower, lawn mower, what db like
    lines: >-
      what does 70 decibels sound like | is 66 loud | what is that comparable to | give me an everyday comparison | is that like
      a vacuum cleaner or a lawn mower | how loud is 72 dBA really | what does that number mean in real life | is that a lot |
      how loud is that in normal terms | 68 means nothing to me | is 65 like people talking | compare 70 dB to something I know
      | put the level in perspective | what does 71 decibels sound like | what does 67 decibels sound like | what does 66
      decibels sound like
    over: define, classify
    shows: likeness, levels
    because: "For scale: a quiet bedroom is about 30 decibels, talk at arm's length 60, and a yard beside a freeway 70 to 75."

  noticeable:
    title: How big a change can people hear?
    keys: noticeable, perceptible, even notice, half loud, tell difference
    lines: >-
      can you even notice 5 decibels | is 3 dB noticeable | what does a 7 dB reduction feel like | how many decibels is half as
      loud | is a 2 dB increase a big deal | can people tell the difference | what does 10 dB less mean to the ear | is 5 dB a
      lot | is one decibel anything | would anyone hear a 4 dB change | how much quieter is 8 decibels | what does a 5 dB drop
      sound like | is 10 dB really half | will I even notice 5 db | is 10 decibels less half as loud | can I actually hear a 3
      decibel difference
    over: define, classify
    say: Most people barely notice a change of 3 decibels, clearly notice 5, and hear 10 as twice or half as loud.
    shows: likeness
    source: "FHWA, Highway Traffic Noise: Analysis and Abatement Guidance (2011)"

  health:
    title: Is the noise harmful?
    keys: >-
      health, safe kids, harmful, hearing damage, dangerous, deaf, stress, blood pressure, baby, doctor, headache, ears, tinnitus,
      illness, anxiety, autism, bad kid, safe kid, harm, pacemaker, heart, pregnant, medical, insomnia, ptsd
    lines: >-
      is it safe for my kids at the playground | will this damage my hearing | is the noise bad for our health | can traffic
      noise make you sick | I have a heart condition and migraines | is it dangerous to be outside | my son is sensitive to
      noise | is that level unhealthy | could the noise be causing my son's headaches | is 70 decibels bad for my kids' hearing
      | will it hurt the children's ears | is it safe to live this close | does noise affect learning or development | should we
      wear earplugs | is this noise why my blood pressure is up | is 67 decibels bad for your hearing | is that level bad for my
      health | can traffic noise raise blood pressure | will it damage my hearing | is it safe for children to play in that
      noise
    say: >-
      I cannot judge anyone's health. Hearing damage is linked to years of 85 dBA or more through a working day, well above usual
      roadside levels. Long exposure to lower traffic noise is linked to annoyance, poor sleep and heart disease, and the highway
      criteria are about speech, not health. Ask a doctor about your own case.
    shows: levels
    source: NIOSH's recommended exposure limit; WHO, Environmental Noise Guidelines for the European Region (2018)

  other_hours:
    title: How loud will it be at night?
    keys: night, sleep, awake, overnight, weekend, 2am, wake
    lines: >-
      the trucks keep me up all night | will I be able to sleep | what is the level at night | did you study nighttime noise |
      how loud is it on weekends | will the wall help me sleep | what about early in the morning | how loud will it be in my
      bedroom at night | why do trucks sound louder at night | do you count nighttime? the jake brakes wake me at 4 am | why
      dont you look at night time, thats I cant sleep | does the study cover noise at night im trying to sleep | do you count
      nighttime | what about the noise at night | does the study look at weekends | how loud is it at 3 am | is early morning
      covered
    personal: true
    cannot: >-
      I cannot give a level for the night or any other hour, because the study predicts only the loudest hour of traffic,
      outdoors. Nights are usually quieter on average, though single trucks stand out more; a wall lowers those too. The nearest
      that I can give is the loudest hour:
    shows: levels_nearby

  indoors:
    title: How loud will it be indoors?
    keys: inside, classroom, living room, hear inside, loud inside, lesson, concentrate
    lines: >-
      will they hear it in the classrooms | how loud will it be inside my house | will I hear it with the windows shut | will it
      disturb lessons | I work from home, will I hear it indoors | can the children hear the teacher | will it be heard during
      the church service | does the wall help inside too | how loud is it in my bedroom with the window open | will I hear it
      over the TV | can we keep the classroom windows open | what is it like inside the apartment | will the kids be able to
      concentrate in class | how loud will it be in my bedroom | what about inside my house | will it be noisy in my living room
      | does the wall help indoors
    say: >-
      Homes are judged outdoors. Indoors it is about 10 decibels quieter with the windows open, and 20 to 35 with them closed, and
      a wall lowers both alike. Schools and the like may be judged indoors instead.
    here:
      - "Judged indoors in this study: {indoors}."
    shows: levels
    fired: impact.indoors, impact.threshold, impact.none
    source: "FHWA, Highway Traffic Noise: Analysis and Abatement Guidance (2011)"

  trees:
    title: Would trees help?
    keys: tree, plant, hedge, vegetation, shrub, bushes, woods, evergreen, bamboo
    lines: >-
      can't you just plant trees | would a row of evergreens block the noise | why not a hedge instead of a wall | does
      vegetation count as abatement | will it get louder when the woods are cleared | how deep does a tree belt have to be | I'd
      rather have trees | is foliage included in the model | what about some arborvitae | the trees used to block it | wouldn't
      landscaping be cheaper and nicer | do bushes absorb sound | wouldnt a row of trees work just as well | would planting
      trees help | why not plant a row of evergreens | do bushes block noise | would trees work as well as a wall
    say: >-
      Very little. It takes about 200 ft (60 m) of woods too dense to see through to halve the loudness. A row of trees hides the
      road but hardly lowers the level, so planting does not count as abatement.
    here:
      - "The study models these woods: {woods}. || The study takes no credit for trees."
    source: "FHWA, Highway Traffic Noise: Analysis and Abatement Guidance (2011); 23 CFR 772.15(c)"

  speed_limit:
    title: Would a lower speed limit or a truck ban help?
    keys: speed limit, slow down, ban trucks, reroute, slower
    lines: >-
      why not lower the speed limit | can't you just slow the traffic down | why not ban trucks at night | can the trucks be
      sent another way | would enforcing the speed limit help | is a speed reduction an acceptable measure | could they just
      lower the speed limit instead | could they lower the speed limit instead | why not slow the traffic down | would slower
      traffic do instead of a wall | can't they just enforce the speed limit
    say: >-
      A little. Speeds must fall by about 20 mph (30 km/h) to be clearly quieter. Limits on speed or on trucks are allowed as
      abatement, but seldom suit a main highway, and they are the agency's decision.
    here:
      - The study assumes {speeds} {speed_unit}.
    then: '"what if the speed is 55" or "what if heavy trucks fall by 50%" gives the effect here.'
    source: "FHWA, Highway Traffic Noise: Analysis and Abatement Guidance (2011); 23 CFR 772.15(c)"

  own_fence:
    title: What can I do myself about the noise?
    keys: fence, own wall, diy
    lines: >-
      would a fence help | can I build my own wall | what can I do on my own property to cut the noise | is my wood fence doing
      anything | would a privacy fence work just as well | any tips for making my yard quieter | would a wood fence help | what
      can I do in my own yard | would better windows help me | how can I make my patio quieter myself | should I put up a
      privacy fence
    say: >-
      A fence helps only if it is solid, heavy, free of gaps, and tall and long enough to hide the traffic; an ordinary board
      fence does little. A short solid screen close around a patio can work, and sealed, heavier windows help indoors. Check local
      permits first.

  phone_app:
    title: Why does my own reading differ from the study?
    keys: phone, app, my meter, my reading, iphone
    lines: >-
      my phone app says 78 in my yard so your numbers are wrong | I measured it myself and got more | my meter reads higher than
      your study | it is way louder than you say | your numbers can't be right | can I use my own readings as evidence | my
      watch warns me about the noise | I got 80 on my phone | I bought a meter and it shows more | my app disagrees with your
      number | why is your figure lower than what I measure | my phone app says 78 on the deck so why is your number lower | my
      meter reads higher than your number | I measured 80 in my yard | my watch says it's louder than that | why doesn't your
      figure match my app | your numbers seem too low compared to what I measure
    personal: true
    say: >-
      Both can be right. A phone shows the moment, and a passing truck can be 10 decibels above the hour's average that the study
      gives. Phones are also uncalibrated, and wind inflates them. If a long average still differs by more than about 3, ask the
      agency to measure with a calibrated meter while counting the traffic.
    shows: levels
    source: 23 CFR 772.11(d)

  my_vote:
    title: Do I get a vote?
    keys: me vote, rent, tenant, landlord, my say, my ballot, me vote, we vote, me say
    lines: >-
      do I get a vote, I rent | do renters have a say or only the landlord | how do I vote for the wall | why didn't I get a
      ballot | does my opinion count | can I vote if I'm in the second row | do tenants and owners both vote | why does my
      neighbor get to vote and I don't | when do I get my ballot | I'm only renting, does anyone ask me | do we get any say in
      this | will somebody ask us before it's built | who gets to vote, me or the owner | where do I send my vote | I rent. do I
      get a vote or only the landlord | do I get a vote? the home | I only rent, does my opinion count | I rent. does my opinion
      count or only the landlords | does my landlord vote or do I | do renters get a vote on the wall | we rent, do we get a
      vote | does our vote count if we only rent the home | do tenants get a say | we are renters at the home, can we vote |
      does my vote count | I lease the home, will I get a ballot | do we get a say in it | is it only the owners who vote | will
      anyone ask my opinion
    over: vote
    personal: true
    policy: vote
    at:
      - "{voting} {voting:is|are} benefited by a recommended wall, so the owners and tenants there get a vote."
      - "{not_voting} {not_voting:is|are} not benefited by a recommended wall, so no ballot goes there."
    because: >-
      The owners and the tenants of every home that a proposed wall would benefit are asked, renters included. Others may comment,
      but are not counted. The agency sends the ballots, and I cannot take one.
    source: 23 CFR 772.13(d)(2)(i)

  do_not_want:
    title: What if I do not want the wall?
    keys: not want, refuse, opt out, oppose, against wall, hate, say no
    lines: >-
      I don't want a wall | can I opt out | can we refuse it | how do we stop the wall | can you leave a gap at my house | I am
      against this thing | what if my neighbors want it and I don't | can they force it on us | the business doesn't want to be
      hidden | I'd rather keep my view than have a wall | do I have to have it | can I say no | how do I object to the wall |
      please don't put a wall behind my house | can we still say no to it, some of us like the view | can the neighborhood turn
      it down | are we stuck with the wall | can we say no to the wall | what if most of us dont want a wall | can one homeowner
      block the wall | what if most of us don't want it | can one neighbor stop the wall | I don't want a wall behind my house |
      can I opt out of the wall | what happens if we vote it down | what if the residents are against it
    say: >-
      Say so on your ballot and to the agency. A wall is not built if the benefited owners and tenants turn it down, but one home
      cannot usually opt out, since a gap would let the noise through to its neighbors.
    policy: vote
    at:
      - "{voting} {voting:is|are} benefited, so the owners and tenants there get a vote."
      - "{not_voting} {not_voting:is|are} not benefited by a recommended wall, so no ballot goes there."
    source: 23 CFR 772.13(d)(2)(i)

  view:
    title: Will the wall block my view or light?
    keys: >-
      view, sunlight, shade, shadow, sun, breeze, boxed, prison, visibility, hot, heat, dark, sunset, scenery, skyline, glare,
      light, headlight
    lines: >-
      will the wall block my view of the river | will it shade my garden | am I going to be staring at a wall | will I lose the
      sunset | will it feel like a prison | can I see over it | will drivers still see my sign | will it block my solar panels |
      will my tomatoes still get sun | will it make my yard dark | will I still see the mountains | what will I see from my
      kitchen window | will it block the airflow | will the wall make my yard hotter | will I still be able to see the water |
      will it block headlights | will it block my view
    personal: true
    cannot: >-
      I cannot tell what you would see or how much shade it would cast, because the study models only sound. A wall that hides the
      traffic also hides what lies low beyond it. The nearest that I can give is its size and place:
    shows: wall_size

  wall_by_me:
    title: How tall and how near will the wall be?
    keys: tall behind
    lines: >-
      how high will it be behind my house | how close will the wall be to my yard | where exactly will the wall go | how big is
      this thing going to be | does the wall reach my house | where does it start and end | how far is the wall from my home |
      what will I have behind my yard | how big will the wall be at my house | how near my property will it stand | will it
      tower over my garden | how far from my house will it go
    personal: true
    shows: wall_size

  taken:
    title: Is my home or land being taken?
    keys: >-
      eminent domain, demolish, relocate, easement, my land, my property line, condemn, take land, take yard, take my home, lose
      home, lose land, me fence
    lines: >-
      is my house being taken | are we buying any houses | will I have to move | will you take part of my yard | will the wall
      be on my property | do we need right of way or easements for the wall | are they tearing down my home | will the crew need
      to come on my land | is the wall inside the right of way | will the highway take any of my land | am I going to lose my
      house | are any homes being displaced | will I lose my shed or fence | how much land do we need to acquire | what happens
      to my fence | is anyone house being torn down | is my house home being bought? at the home | how much will the state offer
      me for the home | is my house being torn down | are they taking part of my yard | is anyone losing their home | how much
      will they offer for my house | do they need an easement on my lot
    say: >-
      A noise study does not decide that, and holds no property lines; only the agency's right-of-way office can tell you. Walls
      normally stand on the agency's own land.
    at:
      - "{place} {place:is|are} marked as acquired under {acquired_under}. || {place} {place:is|are} not marked as acquired."
    unnamed:
      - "The study treats these as acquired: {acquired}. || The study marks no property as acquired."

  property_value:
    title: Will it affect what my home is worth?
    keys: >-
      property value, resale, sell, appraisal, home value, home price, equity, mortgage, insurance, realtor, zillow, tell buyer,
      disclose
    lines: >-
      will this hurt my property value | does a wall raise home prices | how much value will my house lose | should I sell now |
      do I have to disclose this to a buyer | will my assessment go down | how much will I lose when I sell | will my insurance
      change | will my rent go up | I'm selling in June, do I have to tell the buyer about this | is this going to hurt what my
      house home is worth | how much will my property value drop | should I sell before construction starts | will this hurt
      what my house home is worth | can you tell me if I should sell my condo home before this starts | will my rent go up at
      the home because of this | will my house on the home lose value | will my house lose value | will the rent go up | will
      the wall raise my home's price | will it be harder to sell | will my property taxes change
    cannot: >-
      I cannot value a home, because the study holds no prices, and values play no part in its tests. The nearest that I can give
      is a general finding:
    asks:
      - any advice about property values

  compensation:
    title: Can I be paid for the noise, or sue?
    keys: compensate, sue, lawsuit, lawyer, damages, cash, liable, they pay us
    lines: >-
      can I get compensation for the noise | can I have the money instead of the wall | can we sue the state | could we get sued
      over this | what are my legal rights | will I get a tax break | what is our liability if we don't build it | are those
      people likely to sue | will we be paid for putting up with it | do I get a rent reduction | is this inverse condemnation |
      would it hold up in court | do they pay us anything if it gets louder | will I be paid for the extra noise | can I claim
      damages | can I take the state to court | do I get money if there is no wall | will I get a tax break for the noise
    cannot: >-
      I cannot give legal advice, because that turns on the state's law; ask a lawyer or the agency's counsel. The federal noise
      rule pays for abatement, and provides no payment to owners in its place. The nearest that I can do is show what the decision
      rests on: "does it pass".
    source: 23 CFR 772.15

  contact:
    title: Whom do I contact, or appeal to?
    keys: contact, complain, appeal, disagree, challenge, comment period, who call, who talk, who ask, get copy
    lines: >-
      who do I complain to | who do I appeal to if I disagree | how do I challenge this decision | can I speak to someone in
      charge | what number do I call | how do I submit a comment | when is the next public meeting | can I get a second opinion
      | where can I get a copy of the study | can someone come and look at my house | would a petition help | why didn't anybody
      return my call | who can I talk to about this | I want to file a complaint | how do I get this reconsidered | should I
      write to my representative | who is the project manager | how do I make my voice heard | where do I send a letter | is it
      too late to comment | whats the phone number for the person in charge | is there a way to appeal this | sign me up for
      project updates | how do I appeal if we dont get a wall | where do I send comments | what is the phone number of the
      person in charge | where do I send my comments | how do I file a complaint | who is the project manager I can call | how
      can I challenge the decision | is there an email address for questions | who do I write to | can I speak to a real person
      | how do I get on the mailing list for updates
    over: explain
    cannot: >-
      I cannot give a name, number or date, because the study holds none, and nothing typed here reaches the agency. Write to the
      highway agency's project manager or noise specialist, best during the project's public comment period; FHWA's division
      office in your state oversees the agency. The federal noise rule has no formal appeal, but you can ask for the report and
      point out wrong facts, such as a missed home. The nearest that I can do is explain the result at your address.

  loud_vehicles:
    title: Can anything be done about single loud vehicles?
    keys: >-
      motorcycle, jake brake, engine brake, muffler, horn, racing, siren, rumble strip, police, cops, speeding, ticket, enforce,
      drag, stereo, barking, leaf blower
    lines: >-
      there's a guy with a motorcycle who goes by at 2am every night | can you stop the jake brakes | what about cars with loud
      exhausts | people race on the highway | can you put up a no engine braking sign | the honking and sirens drive me crazy |
      can you do something about my neighbor's dog or music | the trucks use their jake brakes at 3am, can you get the police to
      do something | can you ticket the speeders | my neighbors dog barks all night can you do something | theres a guy with a
      motorcycle goes by at 2 am every night can you do something | someones dog on the home barks all night, can you report it
      | do you take into account jake brakes at night | can you stop the engine braking | what about street racers | can the
      police ticket loud mufflers | the motorcycles are the worst, can anything be done
    cannot: >-
      I cannot do anything about single vehicles or neighbors, because the study covers only the average of the loudest hour's
      ordinary traffic, and neither nights nor engine brakes. Those are matters for the police and local noise ordinances, and
      signs for the highway agency. The nearest that I can do is say how loud the traffic will be at your address, and what a wall
      would take off.

  after_built:
    title: What if the wall does not work as predicted?
    keys: afterward, after built, not work, follow up, post construction, measure after, test after, check after
    lines: >-
      will you measure again after it is built | what if it is still loud afterward | what happens if the predictions turn out
      wrong | does anyone check that the wall works | how do I measure the insertion loss of a finished wall | is anybody going
      to test the noise after | what if it is still loud after it's built | will anyone measure after construction | what
      happens if the prediction is wrong | is there a guarantee that it works | will you come back and check | can the wall be
      raised later if it doesn't work
    say: >-
      The federal rule requires no measurement afterward, though an agency may make one on request. The predictions are estimates
      for the design year's traffic, and not a promise.
    shows: trust
    then: With readings from before and after, "work out the insertion loss from FILE" gives what a wall really does.

  no_wall_now:
    title: What can I do if there is no wall for my home?
    keys: my options, recourse, stuck, luck
    lines: >-
      what are my options if I'm not getting a wall | so we get nothing | what can we do about it | am I just out of luck | is
      there anything else for us | what recourse do we have | what now if we don't qualify | how do we fight for a wall | we
      aren't getting a wall, so what can we do | what are my options without a wall | is there any other help for us | is there
      any way for us to be reconsidered
    personal: true
    say: >-
      You can comment to the agency during the project's public review, and ask it to check its facts, since a missed dwelling can
      change the cost test. You can ask whether the state has a retrofit or insulation program. On your own land, a solid screen
      around a patio and tighter windows help.
    shows: levels
