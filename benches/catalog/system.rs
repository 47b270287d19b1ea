//! What the benchmark needs of the system: the CPU clock, and an allocator that treats all sizes alike.

/// Of all threads. Unlike the time on the clock, it leaves out other programs.
#[cfg(unix)]
pub fn cpu_seconds() -> f64 {
    let mut time = libc::timespec::default();
    // SAFETY: the call only writes `time`, which is of the type that it expects.
    assert_eq!(unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) }, 0);
    time.tv_sec as f64 + 1e-9 * time.tv_nsec as f64
}

#[cfg(not(unix))]
pub fn cpu_seconds() -> f64 {
    panic!("this benchmark needs the CPU clock of POSIX")
}

/// Otherwise malloc keeps the pages of a small table for the next call and not those of a large one, whose page faults
/// would pass for growth.
pub fn keep_freed_pages() {
    // SAFETY: these only tune glibc's allocator, and no other thread is running.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    unsafe {
        libc::mallopt(libc::M_MMAP_MAX, 0);
        libc::mallopt(libc::M_TRIM_THRESHOLD, 1 << 30);
    }
}
