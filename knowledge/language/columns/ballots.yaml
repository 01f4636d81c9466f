title: ballot table
source: Model-written, after the viewpoints of owners and residents in 23 CFR 772.13(d)(2)(i).

columns:
  receptor:
    type: id
    required: true
    ranked: true
    headers: [receptor id, receptor name, receptor, receptor number, id, site]
    otherwise: [name, location, property, address]
    filler: [benefit, id, number]
  role:
    type: text
    headers: [owner tenant, owner renter, owner resident, respondent type, voter type, tenure, occupancy]
    otherwise: [respondent, voter, type, status]
    filler: [or, respondent, voter]
    meanings:
      owner: [o, own, property owner, homeowner, home owner, landlord, owner occupant, owner occupied, owner occupier,
              resident owner, non-resident owner]
      tenant: [t, rent, renter, resident, lessee, occupant]
  in_favour:
    type: yes/no
    required: true
    blank: true
    headers: [in favor, favor, favour, vote, response, answer, support, want barrier, preference, viewpoint]
    otherwise: [ballot, decision, choice]
    filler: [barrier, "yes", "no", y, n, or, cast]
    never: [count, date, weight, id]
    meanings:
      true: [for, in favour, in favor, favor, favour, support, approve, accept, agree, aye]
      false: [against, oppose, opposed, reject, decline, disagree, nay, not in favor, not in favour]
    no_value: [no response, no reply, no answer, not returned, abstain, abstained, undecided]
  count:
    type: number
    range: [0, 1.0e+6]
    hints: [household, dwelling, du, unit, home, residence, family, families, count, number, qty, quantity, total, tally,
            weight, vote, ballot, voter, respondent, people]
    headers: [count vote, count ballot, count response]
