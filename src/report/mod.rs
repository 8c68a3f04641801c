//! Turns findings into text for people and tools. It never analyses.
