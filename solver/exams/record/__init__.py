"""The record of what was printed, which lies in the exam's folder."""
