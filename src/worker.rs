//! The worker's side of the conversation with the page, and the messages of both.

use std::cell::RefCell;

use js_sys::{Array, Uint8Array};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::notation::Options;
use crate::shown::{Engine, Failure, Inputs};
use crate::text::Text;

/// A query for the worker. Each text is sent once and named by its id from then on.
#[derive(Serialize, Deserialize)]
pub struct Request {
    /// The ids of all the texts to keep. The first `inputs` of them are the query's.
    pub keep: Vec<u32>,
    pub inputs: usize,
    /// The ids of the texts that follow the request in its message, as UTF-8.
    pub new_texts: Vec<u32>,
    pub options: Options,
    #[serde(with = "serde_bytes")]
    pub query: Vec<u8>,
}

/// An outcome as bytes. The last one says which kind it is, so that a long answer is not copied.
fn encode(outcome: Result<Vec<u8>, Failure>) -> Vec<u8> {
    let is_answer = outcome.is_ok();
    let mut bytes = outcome.unwrap_or_else(|failure| postcard::to_allocvec(&failure).expect("failures are plain data"));
    bytes.push(u8::from(is_answer));
    bytes
}

pub fn decode(mut bytes: Vec<u8>) -> Result<Vec<u8>, Failure> {
    if bytes.pop() == Some(1) { Ok(bytes) } else { Err(postcard::from_bytes(&bytes).unwrap_or(Failure::Crashed)) }
}

struct Server {
    engine: Engine,
    texts: Vec<(u32, Text)>,
}

impl Server {
    fn handle(&mut self, message: Array, progress: &mut dyn FnMut(f64)) -> Result<Vec<u8>, Failure> {
        let mut parts = message.iter().map(|part| part.unchecked_into::<Uint8Array>().to_vec());
        let request = parts.next().and_then(|bytes| postcard::from_bytes(&bytes).ok());
        let Request { keep, inputs, new_texts, options, query } = request.ok_or(Failure::Crashed)?;
        self.texts.retain(|(id, _)| keep.contains(id));
        self.engine.forget_all_but(&|text| self.texts.iter().any(|(_, kept)| kept == text));
        self.texts.extend(new_texts.into_iter().zip(parts.flat_map(String::from_utf8).map(Text::from)));
        let text = |id: &u32| self.texts.iter().find(|kept| kept.0 == *id).map(|kept| kept.1.clone());
        let texts = keep[..inputs].iter().map(text).collect::<Option<_>>().ok_or(Failure::Crashed)?;
        self.engine.answer(&Inputs { texts, options }, &query, progress)
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(message: &JsValue);
    /// Defined by `static/worker.js`, which holds back requests until it is called.
    #[wasm_bindgen(js_name = onRequest)]
    fn on_request(handler: &JsValue);
}

/// Answers each request with its outcome, after any number of fractions that report progress.
pub fn serve() {
    let server = RefCell::new(Server { engine: Engine::for_worker(), texts: Vec::new() });
    let handler = Closure::<dyn Fn(Array)>::new(move |message: Array| {
        let mut reported = 0.0;
        let mut progress = |fraction: f64| {
            if (fraction - reported).abs() >= 0.02 {
                reported = fraction;
                post_message(&fraction.into());
            }
        };
        let outcome = server.borrow_mut().handle(message, &mut progress);
        post_message(&Uint8Array::from(&encode(outcome)[..]));
    });
    on_request(&handler.into_js_value());
}
