# The constants of china2 airport. docs/airport.md explains the methods.
airport:
  source: Roberts, TRR 1058; 14 CFR 150; FAA Order 1050.1
  day_decibels: 49.4        # 10 log of the seconds in a day
  starts: [7, 19, 22]       # the hours at which day, evening and night begin
  dnl_weights: [1, 1, 10]
  cnel_weights: [1, 3, 10]  # the evening's is unconfirmed
  compatible_below: 65
  rises:                    # the first that holds names the rise; unconfirmed
    - {ending_at: 65, rise: 1.5, called: significant}
    - {ending_at: 60, rise: 3, called: reportable}
    - {ending_at: 45, rise: 5, called: reportable}
  zoning_weight: 2.5        # on each runway's forecast use, in Ben-Gurion's maps (Feitelson, TRR 1240)

treatment:
  source: Feitelson, TRR 1240
  noisiest_months: 6
  tiers: [72, 70, 68]       # above the first, above the second, and from the third
  years: 5
