//! Random numbers for the methods that simulate.

use rand::SeedableRng;
use rand_xoshiro::Xoshiro256PlusPlus;

/// Each task takes a generator of its own, so that results do not depend on the threads.
pub fn generator(seed: u64, stream: u64) -> Xoshiro256PlusPlus {
    // An odd multiplier with well-spread bits keeps the streams of neighbouring seeds apart.
    Xoshiro256PlusPlus::seed_from_u64(seed.wrapping_mul(0xD1B5_4A32_D192_ED03) ^ stream)
}
