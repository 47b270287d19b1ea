//! Diagnostics that are made of others.
