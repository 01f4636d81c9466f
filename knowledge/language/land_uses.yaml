# Everyday words for a land use, by the kind of use that the category rules know.
# The longest phrase found wins, so "mobile home park" is a home and "industrial park" is industry.
# Source: the activity descriptions of 23 CFR 772, table 1; the synonyms are model-written.
quiet place: [serenity, quiet place, monastery, convent, retreat, meditation garden, memorial garden, wilderness, shrine]
home:
  [residential, residence, home, house, housing, dwelling, apartment, flat, condo, condominium, townhouse, townhome,
   town house, row house, duplex, triplex, single family, multi family, multifamily, sfr, mfr, bungalow, cottage, cabin,
   subdivision, neighborhood, neighbourhood, mobile home, mobile home park, trailer park, farmhouse, farm house,
   dormitory, dorm, senior housing, retirement home, retirement community, assisted living, backyard, back yard]
recreation area:
  [park, dog park, playground, play area, picnic area, picnic, recreation, recreational, recreation area, sports field,
   sports area, sport, athletic field, playing field, ball field, ballfield, ballpark, soccer field, football field,
   baseball field, tennis court, basketball court, golf course, golf, stadium, amphitheater, amphitheatre, campground,
   camp ground, campsite, camp site, rv park, trail, greenway, bike path, beach, zoo, public land, section 4f]
cemetery: [cemetery, graveyard, burial ground, memorial park]
school:
  [school, college, university, campus, classroom, academy, preschool, kindergarten, day care, daycare, child care,
   childcare, nursery school, school playground, schoolyard]
medical facility: [hospital, clinic, medical facility, medical center, medical centre, nursing home, hospice, care home]
place of worship: [church, chapel, cathedral, mosque, synagogue, temple, worship, place of worship, house of worship]
public building:
  [library, auditorium, museum, community center, community centre, public meeting room, meeting hall, town hall,
   institutional, public building, radio studio, recording studio, television studio, tv studio]
indoor use: [indoors, indoor, interior, inside]
business:
  [hotel, motel, inn, office, office park, office building, business park, medical office, restaurant, cafe, diner, bar,
   pub, commercial]
farm: [farm, farmland, agriculture, agricultural, cropland, pasture, orchard, logging]
industry:
  [industry, industrial, industrial park, factory, manufacturing, warehouse, warehousing, storage, mine, mining, quarry,
   shipyard, rail yard, railyard, bus yard, airport, utility, utilities, power plant, water treatment, substation,
   maintenance facility, emergency services, fire station, fire house, police station, parking lot, car park,
   park and ride, park n ride, park ride]
retail:
  [retail, shop, store, shopping center, shopping centre, mall, supermarket, gas station, petrol station, dealership,
   home depot, home improvement, office depot, office supply]
undeveloped land: [undeveloped, undeveloped land, vacant, vacant land, vacant lot, empty lot, unimproved land]
