//! Checks on each chain by itself: stationarity, run length and mixing.
