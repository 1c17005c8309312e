//! The code that runs inside a worker. It posts a number to report progress and bytes to reply, which is
//! how `connection` tells the two apart.

use js_sys::{Array, Uint8Array};
use piecewise_core::progress;
use piecewise_engine::remote::Server;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// The least change in the fraction done that is worth a message.
const LEAST_PROGRESS_STEP: f64 = 0.02;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Answers each request with its reply, after any number of fractions that report progress.
pub fn serve() {
    let mut server = Server::new(piecewise_engine::views::answerer);
    let handler = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let mut reported = 0.0;
        let report = move |fraction: f64| {
            if (fraction - reported).abs() >= LEAST_PROGRESS_STEP {
                reported = fraction;
                drop(scope().post_message(&fraction.into()));
            }
        };
        let request: Array = event.data().unchecked_into();
        let parts = request
            .iter()
            .map(|part| part.unchecked_into::<Uint8Array>().to_vec());
        let reply = progress::watch(report, || server.reply(parts)).unwrap_or_default();
        let reply = Uint8Array::from(&reply[..]);
        drop(scope().post_message_with_transfer(&reply, &Array::of1(&reply.buffer())));
    });
    scope().set_onmessage(Some(handler.into_js_value().unchecked_ref()));
}
