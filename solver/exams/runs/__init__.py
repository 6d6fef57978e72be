"""Whole runs: printing an exam into its folder, and marking a class."""
