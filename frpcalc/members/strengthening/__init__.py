"""Follows a member's bonded FRP along it: where each length may stop, and the schedule of what to install."""
