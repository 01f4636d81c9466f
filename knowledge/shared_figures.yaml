# Figures that several rules, lessons or pictures use. Each refers to one by its name in capitals, as $STACK_FT.
# Sentences that quote a figure in words, such as "four times", do not follow a change here.

stack_ft: 11.5              # the top of a truck's exhaust stack, where a line of sight starts (TRR 1033)
end_run_ratio: 4            # a wall runs this many times the last home's distance past that home (practice)
overlap_ratio: 4            # two walls overlap by this many times the space between them (practice)
transmission_margin_db: 10  # a wall's transmission loss exceeds its reduction by this much (practice)
background_margin_db: 10    # a clean reading is this far above the background (practice)
