# Model-written tables, headed as different analysts might. `keys` is what each column means; a dash is a label.
- method: construction
  tables:
    - kind: construction
      keys: "phase receptor equipment count distance usage shielding period"
      text: |
        Work Phase,Sensitive Receptor,Equipment Description,No. of Units,Distance to Receptor (feet),Usage Factor,Estimated Shielding (dBA),Day/Night
        Demo,R1,Excavator,2,100,40%,0,N
        ,,Hoe Ram,1,100,20%,5,
- method: construction
  tables:
    - kind: construction
      keys: "phase - receptor equipment count lmax usage distance hours limit"
      text: |
        Activity,NSA,Receiver ID,Equipment,Quantity,Lmax @ 50 ft,Duty Cycle (%),Closest Distance (ft),Hours of Operation,Ordinance Limit (dBA)
        Median Work,A,R1,Paver,1,77,50,80,7am-5pm,75
        ,,,Roller,1,80,20,80,,
- method: construction
  tables:
    - kind: construction
      keys: "phase receptor equipment count usage distance shielding land_use"
      text: |
        Stage,Location,Plant Item,Number,% On-time,Distance (m),Screening (dB),Land Use Type
        Night works,,,,,,,
        ,R1,Dozer,1,40,30,0,Residential
        1 Clearing,R1,Chain saw,,,30,,
        Total,,,2,,,,
- method: vibration
  tables:
    - kind: vibration
      keys: "structure source distance building limit"
      text: |
        Structure,Equipment,Distance to Structure (ft),Building Type,Damage Threshold (in/sec)
        Church,Vibratory roller,40,historic,0.12
- method: vibration
  tables:
    - kind: vibration
      keys: "receptor source ppv_25_ft distance building soil"
      text: |
        Receiver,Construction Equipment,Reference PPV at 25 ft (in/sec),Distance (ft),Building Category,Soil Type
        R1,Big rammer,0.5,100,III,hard
- method: vibration
  tables:
    - kind: vibration
      keys: "- receptor source distance building limit"
      text: |
        Phase,Nearest Building,Vibration Source,Setback (m),Structure Type,PPV Criterion (mm/s)
        Piles,Mill,impact pile driver,30,fragile,3
- method: transit_noise
  tables:
    - kind: transit_service
      keys: "source day night speed units track"
      text: |
        Vehicle Type,Trains per Day (7am-10pm),Trains per Night (10pm-7am),Operating Speed (mph),Consist Length (cars),Track Type
        LRT,180,36,40,3,Ballast and tie
    - kind: transit_receptors
      keys: "receptor category distance existing existing_peak dwellings"
      text: |
        Receiver ID,Land Use Cat.,Distance to Near Track (ft),Existing Ldn,Existing Peak Hour Leq,No. of Units
        A,2,50,58,56,4
        B,3,50,58,50,
- method: transit_noise
  tables:
    - kind: transit_service
      keys: "source day night peak speed units"
      text: |
        Mode,Day (trains/hr),Night (trains/hr),Peak (trains/hr),Speed (mph),Cars
        Light Rail,12,4,16,40,3
    - kind: transit_receptors
      keys: "receptor category distance existing rows barrier"
      text: |
        Site,FTA Category,Distance from Centerline (ft),Ambient Level (dBA),Rows of Buildings,Noise Barrier?
        A,2,50,58,1,No
- method: transit_noise
  tables:
    - kind: transit_service
      keys: "source day night speed units"
      text: |
        Noise Source,Daytime Volume,Nighttime Volume,Max Speed (km/h),Vehicles per Train
        LRV,180,36,64,3
    - kind: transit_receptors
      keys: "receptor category distance existing dwellings"
      text: |
        Cluster,Land Use,Offset (m),Existing Noise Exposure (dBA),Number of Homes
        A,Single-family,15,58,3
- method: transit_vibration
  tables:
    - kind: transit_vibration
      keys: "receptor category distance speed events vehicle trackwork limit"
      text: |
        Receiver ID,Land Use Category,Distance to Near Track (ft),Speed (mph),Trains per Day,Vehicle,Crossover?,Impact Criterion (VdB)
        A,2,80,40,216,LRT,Y,72
- method: transit_vibration
  tables:
    - kind: transit_vibration
      keys: "receptor vehicle distance speed events category structure building treatment"
      text: |
        Site,Mode,Dist. (m),Operating Speed (km/h),Daily Events,FTA Cat,Track Structure,Foundation Type,Mitigation
        A,Light rail,25,64,216,2,at-grade,wood frame,ballast mat
