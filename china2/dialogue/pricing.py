"""Whether a wall needs a price that nobody has given."""

from __future__ import annotations

from china2.study.model import Study


def lacks_price(study: Study, *, budget: bool = False) -> bool:
    """Some barrier has no unit cost, and the policy, or else the user's `budget`, limits the cost in dollars."""
    policy = study.policy
    in_dollars = (
        policy.cost_limit(None, None, False) is not None or policy.cost.max_cost_per_db_per_benefited is not None
    )
    return (budget or in_dollars) and any(study.unit_cost(barrier) is None for barrier in study.proposed)
