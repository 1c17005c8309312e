//! The `learn` view's lessons and exercises. `docs/teaching.md` describes both.

#[macro_use]
pub mod sentence;

pub mod course;
pub mod exercises;
pub mod facts;
pub mod slides;
