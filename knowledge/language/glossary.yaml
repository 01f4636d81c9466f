# The field's terms, for a reader who knows no acoustics.
#
#   also     other names for the same thing
#   means    the explanation, which must make sense alone
#   here     optional: a sentence about the open study, or several, of which the first that can be filled is used.
#            Its slots are those of china2/dialogue/replies/glossary.py, written as in a rule.
#   source   where the facts come from
terms:
  # Sound
  decibel:
    also: [dB, decibel scale]
    means: >-
      The decibel (dB) is the unit of sound level. Its scale is logarithmic: 3 dB more is twice the sound energy, and
      10 dB more is ten times the energy, which people hear as about twice as loud. Most people barely notice 3 dB, and
      clearly notice 5.
    here: "The loudest receptor here, {loudest}, will hear {build:.1f} dBA."
    source: Practice
  dBA:
    also: [A-weighting, A-weighted, A-weighted decibel, A-weighted level, dB(A)]
    means: >-
      dBA means decibels measured through a filter that mimics the ear, which hears deep rumbles and very high notes
      poorly. A quiet bedroom is about 30 dBA, talk at arm's length 60, and a yard beside a freeway 70 to 75.
    here: "The loudest receptor here, {loudest}, will hear {build:.1f} dBA."
    source: Practice
  sound level:
    also: [noise level, sound pressure level, SPL]
    means: >-
      A sound level says in decibels how strong a sound is at one place. It depends on where you stand as well as on the
      source, so every level in a study belongs to a receptor.
    here: "The highest here is {build:.1f} dBA, at {loudest}."
    source: Practice
  sound energy:
    also: [acoustic energy, energy]
    means: >-
      Sound energy is the linear quantity behind a level: 10 raised to a tenth of the decibels. Energies can be added
      and averaged as ordinary numbers, and decibels cannot. To cut a level by 10 dB a wall must stop 90% of the energy.
    here: "At {best} the wall's {reduction:.1f} dB stops {energy_stopped:.0%} of it."
    source: Practice
  decibel addition:
    also: [adding decibels, logarithmic addition, energy sum, energy addition]
    means: >-
      To add sounds, turn each level into energy, add the energies and turn the sum back. So 60 and 60 make 63, not 120;
      and 70 and 60 make only 70.4, because the louder sound swamps the other.
    source: Practice
  energy average:
    also: [energy mean, logarithmic average]
    means: >-
      An energy average is the average of sounds' energies, turned back into decibels. Loud moments count for most: equal
      times at 60 and 70 dBA average to 67.4, not 65.
    source: Practice
  loudness:
    means: >-
      Loudness is how strong a sound seems to a listener, as opposed to what a meter reads. A rise of 10 dB seems about
      twice as loud, and a fall of 10 dB about half.
    source: Practice
  frequency:
    also: [pitch, hertz, Hz]
    means: >-
      Frequency is how many times a second the air vibrates, in hertz (Hz); we hear it as pitch. Low sounds bend over a
      wall more easily than high ones. The spectral model works in bands from 50 to 10,000 Hz; the 1978 model treats all
      traffic noise as one tone of 550 Hz.
    source: FHWA-RD-77-108
  octave band:
    also: [octave, spectrum, one-third-octave band]
    means: >-
      An octave band holds the sound between one frequency and twice that. A spectrum gives the level in each band, and
      shows that a wall stops hiss better than rumble. Add --spectrum and a receptor's id to predict, design or report.
    source: Practice
  wavelength:
    means: >-
      A wavelength is the distance from one crest of a sound wave to the next: about 2 ft (0.6 m) at mid pitch. An
      obstacle shields well only when it is many wavelengths high and wide.
    source: FHWA-RD-77-108
  Leq:
    also: [equivalent level, equivalent sound level, equivalent continuous level, LAeq, Leq(h), hourly Leq]
    means: >-
      Leq is the steady level that would carry the same sound energy as the real, changing noise over some time. Highway
      studies use the Leq of the loudest hour, so a passing truck will be louder than the figure given.
    here: "At {loudest} that hour's Leq will be {build:.1f} dBA."
    source: 23 CFR 772.5
  Ldn:
    also: [DNL, day-night level, day-night average level]
    means: >-
      Ldn is the energy average of a whole day, with 10 dB added to the hours from 10 pm to 7 am because noise disturbs
      more at night. Airports and housing agencies use it. It cannot be compared directly with one hour's Leq.
    source: Transportation Research Record 1058
  CNEL:
    also: [community noise equivalent level, Lden]
    means: >-
      CNEL is California's version of Ldn. Besides the 10 dB at night it adds about 5 dB from 7 pm to 10 pm. For a road
      it is usually within 1 dB of Ldn. Europe's Lden is much the same.
    source: Practice
  L10:
    means: >-
      L10 is the level that is exceeded for a tenth of the time, so it describes the louder moments. Beside a busy road
      it is about 3 dB above the Leq.
    source: 23 CFR 772.5
  L50:
    also: [median level]
    means: L50 is the level that is exceeded half of the time. It is the typical moment, and is usually below the Leq.
    source: Practice
  L90:
    means: >-
      L90 is the level that is exceeded for nine tenths of the time: what is left in the lulls between vehicles. It is
      often taken as the background.
    source: Practice
  Lmax:
    also: [maximum level, maximum sound level]
    means: >-
      Lmax is the highest level that a meter shows during an event, such as one truck going by. Impacts are judged on the
      hour's Leq and not on this.
    source: Practice
  sound exposure level:
    also: [SEL]
    means: >-
      The sound exposure level packs all the energy of one event into a single second, so that a short loud event can be
      compared with a long quiet one. One event an hour gives an Leq 35.6 dB below it.
    source: Practice
  background:
    also: [background level, background noise, ambient, ambient level, ambient noise]
    means: >-
      The background is the sound from everything but the roads being studied: wind, insects, aircraft, other streets. A
      wall does not reduce it, so the total level can never fall below it.
    here: "This study gives it as {background:g} dBA."
    source: Practice
  masking:
    also: [masked, masked run]
    means: >-
      One sound masks another when it is loud enough to hide it. A meter behind a wall may hear mostly background, and
      the wall then seems to do less than it does. The traffic should be 10 dB above the background for a clean reading.
    source: Practice

  # How sound travels
  line source:
    means: >-
      A line source radiates sound all along its length, as a busy road does. Its level falls by only 3 dB each time
      the distance doubles, or 4.5 dB and more over grass.
    source: FHWA-RD-77-108
  point source:
    means: >-
      A point source radiates sound from one spot, as a lone truck or a pump does. Its level falls by 6 dB each time the
      distance doubles. Using that figure for a whole road is a common mistake.
    source: FHWA-RD-77-108
  drop-off rate:
    also: [spreading, geometric spreading, divergence, distance attenuation, doubling of distance]
    means: >-
      The drop-off rate is how much a level falls each time the distance from the source doubles. For a road it is 3 dB
      over hard ground and, by the 1978 model's rule, 4.5 dB over soft. The spectral model has no fixed rate, and over
      level grass falls by 5 to 9 dB.
    here: "This study's ground is {ground}."
    source: FHWA-RD-77-108
  soft ground:
    also: [soft site, ground effect, ground absorption, ground attenuation]
    means: >-
      Soft ground, such as grass or loose soil, weakens sound that skims over it by an extra 1.5 dB for each doubling of
      distance in the 1978 model, and often by more in the spectral model. A wall lifts the sound's path off the ground and loses that help, so it gains less here than over paving.
    here: "This study's ground is {ground}."
    source: FHWA-RD-77-108
  hard ground:
    also: [hard site]
    means: >-
      Hard ground, such as paving or water, reflects sound and does not absorb it. A road's level then falls by just
      3 dB for each doubling of distance.
    here: "This study's ground is {ground}."
    source: FHWA-RD-77-108
  attenuation:
    means: >-
      Attenuation is any weakening of sound on its way, in decibels: by distance, ground, buildings or a wall. A wall's
      attenuation on one path is usually more than the reduction that people get, since other paths go around it.
    source: FHWA-RD-77-108
  line of sight:
    also: [sight line, sightline, LOS, breaking the line of sight]
    means: >-
      The line of sight is the straight line from a source of noise to an ear. A wall that just touches it gives about
      5 dB, and each meter (3 ft) more adds about 1.5 dB. Designers check it from a truck's exhaust, 11.5 ft (3.5 m) up.
    source: Harris, Cohn and Bowlby, Transportation Research Record 1033; practice
  diffraction:
    means: >-
      Diffraction is the bending of sound around an edge. It is why you still hear traffic that a wall hides from view.
      The more sharply the sound has to bend, the less of it arrives.
    source: FHWA-RD-77-108
  path difference:
    also: [path length difference, detour]
    means: >-
      The path difference is how much farther sound must go over a wall's top than straight from source to ear. It
      mainly decides what the wall does: at mid pitch none gives 5 dB, and 1 ft (0.3 m) about 13 dB on that path.
    source: FHWA-RD-77-108
  Fresnel number:
    means: >-
      The Fresnel number is the path difference counted in half wavelengths. At 550 Hz it is close to the path
      difference in feet, and it doubles with each octave. The larger it is, the more a wall takes off, up to about 20 dB.
    source: FHWA-RD-77-108
  grazing:
    also: [grazing incidence]
    means: >-
      Sound grazes a wall when the top just touches the line from source to ear. Even so the wall takes about 5 dB off
      that path, less whatever help from soft ground it removes.
    source: FHWA-RD-77-108
  shadow zone:
    also: [acoustic shadow, sound shadow]
    means: >-
      The shadow zone is the space behind a wall from which the traffic cannot be seen. It is quietest low down and close
      to the wall. Upper floors and homes on a hill are often above it.
    source: Practice
  flanking:
    also: [end effect, flanking noise, flanking path]
    means: >-
      Flanking is sound that comes around a wall's ends. Where it dominates, more height is wasted and the wall needs
      more length. Extend it past the last home by about four times that home's distance from it.
    source: Practice
  shielding:
    means: >-
      Shielding is the reduction from anything that stands between the road and an ear: a wall, a hill, the side of a
      cut or a row of buildings. A thin line of trees hides the road but gives almost none.
    source: FHWA-RD-77-108
  reflection:
    also: [parallel barriers, parallel walls, facing walls]
    means: >-
      A hard wall bounces sound back as a mirror does light. Between two walls that face each other it bounces back and
      forth and spills over their tops. That matters when they are closer than 10 times their height. The levels leave it
      out, and an estimate of one bounce is given beside them.
    source: Practice
  absorption:
    also: [absorptive wall, absorptive barrier, noise reduction coefficient, NRC]
    means: >-
      A porous face absorbs sound, turning it to a trace of heat, where a hard one would reflect it. The noise reduction
      coefficient (NRC) rates it from 0 for none to 1 for all. It helps mainly across the road and between facing walls.
    source: Practice
  transmission loss:
    also: [TL]
    means: >-
      Transmission loss is how many decibels sound loses in passing through a wall's material. It should be 10 dB more
      than the reduction wanted, so that nearly all that is heard has come over the top.
    here: "The greatest reduction here is {reduction:.1f} dB, at {best}."
    source: Practice
  surface density:
    also: [surface weight, surface mass]
    means: >-
      Surface density is the mass of a wall for each unit of its face. About 20 kg/m2 (4 lb/ft2) with no cracks stops
      enough traffic noise, and more weight adds almost nothing.
    source: Practice
  refraction:
    also: [temperature inversion, wind effect]
    means: >-
      Refraction is the curving of sound by wind or by layers of warm and cool air. Downwind, and on still nights, it
      curves down over a wall and carries farther. Predictions assume calm, even air.
    source: Practice

  # Traffic
  traffic volume:
    also: [hourly volume, vph, vehicles per hour]
    means: >-
      The traffic volume is the number of vehicles that pass in an hour. Twice as many at the same speed add 3 dB, and a
      quarter more add about 1 dB.
    here: "This study's roads carry {volume:,.0f} an hour in all."
    source: FHWA-RD-77-108
  loudest hour:
    also: [worst noise hour, worst hour, design hour, peak hour]
    means: >-
      The loudest hour is the one whose traffic makes the most noise, and it is the hour that a study predicts. It need
      not be the rush hour, since a jam is quieter than heavy traffic that moves fast.
    source: 23 CFR 772.9
  design year:
    means: The design year is the future year whose traffic a project is planned for, usually about 20 years ahead.
    source: 23 CFR 772.5
  auto:
    also: [automobile, passenger car]
    means: >-
      An auto is any vehicle with two axles and four tires: a car, a pickup or a light van. At highway speed its noise
      comes from the tires, at road level, so a wall blocks it easily.
    here: "Here there are {auto:,.0f} an hour, {auto_share:.0%} of the traffic."
    source: FHWA-RD-77-108
  medium truck:
    means: A medium truck has two axles and six tires, as a delivery truck does. It is as loud as several cars.
    here: "Here there are {medium_truck:,.0f} an hour, {medium_truck_share:.0%} of the traffic."
    source: FHWA-RD-77-108
  heavy truck:
    also: [semi, tractor-trailer]
    means: >-
      A heavy truck has three axles or more. At highway speed one is as loud as ten cars or so, and part of its noise
      comes from high up, where a wall blocks it least.
    here: "Here there are {heavy_truck:,.0f} an hour, {heavy_truck_share:.0%} of the traffic."
    source: FHWA-RD-77-108
  source height:
    also: [stack height, truck stack, exhaust stack]
    means: >-
      The source height is how far above the road a vehicle's noise is taken to start. The spectral model splits it
      between the tires and 5 ft (1.5 m), or 12 ft (3.7 m) for a heavy truck's stack. The 1978 model uses road level for
      cars, 2.3 ft (0.7 m) for medium trucks and 8 ft (2.44 m) for heavy ones.
    source: FHWA-RD-77-108
  emission level:
    also: [REMEL, reference energy mean emission level, emission set, emission curve]
    means: >-
      An emission level is how loud one typical vehicle is as it passes 50 ft (15 m) away. An emission set gives it for
      each kind of vehicle at each speed, and every prediction starts from one.
    here: "This study uses the {emissions} set."
    source: FHWA-RD-77-108
  pass-by:
    also: [passby, pass-by level]
    means: >-
      A pass-by is one vehicle going past a meter alone, with its speed and its highest level noted. Many pass-bys, over
      a wide range of speeds, are fitted to make an emission curve.
    source: Hendriks, Transportation Research Record 1033
  grade adjustment:
    also: [grade correction]
    means: >-
      A grade is a road's slope: 3% climbs 3 ft in 100. Heavy trucks work harder uphill, so the grade adjustment adds
      1 dB to them for each percent above 2, up to 5 dB. It is off until a roadway is given "grade: true".
    source: NCHRP Report 117
  quiet pavement:
    also: [open-graded asphalt, OGAC, porous asphalt]
    means: >-
      Quiet pavement has a porous or fine surface that takes a few decibels off tire noise. The gain fades as it wears
      and clogs, and the federal rule does not count it as abatement.
    source: Practice; 23 CFR 772.15
  roadway:
    means: >-
      A roadway is one line of traffic in the model, such as one direction of a highway or a ramp, with its own volumes
      and speeds.
    here: "This study has {roadways}."
    source: Practice

  # The site
  receptor:
    also: [receiver, noise receptor, sensitive receptor]
    means: >-
      A receptor is a point at which noise is predicted, chosen where people spend time outdoors, such as a patio. The
      ear is taken to be 5 ft (1.5 m) above the ground. One receptor may stand for several dwellings.
    here: "This study has {receptors:,} {receptors:receptor|receptors}, for {dwellings:g} {dwellings:dwelling|dwellings}."
    source: 23 CFR 772.5
  dwelling:
    also: [dwelling unit, residence, equivalent dwelling]
    means: >-
      A dwelling is one household's home: a house, or one apartment. Policies count dwellings and not receptor points. A
      park or a school counts as the number of dwellings that its use is judged to be worth.
    here: "This study counts {dwellings:g}."
    source: 23 CFR 772.5 and 772.11
  first row:
    also: [front row, first-row receptor]
    means: >-
      The first row is the homes next to the highway, with no others in between. They hear the most and gain the most
      from a wall, so many policies set their tests on them.
    here: "Here it is {first_row}."
    source: Practice
  setback:
    means: >-
      A setback is the distance from the road to a receptor. A home far back is quieter, but it hears a longer stretch of
      road and so needs a longer wall.
    source: Practice
  noise study area:
    also: [NSA, common noise environment, CNE, noise sensitive area]
    means: >-
      A noise study area is a group of receptors that hear much the same traffic and would share a wall. Each is judged by
      itself, and a project may hold several.
    source: 23 CFR 772.5
  right of way:
    also: [right-of-way line]
    means: The right of way is the strip of land that the highway agency owns. A wall normally has to stand inside it.
    source: Practice
  terrain line:
    means: >-
      A terrain line marks a ridge in the ground, such as the top of a cut. Where it hides the road it shields as a low
      barrier does, and leaves less for a wall to gain.
    source: Practice
  cut and fill:
    also: [embankment, depressed road, elevated road]
    means: >-
      A road in a cut runs below the land beside it, and one on fill runs above it on a bank. A wall does most on the
      highest ground: at the top of a cut, or on the shoulder of a fill.
    source: Practice
  building row:
    also: [row of buildings]
    means: >-
      A building row is a line of houses that shields those behind it. In the 1978 model the first gives 3 dB if it
      covers 40 to 65% of its line and 5 dB if more; the spectral model takes it as a wall with gaps. Each further row adds 1.5 dB, up to 10 in all.
    source: FHWA-RD-77-108
  noise contour:
    also: [contour]
    means: >-
      A noise contour is a line on a map along which the level is the same. Planners use one to keep new homes back from
      a road. It is too rough to decide whether a home is impacted.
    source: 23 CFR 772.9 and 772.17

  # Impacts
  existing level:
    also: [existing noise level]
    means: >-
      The existing level is the noise of the loudest hour today, before the project, measured or modeled. The increase
      is counted from it.
    here: "At {risen} it is {existing:.1f} dBA, and the project takes it to {risen_to:.1f}."
    source: 23 CFR 772.5
  build level:
    also: [predicted level, future level, design-year level]
    means: >-
      The build level is the noise predicted for the design year, with the project built and no new wall. It decides
      whether a place is impacted, and a wall's reduction is counted from it.
    here: "The highest here is {build:.1f} dBA, at {loudest}."
    source: 23 CFR 772.11
  no-build level:
    also: [no-build]
    means: >-
      The no-build level is the noise predicted for the design year if the project is not built. It is given for
      comparison, and plays no part in deciding impacts.
    source: Practice
  activity category:
    also: [land use category, category]
    means: >-
      An activity category is a letter for how much quiet a land use needs. A is for places whose purpose is quiet, B for
      homes, C for parks, schools and churches, D for the inside of such buildings, and E for hotels and offices. F
      (industry, farms, stores) and G (undeveloped land) have no criterion.
    here: "{loudest}, the loudest receptor, is in category {category}."
    source: 23 CFR 772, table 1
  criterion:
    also: [criteria, noise abatement criterion, noise abatement criteria, NAC]
    means: >-
      The noise abatement criterion (NAC) is the level at which noise is taken to interfere with a land use: 67 dBA outside
      a home under the federal rule. Coming near it requires the agency to consider a wall. It is not a limit or a
      target for the wall.
    here: "Under the {policy} policy it is {home_criterion:g} dBA for homes, and an impact starts at {home_threshold:g}."
    source: 23 CFR 772, table 1
  approach:
    also: [approach level, approach or exceed]
    means: >-
      A level approaches the criterion when it comes within a margin that each agency sets, usually 1 dB. That is already
      an impact, so a home with a criterion of 67 dBA is usually impacted at 66.
    here: "The {policy} policy's margin is {approach:g} dB, so homes are impacted from {home_threshold:g} dBA."
    source: 23 CFR 772.11
  substantial increase:
    also: [substantial noise increase]
    means: >-
      A substantial increase is a rise over today's level so large that it is an impact even where the result is below
      the criterion. Each agency sets it, between 5 and 15 dB.
    here:
      - "The {policy} policy sets {substantial:g} dB. The largest change here is {increase:+.1f} dB, at {risen}."
      - "The {policy} policy sets {substantial:g} dB."
    source: 23 CFR 772.5 and 772.11
  impact:
    also: [noise impact, traffic noise impact, impacted, impacted receptor]
    means: >-
      A place is impacted when its future level approaches or exceeds the criterion, or rises substantially above
      today's. Either is enough. An impact means that a wall must be considered, and not that one must be built.
    here: "Here {impacted:g} of {dwellings:g} {dwellings:dwelling|dwellings} {impacted:is|are} impacted."
    source: 23 CFR 772.5
  severity:
    also: [severe impact, moderate impact, impact class]
    means: >-
      Severity grades an impact as none, moderate or severe. The idea comes from the 1985 CHINA system. The federal rule
      has no such grades, and the boundaries are this program's own.
    here: >-
      Under the {policy} policy an impact is severe from {severe_above:g} dB above the criterion, or {severe_beyond:g} dB
      beyond a substantial increase.
    source: Harris, Cohn and Bowlby, Transportation Research Record 1033
  interior reduction:
    also: [building noise reduction, outdoor-to-indoor reduction]
    means: >-
      The interior reduction is how much quieter it is inside a building than outside: about 10 dB with windows open, and
      20 to 35 with them closed. It is used only for category D.
    here: "The {policy} policy takes {interior_reduction:g} dB unless a receptor gives its own."
    source: Practice
  FHWA:
    also: [Federal Highway Administration]
    means: >-
      The Federal Highway Administration is the United States agency that funds highways. It wrote the federal noise rule
      and the Traffic Noise Model, and it approves each state's noise policy.
    source: 23 CFR 772.7 and 772.9
  23 CFR 772:
    also: [part 772, federal rule, federal noise rule]
    means: >-
      23 CFR 772 is the United States regulation on highway noise. It says which projects need a study and what an impact
      is, and makes each state write a policy for when a wall is feasible and reasonable.
    source: 23 CFR 772
  noise policy:
    also: [state policy, agency policy]
    means: >-
      A noise policy is one agency's figures for the tests that the federal rule leaves open. The same wall can pass in
      one state and fail in the next.
    here: "This study is judged by the {policy} policy."
    source: 23 CFR 772.7
  Type I project:
    also: [type 1 project, type I, type 1]
    means: >-
      A Type I project builds a new highway, adds through lanes, or moves a road substantially. With federal money or
      approval it must have a noise study.
    source: 23 CFR 772.5
  Type II project:
    also: [type 2 project, type II, type 2, retrofit]
    means: A Type II project adds a wall to a highway that is not otherwise being changed. States may choose to have them.
    source: 23 CFR 772.5
  date of public knowledge:
    means: >-
      The date of public knowledge is the day on which a project's environmental decision is approved. Land with a
      building permit by then counts as developed. Whoever builds later cannot expect a federally funded wall.
    source: 23 CFR 772.5 and 772.11

  # Walls
  abatement:
    also: [noise abatement, mitigation]
    means: >-
      Abatement is anything done to lessen a noise impact. It is usually a wall or a berm, but may be traffic limits, a
      shift of the road, a strip of empty land, or insulating a public building.
    source: 23 CFR 772.15
  noise barrier:
    also: [barrier, noise wall, sound wall, soundwall, sound barrier]
    means: >-
      A noise barrier is a solid wall or bank between a road and its neighbors, which makes sound take a detour over the
      top. It must be tall enough to hide the traffic, and long enough that little comes around the ends.
    here: "The one here is {wall_length:,.0f} {length} long in all, and up to {tallest:g} {length} high."
    source: Practice
  berm:
    also: [earth berm, earth mound, bund]
    means: >-
      A berm is a long mound of earth used as a barrier. The 1978 model gives it up to 3 dB more than a wall of the
      same height; the spectral model goes by its shape, and may give it less. It needs a strip of land at least four times as wide as it is high.
    source: FHWA-RD-77-108; practice
  panel:
    also: [barrier segment, wall segment, barrier section]
    means: >-
      A panel is the stretch of a barrier between two of its points, with one height. Panels are numbered from 1, and
      designing a wall means choosing a height for each, or leaving it out.
    here:
      - "This study has {panels}, of which {built} {built:is|are} built."
      - "This study has {panels}."
    source: Practice
  step:
    also: [max step, step limit, height step]
    means: >-
      A step is the difference in height between neighboring panels. Steps are kept small so that the top looks even and
      is simple to build.
    here: "{barrier} allows {max_step:g} {length}."
    source: Practice
  overlap:
    also: [overlapping walls]
    means: >-
      An overlap lets a driveway or path through a wall without leaving a hole: one end runs on behind the other. It
      should be about four times as long as the space between the two.
    source: Practice
  insertion loss:
    also: [reduction, noise reduction, IL]
    means: >-
      Insertion loss, called the reduction here, is how much quieter a wall makes one place: the level without the wall
      minus the level with it. 5 dB is easy to get, 10 attainable, 15 very hard and 20 nearly impossible.
    here: "The greatest here is at {best}: {before:.1f} dBA without the wall and {after:.1f} with it, or {reduction:.1f} dB."
    source: Practice
  contribution:
    also: [contributions table, panel contribution]
    means: >-
      A contribution is the part of a receptor's sound that comes over one panel. Raising the panel with the largest does
      the most good, and it need not be the lowest or the nearest. One 10 dB under the total hardly matters.
    source: Harris, Cohn and Bowlby, Transportation Research Record 1033
  benefited:
    also: [benefited receptor, benefited dwelling, benefitted, benefit]
    means: >-
      A dwelling is benefited when a wall lowers its noise by at least the policy's figure, usually 5 dB. It need not be
      impacted to count, and each one adds to what the wall may cost.
    here:
      - "The {policy} policy asks for {benefit:g} dB, and {benefited:g} {benefited:dwelling gets|dwellings get} it."
      - "The {policy} policy asks for {benefit:g} dB."
    source: 23 CFR 772.5
  feasible:
    also: [feasibility, acoustic feasibility]
    means: >-
      A wall is feasible when it can be built and it works: it must take at least 5 dB off enough of the impacted
      dwellings. Cost plays no part. This program tests the noise, and leaves safety, drainage and access to engineers.
    here: "In this study: {feasibility_test}"
    source: 23 CFR 772.13(d)
  reasonable:
    also: [reasonableness]
    means: >-
      A feasible wall is reasonable when it is worth building. It must meet the design goal, cost no more than the policy
      allows for the dwellings that it benefits, and be wanted by their owners and tenants.
    here: "In this study: {cost_test}"
    source: 23 CFR 772.13(d)
  design goal:
    also: [noise reduction design goal, NRDG]
    means: >-
      The design goal is a larger reduction, between 7 and 10 dB, that a wall must give to some of the dwellings that it
      benefits. It keeps money from being spent on a wall that barely helps anyone.
    here: "In this study: {design_goal_test}"
    source: 23 CFR 772.13(d)
  allowance:
    also: [cost allowance, cost per benefited receptor, cost per benefited dwelling, cost effectiveness, CPBR]
    means: >-
      The allowance is the most that a policy will spend for each benefited dwelling, in dollars or in area of wall. A
      wall passes if its total, shared among those dwellings, is within it.
    here:
      - "In this study: {cost_test}"
      - "The {policy} policy allows ${cost_allowance:,.0f}, before any additions."
      - "The {policy} policy allows {area_allowance:,.0f} {area_unit}."
    source: 23 CFR 772.13(d)
  unit cost:
    means: The unit cost is the price of one square foot or meter of a wall's face. Cost is that times the area.
    here: "For {barrier} it is ${unit_cost:,.2f} per {area_unit}."
    source: Practice
  viewpoints:
    also: [ballot, vote]
    means: >-
      Viewpoints are the wishes of the owners and tenants whom a wall would benefit, usually gathered by ballot. A wall
      that passes every other test is still not built if they turn it down.
    here: "In this study: {vote_test}"
    source: 23 CFR 772.13(d)
  severance damages:
    means: >-
      Severance damages are paid when part of a parcel is taken for a road and the rest loses value. Whether noise counts
      in them depends on the state's law.
    source: Transportation Research Record 1058

  # Models and proofs
  TNM:
    also: [Traffic Noise Model]
    means: >-
      TNM is the Federal Highway Administration's Traffic Noise Model, the program that a federal-aid study must use.
      This program can read its levels, and design and check walls on them.
    source: 23 CFR 772.9
  STAMINA:
    means: >-
      STAMINA was the federal program for predicting highway noise before TNM. This program's fhwa-1978 model follows the
      same method.
    source: FHWA-RD-77-108
  OPTIMA:
    means: >-
      OPTIMA was STAMINA's companion. It showed what each panel let through at each height, and the analyst chose heights
      by trial. This program makes that search itself.
    source: Harris, Cohn and Bowlby, Transportation Research Record 1033
  screening:
    also: [screening level, screening model]
    means: >-
      A screening level is a quick estimate, good for comparing walls and finding trouble, but not for a final decision.
      Levels from this program's own model are of that kind. Expect the spectral model within about 2 dB of TNM, and the
      1978 model some 5 dB above it.
    source: 23 CFR 772.9
  validation:
    also: [model validation]
    means: >-
      Validation checks a model by measuring noise while counting the traffic, and then predicting the level for that
      same traffic. Agreement within 3 dB is the usual test.
    source: 23 CFR 772.11(d); practice
  calibration:
    means: >-
      Calibration adds one constant to every modeled level so as to match measurements. It is a last resort, after
      looking for what the model has wrong, and it leaves a wall's reductions unchanged.
    here: "This study adds {calibration:+.1f} dB."
    source: Practice
  reference microphone:
    also: [reference meter]
    means: >-
      A reference microphone stands where a wall cannot affect it, usually above its top. It shows how much the traffic
      itself changed between the measurements before and after building, so that the wall is not credited with that.
    source: Practice
  optimal:
    also: [optimum, proven optimal]
    means: >-
      A design is optimal when it is proven that no allowed choice of heights does better, to within 0.01%. The proof
      holds for the line, heights and levels that were given. Another line might still be cheaper.
    here: 'This design''s proof stands at "{proof}".'
    source: This program
  optimality gap:
    also: [lower bound, bounded]
    means: >-
      The optimality gap is the most by which a better wall might still be cheaper, when the search stopped before it had
      ruled out every one. A longer time limit usually narrows it.
    here: "Here it is {gap:.2%}."
    source: This program
  nearest miss:
    means: >-
      The nearest miss is the wall that comes closest to passing when none does. It shows which test stands in the way,
      and by how much. It is not a recommendation.
    source: This program
  cost frontier:
    means: >-
      The cost frontier lists the cheapest wall for each number of dwellings benefited. It shows the cost of benefiting
      each additional dwelling.
    source: This program
  expert system:
    also: [rule base, inference engine]
    means: >-
      An expert system keeps a specialist's knowledge as if-then rules, apart from the program that applies them. So it
      can show the rules behind any answer, and you can change them without programming.
    source: Harris, Cohn and Bowlby, Transportation Research Record 1033
