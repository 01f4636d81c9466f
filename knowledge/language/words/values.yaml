# Words that name a slot's value. Each has the concepts SLOT and SLOT:VALUE.

values:
  aim:
    cheapest: >-
      cheapest, cheap, cheaply,
      (least|lowest|minimum|min|minimal|low|smallest) (possible |)(cost|price|priced|expense|budget|spend),
      least (expensive|costly|pricey|dear|spend|outlay|money|amount of money),
      most (economical|economic|affordable|inexpensive), inexpensive,
      (minimise|minimising|minimize|minimizing) (the |total |the total |)(cost|price|spend|spending|expense),
      (cost|costs|spend|spends|spending|costing) (the |)least, (cost|costs|spend|spending|costing) as little, for cost,
      cost (optimal|optimised|optimized|minimising|minimizing), bare (minimum|bones), as little (money|cost),
      (cost|price|costs) as low, on a shoestring, budget (wall|barrier|option), cost to a minimum, bargain,
      bargain basement, rock bottom, rock bottom (cost|price), dirt cheap, no frills, economy, thriftiest, thrifty,
      frugal, most frugal, leanest, penny pinching, cost minimal, cost minimum,
      (cost|price) as (the|a|top|the top|the main) (priority|objective|driver), prioritise (low |)(cost|price),
      (least|lowest|fewest|minimum|smallest) (total |overall |construction |capital |possible |)(cost|price|price tag|dollars|bill|cash|outlay),
      (cost|price) is (the |)(lowest|least|minimal|minimised|minimized),
      as (little|low|few dollars) as (possible|you can|we can), (saves|save|saving) the most (money|cash),
      most cost saving, budget friendly, wallet friendly, low budget, on the cheap, cheapo, min (cost|price),
      most budget friendly, value engineered,
      (keeping|with|while keeping) (the |)(cost|costs|price|spending) (down|low|lowest|minimal),
      (easiest|lightest|gentlest) on the (budget|wallet|pocket|purse|taxpayer),
      less (expensive|costly|pricey) (wall|barrier) possible,
      (lowest|least|fewest|minimum|low) (dollar|dollars|money|cash|bid|outlay), cheaper (wall|barrier) possible,
      most cheap, more cheap, (wont|will not|doesnt|does not|without) (break|breaking) the bank,
      (lowest|least|minimum|min|fewest) $, most economic, less cost, lesser cost, minor cost,
      (cost|costs|costing) (us|me|them|the client|the state|the county|taxpayers|the taxpayer|the public) (the |)least,
      the less (expensive|costly|pricey|dear), the (more|most) (cheap|economic|economical|affordable|low cost),
      the cheaper (wall|barrier|design), the (minor|lower|lesser|smaller) (possible |)(cost|price),
      (cost|costs|costing) (less|the less) (possible|of all), cheap as chips,
      (least|minimum|lowest) (investment|expenditure|outlay|funding|expenses|costs),
      (minimise|minimising|minimize|minimizing) (the |total |the total |our |)(dollars|money|outlay|costs|expenditure|budget|bill|price tag),
      (for|on) (price|cost savings|savings|economy|cheapness), bottom dollar,
      (minimum|least) (we|i|you) (can|could) (spend|pay), cost is (king|everything|all that matters)
    goals: (the|their|my|our|its|each|to|for|receptor|receptors|those|these) (reduction |noise |)(goal|target)
    protect: >-
      (most|as many|maximum|max|the most|maximum number of|greatest number of) (impacted |)(homes|houses|dwellings|people|residents|receptors|protection|benefit|benefits)
  method:
    rules: >-
      (by|with|using|use|via|from|on) (the |your |only the |just the |only |)(rules|heuristics),
      rules (alone|only|method), rule based, heuristic, heuristically, rules of thumb,
      without (the |)(optimiser|optimizer|solver), like china (1|i), expert rules
    exact: exact (method|solver|optimiser|optimizer), provably, with (a |)proof
  kind:
    berm: >-
      berm, (earth|earthen|dirt|soil|grass|grassy|landscaped) (berm|mound|bund|bank|embankment|barrier),
      noise (berm|bund|mound), mound, bund, embankment, earthwork, (mound|pile|bank|berm) of (earth|dirt|soil),
      (earth|earthen) (one|wall), bunding, (out of|from|with|of) (earth|dirt|soil|fill), earthen, earth, dirt,
      earth (bank|bund|works|fill|ridge), hillock, levee, (go|going|take) the berm route, bermed, earthberm, landform,
      mounding, (dirt|earth|grass|grassy|earthen|soil) (hill|ridge|pile|wall|heap|slope|rampart|dike|dyke),
      hill of (dirt|earth|soil)
    wall: wall, (noise|sound|vertical) wall, soundwall
  material:
    concrete: concrete, precast, pre cast, (precast|reinforced|cast) concrete, cement
    masonry: masonry, brick, block, blockwork, (concrete|cinder|breeze) block, cmu, stone, brickwork
    wood: wood, wooden, timber, lumber, plywood
    metal: metal, steel, aluminium, aluminum, metallic
    plastic: plastic, vinyl, pvc, composite, fibreglass, fiberglass
    transparent: transparent, acrylic, glass, polycarbonate, perspex, plexiglass, see through
    absorptive: absorptive, absorbent, absorbing, sound absorbing
  end:
    start: >-
      (at|from) the (start|beginning), (start|starting|first|near|left|left hand|low) (end|side), left, leftward,
      beginning, front end
    end: >-
      (far|last|right|right hand|finishing|tail|back) (end|side), (at|from|off) the end, (to|on|from|at) the right,
      rightward
    both: (both|each|either) (end|side|direction|way), the two ends
    north: north, northern, northward, northerly
    south: south, southern, southward, southerly
    east: east, eastern, eastward, easterly
    west: west, western, westward, westerly
  vehicle:
    heavy_truck: >-
      (heavy|big|large|hvy|heavy duty|semi|articulated) (truck|lorry|vehicle|rig), truck, lorry, hgv,
      heavy goods vehicle, semi, ht, heavies, tractor trailer, (18|eighteen) wheeler, artic, freight, semi trailer, rig,
      trucking, hv, big rig, (class|type) (8|9) truck, long haul truck, (tractor|semi) truck, juggernaut,
      (commercial|freight) (truck|vehicle), heavy duty vehicle, hdv, hdt, wagon, combination truck, transport truck,
      (18|eighteen) - wheeler
    medium_truck: (medium|med|medium duty|box|delivery|mid size|midsize|single unit) (truck|lorry), mt, mediums, mgv
    auto: auto, car, automobile, (passenger|light) (car|vehicle)
    bus: bus, buses, busses, coach
    motorcycle: motorcycle, motorbike, motor cycle, bike
  ground:
    hard: hard, paved, paved over, reflective, water, tarmac, asphalt, concrete, parking lot, car park, packed
    soft: soft, grass, grassy, lawn, field grass, absorptive, vegetated, meadow, turf, farmland, snow, fields
  pavement:
    ogac: >-
      ogac, ogfc, open graded, (open graded|open|porous|quiet|quieter|low noise) (asphalt|pavement|surface|surfacing),
      porous
    dgac: dgac, dense graded, (dense|dense graded) asphalt, asphalt, tarmac, blacktop
    pcc: pcc, concrete, portland cement, portland cement concrete
    average: average
  land_use:  # and every use in land_uses.yaml, which stands for itself
    residential: >-
      residential, residence, house, home, housing, apartment, flats, condo, dwelling, single family, multi family,
      multifamily, townhouse, mobile home, bungalow
    A: (category|cat|class) a
    B: (category|cat|class) b
    C: (category|cat|class) c
    D: (category|cat|class) d
    E: (category|cat|class) e
    F: (category|cat|class) f
    G: (category|cat|class) g
  topic:
    property_value: >-
      (property|house|home|resale|market|land|real estate) (value|price), devalue, devaluation, depreciation,
      depreciate, value of (the |their |my |a |)(home|house|property), lose value
    taking: >-
      (a|partial|the|property|land) taking, takings, condemnation, eminent domain, severance, severance damages,
      compensation, compulsory purchase, sue, lawsuit, damages
    airport: airport, aircraft, airplane, aeroplane, planes, airfield, flight path, runway, jets
    environment: wetland, historic (site|district), archaeology, environmental (impact statement|review|process)
    climate: climate, climate change, sea level, sea level rise, water table, tidal water, global warming
    tunnel: tunnel, portal, tunnel (portal|mouth)
    other_measures: >-
      (other|alternative|alternate) (abatement |mitigation |noise |)(measure|abatement|mitigation),
      (alternative|alternatives) to (a |the |)(wall|barrier), alternatives,
      (besides|other than|apart from|without) (a |the |building a |)(wall|barrier), other (options|ways), insulation,
      traffic management, buffer zone, (wall|barrier) (is not|isnt) (possible|an option),
      (cant|cannot) build (a |the |)(wall|barrier)
    undeveloped_land: >-
      (undeveloped|vacant|empty) (land|lot|parcel|plot), future development, building permit, undeveloped
    gap: gap, driveway, opening, overlap
    reflections: reflection, parallel (wall|barrier), echo, reflect
    berm: berm, bund, mound
    material: material, transmission loss
    upper_floors: (upper|second|top|higher) (floor|storey|story), balcony, upstairs, high rise
    grade: (steep|uphill|road) grade, uphill, gradient, grades, climbing trucks
    emissions: emission
    public: >-
      public (involvement|meeting|opinion|consultation|outreach), outreach, vote, ballot, owners and tenants, viewpoint
  constraint:
    height: height, tall
    cost: cost, budget, price, spending, money
    benefit: benefit, benefited, receptor
  test:
    feasible: feasible, feasibility, infeasible, unfeasible, viable
    reasonable: reasonable, reasonableness, unreasonable, cost (effective|effectiveness), cost test
  policy_name:  # other names for the built-in policies, and the states that have none
    typical: default (policy|rules), generic
    china-1985: china 1985, 1985, china (1|i) (policy|rules), original china
    california: california, caltrans, calif, californian, ca, golden state
    colorado: colorado, cdot
    florida: florida, fdot, fl, sunshine state
    illinois: illinois, idot
    indiana: indiana, indot, hoosier state
    kentucky: kentucky, kytc, ky, kydot, bluegrass state, kentucky transportation cabinet, kentuckian
    pennsylvania: pennsylvania, penndot, penn, pa, keystone state
    south-carolina: south carolina, scdot, sc, s carolina
    utah: utah, udot, ut
    virginia: virginia, vdot, va, old dominion
    another: >-
      alabama, alaska, arizona, arkansas, connecticut, delaware, georgia, hawaii, idaho, iowa, kansas, louisiana, maine,
      maryland, massachusetts, michigan, minnesota, mississippi, missouri, montana, nebraska, nevada,
      new (hampshire|jersey|mexico|york), north (carolina|dakota), ohio, oklahoma, oregon, rhode island, south dakota,
      tennessee, texas, txdot, vermont, washington, west virginia, wisconsin, wyoming, ontario
