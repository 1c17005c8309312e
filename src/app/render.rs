//! Has Yew finish an update before the browser paints or prints.

use std::pin::pin;
use std::task::{Context, Waker};

use wasm_bindgen_futures::spawn_local;

/// Yew breaks off after 16 ms, and takes no new work until a timer resumes it. That would leave the
/// old values under the new word.
pub fn finish_drawing() {
    spawn_local(async {
        // The first poll does the work. Two flushes that were awaited would wake each other for ever.
        let _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
    });
}
