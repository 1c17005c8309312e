//! One worker, from the page's side. Dropping the connection stops it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Event, MessageEvent, Worker};
use yew::Callback;

use super::News;
use crate::shown::{Failure, Inputs};
use crate::text::Text;
use crate::worker::{Request, decode};

/// How many texts the worker keeps, with what it has worked out about them.
const TEXTS_KEPT: usize = 7;

#[wasm_bindgen]
extern "C" {
    /// Defined by `static/boot.js`.
    #[wasm_bindgen(js_namespace = piecewise, js_name = spawnWorker)]
    fn spawn_worker() -> Promise;
}

enum Line {
    /// With the request that waits for the worker.
    Loading(Option<Vec<Uint8Array>>),
    Open(Running),
}

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Running {
    fn new(worker: Worker, listener: Callback<News>) -> Self {
        let on_error = listener.clone();
        let message = EventListener::new(&worker, "message", move |event: &Event| {
            let data = event.unchecked_ref::<MessageEvent>().data();
            let outcome = || News::Done(decode(data.unchecked_ref::<Uint8Array>().to_vec()));
            listener.emit(data.as_f64().map_or_else(outcome, News::Progress));
        });
        let error = EventListener::new(&worker, "error", move |_| on_error.emit(News::Done(Err(Failure::Crashed))));
        Self { worker, _listeners: [message, error] }
    }

    fn post(&self, message: &[Uint8Array]) {
        let buffers: Array = message.iter().map(Uint8Array::buffer).collect();
        // Bytes can always be posted.
        drop(self.worker.post_message_with_transfer(&message.iter().collect::<Array>(), &buffers));
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

pub struct Connection {
    line: Rc<RefCell<Line>>,
    /// The ids of the texts that the worker has, most recently used first.
    known: Vec<u32>,
}

impl Connection {
    pub fn open(listener: Callback<News>) -> Self {
        let line = Rc::new(RefCell::new(Line::Loading(None)));
        let weak = Rc::downgrade(&line);
        spawn_local(async move {
            let running =
                JsFuture::from(spawn_worker()).await.map(|worker| Running::new(worker.into(), listener.clone()));
            match (weak.upgrade(), running) {
                (Some(line), Ok(running)) => {
                    if let Line::Loading(Some(message)) = &*line.borrow() {
                        running.post(message);
                    }
                    line.replace(Line::Open(running));
                }
                (Some(_), Err(_)) => listener.emit(News::Done(Err(Failure::Crashed))),
                (None, _) => {}
            }
        });
        Self { line, known: Vec::new() }
    }

    /// The worker must have answered the last request.
    pub fn send(&mut self, inputs: &Inputs, query: &[u8]) {
        let new: Vec<&Text> = inputs.texts.iter().filter(|text| !self.known.contains(&text.id())).collect();
        let used: Vec<u32> = inputs.texts.iter().map(Text::id).collect();
        self.known =
            used.iter().chain(self.known.iter().filter(|id| !used.contains(id))).take(TEXTS_KEPT).copied().collect();
        let new_texts = new.iter().map(|text| text.id()).collect();
        let request = Request {
            keep: self.known.clone(),
            inputs: used.len(),
            new_texts,
            options: inputs.options,
            query: query.to_vec(),
        };
        let request = postcard::to_allocvec(&request).expect("requests are plain data");
        let message =
            [&request[..]].into_iter().chain(new.iter().map(|text| text.as_bytes())).map(Uint8Array::from).collect();
        match &mut *self.line.borrow_mut() {
            Line::Loading(waiting) => *waiting = Some(message),
            Line::Open(running) => running.post(&message),
        }
    }
}