- method: transit_vibration
  tables:
    - kind: transit_vibration
      keys: "receptor vehicle distance speed events category trackwork track"
      text: |
        Cluster,Train Type,Offset (ft),Design Speed (mph),Number of Events,Land Use,Special Trackwork,Track Type
        A,Commuter rail,80,50,40,Residential,None,CWR
- method: transit_passbys
  tables:
    - kind: transit_passbys
      keys: "site lmax background distance"
      text: |
        Location,Train Lmax (dBA),Ambient Leq (dBA),Distance from Guideway (m)
        A,81,50,10
- method: transit_passbys
  tables:
    - kind: transit_passbys
      keys: "site lmax background distance"
      text: |
        Measurement Site,Maximum Passby Level,Background Noise,Offset (ft)
        A,81,50,30
- method: transit_passbys
  tables:
    - kind: transit_passbys
      keys: "site lmax background distance"
      text: |
        Receiver,LAmax,L90,Distance
        A,81,50,30
- method: housing
  tables:
    - kind: housing
      keys: "site source kind level distance"
      text: |
        NAL,Noise Source,Source Type,DNL (dB),Effective Distance (ft)
        1,Main St,Roadway,67,100
- method: housing
  tables:
    - kind: housing
      keys: "site source kind level distance"
      text: |
        Assessment Location,Source Name,Category,Ldn,Distance to Source (ft)
        A,UP,Railroad,67,100
- method: housing
  tables:
    - kind: housing
      keys: "site source kind level heavy_trucks night"
      text: |
        Building,Source,Mode,Calculated DNL,% Heavy Trucks,Night Traffic (%)
        A,I-5,Highway,67,5,15
- method: insulation
  tables:
    - kind: rooms
      keys: "room element area rating count exterior"
      text: |
        Room Name,Building Element,Area (sf),STC Rating,Quantity,Exterior Ldn
        Bedroom,,,,,
        ,Wall,100,45,1,72
        ,Window,15,26,3,
        Living,,,,,
        ,Wall,100,45,1,72
- method: insulation
  tables:
    - kind: rooms
      keys: "room element area rating exterior required"
      text: |
        Space,Assembly,Surface Area (ft2),OITC Rating,Exterior Noise Level (dBA),Required NLR
        Bed,Wall,100,38,72,30
- method: insulation
  tables:
    - kind: rooms
      keys: "room element area count rating exterior"
      text: |
        Room,Facade Component,Total Area (m2),No.,STC,Outdoor Level (dB)
        Bed,Window,4.5,3,30,70
- method: airport
  tables:
    - kind: flights
      keys: "site aircraft sel day evening night"
      text: |
        Grid Point,Aircraft Type,SEL (dB),Daytime Operations,Evening Operations,Nighttime Operations
        A,737,90,10,2,1
- method: airport
  tables:
    - kind: flights
      keys: "site aircraft - sel day night"
      text: |
        Receptor,Fleet Type,Runway,SEL,Day Ops (annual),Night Ops (annual)
        A,737,27,90,3650,365
- method: airport
  tables:
    - kind: flights
      keys: "site aircraft sel day night"
      text: |
        NMT,AC Type,Sound Exposure Level (dBA),Day Flights,Night Flights
        A,737,90,10,1
- method: airport_treatment
  tables:
    - kind: months
      keys: "site month dnl"
      text: |
        Monitoring Station,Month,Monthly Ldn (dB)
        A,2024-01,70
        A,2024-02,70
        A,2024-03,70
        A,2024-04,70
        A,2024-05,70
        A,2024-06,70
        A,2024-07,70
        A,2024-08,70
        A,2024-09,70
        A,2024-10,70
        A,2024-11,70
        A,2024-12,70
- method: airport_treatment
  tables:
    - kind: months
      keys: "site month dnl"
      text: |
        NMT,Period,Aircraft DNL
        A,2024-01,70
        A,2024-02,70
        A,2024-03,70
        A,2024-04,70
        A,2024-05,70
        A,2024-06,70
        A,2024-07,70
        A,2024-08,70
        A,2024-09,70
        A,2024-10,70
        A,2024-11,70
        A,2024-12,70
- method: airport_treatment
  tables:
    - kind: months
      keys: "site month dnl"
      text: |
        Site ID,Month/Year,Average DNL (dBA)
        A,2024-01,70
        A,2024-02,70
        A,2024-03,70
        A,2024-04,70
        A,2024-05,70
        A,2024-06,70
        A,2024-07,70
        A,2024-08,70
        A,2024-09,70
        A,2024-10,70
        A,2024-11,70
        A,2024-12,70
