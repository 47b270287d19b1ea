//! Living inside a host process: fallible memory, private threads, `fork`, progress and cancellation.

pub mod lock;
pub mod memory;
pub mod memory_reserve;
pub mod parallel;
pub mod pool;
pub mod progress;
pub mod scratch;
