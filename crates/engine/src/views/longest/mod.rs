//! The queries of the `longest` view, which has no inputs but its two numbers.

mod bounds;
mod kept;
mod search;
pub mod state;
pub mod ternary;

pub use bounds::{Binary, Bounds, BoundsQuery, BoundsRow};
pub use search::{Feasibility, MOST_STATES, SearchQuery, SearchReport, SearchStatus, WORDS};

serve! {
    BoundsQuery,
    SearchQuery,
    ternary::TernaryFamilyQuery,
}