- method: air_co
  tables:
    - kind: co_links
      keys: "name x1 y1 x2 y2 volume emission width x y z"
      text: |
        Link Name,X Start (m),Y Start (m),X End (m),Y End (m),Traffic Volume (vph),Emission Rate (g/mi),Link Width (m),x,y,z
        A,0,-5000,0,5000,7500,30,30,,,
        R,,,,,,,,30,0,1.8
- method: air_co
  tables:
    - kind: co_links
      keys: "name x1 y1 x2 y2 volume emission width x y z"
      text: |
        Roadway,Begin X,Begin Y,End X,End Y,PM Peak Volume,MOVES EF (g/mi),Mixing Width,x,y,z
        A,0,-5000,0,5000,7500,30,30,,,
        R,,,,,,,,30,0,1.8
- method: air_co
  tables:
    - kind: co_links
      keys: "name x1 y1 x2 y2 volume emission width x y z"
      text: |
        Segment ID,XL1,YL1,XL2,YL2,VPH,EF,WL,x,y,z
        A,0,-5000,0,5000,7500,30,30,,,
        R,,,,,,,,30,0,1.8
- method: air_inventory
  tables:
    - kind: inventory
      keys: "scenario group source pollutant miles factor"
      text: |
        Alternative,Source Category,Emission Source,Pollutant,Annual VMT,Emission Factor (g/mi)
        Build,vehicles,cars,CO,1000000,3
- method: air_inventory
  tables:
    - kind: inventory
      keys: "scenario source pollutant cycles engines minutes rate"
      text: |
        Scenario,Aircraft Type,Pollutant,Annual LTOs,No. of Engines,Time in Mode (min),Emission Rate (lb/hr)
        A,727,CO,1000,3,12,39
- method: air_inventory
  tables:
    - kind: inventory
      keys: "scenario source pollutant fuel factor"
      text: |
        Case,Equipment,Species,Fuel Use (gal/yr),EF (lb/gal)
        A,Tug,NOx,1000,0.4
- method: field_tyre
  tables:
    - kind: tyre_runs
      keys: "pavement tyre onboard wayside"
      text: |
        Pavement Type,Test Tire,On-board Level (dBA),Wayside Level (dBA)
        PCC,A,104,74
- method: field_tyre
  tables:
    - kind: tyre_runs
      keys: "pavement - onboard wayside"
      text: |
        Test Section,Run,Onboard SPL,Pass-by Level at 50 ft
        PCC,1,104,74
- method: field_tyre
  tables:
    - kind: tyre_runs
      keys: "pavement tyre onboard wayside"
      text: |
        Road Surface,Tyre,Near-field dB(A),Roadside dB(A)
        PCC,A,104,74
- method: haul
  tables:
    - kind: haul
      keys: "scenario link speed trucks weeks dwellings_25 base_25 dwellings_50 base_50 dwellings_100 base_100 dwellings_200 base_200 dwellings_400 base_400"
      text: |
        Haul Plan,Road Segment,Truck Speed (mph),Trucks per Hour,Duration (weeks),Homes at 25 ft,Existing Leq at 25 ft,Homes at 50 ft,Existing Leq at 50 ft,Homes at 100 ft,Existing Leq at 100 ft,Homes at 200 ft,Existing Leq at 200 ft,Homes at 400 ft,Existing Leq at 400 ft
        A,Main,30,20,10,5,60,5,60,5,60,5,60,5,60
- method: haul
  tables:
    - kind: haul
      keys: "scenario link speed trucks weeks dwellings_25 base_25 dwellings_50 base_50 dwellings_100 base_100 dwellings_200 base_200 dwellings_400 base_400"
      text: |
        Alternative,Street Name,Posted Speed (mph),Haul Trucks (vph),Weeks,Dwellings 25 ft,Ambient 25 ft,Dwellings 50 ft,Ambient 50 ft,Dwellings 100 ft,Ambient 100 ft,Dwellings 200 ft,Ambient 200 ft,Dwellings 400 ft,Ambient 400 ft
        A,Main,30,20,10,5,60,5,60,5,60,5,60,5,60
- method: haul
  tables:
    - kind: haul
      keys: "scenario link speed trucks weeks dwellings_25 base_25 dwellings_50 base_50 dwellings_100 base_100 dwellings_200 base_200 dwellings_400 base_400"
      text: |
        Option,Route Segment,Speed Limit (mph),Truck Trips per Hour,No. of Weeks,Residences at 25 ft,Baseline at 25 ft,Residences at 50 ft,Baseline at 50 ft,Residences at 100 ft,Baseline at 100 ft,Residences at 200 ft,Baseline at 200 ft,Residences at 400 ft,Baseline at 400 ft
        A,Main,30,20,10,5,60,5,60,5,60,5,60,5,60
