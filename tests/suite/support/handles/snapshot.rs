//! Snapshots of either kind of handle.

use std::marker::PhantomData;
use std::path::Path;

use super::*;

pub trait Snapshot: Sized {
    fn to_bytes(&self) -> Vec<u8>;
    fn from_bytes(bytes: &[u8]) -> Result<Self, Failure>;
    fn save(&self, path: &Path) -> Result<(), Failure>;
    fn load(path: &Path) -> Result<Self, Failure>;
}

macro_rules! snapshot {
    ($handle:ty, $wrap:expr, $to_bytes:ident, $from_bytes:ident, $save:ident, $load:ident) => {
        impl Snapshot for $handle {
            fn to_bytes(&self) -> Vec<u8> {
                let (mut bytes, mut size) = (null_mut(), 0);
                // SAFETY: see the module. The buffer is copied before it is freed.
                unsafe {
                    check($to_bytes(self.0, &raw mut bytes, &raw mut size)).unwrap();
                    let copy = std::slice::from_raw_parts(bytes, size).to_vec();
                    mcd_bytes_free(bytes, size);
                    copy
                }
            }

            fn from_bytes(bytes: &[u8]) -> Result<Self, Failure> {
                // SAFETY: see the module.
                create(|out| unsafe { $from_bytes(bytes.as_ptr(), bytes.len(), out) }).map($wrap)
            }

            fn save(&self, path: &Path) -> Result<(), Failure> {
                // SAFETY: see the module.
                check(unsafe { $save(self.0, c(path.to_str().unwrap()).as_ptr()) })
            }

            fn load(path: &Path) -> Result<Self, Failure> {
                // SAFETY: see the module.
                create(|out| unsafe { $load(c(path.to_str().unwrap()).as_ptr(), out) }).map($wrap)
            }
        }
    };
}

snapshot!(
    Draws<'_>,
    |draws| Draws(draws, PhantomData),
    mcd_draws_to_bytes,
    mcd_draws_from_bytes,
    mcd_draws_save,
    mcd_draws_load
);
snapshot!(Monitor, Monitor, mcd_monitor_to_bytes, mcd_monitor_from_bytes, mcd_monitor_save, mcd_monitor_load);
