//! Typed questions about the user's texts, with small, plain answers.
//!
//! No answer that a view draws grows with the word, so a question can be answered anywhere and its
//! answer drawn at once. Each query states its cost to its [`Job`], and that alone decides whether
//! the page answers it or a worker does.
//!
//! To add a query, define a struct, implement [`Query`] for it, and list it in its view's `serve!`. Its doc comment
//! says which inputs it takes, in order.

#[macro_use]
pub(crate) mod cache;

mod engine;
pub mod excerpt;
pub mod fault;
pub mod summary;

pub use engine::{Engine, Failure, Inputs, Job, JointWords, Lane, Query};
