"""Statistics on plain arrays without gaps. What cannot be computed is NaN, never an error or infinity."""
