"""What work costs: every estimate, the budget, the cheapest route, and progress."""
