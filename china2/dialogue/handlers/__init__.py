"""The handlers, by subject, each with the questions that it may ask. A function `do_<intent>` serves that request."""
