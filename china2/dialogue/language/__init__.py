"""Understanding typed English: a line and its context become a request with canonical slots."""
