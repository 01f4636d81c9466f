- fact: loaf
  says: "{name} was made with {flour:g} g of flour and {water:g} g of water"
  fields: {name: what it is called, flour: grams, water: grams, crumb: dense or open}
- fact: hydration
  says: "{loaf} has a hydration of {percent:.0f}%"
- fact: kitchen
  says: "{loaf} rose for {hours:g} {hours:hour|hours} at {degrees:g} degrees"
  key: [loaf]
  question: How long did {loaf} rise, and how warm was it?
  default: {hours: 2, degrees: 20}
  expects: {numbers: [hours, degrees]}
- fact: rise
  says: "dough at {degrees:g} degrees needs {hours:g} hours"
  key: [degrees]
  service: rising_time
- fact: fault
  says: "{loaf} is {cause}"
