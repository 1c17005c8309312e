//! The page's end of one worker: it posts requests, and turns the worker's events into [`WorkerMessage`]s.
//! Dropping the connection terminates the worker.

use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use piecewise_engine::query::{Failure, Inputs};
use piecewise_engine::remote::{Client, EncodedQuery};
use wasm_bindgen::JsCast;
use web_sys::{ErrorEvent, MessageEvent, Worker};
use yew::Callback;

use crate::app::browser::host::spawn_worker;

pub enum WorkerMessage {
    Progress(f64),
    /// With the worker's reply.
    Done(Result<Vec<u8>, Failure>),
}

pub struct Connection {
    worker: Worker,
    client: Client,
    _listeners: [EventListener; 2],
}

impl Connection {
    /// `None` if the browser allows no worker.
    pub fn open(listener: Callback<WorkerMessage>) -> Option<Self> {
        let worker = spawn_worker().ok()?;
        let on_error = listener.clone();
        let message = EventListener::new(&worker, "message", move |event| {
            let data = event.unchecked_ref::<MessageEvent>().data();
            let reply = || WorkerMessage::Done(Ok(data.unchecked_ref::<Uint8Array>().to_vec()));
            listener.emit(data.as_f64().map_or_else(reply, WorkerMessage::Progress));
        });
        let error = EventListener::new(&worker, "error", move |event| {
            // A script that runs and fails gives an `ErrorEvent`, and one that may not run a bare event.
            let has_run = event.is_instance_of::<ErrorEvent>();
            on_error.emit(WorkerMessage::Done(Err(if has_run {
                Failure::Crashed
            } else {
                Failure::NoWorker
            })))
        });
        Some(Self {
            worker,
            client: Client::default(),
            _listeners: [message, error],
        })
    }

    /// The worker must have answered the last request.
    pub fn send(&mut self, inputs: &Inputs, query: &EncodedQuery) {
        let parts = self
            .client
            .request(inputs, query, |bytes| Uint8Array::from(bytes));
        let buffers: Array = parts.iter().map(Uint8Array::buffer).collect();
        // Bytes can always be posted.
        drop(
            self.worker
                .post_message_with_transfer(&Array::from_iter(parts), &buffers),
        );
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
