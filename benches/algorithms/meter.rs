//! Measures time and memory, and prints tables, natively and in a browser.
//!
//! A section calls [`table`] once, and then [`measure`] and [`row`] for each line. The allocator counts the bytes.

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

#[cfg(not(target_arch = "wasm32"))]
mod host {
    use std::sync::LazyLock;
    use std::time::Instant;

    pub fn now() -> f64 {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed().as_secs_f64() * 1e3
    }

    pub fn arguments() -> Vec<String> {
        std::env::args()
            .skip(1)
            .filter(|argument| !argument.starts_with('-'))
            .collect()
    }

    pub fn log(line: &str) {
        println!("{line}");
    }
}

#[cfg(target_arch = "wasm32")]
mod host {
    #[wasm_bindgen::prelude::wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = performance)]
        pub fn now() -> f64;
        #[wasm_bindgen(js_namespace = console)]
        pub fn log(line: &str);
        /// Defined by `benches/wasm.js`.
        #[wasm_bindgen(js_name = benchArguments)]
        pub fn arguments() -> Vec<String>;
    }
}

pub use host::arguments;

static LIVE: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

struct Counting;

fn resize(old: usize, new: usize) {
    let live = LIVE.load(Relaxed) + new - old;
    LIVE.store(live, Relaxed);
    PEAK.store(PEAK.load(Relaxed).max(live), Relaxed);
}

// SAFETY: every call goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        resize(0, layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        resize(0, layout.size());
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        resize(layout.size(), size);
        unsafe { System.realloc(pointer, layout, size) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        resize(layout.size(), 0);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[derive(Clone, Copy)]
pub struct Cost {
    pub ms: f64,
    /// The most bytes allocated at once.
    pub bytes: f64,
}

/// The best of five rounds.
pub fn measure<T>(mut work: impl FnMut() -> T) -> Cost {
    let [cost] = measure_in_turns(5, [&mut || drop(black_box(work()))]);
    cost
}

/// The best round of each. They take turns, so that a change in the machine's speed meets them all.
pub fn measure_in_turns<const N: usize>(
    rounds: usize,
    mut works: [&mut dyn FnMut(); N],
) -> [Cost; N] {
    let mut costs = [Cost {
        ms: f64::INFINITY,
        bytes: 0.0,
    }; N];
    for _ in 0..rounds {
        for (work, cost) in works.iter_mut().zip(&mut costs) {
            // A call that cannot be inlined, since browsers swap in optimised code only between calls.
            let Cost { ms, bytes } = round(black_box(work));
            *cost = Cost {
                ms: ms.min(cost.ms),
                bytes,
            };
        }
    }
    costs
}

/// Quick work is repeated for 50 ms, as browsers' clocks are coarse.
fn round(work: &mut dyn FnMut()) -> Cost {
    let before = LIVE.load(Relaxed);
    PEAK.store(before, Relaxed);
    let (start, mut runs) = (host::now(), 0.0);
    while runs == 0.0 || host::now() - start < 50.0 {
        work();
        runs += 1.0;
    }
    Cost {
        ms: (host::now() - start) / runs,
        bytes: (PEAK.load(Relaxed) - before) as f64,
    }
}

/// The time of a single run, for work too long to repeat, and its result.
pub fn once<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = host::now();
    let result = work();
    (host::now() - start, result)
}

pub fn table(title: &str, columns: &[&str]) {
    host::log(&format!("\n### {title}\n"));
    row(&columns.join(" | "));
    row(&vec!["---"; columns.len()].join(" | "));
}

pub fn row(cells: &str) {
    host::log(&format!("| {cells} |"));
}
