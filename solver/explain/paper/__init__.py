"""What a paper must print besides the author's words, so that it can be answered from the paper alone."""
