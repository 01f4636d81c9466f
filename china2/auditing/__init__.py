"""Audits of other people's designs."""
